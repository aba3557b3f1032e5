package dev.buslint.check.policy;

import dev.buslint.chip.description.Chip;
import dev.buslint.model.Limit;
import dev.buslint.model.Parameter;
import dev.buslint.model.Rule;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The names by which severities and waivers refer to rules and limits. */
public final class RuleNames {
    private RuleNames() {}

    /** A limit's names, the most specific first. */
    public static List<String> of(Limit limit) {
        return of(limit.parameter(), limit.bound());
    }

    private static List<String> of(Parameter parameter, Limit.Bound bound) {
        String side = " " + bound.label();
        return List.of(parameter.symbol() + side, parameter.rule() + side, parameter.symbol(), parameter.rule());
    }

    /** Every name that is built in, and the rules that these chips' files add. */
    public static Set<String> all(List<Chip> chips) {
        Set<String> names = new LinkedHashSet<>();
        for (Rule rule : Rule.values()) {
            names.add(rule.id());
        }
        for (Parameter parameter : Parameter.values()) {
            for (Limit.Bound bound : Limit.Bound.values()) {
                names.addAll(of(parameter, bound));
            }
        }
        for (Chip chip : chips) {
            names.addAll(chip.behaviour().rules().findingRules());
        }
        return names;
    }
}
