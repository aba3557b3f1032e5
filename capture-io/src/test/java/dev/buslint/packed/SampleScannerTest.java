package dev.buslint.packed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.capture.Channel;
import dev.buslint.deflate.Runs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Captures that are long enough to be scanned by blocks, in pieces that end anywhere. */
class SampleScannerTest {
    private static final int SAMPLES = 200_000;

    @ParameterizedTest
    @CsvSource({"1, 0, 7", "2, 1, 3", "2, 15, 8", "2, 3, 12", "3, 17, 18", "4, 16, 23", "8, 63, 57"})
    void findsEachChangeOfTheWantedBits(int unit, int first, int second) throws IOException {
        Random random = new Random(unit);
        byte[] samples = new byte[SAMPLES * unit];
        for (int at = unit; at < samples.length; at++) {
            // Stretches in which each sample changes take turns with calmer and with silent ones.
            int oneIn = List.of(1, 9, 5000).get(at / unit / 3000 % 3);
            samples[at] = random.nextInt(oneIn) == 0 ? (byte) random.nextInt() : samples[at - unit];
        }
        List<Long> expected = new ArrayList<>();
        long before = -1;
        for (int tick = 0; tick < SAMPLES; tick++) {
            long state = bit(samples, tick * unit, first) | bit(samples, tick * unit, second) << 1;
            if (state != before) {
                expected.add(4L * tick + state);
            }
            before = state;
        }

        List<Long> found = new ArrayList<>();
        SampleBits bits = new SampleBits(List.of(Channel.digital(0, first, "A"), Channel.digital(1, second, "B")));
        SampleScanner scanner = new SampleScanner(unit, bits, batch -> {
            for (int row = 0; row < batch.size; row++) {
                found.add(4 * batch.ticks[row] + batch.states[row]);
            }
            return true;
        });
        assertThat(scanner.scan(inPieces(samples, random))).isEqualTo(SAMPLES);
        assertThat(found).isEqualTo(expected);
    }

    private static long bit(byte[] samples, int at, int number) {
        return samples[at + number / Byte.SIZE] >> (number % Byte.SIZE) & 1;
    }

    private static Runs inPieces(byte[] samples, Random random) {
        return new Runs() {
            @Override
            public boolean next() {
                buffer = samples;
                from = to;
                to = Math.min(samples.length, from + 1 + random.nextInt(1 << random.nextInt(15)));
                return from < to;
            }

            @Override
            public double fraction() {
                return 0;
            }

            @Override
            public void close() {}
        };
    }
}
