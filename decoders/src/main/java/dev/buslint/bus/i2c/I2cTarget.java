package dev.buslint.bus.i2c;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.model.I2cMessage;
import org.jspecify.annotations.Nullable;

/** Something on an I2C bus that takes messages: a chip, or a switch with targets behind it. */
public interface I2cTarget {
    /** The target that a message to this 7-bit address reaches now: this one, one behind it, or null for none. */
    @Nullable
    I2cTarget resolve(int address);

    /** The device whose timing limits hold for its messages. */
    String device();

    /**
     * Takes a message that resolved to it, or a piece of one.
     *
     * @param recoveryStart the tick from which the message's clocks only free the bus, and so read nothing
     */
    void message(I2cMessage message, long recoveryStart);

    /** The message that it has just taken was cut by a START or STOP inside a further byte. */
    default void endedInsideByte() {}

    /** Whether it took the NACK of its latest message's address for a fault, and said so. */
    default boolean reportedRefusal() {
        return false;
    }

    /** Takes a message that resolved to another target or to none, which it may listen to all the same. */
    void overhear(I2cMessage message);

    /** SDA was low with no clock. Says whether that is how the target is woken. */
    default boolean takesWakePulse(long start, long end) {
        return false;
    }

    /** A STOP has ended a message, to whichever target. */
    default void stopped(long tick) {}

    /** Traffic that may have been for it was misread, or went unseen. */
    void doubt(Doubt kind, long tick);
}
