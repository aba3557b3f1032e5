package dev.buslint.chip.device;

import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.model.Quantity;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts register values into words, remembering the recent ones: drivers write the same few again and again. */
final class ValueWords {
    private static final int SLOTS = 1 << 12;

    private final @Nullable Reading[] recent = new Reading[SLOTS];

    private final ValueReader values;
    private List<Field> heldFields = List.of();
    private long heldValue = -1;
    private String heldMeaning = "";

    record Reading(int index, long key, Map<String, BigDecimal> numbers, List<Quantity> quantities, String meaning) {}

    ValueWords(ValueReader values) {
        this.values = values;
    }

    /** What a register's content means. The thousands of a repeat that hold one value share one text. */
    @SuppressWarnings("ReferenceEquality") // They share their fields too, and a record's equals is slow to link.
    String held(Register register, long value) {
        if (value != heldValue || register.fields() != heldFields) {
            heldFields = register.fields();
            heldValue = value;
            heldMeaning = register.meaning(value, false);
        }
        return heldMeaning;
    }

    Reading of(Register register, long value, boolean written) {
        long key = value * 2 + (written ? 1 : 0);
        int slot =
                (int) (key + ((long) register.index() << (Byte.SIZE + 1)) + 2L * (register.index() >> 3)) & (SLOTS - 1);
        Reading reading = recent[slot];
        if (reading == null || reading.key() != key || reading.index() != register.index()) {
            FieldWords fields = new FieldWords(!written);
            for (Field field : register.fields()) {
                fields.addNumber(
                        field,
                        value,
                        written && field.readOnly() ? null : values.names().of(register, field));
            }
            reading = new Reading(
                    register.index(), key, fields.numbers(), fields.quantities(), register.meaning(value, written));
            recent[slot] = reading;
        }
        return reading;
    }
}
