package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.chip.description.Trigger;
import dev.buslint.common.wording.English;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeSet;

/** Reads the events that a rule names with {@code on}, such as {@code write config} or {@code command * except reset}. */
final class TriggerReader {
    private static final List<String> WITH_NAMES =
            List.of("read", "write", "change", "command", "reply", "rise", "fall");
    private static final List<String> ALONE = List.of(
            "transfer",
            "stop",
            "restart",
            "refusal",
            "refused-read",
            "wake-start",
            "wake-end",
            "general-call-reset",
            "power-up",
            "end");

    private final RegisterMap registers;
    private final List<Command> commands;
    private final boolean hasMemory;
    private final SizeLimit size;
    private boolean skipsUnknownNames;

    TriggerReader(RegisterMap registers, List<Command> commands, boolean hasMemory, SizeLimit size) {
        this.registers = registers;
        this.commands = commands;
        this.hasMemory = hasMemory;
        this.size = size;
    }

    void skipUnknownNames(boolean skip) {
        skipsUnknownNames = skip;
    }

    Trigger read(YamlNode node) throws InputException {
        List<String> words = words(node.text());
        List<String> events = new ArrayList<>(WITH_NAMES);
        events.addAll(ALONE);
        String event = node.withText(words.get(0)).oneOf(events);
        if (ALONE.contains(event) != (words.size() == 1)) {
            throw node.error(
                    "the event '" + event + "' takes " + (words.size() == 1 ? "names" : "no names"),
                    words.size() == 1 ? "Follow it with names, or with * for all." : "Write it alone.");
        }
        Trigger.Kind kind = event.equals("change")
                ? Trigger.Kind.WRITE
                : Trigger.Kind.valueOf(event.toUpperCase(Locale.ROOT).replace('-', '_'));
        if (words.size() == 1) {
            return Trigger.of(kind, node.text());
        }
        if (hasMemory && commands.isEmpty() && words.equals(List.of("write", "memory"))) {
            return Trigger.of(Trigger.Kind.MEMORY_WRITE, node.text());
        }
        Set<Integer> subjects = new TreeSet<>();
        List<Bits> changed = new ArrayList<>();
        boolean excepted = false;
        for (String name : words.subList(1, words.size())) {
            if (name.equals("except")) {
                excepted = true;
            } else if (excepted) {
                subjects.removeAll(subjects(kind, node.withText(name)));
            } else {
                subjects.addAll(subjects(kind, node.withText(name)));
                changed.addAll(event.equals("change") ? named(node.withText(name)) : List.of());
            }
        }
        size.add(subjects.size(), node);
        return new Trigger(kind, List.copyOf(subjects), changed, node.text());
    }

    /** There is always one. A pattern would be compiled anew for each of a chip's hundred events. */
    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer rest = new StringTokenizer(text.strip(), " \t\n\013\f\r"); rest.hasMoreTokens(); ) {
            words.add(rest.nextToken());
        }
        return words.isEmpty() ? List.of("") : words;
    }

    /** A write of a register, also through an alias or a window. */
    Trigger writeOf(Bits bits, YamlNode place) throws InputException {
        return new Trigger(
                Trigger.Kind.WRITE,
                writers(bits, place),
                List.of(),
                "write " + bits.register().name());
    }

    private List<Bits> named(YamlNode name) throws InputException {
        try {
            return Names.all(List.of(name), registers, size);
        } catch (InputException unknown) {
            if (skipsUnknownNames) {
                return List.of();
            }
            throw unknown;
        }
    }

    private List<Integer> subjects(Trigger.Kind kind, YamlNode name) throws InputException {
        if (kind == Trigger.Kind.COMMAND || kind == Trigger.Kind.REPLY) {
            return commands(name);
        }
        List<Integer> indexes = new ArrayList<>();
        boolean ofPin = kind == Trigger.Kind.RISE || kind == Trigger.Kind.FALL;
        for (Bits bits : named(name)) {
            if (ofPin && bits.register().role() != Register.Role.PIN) {
                throw name.error(bits.name() + " is no pin", "Name a register that has 'pin:'.");
            }
            indexes.addAll(
                    kind == Trigger.Kind.WRITE
                            ? writers(bits, name)
                            : List.of(bits.register().index()));
        }
        return indexes;
    }

    private List<Integer> writers(Bits bits, YamlNode place) throws InputException {
        List<Integer> indexes = new ArrayList<>(List.of(bits.register().index()));
        for (Register other : bits.register().role().holdsState() ? registers.aliases() : List.<Register>of()) {
            size.add(registers.effects(other).targets().size() / 256.0, place);
            if (registers.reaches(other, bits)) {
                indexes.add(other.index());
            }
        }
        return indexes;
    }

    private List<Integer> commands(YamlNode name) throws InputException {
        String pattern = name.text();
        int star = pattern.indexOf('*');
        List<Integer> indexes = new ArrayList<>();
        List<String> all = new ArrayList<>();
        size.add(commands.size() / 256.0, name);
        for (Command command : commands) {
            if (star < 0
                    ? command.name().equalsIgnoreCase(pattern)
                    : RegisterMap.fits(command.name(), pattern.substring(0, star), pattern.substring(star + 1))) {
                indexes.add(all.size());
            }
            all.add(command.name());
        }
        if (indexes.isEmpty() && !skipsUnknownNames) {
            throw name.error(
                    "there is no command '" + pattern + "'",
                    all.isEmpty() ? "Add it under 'commands:'." : English.choices(pattern, all));
        }
        return indexes;
    }
}
