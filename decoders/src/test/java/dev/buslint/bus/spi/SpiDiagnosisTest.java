package dev.buslint.bus.spi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.BusSummary;
import dev.buslint.model.Finding;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of an SPI bus by the rules that need no datasheet. */
class SpiDiagnosisTest {
    private static final String WITH_MISO = "spi clk=CLK,mosi=DIN,miso=MISO,cs=CS";
    private static final int[] SET_UP = {0x0F00, 0x09FF, 0x0A07, 0x0B03, 0x0C01, 0x0155};

    private final SpiSynth bus = new SpiSynth();

    @Test
    void aCleanBusIsMeasuredAndHasNoFinding() throws Exception {
        Trial trial = Trial.onSpi().run(bus.clock(5).words(SET_UP).frame(8, 1).waveform(), Sampling.at(24_000_000));
        BusSummary summary = trial.result().buses().get(0);
        assertThat(trial.result().findings()).isEmpty();
        assertThat(1 / summary.clockPeriod().seconds()).isBetween(4.95e6, 5.05e6);
        assertThat(summary.frameLengths()).containsExactly(Map.entry(16L, 6L), Map.entry(8L, 1L));
    }

    @Test
    void aFrameThatEndsInsideAWordWarnsUnlessMostDo() throws Exception {
        assertThat(Trial.onSpi().run(bus.frame(13, 1).words(SET_UP)).faults()).containsExactly("spi.partial-word");
        Trial nineBits =
                Trial.onSpi().run(new SpiSynth().frame(9, 1).frame(9, 2, 3).frame(9, 4));
        assertThat(nineBits.faults()).isEmpty();
        assertThat(nineBits.finding("spi.partial-word").remedy()).contains("bits=9");
    }

    @Test
    void aSelectThatIsAlwaysReleasedEarlyIsNoOtherWordSize() throws Exception {
        for (int word : SET_UP) {
            bus.frame(11, word >> 5).bits(word, 5);
        }
        Finding finding = Trial.onSpi().run(bus).finding("spi.partial-word");
        assertThat(finding.message()).contains("released early");
        assertThat(finding.remedy()).doesNotContain("bits=");
    }

    @Test
    void oneClockTooManyInEveryFramePointsToTheMode() throws Exception {
        assertThat(Trial.onSpi()
                        .run(bus.frame(17, 1).frame(9, 1).frame(17, 2))
                        .finding("spi.partial-word")
                        .remedy())
                .contains("SPI mode");
    }

    @Test
    void clocksOutsideFramesAreARemarkOnlyIfThereAreNoOthers() throws Exception {
        Trial trial = Trial.onSpi().run(bus.bits(0x9F, 32));
        assertThat(trial.finding("spi.not-selected").message()).contains("32 clocks");
        assertThat(trial.result().findings().get(1).follows()).isEqualTo("spi.not-selected");
        assertThat(Trial.onSpi().run(bus.words(1)).remarks()).isEmpty();
    }

    @Test
    void twoSelectsOnOneMisoMustNotOverlap() throws Exception {
        bus.select()
                .exchange(1, 2, 8)
                .release()
                .chipSelect("CS2")
                .select()
                .exchange(3, 4, 8)
                .release();
        Trial trial = new Trial(WITH_MISO, WITH_MISO + "2");
        assertThat(trial.run(bus).faults()).isEmpty();
        bus.select()
                .chipSelect("CS")
                .select()
                .exchange(5, 6, 8)
                .release()
                .chipSelect("CS2")
                .release();
        assertThat(trial.run(bus).finding("spi.select-overlap").message()).contains("CS and CS2", "8 clocks");
    }

    @ParameterizedTest
    @CsvSource({"80, true", "340, false"})
    void misoIsLateIfItChangesJustAfterTheSamplingEdge(int delay, boolean late) throws Exception {
        long[] clock = bus.words(SET_UP).waveform().line("CLK", false).edges();
        for (int rise = 0; rise < clock.length; rise += 2) {
            bus.waveform().line("MISO", false).set(clock[rise] + delay * 1000L, rise % 6 == 0);
        }
        assertThat(new Trial(WITH_MISO).run(bus).faults()).isEqualTo(late ? List.of("spi.late-miso") : List.of());
    }

