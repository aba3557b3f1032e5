package dev.buslint.transfer;

import dev.buslint.capture.Time;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a table. Whatever is 0 or null is inferred.
 *
 * @param addressBits 7, or 8 with the read bit
 * @param radix of the numbers that do not show their own
 * @param gap rows that start at least so far apart belong to different transfers
 * @param frameWords how many words each SPI frame has
 * @param lines the data lines of SPI annotations that name none
 * @param bus the only bus or analyzer to read
 * @param chipAddresses the 7-bit addresses that the named chips can have
 */
public record TableOptions(
        int addressBits,
        @Nullable Radix radix,
        @Nullable Time gap,
        int frameWords,
        int wordBits,
        @Nullable DataLines lines,
        @Nullable String bus,
        Set<Integer> chipAddresses) {
    public static final TableOptions INFERRED = new TableOptions(0, null, null, 0, 0, null, null, Set.of());

    /** How a table writes numbers. */
    public enum Radix {
        HEX,
        DECIMAL,
        BINARY,
        ASCII
    }

    /** Which data lines some annotations show. With both, MISO comes first. */
    public enum DataLines {
        MOSI,
        MISO,
        BOTH
    }

    public TableOptions withChipAddresses(Set<Integer> addresses) {
        return new TableOptions(addressBits, radix, gap, frameWords, wordBits, lines, bus, addresses);
    }
}
