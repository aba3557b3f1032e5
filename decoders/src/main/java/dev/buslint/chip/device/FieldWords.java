package dev.buslint.chip.device;

import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Field;
import dev.buslint.common.wording.Hex;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** Gathers fields as the numbers and the words of an event. */
final class FieldWords {
    private final Map<String, BigDecimal> numbers = new LinkedHashMap<>();
    private final StringJoiner words = new StringJoiner(", ");

    FieldWords() {}

    FieldWords(Map<String, BigDecimal> numbers, String meaning) {
        this.numbers.putAll(numbers);
        if (!meaning.isEmpty() && !meaning.equals("none")) {
            words.add(meaning);
        }
    }

    /** A flag that is clear says nothing, and an address or an identity reads best in hexadecimal. */
    void add(Field field, long value) {
        BigDecimal number = field.existsIn(value) ? field.number(value) : null;
        if (number != null) {
            numbers.put(field.name(), number);
        }
        boolean hex = field.format().isPlain()
                && (field.name().equals(Command.ADDRESS) || field.kind() == Field.Kind.IDENTITY);
        if (field.existsIn(value) && !(field.isFlag() && field.bits().of(value) == 0)) {
            words.add(
                    field.isFlag()
                            ? field.name()
                            : field.name() + "="
                                    + (hex
                                            ? Hex.of(
                                                    field.bits().of(value),
                                                    field.bits().width())
                                            : field.text(value)));
        }
    }

    void addByte(String name, long value) {
        numbers.put(name, BigDecimal.valueOf(value));
        words.add(name + "=" + Hex.of(value, Byte.SIZE));
    }

    Map<String, BigDecimal> numbers() {
        return numbers.isEmpty() ? Map.of() : Collections.unmodifiableMap(numbers);
    }

    String meaning() {
        return words.toString();
    }
}
