package dev.buslint.run.feed;

import dev.buslint.capture.Channel;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.ReadSummary;
import dev.buslint.edge.Slopes;
import dev.buslint.edge.VoltageSink;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes a read of the lines and further channels. The decoders get it without those, so they change no result. */
final class ExtraChannels implements EdgeSink {
    private final int lines;
    private final long mask;
    private final Listener listener;
    private final EdgeSink decoders;
    private final EdgeBatch own = new EdgeBatch();
    private boolean started;
    private long last;

    /** The lines are the lowest bits of the read. */
    ExtraChannels(List<Channel> lines, Listener listener, EdgeSink decoders) {
        this.lines = lines.size();
        this.listener = listener;
        this.decoders = decoders;
        long levels = (1L << lines.size()) - 1;
        mask = levels | levels << EdgeBatch.MAX_CHANNELS;
        own.slopes = lines.stream().anyMatch(Channel::analog) ? new Slopes(lines.size()) : null;
    }

    @Override
    public boolean accept(EdgeBatch batch) {
        listener.edges(batch);
        own.size = 0;
        for (int row = 0; row < batch.size; row++) {
            long state = batch.states[row] & mask;
            if (state != last || !started) {
                started = true;
                last = state;
                copyShapes(batch.slopes, row);
                own.ticks[own.size] = batch.ticks[row];
                own.states[own.size++] = state;
            }
        }
        return own.size == 0 || decoders.accept(own);
    }

    private void copyShapes(@Nullable Slopes from, int row) {
        for (int line = 0; from != null && own.slopes != null && line < lines; line++) {
            own.slopes.set(own.size, line, from.at(row, line));
        }
    }

    @Override
    public void progress(double fraction) {
        decoders.progress(fraction);
    }

    @Override
    public void reached(long tick) {
        decoders.reached(tick);
    }

    @Override
    public @Nullable VoltageSink voltages(Map<Channel, ReadSummary.Levels> levels) {
        VoltageSink next = own.slopes == null ? null : decoders.voltages(levels);
        return next == null
                ? null
                : new VoltageSink() {
                    @Override
                    public void analog(int bit, long tick, float volts) {
                        if (bit < lines) {
                            next.analog(bit, tick, volts);
                        }
                    }

                    @Override
                    public void digital(long tick, long state) {
                        next.digital(tick, state & mask);
                    }
                };
    }
}
