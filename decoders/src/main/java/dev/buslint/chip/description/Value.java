package dev.buslint.chip.description;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A quantity whose bits span registers, whose scale depends on a setting, or that a formula gives.
 *
 * @param parts the most significant first; none for a formula that has no bits of its own
 * @param field its bits among those of all parts together, and their meaning
 * @param scales if there are any, the first that holds replaces the field's own scale
 * @param divisor a setting by which the quantity is divided
 * @param formula gives the quantity in place of a scale
 * @param unless while this is known to hold, the formula has no answer
 * @param hidden whether it is only a step in other formulas
 */
public record Value(
        List<Bits> parts,
        Field field,
        List<Scale> scales,
        @Nullable Bits divisor,
        @Nullable Formula formula,
        Condition unless,
        boolean hidden)
        implements Formula.Input {
    /** Ends the name of a value that is shown as its plain number, because its scale or an input is unknown. */
    public static final String RAW = "_raw";

    /** A scale and when it applies. */
    public record Scale(Condition when, BigDecimal scale) {}

    /** The register whose access completes its own bits. */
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

    /** Its own bits as a plain number. */
    public Field raw() {
        return field.with(field.name() + RAW, field.kind(), field.format().unscaled());
    }

    /** Its field with the scale in force; null while that is unknown. */
    public @Nullable Field scaled(RegisterView registers) {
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
            return null;
        }
        return field.with(
                field.name(),
                field.kind(),
                format.withScale(by == 1 ? scale : scale.divide(BigDecimal.valueOf(by), MathContext.DECIMAL64)));
    }

    @Override
    public double in(RegisterView registers) {
        if (formula != null) {
            return unless.isMetIn(registers) ? Double.NaN : field.format().limited(formula.in(registers));
        }
        long joined = join(registers);
        Field scaled = joined == RegisterView.UNKNOWN ? null : scaled(registers);
        return scaled == null ? Double.NaN : scaled.exact(joined);
    }

    @Override
    public List<Bits> sources() {
        List<Bits> sources = new ArrayList<>(parts);
        if (formula != null) {
            sources.addAll(formula.sources());
        }
        return sources;
    }

    @Override
    public int steps() {
        return 1 + parts.size() + scales.size() + (formula == null ? 0 : formula.steps());
    }
}
