package dev.buslint.check.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Pairs two captures' steps, and counts those that were changed, added or removed. */
final class TrafficComparer {
    private static final int MOST_TALLIES = 10;

    private final Vocabulary vocabulary;
    private final List<TrafficDiff.Change> listed = new ArrayList<>();
    // By target.
    private final int[] changed;
    private final int[] added;
    private final int[] removed;

    TrafficComparer(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        changed = new int[vocabulary.targets().size()];
        added = new int[changed.length];
        removed = new int[changed.length];
    }

    /** Buses run side by side, so the order of steps on different ones is chance and each is compared alone. */
    TrafficDiff compare(Map<String, Steps> before, Map<String, Steps> after) {
        Set<String> buses = new LinkedHashSet<>(before.keySet());
        buses.addAll(after.keySet());
        int oldSteps = 0;
        int newSteps = 0;
        for (String bus : buses) {
            Steps old = before.getOrDefault(bus, new Steps());
            Steps recent = after.getOrDefault(bus, new Steps());
            collect(old, recent, partners(old, recent));
            oldSteps += old.size();
            newSteps += recent.size();
        }
        TrafficDiff.Counts total = new TrafficDiff.Counts(
                Arrays.stream(changed).sum(),
                Arrays.stream(added).sum(),
                Arrays.stream(removed).sum());
        return new TrafficDiff(oldSteps, newSteps, total, List.copyOf(listed), busiest());
    }

    /**
     * Where a refresh loop keeps its shape and writes other values, some are equal by chance, and pairing those would
     * tear the loop apart. So pairing by target alone is tried too, and the way with fewer changes wins.
     */
    private static int[] partners(Steps old, Steps recent) {
        int[] equalFirst = equalFirst(old, recent);
        int[] byTarget = unpaired(old);
        new Aligner(old::target, recent::target, byTarget).align(0, old.size(), 0, recent.size());
        return changes(old, recent, byTarget) < changes(old, recent, equalFirst) ? byTarget : equalFirst;
    }

    private static int changes(Steps old, Steps recent, int[] partners) {
        int changes = old.size() + recent.size();
        for (int i = 0; i < partners.length; i++) {
            if (partners[i] != Aligner.NONE) {
                changes -= old.key(i) == recent.key(partners[i]) ? 2 : 1;
            }
        }
        return changes;
    }

    private static int[] unpaired(Steps old) {
        int[] partners = new int[old.size()];
        Arrays.fill(partners, Aligner.NONE);
        return partners;
    }

    /** Pairs equal steps, then among the rest those with the same target. */
    private static int[] equalFirst(Steps old, Steps recent) {
        int[] partners = unpaired(old);
        new Aligner(old::key, recent::key, partners).align(0, old.size(), 0, recent.size());
        Aligner byTarget = new Aligner(old::target, recent::target, partners);
        int oldFrom = 0;
        int newFrom = 0;
        for (int i = 0; i <= old.size(); i++) {
            int partner = i == old.size() ? recent.size() : partners[i];
            if (partner != Aligner.NONE) {
                byTarget.align(oldFrom, i, newFrom, partner);
                oldFrom = i + 1;
                newFrom = partner + 1;
            }
        }
        return partners;
    }

    private void collect(Steps old, Steps recent, int[] partners) {
        int next = 0;
        for (int i = 0; i <= old.size(); i++) {
            int partner = i == old.size() ? recent.size() : partners[i];
            for (; next < partner; next++) {
                note(added, old, Aligner.NONE, recent, next);
            }
            if (partner == Aligner.NONE) {
                note(removed, old, i, recent, Aligner.NONE);
            } else if (i < old.size()) {
                if (old.key(i) != recent.key(partner)) {
                    note(changed, old, i, recent, partner);
                }
                next++;
            }
        }
    }

    private void note(int[] counts, Steps old, int oldIndex, Steps recent, int newIndex) {
        int target = oldIndex == Aligner.NONE ? recent.target(newIndex) : old.target(oldIndex);
        counts[target]++;
        if (listed.size() < TrafficDiff.MOST_LISTED) {
            listed.add(new TrafficDiff.Change(
                    vocabulary.targets().text(target),
                    oldIndex == Aligner.NONE ? null : old.step(oldIndex, vocabulary.contents()),
                    newIndex == Aligner.NONE ? null : recent.step(newIndex, vocabulary.contents())));
        }
    }

    private List<TrafficDiff.Tally> busiest() {
        List<TrafficDiff.Tally> busiest = new ArrayList<>();
        for (int target = 0; target < changed.length; target++) {
            TrafficDiff.Counts counts = new TrafficDiff.Counts(changed[target], added[target], removed[target]);
            int place = busiest.size();
            while (place > 0 && busiest.get(place - 1).counts().sum() < counts.sum()) {
                place--;
            }
            if (counts.sum() > 0 && place < MOST_TALLIES) {
                busiest.add(place, new TrafficDiff.Tally(vocabulary.targets().text(target), counts));
                busiest.subList(Math.min(MOST_TALLIES, busiest.size()), busiest.size())
                        .clear();
            }
        }
        return busiest;
    }
}
