package dev.buslint.edge;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.capture.Resolution;
import dev.buslint.transfer.TransferTable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An open capture, for one thread. Its header has been read. Unless it is {@link #live}, it can be read many times. */
public interface Capture extends AutoCloseable {
    CaptureHeader header();

    /**
     * Streams the edges of some channels from the start, until the end or until the sink has had enough. The sink is
     * called on the calling thread, and what it throws passes through. A live capture can be read so only once.
     *
     *
     * @param channels 1 to {@link EdgeBatch#MAX_CHANNELS} different channels; the i-th becomes bit i of each row
     * @param thresholds for analog channels; one that is left out is {@link Thresholds#AUTOMATIC}
     */
    ReadSummary read(List<Channel> channels, Map<Channel, Thresholds> thresholds, EdgeSink sink) throws InputException;

    default ReadSummary read(List<Channel> channels, EdgeSink sink) throws InputException {
        return read(channels, Map.of(), sink);
    }

    /**
     * As {@link #read}, for a sink that only needs the start; it may be called any number of times before that. On a live
     * capture it also ends shortly after these channels have shown traffic, or when the start fills its buffer.
     */
    default ReadSummary readStart(List<Channel> channels, Map<Channel, Thresholds> thresholds, EdgeSink sink)
            throws InputException {
        return read(channels, thresholds, sink);
    }

    /**
     * Whether the capture streams from a pipe. It stops being live if the pipe ends while all of it is still buffered, and
     * is then as good as a file.
     */
    default boolean live() {
        return false;
    }

    /** The transfers of a capture that has no edges to {@link #read}; null for any other. */
    default @Nullable TransferTable table() {
        return null;
    }

    /** The resolution to use in place of the header's estimate, if the latest read met edges that contradict it. */
    default @Nullable Resolution coarserResolution() {
        return null;
    }

    /**
     * The SHA-256 of the file as stored, in hex; for a folder, of its capture files joined in name order; for a pipe, of
     * what has come through it.
     */
    String sha256() throws InputException;

    @Override
    void close();
}
