package dev.buslint.bus.detect.signals;

import dev.buslint.capture.Channel;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.EdgeSink;
import java.util.BitSet;
import java.util.List;

/** One pass over the start of at most 32 channels. */
final class FirstEdges implements EdgeSink {
    private final Line[] lines;
    private final BitSet awaited;
    private final int enoughEdges;
    private final int maxRows;
    private int rows;
    private long state;
    private long lastTick;
    private boolean stopped;

    /** The pass ends early once each channel whose index is in {@code awaited} has {@code enoughEdges}. */
    FirstEdges(List<Channel> channels, BitSet awaited, int enoughEdges, int maxRows) {
        lines = new Line[channels.size()];
        for (int bit = 0; bit < lines.length; bit++) {
            lines[bit] = new Line(channels.get(bit));
        }
        this.awaited = awaited;
        this.enoughEdges = enoughEdges;
        this.maxRows = maxRows;
    }

    List<Line> finish(long endOfCapture) {
        for (Line line : lines) {
            line.finish(stopped ? lastTick : endOfCapture);
        }
        return List.of(lines);
    }

    @Override
    public boolean accept(EdgeBatch batch) {
        for (int row = 0; row < batch.size; row++) {
            long next = batch.states[row];
            long flipped = rows++ == 0 ? (1L << lines.length) - 1 : state ^ next;
            state = next;
            lastTick = batch.ticks[row];
            for (int changed = (int) (flipped | flipped >>> Integer.SIZE); changed != 0; changed &= changed - 1) {
                int bit = Integer.numberOfTrailingZeros(changed);
                lines[bit].set(lastTick, (next >>> bit & 1) != 0, (next >>> (Integer.SIZE + bit) & 1) == 0);
            }
        }
        boolean waiting = false;
        for (Line line : lines) {
            waiting |= awaited.get(line.channel.index()) && line.count() < enoughEdges;
        }
        // A batch that is not full is most likely the last, and the time after its last edge is evidence too.
        stopped = rows >= maxRows || (!waiting && rows >= EdgeBatch.CAPACITY);
        return !stopped;
    }
}
