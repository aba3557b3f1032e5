package dev.buslint.chip.description;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A datasheet's rule of time, order or state: at an event, and if some conditions hold, a guard raises a finding and an
 * action changes the chip.
 *
 * @param source the datasheet's section; it may be empty
 * @param listed whether the file has it under {@code rules}, rather than in a short spelling
 */
public record ChipRule(
        Trigger trigger, Premise premise, @Nullable Guard guard, Action action, String source, boolean listed) {
    /** The index of the register that stands for the event, so that a condition can name a command's fields or the value moved. */
    public static final int OF_EVENT = -1;

    /** The field of a command that counts the bytes after its arguments. */
    public static final String LENGTH = "length";

    /**
     * The conditions of a rule.
     *
     * @param now sees the value that is written or read
     * @param before sees the chip as it was
     * @param unless must not be known to hold
     * @param during timers of which one must be running
     * @param needsLength whether it can only be tried once the command has ended
     */
    public record Premise(
            Condition now, Condition before, Condition unless, List<Integer> during, boolean needsLength) {
        public static Premise of(Condition now) {
            return new Premise(now, Condition.ALWAYS, Condition.ALWAYS, List.of(), false);
        }

        public static Premise during(int timer) {
            return new Premise(Condition.ALWAYS, Condition.ALWAYS, Condition.ALWAYS, List.of(timer), false);
        }
    }
}
