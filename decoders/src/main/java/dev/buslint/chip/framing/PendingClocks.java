package dev.buslint.chip.framing;

/** Follows the clocks since a shift register last latched, to tell a latch that never comes from one yet to come. */
final class PendingClocks {
    private long first;
    private long last;
    private long count;
    private long shortestPeriod;
    private long longestPause;

    void clock(long tick) {
        if (count++ == 0) {
            first = tick;
            shortestPeriod = Long.MAX_VALUE;
            longestPause = 0;
        } else {
            shortestPeriod = Math.min(shortestPeriod, tick - last);
            longestPause = Math.max(longestPause, tick - last);
        }
        last = tick;
    }

    void latched() {
        count = 0;
    }

    long count() {
        return count;
    }

    long first() {
        return first;
    }

    /** The longest that the clock has rested, in its own periods. */
    long longestRest(long now) {
        return count < 2 ? 0 : Math.max(longestPause, now - last) / shortestPeriod;
    }
}
