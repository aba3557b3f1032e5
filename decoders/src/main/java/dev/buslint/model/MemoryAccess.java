package dev.buslint.model;

import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import java.util.Locale;

/**
 * A run of consecutive addresses that a device read, wrote or erased. A wrap starts a new one, and so does each further
 * {@link Words#MAX_SIZE} bytes.
 *
 * @param address the first, or {@link #UNKNOWN}
 * @param data empty for an erase
 * @param doubtful whether it rests on a bit that is in doubt, or the chip may not have carried it out
 */
public record MemoryAccess(
        String device, long start, long end, Kind kind, long address, Payload data, long length, boolean doubtful)
        implements Event {
    public static final long UNKNOWN = -1;

    /** What was done. */
    public enum Kind {
        READ,
        WRITE,
        ERASE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public String type() {
        return "memory";
    }

    /** Such as {@code write 16 bytes at 0x0100}, without the bytes. */
    public String describe() {
        return kind.label() + " " + English.count(length, "byte") + " at "
                + (address == UNKNOWN ? "an unknown address" : Hex.address(address)) + (doubtful ? " ?" : "");
    }
}
