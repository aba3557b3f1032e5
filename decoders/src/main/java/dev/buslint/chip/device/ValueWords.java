package dev.buslint.chip.device;

import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts register values into words, remembering the recent ones: drivers write the same few again and again. */
final class ValueWords {
    private static final int SLOTS = 1 << 10;

    private final @Nullable Reading[] recent = new Reading[SLOTS];

    private List<Field> heldFields = List.of();
    private long heldValue = -1;
    private String heldMeaning = "";

    record Reading(int index, long key, Map<String, BigDecimal> numbers, String meaning) {}

    /** What a register's content means. The thousands of a repeat that hold one value share one text. */
    String held(Register register, long value) {
        if (value != heldValue || !register.fields().equals(heldFields)) {
            heldFields = register.fields();
            heldValue = value;
            heldMeaning = of(register, value, false).meaning();
        }
        return heldMeaning;
    }

    Reading of(Register register, long value, boolean written) {
        long key = value * 2 + (written ? 1 : 0);
        int slot = (int) (register.index() * 521L + value * 2 + (written ? 1 : 0)) & (SLOTS - 1);
        Reading reading = recent[slot];
        if (reading == null || reading.key() != key || reading.index() != register.index()) {
            reading = new Reading(register.index(), key, register.numbers(value), register.meaning(value, written));
            recent[slot] = reading;
        }
        return reading;
    }
}
