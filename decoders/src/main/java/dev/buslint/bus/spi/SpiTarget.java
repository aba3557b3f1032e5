package dev.buslint.bus.spi;

import dev.buslint.model.Ending;

/** Takes the frames of an SPI bus as words, whether they were decoded from edges or come from elsewhere. */
public interface SpiTarget {
    /** Takes a frame, or a piece of one. A frame may have no bits. */
    void frame(SpiTransfer transfer);

    /** A sampling edge comes while chip select is released. */
    default void clockOutside(long tick) {}

    /** The bus can no longer be seen, in a frame or not: a line is at an unknown level, or the capture ends. */
    default void interrupted(long tick, Ending cause) {}
}
