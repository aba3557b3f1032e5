package dev.buslint.bus.i2c;

import dev.buslint.model.Ending;

/** Clocks that make no whole byte of a message. */
public sealed interface Fragment {
    long start();

    long end();

    /**
     * A byte that a START or a STOP cut short.
     *
     * @param clocked false if no clock at all came after the message's START
     * @param stretch the longest stretch of the message's clock, in ticks; 0 for none, or if no device answered
     */
    record PartialByte(
            long start,
            long end,
            OpenMessage message,
            int clocks,
            boolean clocked,
            long stretch,
            Ending ending,
            boolean doubtful)
            implements Fragment {}

    /** Clocks outside any message. */
    record SkippedClocks(long start, long end, long clocks, boolean beforeFirstStart) implements Fragment {}
}
