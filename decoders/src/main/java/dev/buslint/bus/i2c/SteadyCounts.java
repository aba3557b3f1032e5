package dev.buslint.bus.i2c;

import dev.buslint.bus.timing.IntervalSink;
import dev.buslint.bus.timing.LengthHistogram;
import dev.buslint.bus.timing.LimitSet;
import dev.buslint.model.Parameter;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Counts the intervals of a run of bits at once, if all pass every limit and none is a new extreme, as is usual. */
final class SteadyCounts {
    /** The low period and the hold time of each change of SDA in this message. Maximum limits wait to see which were stretched. */
    private long[] changes = new long[1 << 7];

    private int used;
    private @Nullable LengthHistogram holdsForMaximum;
    private @Nullable LengthHistogram validTimes;

    /** Says whether it has counted the clock's intervals. */
    static boolean countClocks(SteadyBits run, LimitSet checks) {
        long[] edges = run.edges();
        long shortest = Long.MAX_VALUE;
        long longest = 0;
        for (int at = 0; at < 2 * run.count(); at += 2) {
            shortest = Math.min(shortest, edges[at + 2] - edges[at]);
            longest = Math.max(longest, edges[at + 2] - edges[at]);
        }
        LengthHistogram highs =
                checks.counter(Parameter.HIGH, IntervalSink.PLAIN, run.shortestHigh(), run.longestHigh());
        LengthHistogram lows = checks.counter(Parameter.LOW, IntervalSink.PLAIN, run.shortestLow(), run.longestLow());
        LengthHistogram periods = checks.counter(Parameter.F_SCL, IntervalSink.PLAIN, shortest, longest);
        if (highs == null || lows == null || periods == null) {
            return false;
        }
        for (int at = 0; at < 2 * run.count(); at += 2) {
            highs.add(edges[at + 1] - edges[at]);
            lows.add(edges[at + 2] - edges[at + 1]);
            periods.add(edges[at + 2] - edges[at]);
        }
        return true;
    }

    /** Says whether it has counted the intervals around the changes of SDA. The mask has the first bit lowest. */
    boolean countChanges(SteadyBits run, int betweenMasterBits, LimitSet checks) {
        if (used + 2 * run.count() > changes.length) {
            changes = Arrays.copyOf(changes, 2 * changes.length);
        }
        long leastHold = Long.MAX_VALUE;
        long mostHold = 0;
        long leastSetup = Long.MAX_VALUE;
        long mostSetup = 0;
        int end = used;
        for (int left = run.changed(); left != 0; left &= left - 1) {
            int bit = Integer.numberOfTrailingZeros(left);
            long low = run.rise(bit) - run.fall(bit);
            long hold = run.change(bit) - run.fall(bit);
            changes[end++] = low;
            changes[end++] = hold;
            leastHold = Math.min(leastHold, hold);
            mostHold = Math.max(mostHold, hold);
            leastSetup = Math.min(leastSetup, low - hold);
            mostSetup = Math.max(mostSetup, low - hold);
        }
        LengthHistogram setups = checks.counter(Parameter.DATA_SETUP, IntervalSink.PLAIN, leastSetup, mostSetup);
        LengthHistogram holds = checks.counter(Parameter.DATA_HOLD, IntervalSink.FOR_MINIMUM, leastHold, mostHold);
        LengthHistogram forMaximum = checks.counter(Parameter.DATA_HOLD, IntervalSink.FOR_MAXIMUM, leastHold, mostHold);
        LengthHistogram valid = checks.counter(Parameter.DATA_VALID, IntervalSink.PLAIN, leastHold, mostHold);
        if (setups == null || holds == null || forMaximum == null || valid == null) {
            return false;
        }
        for (int at = used; at < end; at += 2) {
            setups.add(changes[at] - changes[at + 1]);
            holds.add(changes[at + 1]);
        }
        used = end;
        holdsForMaximum = forMaximum;
        validTimes = valid;
        // The master's holds have extremes of their own.
        for (int left = run.changed() & betweenMasterBits; left != 0; left &= left - 1) {
            int bit = Integer.numberOfTrailingZeros(left);
            checks.add(Parameter.MASTER_HOLD, run.fall(bit), run.change(bit), 0, IntervalSink.PLAIN);
        }
        return true;
    }

    /** How many intervals wait for {@link #countUnstretched}. */
    int waiting() {
        return used;
    }

    /** Counts for the maximum limits those changes whose low period was no longer than this, and forgets all. */
    void countUnstretched(long longestLow) {
        for (int at = 0; at < used; at += 2) {
            if (changes[at] <= longestLow) {
                Objects.requireNonNull(holdsForMaximum).add(changes[at + 1]);
                Objects.requireNonNull(validTimes).add(changes[at + 1]);
            }
        }
        used = 0;
    }
}
