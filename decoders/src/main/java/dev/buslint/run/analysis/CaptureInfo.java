package dev.buslint.run.analysis;

import dev.buslint.bus.detect.BusFinder;
import dev.buslint.bus.detect.Detection;
import dev.buslint.bus.detect.FoundBus;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.capture.Resolution;
import dev.buslint.edge.Capture;
import dev.buslint.edge.CaptureView;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.ReadSummary;
import dev.buslint.edge.Thresholds;
import dev.buslint.format.Captures;
import dev.buslint.run.settings.Settings;
import dev.buslint.transfer.TransferTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What a capture holds, before anything is decoded.
 *
 * @param channels the channels with their activity: all, or of very many a few that include the buses' lines
 * @param tableBuses of a table of decoded transfers, which has no channels
 */
public record CaptureInfo(
        CaptureHeader header,
        ReadSummary summary,
        List<Activity> channels,
        Detection detection,
        List<TableInfo> tableBuses) {
    /** A simulation can have thousands of signals, and every 32 take a pass over the file. */
    private static final int MAX_COUNTED = 128;

    /**
     * One channel.
     *
     * @param initial {@code 0}, {@code 1}, {@code x} or {@code z}
     * @param shortestPulse in ticks; 0 with fewer than two edges
     * @param levels for an analog channel
     */
    public record Activity(
            Channel channel, char initial, long edges, long shortestPulse, ReadSummary.@Nullable Levels levels) {}

    public static CaptureInfo of(Path file, Settings settings, DoubleConsumer progress) throws InputException {
        try (Capture capture = Captures.open(file, settings.open())) {
            CaptureHeader header = capture.header();
            TransferTable table = capture.table();
            if (table != null) {
                List<TableInfo> buses = new ArrayList<>();
                ReadSummary summary = TableInfo.read(header, table, buses);
                return new CaptureInfo(header, summary, List.of(), new Detection(List.of(), List.of()), buses);
            }
            Map<Channel, Thresholds> thresholds = settings.thresholds(header);
            Detection detection = BusFinder.findAll(capture, thresholds);
            List<Channel> counted = counted(capture, detection);
            List<Activity> activities = new ArrayList<>();
            ReadSummary summary = new ReadSummary(0, 0);
            for (int first = 0; first < counted.size(); first += EdgeBatch.MAX_CHANNELS) {
                List<Channel> some = counted.subList(first, Math.min(first + EdgeBatch.MAX_CHANNELS, counted.size()));
                EdgeCounter counter = new EdgeCounter(progress);
                summary = capture.read(some, thresholds, counter);
                for (int bit = 0; bit < some.size(); bit++) {
                    activities.add(counter.activity(bit, some.get(bit), summary));
                }
            }
            Resolution coarser = capture.coarserResolution();
            CaptureHeader shown = coarser == null ? header : new CaptureView(capture, header.tick(), coarser).header();
            return new CaptureInfo(shown, summary, activities, detection, List.of());
        }
    }

    /** A pipe allows one pass only. */
    private static List<Channel> counted(Capture capture, Detection detection) {
        List<Channel> all = capture.header().channels();
        if (all.size() <= (capture.live() ? EdgeBatch.MAX_CHANNELS : MAX_COUNTED)) {
            return all;
        }
        List<@Nullable Channel> wanted = new ArrayList<>();
        for (List<FoundBus> buses : List.of(detection.buses(), detection.candidates())) {
            for (FoundBus found : buses) {
                if (found.bus() instanceof BusHint.I2c i2c) {
                    wanted.addAll(List.of(i2c.scl(), i2c.sda()));
                } else if (found.bus() instanceof BusHint.Spi spi) {
                    wanted.addAll(Arrays.asList(spi.clk(), spi.mosi(), spi.miso(), spi.cs()));
                }
            }
        }
        wanted.addAll(all.subList(0, EdgeBatch.MAX_CHANNELS));
        SortedMap<Integer, Channel> few = new TreeMap<>();
        for (Channel channel : wanted) {
            if (channel != null && few.size() < EdgeBatch.MAX_CHANNELS) {
                few.put(channel.index(), channel);
            }
        }
        return List.copyOf(few.values());
    }

    private static final class EdgeCounter implements EdgeSink {
        private final long[] edges = new long[EdgeBatch.MAX_CHANNELS];
        private final long[] lastEdge = new long[edges.length];
        private final long[] shortest = new long[edges.length];
        private final DoubleConsumer progress;
        private boolean started;
        private long initial;
        private long state;

        EdgeCounter(DoubleConsumer progress) {
            this.progress = progress;
        }

        @Override
        public boolean accept(EdgeBatch batch) {
            if (!started) {
                started = true;
                initial = batch.states[0];
                state = initial;
            }
            for (int row = 0; row < batch.size; row++) {
                for (int changed = (int) (batch.states[row] ^ state); changed != 0; changed &= changed - 1) {
                    int bit = Integer.numberOfTrailingZeros(changed);
                    long pulse = batch.ticks[row] - lastEdge[bit];
                    shortest[bit] = edges[bit] == 0 ? 0 : edges[bit] == 1 ? pulse : Math.min(shortest[bit], pulse);
                    edges[bit]++;
                    lastEdge[bit] = batch.ticks[row];
                }
                state = batch.states[row];
            }
            return true;
        }

        @Override
        public void progress(double fraction) {
            progress.accept(fraction);
        }

        Activity activity(int bit, Channel channel, ReadSummary summary) {
            int level = (int) (((initial >> bit) & 1) + 2 * ((initial >> (Integer.SIZE + bit)) & 1));
            return new Activity(
                    channel,
                    "01xz".charAt(level),
                    edges[bit],
                    shortest[bit],
                    summary.analog().get(channel));
        }
    }
}
