package dev.buslint.bus.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.TimingRow;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** For random true waveforms, sample rates and phases: never fail on a legal one, and never pass on an illegal one. */
class SoundnessTest {
    private static final int WAVEFORMS = 150;

    private final Random random = new Random(20_261_220);
    private final Map<Verdict, Integer> seen = new EnumMap<>(Verdict.class);

    /** Around a limit: right on it, steadily off it, or with jitter. */
    private DoubleSupplier near(double limit, double spread) {
        double centre = random.nextInt(4) == 0 ? limit : limit + spread * (2 * random.nextDouble() - 0.7);
        double jitter = random.nextBoolean() ? 0 : spread / 8;
        return () -> centre + jitter * random.nextDouble();
    }

    private Sampling sampling(long[] usualMegahertz, boolean anyRate) {
        long usual = usualMegahertz[random.nextInt(usualMegahertz.length)] * 1_000_000;
        return Sampling.at(anyRate && random.nextBoolean() ? usual + random.nextInt(9_000_000) : usual)
                .from(random.nextInt(1_000_000));
    }

    private void judge(Trial trial, TrueIntervals truth, int round) {
        for (TimingRow row : trial.result().timing()) {
            if (truth.has(row.limit())) {
                seen.merge(row.verdict(), 1, Integer::sum);
                assertThat(row.verdict())
                        .as("%s in round %d", row.limit().name(), round)
                        .isIn(Verdict.INCONCLUSIVE, truth.meets(row.limit()) ? Verdict.PASS : Verdict.FAIL);
            }
        }
    }

    private void assertEveryVerdictWasCommon() {
        assertThat(seen).containsOnlyKeys(Verdict.PASS, Verdict.FAIL, Verdict.INCONCLUSIVE);
        assertThat(seen.values()).allMatch(count -> count > WAVEFORMS / 5);
    }

    @ParameterizedTest(name = "with the rate estimated from a CSV: {0}")
    @ValueSource(booleans = {false, true})
    void i2cVerdictsAreSound(boolean csv) throws Exception {
        Trial trial = Trial.onI2c("chip max6956@0x40");
        for (int round = 0; round < WAVEFORMS; round++) {
            double low = random.nextBoolean() ? 1300 : 1800;
            double hold = new double[] {15, 900, low - 100}[random.nextInt(3)];
            DoubleSupplier holds = near(hold, 14);
            I2cSynth bus = new I2cSynth()
                    .with(I2cSynth.Span.LOW, near(low, 80))
                    .with(I2cSynth.Span.HIGH, near(700, 80))
                    .with(I2cSynth.Span.DATA_HOLD, holds)
                    .with(I2cSynth.Span.START_HOLD, near(600, 150))
                    .with(I2cSynth.Span.START_SETUP, near(600, 150))
                    .with(I2cSynth.Span.STOP_SETUP, near(600, 150))
                    .with(I2cSynth.Span.BUS_FREE, near(1300, 150));
            Waveform waveform = bus.write(0x40, 0x02, random.nextInt(256))
                    .readAt(0x40, 0x58, random.nextInt(256))
                    .waveform();
            Sampling sampling = sampling(new long[] {4, 8, 12, 16, 24, 50, 100, 250}, !csv);
            judge(
                    csv ? trial.runAsCsv(waveform, sampling) : trial.run(waveform, sampling),
                    TrueIntervals.ofI2c(waveform),
                    round);
        }
        assertEveryVerdictWasCommon();
    }

    @ParameterizedTest(name = "with the rate estimated from a CSV: {0}")
    @ValueSource(booleans = {false, true})
    void spiVerdictsAreSound(boolean csv) throws Exception {
        Trial trial = Trial.onSpi("chip max7221");
        for (int round = 0; round < WAVEFORMS; round++) {
            SpiSynth bus = new SpiSynth()
                    .with(SpiSynth.Span.HIGH, near(50, 10))
                    .with(SpiSynth.Span.LOW, near(50, 10))
                    .with(SpiSynth.Span.DATA_SETUP, near(25, 12))
                    .with(SpiSynth.Span.CS_SETUP, near(25, 20))
                    .with(SpiSynth.Span.CS_HOLD, 120)
                    .with(SpiSynth.Span.CS_IDLE, near(50, 10));
            Waveform waveform = bus.words(random.ints(4, 0, 1 << 16).toArray()).waveform();
            Sampling sampling = sampling(new long[] {24, 25, 48, 50, 100, 200, 500}, !csv);
            judge(
                    csv ? trial.runAsCsv(waveform, sampling) : trial.run(waveform, sampling),
                    TrueIntervals.ofSpi(waveform),
                    round);
        }
        assertEveryVerdictWasCommon();
    }
}
