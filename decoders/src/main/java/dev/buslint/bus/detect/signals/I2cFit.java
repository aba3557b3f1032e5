package dev.buslint.bus.detect.signals;

import java.util.Arrays;

/**
 * How well two lines read as I2C. A sound message is a START, whole nine-clock bytes of which only the last may be
 * refused, at most one more rise of SCL, and a START or STOP. Other traffic seldom does that by chance.
 */
public final class I2cFit {
    private static final int BYTE_CLOCKS = 9;
    private static final int MESSAGES_BEYOND_CHANCE = 4;
    private static final int HOPELESS_MESSAGES = 256;
    private static final int SPIKES_PER_PULSE = 8;
    private static final int PULSES_FOR_MEDIAN = 255;
    private static final int LONG_MESSAGE_CLOCKS = 32 * BYTE_CLOCKS;

    /** That this many ones all miss every ninth clock has a chance of under one in a million. */
    private static final int HIGH_BITS_BEYOND_CHANCE = 128;

    private int soundMessages;
    private int brokenMessages;
    private int soundClocks;
    private int otherClocks;
    private boolean properEnding;

    /** Clocks in messages of whole bytes that are not sound only because the master went on after a NACK. */
    private int refusedClocks;

    /** Clocks between a START and the next START or STOP, where they are about a byte or more. */
    private int messageClocks;

    private int messages;

    /** Changes of SDA in those messages. A chip select that passes for SDA has hardly any. */
    private int messageChanges;

    private boolean started;
    private boolean inMessage;
    private int clocks;
    private int firstRefusal;
    private int dataChanges;
    private int highBits;

    private I2cFit(Line scl, Line sda, boolean untilSure) {
        long end = Math.min(scl.end(), sda.end());
        int clockEdges = scl.pulseAt(end);
        int dataEdges = sda.pulseAt(end);
        int c = 0;
        int d = 0;
        while ((c < clockEdges || d < dataEdges) && brokenMessages < soundMessages + HOPELESS_MESSAGES) {
            boolean sclHigh = scl.isHighAfter(c);
            // In one sample, SDA changes after a fall of SCL and before a rise.
            if (d == dataEdges
                    || (c < clockEdges && (scl.edge(c) < sda.edge(d) || (scl.edge(c) == sda.edge(d) && sclHigh)))) {
                c++;
                if (!sclHigh) {
                    rise(sda.isHighAfter(d));
                }
            } else if (sclHigh) {
                startOrStop(sda.isHighAfter(d++));
                if (untilSure && soundMessages >= MESSAGES_BEYOND_CHANCE && convincing()) {
                    return;
                }
            } else {
                d++;
                dataChanges++;
            }
        }
    }

    public static I2cFit of(Line scl, Line sda) {
        return of(scl, sda, false);
    }

    /** Stops at the message that makes it convincing, which is enough for lines that are named for I2C. */
    public static I2cFit untilSure(Line scl, Line sda) {
        return of(scl, sda, true);
    }

