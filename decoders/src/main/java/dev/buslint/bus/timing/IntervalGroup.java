package dev.buslint.bus.timing;

import java.util.List;

/**
 * Intervals of one sort and the checks that they go to.
 *
 * <p>Nearly all intervals pass every limit and are no new extreme. Those are only counted, once for all the checks.
 */
final class IntervalGroup {
    private final LimitCheck[] checks;
    private final int kind;
    private final boolean mayFail;
    private final LengthHistogram histogram = new LengthHistogram();
    private long shortest = Long.MAX_VALUE;
    private long longest = Long.MIN_VALUE;

    // The lengths that need only be counted. A check's worst only gets worse, so a stale range is still safe.
    private long shortestSkipped = Long.MAX_VALUE;
    private long longestSkipped = Long.MIN_VALUE;

    IntervalGroup(List<LimitCheck> checks, int kind, boolean mayFail) {
        this.checks = checks.toArray(new LimitCheck[0]);
        this.kind = kind;
        this.mayFail = mayFail;
        for (LimitCheck check : checks) {
            check.count(histogram);
        }
    }

    void add(long from, long to, long blur) {
        long length = to - from;
        histogram.add(length);
        if (!onlyCounts(length - blur, length + blur)) {
            passOn(from, to, blur);
        }
    }

    boolean onlyCounts(long least, long most) {
        return least >= shortestSkipped && most <= longestSkipped;
    }

    private void passOn(long from, long to, long blur) {
        shortest = Math.min(shortest, to - from);
        longest = Math.max(longest, to - from);
        shortestSkipped = shortest;
        longestSkipped = longest;
        for (LimitCheck check : checks) {
            check.add(from, to, blur, kind, mayFail);
            shortestSkipped = Math.max(shortestSkipped, check.shortestSkipped());
            longestSkipped = Math.min(longestSkipped, check.longestSkipped());
        }
    }

    LengthHistogram histogram() {
        return histogram;
    }

    long shortest() {
        return shortest;
    }

    long longest() {
        return longest;
    }
}
