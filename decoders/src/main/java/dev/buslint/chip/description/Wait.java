package dev.buslint.chip.description;

import dev.buslint.capture.Time;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How long a timer runs, which may depend on what the chip holds. Its {@code toString} is for the user. */
public sealed interface Wait {
    /** What is known of the time, given these registers. */
    Between in(RegisterView registers);

    /** A timer certainly runs for {@code least}, and is certainly over after {@code most}, if there is such a time. */
    record Between(Time least, @Nullable Time most) implements Wait {
        /** A time of which nothing is known. */
        public static final Between ANY = new Between(Time.ZERO, null);

        @Override
        public Between in(RegisterView registers) {
            return this;
        }

        Between union(Between other) {
            return new Between(
                    least.compareTo(other.least) < 0 ? least : other.least,
                    most == null || other.most == null ? null : most.compareTo(other.most) > 0 ? most : other.most);
        }

        @Override
        public String toString() {
            if (most == null) {
                return "an unknown time";
            }
            return least.equals(most) ? most.toString() : (least.signum() == 0 ? "up" : least) + " to " + most;
        }
    }

    /** From one time to another, of which either may depend on the chip. */
    record Range(Wait shortest, Wait longest) implements Wait {
        @Override
        public Between in(RegisterView registers) {
            return new Between(shortest.in(registers).least, longest.in(registers).most);
        }

        @Override
        public String toString() {
            return shortest + " to " + longest;
        }
    }

    /** A time for each value of some bits. While they are unknown, any of them may hold. */
    record Table(Bits bits, List<Wait> byValue) implements Wait {
        @Override
        public Between in(RegisterView registers) {
            long value = registers.get(bits);
            if (value != RegisterView.UNKNOWN) {
                return value < byValue.size() ? byValue.get((int) value).in(registers) : Between.ANY;
            }
            Between all = byValue.get(0).in(registers);
            for (Wait each : byValue) {
                all = all.union(each.in(registers));
            }
            return all;
        }

        @Override
        public String toString() {
            return in(RegisterView.NOTHING) + ", by " + bits.label();
        }
    }

    /** A formula gives the time in some unit. With {@code isLongest}, the timer may end at any moment before that. */
    record Computed(Formula formula, Time unit, boolean isLongest) implements Wait {
        /** Longer than any capture, and short enough for the ticks to fit a long. */
        private static final double LONGEST_SECONDS = 1e6;

        @Override
        public Between in(RegisterView registers) {
            double seconds = formula.in(registers) * unit.seconds();
            if (Double.isNaN(seconds) || seconds > LONGEST_SECONDS) {
                return Between.ANY;
            }
            // Nine digits drop the error of the binary arithmetic, so that a wait of exactly this time passes.
            Time time = Time.ofSeconds(new BigDecimal(Math.max(0, seconds), new MathContext(9)));
            return new Between(isLongest ? Time.ZERO : time, time);
        }

        @Override
        public String toString() {
            return "(" + formula + ") × " + unit;
        }
    }
}
