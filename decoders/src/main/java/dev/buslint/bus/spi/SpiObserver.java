package dev.buslint.bus.spi;

/** Hears what the lines of an SPI bus do, apart from the words that they carry. */
public interface SpiObserver {
    /** Hears nothing. */
    SpiObserver NONE = new SpiObserver() {};

    /** A frame begins, with the clock at a level, or at -1 if that was not seen. */
    default void select(long tick, int clockLevel) {}

    /** The clock moves inside a frame. */
    default void clockEdge(long tick, boolean samples) {}

    default void dataChange(long tick, boolean mosi, boolean miso, boolean inFrame) {}

    /** A bit of a frame is sampled. Data may have {@code moved} in the same sample, or be at an unknown level. */
    default void bit(long tick, boolean moved, boolean unknown) {}

    /** A chip that shifts whatever the level of chip select takes a bit outside a frame. */
    default void bitOutsideFrame(long tick, boolean moved) {}

    /** Chip select is released, and the targets are about to get the frame. */
    default void frameEnds() {}

    /** The targets have had the frame that chip select ended. */
    default void frameDelivered() {}

    /** The clock or chip select goes to an unknown level. */
    default void linesUnknown(long tick) {}

    /** The capture ends, with MISO at a level as in {@link SpiBitTarget#bit}. */
    default void finish(long tick, boolean inFrame, int misoLevel) {}
}
