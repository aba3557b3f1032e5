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
     * @param stretch the longest time in ticks for which the message's clock was stretched; 0 if it never was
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
