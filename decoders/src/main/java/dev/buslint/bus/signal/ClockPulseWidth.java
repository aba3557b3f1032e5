package dev.buslint.bus.signal;

import dev.buslint.edge.EdgeBatch;

/** Finds the width of a clock's shortest regular pulses. Only several in a row count, which leaves out spikes and ringing. */
final class ClockPulseWidth {
    static final long UNKNOWN = Long.MAX_VALUE;

    /** Pulses are judged in groups of this many periods. */
    private static final int IN_A_ROW = 4;

    private final int clock;
    private final long[] ticks = new long[EdgeBatch.CAPACITY];
    private long shortest = UNKNOWN;
    private long lastEdge;
    private int level = -1;
    private int edges;
    private long longestHigh;
    private long longestLow;

    ClockPulseWidth(BusLines lines) {
        clock = BusLines.mask(lines.clock());
    }

    void add(EdgeBatch batch) {
        int place = Integer.numberOfTrailingZeros(clock);
        if (level < 0) {
            level = (int) (batch.states[0] >>> place) & 1;
            lastEdge = batch.ticks[0];
        }
        // Which rows have an edge of the clock cannot be predicted, so they are picked out with no branch.
        int count = 0;
        int before = level;
        for (int row = 0; row < batch.size; row++) {
            int now = (int) (batch.states[row] >>> place) & 1;
            ticks[count] = batch.ticks[row];
            count += now ^ before;
            before = now;
        }
        for (int i = 0; i < count; i++) {
            take(ticks[i] - lastEdge, level == 1);
            lastEdge = ticks[i];
            level ^= 1;
        }
    }

    private void take(long width, boolean high) {
        if (high) {
            longestHigh = Math.max(longestHigh, width);
        } else {
            longestLow = Math.max(longestLow, width);
        }
        if (++edges == 2 * IN_A_ROW) {
            shortest = Math.min(shortest, Math.min(longestHigh, longestLow));
            edges = 0;
            longestHigh = 0;
            longestLow = 0;
        }
    }

    long shortest() {
        return shortest;
    }
}
