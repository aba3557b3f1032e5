package dev.buslint.bus.i2c;

import org.jspecify.annotations.Nullable;

/** Hears what happens on SCL and SDA that is no whole message. Only edges show these things. */
public interface I2cLineObserver {
    /** Hears nothing. */
    I2cLineObserver NONE = new I2cLineObserver() {};

    default void fragment(Fragment fragment) {}

    /** The master gave nine clocks with SDA low, after a pause. */
    default void recovery(long start, long end) {}

    /** The capture ends inside a message. */
    default void cutOff(long start, long end) {}

    /**
     * The capture ends inside a message, with SDA low and SCL released since {@code lastRise}.
     *
     * @param afterAckedRead whether the master had just acknowledged a byte that it read
     */
    default void hangsAtEnd(
            long start, long lastRise, long end, OpenMessage message, boolean afterAckedRead, boolean doubtful) {}

    default void unknownLevel(long tick) {}

    /** The lines crossed the threshold out of order so many times, while their power came or went. */
    default void powerChanged(long start, long end, long crossings) {}

    /** Both lines are low from here to the end. If SDA fell first, that was also a START. */
    default void poweredOff(long start, long end, boolean afterStart) {}

    /** Both lines are low from the first sample to the last. */
    default void neverPowered(long start, long end) {}

    /** SDA is low throughout, although SCL is clocked. Unless SCL also {@code rested}, that may be one message of zeros. */
    default void dataNeverRises(long start, long end, long clocks, boolean rested) {}

    /** SDA stays low to the end, for longer than any device waits, with SCL released. */
    default void dataStuck(long start, long end, @Nullable OpenMessage message) {}

    /** SCL stays low to the end, for longer than any device waits. */
    default void clockStuck(long start, long end, OpenMessage message) {}
}
