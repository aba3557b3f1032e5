package dev.buslint.export.timeline;

import java.util.Arrays;

/** The bits that a bus's decoder has taken for the transfer in hand. */
final class RecentBits {
    private static final int NEAR = 12;

    private long[] ticks = new long[1 << 8];

    /** Two bits for the level of each data line. */
    private byte[] levels = new byte[ticks.length];

    private int size;
    private int lastFound;

    void add(long tick, int data, int reply) {
        if (size == ticks.length) {
            ticks = Arrays.copyOf(ticks, 2 * size);
            levels = Arrays.copyOf(levels, 2 * size);
        }
        ticks[size] = tick;
        levels[size++] = (byte) (data | reply << 2);
    }

    /** The sampling edges from one tick to another, both included. */
    long[] edges(long from, long to) {
        int first = firstFrom(from);
        return Arrays.copyOfRange(ticks, first, Math.max(first, firstFrom(to + 1)));
    }

    /** A data line's place in {@link Timeline#LEVELS} at a tick that {@link #edges} gave. */
    int level(long tick, boolean reply) {
        return levels[firstFrom(tick)] >> (reply ? 2 : 0) & 3;
    }

    /** A data line's levels at ticks that {@link #edges} gave. */
    byte[] levels(long[] edges, boolean reply) {
        byte[] found = new byte[edges.length];
        int first = edges.length == 0 ? 0 : firstFrom(edges[0]);
        for (int i = 0; i < found.length; i++) {
            found[i] = (byte) (levels[first + i] >> (reply ? 2 : 0) & 3);
        }
        return found;
    }

    void forgetBefore(long tick) {
        int first = firstFrom(tick);
        size -= first;
        System.arraycopy(ticks, first, ticks, 0, size);
        System.arraycopy(levels, first, levels, 0, size);
    }

    /** Words are laid out in order, so the answer nearly always lies close to the last one. */
    private int firstFrom(long tick) {
        int from = Math.max(0, Math.min(size, lastFound) - NEAR);
        int to = Math.min(size, lastFound + NEAR);
        boolean near = from < to && ticks[from] <= tick && tick <= ticks[to - 1];
        int found = near ? Arrays.binarySearch(ticks, from, to, tick) : Arrays.binarySearch(ticks, 0, size, tick);
        lastFound = found >= 0 ? found : -found - 1;
        return lastFound;
    }
}
