package dev.buslint.chip.device;

import dev.buslint.chip.description.Condition;

/** How sure the capture makes something, from the least to the most. */
enum Certainty {
    NO,
    /** Not by the best reading, which rests on bits in doubt. */
    UNLIKELY,
    /** The capture does not show it. */
    UNKNOWN,
    /** So by the best reading, which rests on bits in doubt. */
    LIKELY,
    YES;

    /** Joins what the best reading says of a condition with what the certain bits alone say. */
    static Certainty of(Condition.Truth likely, Condition.Truth certain) {
        return switch (likely) {
            case YES -> certain == likely ? YES : LIKELY;
            case NO -> certain == likely ? NO : UNLIKELY;
            case UNKNOWN -> UNKNOWN;
        };
    }

    Certainty and(Certainty other) {
        return atLeast(other) ? other : this;
    }

    boolean atLeast(Certainty other) {
        return compareTo(other) >= 0;
    }
}
