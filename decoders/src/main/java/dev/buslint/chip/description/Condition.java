package dev.buslint.chip.description;

import dev.buslint.capture.InputException;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Holds while all of its terms do. */
public record Condition(List<Term> terms) {
    public static final Condition ALWAYS = new Condition(List.of());

    private static final String NOT = "not ";

    /** What is known of a condition. */
    public enum Truth {
        YES,
        NO,
        UNKNOWN;

        static Truth of(boolean holds) {
            return holds ? YES : NO;
        }
    }

    /** One part of a condition. Its {@code toString} is for the user. */
    public sealed interface Term {
        Truth in(RegisterView registers);
    }

    /** Some bits have one of the listed values, or with {@code negated} none of them. */
    public record Among(Bits bits, List<Field.Range> values, boolean negated) implements Term {
        /** Reads a value, a range, {@code not} one of those, or a list of them. */
        public static Among read(Bits bits, YamlNode node) throws InputException {
            List<Field.Range> values = new ArrayList<>();
            boolean negated =
                    node.list().size() == 1 && node.list().get(0).text().startsWith(NOT);
            for (YamlNode item : node.list()) {
                String text = negated ? item.text().substring(NOT.length()) : item.text();
                int dots = text.indexOf("..");
                boolean isRange = dots > 0 && Quantities.wholeNumber(text.substring(0, dots)) != null;
                if (negated
                        && bits.field() != null
                        && bits.field().format().names().containsValue(item.text())) {
                    long named = bits.readValue(item);
                    return new Among(bits, List.of(new Field.Range(named, named)), false);
                }
                long first = bits.readValue(item.withText(isRange ? text.substring(0, dots) : text));
                values.add(new Field.Range(
                        first,
                        isRange
                                ? item.withText(text.substring(dots + 2))
                                        .number(first, bits.slice().of(-1))
                                : first));
            }
            return new Among(bits, values, negated);
        }

        public boolean takes(long value) {
            for (int i = 0; i < values.size(); i++) {
                if (value >= values.get(i).first() && value <= values.get(i).last()) {
                    return !negated;
                }
            }
            return negated;
        }

        /** The one value that satisfies it; {@link RegisterView#UNKNOWN} if there are several. */
        public long onlyValue() {
            return !negated
                            && values.size() == 1
                            && values.get(0).first() == values.get(0).last()
                    ? values.get(0).first()
                    : RegisterView.UNKNOWN;
        }

        @Override
        public Truth in(RegisterView registers) {
            long value = registers.get(bits);
            return value == RegisterView.UNKNOWN ? Truth.UNKNOWN : Truth.of(takes(value));
        }

        @Override
        public String toString() {
            StringJoiner text = new StringJoiner(" or ", bits.label() + (negated ? " ≠ " : " = "), "");
            for (Field.Range range : values) {
                text.add(bits.describe(range.first())
                        + (range.last() == range.first() ? "" : " to " + bits.describe(range.last())));
            }
            return text.toString();
        }
    }

    /** Two formulas stand in a relation, which is written with the characters {@code < = >} and {@code !}. */
    public record Comparison(Formula left, String relation, Formula right) implements Term {
        @Override
        public Truth in(RegisterView registers) {
            double difference = left.in(registers) - right.in(registers);
            boolean listed = relation.indexOf(difference < 0 ? '<' : difference > 0 ? '>' : '=') >= 0;
            return Double.isNaN(difference) ? Truth.UNKNOWN : Truth.of(listed != relation.startsWith("!"));
        }

        @Override
        public String toString() {
            return left + " " + relation + " " + right;
        }
    }

    /** Reads a mapping from references to their values; with no node it always holds. */
    public static Condition read(@Nullable YamlNode node, RegisterMap registers) throws InputException {
        if (node == null) {
            return ALWAYS;
        }
        List<Term> terms = new ArrayList<>();
        for (Map.Entry<String, YamlNode> entry : node.mapping().entrySet()) {
            terms.add(Among.read(
                    registers.stored(entry.getValue().withText(entry.getKey())).narrowed(), entry.getValue()));
        }
        return new Condition(terms);
    }

    /** Whether it has terms, and they are known to hold. So a condition that a file leaves out is never met. */
    public boolean isMetIn(RegisterView registers) {
        return !terms.isEmpty() && in(registers) == Truth.YES;
    }

    public Truth in(RegisterView registers) {
        Truth truth = Truth.YES;
        for (int i = 0; i < terms.size(); i++) {
            Truth own = terms.get(i).in(registers);
            if (own == Truth.NO) {
                return own;
            }
            truth = own == Truth.UNKNOWN ? own : truth;
        }
        return truth;
    }

    /** Its first term that is known not to hold. */
    public Condition unmetIn(RegisterView registers) {
        for (Term term : terms) {
            if (term.in(registers) == Truth.NO) {
                return new Condition(List.of(term));
            }
        }
        return this;
    }

    /** Such as {@code status.wel = 1}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" and ");
        for (Term term : terms) {
            text.add(term.toString());
        }
        return text.toString();
    }
}
