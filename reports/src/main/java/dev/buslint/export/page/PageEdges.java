package dev.buslint.export.page;

import dev.buslint.edge.EdgeBatch;
import dev.buslint.export.page.Highlights.Stretch;
import dev.buslint.export.timeline.Timeline;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Holds the edges back until their number is known, and then writes all of them or those around the highlights. */
final class PageEdges implements Closeable {
    /** How many edges are kept on each side of a highlight: the fewer, the more highlights there are. */
    private static final int WIDEST_MARGIN = 256;

    private static final int NARROWEST_MARGIN = 8;

    /** Up to so many edges of another channel are each a highlight, as those of an interrupt line should be. */
    private static final int RARE_EDGES = 256;

    private final Timeline timeline;
    private final long mostEdges;
    private final NumberSpool rows = new NumberSpool();
    private final long[] counts;
    private final int busLines;
    private final List<List<Stretch>> firstEdges = new ArrayList<>();
    private long lastTick;
    private long lastState;

    PageEdges(Timeline timeline, long mostEdges) {
        this.timeline = timeline;
        this.mostEdges = mostEdges;
        counts = new long[timeline.lines().size()];
        busLines = timeline.busLines();
        lastTick = timeline.start();
        for (int line = 0; line < counts.length; line++) {
            firstEdges.add(new ArrayList<>());
        }
    }

    void add(long tick, long state, int changed) throws IOException {
        rows.add(tick - lastTick);
        rows.add(state ^ lastState);
        lastTick = tick;
        lastState = state;
        for (int rest = tick == timeline.start() ? 0 : changed; rest != 0; rest &= rest - 1) {
            int line = Integer.numberOfTrailingZeros(rest);
            if (++counts[line] <= RARE_EDGES && !isOnBus(line)) {
                firstEdges.get(line).add(new Stretch(tick, tick));
            }
        }
    }

    /** The edges of the other channels that seldom move. */
    List<Stretch> rareEdges() {
        List<Stretch> edges = new ArrayList<>();
        for (int line = 0; line < counts.length; line++) {
            edges.addAll(counts[line] <= RARE_EDGES ? firstEdges.get(line) : List.of());
        }
        return edges;
    }

    private boolean isOnBus(int line) {
        return (busLines >>> line & 1) != 0;
    }

    boolean busesFit() {
        return busEdges() <= mostEdges;
    }

    private long busEdges() {
        long sum = 0;
        for (int line = 0; line < counts.length; line++) {
            sum += isOnBus(line) ? counts[line] : 0;
        }
        return sum;
    }

    /** Writes the buses whole or thinned. Another channel is only thinned if it is busy, and never at their cost. */
    Gaps write(Records records, List<Stretch> places, boolean wholeBuses) throws IOException {
        int thinned = wholeBuses ? 0 : busLines;
        long room = wholeBuses ? mostEdges - busEdges() : 0;
        for (int line = 0; line < counts.length; line++) {
            if (isOnBus(line)) {
                continue;
            }
            if (counts[line] <= Math.max(room, mostEdges / EdgeBatch.MAX_CHANNELS)) {
                room -= counts[line];
            } else {
                thinned |= 1 << line;
            }
        }
        Thinner thinner = new Thinner(records, thinned, places);
        rows.rewind();
        long tick = timeline.start() + rows.next();
        long state = rows.next();
        write(records, tick, state, (int) ((1L << counts.length) - 1));
        thinner.written = state;
        while (rows.hasNext()) {
            tick += rows.next();
            long difference = rows.next();
            state ^= difference;
            write(records, tick, state, linesOf(difference) & ~thinned);
            if ((linesOf(difference) & thinned) != 0) {
                thinner.add(tick, state);
            }
        }
        thinner.keepWaiting();
        return new Gaps(thinned, thinner.gaps);
    }

    private static int linesOf(long difference) {
        return (int) (difference | difference >>> EdgeBatch.MAX_CHANNELS);
    }

    private void write(Records records, long tick, long state, int lines) throws IOException {
        for (int rest = lines; rest != 0; rest &= rest - 1) {
            int line = Integer.numberOfTrailingZeros(rest);
            records.level(tick - timeline.start(), line, Timeline.level(state, line));
        }
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }

    /** Keeps the rows in and around the highlights. Each brings an equal allowance, and passes on what it leaves. */
    private final class Thinner {
        private final List<Stretch> gaps = new ArrayList<>();
        private final Records records;
        private final int lines;
        private final List<Stretch> places;
        private final long allowance;
        private final int margin;
        private int nextPlace;
        private long keptUntil = Long.MIN_VALUE;
        private long credit;
        private int marginLeft;
        private long written;

        // A ring of the latest rows that were not kept, which may yet be the margin before a highlight.
        private final long[] ticks;
        private final long[] states;
        private long waiting;
        private int slot;
        private long gapStart;

        Thinner(Records records, int lines, List<Stretch> places) {
            this.records = records;
            this.lines = lines;
            this.places = places;
            allowance = mostEdges / 4 / Math.max(1, places.size());
            margin = (int) Math.max(NARROWEST_MARGIN, Math.min(WIDEST_MARGIN, allowance / 2));
            marginLeft = margin;
            ticks = new long[margin + 1];
            states = new long[margin + 1];
        }

        void add(long tick, long state) throws IOException {
            for (; nextPlace < places.size() && places.get(nextPlace).start() <= tick; nextPlace++) {
                keepWaiting();
                keptUntil = Math.max(keptUntil, places.get(nextPlace).end());
                credit += allowance;
                marginLeft = margin;
            }
            if (tick <= keptUntil && credit > 0 && waiting == 0) {
                credit--;
                keep(tick, state);
            } else if (marginLeft > 0) {
                marginLeft--;
                keep(tick, state);
            } else {
                gapStart = waiting == 0 ? tick : gapStart;
                slot = waiting++ == 0 || slot + 1 == ticks.length ? 0 : slot + 1;
                ticks[slot] = tick;
                states[slot] = state;
            }
        }

        /** If rows were dropped, the ring's oldest ends the gap and gives the levels after it. */
        void keepWaiting() throws IOException {
            long oldest = Math.max(0, waiting - ticks.length);
            if (oldest > 0) {
                gaps.add(new Stretch(gapStart, ticks[(int) (oldest % ticks.length)]));
            }
            for (long row = oldest; row < waiting; row++) {
                keep(ticks[(int) (row % ticks.length)], states[(int) (row % ticks.length)]);
            }
            waiting = 0;
        }

        private void keep(long tick, long state) throws IOException {
            write(records, tick, state, linesOf(state ^ written) & lines);
            written = state;
        }
    }
}
