package dev.buslint.bus.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.buslint.model.LevelRow;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** VIH and VIL are 70 % and 30 % for the MAX6956, 2.1 V and 0.8 V for the MAX6958, and 2.4 V and 0.4 V for the MAX6951. */
class AnalogLevelsTest {
    /** SCL falls at 6 µs and every 3 µs after, and rises 1.8 µs after each fall. SDA is high for bits 1 to 3. */
    private static Oscilloscope i2c(int address, double supply) {
        return new Oscilloscope(new I2cSynth().write(address, 0x01, 0x01).waveform(), supply, 10);
    }

    /** CS falls at 5 µs. CLK rises at 5.3 µs and every 600 ns after, for 300 ns. DIN is low for the first seven bits. */
    private static Oscilloscope spi() {
        return new Oscilloscope(new SpiSynth().words(0x0105).waveform(), 3.3, 10);
    }

    @ParameterizedTest
    @CsvSource({"SDA, 3.3", "SCL, 3.3", "SDA, 2.0"})
    void aWeakLineIsHeldToTheSupplyOfItsBus(String line, double volts) throws Exception {
        Trial trial = Trial.onI2c("chip max6956@0x40")
                .runText(i2c(0x40, 5).high(line, volts).csv());
        assertThat(trial.faults()).contains("signal.level");
        assertThat(trial.result().levels()).anySatisfy(row -> {
            assertThat(row.verdict()).isEqualTo(Verdict.FAIL);
            assertThat(row.line()).isEqualTo(line);
            assertThat(row.worstVolts()).isCloseTo(volts, within(0.01));
        });
        assertThat(trial.level("VIH").limitVolts()).isCloseTo(3.5, within(0.01));
        assertThat(trial.result().setup().choices()).anyMatch(choice -> choice.contains("supply of i2c to be 5 V"));
    }

