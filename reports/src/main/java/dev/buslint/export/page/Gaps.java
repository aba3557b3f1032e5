package dev.buslint.export.page;

import dev.buslint.export.page.Highlights.Stretch;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a page leaves edges out.
 *
 * @param lines a bit for each line that lacks its edges there
 * @param stretches in order, and apart from one another
 */
record Gaps(int lines, List<Stretch> stretches) {
    static final Gaps NONE = new Gaps(0, List.of());
    static final int OUTSIDE = -1;

    /** All that lies between some places, for a capture that has no edges. */
    static Gaps between(List<Stretch> places, long start, long end) {
        List<Stretch> stretches = new ArrayList<>();
        long reached = start;
        for (Stretch place : places) {
            if (place.start() > reached + 1) {
                stretches.add(new Stretch(reached + 1, place.start() - 1));
            }
            reached = Math.max(reached, place.end());
        }
        if (reached < end) {
            stretches.add(new Stretch(reached + 1, end));
        }
        return new Gaps(0, stretches);
    }

    /** The number of the gap that holds all of a span, or {@link #OUTSIDE}. */
    int holding(long start, long end) {
        int low = 0;
        int high = stretches.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (stretches.get(middle).start() > start) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low > 0 && end <= stretches.get(low - 1).end() ? low - 1 : OUTSIDE;
    }
}
