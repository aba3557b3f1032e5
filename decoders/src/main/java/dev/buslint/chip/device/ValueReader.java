package dev.buslint.chip.device;

import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.ReadingNames;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.chip.description.Value;
import dev.buslint.model.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Works out a device's {@link Value}s as their registers are moved. A formula waits while a burst may still reach another
 * of its inputs, so that a pressure is compensated with the temperature that follows it, and not with the one before.
 */
public final class ValueReader {
    private final Chip chip;
    private final List<Value> values;

    /** By the index of a register, the places of the values that an access to it shows. */
    private final Map<Integer, List<Integer>> shownWith = new HashMap<>();

    /** For each value, the index of the last register that it rests on. */
    private final int[] lastInputs;

    /** The registers moved in this transfer. Volatile parts from an earlier one may belong to another reading. */
    private final BitSet fresh = new BitSet();

    /** The values that are due in this transfer, and have not been shown yet. */
    private final BitSet due = new BitSet();

    private @Nullable ReadingNames names;
    private long lastByteEnd;

    ValueReader(Chip chip) {
        this.chip = chip;
        values = chip.behaviour().values();
        lastInputs = new int[values.size()];
        for (int place = 0; place < values.size(); place++) {
            Value value = values.get(place);
            BitSet inputs = new BitSet();
            for (Bits source : value.hidden() ? List.<Bits>of() : value.sources()) {
                inputs.set(source.register().index());
            }
            lastInputs[place] = inputs.length() - 1;
            if (!value.hidden() && !value.parts().isEmpty()) {
                inputs.clear();
                inputs.set(value.last().index());
            }
            for (int index = inputs.nextSetBit(0); index >= 0; index = inputs.nextSetBit(index + 1)) {
                shownWith.computeIfAbsent(index, key -> new ArrayList<>()).add(place);
            }
        }
    }

    ReadingNames names() {
        if (names == null) {
            names = new ReadingNames(chip);
        }
        return names;
    }

    void beginTransfer() {
        fresh.clear();
        due.clear();
    }

    /** Takes the bytes that are about to be passed on, to know where a burst ends. */
    public void expect(Words bytes) {
        lastByteEnd = bytes.size() == 0 ? 0 : bytes.end(bytes.size() - 1);
    }

    /** Notes that a register is moved, and says whether that may show a value. */
    boolean moved(Register register) {
        if (shownWith.isEmpty()) {
            return false;
        }
        fresh.set(register.index());
        for (int place : shownWith.getOrDefault(register.index(), List.of())) {
            due.set(place);
        }
        return !due.isEmpty();
    }

    /**
     * Adds the values that are due with an access that ends at a tick.
     *
     * @param certain the same registers, with those that are in doubt unknown
     * @return whether any rests on something in doubt
     */
    boolean add(Register register, long end, RegisterView likely, RegisterView certain, FieldWords words) {
        boolean doubtful = false;
        for (int place = due.nextSetBit(0); place >= 0; place = due.nextSetBit(place + 1)) {
            Value value = values.get(place);
            if (value.formula() == null || lastInputs[place] <= register.index() || end >= lastByteEnd) {
                due.clear(place);
                doubtful |= show(value, likely, certain, words);
            }
        }
        return doubtful;
    }

    private boolean show(Value value, RegisterView likely, RegisterView certain, FieldWords words) {
        long joined = value.join(likely);
        if (joined == RegisterView.UNKNOWN || !isFresh(value)) {
            return false;
        }
        boolean ownInDoubt = joined != value.join(certain);
        if (value.formula() != null) {
            double result = value.in(likely);
            if (!Double.isNaN(result)) {
                words.addResult(value.field(), result);
                return Double.isNaN(value.in(certain));
            }
        } else {
            Field scaled = value.scaled(likely);
            if (scaled != null) {
                words.add(scaled, joined, scaled.name());
                return ownInDoubt || value.scaled(certain) == null;
            }
        }
        Field raw = value.raw();
        if (!value.parts().isEmpty() && !words.has(raw.name()) && !isShownAlready(raw.name(), value)) {
            words.add(raw, joined, raw.name());
        }
        return ownInDoubt;
    }

    /** A file may list a reading's raw number as a value of its own, so that it shows even when the quantity does. */
    private boolean isShownAlready(String rawName, Value value) {
        for (int place : shownWith.getOrDefault(value.last().index(), List.of())) {
            if (values.get(place).field().name().equals(rawName)) {
                return true;
            }
        }
        return false;
    }

    private boolean isFresh(Value value) {
        for (Bits part : value.parts()) {
            if (!fresh.get(part.register().index())
                    && (part.register().mask(Field.Kind.VOLATILE) & part.slice().mask()) != 0) {
                return false;
            }
        }
        return true;
    }
}
