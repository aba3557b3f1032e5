package dev.buslint.check.diff;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Pairs equal items of two sequences, in order, in time that grows with their length and not with its square.
 *
 * <p>It is Myers's greedy search ("An O(ND) Difference Algorithm and Its Variations", 1986), which finds the most pairs
 * when at most {@link #MOST_EDITS} items stay unpaired. Beyond that it keeps the first half of its best path and starts
 * again, and it jumps a long unlike stretch by looking for the next run that both sequences share. JGit and java-diff-utils
 * search without such a bound, and are too slow on long traffic; docs/development.md has the measurement.
 */
final class Aligner {
    static final int NONE = -1;

    private static final int MOST_EDITS = 256;
    /** So many equal items in a row show that the sequences are in step again. */
    private static final int RUN = 8;

    private final IntToLongFunction old;
    private final IntToLongFunction recent;
    private final int[] partners;

    /** After d edits, of which r skip an old item, the furthest that a path gets in the old sequence is [d][r]. */
    private final int[][] furthest = new int[MOST_EDITS + 1][];

    private int oldAt;
    private int newAt;

    /** For each old item that gets paired, {@code partners} takes the index of the new one. */
    Aligner(IntToLongFunction old, IntToLongFunction recent, int[] partners) {
        this.old = old;
        this.recent = recent;
        this.partners = partners;
    }

    /** One step of a hash whose every bit depends on all that went in. */
    static long mix(long hash, long item) {
        long mixed = (hash + item + 1) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }

    void align(int oldFrom, int oldTo, int newFrom, int newTo) {
        oldAt = oldFrom;
        newAt = newFrom;
        while (oldAt < oldTo && newAt < newTo) {
            if (advance(oldTo, newTo, false)) {
                continue;
            }
            Place run = nextSharedRun(oldTo, newTo);
            while (oldAt < run.oldIndex() && newAt < run.newIndex()) {
                advance(run.oldIndex(), run.newIndex(), true);
            }
            oldAt = run.oldIndex();
            newAt = run.newIndex();
            while (oldAt < oldTo && newAt < newTo && old.applyAsLong(oldAt) == recent.applyAsLong(newAt)) {
                partners[oldAt++] = newAt++;
            }
        }
    }

    private record Place(int oldIndex, int newIndex) {}

    /** Searches once and moves on. Unless {@code forced}, it declines a path that pairs too little to be trusted. */
    private boolean advance(int oldTo, int newTo, boolean forced) {
        int bestEdits = 0;
        int bestSkips = 0;
        long bestProgress = -1;
        for (int edits = 0; edits <= MOST_EDITS; edits++) {
            if (furthest[edits] == null) {
                furthest[edits] = new int[edits + 1];
            }
            for (int skips = 0; skips <= edits; skips++) {
                int x = entry(edits, skips, oldTo, newTo);
                int y = newIndex(x, edits, skips);
                while (x != NONE && x < oldTo && y < newTo && old.applyAsLong(x) == recent.applyAsLong(y)) {
                    x++;
                    y++;
                }
                furthest[edits][skips] = x;
                if (x == oldTo && y == newTo) {
                    follow(pathTo(edits, skips, oldTo, newTo), edits);
                    return true;
                }
                long progress = x == NONE ? -1 : (long) x + y;
                // Of paths that get equally far, the one that skips as much of each sequence has lost least.
                if (progress > bestProgress || (progress == bestProgress && edits == bestEdits && 2 * skips <= edits)) {
                    bestProgress = progress;
                    bestEdits = edits;
                    bestSkips = skips;
                }
            }
        }
        Stretch[] path = pathTo(bestEdits, bestSkips, oldTo, newTo);
        int kept = forced ? bestEdits / 2 : trusted(path);
        follow(path, kept);
        return kept > 0;
    }

    /** The equal items that follow one edit of a path. */
    private record Stretch(int oldStart, int newStart, int length) {}

    /** How many edits of an unfinished path to keep. A few scattered pairs are chance, and would lead astray. */
    private static int trusted(Stretch[] path) {
        int half = path.length / 2;
        int latePairs = 0;
        int lastRun = 0;
        for (int edits = 1; edits < path.length; edits++) {
            latePairs += edits > half ? path[edits].length() : 0;
            lastRun = path[edits].length() >= RUN ? edits : lastRun;
        }
        return latePairs >= half ? half : lastRun;
    }

    private int newIndex(int x, int edits, int skips) {
        return newAt + (x - oldAt - skips) + (edits - skips);
    }

    /** Where in the old sequence the best path stands just after its last edit; NONE if there is no such path. */
    private int entry(int edits, int skips, int oldTo, int newTo) {
        return edits == 0 ? oldAt : Math.max(afterOldSkip(edits, skips, oldTo), afterNewSkip(edits, skips, newTo));
    }

    private int afterOldSkip(int edits, int skips, int oldTo) {
        int x = skips == 0 ? NONE : furthest[edits - 1][skips - 1];
        return x == NONE || x == oldTo ? NONE : x + 1;
    }

    private int afterNewSkip(int edits, int skips, int newTo) {
        int x = skips == edits ? NONE : furthest[edits - 1][skips];
        return x == NONE || newIndex(x, edits - 1, skips) == newTo ? NONE : x;
    }

    private Stretch[] pathTo(int allEdits, int allSkips, int oldTo, int newTo) {
        Stretch[] path = new Stretch[allEdits + 1];
        int skips = allSkips;
        for (int edits = allEdits; edits >= 0; edits--) {
            int start = entry(edits, skips, oldTo, newTo);
            path[edits] = new Stretch(start, newIndex(start, edits, skips), furthest[edits][skips] - start);
            if (edits > 0 && start == afterOldSkip(edits, skips, oldTo)) {
                skips--;
            }
        }
        return path;
    }

    /** Records a path's pairs up to edit {@code kept}, and moves to where they end. */
    private void follow(Stretch[] path, int kept) {
        for (int edits = 0; edits <= kept; edits++) {
            oldAt = path[edits].oldStart();
            newAt = path[edits].newStart();
            for (int i = 0; i < path[edits].length(); i++) {
                partners[oldAt++] = newAt++;
            }
        }
    }

    /** The nearest place where both have the same run, or else their ends. It looks no further than it must. */
    private Place nextSharedRun(int oldTo, int newTo) {
        for (int reach = 2 * MOST_EDITS; ; reach *= 4) {
            int oldRuns = Math.max(0, Math.min(reach, oldTo - oldAt - RUN + 1));
            int newRuns = Math.max(0, Math.min(reach, newTo - newAt - RUN + 1));
            int[] firsts = new int[Integer.highestOneBit(oldRuns + 1) * 4];
            Arrays.fill(firsts, NONE);
            for (int x = oldAt + oldRuns - 1; x >= oldAt; x--) {
                firsts[cellOf(firsts, old, x)] = x;
            }
            Place nearest = new Place(oldTo, newTo);
            for (int y = newAt; y < newAt + newRuns; y++) {
                int x = firsts[cellOf(firsts, recent, y)];
                if (x != NONE && x + y < nearest.oldIndex() + nearest.newIndex()) {
                    nearest = new Place(x, y);
                }
            }
            if (nearest.oldIndex() < oldTo || (oldRuns < reach && newRuns < reach)) {
                return nearest;
            }
        }
    }

    /** The cell of a table of old runs that holds this run, or else the free one where it belongs. */
    private int cellOf(int[] table, IntToLongFunction sequence, int start) {
        long hash = 0;
        for (int i = 0; i < RUN; i++) {
            hash = mix(hash, sequence.applyAsLong(start + i));
        }
        int cell = (int) hash & (table.length - 1);
        while (table[cell] != NONE && !isRun(table[cell], sequence, start)) {
            cell = (cell + 1) & (table.length - 1);
        }
        return cell;
    }

    private boolean isRun(int oldStart, IntToLongFunction sequence, int start) {
        for (int i = 0; i < RUN; i++) {
            if (old.applyAsLong(oldStart + i) != sequence.applyAsLong(start + i)) {
                return false;
            }
        }
        return true;
    }
}
