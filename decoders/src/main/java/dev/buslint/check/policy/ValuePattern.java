package dev.buslint.check.policy;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.common.wording.English;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.model.RegisterAccess;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Some bits of a device and, perhaps, a value that a user has named for them. */
final class ValuePattern {
    /** Up to this width, a value that the bits can never have is refused as a slip. */
    private static final int SEARCHED_BITS = 16;

    private final RegisterMap map;
    private final Bits bits;
    private final @Nullable String value;
    private final @Nullable BigDecimal number;

    ValuePattern(RegisterMap map, String target, @Nullable String value) throws InputException {
        this.map = map;
        this.value = value;
        Bits named = map.one(target);
        Long whole = value == null ? null : Quantities.wholeNumber(value);
        number = whole != null ? BigDecimal.valueOf(whole) : value == null ? null : Quantities.decimal(value);
        List<Field> fields = named.register().fields();
        boolean wordsForOnlyField = named.field() == null && value != null && whole == null && fields.size() == 1;
        bits = wordsForOnlyField ? new Bits(named.register(), fields.get(0)) : named;
        refuseImpossible();
    }

    private void refuseImpossible() throws InputException {
        Field field = bits.field();
        if (value == null || (field != null && field.bits().width() > SEARCHED_BITS)) {
            return;
        }
        if (field == null) {
            Long whole = Quantities.wholeNumber(value);
            if (whole == null || whole < 0 || whole > bits.slice().mask()) {
                throw new InputException(
                        bits.name() + " cannot be '" + value + "'",
                        "Give a number of " + bits.register().width() + " bits, or name one of its fields.");
            }
            return;
        }
        Set<String> possible = new LinkedHashSet<>();
        for (long raw = 0; raw <= field.bits().of(-1); raw++) {
            if (matches(raw)) {
                return;
            }
            possible.add(describe(raw));
        }
        throw new InputException(bits.name() + " cannot be '" + value + "'", English.choices(value, possible));
    }

    Bits bits() {
        return bits;
    }

    /** Whether the bits, shifted down, are the value named. A register's don't-care bits are not compared. */
    boolean matches(long raw) {
        Field field = bits.field();
        if (value == null) {
            return true;
        }
        if (field == null) {
            long cared = bits.register().fields().isEmpty() ? -1 : 0;
            for (Field each : bits.register().fields()) {
                cared |= each.kind() == Field.Kind.IDENTITY ? 0 : each.bits().mask();
            }
            return number != null && ((number.longValue() ^ raw) & cared) == 0;
        }
        BigDecimal own = field.number(raw << field.bits().lsb());
        return (number != null && own != null && own.compareTo(number) == 0)
                || describe(raw).equalsIgnoreCase(value);
    }

    /** Whether an access writes the value to the bits, directly or through an alias or window. */
    boolean isWrittenBy(RegisterAccess access) {
        Register accessed = map.of(access);
        long written = access.read() || accessed == null || access.width() < accessed.width()
                ? -1
                : map.share(accessed, bits.register(), access.value());
        return written >= 0 && matches(bits.slice().of(written));
    }

    /** Whether a write changes any of what the bits stand for, whatever its value. */
    boolean isReachedBy(RegisterAccess access) {
        Register accessed = map.of(access);
        return accessed != null && map.reaches(accessed, bits);
    }

    String describe(long raw) {
        return bits.describe(raw);
    }

    @Override
    public String toString() {
        return bits.name() + (value == null ? "" : " = " + value);
    }
}
