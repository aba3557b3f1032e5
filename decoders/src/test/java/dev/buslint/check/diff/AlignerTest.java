package dev.buslint.check.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class AlignerTest {
    private final Random random = new Random(5);
    private long looks;

    /** Aligns, checks that the pairs are equal and in order, and counts them. */
    private int pairs(long[] old, long[] recent) {
        int[] partners = new int[old.length];
        Arrays.fill(partners, Aligner.NONE);
        IntToLongFunction counted = index -> {
            looks++;
            return old[index];
        };
        new Aligner(counted, index -> recent[index], partners).align(0, old.length, 0, recent.length);
        int[] paired = IntStream.range(0, old.length)
                .filter(i -> partners[i] != Aligner.NONE)
                .toArray();
        assertThat(IntStream.range(0, paired.length)
                        .filter(i -> old[paired[i]] != recent[partners[paired[i]]]
                                || (i > 0 && partners[paired[i]] <= partners[paired[i - 1]]))
                        .count())
                .isZero();
        return paired.length;
    }

    private static int longestCommonSubsequence(long[] old, long[] recent) {
        int[][] lengths = new int[old.length + 1][recent.length + 1];
        for (int x = 0; x < old.length; x++) {
            for (int y = 0; y < recent.length; y++) {
                lengths[x + 1][y + 1] =
                        old[x] == recent[y] ? lengths[x][y] + 1 : Math.max(lengths[x][y + 1], lengths[x + 1][y]);
            }
        }
        return lengths[old.length][recent.length];
    }

    @Test
    void findsTheMostPairsInShortSequences() {
        for (int round = 0; round < 2000; round++) {
            int longest = round % 20 == 0 ? 128 : 12;
            long[] old = random.longs(random.nextInt(longest), 0, 1 + round % 7).toArray();
            long[] recent =
                    random.longs(random.nextInt(longest), 0, 1 + round % 7).toArray();

            assertThat(pairs(old, recent)).isEqualTo(longestCommonSubsequence(old, recent));
        }
    }

    @Test
    void staysNearTheBestPastItsBound() {
        for (int kinds : new int[] {2, 8, 100}) {
            long[] old = random.longs(2000, 0, kinds).toArray();
            long[] recent = random.longs(2200, 0, kinds).toArray();

            assertThat(pairs(old, recent)).isGreaterThan(longestCommonSubsequence(old, recent) * 9 / 10);
        }
    }

    @Test
    void findsItsWayPastALongInsertionOrRemoval() {
        long[] old = random.longs(30_000, 0, 256).toArray();
        long[] recent = LongStream.concat(
                        LongStream.concat(Arrays.stream(old, 0, 10_000), random.longs(20_000, 0, 256)),
                        Arrays.stream(old, 10_000, old.length))
                .toArray();

        assertThat(pairs(old, recent)).isEqualTo(old.length);
        assertThat(pairs(recent, old)).isEqualTo(old.length);
    }

    @Test
    void followsARefreshLoopWithThousandsOfChanges() {
        long[] old = LongStream.range(0, 100_000).map(i -> i % 8).toArray();
        long[] recent = Arrays.stream(old).map(item -> item == 3 ? 9 : item).toArray();

        assertThat(pairs(old, recent)).isEqualTo(87_500);
    }

    @Test
    void workOnUnlikeSequencesGrowsWithTheirLength() {
        long[] old = random.longs(50_000, 0, 1000).toArray();
        long[] recent = random.longs(50_000, 1000, 2000).toArray();

        assertThat(pairs(old, recent)).isZero();
        assertThat(looks).isLessThan(1000L * old.length);
    }
}
