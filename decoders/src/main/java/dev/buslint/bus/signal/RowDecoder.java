package dev.buslint.bus.signal;

import dev.buslint.edge.EdgeBatch;
import org.jspecify.annotations.Nullable;

/** Takes rows as {@link EdgeBatch} describes them. Rows in which only other buses' lines move may be among them. */
public interface RowDecoder {
    /** A line that can hang a bus. */
    enum StuckLine {
        CLOCK,
        DATA
    }

    /** Takes the rows from {@code from} up to, but not including, {@code to}. */
    void accept(long[] ticks, long[] states, int from, int to);

    void finish(long endTick);

    /** On a pipe, several times a second: all rows before this tick have come, so nothing need wait for more. */
    default void reached(long tick) {}

    /** The line that has been stuck low for a second by this tick, if any. */
    default @Nullable StuckLine hang(long tick) {
        return null;
    }

    /** Sees a batch of rows before they are given to {@link #accept}. */
    default void preview(EdgeBatch batch) {}

    /**
     * Hears of a pulse that was removed although a chip may have taken it, and says whether it would have changed the decode.
     *
     * @param line the pulse's line, as a mask
     * @param before the levels of all lines when it began, and {@code after} when it ended
     */
    default boolean doubtfulSpike(int line, int before, int after) {
        return false;
    }
}