    @Test
    void aBusBelowTheChipsLowestSupplyDoesNotLowerVih() throws Exception {
        Trial trial = Trial.onI2c("chip max6956@0x40").runText(i2c(0x40, 1.5).csv());
        assertThat(trial.level("VIH").limitVolts()).isCloseTo(0.7 * 2.5, within(0.001));
        assertThat(trial.level("VIH").verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void eachChipHasTheLevelsOfItsOwnSupply() throws Exception {
        Trial trial = Trial.onI2c("chip max6956@0x40,supply=3.3V", "chip max6956@0x41,supply=5V")
                .runText(i2c(0x40, 3.3).csv());
        assertThat(trial.result().levels())
                .filteredOn(LevelRow::high)
                .extracting(LevelRow::device, LevelRow::verdict)
                .containsExactly(tuple("max6956@0x40", Verdict.PASS), tuple("max6956@0x41", Verdict.FAIL));
    }

    @ParameterizedTest
    @CsvSource({"0, 2.31, PASS", "10, 2.541, PASS", "20, 2.772, FAIL"})
    void aMarginRaisesVih(int percent, double limit, Verdict verdict) throws Exception {
        Trial trial = Trial.onI2c("chip max6956@0x40,supply=3.3V")
                .withMargin(percent)
                .runText(i2c(0x40, 2.65).csv());
        assertThat(trial.level("VIH").limitVolts()).isCloseTo(limit, within(0.001));
        assertThat(trial.level("VIH").verdict()).isEqualTo(verdict);
    }

    @Test
    void aMarginLowersVil() throws Exception {
        Trial trial = Trial.onI2c("chip max6958@0x38")
                .withMargin(50)
                .runText(i2c(0x38, 3.3).low(0.6).csv());
        assertThat(trial.level("VIL").limitVolts()).isCloseTo(0.4, within(0.001));
        assertThat(trial.level("VIL").note()).endsWith("settles at 0.6 V; VIL is ≤ 0.4 V with a margin of 50%");
    }

    @ParameterizedTest
    @CsvSource({
        "SCL, 9500, 300, 1.4, FAIL, a bump in a low period",
        "SCL, 9500, 300, 0.7, PASS, below VIL",
        "SCL, 11200, 300, 1.9, FAIL, a dip in a high period",
        "SCL, 11200, 300, 2.2, PASS, above VIH",
        "SCL, 9500, 30, 1.4, PASS, within the spike filter",
        "SCL, 9500, 30, 2.0, PASS, within the filter and past the threshold",
        "SCL, 9500, 50, 1.4, INCONCLUSIVE, perhaps within the filter",
        "SDA, 11200, 300, 1.9, FAIL, nearly a START",
        "SDA, 8200, 300, 1.4, FAIL, nearly a STOP",
        "SDA, 12500, 300, 1.9, PASS, while SCL is low",
        "SDA, 30500, 3000, 1.1, FAIL, a weak ACK"
    })
    void aPulseBetweenTheLevelsOfAnI2cChip(
            String line, double at, double length, double volts, Verdict verdict, String what) throws Exception {
        Trial trial = Trial.onI2c("chip max6958@0x38")
                .runText(i2c(0x38, 3.3).hold(line, at, length, volts).csv());
        assertThat(trial.messages()).containsExactly("38W+ 01+ 01+");
        assertThat(worst(trial)).as(what).isEqualTo(verdict);
        assertThat(trial.faults().contains("signal.level")).isEqualTo(verdict == Verdict.FAIL);
    }

    @Test
    void aWeakAckIsSeenBetweenALowBitAndAHighOne() throws Exception {
        Waveform waveform = new I2cSynth().write(0x38, 0x80).waveform();
        Trial trial = Trial.onI2c("chip max6958@0x38")
                .runText(new Oscilloscope(waveform, 3.3, 10)
                        .hold("SDA", 30_500, 3020, 1.1)
                        .csv());
        assertThat(trial.finding("signal.level").message()).startsWith("a low pulse on SDA settles at 1.1 V");
    }

    @ParameterizedTest
    @CsvSource({
        "CLK, 5700, 100, 0.8, FAIL, a bump on the clock",
        "CLK, 5400, 100, 2.1, FAIL, a dip on the clock",
        "CLK, 5700, 10, 0.8, INCONCLUSIVE, one sample",
        "CLK, 0, 4800, 1.2, PASS, floating before the frame",
        "CS, 8000, 100, 1.2, FAIL, nearly a latch",
        "CS, 2000, 100, 2.0, FAIL, nearly a frame",
        "DIN, 5850, 100, 1.2, FAIL, at the sampling edge",
        "DIN, 6050, 80, 1.2, PASS, between sampling edges",
        "DIN, 0, 4800, 1.2, PASS, floating before the frame"
    })
    void aPulseBetweenTheLevelsOfAnSpiChip(
            String line, double at, double length, double volts, Verdict verdict, String what) throws Exception {
        Trial trial = Trial.onSpi("chip max6951")
                .runText(spi().hold(line, at, length, volts).csv());
        assertThat(trial.accesses()).containsExactly("W 01 05");
        assertThat(worst(trial)).as(what).isEqualTo(verdict);
        assertThat(trial.doubts().contains("signal.level")).isEqualTo(verdict == Verdict.INCONCLUSIVE);
    }

    @Test
    void noiseNeitherFailsALevelNorMakesAPulse() throws Exception {
        SpiSynth bus = new SpiSynth().clock(4);
        for (int i = 0; i < 50; i++) {
            bus.words(0x0105);
        }
        Oscilloscope scope = new Oscilloscope(bus.waveform(), 3.3, 25).low(0.2);
        Trial trial = Trial.onSpi("chip max6951")
                .runText(scope.noise(new Random(1), 0.12, 0.001).csv());
        assertThat(trial.faults()).isEmpty();
        assertThat(trial.doubts()).isEmpty();
        assertThat(trial.level("VIH").verdict()).isEqualTo(Verdict.PASS);
        assertThat(trial.level("VIL").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void anEdgeThatTheCaptureCutsIsNoLevel() throws Exception {
        // SCL has risen for 270 ns, to 1.97 V.
        Waveform waveform = new I2cSynth().write(0x38, 0x01).waveform().endAt(38_070_000);
        Trial trial = Trial.onI2c("chip max6958@0x38")
                .runText(new Oscilloscope(waveform, 3.3, 1).edges(250, 15).csv());
        assertThat(worst(trial)).isEqualTo(Verdict.PASS);
    }

    private static Verdict worst(Trial trial) {
        Verdict high = trial.level("VIH").verdict();
        Verdict low = trial.level("VIL").verdict();
        return high == Verdict.FAIL || low == Verdict.PASS ? high : low;
    }
}
