package dev.buslint.chip.description;

import dev.buslint.capture.InputException;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.common.yaml.YamlNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads a formula by recursive descent. A power binds tightest, then a sign, then a product, then a sum. */
final class FormulaParser {
    /** These two keep the recursion of reading and of working out within the stack. */
    private static final int LONGEST = 1000;

    private static final int DEEPEST = 32;
    private static final char END = '\0';
    private static final String REMEDY =
            "A formula has numbers, names, + - * / ^, brackets, min(a, b), max(a, b) and floor(a).";

    private final YamlNode node;
    private final Formula.Scope scope;
    private final String text;
    private final List<Formula.Input> named = new ArrayList<>();
    private int at;
    private int depth;

    private enum Operator {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        POWER,
        MIN,
        MAX,
        FLOOR
    }

    private record Operation(Operator operator, Formula.Input left, Formula.Input right, int steps)
            implements Formula.Input {
        Operation(Operator operator, Formula.Input left, Formula.Input right) {
            this(operator, left, right, left.steps() + right.steps() + 1);
        }

        @Override
        public double in(RegisterView registers) {
            double a = left.in(registers);
            double b = right.in(registers);
            double result = switch (operator) {
                case ADD -> a + b;
                case SUBTRACT -> a - b;
                case MULTIPLY -> a * b;
                case DIVIDE -> a / b;
                case POWER -> Math.pow(a, b);
                case MIN -> Math.min(a, b);
                case MAX -> Math.max(a, b);
                case FLOOR -> Math.floor(a);
            };
            // Java takes NaN to the power 0 as 1, and a later min() would hide a division by zero.
            return Double.isFinite(result) && !Double.isNaN(a) ? result : Double.NaN;
        }
    }

    FormulaParser(YamlNode node, Formula.Scope scope) throws InputException {
        this.node = node;
        this.scope = scope;
        text = node.text();
    }

    /** What the formula's names stand for. */
    List<Formula.Input> named() {
        return named;
    }

    Formula.Input parse() throws InputException {
        if (text.length() > LONGEST) {
            throw node.error("the formula is longer than " + LONGEST + " characters", "Make a part of it a value.");
        }
        Formula.Input whole = sum();
        if (peek() != END || at < text.length()) {
            throw unexpected("an operator");
        }
        return whole;
    }

    private Formula.Input sum() throws InputException {
        Formula.Input left = product();
        while (peek() == '+' || peek() == '-') {
            left = new Operation(text.charAt(at++) == '+' ? Operator.ADD : Operator.SUBTRACT, left, product());
        }
        return left;
    }

    private Formula.Input product() throws InputException {
        Formula.Input left = signed();
        while (peek() == '*' || peek() == '/') {
            left = new Operation(text.charAt(at++) == '*' ? Operator.MULTIPLY : Operator.DIVIDE, left, signed());
        }
        return left;
    }

    private Formula.Input signed() throws InputException {
        if (++depth > DEEPEST) {
            throw node.error("the formula is nested more than " + DEEPEST + " deep", "Make a part of it a value.");
        }
        Formula.Input result;
        if (skip('-')) {
            result = new Operation(Operator.SUBTRACT, new Formula.Constant(0), signed());
        } else {
            result = operand();
            result = skip('^') ? new Operation(Operator.POWER, result, signed()) : result;
        }
        depth--;
        return result;
    }

    private Formula.Input operand() throws InputException {
        if (skip('(')) {
            Formula.Input inner = sum();
            expect(')');
            return inner;
        }
        String word = word();
        if (Character.isDigit(word.charAt(0)) || word.charAt(0) == '.') {
            Long whole = Quantities.wholeNumber(word);
            BigDecimal number = whole != null ? BigDecimal.valueOf(whole) : Quantities.decimal(word);
            if (number == null) {
                throw node.error(
                        "'" + word + "' is no number", "Write it like 12, 0.5, 1e-3 or 0x80, and a product with *.");
            }
            return new Formula.Constant(number.doubleValue());
        }
        if (skip('(')) {
            return call(word);
        }
        Formula.Input input = scope.find(node.withText(word));
        named.add(input);
        return input;
    }

    private Formula.Input call(String name) throws InputException {
        if (!List.of("min", "max", "floor").contains(name)) {
            throw node.error("there is no function '" + name + "'", REMEDY);
        }
        Operator operator = Operator.valueOf(name.toUpperCase(Locale.ROOT));
        Formula.Input first = sum();
        Formula.Input second = new Formula.Constant(0);
        if (operator != Operator.FLOOR) {
            expect(',');
            second = sum();
        }
        expect(')');
        return new Operation(operator, first, second);
    }

    private String word() throws InputException {
        if (!isInWord(peek())) {
            throw unexpected("a number or a name");
        }
        int start = at;
        while (at < text.length() && (isInWord(text.charAt(at)) || isSignOfExponent(start))) {
            at++;
        }
        return text.substring(start, at);
    }

    private static boolean isInWord(char letter) {
        return Character.isLetterOrDigit(letter) || letter == '_' || letter == '.';
    }

    private boolean isSignOfExponent(int start) {
        return (text.charAt(at) == '-' || text.charAt(at) == '+')
                && Character.toLowerCase(text.charAt(at - 1)) == 'e'
                && Quantities.decimal(text.substring(start, at - 1)) != null;
    }

    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : END;
    }

    private boolean skip(char sign) {
        boolean found = peek() == sign;
        at += found ? 1 : 0;
        return found;
    }

    private void expect(char sign) throws InputException {
        if (!skip(sign)) {
            throw unexpected("'" + sign + "'");
        }
    }

    private InputException unexpected(String wanted) {
        return node.error(
                "the formula needs " + wanted
                        + (at < text.length() ? " before '" + text.substring(at) + "'" : " at its end"),
                REMEDY);
    }
}
