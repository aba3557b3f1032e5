package dev.buslint.bus.signal;

import dev.buslint.edge.EdgeBatch;

/** Finds the width of a clock's shortest regular pulses. Only several in a row count, which leaves out spikes and ringing. */
final class ClockPulseWidth {
    static final long UNKNOWN = Long.MAX_VALUE;

    /** Pulses are judged in groups of this many periods. */
    private static final int IN_A_ROW = 4;

    private final int clock;
    private long shortest = UNKNOWN;
    private long lastEdge;
    private int level = -1;
    private int edges = -1;
    private long longestHigh;
    private long longestLow;

    ClockPulseWidth(BusLines lines) {
        clock = BusLines.mask(lines.clock());
    }

    void add(EdgeBatch batch) {
        for (int row = 0; row < batch.size; row++) {
            int now = (int) batch.states[row] & clock;
            if (now != level) {
                level = now;
                take(batch.ticks[row] - lastEdge, now == 0);
                lastEdge = batch.ticks[row];
            }
        }
    }

    private void take(long width, boolean high) {
        if (++edges == 0) {
            return;
        }
        if (high) {
            longestHigh = Math.max(longestHigh, width);
        } else {
            longestLow = Math.max(longestLow, width);
        }
        if (edges == 2 * IN_A_ROW) {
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
