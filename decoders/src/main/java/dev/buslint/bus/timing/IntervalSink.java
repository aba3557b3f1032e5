package dev.buslint.bus.timing;

import dev.buslint.model.Parameter;

/** Takes measured intervals. */
public interface IntervalSink {
    /** An ordinary interval. */
    int PLAIN = 0;

    /** It counts for minimum limits alone. */
    int FOR_MINIMUM = 1;

    /** It counts for maximum limits alone. */
    int FOR_MAXIMUM = 2;

    /** Data moved with the clock: this is a setup or a hold of zero, and fails only if both would. */
    int SETUP_OR_HOLD = 3;

    /** A rise or fall time of the data line, not of the clock. */
    int ON_DATA_LINE = 4;

    /** As {@link #ON_DATA_LINE}, of an edge that is not whole. It counts only where it fails a maximum. */
    int UNFINISHED_ON_DATA_LINE = 5;

    /** One of its edges may belong to a spike that the chips ignore, so it proves no fault. */
    int MAY_BE_SPIKE = 6;

    /**
     * Takes one interval.
     *
     * @param blur ticks of doubt beyond the capture's resolution
     * @param kind one of this interface's constants
     */
    void add(Parameter parameter, long from, long to, long blur, int kind);
}
