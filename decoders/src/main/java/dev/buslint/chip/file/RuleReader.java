package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.chip.description.Action;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.ChipRule;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.Formula;
import dev.buslint.chip.description.Guard;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.chip.description.RuleSet;
import dev.buslint.chip.description.Trigger;
import dev.buslint.chip.description.Wait;
import dev.buslint.common.wording.English;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the {@code rules} section, and the short spellings of rules in a command, a register and elsewhere. */
final class RuleReader {
    /** The keys of effects, which a rule, a command and an entry of {@code on-write} all take. */
    private static final List<String> EFFECT_KEYS =
            List.of("sets", "resets", "starts", "for", "then", "ends", "delay", "busy", "cancels");

    /** What these rules are about may not be what it seems. */
    private static final List<Rule> MARKING =
            List.of(Rule.TOO_SOON, Rule.NOT_READY, Rule.NOT_IN_EFFECT, Rule.NOT_ENABLED);

    private static final Action NO_ACTION = new Action(false, false, List.of(), List.of(), List.of(), List.of());
    private static final int MOST_TIMERS = 1024;

    private final RegisterMap registers;
    private final List<Command> commands;
    private final Formula.Scope values;
    private final Options options;
    private final TriggerReader triggers;
    private final List<ChipRule> rules = new ArrayList<>();
    private final List<String> timers = new ArrayList<>(List.of("busy"));
    private final Set<String> started = new HashSet<>(timers);
    private final Map<String, YamlNode> firstUses = new LinkedHashMap<>();

    /** The timer of each delay, by its time and source, so that like delays share one. */
    private final Map<String, Integer> delays = new LinkedHashMap<>();

    private String typicalBusySource = "";
    private boolean hasTypicalBusy;
    private int guards;

    RuleReader(
            RegisterMap registers, List<Command> commands, boolean hasMemory, Formula.Scope values, Options options) {
        this.registers = registers;
        this.commands = commands;
        this.values = values;
        this.options = options;
        triggers = new TriggerReader(registers, commands, hasMemory, options.size());
    }

    /** Refuses a key that is neither one of these nor an effect's. */
    static void allow(YamlNode entry, String... keys) throws InputException {
        List<String> all = new ArrayList<>(List.of(keys));
        all.addAll(EFFECT_KEYS);
        all.add("source");
        entry.allowing(all.toArray(new String[0]));
    }

    static boolean hasEffects(YamlNode entry) throws InputException {
        for (String key : EFFECT_KEYS) {
            if (entry.find(key) != null) {
                return true;
            }
        }
        return false;
    }

    /** Reads the effects and the {@code requires} of a command's own entry. */
    void addCommand(int index, YamlNode entry) throws InputException {
        Trigger trigger = new Trigger(Trigger.Kind.COMMAND, List.of(index), List.of(), "");
        addRequires(trigger, entry);
        addEffects(trigger, entry, "acts-if");
    }

    /** Reads a register's {@code requires} and {@code on-write}. */
    void addRegister(int index, YamlNode entry) throws InputException {
        Trigger trigger = new Trigger(
                Trigger.Kind.WRITE,
                List.of(index),
                List.of(),
                "write " + registers.all().get(index).name());
        addRequires(trigger, entry);
        for (YamlNode effects : entry.list("on-write")) {
            allow(effects, "if");
            addEffects(trigger, effects, "if");
        }
    }

    private void addRequires(Trigger trigger, YamlNode entry) throws InputException {
        if (entry.find("requires") != null) {
            Guard.Check check = new Guard.Requires(scope(trigger).condition(entry.get("requires")));
            addGuard(trigger, ChipRule.Premise.of(Condition.ALWAYS), check, Rule.NOT_ENABLED, entry.text("source", ""));
        }
    }

    private void addEffects(Trigger trigger, YamlNode entry, String conditionKey) throws InputException {
        RuleScope scope = scope(trigger);
        Action action = action(entry, scope);
        ChipRule.Premise premise = ChipRule.Premise.of(scope.condition(entry.find(conditionKey)));
        if (!action.isEmpty()) {
            rules.add(new ChipRule(trigger, premise, null, action, entry.text("source", ""), false));
        }
    }

    private void addGuard(Trigger trigger, ChipRule.Premise premise, Guard.Check check, Rule rule, String source) {
        String remedy = check instanceof Guard.Requires ? "" : rule.remedy();
        Guard guard = new Guard(guards++, check, rule.id(), rule.severity(), true, "", remedy);
        rules.add(new ChipRule(trigger, premise, guard, NO_ACTION, source, false));
    }

