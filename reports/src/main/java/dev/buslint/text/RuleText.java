package dev.buslint.text;

import dev.buslint.chip.description.Action;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.ChipRule;
import dev.buslint.chip.description.Guard;
import dev.buslint.chip.description.RuleSet;
import dev.buslint.chip.description.Trigger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Puts a chip's pins and rules into words, and what its datasheet demands that they do not check. */
final class RuleText {
    private RuleText() {}

    static void write(RuleSet rules, Page page, int indent) {
        List<String> pins = new ArrayList<>();
        for (RuleSet.Pin pin : rules.pins()) {
            pins.add(pin.register().name() + "=CHANNEL, or a channel named " + String.join(" or ", pin.names()));
        }
        list("Pins", pins, page, indent);
        // Rules that differ only in their event share a line.
        Map<String, Set<String>> events = new LinkedHashMap<>();
        for (ChipRule rule : rules.all()) {
            if (rule.listed()
                    || (rule.trigger().kind() == Trigger.Kind.WRITE
                            && !rule.trigger().text().isEmpty())) {
                events.computeIfAbsent(describe(rule, rules) + cited(rule.source()), text -> new LinkedHashSet<>())
                        .add(rule.trigger().text());
            }
        }
        List<String> lines = new ArrayList<>();
        events.forEach((text, on) -> lines.add(String.join(", ", on) + ": " + text));
        list("Rules", lines, page, indent);
        list(
                "Not checked",
                rules.unchecked().stream()
                        .map(entry -> entry.what() + cited(entry.source()) + ": " + entry.reason())
                        .toList(),
                page,
                indent);
    }

    private static void list(String heading, List<String> lines, Page page, int indent) {
        if (!lines.isEmpty()) {
            page.heading(heading).end();
        }
        for (String line : lines) {
            page.tab(indent).add("- ").paragraph(Ink.PLAIN, line);
        }
    }

    private static String cited(String source) {
        return source.isEmpty() ? "" : " (" + source + ")";
    }

    /** A rule's conditions, guard and effects, without its event. */
    static String describe(ChipRule rule, RuleSet rules) {
        StringJoiner parts = new StringJoiner(", ");
        ChipRule.Premise premise = rule.premise();
        add(parts, "if ", premise.now().toString());
        add(parts, "if until then ", premise.before().toString());
        add(parts, "unless ", premise.unless().toString());
        add(parts, "during ", timers(premise.during(), rules));
        Guard guard = rule.guard();
        if (guard != null) {
            parts.add(describe(guard));
        }
        Action action = rule.action();
        add(parts, "", action.cancels() ? "may cancel the last write or erase" : "");
        add(parts, "resets ", action.resetsAll() ? "the chip" : names(action.resets()));
        add(parts, "sets ", settings(action.sets()));
        add(parts, "ends ", timers(action.ends(), rules));
        for (Action.Start start : action.starts()) {
            String name = rules.timers().get(start.timer());
            String time = start.time() == null ? "" : " for " + start.time();
            parts.add(
                    name.isEmpty()
                            ? "then wait" + time
                            : (start.timer() == RuleSet.BUSY ? "" : "starts ") + name + time);
            add(parts, "and after that sets ", settings(start.then()));
        }
        return parts.toString();
    }

    private static String describe(Guard guard) {
        if (guard.check() instanceof Guard.Requires requires) {
            return "needs " + requires.condition();
        }
        if (guard.check() == Guard.Plain.EXCUSE) {
            return "no fault, as " + guard.message();
        }
        if (guard.check() instanceof Guard.Allowed allowed) {
            return allowed.bits().label() + " may be " + allowed;
        }
        return guard.severity().label() + " " + guard.rule()
                + (guard.message().isEmpty() ? "" : ", as " + guard.message());
    }

    private static String settings(List<Action.Setting> settings) {
        return names(settings.stream().map(Action.Setting::bits).toList());
    }

    private static String names(List<Bits> bits) {
        return String.join(" ", bits.stream().map(Bits::label).toList());
    }

    private static String timers(List<Integer> indexes, RuleSet rules) {
        return String.join(" or ", indexes.stream().map(rules.timers()::get).toList());
    }

    private static void add(StringJoiner parts, String lead, String text) {
        if (!text.isEmpty()) {
            parts.add(lead + text);
        }
    }
}
