package dev.buslint.check.diagnosis;

import dev.buslint.bus.i2c.ReservedAddresses;
import dev.buslint.model.I2cMessage;

/** The counts and times of the messages to one I2C address. */
final class AddressUse {
    /** Keys below this are 7-bit addresses, and the 10-bit ones follow. */
    static final int TEN_BIT = 1 << 7;

    final int key;
    final long firstStart;
    final LastWrite lastWrite = new LastWrite();
    boolean declared;
    long messages;
    long nacks;
    long lastEnd;
    long lastAnswerEnd;

    /** The NACKs that were neither in a scan nor in doubt. */
    long triesInVain;

    /** The NACKs since it last answered, and when the first of them began. */
    long nacksInARow;

    long rowStart;

    /** Its longest stretched low period, in ticks, and when that began. */
    long stretch;

    long stretchStart;

    AddressUse(int key, long firstStart) {
        this.key = key;
        this.firstStart = firstStart;
    }

    static boolean isInVain(I2cMessage message) {
        return !message.ack() && !message.doubtful() && !ReservedAddresses.startsHighSpeed(message);
    }

    void count(I2cMessage message, boolean isDeclared) {
        declared = isDeclared;

        if (message.ack()) {
            lastAnswerEnd = message.end();
            nacksInARow = 0;
        } else {
            nacks++;
            triesInVain += isInVain(message) ? 1 : 0;
            rowStart = nacksInARow++ == 0 ? message.start() : rowStart;
        }
        messages++;
    }

    /** So many of its NACKs were part of a scan, and so are no sign of a missing device. */
    void discount(int probes) {
        triesInVain -= probes;
        nacksInARow = Math.max(0, nacksInARow - probes);
    }

    int address() {
        return isTenBit() ? key - TEN_BIT : key;
    }

    boolean isTenBit() {
        return key >= TEN_BIT;
    }

    boolean answers() {
        return messages > nacks;
    }

    /** Whether it is tried outside a scan, and never answers. */
    boolean isTriedInVain() {
        return triesInVain > 0 && !answers();
    }
}