    private static I2cFit of(Line scl, Line sda, boolean untilSure) {
        I2cFit fit = new I2cFit(scl, sda, untilSure);
        if (fit.convincing() || !fit.started || scl.count() < 2 * BYTE_CLOCKS) {
            return fit;
        }
        long[] widths = new long[Math.min(scl.count() - 1, PULSES_FOR_MEDIAN)];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = scl.width(i + 1);
        }
        Arrays.sort(widths);
        long spike = widths[widths.length / 4] / SPIKES_PER_PULSE;
        return spike == 0 ? fit : new I2cFit(scl.withoutPulsesUpTo(spike), sda.withoutPulsesUpTo(spike), untilSure);
    }

    private void rise(boolean sdaHigh) {
        highBits += sdaHigh ? 1 : 0;
        if (++clocks % BYTE_CLOCKS == 0 && sdaHigh && firstRefusal == 0) {
            firstRefusal = clocks;
        }
    }

    private void startOrStop(boolean start) {
        boolean whole = clocks >= BYTE_CLOCKS && clocks % BYTE_CLOCKS <= 1 && dataChanges > 0;
        if (inMessage && clocks >= Byte.SIZE) {
            messages++;
            messageClocks += clocks;
            messageChanges += dataChanges;
        }
        if (!started) {
            otherClocks += mayBeCutMessage() ? 0 : clocks;
        } else if (inMessage && whole && onlyLastIsRefused()) {
            soundMessages++;
            soundClocks += clocks;
            properEnding |= clocks % BYTE_CLOCKS == 1;
        } else {
            boolean broken = inMessage ? clocks > 0 && !whole : !start;
            brokenMessages += broken ? 1 : 0;
            otherClocks += clocks;
            refusedClocks += inMessage && whole && clocks % BYTE_CLOCKS == 1 ? clocks : 0;
        }
        started = true;
        inMessage = start;
        clocks = 0;
        firstRefusal = 0;
        dataChanges = 0;
        highBits = 0;
    }

    /** Three quarters of the clocks lie in sound messages; with only a few messages, all but a stray one or two. */
    public boolean convincing() {
        int strays = otherClocks + (endsInsideMessage() ? 0 : clocks);
        boolean enough = soundMessages >= MESSAGES_BEYOND_CHANCE
                ? soundMessages > brokenMessages && soundClocks >= 3 * strays
                : brokenMessages == 0 && strays <= 2;
        return (properEnding && enough && carriesAddresses())
                || (endsInLongMessage() && highBits >= HIGH_BITS_BEYOND_CHANCE);
    }

    /** Whether a message of many acknowledged bytes outlasts what was read, with nothing amiss before it. */
    public boolean endsInLongMessage() {
        return inMessage
                && onlyLastIsRefused()
                && clocks >= LONG_MESSAGE_CLOCKS
                && brokenMessages == 0
                && otherClocks <= 2;
    }

    public int soundClocks() {
        return soundClocks;
    }

    /** The clocks in messages of whole bytes, acknowledged or not. */
    public int wholeClocks() {
        return soundClocks + refusedClocks;
    }

    /** Whether most clocks follow a START, however faulty their messages are. */
    public boolean isMostlyMessages() {
        int open = inMessage && messageClocks > 0 ? clocks : 0;
        return 4 * (messageClocks + open) > 3 * (soundClocks + otherClocks + clocks);
    }

    /** Whether SDA moves twice in a message, as it does for all but a few addresses. */
    private boolean carriesAddresses() {
        return 2 * messageChanges > 3 * messages;
    }

    /** Enough like I2C to be taken with a doubt. */
    public boolean possible() {
        boolean longAndOpen = endsInsideMessage() && clocks >= 2 * BYTE_CLOCKS && dataChanges >= BYTE_CLOCKS / 2;
        int unfinished = longAndOpen ? clocks : 0;
        boolean mostlyWhole = 2 * (wholeClocks() + unfinished) > otherClocks - refusedClocks + clocks - unfinished
                && brokenMessages <= 2 * soundMessages + 1;
        boolean allFramed =
                messages > 2 && brokenMessages <= messages && isMostlyMessages() && messageChanges >= 4 * messages;
        return (messages == 0 || carriesAddresses()) && (mostlyWhole || allFramed);
    }

    private boolean endsInsideMessage() {
        return inMessage && onlyLastIsRefused() && (dataChanges > 0 || mayBeCutMessage());
    }

    /** Whether SDA has moved as often as it does in a message, or the clocks are too few to tell. */
    private boolean mayBeCutMessage() {
        return clocks <= BYTE_CLOCKS * (dataChanges + 1);
    }

    private boolean onlyLastIsRefused() {
        return firstRefusal == 0 || firstRefusal >= clocks - 1;
    }
}
