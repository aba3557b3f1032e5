package dev.buslint.bus.signal;

import dev.buslint.model.Verdict;

/**
 * A pulse on an analog line, held to VIH or VIL.
 *
 * @param high whether it is the high level that this pulse should reach, or departs from
 * @param margin volts on the legal side of the limit
 * @param uncertainty how far the true level may lie from {@code volts}, towards the limit
 */
public record LevelPulse(
        int line,
        boolean high,
        Kind kind,
        long start,
        long end,
        double volts,
        double margin,
        double uncertainty,
        Verdict verdict) {
    /** What was seen. */
    public enum Kind {
        /** A pulse between two edges, or one bit of data. */
        SETTLED,

        /** As that, but it was still moving when it ended, or has too few samples to show its level. */
        UNSETTLED,

        /** The line left its level, passed the limit and came back, without an edge. */
        NO_EDGE,

        /** A pulse of any other kind, so short that the spike filter may have hidden it. */
        SPIKE
    }

    boolean isWorseThan(LevelPulse other) {
        return rank() == other.rank() ? margin < other.margin : rank() > other.rank();
    }

    private int rank() {
        return verdict == Verdict.FAIL ? 2 : verdict == Verdict.INCONCLUSIVE ? 1 : 0;
    }
}