    @Test
    void misoThatNeverMovesIsANote() throws Exception {
        assertThat(new Trial(WITH_MISO)
                        .run(bus.select().exchange(0x9F, 0, 8).release())
                        .remarks())
                .containsExactly("spi.silent-miso");
    }

    @Test
    void aMasterInTheWrongModeIsTheCauseOfWhatTheChipThenDoes() throws Exception {
        Trial trial = Trial.onSpi("chip max6951")
                .run(new SpiSynth(new Waveform(), 1)
                        .with(SpiSynth.Span.DATA_SETUP, 260)
                        .words(0x0C01, 0x0C55, 0x0C55));
        assertThat(trial.faults()).startsWith("spi.wrong-mode", "register.reserved");
        assertThat(trial.result().findings().get(1).follows()).isEqualTo("spi.wrong-mode");
    }

    @Test
    void aClockThatRestsElsewhereInOneFrameIsNamed() throws Exception {
        Waveform waveform = new Waveform();
        waveform.line("CLK", false).set(5_100_000, true);
        Trial trial = Trial.onSpi().run(new SpiSynth(waveform, 3).words(SET_UP));
        assertThat(trial.faults()).containsExactly("spi.idle-level", "spi.partial-word");
    }

    @Test
    void ringingIsToldFromAFastClock() throws Exception {
        bus.words(SET_UP).clock(10).words(SET_UP);
        assertThat(Trial.onSpi()
                        .run(bus.waveform(), Sampling.at(200_000_000))
                        .result()
                        .findings())
                .isEmpty();

        Waveform.Line clock = bus.waveform().line("CLK", false);
        clock.spike(clock.edges()[70] + 10_000, 10_000);
        Trial trial = Trial.onSpi("chip max6951").run(bus.waveform(), Sampling.at(200_000_000));
        assertThat(trial.result().findings().get(0).first().message()).contains("ringing", "--glitch 15ns");
        assertThat(trial.result().findings())
                .filteredOn(group -> group.first().rule().equals("frame.long"))
                .singleElement()
                .matches(group -> "signal.runt".equals(group.follows()));
    }

    @Test
    void aBitBangedClockWithUnevenPulsesHasNoRunt() throws Exception {
        Random random = new Random(13);
        bus.with(SpiSynth.Span.HIGH, () -> 200 + 2000 * random.nextDouble())
                .with(SpiSynth.Span.LOW, () -> random.nextInt(9) == 0 ? 30_000 : 200 + 600 * random.nextDouble());
        assertThat(Trial.onSpi()
                        .run(bus.words(random.ints(200, 0, 1 << 16).toArray()))
                        .faults())
                .isEmpty();
    }

    @Test
    void aSpikeOnSelectInsideAWordIsARunt() throws Exception {
        Waveform waveform = bus.words(SET_UP).waveform();
        waveform.line("CS", true).spike(waveform.line("CLK", false).edges()[41] + 100_000, 40_000);
        assertThat(Trial.onSpi().run(bus).faults()).containsExactly("signal.runt", "spi.partial-word");
    }

    @Test
    void aShortReleaseBetweenFramesThatAreNoPartsOfAWordIsNoRunt() throws Exception {
        for (int i = 0; i < 4; i++) {
            bus.frame(26, 0x2AAAAAA);
        }
        Waveform waveform = bus.waveform();
        waveform.line("CS", true).spike(waveform.line("CLK", false).edges()[53] + 100_000, 40_000);
        assertThat(Trial.onSpi().run(bus).faults()).doesNotContain("signal.runt");
    }

    @Test
    void wordsInTheWrongBitOrderAreAllNoOps() throws Exception {
        for (int word : SET_UP) {
            bus.words(Integer.reverseBytes(Integer.reverse(word)));
        }
        assertThat(Trial.onSpi("chip max7219")
                        .run(bus)
                        .finding("device.no-effect")
                        .message())
                .contains("least significant");
        assertThat(Trial.onSpi("chip max7219")
                        .run(new SpiSynth().words(0, 0))
                        .finding("device.no-effect")
                        .message())
                .doesNotContain("order");
    }
}
