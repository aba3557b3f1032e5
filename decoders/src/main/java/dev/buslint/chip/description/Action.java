package dev.buslint.chip.description;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The effects of a {@link ChipRule}, in the order in which they take place. Timers go by their index in the {@link RuleSet}.
 *
 * @param cancels whether the last write or erase of the memory may not have taken place
 * @param resetsAll whether every register goes back to its value at power-up, and every timer ends
 * @param resets the bits that alone go back to that value
 */
public record Action(
        boolean cancels,
        boolean resetsAll,
        List<Bits> resets,
        List<Setting> sets,
        List<Integer> ends,
        List<Start> starts) {
    /** A value for some bits, which may be {@link RegisterView#UNKNOWN}. */
    public record Setting(Bits bits, long value) {}

    /**
     * Starts a timer, or starts it again.
     *
     * @param time null for one that runs until a rule ends it
     * @param then what is set when the time is over
     */
    public record Start(int timer, @Nullable Wait time, List<Setting> then) {}

    public boolean isEmpty() {
        return !cancels && !resetsAll && resets.isEmpty() && sets.isEmpty() && ends.isEmpty() && starts.isEmpty();
    }
}
