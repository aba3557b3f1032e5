package dev.buslint.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** The times from the start of one row to that of the next, gathered into groups of like ones. */
final class RowGaps {
    /** Gaps this much apart are of different kinds. */
    private static final double APART = 1.12;

    private static final double BIN = Math.log(1.04);

    private final TreeMap<Integer, long[]> bins = new TreeMap<>();
    private long[] lastBin = {1, 0};

    /** Gaps of one kind, from the shortest to the longest. */
    record Group(long shortest, long longest) {}

    void add(long gap) {
        if (gap >= lastBin[0] && gap <= lastBin[1]) {
            return;
        }
        lastBin = bins.computeIfAbsent(
                gap <= 0 ? -1 : (int) (Math.log((double) gap) / BIN), bin -> new long[] {gap, gap});
        lastBin[0] = Math.min(lastBin[0], gap);
        lastBin[1] = Math.max(lastBin[1], gap);
    }

    boolean isEmpty() {
        return bins.isEmpty();
    }

    /** The largest long if there is none. */
    long shortest() {
        return isEmpty() ? Long.MAX_VALUE : bins.firstEntry().getValue()[0];
    }

    long longest() {
        return isEmpty() ? 0 : bins.lastEntry().getValue()[1];
    }

    /** Shortest first. Gaps that differ by no more than the {@code step} of the table's times are alike. */
    List<Group> groups(long step) {
        List<Group> groups = new ArrayList<>();
        for (long[] bin : bins.values()) {
            Group last = groups.isEmpty() ? null : groups.get(groups.size() - 1);
            if (last != null && bin[0] <= Math.max(APART * (double) last.longest(), (double) (last.longest() + step))) {
                groups.set(groups.size() - 1, new Group(last.shortest(), bin[1]));
            } else {
                groups.add(new Group(bin[0], bin[1]));
            }
        }
        return groups;
    }
}
