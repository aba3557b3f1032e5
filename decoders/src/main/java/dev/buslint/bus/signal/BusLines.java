package dev.buslint.bus.signal;

/**
 * Where a bus's lines lie in a row's state: a bit number for each role, or {@link #ABSENT}.
 *
 * @param data SDA or MOSI
 * @param reply MISO
 * @param dataMode the line that tells data from commands
 */
public record BusLines(int clock, int data, int reply, int select, int dataMode) {
    public static final int ABSENT = -1;

    /** The bit of a line, or none for an absent one. */
    public static int mask(int line) {
        return line == ABSENT ? 0 : 1 << line;
    }

    public int mask() {
        return mask(clock) | mask(data) | mask(reply) | mask(select) | mask(dataMode);
    }
}
