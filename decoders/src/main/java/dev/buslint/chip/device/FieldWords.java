package dev.buslint.chip.device;

import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.Value;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Quantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Gathers fields as the numbers, the words and the quantities of an event. */
final class FieldWords {
    private final Map<String, BigDecimal> numbers = new LinkedHashMap<>();
    private final List<Quantity> quantities = new ArrayList<>();
    private final StringJoiner words = new StringJoiner(", ");

    /** Whether the chip sent the fields, and not the host. */
    private final boolean fromChip;

    FieldWords(boolean fromChip) {
        this.fromChip = fromChip;
    }

    FieldWords(boolean fromChip, Map<String, BigDecimal> numbers, List<Quantity> quantities, String meaning) {
        this(fromChip);
        this.numbers.putAll(numbers);
        this.quantities.addAll(quantities);
        if (!meaning.isEmpty() && !meaning.equals("none")) {
            words.add(meaning);
        }
    }

    /** Adds a field's number, and with the name of a {@code series} its quantity. */
    void addNumber(Field field, long value, @Nullable String series) {
        BigDecimal number = field.existsIn(value) ? field.number(value) : null;
        if (number != null) {
            numbers.put(field.name(), number);
        }
        if (number != null && series != null && field.isQuantityIn(value)) {
            quantities.add(new Quantity(series, number, field.format().unit(), fromChip));
        } else if (number == null && series != null && field.existsIn(value)) {
            // Bits that are no BCD digits, or no finite float, were read all the same.
            quantities.add(new Quantity(
                    series + Value.RAW, BigDecimal.valueOf(field.bits().of(value)), "", fromChip));
        }
    }

    /** Adds its words too. A flag that is clear says nothing, and an address or an identity reads best in hexadecimal. */
    void add(Field field, long value, @Nullable String series) {
        if (!field.existsIn(value)) {
            return;
        }
        addNumber(field, value, series);
        long bits = field.bits().of(value);
        boolean hex = field.format().isPlain()
                && (field.name().equals(Command.ADDRESS) || field.kind() == Field.Kind.IDENTITY);
        if (!field.isFlag()) {
            words.add(field.name() + "=" + (hex ? Hex.of(bits, field.bits().width()) : field.text(value)));
        } else if (bits != 0) {
            words.add(field.name());
        }
    }

    /** Adds what a formula gave. */
    void addResult(Field field, double result) {
        BigDecimal number = field.format().rounded(result);
        numbers.put(field.name(), number);
        quantities.add(new Quantity(field.name(), number, field.format().unit(), fromChip));
        words.add(field.name() + "=" + field.format().withUnit(number));
    }

    /** Adds the byte that a chip sends during an opcode. */
    void addStatus(Register register, long value, ValueWords.Reading reading) {
        String meaning = reading.meaning();
        quantities.addAll(reading.quantities());
        numbers.put(register.name(), BigDecimal.valueOf(value));
        String hex = Hex.of(value, Byte.SIZE);
        boolean silent = meaning.isEmpty() || meaning.equals("none");
        words.add(register.name() + "="
                + (silent ? hex : register.fields().size() == 1 ? meaning : hex + ": " + meaning));
    }

    boolean has(String name) {
        return numbers.containsKey(name);
    }

    Map<String, BigDecimal> numbers() {
        return numbers.isEmpty() ? Map.of() : Collections.unmodifiableMap(numbers);
    }

    List<Quantity> quantities() {
        return List.copyOf(quantities);
    }

    String meaning() {
        return words.toString();
    }
}
