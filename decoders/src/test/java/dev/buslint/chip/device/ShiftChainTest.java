package dev.buslint.chip.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.buslint.model.Display;
import dev.buslint.model.Finding;
import dev.buslint.model.Severity;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShiftChainTest {
    private final SpiSynth bus = new SpiSynth();

    @Test
    void aShortFrameLatchesStaleBitsAndALongOneItsLast() throws Exception {
        Trial trial = Trial.onSpi("chip max7219")
                .run(bus.words(0x09FF, 0x080F).frame(8, 0x0B).frame(8, 0x0A, 0x06, 0x0B));
        assertThat(trial.accesses()).containsExactly("W 09 FF", "W 08 0F", "W 0F 0B", "W 06 0B");
        assertThat(trial.faults()).containsExactly("frame.short", "frame.long", "display.left-in-test");
        assertThat(trial.glyphs().get(5)).isEqualTo("E");
    }

    @ParameterizedTest
    @CsvSource({"max7219, W 0A 09", "max7221, W 01 09"})
    void onlyTheMax7219ShiftsWithLoadHigh(String chip, String latched) throws Exception {
        Trial trial = Trial.onSpi("chip " + chip)
                .run(bus.words(0x0C01).bits(0x0A, 8).pause(500).frame(8, 0x09));
        assertThat(trial.accesses()).containsExactly("W 0C 01", latched);
    }

    @Test
    void aPulseOfLoadLatchesAMax7219AndIsEmptyForAMax7221() throws Exception {
        bus.bits(0x0A07, 16).pause(500).select().release();
        assertThat(Trial.onSpi("chip max7219").run(bus).accesses()).containsExactly("W 0A 07");
        Trial gated = Trial.onSpi("chip max7221").run(bus);
        assertThat(gated.remarks()).containsExactly("frame.empty");
        assertThat(gated.faults()).containsExactly("device.no-traffic");
    }

    @Test
    void aWordWithUnknownBitsIsNoAccess() throws Exception {
        Trial trial = Trial.onSpi("chip max7221", "from-reset true").run(bus.frame(8, 0x0B));
        assertThat(trial.register(0x0A))
                .as("any register may have been written")
                .isEqualTo(-1);
        assertThat(trial.accesses()).isEmpty();
        assertThat(trial.faults()).containsExactly("frame.short");
    }

    @Test
    void theDeviceNearestTheHostHoldsTheLastWord() throws Exception {
        Trial trial = Trial.onSpi("chip max7219")
                .run(bus.frame(16, 0x0103, 0x0102, 0x0101)
                        .frame(16, 0x0203, 0x0000, 0x0201)
                        .words(0x0A05));
        assertThat(trial.accesses("[0]")).containsExactly("W 01 01", "W 02 01", "W 0A 05");
        assertThat(trial.accesses("[1]")).containsExactly("W 01 02", "W 00 00", "W 02 01");
        assertThat(trial.accesses("[2]")).containsExactly("W 01 03", "W 02 03", "W 00 00");
    }

    @ParameterizedTest
    @CsvSource({"32 32 16, 2", "32 16, 1", "64 32, 2", "24 24 48, 3", "24, 1"})
    void theCommonestWholeLengthMakesTheChain(String lengths, int devices) throws Exception {
        for (String bits : lengths.split(" ")) {
            bus.frame(Integer.parseInt(bits), 0);
        }
        assertThat(Trial.onSpi("chip max7219").run(bus).result().devices()).hasSize(devices);
    }

    @ParameterizedTest
    @CsvSource({
        "0F01, TEST",
        "0C00 0F01, TEST",
        "0C01, UNKNOWN",
        "0F00, UNKNOWN",
        "0F00 0C00, SHUTDOWN",
        "0F00 0C01, ON"
    })
    void theModeIsUnknownWhileEitherRegisterCouldChangeIt(String words, Display.Mode mode) throws Exception {
        bus.words(Stream.of(words.split(" "))
                .mapToInt(word -> Integer.parseInt(word, 16))
                .toArray());
        assertThat(Trial.onSpi("chip max7219").run(bus).display().mode()).isEqualTo(mode);
    }

    @Test
    void digitsLeftInShutdownWarnAndUnwrittenSettingsAreListed() throws Exception {
        Trial trial = Trial.onSpi("chip max7219", "from-reset true").run(bus.words(0x0B01, 0x015B, 0x0249));
        assertThat(trial.faults()).containsExactly("display.left-in-shutdown");
        assertThat(trial.display().text()).isEqualTo("?5");
        assertThat(trial.result().devices().get(0).unwritten())
                .containsExactly("decode_mode", "intensity", "shutdown", "display_test");
        assertThat(trial.events(Finding.class))
                .filteredOn(finding -> finding.severity() == Severity.INFO)
                .singleElement()
                .matches(finding -> finding.remedy().contains("20 mA"));
    }

    @Test
    void theBoardDecidesOrderAndLayout() throws Exception {
        bus.words(0x0900, 0x0B01, 0x0130, 0x0280);
        assertThat(Trial.onSpi("chip max7219,order=lowest-first")
                        .run(bus)
                        .display()
                        .text())
                .isEqualTo("1 .");
        Display rows = Trial.onSpi("chip max7219,layout=matrix").run(bus).display();
        assertThat(List.of(rows.dot(0, 2), rows.dot(1, 0), rows.dot(0, 0), rows.dot(5, 0)))
                .containsExactly(1, 1, 0, 0);
        Display columns =
                Trial.onSpi("chip max7219,layout=matrix-columns").run(bus).display();
        assertThat(List.of(columns.dot(4, 0), columns.dot(7, 1), columns.dot(0, 0)))
                .containsExactly(1, 1, 0);
    }

    @Test
    void theMax6951KeepsTwoPlanesAndBlinksWhereTheyDiffer() throws Exception {
        Trial trial = Trial.onSpi("chip max6951", "from-reset true")
                .run(bus.words(0x0103, 0x0301, 0x6001, 0x2188, 0x4100, 0x041D));
        assertThat(List.of(trial.register(0x20), trial.register(0x40), trial.register(0x21), trial.register(0x04)))
                .containsExactly(1L, 1L, 0x88L, 0x0DL);
        assertThat(trial.display().digits())
                .extracting(Display.Digit::glyph, Display.Digit::blinking)
                .containsExactly(tuple("1", 0), tuple("8.", 0x81));
        assertThat(trial.display().details()).contains("digit 1 blinks segments g dp", "blink rate 0.5 s on/0.5 s off");
    }

    @Test
    void theClearBitEmptiesBothPlanes() throws Exception {
        Trial trial = Trial.onSpi("chip max6951").run(bus.words(0x0101, 0x0301, 0x6005, 0x0421));
        assertThat(List.of(trial.register(0x20), trial.register(0x47), trial.register(0x04)))
                .containsExactly(0L, 0L, 1L);
        assertThat(trial.glyphs()).containsExactly("0", " ");
    }

    @ParameterizedTest
    @CsvSource({"0403, register.must-be-zero", "0600, register.reserved", "0500, register.unknown"})
    void theMax6951RefusesWhatItsDatasheetForbids(String word, String rule) throws Exception {
        assertThat(Trial.onSpi("chip max6951")
                        .run(bus.words(Integer.parseInt(word, 16)))
                        .faults())
                .containsExactly(rule);
    }

    @Test
    void theMax6950ShowsFiveDigitsOfEightScannedWithAClockThatIdlesHigh() throws Exception {
        SpiSynth idleHigh =
                new SpiSynth(new Waveform(), 3).words(0x01FF, 0x0307, 0x6001, 0x6102, 0x6203, 0x6304, 0x6405, 0x6506);
        assertThat(Trial.onSpi("chip max6950").run(idleHigh).display().text()).isEqualTo("54321");
    }

    @Test
    void whatRealDriversSendRaisesNothing() throws Exception {
        bus.select()
                .release()
                .words(0x0C01, 0x03FF, 0x0AFF, 0x0000, 0x0C00, 0x0105, 0x0000, 0xFC01)
                .bits(0xDEADBEEFL, 32)
                .pause(500);
        Random uneven = new Random(7);
        bus.with(SpiSynth.Span.LOW, () -> 200 + uneven.nextInt(30_000))
                .with(SpiSynth.Span.CS_HOLD, 100)
                .words(0x0B07);
        Trial trial =
                Trial.onSpi("chip max7219", "from-reset true", "strict true").run(bus);
        assertThat(trial.result().verdict()).isEqualTo(Verdict.PASS);
        assertThat(List.of(trial.register(0x0A), trial.register(0x0B))).containsExactly(0x0FL, 0x07L);
    }
}
