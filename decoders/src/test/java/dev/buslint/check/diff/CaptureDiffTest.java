package dev.buslint.check.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.buslint.capture.InputException;
import dev.buslint.model.BusKind;
import dev.buslint.model.Parameter;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.settings.BusRequest;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import dev.buslint.samples.Waveform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptureDiffTest {
    private static final Sampling USUAL = Sampling.at(24_000_000);
    private static final int[] SHOW_12 = {0x0F00, 0x09FF, 0x0A07, 0x0B01, 0x0201, 0x0102, 0x0C01};

    @TempDir
    Path folder;

    private CaptureDiff diff(String chip, Waveform old, Waveform recent) throws IOException, InputException {
        return diff(chip, old, recent, USUAL);
    }

    private CaptureDiff diff(String chip, Waveform old, Waveform recent, Sampling newSampling)
            throws IOException, InputException {
        Settings settings = new Settings().chips(chip.isEmpty() ? List.of() : List.of(ChipRequest.parse(chip, folder)));
        return CaptureDiff.of(
                SrFile.write(old, USUAL, folder.resolve("old.sr")),
                settings,
                SrFile.write(recent, newSampling, folder.resolve("new.sr")),
                settings,
                fraction -> {});
    }

    private static Waveform words(int... words) {
        return new SpiSynth().words(words).waveform();
    }

    private static List<String> changes(CaptureDiff diff) {
        return diff.traffic().first().stream()
                .map(change -> change.target() + ": "
                        + (change.before() == null ? "-" : change.before().value()) + " > "
                        + (change.after() == null ? "-" : change.after().value()))
                .toList();
    }

    private static MarginChange.Kind kind(CaptureDiff diff, Parameter parameter) {
        return diff.margins().stream()
                .filter(margin -> margin.limit().parameter() == parameter)
                .findFirst()
                .orElseThrow()
                .kind();
    }

    @ParameterizedTest
    @CsvSource({"9F <EF <40 <16, 9F <C2 <40 <16, 1", "4B 00 00 00 00 <01, 4B 00 00 00 00 <02, 1", "9F <EF, 9F <EF, 0"})
    void comparesWhatAChipSaysOfItsIdentity(String old, String recent, int count) throws Exception {
        assertThat(changes(diff(
                        "spi-nor",
                        Script.spi(old).waveform(),
                        Script.spi(recent).waveform())))
                .hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({
        "scd4x, 62W 12 34 00 64 FE, 62W 12 34 00 65 CF, 1",
        "registers@0x34, 34W 10; 34W 11 01, 34W 12; 34W 11 01, 1",
        "24c16@0x50, 51W 10 41; 51W- 11- 42-, 51W 10 41; 51W- 11- 43-, 1",
        "24c02@0x50, 50W 10 41; 50W- 10-, 50W 10 41; 50W- 10-; 50W- 10-, 0",
        "registers@0x34, 34W 10; 34R 01, 34W 10 34R 01, 0"
    })
    void comparesBytesThatNoAccessExplains(String chip, String old, String recent, int count) throws Exception {
        assertThat(changes(diff(
                        chip, Script.i2c(old).waveform(), Script.i2c(recent).waveform())))
                .hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({
        "mpu6500, BA <01; BB <01, BA <00; BA <01; BB <02",
        "w25q32, 06; 01 00; 20ms; 05 <00, 06; 01 00; 05 <1F; 20ms; 05 <00"
    })
    void pollingOnSpiIsNoDifference(String chip, String old, String recent) throws Exception {
        assertThat(changes(diff(
                        chip, Script.spi(old).waveform(), Script.spi(recent).waveform())))
                .isEmpty();
    }

    @Test
    void namesAccessesThatChangedCameAndWent() throws Exception {
        CaptureDiff diff =
                diff("max7219", words(SHOW_12), words(0x09FF, 0x0A0F, 0x0B01, 0x0201, 0x0103, 0x0C01, 0x0F00));

        assertThat(changes(diff))
                .containsExactly(
                        "max7219 write display_test: 0x00 > -",
                        "max7219 write intensity: 0x07 > 0x0F",
                        "max7219 write digit0: 0x02 > 0x03",
                        "max7219 write display_test: - > 0x00");
        assertThat(diff.traffic().total()).isEqualTo(new TrafficDiff.Counts(2, 1, 1));
        assertThat(diff.traffic().first().get(1).after().meaning()).isEqualTo("31/32");
        assertThat(diff.registers())
                .extracting(CaptureDiff.RegisterChange::register)
                .containsExactly("digit0", "intensity");
        assertThat(diff.displays())
                .extracting(pair -> pair.before().text() + " " + pair.after().text())
                .containsExactly("12 13");
        assertThat(diff.differs()).isTrue();
    }

    @Test
    void jitterIdleTimeStartAndSampleRateAreNoDifference() throws Exception {
        Random random = new Random(3);
        for (long rate : new long[] {4_000_000, 10_000_000, 24_000_000, 200_000_000}) {
            SpiSynth bus = new SpiSynth()
                    .with(SpiSynth.Span.HIGH, () -> 300 * random.nextDouble(0.9, 1.1))
                    .with(SpiSynth.Span.LOW, () -> 300 * random.nextDouble(0.9, 1.1))
                    .with(SpiSynth.Span.CS_HOLD, () -> 900 * random.nextDouble(0.85, 1.15))
                    .with(SpiSynth.Span.CS_IDLE, () -> random.nextDouble(20_000, 90_000))
                    .pause(random.nextDouble(1e5));

            CaptureDiff diff =
                    diff("max7219", words(SHOW_12), bus.words(SHOW_12).waveform(), Sampling.at(rate));

            assertThat(diff.summary()).as("at %d S/s", rate).isEqualTo("no difference");
            assertThat(diff.differs()).isFalse();
            assertThat(kind(diff, Parameter.SELECT_IDLE)).isEqualTo(MarginChange.Kind.IDLE);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2, 2.1, SAME",
        "2, 4, NARROWER",
        "2, 1, WIDER",
        "2, 11, NOW_FAILS",
        "11, 2, NO_LONGER_FAILS",
        "8, 11, NOW_FAILS",
        "9.9, 10.5, NOW_FAILS",
        "9, 9.5, SAME"
    })
    void classifiesAChangeOfClock(double oldMegahertz, double newMegahertz, MarginChange.Kind expected)
            throws Exception {
        CaptureDiff diff = diff(
                "max7219",
                new SpiSynth().clock(oldMegahertz).words(SHOW_12).waveform(),
                new SpiSynth().clock(newMegahertz).words(SHOW_12).waveform());

        assertThat(kind(diff, Parameter.CLOCK_PERIOD)).isEqualTo(expected);
        assertThat(diff.differs()).isEqualTo(expected != MarginChange.Kind.SAME);
    }

    @ParameterizedTest
    @CsvSource({"2000, IDLE", "1450, NARROWER", "1000, NOW_FAILS"})
    void aGapCountsOnlyNearItsLimit(double busFreeNanos, MarginChange.Kind expected) throws Exception {
        Function<Double, Waveform> traffic = gap -> new I2cSynth()
                .with(I2cSynth.Span.BUS_FREE, gap)
                .write(0x38, 2, 1)
                .write(0x38, 3, 1)
                .waveform();

        assertThat(kind(diff("max6958", traffic.apply(50_000.0), traffic.apply(busFreeNanos)), Parameter.BUS_FREE))
                .isEqualTo(expected);
    }

    @Test
    void pollingAndWhatKeysReturnAreNoDifference() throws Exception {
        I2cSynth recent = new I2cSynth().write(0x38, 0x02, 0x1F);
        for (int keys = 1; keys < 6; keys++) {
            recent.readAt(0x38, 0x08, keys).readAt(0x38, 0x0C, keys);
        }
        Waveform old = new I2cSynth()
                .write(0x38, 0x02, 0x1F)
                .readAt(0x38, 0x08, 0)
                .readAt(0x38, 0x0C, 0)
                .waveform();

        assertThat(diff("max6959", old, recent.waveform()).summary()).isEqualTo("no difference");
    }

    @Test
    void theLevelAtAnInputIsNoDifference() throws Exception {
        Function<Integer, Waveform> traffic = pins -> new I2cSynth()
                .write(0x40, 0x04, 0x01)
                .write(0x40, 0x0B, 0xFF, 0xFF)
                .readAt(0x40, 0x4C, pins)
                .readAt(0x40, 0x2C, pins & 1)
                .waveform();

        assertThat(diff("max6956@0x40", traffic.apply(0x00), traffic.apply(0xA5))
                        .summary())
                .isEqualTo("no difference");
    }

    @Test
    void aStoredValueThatReadsOtherwiseDiffersAndSoDoesANewRead() throws Exception {
        CaptureDiff diff = diff(
                "max6959",
                new I2cSynth().write(0x38, 0x02, 0x1F).readAt(0x38, 0x02, 0x1F).waveform(),
                new I2cSynth()
                        .write(0x38, 0x02, 0x1F)
                        .readAt(0x38, 0x02, 0x04)
                        .readAt(0x38, 0x08, 1)
                        .waveform());

        assertThat(changes(diff))
                .containsExactly(
                        "max6959@0x38 read intensity: 0x1F > 0x04", "max6959@0x38 read key_debounced: - > 0x01");
        assertThat(diff.findings())
                .extracting(change -> change.group().first().rule(), CaptureDiff.FindingChange::appeared)
                .containsExactly(tuple("register.readback", true));
    }

    @Test
    void aRepeatedWriteIsADifference() throws Exception {
        assertThat(changes(diff("max7219", words(0x0A07), words(0x0A07, 0x0A07))))
                .containsExactly("max7219 write intensity: - > 0x07");
    }

    @Test
    void withNoChipItComparesMessages() throws Exception {
        CaptureDiff diff = diff(
                "",
                new I2cSynth()
                        .readAt(0x50, 1, 7)
                        .readAt(0x50, 2, 8)
                        .readAt(0x50, 3, 7)
                        .write(0x51, 1, 2)
                        .waveform(),
                new I2cSynth()
                        .readAt(0x50, 1, 7)
                        .readAt(0x50, 1, 7)
                        .readAt(0x50, 2, 8)
                        .readAt(0x50, 3, 8)
                        .start()
                        .sendByte(0x51 << 1, false)
                        .stop()
                        .waveform());

        assertThat(changes(diff)).containsExactly("i2c 0x50 read from 03: 07 > 08", "i2c 0x51 write: 01 02 > no ACK");
    }

    @Test
    void aChangeDeepInALongFrameIsShownWhereItIs() throws Exception {
        long[] bytes = new long[34];
        Waveform old = new SpiSynth().frame(8, bytes).waveform();
        bytes[33] = 0xAB;

        assertThat(changes(
                        diff("", old, new SpiSynth().frame(8, bytes).frame(3, 1).waveform())))
                .containsExactly("spi frame +32: 00 00 > 00 AB", "spi frame end: - > 3 spare bits");
    }

    @Test
    void manyChangesAreCountedButFewListed() throws Exception {
        CaptureDiff diff = diff(
                "max7219",
                words(IntStream.range(0, 3000)
                        .map(i -> (1 + i % 3) << 8 | (i % 100))
                        .toArray()),
                words(IntStream.range(0, 3000)
                        .map(i -> (1 + i % 3) << 8 | (i % 3 == 1 ? 200 : i % 100))
                        .toArray()));

        assertThat(diff.traffic().first()).hasSize(TrafficDiff.MOST_LISTED);
        assertThat(diff.traffic().busiest())
                .containsExactly(new TrafficDiff.Tally("max7219 write digit1", new TrafficDiff.Counts(1000, 0, 0)));
    }

    @Test
    void aRefreshLoopWithOtherDigitsKeepsItsShape() throws Exception {
        Random random = new Random(4);
        int[] old = IntStream.range(0, 400)
                .map(i -> (1 + i % 8) << 8 | random.nextInt(10))
                .toArray();
        int[] recent = IntStream.range(0, 400)
                .map(i -> (1 + i % 8) << 8 | random.nextInt(10))
                .toArray();
        int unequal =
                (int) IntStream.range(0, 400).filter(i -> old[i] != recent[i]).count();

        assertThat(diff("max7219", words(old), words(recent)).traffic().total())
                .isEqualTo(new TrafficDiff.Counts(unequal, 0, 0));
    }

    @Test
    void refusesCapturesWithoutTraffic() {
        Waveform idle = new SpiSynth().waveform().endAt(1_000_000_000);

        assertThatThrownBy(() -> diff("max7219", idle, idle)).isInstanceOf(InputException.class);
    }

    @Test
    void refusesMoreStepsThanItCanHold() throws IOException, InputException {
        // One byte a sample, with CLK in bit 0 and CS in bit 2: each frame is a single clock.
        byte[] samples = new byte[3 * (Recorder.MOST_STEPS + 2)];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (byte) (i % 3 == 0 ? 4 : i % 3 - 1);
        }
        Path file = Files.write(folder.resolve("long.bin"), samples);
        Settings settings = new Settings()
                .set("input-format", "raw")
                .set("sample-rate", "1MHz")
                .buses(List.of(BusRequest.parse(BusKind.SPI, "clk=0,mosi=1,cs=2,bits=1")));

        assertThatThrownBy(() -> CaptureDiff.of(file, settings, file, settings, fraction -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("long.bin", "500000", "shorter");
    }

    @ParameterizedTest
    @CsvSource({"24c02@0x50", "''"})
    void askingABusyChipMoreOftenIsNoDifference(String chip) throws Exception {
        I2cSynth recent = new I2cSynth().write(0x50, 0x00, 0x11);
        for (int poll = 0; poll < 5; poll++) {
            recent.pause(5e5).start().sendByte(0xA0, false).stop();
        }
        I2cSynth old = new I2cSynth().write(0x50, 0x00, 0x11).pause(3e6);

        assertThat(diff(chip, old.write(0x50).waveform(), recent.write(0x50).waveform())
                        .summary())
                .isEqualTo("no difference");
    }

    @ParameterizedTest
    @CsvSource({"0x32, 4, quad payload", "0x04, 1, bytes after a command that takes none"})
    void bytesThatAreNotDecodedCount(int opcode, int first, String what) throws Exception {
        Waveform old =
                new SpiSynth().frame(8, 0x06).frame(8, opcode, 0, 0x10, 0, 0x11).waveform();
        Waveform recent =
                new SpiSynth().frame(8, 0x06).frame(8, opcode, 0, 0x10, 0, 0x22).waveform();

        assertThat(changes(diff("w25q32", old, recent)))
                .as(what)
                .singleElement()
                .asString()
                .contains("not decoded from byte " + first, "11", "22");
        assertThat(diff("w25q32", old, old).differs()).isFalse();
    }

    @Test
    void soDoThoseOfAWriteThatTheChipRefused() throws Exception {
        Function<Integer, Waveform> refusedWrite = value -> new I2cSynth()
                .write(0x50, 0x00, 0x11)
                .start()
                .sendByte(0xA0, false)
                .sendByte(0x01, false)
                .sendByte(value, false)
                .stop()
                .waveform();

        assertThat(changes(diff("24c02@0x50", refusedWrite.apply(0x22), refusedWrite.apply(0x33))))
                .containsExactly("24c02@0x50 write, not decoded from byte 0: 01 22 > 01 33");
    }
}
