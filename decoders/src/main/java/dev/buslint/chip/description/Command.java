package dev.buslint.chip.description;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An opcode and the bytes that follow it. They come in this order: arguments, dummy bytes, then a reply
 * or a payload.
 *
 * @param opcodes none for data that a framing marks in another way
 * @param opcodeFields arguments that lie in the opcode's own bits
 * @param exists when the chip reads the opcode this way
 * @param hasEffects whether its own entry gives it any; they are in the chip's {@link RuleSet}
 * @param registers those that a payload reads or writes in turn; none to start at the field named {@code address}
 * @param erases how many bytes, aligned, an erase clears
 * @param checkEvery how many bytes each checksum follows: 0 for none, and negative for the chip's usual number
 * @param replyOptional whether the chip refuses a read while it has nothing to reply
 * @param multiLane whether what follows the arguments travels on more data lines than are decoded
 * @param identifies whether all of its reply says which part or specimen this is
 */
public record Command(
        String name,
        List<Integer> opcodes,
        int opcodeBytes,
        FieldSet opcodeFields,
        FieldSet arguments,
        int dummyBytes,
        FieldSet reply,
        Target target,
        boolean reads,
        List<Register> registers,
        long erases,
        Condition exists,
        boolean hasEffects,
        int checkEvery,
        boolean whileBusy,
        boolean replyOptional,
        boolean multiLane,
        boolean identifies) {
    /** The name of the field that says where in the memory or the registers a payload starts. */
    public static final String ADDRESS = "address";

    /** Where a payload goes, or with {@code reads} comes from. */
    public enum Target {
        NONE,
        BYTES,
        REGISTERS,
        MEMORY,
        DISPLAY
    }

    /**
     * Fields over some bytes, taken as one number.
     *
     * @param stores for each field, the bits that take its value
     */
    public record FieldSet(List<Field> fields, int bytes, List<List<Bits>> stores) {
        public long mask() {
            long mask = 0;
            for (Field field : fields) {
                mask |= field.bits().mask();
            }
            return mask;
        }

        public @Nullable Field named(String name) {
            for (int i = 0; i < fields.size(); i++) {
                if (fields.get(i).name().equals(name)) {
                    return fields.get(i);
                }
            }
            return null;
        }

        /** The value of the field named {@link #ADDRESS}; negative if there is none. */
        public long address(long value) {
            for (Field field : fields) {
                if (field.name().equals(ADDRESS)) {
                    return field.bits().of(value);
                }
            }
            return -1;
        }
    }

    /** Whether its file gives it no argument and no effect. */
    public boolean doesNothing() {
        return target == Target.NONE
                && erases == 0
                && arguments.bytes() == 0
                && opcodeFields.fields().isEmpty()
                && !hasEffects;
    }

    public List<FieldSet> fieldSets() {
        return List.of(opcodeFields, arguments, reply);
    }

    public boolean beginsWith(int firstByte) {
        int shift = (opcodeBytes - 1) * Byte.SIZE;
        for (int opcode : opcodes) {
            if (((opcode >> shift ^ firstByte) & ~(opcodeFields.mask() >> shift)) == 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether it may share an opcode with a command that sets something: without the arguments, that asks for it. */
    public boolean asksFor(Command setter) {
        return answers()
                && arguments.bytes() == 0
                && !setter.answers()
                && setter.arguments().bytes() > 0;
    }

    /** Whether it is an opcode alone, and erases nothing. */
    public boolean isBare() {
        return target == Target.NONE && erases == 0 && arguments.bytes() == 0 && reply.bytes() == 0;
    }

    /** Whether the chip sends bytes for it. */
    public boolean answers() {
        return reads || reply.bytes() > 0;
    }
}
