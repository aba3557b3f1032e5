package dev.buslint.common.listen;

import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.DeviceState;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Event;
import dev.buslint.model.Setup;
import dev.buslint.model.TimingRow;
import java.util.List;

/** Follows an analysis as it goes. It is called on one thread, and what it throws passes through. */
public interface Listener {
    /** Listens to nothing. */
    Listener NONE = new Listener() {};

    /** Work that is only done when a listener asks for it. */
    enum Detail {
        /** {@link DisplayChange} events. */
        DISPLAYS,
        /** Calls of {@link #registerChanged}. */
        STATE,

        /** Calls of {@link #bit}. */
        BITS,
        /** Only findings that the rest of a file cannot withdraw. Where its resolution is estimated, that takes a pass. */
        FINAL_FINDINGS,
        /** On a pipe, what has come of a transfer that is slow to end, as a piece of it. */
        OPEN_TRANSFERS,
        /** No more of the capture than up to its first fault that fails the check. */
        FIRST_FAULT_ONLY,
        /** {@link TimingRow#snippet}. */
        SNIPPETS,
        /** {@link CaptureResult#suggestions}. */
        SUGGESTIONS,
        /** {@link CaptureResult#trials}, along with the suggestions. */
        TRIALS,
        /** {@link CaptureResult#sha256}. */
        DIGEST
    }

    /** Asked before {@link #begin}. */
    default boolean wants(Detail detail) {
        return false;
    }

    /** May refuse the setup, which ends the analysis. */
    default void begin(Setup setup) throws InputException {}

    /**
     * The edges as recorded, spikes included, before the events that they cause. The bits of the
     * {@link #otherChannels} follow those of the lines. The batch is reused.
     */
    default void edges(EdgeBatch batch) {}

    /** Channels to read beside the lines, which change no result. Asked after {@link #begin}. */
    default List<Channel> otherChannels() {
        return List.of();
    }

    /** A finding of timing can come later than the events around it. */
    default void event(Event event) {}

    /** A register's content changed: by an access, through an alias or as a side effect. */
    default void registerChanged(String device, long tick, DeviceState.RegisterValue register) {}

    /**
     * A bit that a decoder took, once spikes were removed. It comes before the transfer that it belongs to.
     *
     * @param data SDA or MOSI, and {@code reply} MISO: 0, 1, 2 for an unknown level or 3 for a floating line
     */
    default void bit(String bus, long tick, int data, int reply) {}

    /** What a memory holds when the capture ends. */
    default void memoryAtEnd(String device, MemoryImage memory) {}

    /** Comes several times a second while a pipe is read, after the events that are complete. */
    default void caughtUp() {}

    /** The share of the file that has been read, from 0 to 1. */
    default void progress(double fraction) {}
}
