package dev.buslint.chip.device;

import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.RegisterView;

/**
 * What the conditions of a rule see at an event.
 *
 * @param likely the best reading
 * @param certain the same, with what is in doubt unknown
 */
record EventView(RegisterView likely, RegisterView certain) {
    Certainty of(Condition condition) {
        return condition.terms().isEmpty() ? Certainty.YES : Certainty.of(condition.in(likely), condition.in(certain));
    }
}