    private void addStart(Trigger trigger, int timer, Wait time) {
        Action action = new Action(
                false, false, List.of(), List.of(), List.of(), List.of(new Action.Start(timer, time, List.of())));
        rules.add(new ChipRule(trigger, ChipRule.Premise.of(Condition.ALWAYS), null, action, "", false));
    }

    /** A memory's {@code write-time}. */
    void addWriteTime(Time longest) {
        addStart(Trigger.of(Trigger.Kind.MEMORY_WRITE, ""), RuleSet.BUSY, new Wait.Between(Time.ZERO, longest));
    }

    /** A framing's {@code command-gap}. */
    void addCommandGap(Time gap) {
        List<Integer> withOpcode = new ArrayList<>();
        for (int i = 0; i < commands.size(); i++) {
            if (!commands.get(i).opcodes().isEmpty()) {
                withOpcode.add(i);
            }
        }
        Trigger trigger = new Trigger(Trigger.Kind.COMMAND, withOpcode, List.of(), "");
        timers.add("");
        addStart(trigger, timers.size() - 1, new Wait.Between(gap, gap));
        addGuard(trigger, ChipRule.Premise.during(timers.size() - 1), Guard.Plain.FAULT, Rule.TOO_SOON, "");
    }

    /** Advice with {@code is} is given at the write, and with {@code is-not} only at the end. */
    void addAdvice(YamlNode entry) throws InputException {
        entry.allowing("rule", "bits", "is", "is-not", "message", "remedy", "when");
        Bits bits = registers.one(entry.get("bits"));
        boolean whenEqual = entry.find("is-not") == null;
        YamlNode value = entry.get(whenEqual ? "is" : "is-not");
        value.number(0, bits.slice().of(-1));
        Condition equal = new Condition(List.of(Condition.Among.read(bits, value)));
        if (!options.admit(entry)) {
            return;
        }
        Guard guard = new Guard(
                guards++,
                Guard.Plain.ADVICE,
                entry.get("rule").text(),
                Severity.INFO,
                false,
                entry.get("message").text(),
                entry.text("remedy", ""));
        ChipRule.Premise premise = whenEqual
                ? ChipRule.Premise.of(equal)
                : new ChipRule.Premise(Condition.ALWAYS, Condition.ALWAYS, equal, List.of(), false);
        if (whenEqual) {
            rules.add(new ChipRule(triggers.writeOf(bits, entry), premise, guard, NO_ACTION, "", false));
        }
        rules.add(new ChipRule(Trigger.of(Trigger.Kind.END, "end"), premise, guard, NO_ACTION, "", false));
    }

    /** A variant may lack what a built-in rule names, and must open however many rules its base gains. So the rule is left out. */
    void addInherited(YamlNode entry) {
        triggers.skipUnknownNames(true);
        int count = rules.size();
        Set<String> used = Set.copyOf(firstUses.keySet());
        try {
            add(entry);
        } catch (InputException doesNotApply) {
            rules.subList(count, rules.size()).clear();
        }
        firstUses.keySet().retainAll(used);
        triggers.skipUnknownNames(false);
    }

    /** Reads an entry of {@code rules}. */
    void add(YamlNode entry) throws InputException {
        allow(
                entry,
                "name",
                "on",
                "if",
                "was",
                "unless",
                "during",
                "rule",
                "requires",
                "allowed",
                "excuses",
                "severity",
                "message",
                "remedy",
                "repeat",
                "when");
        if (entry.find("allowed") != null) {
            addAllowed(entry);
            return;
        }
        int guardIndex = guards++;
        for (YamlNode event : entry.get("on").list()) {
            Trigger trigger = triggers.read(event);
            RuleScope scope = scope(trigger);
            Guard guard = guard(guardIndex, entry, trigger, scope);
            Action action = action(entry, scope);
            if (guard == null && action.isEmpty()) {
                throw entry.error(
                        "the rule does nothing",
                        "Give it a finding with 'rule:', or an effect such as 'sets:' or 'starts:'.");
            }
            rules.add(new ChipRule(trigger, premise(entry, scope), guard, action, entry.text("source", ""), true));
        }
    }

    private RuleScope scope(Trigger trigger) {
        List<Command> own = new ArrayList<>();
        if (trigger.kind() == Trigger.Kind.COMMAND || trigger.kind() == Trigger.Kind.REPLY) {
            for (int index : trigger.subjects()) {
                own.add(commands.get(index));
            }
        }
        return new RuleScope(
                registers, values, own, trigger.kind() == Trigger.Kind.READ || trigger.kind() == Trigger.Kind.WRITE);
    }

