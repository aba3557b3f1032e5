package dev.buslint.bus.signal;

import dev.buslint.edge.EdgeBatch;

/** Finds the width of a clock's shortest regular pulses. Only several in a row count, which leaves out spikes and ringing. */
final class ClockPulseWidth {
    static final long UNKNOWN = Long.MAX_VALUE;

    /** Pulses are judged in groups of this many periods. */
    private static final int IN_A_ROW = 4;

    private static final int GROUP = 2 * IN_A_ROW;

    private final int clockPlace;

    /** The edge that ended the last whole group, and those since. The first row stands for one. */
    private final long[] edges = new long[GROUP + EdgeBatch.CAPACITY];

    private int count;
    private long level = -1;
    private long shortest = UNKNOWN;

    ClockPulseWidth(BusLines lines) {
        clockPlace = lines.clock();
    }

    void add(EdgeBatch batch) {
        listEdges(batch.ticks, batch.states, batch.size);
        int first = 0;
        for (; first + GROUP < count; first += GROUP) {
            shortest = Math.min(shortest, Math.min(longestPulse(first), longestPulse(first + 1)));
        }
        count -= first;
        System.arraycopy(edges, first, edges, 0, count);
    }

    /** It has no branch for an edge, since the processor cannot predict one. */
    private void listEdges(long[] ticks, long[] states, int size) {
        int listed = count;
        long before = level < 0 ? ~states[0] : level << clockPlace;
        for (int row = 0; row < size; row++) {
            edges[listed] = ticks[row];
            listed += (int) ((states[row] ^ before) >>> clockPlace) & 1;
            before = states[row];
        }
        count = listed;
        level = before >>> clockPlace & 1;
    }

    /** The longest of a group's pulses of one level, or any that is too long to matter. */
    private long longestPulse(int first) {
        long longest = 0;
        for (int at = first; at < first + GROUP && longest < shortest; at += 2) {
            longest = Math.max(longest, edges[at + 1] - edges[at]);
        }
        return longest;
    }

    long shortest() {
        return shortest;
    }
}
