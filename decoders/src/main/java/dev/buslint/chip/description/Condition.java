package dev.buslint.chip.description;

import dev.buslint.capture.InputException;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Holds while each of some fields has one of its listed values. */
public record Condition(List<Term> terms) {
    public static final Condition ALWAYS = new Condition(List.of());

    /** One field, and the values that satisfy it. */
    public record Term(Bits bits, List<Long> values) {}

    /** What is known of a condition. */
    public enum Truth {
        YES,
        NO,
        UNKNOWN
    }

    /** Reads a mapping from references to a value or a list of them; with no node it always holds. */
    public static Condition read(@Nullable YamlNode node, RegisterMap registers) throws InputException {
        if (node == null) {
            return ALWAYS;
        }
        List<Term> terms = new ArrayList<>();
        for (Map.Entry<String, YamlNode> entry : node.mapping().entrySet()) {
            Bits bits =
                    registers.stored(entry.getValue().withText(entry.getKey())).narrowed();
            List<Long> values = new ArrayList<>();
            for (YamlNode value : entry.getValue().list()) {
                values.add(bits.readValue(value));
            }
            terms.add(new Term(bits, values));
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
            long value = registers.get(terms.get(i).bits());
            if (value == RegisterView.UNKNOWN) {
                truth = Truth.UNKNOWN;
            } else if (!terms.get(i).values().contains(value)) {
                return Truth.NO;
            }
        }
        return truth;
    }

    /** Its first term that is known not to hold. */
    public Condition unmetIn(RegisterView registers) {
        for (Term term : terms) {
            Condition single = new Condition(List.of(term));
            if (single.in(registers) == Truth.NO) {
                return single;
            }
        }
        return this;
    }

    /** Such as {@code status.wel = 1}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" and ");
        for (Term term : terms) {
            StringJoiner values = new StringJoiner(" or ");
            for (long value : term.values()) {
                values.add(term.bits().describe(value));
            }
            text.add(term.bits().label() + " = " + values);
        }
        return text.toString();
    }
}
