package dev.buslint.check.policy;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Field;
import dev.buslint.common.wording.English;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.model.ChipCommand;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A command and, perhaps, values that a user has named for its arguments or its reply. */
final class CommandPattern {
    private final String name;
    private final Map<String, BigDecimal> numbers = new LinkedHashMap<>();
    private final String wording;

    CommandPattern(Chip chip, String given, Map<String, String> values) throws InputException {
        List<Command> commands = named(chip, given);
        if (commands.isEmpty()) {
            throw new InputException(
                    "the " + chip.name() + " has no command '" + given + "'",
                    chip.behaviour().commands().isEmpty()
                            ? "Expect register writes in its place."
                            : English.choices(
                                    given,
                                    chip.behaviour().commands().stream()
                                            .map(Command::name)
                                            .toList()));
        }
        name = commands.get(0).name();
        Map<String, Field> fields = new LinkedHashMap<>();
        for (Command command : commands) {
            for (Command.FieldSet set : List.of(command.opcodeFields(), command.arguments(), command.reply())) {
                set.fields().forEach(field -> fields.put(field.name(), field));
            }
        }
        StringJoiner words = new StringJoiner(", ", " (", ")").setEmptyValue("");
        for (Map.Entry<String, String> value : values.entrySet()) {
            Field field = fields.get(value.getKey());
            if (field == null) {
                throw new InputException(
                        name + " has no field '" + value.getKey() + "'",
                        fields.isEmpty()
                                ? "Name the command alone."
                                : English.choices(value.getKey(), fields.keySet()));
            }
            numbers.put(field.name(), number(field, value.getValue()));
            words.add(field.name() + "=" + value.getValue());
        }
        wording = name + words;
    }

    static List<Command> named(Chip chip, String name) {
        return chip.behaviour().commands().stream()
                .filter(command -> command.name().equalsIgnoreCase(name))
                .toList();
    }

    private static BigDecimal number(Field field, String text) throws InputException {
        Long whole = Quantities.wholeNumber(text);
        BigDecimal number = whole != null ? BigDecimal.valueOf(whole) : Quantities.decimal(text);
        for (Map.Entry<Long, String> named : field.format().names().entrySet()) {
            number = number == null && named.getValue().equalsIgnoreCase(text)
                    ? field.number(named.getKey() << field.bits().lsb())
                    : number;
        }
        if (number == null) {
            throw new InputException(
                    field.name() + " cannot be '" + text + "'",
                    field.format().names().isEmpty()
                            ? "Give a number, without its unit."
                            : English.choices(text, field.format().names().values()));
        }
        return number;
    }

    boolean hasItsName(ChipCommand command) {
        return name.equals(command.name());
    }

    boolean matches(ChipCommand command) {
        return mayMatch(command) && command.fields().keySet().containsAll(numbers.keySet());
    }

    /** Whether the fields that it has are as wanted. */
    boolean mayMatch(ChipCommand command) {
        boolean matches = hasItsName(command);
        for (Map.Entry<String, BigDecimal> wanted : numbers.entrySet()) {
            BigDecimal sent = command.fields().get(wanted.getKey());
            matches &= sent == null || sent.compareTo(wanted.getValue()) == 0;
        }
        return matches;
    }

    @Override
    public String toString() {
        return wording;
    }
}
