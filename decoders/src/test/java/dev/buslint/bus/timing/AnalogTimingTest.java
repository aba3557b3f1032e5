package dev.buslint.bus.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.buslint.model.LevelRow;
import dev.buslint.model.TimingRow;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Outside;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Straight ramps and RC edges, so that each crossing of 30 %, 50 % and 70 % is known from the construction. */
class AnalogTimingTest {
    private static final int STEP_NANOS = 5;

    /** The ramps are centred on the true edges, and their times are those between 30 % and 70 %. */
    private static String scope(Waveform waveform, double high, double riseNanos, double fallNanos) {
        return scope(waveform, high, riseNanos, fallNanos, STEP_NANOS);
    }

    private static String scope(Waveform waveform, double high, double riseNanos, double fallNanos, int step) {
        StringBuilder csv = new StringBuilder("Time (ns),SCL,SDA\n");
        long[][] edges = {
            waveform.line("SCL", true).edges(), waveform.line("SDA", true).edges()
        };
        for (long nanos = 0; nanos * 1000 < waveform.end(); nanos += step) {
            csv.append(nanos);
            for (long[] line : edges) {
                double level = 1;
                for (int i = 0; i < line.length; i++) {
                    double progress = 0.5 + 0.4 * (nanos - line[i] / 1000.0) / (i % 2 == 0 ? fallNanos : riseNanos);
                    level += (i % 2 == 0 ? -1 : 1) * Math.max(0, Math.min(1, progress));
                }
                csv.append(',').append(Math.round(level * high * 1000) / 1000.0);
            }
            csv.append('\n');
        }
        return csv.toString();
    }

    private static double worst(Trial trial, String row) {
        return trial.row(row).worst().measured().nanos().doubleValue();
    }

    private static Waveform traffic() {
        return new I2cSynth()
                .with(I2cSynth.Span.DATA_HOLD, 700)
                .write(0x38, 0x01, 0x01)
                .waveform();
    }

