package dev.buslint.bus.signal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.check.policy.Expectation;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Severity;
import dev.buslint.model.SpiFrame;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sound traffic gives no error however it is sampled, and at three samples a clock it is taken as it reads. */
class AliasedClockTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 150);
    private static final long RATE = 4_000_000;
    private static final double SAMPLE_NANOS = 1e9 / RATE;

    private static final long I2C_RATE = 200_000;
    private static final double I2C_SAMPLE_NANOS = 1e9 / I2C_RATE;

    /** Samples in a clock period at which an aliased clock is regular, and can give whole words. */
    private static final double[] REGULAR_ALIASES = {1.5, 4 / 3.0, 1.25, 1.2, 0.75, 0.8, 0.6, 2 / 3.0, 8 / 7.0, 1.6, 2};

    private final Random random = new Random(20_261_221);

    private Sampling sampling() {
        return Sampling.at(RATE).from(random.nextInt(1_000_000));
    }

    private Sampling i2cSampling() {
        return Sampling.at(I2C_RATE).from(random.nextInt(4_900_000));
    }

    private double tooFewSamples() {
        return random.nextBoolean()
                ? REGULAR_ALIASES[random.nextInt(REGULAR_ALIASES.length)] * (1 + random.nextGaussian() / 1000)
                : 0.5 + 2.5 * random.nextDouble();
    }

    private SpiSynth spi(double samples, double duty) {
        double period = samples * SAMPLE_NANOS;
        return new SpiSynth()
                .with(SpiSynth.Span.CS_IDLE, 2000)
                .with(SpiSynth.Span.HIGH, period * duty)
                .with(SpiSynth.Span.LOW, period * (1 - duty))
                .with(SpiSynth.Span.DATA_SETUP, period * (1 - duty) - 2);
    }

    private I2cSynth i2c(double samples, double duty) {
        double period = samples * I2C_SAMPLE_NANOS;
        return new I2cSynth()
                .with(I2cSynth.Span.START_HOLD, period)
                .with(I2cSynth.Span.START_SETUP, period)
                .with(I2cSynth.Span.STOP_SETUP, period)
                .with(I2cSynth.Span.BUS_FREE, 3 * period)
                .with(I2cSynth.Span.HIGH, period * duty)
                .with(I2cSynth.Span.LOW, period * (1 - duty))
                .with(I2cSynth.Span.DATA_HOLD, period / 20);
    }

    private Waveform spiTraffic(String chip, SpiSynth bus) {
        for (int i = 1 + random.nextInt(6); i > 0; i--) {
            int value = random.nextInt(256);
            switch (chip) {
                case "w25q80" ->
                    Script.play(
                            bus, "06; 02 00 %02X 00 %02X; 5ms; 05 <00; 03 00 %1$02X 00 <%2$02X".formatted(i, value));
                case "nrf24l01" -> Script.play(bus, "25/0E %02X; 05/0E <%1$02X".formatted(value % 64));
                default -> bus.words(0x0C01, 0x0F00, (1 + random.nextInt(8)) << 8 | value);
            }
        }
        return bus.waveform();
    }

    private Waveform i2cTraffic(I2cSynth bus) {
        for (int i = 1 + random.nextInt(4); i > 0; i--) {
            int value = random.nextInt(256);
            bus.write(0x38, 0x20, value).readAt(0x38, 0x20, value);
        }
        return bus.waveform();
    }

    private static List<String> errors(Trial trial) {
        return trial.result().findings().stream()
                .filter(group -> !group.isTiming() && group.first().severity() == Severity.ERROR)
                .map(group -> group.first().rule())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"max7219", "max7221,chain=1", "w25q80", "nrf24l01"})
    void anSpiClockThatIsTooFastGivesNoError(String chip) throws Exception {
        Trial trial = chip.startsWith("max") ? Trial.onSpi("chip " + chip) : Trial.onSpiWithMiso("chip " + chip);
        List<String> wrong = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            double samples = tooFewSamples();

            double duty = random.nextBoolean() ? 0.5 : 0.3 + 0.4 * random.nextDouble();
            trial.run(spiTraffic(chip, spi(samples, duty)), sampling());
            if (!errors(trial).isEmpty()) {
                wrong.add(samples + " samples, duty " + duty + ": " + errors(trial));
            }
        }
        assertThat(wrong).isEmpty();
    }

    @Test
    void anI2cClockThatIsTooFastGivesNoError() throws Exception {
        Trial trial = Trial.onI2c("chip max6958@0x38");
        List<String> wrong = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            double samples = tooFewSamples();
            double duty = 0.3 + 0.2 * random.nextDouble();
            trial.run(i2cTraffic(i2c(samples, duty)), i2cSampling());
            if (!errors(trial).isEmpty()) {
                wrong.add(samples + " samples, duty " + duty + ": " + errors(trial));
            }
        }
        assertThat(wrong).isEmpty();
    }

    @Test
    void pulsesShorterThanASampleGiveNoError() throws Exception {
        Trial onSpi = Trial.onSpiWithMiso("chip nrf24l01");
        Trial onI2c = Trial.onI2c("chip max6958@0x38");
        List<String> wrong = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            // Near a whole number of samples a period, the pulses come and go in long runs.
            double samples = 2 + random.nextInt(5) + random.nextGaussian() / (random.nextBoolean() ? 10 : 200);
            double pulse = (0.5 + 0.5 * random.nextDouble()) / samples;
            double duty = random.nextInt(3) == 0 ? 1 - pulse : pulse;
            onSpi.run(spiTraffic("nrf24l01", spi(samples, duty)), sampling());
            onI2c.run(i2cTraffic(i2c(samples, pulse)), i2cSampling());
            if (!errors(onSpi).isEmpty() || !errors(onI2c).isEmpty()) {
                wrong.add(samples + " samples, duty " + duty + ": " + errors(onSpi) + errors(onI2c));
            }
        }
        assertThat(wrong).isEmpty();
    }

    @Test
    void aRegularClockOfThreeToFiveSamplesIsTakenAsItReads() throws Exception {
        Trial onSpi = Trial.onSpi("chip max7219");
        Trial onI2c = Trial.onI2c("chip max6958@0x38");
        for (int round = 0; round < 40; round++) {
            double samples = 3 + 2 * random.nextDouble();
            int value = random.nextInt(256);
            onSpi.run(spi(samples, 0.4).words(0x0C01, 0x0100 | value).waveform(), sampling());
            assertThat(onSpi.events(SpiFrame.class)).hasSize(2).noneMatch(SpiFrame::doubtful);
            assertThat(onSpi.register(0x01)).isEqualTo(value);

            onI2c.run(
                    i2c(samples, 0.4)
                            .write(0x38, 0x20, value)
                            .readAt(0x38, 0x20, value ^ 1)
                            .waveform(),
                    i2cSampling());
            assertThat(onI2c.events(I2cMessage.class)).hasSize(3).noneMatch(I2cMessage::doubtful);
            assertThat(onI2c.faults()).contains("register.readback");
        }
    }

    @Test
    void aMissedPulsePutsOnlyItsOwnFrameInDoubt() throws Exception {
        SpiSynth bus = spi(3.3, 0.4).words(0x0C01, 0x0F00, 0x0A07);
        bus.select().bits(0, 3).pause(3.3 * SAMPLE_NANOS).bits(0x155, 12).release();
        Trial trial = Trial.onSpi("chip max7221").run(bus.words(0x0B07).waveform(), sampling());
        assertThat(trial.events(SpiFrame.class))
                .extracting(SpiFrame::doubtful)
                .containsExactly(false, false, false, true, false);
        assertThat(trial.doubts()).contains("frame.short");
        assertThat(trial.finding("signal.undersampled").remedy()).doesNotContain("four");
    }

    @Test
    void aFrameOfAFewClocksIsShortIfOtherFramesConfirmItsClock() throws Exception {
        SpiSynth bus = Script.play(spi(12, 0.5), "+3; 9F <EF <40 <14");
        assertThat(Trial.onSpiWithMiso("chip w25q80")
                        .run(bus.waveform(), sampling())
                        .faults())
                .containsExactly("frame.short");
    }

    @Test
    void bitsThatSamplingLeavesAmbiguousMakeOneFinding() throws Exception {
        SpiSynth bus = spi(3, 0.5).with(SpiSynth.Span.DATA_SETUP, 10);
        Trial trial = Trial.onSpi()
                .run(bus.words(IntStream.range(0x5500, 0x5540).toArray()).waveform(), Sampling.at(RATE));
        assertThat(trial.result().count(Severity.WARNING)).isEqualTo(1);
        assertThat(trial.finding("spi.ambiguous-bit").message()).containsPattern("of [0-9]{2} frames");
    }

    @Test
    void aBitOfNoWordIsNotAmbiguous() throws Exception {
        SpiSynth bus = new SpiSynth()
                .select()
                .bits(0x54, 8)
                .with(SpiSynth.Span.DATA_SETUP, 0)
                .bits(1, 1)
                .release();
        assertThat(Trial.onSpi().run(bus).faults()).doesNotContain("spi.ambiguous-bit");
        assertThat(Trial.onSpi("chip max7221").run(bus).faults()).contains("spi.ambiguous-bit");
    }

    @Test
    void aProhibitionFailsOnTheBestReadingAndSaysThatItIsInDoubt() throws Exception {
        Trial flash = Trial.onSpiWithMiso("chip w25q80")
                .expecting(new Expectation.NeverSent("chip_erase"))
                .play("06; C7?");
        assertThat(flash.expectations()).containsExactly("fail");
        assertThat(flash.result().expectations().get(0).observed()).contains("in doubt");

        Trial radio = Trial.onSpiWithMiso("chip nrf24l01")
                .expecting(new Expectation.NeverWritten("rf_ch"))
                .play("25? 3E");
        assertThat(radio.expectations()).containsExactly("fail");
        assertThat(radio.play("25 3E").result().expectations().get(0).observed())
                .doesNotContain("doubt");
    }
}
