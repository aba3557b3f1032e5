package dev.buslint.bus.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.buslint.capture.Time;
import dev.buslint.model.Interval;
import dev.buslint.model.Snippet;
import dev.buslint.model.TimingRow;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
    private static Trial spiAt(String chip, double megahertz, long megasamples) throws Exception {
        Waveform waveform =
                new SpiSynth().clock(megahertz).words(0x0A55, 0x0155).waveform();
        return Trial.onSpi("chip " + chip).run(waveform, Sampling.at(megasamples * 1_000_000));
    }

    /** At 100 MS/s against 600 ns: (d-1)T reaches the limit at 61 samples, and (d+1)T stays within it at 59. */
    @ParameterizedTest
    @CsvSource({"610, PASS", "600, INCONCLUSIVE", "590, FAIL"})
    void aMinimumAllowsForOneSample(int nanos, Verdict verdict) throws Exception {
        Waveform waveform =
                new I2cSynth().with(I2cSynth.Span.START_HOLD, nanos).write(0x38).waveform();
        TimingRow row = Trial.onI2c("spec i2c-fast")
                .run(waveform, Sampling.at(100_000_000))
                .row("tHD;STA min");
        assertThat(row.verdict()).isEqualTo(verdict);
        assertThat(row.worst())
                .isEqualTo(new Interval(500, 500 + nanos / 10, 1, Time.ofNanos(nanos), Time.ofNanos(10)));
        assertThat(row.margin()).isEqualTo(Time.ofNanos(nanos - 600));
    }

    @ParameterizedTest
    @CsvSource({"890, PASS", "900, INCONCLUSIVE", "910, FAIL"})
    void aMaximumIsTheMirrorImageAndOnlyWarns(int nanos, Verdict verdict) throws Exception {
        Waveform waveform = new I2cSynth()
                .with(I2cSynth.Span.DATA_HOLD, nanos)
                .write(0x38, 0x00)
                .waveform();
        Trial trial = Trial.onI2c("chip max6958@0x38", "spec i2c-fast").run(waveform, Sampling.at(100_000_000));
        assertThat(List.of(
                        trial.row("tHD;DAT max").verdict(),
                        trial.row("tVD;DAT max").verdict()))
                .containsOnly(verdict);
        assertThat(trial.result().verdict()).isNotEqualTo(Verdict.FAIL);
    }

    @Test
    void roundedTimesDecideAsTheSamplesBehindThemDo() throws Exception {
        // 25 samples at 24 MS/s prove 1000 ns with nothing to spare, and are written as 1041 or 1042 ns.
        I2cSynth bus = new I2cSynth()
                .with(I2cSynth.Span.LOW, 1300)
                .with(I2cSynth.Span.HIGH, 1307)
                .with(I2cSynth.Span.DATA_HOLD, 430);
        Waveform waveform = bus.write(0x38, 0x55, 0x33).waveform();
        Trial counted = Trial.onI2c("spec i2c-fast").run(waveform, Sampling.at(24_000_000));
        Trial rounded = Trial.onI2c("spec i2c-fast").runAsCsv(waveform, Sampling.at(24_000_000));
        assertThat(rounded.result().timing())
                .extracting(TimingRow::verdict, TimingRow::inconclusive)
                .isEqualTo(counted.result().timing().stream()
                        .map(row -> tuple(row.verdict(), row.inconclusive()))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "max7219, 11, 24, FAIL",
        "max7219, 10, 24, INCONCLUSIVE",
        "max7219, 6, 24, PASS",
        "max6951, 29, 100, FAIL",
        "max6951, 26, 100, INCONCLUSIVE"
    })
    void aBurstFailsAClockThatNoSinglePeriodDoes(String chip, double megahertz, long megasamples, Verdict verdict)
            throws Exception {
        TimingRow row = spiAt(chip, megahertz, megasamples).row("tCP min");
        assertThat(row.verdict()).isEqualTo(verdict);
        assertThat(row.violations()).allMatch(violation -> violation.interval().periods() > 1);
    }

    @Test
    void theSuggestedRateDecidesAnInconclusiveLimit() throws Exception {
        TimingRow row = spiAt("max7219", 8, 24).row("tCH min");
        assertThat(row.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        long suggested = Long.parseLong(row.note().replaceAll(".* (\\d+) MS/s.*", "$1"));
        assertThat(spiAt("max7219", 8, suggested).row("tCH min").verdict()).isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource({"max7221, INCONCLUSIVE", "'max6951,supply=2.7V', FAIL"})
    void dataWithTheClockFailsOnlyIfBothReadingsWould(String chip, Verdict verdict) throws Exception {
        Waveform waveform =
                new SpiSynth().with(SpiSynth.Span.DATA_SETUP, 0).words(0x0205).waveform();
        Trial trial = Trial.onSpi("chip " + chip).run(waveform, Sampling.at(500_000_000));
        assertThat(List.of(trial.row("tDS min").verdict(), trial.row("tDH min").verdict()))
                .containsOnly(verdict);
    }

    @Test
    void aChipIsJudgedOnItsOwnMessagesAndTheSpecificationOnAll() throws Exception {
        I2cSynth bus = new I2cSynth().with(I2cSynth.Span.BUS_FREE, 800).write(0x38, 0x00);
        bus.with(I2cSynth.Span.LOW, 900)
                .with(I2cSynth.Span.BUS_FREE, 4000)
                .write(0x50, 0x00)
                .with(I2cSynth.Span.LOW, 1800)
                .write(0x38, 0x00);
        Trial trial = Trial.onI2c("chip max6958@0x38", "spec i2c-fast").run(bus);
        assertThat(trial.result().timing())
                .filteredOn(row -> row.verdict() == Verdict.FAIL)
                .extracting(row -> row.device() + " " + row.limit().name())
                .containsExactly("i2c-fast fSCL max", "i2c-fast tLOW min", "i2c-fast tBUF min");
    }

    @Test
    void theMastersHoldLeavesOutTheBitsThatTheDeviceDrives() throws Exception {
        I2cSynth bus = new I2cSynth()
                .start()
                .send(0x71)
                .with(I2cSynth.Span.DATA_HOLD, 100)
                .sendByte(0x55, false)
                .stop();
        assertThat(Trial.onI2c("chip max6958@0x38")
                        .run(bus)
                        .row("tHD;DAT(master) min")
                        .verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(Trial.onI2c("chip max6958@0x38")
                        .run(bus.write(0x38, 0x00))
                        .row("tHD;DAT(master) min")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aMax7219IsTimedOnClocksWithLoadHighOnlyIfTheirBitsAreLatched() throws Exception {
        SpiSynth passing =
                new SpiSynth().clock(20).bits(0xFFFF, 16).clock(1).pause(2000).words(0x0C01);
        SpiSynth latched =
                new SpiSynth().clock(20).bits(0x0C01, 16).pause(2000).select().release();
        assertThat(Trial.onSpi("chip max7219")
                        .runExactly(passing.waveform())
                        .row("tCP min")
                        .verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(Trial.onSpi("chip max7219")
                        .runExactly(latched.waveform())
                        .row("tCP min")
                        .failed())
                .isEqualTo(15);
    }

    @Test
    void aGivenRateChangesTheResolutionAndNotTheTimeAxis() throws Exception {
        Trial trial = Trial.onI2c("spec i2c-fast", "sample-rate 100MHz").run(new I2cSynth().write(0x38, 0x00));
        assertThat(trial.row("tLOW min").worst().describe()).isEqualTo("1.8 µs ± 10 ns");
        assertThat(trial.result().notes())
                .anyMatch(note -> note.contains("finer than the file's own time step of 20 ns"));
    }

    @Test
    void aMax7219sFirstLowTimeCountsAfterAClockThatWasNotLatched() throws Exception {
        Waveform waveform =
                new SpiSynth().with(SpiSynth.Span.CS_SETUP, 2000).words(0x0C01).waveform();
        // CLK rises before LOAD falls, and is low again for only 10 ns before the frame's first rise.
        waveform.line("CLK", false).spike(4_000_000, 2_990_000);
        assertThat(Trial.onSpi("chip max7219")
                        .runExactly(waveform)
                        .row("tCL min")
                        .worst()
                        .measured())
                .isEqualTo(Time.ofNanos(10));
    }

    @Test
    void aBurstOnItsBoundFailsInRoundedTimesToo() throws Exception {
        // Five periods span 11 samples, and 12 samples are exactly 5 x 100 ns.
        Waveform waveform = new SpiSynth().clock(10.9).frame(6, 0).waveform();
        Sampling sampling = Sampling.at(24_000_000).from(10_000);
        TimingRow counted = Trial.onSpi("chip max7221").run(waveform, sampling).row("tCP min");
        TimingRow rounded = Trial.onSpi("chip max7221", "sample-rate 24MHz")
                .runAsCsv(waveform, sampling)
                .row("tCP min");
        assertThat(List.of(counted.verdict(), rounded.verdict())).containsOnly(Verdict.FAIL);
        Waveform longer = new SpiSynth().clock(10.4).words(1, 2, 3, 4, 5, 6).waveform();
        assertThat(Trial.onSpi("chip max7221")
                        .runAsCsv(longer, sampling)
                        .row("tCP min")
                        .failed())
                .isEqualTo(Trial.onSpi("chip max7221")
                        .run(longer, sampling)
                        .row("tCP min")
                        .failed());
    }

    @Test
    void dataWithTheClockFailsWhenTheChangeBeforeItIsLateToo() throws Exception {
        Waveform waveform = new SpiSynth().words(0x0000).waveform();
        waveform.line("DIN", false).spike(5_290_000, 10_000);
        assertThat(Trial.onSpi("chip max7219")
                        .runExactly(waveform)
                        .row("tDS min")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void whatACaptureLacksIsSaidToBeSo() throws Exception {
        Trial trial = Trial.onI2c("chip max6958@0x38").run(new I2cSynth().write(0x38, 0x00));
        assertThat(trial.row("tSU;STA min").verdict()).isEqualTo(Verdict.NOT_EXERCISED);
        assertThat(trial.row("tR max").verdict()).isEqualTo(Verdict.NOT_MEASURABLE);
        assertThat(trial.row("tHD;DAT min")).isNull();
        assertThat(trial.result().notes()).anyMatch(note -> note.contains("overstates tHIGH"));
    }

    @Test
    void aRowKeepsCountsAHistogramAndTheEdgesOfItsWorst() throws Exception {
        I2cSynth bus = new I2cSynth()
                .start()
                .send(0x70)
                .with(I2cSynth.Span.HIGH, 400)
                .bits(1, 1)
                .with(I2cSynth.Span.HIGH, 1200)
                .bits(0, 8)
                .stop();
        TimingRow row = Trial.onI2c("spec i2c-fast").run(bus).row("tHIGH min");
        assertThat(List.of(row.measured(), row.failed(), row.inconclusive())).containsExactly(18L, 1L, 0L);
        assertThat(row.histogram()).containsExactly(new TimingRow.Bin(20, 20, 1), new TimingRow.Bin(60, 60, 17));
        assertThat(row.snippet().rows())
                .containsSequence(
                        new Snippet.Row(row.worst().start(), 0b11),
                        new Snippet.Row(row.worst().end(), 0b10));
    }
}
