package dev.buslint.bus.detect.signals;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.edge.Capture;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.Thresholds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Reads the start of channels into memory, as much of it as a question needs. */
public final class EdgeCollector {
    /** Four passes over the file. */
    public static final int MAX_CHANNELS = 4 * EdgeBatch.MAX_CHANNELS;

    private static final int ENOUGH_CLOCK_EDGES = 1024;
    private static final int MAX_ROWS = 1 << 20;
    private static final int ROWS_OF_A_GLANCE = 1 << 16;

    private final Capture capture;
    private final Map<Channel, Thresholds> thresholds;

    public EdgeCollector(Capture capture, Map<Channel, Thresholds> thresholds) {
        this.capture = capture;
        this.thresholds = thresholds;
    }

    public CaptureHeader header() {
        return capture.header();
    }

    /** A few thousand edges of as many of the buses as fit. Each bus is a list of channels, its clock first. */
    public Lines buses(List<List<Channel>> buses) throws InputException {
        List<Channel> channels = new ArrayList<>();
        BitSet listed = new BitSet();
        BitSet clocks = new BitSet();
        for (List<Channel> bus : buses) {
            if (channels.size() + bus.size() <= MAX_CHANNELS) {
                clocks.set(bus.get(0).index());
                for (Channel channel : bus) {
                    if (!listed.get(channel.index())) {
                        listed.set(channel.index());
                        channels.add(channel);
                    }
                }
            }
        }
        return read(channels, clocks, ENOUGH_CLOCK_EDGES, MAX_ROWS);
    }

    /** Enough of some clocks to see which never pause. */
    public Lines glance(List<Channel> clocks) throws InputException {
        return read(clocks, indexes(clocks), Clock.EDGES_OF_AN_OSCILLATOR, ROWS_OF_A_GLANCE);
    }

    /** As much as lines can hold. */
    public Lines fully(List<Channel> channels) throws InputException {
        return read(channels, indexes(channels), Line.MAX_EDGES, MAX_ROWS);
    }

    private static BitSet indexes(List<Channel> channels) {
        BitSet indexes = new BitSet();
        for (Channel channel : channels) {
            indexes.set(channel.index());
        }
        return indexes;
    }

    private Lines read(List<Channel> channels, BitSet awaited, int enoughEdges, int maxRows) throws InputException {
        List<Line> all = new ArrayList<>();
        int total = Math.min(channels.size(), MAX_CHANNELS);
        for (int from = 0; from < total; from += EdgeBatch.MAX_CHANNELS) {
            List<Channel> some = channels.subList(from, Math.min(total, from + EdgeBatch.MAX_CHANNELS));
            FirstEdges pass = new FirstEdges(some, awaited, enoughEdges, maxRows);
            all.addAll(pass.finish(capture.readStart(some, thresholds, pass).endTick()));
        }
        return new Lines(all);
    }
}
