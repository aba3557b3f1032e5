package dev.buslint.check.diagnosis;

import java.util.ArrayList;
import java.util.List;

/** The widths of filter, in ticks, that would drop the runts of a bus. */
public final class RuntWidths {
    /** The widest of each number of binary digits, since one filter serves all that are alike. */
    private final long[] widest = new long[Long.SIZE + 1];

    void add(long ticks) {
        int digits = Long.SIZE - Long.numberOfLeadingZeros(ticks);
        widest[digits] = Math.max(widest[digits], ticks);
    }

    /** The narrowest first. */
    public List<Long> all() {
        List<Long> all = new ArrayList<>();
        for (long ticks : widest) {
            if (ticks > 0) {
                all.add(ticks);
            }
        }
        return all;
    }
}
