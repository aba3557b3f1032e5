package dev.buslint.chip.description;

import dev.buslint.capture.Time;
import dev.buslint.model.Rule;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A chip's rules, found by their event, with the timers and pins that they name. */
public final class RuleSet {
    /** The timer that runs while the chip may refuse its address or ignore commands. */
    public static final int BUSY = 0;

    /** Other scopes stand for several rules, and one guard does not bring them all. */
    private static final List<Rule.Scope> OWN_SCOPES = List.of(
            Rule.Scope.PRECONDITIONS,
            Rule.Scope.DELAYS,
            Rule.Scope.FORBIDDEN_VALUES,
            Rule.Scope.CONVERSIONS,
            Rule.Scope.MODES);

    private final List<ChipRule> all;
    private final List<String> timers;
    private final List<Command> commands;
    private final List<Pin> pins;
    private final List<Unchecked> unchecked;
    private final IdentityHashMap<Command, Integer> commandIndexes = new IdentityHashMap<>();

    /** By the kind of event, and then by its subject. */
    private final List<List<List<ChipRule>>> byEvent = new ArrayList<>();

    private Time longestBusy = Time.ZERO;
    private int guards;

    /** An input of the chip other than its bus. Its level is a register, and {@code names} are what boards call it. */
    public record Pin(Register register, List<String> names) {}

    /** A demand of the datasheet that no rule checks. */
    public record Unchecked(String what, String reason, String source) {}

    /** A timer that only a {@code delay} names has the empty name. */
    public RuleSet(
            List<ChipRule> all,
            List<String> timers,
            List<Command> commands,
            List<Pin> pins,
            List<Unchecked> unchecked) {
        this.all = all;
        this.timers = timers;
        this.commands = commands;
        this.pins = pins;
        this.unchecked = unchecked;
        for (Command command : commands) {
            commandIndexes.put(command, commandIndexes.size());
        }
        for (int kind = Trigger.Kind.values().length; kind > 0; kind--) {
            byEvent.add(new ArrayList<>());
        }
        for (ChipRule rule : all) {
            add(rule);
        }
    }

    private void add(ChipRule rule) {
        List<List<ChipRule>> bySubject = ofKind(rule.trigger().kind());
        for (int subject : rule.trigger().subjects()) {
            while (bySubject.size() <= subject) {
                bySubject.add(List.of());
            }
            if (bySubject.get(subject).isEmpty()) {
                bySubject.set(subject, new ArrayList<>(1));
            }
            bySubject.get(subject).add(rule);
        }
        guards = rule.guard() == null ? guards : Math.max(guards, rule.guard().index() + 1);
        for (Action.Start start : rule.action().starts()) {
            Time most = start.timer() == BUSY && start.time() != null
                    ? start.time().in(RegisterView.NOTHING).most()
                    : null;
            longestBusy = most != null && most.compareTo(longestBusy) > 0 ? most : longestBusy;
        }
    }

    @SuppressWarnings("EnumOrdinal")
    private List<List<ChipRule>> ofKind(Trigger.Kind kind) {
        return byEvent.get(kind.ordinal());
    }

    public List<ChipRule> all() {
        return all;
    }

    public List<ChipRule> on(Trigger.Kind kind, int subject) {
        List<List<ChipRule>> bySubject = ofKind(kind);
        return subject < bySubject.size() ? bySubject.get(subject) : List.of();
    }

    /** For a command that is made up by a framing, and is not in the chip's file, there are none. */
    public List<ChipRule> on(Trigger.Kind kind, Command command) {
        return on(kind, commandIndexes.getOrDefault(command, Integer.MAX_VALUE));
    }

    /** The first command that makes a term hold; null if there is none. */
    public @Nullable Command commandThatSets(Condition.Among term) {
        for (ChipRule rule : all) {
            boolean ofOne = rule.trigger().kind() == Trigger.Kind.COMMAND
                    && rule.trigger().subjects().size() == 1;
            for (Action.Setting setting : ofOne ? rule.action().sets() : List.<Action.Setting>of()) {
                if (setting.bits().name().equals(term.bits().name())
                        && setting.value() != RegisterView.UNKNOWN
                        && term.takes(setting.value())) {
                    return commands.get(rule.trigger().subjects().get(0));
                }
            }
        }
        return null;
    }

    public List<String> timers() {
        return timers;
    }

    public int guards() {
        return guards;
    }

    public List<Pin> pins() {
        return pins;
    }

    public List<Unchecked> unchecked() {
        return unchecked;
    }

    /** The longest stated time for which anything keeps the chip busy; zero if there is none. */
    public Time longestBusy() {
        return longestBusy;
    }

    /** The rules of the findings that its guards raise. */
    public Set<String> findingRules() {
        Set<String> ids = new LinkedHashSet<>();
        for (ChipRule rule : all) {
            if (rule.guard() != null) {
                ids.add(rule.guard().rule());
            }
        }
        return ids;
    }

    void addScopes(Set<Rule.Scope> scopes) {
        for (String id : findingRules()) {
            Rule rule = Guard.builtIn(id);
            if (rule != null && OWN_SCOPES.contains(rule.scope())) {
                scopes.add(rule.scope());
            }
        }
    }
}
