package dev.buslint.bus.i2c;

/**
 * A run of bits, within one byte, in which the lines only do what bits need: SCL falls, SDA changes at most once, and SCL
 * rises. Most of a capture is such runs, and what follows the lines can take one at once, from its extremes.
 */
final class SteadyBits {
    private static final int MOST = 9;

    private final long scl;
    private final long sda;
    private final long lines;
    private final int sclPlace;
    private final int sdaPlace;

    /** The rise before the run, and then the fall and the rise of each bit. */
    private final long[] edges = new long[2 * MOST + 1];

    private final long[] changes = new long[MOST];
    private int count;
    private int endRow;

    /** The level of SDA before the run, and then each bit, with the last one lowest. */
    private int levels;

    private long shortestLow;
    private long longestLow;
    private long shortestHigh;
    private long longestHigh;
    private long shortestPeriod;
    private long longestPeriod;

    SteadyBits(int scl, int sda) {
        this.scl = Integer.toUnsignedLong(scl);
        this.sda = Integer.toUnsignedLong(sda);
        lines = (this.scl | this.sda) * ((1L << Integer.SIZE) + 1);
        sclPlace = Integer.numberOfTrailingZeros(scl);
        sdaPlace = Integer.numberOfTrailingZeros(sda);
    }

    /** Reads up to {@code most} bits that follow the rise in the row before {@code from}. It has no branch for the data. */
    void read(long[] ticks, long[] states, int from, int to, int most) {
        int row = from;
        long data = states[row - 1] & sda;
        long bits = data >>> sdaPlace;
        int taken = 0;
        edges[0] = ticks[row - 1];
        for (; taken < most && row + 2 < to; taken++) {
            int apart = (int) (~states[row + 1] >>> sclPlace) & 1;
            long afterFall = states[row] & lines;
            long beforeRise = states[row + apart] & lines;
            long movedApart = afterFall ^ beforeRise;
            long odd = ((afterFall | beforeRise) & ~sda)
                    | ((states[row + apart + 1] & lines) ^ (beforeRise | scl))
                    | (movedApart ^ (-apart & sda))
                    | (movedApart & (afterFall ^ data));
            if (odd != 0) {
                break;
            }
            edges[2 * taken + 1] = ticks[row];
            changes[taken] = ticks[row + apart];
            edges[2 * taken + 2] = ticks[row + apart + 1];
            data = beforeRise;
            bits = bits << 1 | data >>> sdaPlace;
            row += 2 + apart;
        }
        count = taken;
        endRow = row;
        levels = (int) bits;
        findExtremes();
    }

    private void findExtremes() {
        long leastLow = Long.MAX_VALUE;
        long leastHigh = Long.MAX_VALUE;
        long leastPeriod = Long.MAX_VALUE;
        long mostPeriod = 0;
        long mostLow = 0;
        long mostHigh = 0;
        for (int at = 0; at < 2 * count; at += 2) {
            long high = edges[at + 1] - edges[at];
            long low = edges[at + 2] - edges[at + 1];
            leastHigh = Math.min(leastHigh, high);
            mostHigh = Math.max(mostHigh, high);
            leastLow = Math.min(leastLow, low);
            mostLow = Math.max(mostLow, low);
            leastPeriod = Math.min(leastPeriod, high + low);
            mostPeriod = Math.max(mostPeriod, high + low);
        }
        shortestLow = leastLow;
        longestLow = mostLow;
        shortestHigh = leastHigh;
        longestHigh = mostHigh;
        shortestPeriod = leastPeriod;
        longestPeriod = mostPeriod;
    }

    int count() {
        return count;
    }

    /** The row after its last. */
    int endRow() {
        return endRow;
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
        return changes[bit];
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

    long shortestPeriod() {
        return shortestPeriod;
    }

    long longestPeriod() {
        return longestPeriod;
    }
}
