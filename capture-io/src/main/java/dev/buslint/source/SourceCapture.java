package dev.buslint.source;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.edge.Capture;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.ReadSummary;
import dev.buslint.edge.Thresholds;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** What every format's capture does alike: it owns its source, checks a request and words a failed read. */
public abstract class SourceCapture implements Capture {
    protected final ByteSource source;
    private final CaptureHeader header;

    protected SourceCapture(ByteSource source, CaptureHeader header) {
        this.source = source;
        this.header = header;
    }

    /** Does the work of {@link #read}, for a request that has been checked. */
    protected abstract ReadSummary stream(List<Channel> channels, Map<Channel, Thresholds> thresholds, EdgeSink sink)
            throws IOException, InputException;

    /** The files that make up the capture, in name order. A capture in a folder overrides this. */
    protected List<ByteSource> files() {
        return List.of(source);
    }

    @Override
    public final CaptureHeader header() {
        return header;
    }

    @Override
    public final ReadSummary read(List<Channel> channels, Map<Channel, Thresholds> thresholds, EdgeSink sink)
            throws InputException {
        return pass(channels, thresholds, sink, true);
    }

    @Override
    public final ReadSummary readStart(List<Channel> channels, Map<Channel, Thresholds> thresholds, EdgeSink sink)
            throws InputException {
        return pass(channels, thresholds, sink, false);
    }

    @Override
    public final boolean live() {
        return source.input().isLive();
    }

    /** For a pass that gives no edges: says whether it goes to the end of a pipe, or only looks ahead. */
    protected final void beginPass(boolean toTheEnd) {
        source.input().readToTheEnd(toTheEnd && live());
    }

    private ReadSummary pass(
            List<Channel> channels, Map<Channel, Thresholds> thresholds, EdgeSink sink, boolean toTheEnd)
            throws InputException {
        if (channels.isEmpty() || channels.size() > EdgeBatch.MAX_CHANNELS) {
            throw new IllegalArgumentException("a read takes 1 to " + EdgeBatch.MAX_CHANNELS + " channels");
        }
        BitSet seen = new BitSet();
        for (Channel channel : channels) {
            int index = channel.index();
            if (index < 0 || index >= header.channels().size() || seen.get(index)) {
                throw new IllegalArgumentException(channel.name() + " is given twice or is not in this capture");
            }
            seen.set(index);
        }
        try {
            if (!live()) {
                return stream(channels, thresholds, sink);
            }
            source.input().readToTheEnd(toTheEnd);
            LiveRows rows = new LiveRows(source.input(), sink);
            return rows.amend(stream(channels, thresholds, rows));
        } catch (IOException failure) {
            throw source.unreadable(failure);
        }
    }

    @Override
    public final String sha256() throws InputException {
        return ByteSource.sha256(files());
    }

    @Override
    public final void close() {
        source.close();
    }
}