    private ChipRule.Premise premise(YamlNode entry, RuleScope scope) throws InputException {
        return new ChipRule.Premise(
                scope.condition(entry.find("if")),
                scope.condition(entry.find("was")),
                scope.condition(entry.find("unless")),
                timers(entry.list("during")),
                scope.namedLength());
    }

    private @Nullable Guard guard(int index, YamlNode entry, Trigger trigger, RuleScope scope) throws InputException {
        if (entry.flag("excuses")) {
            if (trigger.kind() != Trigger.Kind.REFUSAL) {
                throw entry.error("only a refusal can be excused", "Write 'on: refusal'.");
            }
            entry.get("message");
            return guard(index, entry, Guard.Plain.EXCUSE, Rule.BUSY.id());
        }
        if (entry.find("requires") != null) {
            Guard.Check check = new Guard.Requires(scope.condition(entry.get("requires")));
            return guard(index, entry, check, entry.text("rule", Rule.NOT_ENABLED.id()));
        }
        if (entry.find("rule") == null) {
            return null;
        }
        if (entry.find("during") == null) {
            entry.get("message");
        }
        return guard(index, entry, Guard.Plain.FAULT, entry.get("rule").text());
    }

    private static Guard guard(int index, YamlNode entry, Guard.Check check, String id) throws InputException {
        Rule rule = Guard.builtIn(id);
        Severity severity = entry.constant("severity", rule == null ? Severity.INFO : rule.severity());
        return new Guard(
                index,
                check,
                id,
                severity,
                rule != null && MARKING.contains(rule) && severity != Severity.INFO,
                entry.text("message", ""),
                entry.text("remedy", rule == null || check instanceof Guard.Requires ? "" : rule.remedy()));
    }

    /** Each field has a guard of its own. With no event, that is tried at each write of the field. */
    private void addAllowed(YamlNode entry) throws InputException {
        for (Map.Entry<String, YamlNode> field : entry.get("allowed").mapping().entrySet()) {
            YamlNode name = field.getValue().withText(field.getKey());
            List<Guard.Interval> intervals = new ArrayList<>();
            for (YamlNode range : field.getValue().list()) {
                String[] ends = range.text().split("\\.\\.", 2);
                intervals.add(new Guard.Interval(
                        number(range.withText(ends[0])), number(range.withText(ends[ends.length - 1]))));
            }
            for (YamlNode event : entry.list("on")) {
                Trigger trigger = triggers.read(event);
                RuleScope scope = scope(trigger);
                addAllowed(entry, trigger, scope, new Guard.Allowed(scope.bits(name), intervals));
            }
            for (Bits bits :
                    entry.find("on") == null ? Names.all(List.of(name), registers, options.size()) : List.<Bits>of()) {
                Trigger trigger = triggers.writeOf(bits, name);
                addAllowed(entry, trigger, scope(trigger), new Guard.Allowed(bits.narrowed(), intervals));
            }
        }
    }

    private static BigDecimal number(YamlNode node) throws InputException {
        Long whole = Quantities.wholeNumber(node.text());
        return whole == null ? node.decimal() : BigDecimal.valueOf(whole);
    }

    private void addAllowed(YamlNode entry, Trigger trigger, RuleScope scope, Guard.Allowed check)
            throws InputException {
        options.size().add(entry.size(), entry);
        Guard guard = guard(guards++, entry, check, entry.text("rule", Rule.FORBIDDEN_VALUE.id()));
        rules.add(new ChipRule(trigger, premise(entry, scope), guard, NO_ACTION, entry.text("source", ""), true));
    }

