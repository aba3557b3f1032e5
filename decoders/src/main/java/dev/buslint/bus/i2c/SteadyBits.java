package dev.buslint.bus.i2c;

/**
 * A run of bits, within one byte, in which the lines only do what bits need: SCL falls, SDA changes at most once, and SCL
 * rises. Most of a capture is such runs, and what follows the lines can take one at once, from its extremes.
 */
final class SteadyBits {
    private static final int MOST = 9;
    private static final int MOST_ROWS_OF_A_BIT = 3;

    private final long scl;
    private final long sda;
    private final long lines;
    private final int sdaPlace;

    /** The rise before the run, and then the fall and the rise of each bit. */
    private final long[] edges = new long[2 * MOST + 1];

    /** The row of each bit's fall, and then the one after the run. */
    private final int[] rows = new int[MOST + 1];

    private long[] ticks = {};
    private int count;

    /** The level of SDA before the run, and then each bit, with the last one lowest. */
    private int levels;

    private long shortestLow;
    private long longestLow;
    private long shortestHigh;
    private long longestHigh;

    SteadyBits(int scl, int sda) {
        this.scl = Integer.toUnsignedLong(scl);
        this.sda = Integer.toUnsignedLong(sda);
        lines = (this.scl | this.sda) * ((1L << Integer.SIZE) + 1);
        sdaPlace = Integer.numberOfTrailingZeros(sda);
    }

    /** Reads up to {@code most} bits that follow the rise in the row before {@code from}. It has no branch for the data. */
    void read(long[] rowTicks, long[] states, int from, int to, int most) {
        ticks = rowTicks;
        findBits(states, from, Math.min(most, (to - from) / MOST_ROWS_OF_A_BIT));
        measure();
    }

    private void findBits(long[] states, int from, int most) {
        int row = from;
        long data = states[row - 1] & sda;
        long bits = data;
        int taken = 0;
        rows[0] = row;
        for (; taken < most; taken++) {
            long afterFall = states[row] & lines;
            // All ones if a row lies between the fall and the rise.
            long apart = ((states[row + 1] & scl) - 1) >> (Long.SIZE - 1);
            int next = row + 2 - (int) apart;
            long beforeRise = states[next - 2] & lines;
            long odd = ((afterFall | beforeRise) & ~sda)
                    | ((states[next - 1] & lines) ^ beforeRise ^ scl)
                    | ((afterFall ^ data) & apart);
            if (odd != 0) {
                break;
            }
            data = beforeRise;
            bits = 2 * bits + data;
            row = next;
            rows[taken + 1] = row;
        }
        count = taken;
        levels = (int) (bits >>> sdaPlace);
    }

    private void measure() {
        long leastLow = Long.MAX_VALUE;
        long leastHigh = Long.MAX_VALUE;
        long mostLow = 0;
        long mostHigh = 0;
        long rise = ticks[rows[0] - 1];
        edges[0] = rise;
        for (int bit = 0; bit < count; bit++) {
            long fall = ticks[rows[bit]];
            leastHigh = Math.min(leastHigh, fall - rise);
            mostHigh = Math.max(mostHigh, fall - rise);
            rise = ticks[rows[bit + 1] - 1];
            leastLow = Math.min(leastLow, rise - fall);
            mostLow = Math.max(mostLow, rise - fall);
            edges[2 * bit + 1] = fall;
            edges[2 * bit + 2] = rise;
        }
        shortestLow = leastLow;
        longestLow = mostLow;
        shortestHigh = leastHigh;
        longestHigh = mostHigh;
    }

    int count() {
        return count;
    }

    /** The row after its last. */
    int endRow() {
        return rows[count];
    }

    /** The rise before it, and then its own edges. */
    long[] edges() {
        return edges;
    }

    /** Bit -1 is the one before the run. */
    long rise(int bit) {
        return edges[2 * bit + 2];
    }

    long fall(int bit) {
        return edges[2 * bit + 1];
    }

    long end() {
        return edges[2 * count];
    }

    /** Its bits, with the last one lowest. */
    int value() {
        return levels & ((1 << count) - 1);
    }

    boolean isHigh(int bit) {
        return (levels >> (count - 1 - bit) & 1) != 0;
    }

    /** Whether SDA changes before a bit. */
    boolean changes(int bit) {
        return isHigh(bit) != isHigh(bit - 1);
    }

    /** A bit for each before which it does, with the first one lowest. */
    int changed() {
        return Integer.reverse(levels ^ levels >> 1) >>> (Integer.SIZE - count);
    }

    /** When it does. */
    long change(int bit) {
        return ticks[rows[bit + 1] - 2];
    }

    /** The last bit before which SDA changes; negative if there is none. */
    int lastChanged() {
        return count - 1 - Integer.numberOfTrailingZeros(levels ^ levels >> 1);
    }

    long shortestLow() {
        return shortestLow;
    }

    long longestLow() {
        return longestLow;
    }

    long shortestHigh() {
        return shortestHigh;
    }

    long longestHigh() {
        return longestHigh;
    }

    long shortestPulse() {
        return Math.min(shortestLow, shortestHigh);
    }

    /** No period is shorter. */
    long leastPeriod() {
        return shortestLow + shortestHigh;
    }

    /** No period is longer. */
    long mostPeriod() {
        return longestLow + longestHigh;
    }
}
