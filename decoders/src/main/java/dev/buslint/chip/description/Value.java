package dev.buslint.chip.description;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A quantity whose bits span registers, or whose scale depends on a setting.
 *
 * @param parts the most significant first
 * @param field its bits among those of all parts together, and their meaning
 * @param scales if there are any, the first that holds replaces the field's own scale
 * @param divisor a setting by which the quantity is divided
 */
public record Value(
        List<Bits> parts,
        Field field,
        List<Scale> scales,
        @Nullable Bits divisor) {
    /** A scale and when it applies. */
    public record Scale(Condition when, BigDecimal scale) {}

    /** The register whose access completes it. */
    public Register last() {
        Register last = parts.get(0).register();
        for (Bits part : parts) {
            last = part.register().index() > last.index() ? part.register() : last;
        }
        return last;
    }

    /** The parts joined; {@link RegisterView#UNKNOWN} if any is. */
    public long join(RegisterView registers) {
        long joined = 0;
        for (Bits part : parts) {
            long bits = registers.get(part);
            if (bits == RegisterView.UNKNOWN) {
                return RegisterView.UNKNOWN;
            }
            joined = joined << part.slice().width() | bits;
        }
        return joined;
    }

    /** Its field with the scale in force. While that is unknown, it is the plain number, and its name ends in {@code _raw}. */
    public Field scaled(RegisterView registers) {
        Field.Format format = field.format();
        BigDecimal scale = scales.isEmpty() ? format.scale() : null;
        for (Scale candidate : scales) {
            Condition.Truth truth = candidate.when().in(registers);
            if (truth != Condition.Truth.NO) {
                scale = truth == Condition.Truth.YES ? candidate.scale() : null;
                break;
            }
        }
        long by = divisor == null ? 1 : registers.get(divisor);
        if (scale == null || by <= 0) {
            return field.with(field.name() + "_raw", field.kind(), format.unscaled());
        }
        return field.with(
                field.name(),
                field.kind(),
                format.withScale(by == 1 ? scale : scale.divide(BigDecimal.valueOf(by), MathContext.DECIMAL64)));
    }
}