    private Action action(YamlNode entry, RuleScope scope) throws InputException {
        List<Action.Start> starts = new ArrayList<>();
        YamlNode time = entry.find("for");
        if (time != null || entry.find("starts") != null || entry.find("then") != null) {
            YamlNode name = entry.get("starts");
            started.add(name.text());
            starts.add(new Action.Start(
                    timers(List.of(name)).get(0),
                    time == null && entry.find("then") == null ? null : scope.time(entry.get("for"), false),
                    settings(entry.find("then"))));
        }
        String source = entry.text("source", "");
        if (entry.find("busy") != null) {
            Wait busy = scope.time(entry.get("busy"), true);
            starts.add(new Action.Start(RuleSet.BUSY, busy, List.of()));
            if (!hasTypicalBusy && busy.in(RegisterView.NOTHING).least().signum() > 0) {
                hasTypicalBusy = true;
                typicalBusySource = source;
            }
        }
        if (entry.find("delay") != null) {
            Wait delay = scope.time(entry.get("delay"), false);
            starts.add(new Action.Start(delayTimer(delay, source, entry), delay, List.of()));
        }
        YamlNode resets = entry.find("resets");
        boolean isFlag = resets == null || List.of("true", "false").containsAll(resets.texts());
        return new Action(
                entry.flag("cancels"),
                isFlag && entry.flag("resets"),
                isFlag ? List.of() : Names.all(entry.list("resets"), registers, options.size()),
                settings(entry.find("sets")),
                timers(entry.list("ends")),
                starts);
    }

    private int delayTimer(Wait time, String source, YamlNode place) throws InputException {
        Integer timer = delays.get(time + " " + source);
        if (timer == null || !(time instanceof Wait.Between)) {
            timer = addTimer("", place);
            delays.put(time + " " + source, timer);
            addGuard(
                    Trigger.of(Trigger.Kind.ACCESS, ""),
                    ChipRule.Premise.during(timer),
                    Guard.Plain.FAULT,
                    Rule.TOO_SOON,
                    source);
        }
        return timer;
    }

    private List<Action.Setting> settings(@Nullable YamlNode section) throws InputException {
        List<Action.Setting> sets = new ArrayList<>();
        for (Map.Entry<String, YamlNode> set :
                (section == null ? Map.<String, YamlNode>of() : section.mapping()).entrySet()) {
            Bits bits = registers.stored(set.getValue().withText(set.getKey())).narrowed();
            sets.add(new Action.Setting(
                    bits,
                    set.getValue().text().equals("unknown") ? RegisterView.UNKNOWN : bits.readValue(set.getValue())));
        }
        return sets;
    }

    private List<Integer> timers(List<YamlNode> names) throws InputException {
        List<Integer> indexes = new ArrayList<>();
        for (YamlNode name : names) {
            int index = timers.indexOf(Names.read(name));
            indexes.add(index >= 0 ? index : addTimer(Names.read(name), name));
            firstUses.putIfAbsent(name.text(), name);
        }
        return indexes;
    }

    private int addTimer(String name, YamlNode place) throws InputException {
        if (timers.size() == MOST_TIMERS) {
            throw place.error("a chip has at most " + MOST_TIMERS + " timers and delays", "Let rules share one.");
        }
        timers.add(name);
        return timers.size() - 1;
    }

    /** Adds the guard that a typical busy time stands for, and refuses a timer that nothing starts. */
    RuleSet finish(List<RuleSet.Pin> pins, List<YamlNode> notChecked) throws InputException {
        for (Map.Entry<String, YamlNode> use : firstUses.entrySet()) {
            if (!started.contains(use.getKey())) {
                throw use.getValue()
                        .error(
                                "no rule starts the timer '" + use.getKey() + "'",
                                English.choices(use.getKey(), started));
            }
        }
        if (hasTypicalBusy) {
            addGuard(
                    ignoredWhileBusy(),
                    ChipRule.Premise.during(RuleSet.BUSY),
                    Guard.Plain.FAULT,
                    Rule.TOO_SOON,
                    typicalBusySource);
        }
        List<RuleSet.Unchecked> unchecked = new ArrayList<>();
        for (YamlNode entry : notChecked) {
            entry.allowing("what", "reason", "source", "when");
            if (options.admit(entry)) {
                unchecked.add(new RuleSet.Unchecked(
                        entry.get("what").text(), entry.get("reason").text(), entry.text("source", "")));
            }
        }
        return new RuleSet(rules, timers, commands, pins, unchecked);
    }

    /** The commands that a busy chip does not take, or where it has none, the writes. */
    private Trigger ignoredWhileBusy() {
        List<Integer> subjects = new ArrayList<>();
        for (int i = 0; i < commands.size(); i++) {
            if (!commands.get(i).whileBusy() && !commands.get(i).opcodes().isEmpty()) {
                subjects.add(i);
            }
        }
        for (Register register : commands.isEmpty() ? registers.all() : List.<Register>of()) {
            subjects.add(register.index());
        }
        return new Trigger(commands.isEmpty() ? Trigger.Kind.WRITE : Trigger.Kind.COMMAND, subjects, List.of(), "");
    }
}
