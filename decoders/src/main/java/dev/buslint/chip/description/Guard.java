package dev.buslint.chip.description;

import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The finding of a {@link ChipRule}.
 *
 * @param index its number among the chip's guards; the rules of one entry share one
 * @param rule the finding's rule, built in or the file's own
 * @param marks whether the value that is read, or the result of what is sent, is in doubt
 * @param message the reason, as a clause; it may be empty
 */
public record Guard(
        int index, Check check, String rule, Severity severity, boolean marks, String message, String remedy) {
    /** What more must be so, once the rule's conditions hold. */
    public sealed interface Check {}

    /** Nothing more. */
    public enum Plain implements Check {
        /** The event is a fault. */
        FAULT,
        /** The message stands alone, and settings that a rule makes count as writes. */
        ADVICE,
        /** The chip may rightly refuse its address. */
        EXCUSE
    }

    /** The chip ignores the event unless a condition holds. */
    public record Requires(Condition condition) implements Check {}

    /** The number that some bits stand for must lie in one of some intervals. */
    public record Allowed(Bits bits, List<Interval> intervals) implements Check {
        /** Takes the bits shifted down. */
        public boolean takes(long value) {
            Field field = bits.field();
            BigDecimal number = field == null
                    ? BigDecimal.valueOf(value)
                    : field.number(value << field.bits().lsb());
            for (Interval interval : intervals) {
                if (number != null && number.compareTo(interval.first) >= 0 && number.compareTo(interval.last) <= 0) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public String toString() {
            StringJoiner text = new StringJoiner(" or ");
            for (Interval interval : intervals) {
                text.add(interval.first.toPlainString()
                        + (interval.first.compareTo(interval.last) == 0 ? "" : " to " + interval.last.toPlainString()));
            }
            return text.toString();
        }
    }

    /** Numbers from the first to the last, both included. */
    public record Interval(BigDecimal first, BigDecimal last) {}

    /** The built-in rule of this name; null if there is none. */
    public static @Nullable Rule builtIn(String id) {
        for (Rule rule : Rule.values()) {
            if (rule.id().equals(id)) {
                return rule;
            }
        }
        return null;
    }
}
