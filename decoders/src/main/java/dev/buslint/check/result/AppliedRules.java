package dev.buslint.check.result;

import dev.buslint.model.BusKind;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import dev.buslint.run.plan.BusDecoders;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lists the rules that could have failed a capture, and any other that fired. */
public final class AppliedRules {
    /** A table of decoded transfers cannot break these, so it does not pass them either. */
    private static final Set<Rule> NEED_EDGES = EnumSet.of(
            Rule.PARTIAL_BYTE,
            Rule.GLITCH,
            Rule.UNKNOWN_LEVEL,
            Rule.AMBIGUOUS_BIT,
            Rule.SDA_STUCK,
            Rule.SCL_STUCK,
            Rule.SWAPPED_LINES,
            Rule.RUNT,
            Rule.PARTIAL_WORD,
            Rule.SELECT_OVERLAP,
            Rule.LATE_MISO,
            Rule.NOT_SELECTED,
            Rule.IDLE_LEVEL,
            Rule.WRONG_MODE,
            Rule.UNLATCHED);

    private AppliedRules() {}

    public static List<String> of(List<BusDecoders> buses, Settings settings, List<FindingGroup> findings) {
        Set<Rule.Scope> scopes = scopes(buses, settings);
        boolean decoded = buses.get(0).bus().isDecoded();
        Set<String> rules = new LinkedHashSet<>();
        for (Rule rule : Rule.values()) {
            Severity severity = settings.policy().severities().getOrDefault(rule.id(), rule.severity());
            if (severity != Severity.INFO && scopes.contains(rule.scope()) && !(decoded && NEED_EDGES.contains(rule))) {
                rules.add(rule.id());
            }
        }
        for (FindingGroup group : findings) {
            if (!group.isTiming()) {
                rules.add(group.first().rule());
            }
        }
        return new ArrayList<>(rules);
    }

    private static Set<Rule.Scope> scopes(List<BusDecoders> buses, Settings settings) {
        Set<Rule.Scope> scopes = EnumSet.of(Rule.Scope.ANY);
        for (BusDecoders bus : buses) {
            scopes.add(bus.bus().kind() == BusKind.I2C ? Rule.Scope.I2C : Rule.Scope.SPI);
            if (bus.bus().kind() == BusKind.SPI && bus.chips().isEmpty()) {
                scopes.add(Rule.Scope.BARE_SPI);
            }
            if (bus.hasFilter()) {
                scopes.add(Rule.Scope.SPIKE_FILTER);
            }
            for (ChipRequest request : bus.chips()) {
                scopes.addAll(request.chip().scopes());
                scopes.addAll(request.framing().scopes());
            }
        }
        if (settings.chips().isEmpty()) {
            scopes.add(Rule.Scope.NO_CHIP);
        }
        if (settings.open().salvage()) {
            scopes.add(Rule.Scope.SALVAGE);
        }
        return scopes;
    }
}
