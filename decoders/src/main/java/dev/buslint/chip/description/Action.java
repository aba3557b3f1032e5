package dev.buslint.chip.description;

import dev.buslint.capture.Time;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a command, or a write to a register, does to the chip.
 *
 * @param resets whether every register first goes back to its value at power-up
 * @param busy the longest time for which the chip may then refuse its address or ignore commands
 * @param delay the least time that must pass before the next command or access
 */
public record Action(
        Condition when,
        boolean resets,
        List<Setting> sets,
        @Nullable Time busy,
        @Nullable Time delay) {
    /** A value for some bits, which may be {@link RegisterView#UNKNOWN}. */
    public record Setting(Bits bits, long value) {}
}
