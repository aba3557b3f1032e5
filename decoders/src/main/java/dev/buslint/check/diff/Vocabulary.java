package dev.buslint.check.diff;

/** The texts of both captures' steps, so that equal steps have equal numbers. */
record Vocabulary(TextPool targets, TextPool contents) {
    Vocabulary() {
        this(new TextPool(), new TextPool());
    }

    long weight() {
        return targets.weight() + contents.weight();
    }
}
