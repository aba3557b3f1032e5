package dev.buslint.chip.description;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Names each series of numbers that a chip has. A field goes by its own name, unless that would mix unlike things. */
public final class ReadingNames {
    private final Chip chip;
    private final Set<String> inSeveralRegisters = new HashSet<>();
    private final Set<String> inSeveralCommands = new HashSet<>();

    /** The first reply that has a quantity of some name. Other commands that give it in the same way share its name. */
    private final Map<String, Field.Format> replies = new HashMap<>();

    public ReadingNames(Chip chip) {
        this.chip = chip;
        Set<String> seen = new HashSet<>();
        for (Value value : chip.behaviour().values()) {
            seen.add(value.field().name());
        }
        for (Register register : chip.registers().all()) {
            for (Field field : register.fields()) {
                if (!seen.add(field.name())) {
                    inSeveralRegisters.add(field.name());
                }
            }
        }
        seen.clear();
        for (Command command : chip.behaviour().commands()) {
            for (Command.FieldSet set : command.fieldSets()) {
                for (Field field : set.fields()) {
                    if (!seen.add(field.name())) {
                        inSeveralCommands.add(field.name());
                    }
                }
            }
            for (Field field : command.reply().fields()) {
                replies.putIfAbsent(field.name(), field.format());
            }
        }
    }

    public String of(Register register, Field field) {
        if (!field.name().equals(Field.WHOLE) && !inSeveralRegisters.contains(field.name())) {
            return field.name();
        }
        return register.fields().size() == 1 ? register.name() : register.name() + "." + field.name();
    }

    public String of(Command command, Field field) {
        Field.Format first = replies.get(field.name());
        boolean own = !inSeveralCommands.contains(field.name())
                || (first != null
                        && field.format().isLike(first)
                        && command.reply().fields().contains(field));
        return own ? field.name() : command.name() + "." + field.name();
    }

    /** The names of all that the chip can send, values first. */
    public Set<String> readable() {
        Set<String> names = new LinkedHashSet<>();
        for (Value value : chip.behaviour().values()) {
            if (!value.hidden()) {
                names.add(value.field().name());
            }
        }
        for (Command command : chip.behaviour().commands()) {
            for (Field field : command.reply().fields()) {
                names.add(of(command, field));
            }
        }
        for (Register register : chip.registers().all()) {
            for (Field field : register.fields()) {
                if (!register.role().isForRules() && register.access() != Register.Access.WRITE_ONLY) {
                    names.add(of(register, field));
                }
            }
        }
        return names;
    }
}
