package dev.buslint.export.timeline;

import dev.buslint.capture.InputException;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Event;
import java.io.Closeable;
import java.io.IOException;

/** Writes one format as the analysis goes. It refuses with an {@link InputException} what its format cannot hold. */
public interface TimelineWriter extends Closeable {
    /**
     * The lines from a tick on, coded as in {@link EdgeBatch}: first at the range's start, then at each edge in it.
     *
     * @param changed a bit for each line that differs from the call before; at first, for every line
     */
    default void levels(long tick, long state, int changed) throws IOException, InputException {}

    /** A mark that touches the range. Marks come later than the edges under them. */
    default void mark(Mark mark) throws IOException, InputException {}

    /** The bits of a word that lies in the range. */
    default void bits(Lane lane, WordBits bits) throws IOException, InputException {
        for (int bit = 0; bit < bits.size(); bit++) {
            mark(bits.mark(lane, bit));
        }
    }

    /** A number that a device sent or was sent in the range, after the event that carried it. */
    default void reading(SeriesPoint point) throws IOException, InputException {}

    /** Every event, in the range or not. */
    default void event(Event event) throws IOException, InputException {}

    /** Completes the file and leaves its stream open. The range, or the capture, ends at {@code end}. */
    void finish(CaptureResult result, long end) throws IOException, InputException;

    /** Frees what it holds, finished or not. */
    @Override
    default void close() throws IOException {}
}