    @Test
    void intervalsAreTakenAtTheReferenceLevels() throws Exception {
        Trial trial = Trial.onI2c("chip max6958@0x38,supply=3.3V").runText(scope(traffic(), 3.3, 200, 80));
        assertThat(trial.messages()).containsExactly("38W+ 01+ 01+");
        assertThat(worst(trial, "tR max")).isCloseTo(200, within(6.0));
        assertThat(worst(trial, "tF max")).isCloseTo(80, within(6.0));
        assertThat(worst(trial, "tHIGH min")).isCloseTo(1200 - 100 - 40, within(6.0));
        assertThat(worst(trial, "tLOW min")).isCloseTo(1800 - 40 - 100, within(6.0));
        assertThat(worst(trial, "tSU;DAT min")).isCloseTo(1100 - 100 - 100, within(6.0));
        assertThat(worst(trial, "fSCL max")).isCloseTo(3000, within(6.0));
        assertThat(trial.result().verdict()).isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource({"380, 80, tR max", "200, 275, tF(tx) max"})
    void aSlowEdgeFailsItsOwnRow(double rise, double fall, String row) throws Exception {
        Trial trial = Trial.onI2c("chip max6958@0x38,supply=3.3V").runText(scope(traffic(), 3.3, rise, fall));
        assertThat(trial.result().timing())
                .filteredOn(each -> each.verdict() == Verdict.FAIL)
                .extracting(each -> each.limit().name())
                .containsExactly(row);
    }

    /** The master code keeps Fast mode's limits, and SCL's first rise of each byte may take 160 ns. */
    @ParameterizedTest
    @CsvSource({"60, 60, ''", "120, 60, tR(SCL) max", "60, 120, tF(SCL) max", "200, 60, tR max;tR(SCL) max"})
    void inHighSpeedModeTheClocksEdgesGetHalfTheTime(double rise, double fall, String rows) throws Exception {
        I2cSynth bus = new I2cSynth().start().sendByte(0x08, false).write(0x38, 0x01);
        Trial trial = Trial.onI2c("spec i2c-high-speed").runText(scope(bus.waveform(), 3.3, rise, fall));
        assertThat(trial.result().timing())
                .filteredOn(each -> each.limit().parameter().isSlope() && each.verdict() == Verdict.FAIL)
                .extracting(each -> each.limit().name())
                .containsExactly(rows.isEmpty() ? new String[0] : rows.split(";", -1));
        // Of the 19 rises after the repeated START, one begins each byte and one comes before the STOP.
        assertThat(trial.row("tR(SCL) max").measured()).isEqualTo(16);
    }

    @ParameterizedTest
    @CsvSource({"3.3, PASS", "2.1, INCONCLUSIVE", "1.8, FAIL"})
    void highLevelsAreHeldToVih(double volts, Verdict verdict) throws Exception {
        Trial trial = Trial.onI2c("chip max6958@0x38").runText(scope(traffic(), volts, 100, 50));
        assertThat(trial.result().levels())
                .extracting(LevelRow::name, LevelRow::verdict)
                .containsExactly(tuple("VIH", verdict), tuple("VIL", Verdict.PASS));
        assertThat(trial.result().verdict()).isEqualTo(verdict);
    }

    @Test
    void aClockThatNeverReachesSeventyPercentPassesNothingThatNeedsIt() throws Exception {
        Trial trial = Trial.onI2c("chip max6958@0x38,supply=5V").runText(scope(traffic(), 3.3, 100, 50));
        assertThat(List.of(trial.row("tHIGH min").verdict(), trial.row("tR max").verdict()))
                .containsOnly(Verdict.INCONCLUSIVE);
        assertFiguresExplainDoubt(trial);
    }

    /** The limit lies within the uncertainty of each inconclusive row's worst value. */
    static void assertFiguresExplainDoubt(Trial trial) {
        for (TimingRow row : trial.result().timing()) {
            if (row.verdict() == Verdict.INCONCLUSIVE) {
                assertThat(row.margin())
                        .as(row.limit().name())
                        .isLessThan(row.worst().uncertainty());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"max6958@0x38,supply=3.3V", "max6958@0x38"})
    void aCleanEdgeThatNeverSettlesFailsItsRiseTime(String chip) throws Exception {
        Trial trial = Trial.onI2c("chip " + chip)
                .runText(new Oscilloscope(traffic(), 3.3, 5).edges(340, 15).csv());
        assertThat(trial.row("tR max").verdict()).isEqualTo(Verdict.FAIL);
        assertThat(worst(trial, "tR max")).isCloseTo(340, within(6.0));
    }

    @Test
    void anEdgeThatNeverEndsFailsOnceItHasTakenTooLong() throws Exception {
        // With a time constant of 1180 ns, SCL passes 30 % after 421 ns, and has reached 64 % when it falls at 1200 ns.
        Waveform cut = traffic();
        long[] clock = cut.line("SCL", true).edges();
        cut.endAt(clock[clock.length - 1]);
        Trial trial = Trial.onI2c("chip max6958@0x38")
                .runText(new Oscilloscope(cut, 3.3, 10)
                        .edges(100, 15)
                        .rise("SCL", 1000)
                        .csv());
        assertThat(trial.row("tR max").verdict()).isEqualTo(Verdict.FAIL);
        assertThat(worst(trial, "tR max")).isBetween(650.0, 1200.0 - 421 + 10);
        assertThat(trial.finding("timing.tR").message()).startsWith("tR is at least ");
    }

    @Test
    void dataThatTurnsBackFailsOnlyIfItWasTooSlowByThen() throws Exception {
        for (double rise : new double[] {100, 500}) {
            // SDA is let go inside the first low period, for as long as it takes to reach 66 %.
            Waveform waveform = new I2cSynth()
                    .with(I2cSynth.Span.LOW, 3000)
                    .start()
                    .bits(0, 2)
                    .waveform();
            waveform.line("SDA", true).spike(6_500_000, Waveform.picos(rise / Math.log(7 / 3.0) * Math.log(1 / 0.34)));
            Trial trial = Trial.onI2c("spec i2c-fast")
                    .runText(new Oscilloscope(waveform, 3.3, 2)
                            .edges(100, 15)
                            .rise("SDA", rise)
                            .csv());
            assertThat(trial.row("tR max").verdict()).isEqualTo(rise > 300 ? Verdict.FAIL : Verdict.PASS);
        }
    }

    @Test
    void theUncertaintyOfAnInconclusiveRowCoversAnIntervalThatIsNotTheWorst() throws Exception {
        // One clock pulse of 20 µs stops short of 70 %; all the others are 8 µs long and clean.
        I2cSynth bus = new I2cSynth().with(I2cSynth.Span.HIGH, 8000).with(I2cSynth.Span.LOW, 8000);
        bus.start().send(0x70);
        double from = bus.now() / 1000.0;
        bus.with(I2cSynth.Span.HIGH, 20_000)
                .bits(0, 1)
                .with(I2cSynth.Span.HIGH, 8000)
                .bits(0, 8)
                .stop();
        Trial trial = Trial.onI2c("spec i2c-standard")
                .runText(new Oscilloscope(bus.waveform(), 3.3, 50)
                        .hold("SCL", from + 8000, 20_050, 2.2)
                        .csv());
        assertThat(trial.row("tHIGH min").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(worst(trial, "tHIGH min")).isCloseTo(8000, within(100.0));
        assertFiguresExplainDoubt(trial);
    }

    @ParameterizedTest
    @CsvSource({"80, INCONCLUSIVE", "20, FAIL"})
    void anEdgeOfThreeSamplesMayBeTheInstrumentsOwn(int step, Verdict verdict) throws Exception {
        Trial trial = Trial.onI2c("spec i2c-fast-plus").runText(scope(traffic(), 3.3, 230, 40, step));
        assertThat(trial.row("tR max").verdict()).isEqualTo(verdict);
        assertFiguresExplainDoubt(trial);
    }

    @Test
    void aRealClockThatPowersUpHasLegalLevels() throws Exception {
        Path file = Outside.corpus("sigrok/i2c/eeprom_24xx/microchip_24lc64/sainsmart_dds120_powerup_scl_analog.sr");
        Trial trial = new Trial("i2c scl=SCL analog,sda=SDA", "spec i2c-standard").run(file);
        assertThat(trial.result().levels()).extracting(LevelRow::verdict).containsExactly(Verdict.PASS, Verdict.PASS);
    }

    @Test
    void aDataLineThatNeverReachesSeventyPercentLeavesItsRiseTimeOpen() throws Exception {
        Trial trial = Trial.onI2c("chip max6958@0x38")
                .runText(new Oscilloscope(traffic(), 5, 10)
                        .edges(200, 20)
                        .high("SDA", 3.3)
                        .csv());
        assertThat(trial.row("tR max").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(trial.result().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    /** The MAX6951 needs a period of 38.4 ns from 3 V up, and of 50 ns below. */
    @ParameterizedTest
    @CsvSource({
        "2.7, 44, FAIL", "2.7, 56, PASS", "3.3, 44, PASS", "3.3, 34, FAIL",
        "2.95, 44, INCONCLUSIVE", "3.05, 44, INCONCLUSIVE", "3.0, 56, PASS", "3.0, 34, FAIL"
    })
    void theSupplyThatIsSeenSelectsTheTable(double supply, double period, Verdict verdict) throws Exception {
        SpiSynth bus = new SpiSynth().clock(1000 / period).words(0x0105);
        Trial trial = Trial.onSpi("chip max6951")
                .runText(new Oscilloscope(bus.waveform(), supply, 1).edges(2, 2).csv());
        assertThat(trial.row("tCP min").verdict()).isEqualTo(verdict);
        assertThat(trial.row("tCP min").note().contains("supply=")).isEqualTo(verdict == Verdict.INCONCLUSIVE);
    }

    @ParameterizedTest
    @CsvSource({"80, INCONCLUSIVE", "5, FAIL"})
    void edgesOverlapOnlyIfTheyAreWiderThanTheInstrumentMakesThem(int step, Verdict verdict) throws Exception {
        // After the middle of SCL's fall, SDA leaves its level at 40 ns - 120 ns, and SCL reaches 30 % at 120 ns.
        Waveform waveform = new I2cSynth()
                .with(I2cSynth.Span.DATA_HOLD, 40)
                .write(0x38, 0x55)
                .waveform();
        Trial trial = Trial.onI2c("spec i2c-fast").runText(scope(waveform, 3.3, 240, 240, step));
        assertThat(trial.row("tHD;DAT min").verdict()).isEqualTo(verdict);
    }
}
