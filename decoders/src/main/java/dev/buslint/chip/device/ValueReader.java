package dev.buslint.chip.device;

import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.chip.description.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out a device's {@link Value}s as their registers are moved. */
final class ValueReader {
    private final RegisterFile file;
    private final Map<Integer, List<Value>> byLastRegister = new HashMap<>();

    /** The registers moved in this transfer. Volatile parts from an earlier one may belong to another reading. */
    private final BitSet fresh = new BitSet();

    ValueReader(List<Value> values, RegisterFile file) {
        this.file = file;
        for (Value value : values) {
            byLastRegister
                    .computeIfAbsent(value.last().index(), index -> new ArrayList<>())
                    .add(value);
        }
    }

    void beginTransfer() {
        fresh.clear();
    }

    /** Notes that a register is moved, and says whether that may complete a value. */
    boolean moved(Register register) {
        if (byLastRegister.isEmpty()) {
            return false;
        }
        fresh.set(register.index());
        return byLastRegister.containsKey(register.index());
    }

    /** Adds the values that a register completes, and says whether any rests on another register that is in doubt. */
    boolean add(Register register, RegisterView registers, FieldWords words) {
        boolean doubtful = false;
        for (Value value : byLastRegister.getOrDefault(register.index(), List.of())) {
            long joined = value.join(registers);
            boolean whole = joined != RegisterView.UNKNOWN;
            for (Bits part : value.parts()) {
                whole &= fresh.get(part.register().index())
                        || (part.register().mask(Field.Kind.VOLATILE)
                                        & part.slice().mask())
                                == 0;
                doubtful |= part.register().index() != register.index()
                        && registers.get(part) != file.certain().get(part);
            }
            if (whole) {
                Field field = value.scaled(registers);
                words.add(field, joined);
                doubtful |= !field.name().equals(value.scaled(file.certain()).name());
            }
        }
        return doubtful;
    }
}
