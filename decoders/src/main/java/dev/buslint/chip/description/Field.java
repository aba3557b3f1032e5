package dev.buslint.chip.description;

import dev.buslint.model.Rule;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Some bits of a register, and what they mean.
 *
 * @param readOnly whether a write leaves them alone
 * @param identity what an {@link Kind#IDENTITY} field reads as
 * @param onlyIfMask with {@code onlyIfValue}: the other bits of the register under which this field exists
 */
public record Field(
        String name,
        Slice bits,
        Kind kind,
        boolean readOnly,
        long identity,
        Format format,
        long onlyIfMask,
        long onlyIfValue) {
    public static final String INVALID_BCD = "invalid BCD";

    /** The name of the only field of a register that its file gives none. */
    public static final String WHOLE = "value";

    private static final MathContext RESULT_DIGITS = new MathContext(12);

    /** What the chip does with the bits. */
    public enum Kind {
        STORED,
        /** The chip changes them by itself, so a read may give anything. */
        VOLATILE,
        /** A 1 starts an action, and reads back as 0. */
        SELF_CLEARING,
        MUST_BE_ZERO,
        /** Constant, and different in a sibling part. */
        IDENTITY
    }

    /** How bits stand for a number. */
    public enum Encoding {
        UNSIGNED,
        SIGNED,
        BCD,
        /** IEEE 754, in 32 bits. */
        FLOAT
    }

    /**
     * From bits to words: a name from {@code names}, or else {@code number * scale + offset}, at most {@code max}.
     *
     * @param unit follows the number; without a space if it starts with a slash, as in {@code 9/32}
     * @param decimals how many the number is rounded to; negative to leave it exact
     * @param forbidden the values that must not be written
     */
    public record Format(
            Map<Long, String> names,
            Encoding encoding,
            BigDecimal scale,
            BigDecimal offset,
            @Nullable BigDecimal max,
            String unit,
            int decimals,
            List<Range> forbidden) {
        public static final Format PLAIN =
                new Format(Map.of(), Encoding.UNSIGNED, BigDecimal.ONE, BigDecimal.ZERO, null, "", -1, List.of());

        Format withScale(BigDecimal other) {
            return new Format(names, encoding, other, offset, max, unit, decimals, forbidden);
        }

        Format unscaled() {
            return new Format(Map.of(), encoding, BigDecimal.ONE, BigDecimal.ZERO, null, "", -1, forbidden);
        }

        /** Whether it gives the same numbers for the same bits. */
        boolean isLike(Format other) {
            return scale.compareTo(other.scale) == 0 && offset.compareTo(other.offset) == 0 && unit.equals(other.unit);
        }

        double limited(double number) {
            return max == null ? number : Math.min(number, max.doubleValue());
        }

        /** A formula's result as it is shown. Its last digits are only rounding errors. */
        public BigDecimal rounded(double number) {
            return rounded(new BigDecimal(number, RESULT_DIGITS));
        }

        private BigDecimal rounded(BigDecimal number) {
            BigDecimal shown = decimals < 0 ? number : number.setScale(decimals, RoundingMode.HALF_EVEN);
            return shown.scale() == 0
                    ? shown
                    : new BigDecimal(shown.stripTrailingZeros().toPlainString());
        }

        public String withUnit(BigDecimal number) {
            return number.toPlainString() + (unit.isEmpty() || unit.startsWith("/") ? unit : " " + unit);
        }

        public boolean isPlain() {
            return names.isEmpty()
                    && encoding == Encoding.UNSIGNED
                    && scale.compareTo(BigDecimal.ONE) == 0
                    && offset.signum() == 0
                    && unit.isEmpty();
        }
    }

    /** Values from the first to the last, both included. */
    public record Range(long first, long last) {}

    /** A stored field with nothing special about it. */
    public static Field plain(String name, Slice bits) {
        return new Field(name, bits, Kind.STORED, false, 0, Format.PLAIN, 0, 0);
    }

    public Field with(String otherName, Kind otherKind, Format otherFormat) {
        return new Field(otherName, bits, otherKind, readOnly, identity, otherFormat, onlyIfMask, onlyIfValue);
    }

    /** Whether it has a forbidden value in a register value. */
    public boolean isForbiddenIn(long register) {
        for (int i = 0; i < format.forbidden().size(); i++) {
            Range range = format.forbidden().get(i);
            if (existsIn(register) && bits.of(register) >= range.first() && bits.of(register) <= range.last()) {
                return true;
            }
        }
        return false;
    }

    void addScopes(Set<Rule.Scope> scopes) {
        if (kind == Kind.MUST_BE_ZERO) {
            scopes.add(Rule.Scope.ZERO_BITS);
        }
        if (kind == Kind.IDENTITY) {
            scopes.add(Rule.Scope.IDENTITY);
        }
        if (!format.forbidden().isEmpty()) {
            scopes.add(Rule.Scope.FORBIDDEN_VALUES);
        }
    }

    public boolean existsIn(long register) {
        return (register & onlyIfMask) == onlyIfValue;
    }

    /** The bits without which it says nothing. The highest bits of a quantity give it in coarser steps. */
    long neededBits() {
        boolean quantity = !format.unit().isEmpty()
                && format.names().isEmpty()
                && (format.encoding() == Encoding.UNSIGNED || format.encoding() == Encoding.SIGNED);
        return quantity ? Long.highestOneBit(bits.mask()) : bits.mask();
    }

    /** One bit with no names for its values, which reads best as its name when set. */
    public boolean isFlag() {
        return bits.width() == 1 && format.isPlain();
    }

    /** Whether its number measures something. An identity does not, nor a code that stands for a failure. */
    public boolean isQuantityIn(long register) {
        return kind != Kind.IDENTITY
                && (format.unit().isEmpty() || !format.names().containsKey(bits.of(register)));
    }

    /** The field's number in a register value; null where the bits are no valid BCD, or no finite float. */
    public @Nullable BigDecimal number(long register) {
        BigDecimal scaled = unrounded(register);
        return scaled == null ? null : format.rounded(scaled);
    }

    /** The number before it is rounded, for a formula; NaN where there is none. */
    double exact(long register) {
        BigDecimal scaled = unrounded(register);
        return scaled == null ? Double.NaN : scaled.doubleValue();
    }

    private @Nullable BigDecimal unrounded(long register) {
        long raw = bits.of(register);
        BigDecimal number = switch (format.encoding()) {
            case UNSIGNED -> BigDecimal.valueOf(raw);
            case SIGNED -> BigDecimal.valueOf((raw << (Long.SIZE - bits.width())) >> (Long.SIZE - bits.width()));
            case BCD -> fromBcd(raw);
            case FLOAT -> fromFloat(Float.intBitsToFloat((int) raw));
        };
        if (number == null) {
            return null;
        }
        BigDecimal scaled = number.multiply(format.scale()).add(format.offset());
        return format.max() == null ? scaled : scaled.min(format.max());
    }

    private static @Nullable BigDecimal fromBcd(long digits) {
        long number = 0;
        for (long rest = digits, weight = 1; rest != 0; rest >>= 4, weight *= 10) {
            if ((rest & 0xF) > 9) {
                return null;
            }
            number += (rest & 0xF) * weight;
        }
        return BigDecimal.valueOf(number);
    }

    /** Takes the shortest digits that stand for the float, since its exact value would show 0.1 as 0.10000000149. */
    private static @Nullable BigDecimal fromFloat(float number) {
        return Float.isFinite(number) ? new BigDecimal(Float.toString(number)) : null;
    }

    /** The field's value in words, such as {@code normal}, {@code 9/32} or {@code -0.5 °C}. */
    public String text(long register) {
        String named = format.names().get(bits.of(register));
        if (named != null) {
            return named;
        }
        BigDecimal number = number(register);
        if (number == null) {
            return format.encoding() == Encoding.BCD ? INVALID_BCD : "not a number";
        }
        return format.withUnit(number);
    }
}
