package dev.buslint.common.yaml;

import org.jspecify.annotations.Nullable;

/** Works out the sums in angle brackets that repeated registers and fields have in their names. */
final class Template {
    private static final int LONGEST_SUM = 8;

    private Template() {}

    static String fill(String text, char variable, int value) {
        StringBuilder filled = new StringBuilder();
        int done = 0;
        for (int open = text.indexOf('<'); open >= 0; open = text.indexOf('<', open + 1)) {
            int close = text.indexOf('>', open);
            String sum = close < 0 || open < done ? null : evaluate(text.substring(open + 1, close), variable, value);
            if (sum != null) {
                filled.append(text, done, open).append(sum);
                done = close + 1;
            }
        }
        return filled.append(text, done, text.length()).toString();
    }

    /** Null when the text is no sum with that variable in it. */
    private static @Nullable String evaluate(String sum, char variable, int value) {
        if (sum.indexOf(variable) < 0 || sum.length() > LONGEST_SUM) {
            return null;
        }
        long total = 0;
        StringBuilder others = new StringBuilder();
        for (String term : sum.replace("-", "+-").split("\\+", -1)) {
            Long number = Quantities.wholeNumber(term);
            if (number != null) {
                total += number;
            } else if (term.equals(String.valueOf(variable))) {
                total += value;
            } else if (term.equals("i")) {
                others.append("i+");
            } else if (!term.isEmpty()) {
                return null;
            }
        }
        return others.isEmpty() ? Long.toString(total) : "<" + others + total + ">";
    }
}
