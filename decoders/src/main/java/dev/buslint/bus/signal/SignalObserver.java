package dev.buslint.bus.signal;

import dev.buslint.capture.Time;

/** Hears of the pulses on a bus's lines that are too short to be meant. A line is given by its bit number. */
public interface SignalObserver {
    /** Hears nothing. */
    SignalObserver NONE = new SignalObserver() {};

    /** Pulses of one sample on a line, of which this is the first, have put a transfer in doubt, or else never did. */
    default void oneSamplePulses(int line, long start, long end, boolean causedDoubt) {}

    default void clockRunt(Runt runt) {}

    /** Chip select was released inside a word, for far less than a clock pulse. */
    default void selectRunt(long start, long end) {}

    /** A filter of this width dropped a pulse. With {@code mayBeLonger}, a chip's filter may have let it through. */
    default void spike(int line, long start, long end, Time filter, boolean mayBeLonger) {}

    /** A pipe stalled inside a spike, whose first edge was therefore taken for the end of a transfer. */
    default void stalledInSpike(long start, long end) {}
}
