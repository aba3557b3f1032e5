package dev.buslint.chip.description;

import java.util.List;

/**
 * The event at which a {@link ChipRule} is tried.
 *
 * @param subjects the indexes of its registers, pins or commands; only 0 for a kind that has none
 * @param changed for a write, the bits of which one must not be known to stay the same; empty for any write
 * @param text as the chip file has it
 */
public record Trigger(Kind kind, List<Integer> subjects, List<Bits> changed, String text) {
    /** What can happen to a chip. */
    public enum Kind {
        READ,
        WRITE,
        /** The STOP of a write to an I2C memory. */
        MEMORY_WRITE,
        COMMAND,
        REPLY,
        RISE,
        FALL,
        TRANSFER,
        STOP,
        RESTART,
        REFUSAL,
        /** Follows the refusal, if the address was that of a read. */
        REFUSED_READ,
        /** The two edges of a pulse of SDA with no clock. Only a chip with a rule for its end takes one as meant for it. */
        WAKE_START,
        WAKE_END,
        GENERAL_CALL_RESET,
        POWER_UP,
        END,
        /** Any command or reply, or for a chip without commands any transfer. This is what a {@code delay} holds off. */
        ACCESS
    }

    /** An event that has no subject. */
    public static Trigger of(Kind kind, String text) {
        return new Trigger(kind, List.of(0), List.of(), text);
    }
}
