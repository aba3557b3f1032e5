package dev.buslint.chip.description;

import dev.buslint.capture.InputException;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One address of a chip. Bits that belong to no field are don't-care.
 *
 * @param index its place in its {@link RegisterMap}
 * @param address in the first bank that has it, after all addresses of the banks before; negative if it has none
 * @param holdsPointer whether a burst stays at this register, as at a FIFO
 * @param assumed whether it is taken to hold its reset value until a capture shows it to change
 * @param resets its value at power-up; several where the datasheet leaves a choice, none where it is silent
 * @param note a doubt about this register, raised as an info finding when it is used
 */
public record Register(
        int index,
        String name,
        int address,
        int width,
        Role role,
        Access access,
        List<Long> resets,
        List<Field> fields,
        @Nullable String note,
        boolean holdsPointer,
        boolean assumed) {
    /** What an address is for. */
    public enum Role {
        /** A setting that a driver is expected to write. */
        CONTROL,
        /** Content or status. */
        DATA,
        NO_OP,
        RESERVED,
        /** Its value goes to each of some other registers. */
        ALIAS,
        /** Each of its bits is a one-bit register. */
        WINDOW,
        /** A state that only the chip's rules set and test. */
        INTERNAL,
        /** The level of an input other than the bus. */
        PIN;

        public boolean holdsState() {
            return this == CONTROL || this == DATA || isForRules();
        }

        /** Whether it is no register of the datasheet, so that reports leave it out. */
        public boolean isForRules() {
            return this == INTERNAL || this == PIN;
        }
    }

    /** Which accesses the chip honours. */
    public enum Access {
        READ_WRITE,
        READ_ONLY,
        WRITE_ONLY
    }

    public Register withFields(List<Field> others) {
        return new Register(index, name, address, width, role, access, resets, others, note, holdsPointer, assumed);
    }

    /** This register with only the fields that a part of it shows: whole ones, and quantities that lack only low bits. */
    public Register narrowedTo(Slice part) {
        List<Field> inside = new ArrayList<>(fields);
        inside.removeIf(field -> ((field.neededBits() | field.onlyIfMask()) & ~part.mask()) != 0);
        return withFields(inside);
    }

    /** The bits of all fields of a kind. */
    public long mask(Field.Kind kind) {
        long mask = 0;
        for (Field field : fields) {
            mask |= field.kind() == kind ? field.bits().mask() : 0;
        }
        return mask;
    }

    /** A value in words, leaving out what says nothing: clear flags, and in a write the bits that it cannot change. */
    public String meaning(long value, boolean written) {
        if (fields.size() == 1) {
            Field only = fields.get(0);
            return only.format().isPlain() && only.bits().of(value) == value ? "" : only.text(value);
        }
        StringJoiner words = new StringJoiner(", ").setEmptyValue(fields.isEmpty() ? "" : "none");
        for (Field field : fields) {
            if (!field.existsIn(value) || (written && field.readOnly())) {
                continue;
            }
            if (!field.isFlag()) {
                words.add(field.name() + "=" + field.text(value));
            } else if (field.bits().of(value) != 0) {
                words.add(field.name());
            }
        }
        return words.toString();
    }

    void addScopes(Set<Rule.Scope> scopes) {
        if (role == Role.RESERVED) {
            scopes.add(Rule.Scope.RESERVED_ADDRESS);
        }
        if (access == Access.READ_ONLY) {
            scopes.add(Rule.Scope.READ_ONLY_REGISTER);
        }
        for (Field field : fields) {
            field.addScopes(scopes);
        }
    }

    /** Reads a width in whole bytes. */
    public static int readWidth(YamlNode node, String key, int fallback) throws InputException {
        YamlNode value = node.find(key);
        return value == null ? fallback : Integer.parseInt(value.oneOf(List.of("8", "16", "24", "32", "40", "48")));
    }
}
