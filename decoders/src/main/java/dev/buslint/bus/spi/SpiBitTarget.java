package dev.buslint.bus.spi;

import dev.buslint.model.Ending;

/** Takes an SPI bus bit by bit. Only the frame assembler and shift registers do; all else is an {@link SpiTarget}. */
public interface SpiBitTarget {
    /** Takes no notice. */
    SpiBitTarget NONE = new SpiBitTarget() {
        @Override
        public void select(long tick, boolean alreadyOpen) {}

        @Override
        public void bit(long tick, int mosi, int miso, int flags) {}

        @Override
        public void end(long tick, Ending ending) {}
    };

    /** A bit that is neither 0 nor 1, or is not recorded. */
    int UNKNOWN = 2;

    /** A bit of a line that nothing drives. It is no more known than {@link #UNKNOWN}, the only other value above 1. */
    int FLOATING = 3;

    /** A flag of {@link #bit}: chip select is asserted. */
    int SELECTED = 1;

    /** A flag of {@link #bit}: MOSI changed in the sample of the clock edge, so the bit is in doubt. */
    int MOSI_MOVED = 2;

    int MISO_MOVED = 4;

    /** A flag of {@link #bit}: the data/command line is high. */
    int DATA_MODE = 8;

    /** Chip select is asserted, or with {@code alreadyOpen} is first seen so. */
    void select(long tick, boolean alreadyOpen);

    /** A sampling edge, also while chip select is released. */
    void bit(long tick, int mosi, int miso, int flags);

    /** Clocks may have been missed or added since the last frame ended: in a frame, or else outside one. */
    default void doubtClocks(boolean inFrame) {}

    /** As {@link dev.buslint.bus.signal.RowDecoder#reached}. */
    default void reached(long tick) {}

    /** The frame ends: by chip select, or because the lines can no longer be seen, selected or not. */
    void end(long tick, Ending ending);
}
