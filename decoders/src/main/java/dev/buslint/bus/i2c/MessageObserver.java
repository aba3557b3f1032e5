package dev.buslint.bus.i2c;

import dev.buslint.model.I2cMessage;
import org.jspecify.annotations.Nullable;

/** Follows the messages of an I2C bus, whether they come from edges or from a table. A long message comes in pieces. */
public interface MessageObserver {
    /** Hears nothing. */
    MessageObserver NONE = new MessageObserver() {};

    /** Takes a piece before any target does. The message is {@code declared} if a target has its address. */
    default void arrived(I2cMessage piece, boolean declared) {}

    /** Takes the same piece after its target, if it has one. */
    default void delivered(I2cMessage piece, @Nullable I2cTarget target) {}

    /** The message whose last piece this is has whole bytes only, and no recovery of the bus in it. */
    default void endedWhole(I2cMessage last) {}

    /** The latest message had this low period, which was over twice its shortest. */
    default void stretched(long start, long end, long shortestLow) {}

    default void finish() {}
}
