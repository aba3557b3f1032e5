package dev.buslint.check.diagnosis;

import dev.buslint.common.listen.Listener;
import dev.buslint.model.Finding;
import java.util.ArrayList;
import java.util.List;

/** Sorts frames into two kinds, and raises the findings of whichever kind turns out to be the rarer. */
final class RarerKindFindings {
    private static final int MOST_HELD = 256;
    private static final int CLEAR_LEAD = 16;

    private final Listener listener;
    private final long[] counts = new long[2];
    private final List<List<Finding>> held = List.of(new ArrayList<>(), new ArrayList<>());

    RarerKindFindings(Listener listener) {
        this.listener = listener;
    }

    /** Counts a frame of kind 0 or 1, and says whether {@link #hold} wants a finding about it. */
    boolean count(int kind) {
        counts[kind]++;
        return counts[kind] < counts[1 - kind] || held.get(kind).size() < MOST_HELD;
    }

    /** Raises the finding now if its kind is clearly the rarer, and else at the end. */
    void hold(int kind, Finding finding) {
        if (counts[1 - kind] > CLEAR_LEAD * counts[kind] || held.get(kind).size() == MOST_HELD) {
            listener.event(finding);
        } else {
            held.get(kind).add(finding);
        }
    }

    long total(int kind) {
        return counts[kind];
    }

    void finish() {
        for (int kind = 0; kind < 2; kind++) {
            for (Finding finding : counts[kind] < counts[1 - kind] ? held.get(kind) : List.<Finding>of()) {
                listener.event(finding);
            }
        }
    }
}
