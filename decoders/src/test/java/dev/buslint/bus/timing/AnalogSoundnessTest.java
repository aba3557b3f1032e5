package dev.buslint.bus.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.LevelRow;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.SpiSynth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Buses with a random supply, edges, ringing, noise, ADC and sample rate. A legal one never fails, and one with a fault never
 * passes. More rounds: {@code -Danalog.rounds=1000}.
 */
class AnalogSoundnessTest {
    private static final int ROUNDS = Integer.getInteger("analog.rounds", 16);

    private Random random = new Random(0);

    enum Fault {
        NONE,
        WEAK_LINE,
        RAISED_LOW,
        PULSE_BETWEEN,
        /** A slow rise on I2C, and a fast clock on SPI. */
        TIMING
    }

    private interface Round {
        Trial run() throws Exception;
    }

    @ParameterizedTest
    @EnumSource
    void i2c(Fault fault) throws Exception {
        check(fault, () -> max6956(fault));
    }

    @ParameterizedTest
    @EnumSource
    void spi(Fault fault) throws Exception {
        check(fault, () -> max6951(fault));
    }

    private void check(Fault fault, Round round) throws Exception {
        Verdict right = fault == Fault.NONE ? Verdict.PASS : Verdict.FAIL;
        List<Verdict> verdicts = new ArrayList<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            random = new Random(new Random(seed).nextLong());
            Trial trial = round.run();
            Verdict verdict = trial.result().verdict();
            assertThat(verdict)
                    .as(
                            "seed %d: %s %s",
                            seed, trial.result().findings(), trial.result().levels())
                    .isIn(right, Verdict.INCONCLUSIVE);
            verdicts.add(verdict);
            AnalogTimingTest.assertFiguresExplainDoubt(trial);
            for (LevelRow row : trial.result().levels()) {
                assertThat(row.verdict() == Verdict.PASS).isEqualTo(row.marginVolts() >= row.uncertaintyVolts());
            }
        }
        assertThat(verdicts)
                .as("a fair share is decided")
                .filteredOn(right::equals)
                .hasSizeGreaterThan(ROUNDS / 4);
    }

    /** It needs 70 % and 30 % of the supply, and edges of at most 300 ns. */
    private Trial max6956(Fault fault) throws Exception {
        double supply = between(2.5, 5.5);
        I2cSynth bus = new I2cSynth()
                .with(I2cSynth.Span.HIGH, 1500)
                .with(I2cSynth.Span.START_SETUP, 1500)
                .with(I2cSynth.Span.STOP_SETUP, 1500)
                .with(I2cSynth.Span.DATA_HOLD, 600)
                .write(0x40, 0x02, random.nextInt(16));
        double low = fault == Fault.RAISED_LOW ? between(0.305, 0.4) : between(0, 0.1);
        Oscilloscope scope = record(new Oscilloscope(bus.waveform(), supply, pick(5, 10, 20, 40, 100)), supply)
                .low(low * supply)
                .edges(between(20, 299), between(5, 80));
        String line = random.nextBoolean() ? "SCL" : "SDA";
        switch (fault) {
            case WEAK_LINE -> scope.high(line, between(0.4, 0.695) * supply);
            case PULSE_BETWEEN -> scope.hold("SCL", 9900, between(200, 600), between(0.36, 0.66) * supply);
            case TIMING -> scope.rise(line, between(301, 900));
            default -> {}
        }
        return Trial.onI2c("chip max6956@0x40" + supplyOrNot(supply)).runText(scope.csv());
    }

    /** It needs 2.4 V and 0.4 V, and a period of 38.4 ns from 3 V up and of 50 ns below. */
    private Trial max6951(Fault fault) throws Exception {
        double supply = random.nextBoolean() ? between(2.7, 3.3) : between(3.3, 5.5);
        double period = (supply < 3 ? 50 : 38.4) * (fault == Fault.TIMING ? between(0.7, 0.999) : between(1.1, 4));
        SpiSynth bus = new SpiSynth().clock(1000 / period).words(0x0200 | random.nextInt(16));
        double edge = between(0.5, 3);
        Oscilloscope scope = record(new Oscilloscope(bus.waveform(), supply, pick(1, 2, 4, 8)), supply)
                .low(fault == Fault.RAISED_LOW ? between(0.41, 0.9) : between(0, 0.2))
                .edges(edge, edge);
        switch (fault) {
            case WEAK_LINE -> scope.high(List.of("CLK", "DIN", "CS").get(random.nextInt(3)), between(1.9, 2.39));
            case PULSE_BETWEEN -> scope.hold("CS", 5400, between(20, 100), between(1.0, 2.2));
            default -> {}
        }
        return Trial.onSpi("chip max6951" + supplyOrNot(supply)).runText(scope.csv());
    }

    private Oscilloscope record(Oscilloscope scope, double supply) {
        return scope.overshoot(pick(0, between(0, 0.3)))
                .noise(random, pick(0, between(0, 0.005), between(0, 0.02)) * supply, pick(1e-4, supply / 100));
    }

    private String supplyOrNot(double supply) {
        return random.nextBoolean() ? "" : ",supply=" + supply + "V";
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    private double pick(double... values) {
        return values[random.nextInt(values.length)];
    }
}
