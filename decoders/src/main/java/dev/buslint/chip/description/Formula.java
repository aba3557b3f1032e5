package dev.buslint.chip.description;

import dev.buslint.capture.InputException;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;

/** Plain arithmetic on what a device holds. It has no control flow, so the work that it takes is known when it is read. */
public final class Formula {
    /** The most steps that one formula may take, with those of the formulas that it names. */
    private static final int MOST_STEPS = 4096;

    private final String text;
    private final Input root;
    private final List<Input> inputs;
    private final int steps;

    /** A number that a formula names, or a part of a formula. */
    public interface Input {
        /** Gives NaN while the number is unknown. */
        double in(RegisterView registers);

        /** The bits that the number rests on. */
        default List<Bits> sources() {
            return List.of();
        }

        default int steps() {
            return 1;
        }
    }

    /** Says what the names in a formula stand for. */
    public interface Scope {
        /** Refuses a name that stands for nothing. */
        Input find(YamlNode name) throws InputException;
    }

    /** A number that never changes, or NaN for an option that was not given. */
    public record Constant(double number) implements Input {
        @Override
        public double in(RegisterView registers) {
            return number;
        }
    }

    /** A field's number, with its sign, scale and offset, or a whole register's bits. */
    public record Setting(Bits bits) implements Input {
        @Override
        public double in(RegisterView registers) {
            long held = registers.get(bits);
            Field field = bits.field();
            if (held == RegisterView.UNKNOWN) {
                return Double.NaN;
            }
            return field == null
                    ? (double) held
                    : field.exact(held << field.bits().lsb());
        }

        @Override
        public List<Bits> sources() {
            return List.of(bits);
        }
    }

    private Formula(String text, Input root, List<Input> inputs, int steps) {
        this.text = text;
        this.root = root;
        this.inputs = inputs;
        this.steps = steps;
    }

    public static Formula read(YamlNode node, Scope scope) throws InputException {
        FormulaParser parser = new FormulaParser(node, scope);
        Input root = parser.parse();
        if (root.steps() > MOST_STEPS) {
            throw node.error(
                    "with the formulas that it names, this one takes more than " + MOST_STEPS + " steps",
                    "Make it simpler.");
        }
        return new Formula(node.text(), root, parser.named(), root.steps());
    }

    /** Gives NaN while an input is unknown, and where there is no answer, as after a division by zero. */
    public double in(RegisterView registers) {
        return root.in(registers);
    }

    /** The bits that it rests on, also through the values that it names. */
    public List<Bits> sources() {
        List<Bits> sources = new ArrayList<>();
        for (Input input : inputs) {
            sources.addAll(input.sources());
        }
        return sources;
    }

    public int steps() {
        return steps;
    }

    @Override
    public String toString() {
        return text;
    }
}
