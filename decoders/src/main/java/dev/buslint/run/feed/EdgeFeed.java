package dev.buslint.run.feed;

import dev.buslint.bus.signal.RowDecoder;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.Capture;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.EdgesAhead;
import dev.buslint.edge.ReadSummary;
import dev.buslint.edge.SinkFilter;
import dev.buslint.edge.Thresholds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Reads the buses' lines: a bounded prefix for what must be inferred, then the whole. */
public final class EdgeFeed {
    private static final int PREFIX_BATCHES = 64;

    private final Capture capture;
    private final List<Channel> lines;
    private final Map<Channel, Thresholds> thresholds;
    private final List<EdgeBatch> prefix = new ArrayList<>();
    private @Nullable ReadSummary prefixSummary;
    private boolean prefixIsWhole;

    public EdgeFeed(Capture capture, List<Channel> lines, Map<Channel, Thresholds> thresholds) {
        this.capture = capture;
        this.lines = lines;
        this.thresholds = thresholds;
    }

    /** Gives a decoder the start of the capture, and then as much more as it takes for {@code enough} to hold. A pipe gives only its start. */
    public void readStart(RowDecoder decoder, BooleanSupplier enough) throws InputException {
        if (prefixSummary == null) {
            prefixIsWhole = !capture.live();
            prefixSummary = capture.readStart(lines, thresholds, this::keep);
        }
        long reached = Long.MIN_VALUE;
        for (EdgeBatch batch : prefix) {
            decoder.preview(batch);
            decoder.accept(batch.ticks, batch.states, 0, batch.size);
            reached = batch.ticks[batch.size - 1];
        }
        long seen = reached;
        ReadSummary summary = prefixIsWhole || capture.live() || enough.getAsBoolean()
                ? prefixSummary
                : capture.read(lines, thresholds, batch -> {
                    int first = 0;
                    while (first < batch.size && batch.ticks[first] <= seen) {
                        first++;
                    }
                    decoder.accept(batch.ticks, batch.states, first, batch.size);
                    return !enough.getAsBoolean();
                });
        decoder.finish(summary.endTick());
    }

    private boolean keep(EdgeBatch batch) {
        prefix.add(new EdgeBatch().copyRowsOf(batch));
        boolean hasRoom = prefix.size() < PREFIX_BATCHES;
        prefixIsWhole &= hasRoom;
        return hasRoom;
    }

    /**
     * Gives the whole capture to the listener, with the other channels that it wants, and to the sink. A capture that
     * fitted into the prefix is not read again, unless the sink {@code mayStop} it.
     */
    public ReadSummary readAll(EdgeSink sink, Listener listener, boolean mayStop) throws InputException {
        List<Channel> channels = new ArrayList<>(lines);
        if (channels.addAll(listener.otherChannels())) {
            prefixIsWhole = false;
            return read(channels, new ExtraChannels(lines, listener, sink), mayStop);
        }
        return read(
                lines,
                new SinkFilter(sink) {
                    @Override
                    protected void examine(EdgeBatch batch) {
                        listener.edges(batch);
                    }
                },
                mayStop);
    }

    private ReadSummary read(List<Channel> channels, EdgeSink sink, boolean mayStop) throws InputException {
        for (Channel channel : channels) {
            // Copied batches would lack the shapes of their edges.
            if (channel.analog() || mayStop) {
                return capture.read(channels, thresholds, sink);
            }
        }
        if (prefixSummary == null || !prefixIsWhole) {
            prefix.clear();
            // A pipe is taken in on a thread of its own already, and its sink may end the read.
            return capture.live()
                    ? capture.read(channels, thresholds, sink)
                    : EdgesAhead.read(ahead -> capture.read(channels, thresholds, ahead), sink);
        }
        for (EdgeBatch batch : prefix) {
            sink.accept(batch);
        }
        return prefixSummary;
    }
}
