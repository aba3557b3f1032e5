package dev.buslint.bus.signal;

/**
 * How much of what is known about a chip a weakness of the capture invalidates. Each kind invalidates all that the ones
 * before it do. The architecture page has the table.
 */
public enum Doubt {
    NONE,

    /** The bits of one access may be wrong. What it stores is in doubt, and nothing else is. */
    VALUE,

    /** One access may have gone elsewhere, or not have taken place. Every register and byte of memory is in doubt. */
    ADDRESS,

    /** Traffic may have been missed or misread. The place in the chip is in doubt too, and an I2C chip may be busy. */
    MISREAD,

    /** Traffic has gone unseen. Registers, display and place are unknown, and any chip may be busy. */
    UNSEEN;

    /** The doubt of one access. */
    public static Doubt of(boolean address, boolean value) {
        return address ? ADDRESS : value ? VALUE : NONE;
    }

    public boolean includes(Doubt other) {
        return compareTo(other) >= 0;
    }
}
