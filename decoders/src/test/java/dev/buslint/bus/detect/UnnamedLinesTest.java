package dev.buslint.bus.detect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.InputException;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Seeded synthetic buses on shuffled, unnamed channels among decoys. */
class UnnamedLinesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 300);

    /** None in a default run. Over thousands of seeds, two decoys can spell a sound I2C message. */
    private static final int WRONG_BY_CHANCE = SEEDS / 4000;

    @Test
    void i2cIsFound() throws InputException {
        Tally tally = new Tally();
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            FakeCapture capture = amongDecoys(i2c(random), random);
            tally.add("seed " + seed, capture.detect(), List.of(i2cOf(capture)));
        }
        System.out.println("Synthetic I2C: " + tally);
        assertThat(tally.wrong).hasSizeLessThanOrEqualTo(WRONG_BY_CHANCE);
        assertThat(tally.right).hasSizeGreaterThanOrEqualTo(SEEDS * 95 / 100);
    }

    @Test
    void spiIsFoundWithItsMode() throws InputException {
        Tally tally = new Tally();
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            int mode = seed % 4;
            List<String> selects = seed % 3 == 0 ? List.of("CS", "CS2") : List.of("CS");
            boolean withI2c = seed % 5 == 0;
            Waveform waveform = withI2c ? i2c(random) : new Waveform();
            FakeCapture capture = amongDecoys(spi(waveform, mode, selects, false, random), random);
            List<BusHint> truth = spiOf(capture, mode, selects, false);
            if (withI2c) {
                truth.add(i2cOf(capture));
            }
            tally.add("seed " + seed, capture.detect(), truth);
        }
        System.out.println("Synthetic SPI, one data line: " + tally);
        assertThat(tally.wrong).hasSizeLessThanOrEqualTo(WRONG_BY_CHANCE);
        // A decoy that moves only inside frames cannot be told from a quiet MISO, and is then offered as one.
        assertThat(tally.right).hasSizeGreaterThanOrEqualTo(SEEDS * 80 / 100);
        assertThat(tally.missed).hasSizeLessThanOrEqualTo(SEEDS * 2 / 100);
    }

    @Test
    void mosiAndMisoAreOfferedBothWays() throws InputException {
        Tally tally = new Tally();
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            FakeCapture capture = amongDecoys(spi(new Waveform(), seed % 4, List.of("CS"), true, random), random);
            tally.add("seed " + seed, capture.detect(), spiOf(capture, seed % 4, List.of("CS"), true));
        }
        System.out.println("Synthetic SPI, two data lines: " + tally);
        assertThat(tally.wrong).hasSizeLessThanOrEqualTo(WRONG_BY_CHANCE);
        assertThat(tally.offered).hasSizeGreaterThanOrEqualTo(SEEDS * 95 / 100);
    }

    @Test
    void decoysAloneAreNoBus() throws InputException {
        int doubtful = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Waveform waveform = new Waveform().endAt(50_000_000 + random.nextLong(2_000_000_000L));
            List<FoundBus> buses = amongDecoys(waveform, random).detect().buses();
            assertThat(buses).as("seed %d", seed).allMatch(FoundBus::doubtful);
            doubtful += buses.size();
        }
        System.out.println("No bus: " + doubtful + " of " + SEEDS + " gave one with a doubt");
        assertThat(doubtful).isLessThanOrEqualTo(SEEDS / 400);
    }

    private static FakeCapture amongDecoys(Waveform waveform, Random random) {
        Decoys.addAll(waveform, waveform.end(), random);
        Sampling sampling = Sampling.at(1_000_000L * (16 + random.nextInt(85)));
        return FakeCapture.unnamed(waveform, sampling, random);
    }

    private static Waveform i2c(Random random) {
        double low = 1300 + random.nextInt(4000);
        I2cSynth synth = new I2cSynth()
                .with(I2cSynth.Span.LOW, () -> low * (random.nextInt(30) == 0 ? 8 : 1))
                .with(I2cSynth.Span.HIGH, 600 + random.nextInt(4000))
                .with(I2cSynth.Span.DATA_HOLD, random.nextInt(900));
        for (int messages = 1 + random.nextInt(8); messages > 0; messages--) {
            int address = 8 + random.nextInt(112);
            int[] data = random.ints(1 + random.nextInt(5), 0, 256).toArray();
            switch (random.nextInt(4)) {
                case 0 -> synth.start().sendByte(address << 1, false).stop();
                case 1 -> synth.readAt(address, random.nextInt(256), data);
                default -> synth.write(address, data);
            }
            synth.pause(random.nextInt(100_000));
        }
        return synth.waveform();
    }

    private static Waveform spi(Waveform waveform, int mode, List<String> selects, boolean miso, Random random) {
        double half = 200 + random.nextInt(1500);
        SpiSynth synth = new SpiSynth(waveform, mode)
                .clock(500 / half)
                .with(SpiSynth.Span.DATA_SETUP, random.nextBoolean() ? half : half * (0.4 + 0.6 * random.nextDouble()))
                .with(SpiSynth.Span.CS_SETUP, half * (1 + random.nextInt(6)))
                .with(SpiSynth.Span.CS_HOLD, half * (2 + random.nextInt(6)))
                .with(SpiSynth.Span.CS_IDLE, half * 2)
                .pause(20 * half);
        int longestPause = random.nextBoolean() ? 1 : 100_000;
        for (int frame = 4 + random.nextInt(20); frame > 0; frame--) {
            synth.chipSelect(selects.get(frame % selects.size())).select();
            for (int bytes = 1 + random.nextInt(4); bytes > 0; bytes--) {
                if (miso) {
                    synth.exchange(random.nextInt(256), random.nextInt(256), 8);
                } else {
                    synth.bits(random.nextInt(256), 8);
                }
            }
            synth.release().pause(random.nextInt(longestPause));
        }
        return waveform;
    }

    private static BusHint i2cOf(FakeCapture capture) {
        return new BusHint.I2c(capture.channelOf("SCL"), capture.channelOf("SDA"));
    }

    private static List<BusHint> spiOf(FakeCapture capture, int mode, List<String> selects, boolean miso) {
        List<BusHint> buses = new ArrayList<>();
        for (String select : selects) {
            buses.add(new BusHint.Spi(
                    capture.channelOf("CLK"),
                    capture.channelOf("DIN"),
                    miso ? capture.channelOf("MISO") : null,
                    capture.channelOf(select),
                    mode,
                    8,
                    false,
                    false));
        }
        return buses;
    }
}
