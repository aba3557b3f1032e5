package dev.buslint.bus.signal;

import dev.buslint.capture.Channel;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.Slopes;
import dev.buslint.edge.Slopes.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Remembers the shapes of recent analog edges, so that a decoder can ask for them by line and tick. */
public final class EdgeShapes {
    /** A decoder is at most one batch behind, and asks only about a line's last few edges. */
    private static final int KEPT = 2 * EdgeBatch.CAPACITY;

    private final @Nullable Ring[] rings;
    private boolean started;
    private long state;

    private static final class Ring {
        private final long[] ticks = new long[KEPT];
        private final Shape[] shapes = new Shape[KEPT];
        private long count;
    }

    public EdgeShapes(List<Channel> lines) {
        rings = new Ring[lines.size()];
        for (int line = 0; line < rings.length; line++) {
            rings[line] = lines.get(line).analog() ? new Ring() : null;
        }
    }

    public boolean isAnalog(int line) {
        return line != BusLines.ABSENT && rings[line] != null;
    }

    public void add(EdgeBatch batch) {
        Slopes slopes = batch.slopes;
        for (int row = 0; slopes != null && row < batch.size; row++) {
            int changed = started ? (int) (batch.states[row] ^ state) : 0;
            started = true;
            state = batch.states[row];
            for (; changed != 0; changed &= changed - 1) {
                int line = Integer.numberOfTrailingZeros(changed);
                Ring ring = rings[line];
                if (ring != null) {
                    int slot = (int) (ring.count++ % KEPT);
                    ring.ticks[slot] = batch.ticks[row];
                    ring.shapes[slot] = slopes.at(row, line);
                }
            }
        }
    }

    /** The shape of a line's edge at a tick. A digital edge takes no time. */
    public Shape at(int line, long tick) {
        Ring ring = rings[line];
        if (ring == null) {
            return Shape.SHARP;
        }
        long low = Math.max(0, ring.count - KEPT);
        long high = ring.count - 1;
        while (low <= high) {
            long middle = (low + high) >>> 1;
            int slot = (int) (middle % KEPT);
            if (ring.ticks[slot] == tick) {
                return ring.shapes[slot];
            } else if (ring.ticks[slot] < tick) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return Shape.UNSEEN;
    }
}
