package dev.buslint.text;

/** How much the text of a check says. */
public enum Verbosity {
    /** A line for each error and warning rule, and the verdict. */
    QUIET,
    NORMAL,
    /** Everything that was measured. */
    VERBOSE
}
