package dev.buslint.model;

import dev.buslint.common.wording.Hex;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A command that a device was given. A reply that comes in a later I2C message is an event of its own, and so is each
 * further {@link Words#MAX_SIZE} bytes of a long payload.
 *
 * @param name null for an opcode that the chip lacks
 * @param opcode {@link #NO_OPCODE} for data that follows none
 * @param fields its arguments and its reply, as numbers in their units
 * @param data its payload, in either direction
 * @param meaning the fields in the datasheet's words; may be empty
 * @param read whether the chip sent anything but its status
 * @param continues whether it is the reply to a command that was reported before, or more of its payload
 * @param passedOn whether its payload is also reported as accesses to registers or memory
 * @param ignored whether the chip does not carry it out, since it is incomplete or not enabled
 * @param doubtful whether it rests on a bit that is in doubt, or the chip may have been too busy to take it
 * @param quantities its numbers with their units: its status, and its reply or else its arguments
 */
public record ChipCommand(
        String device,
        long start,
        long end,
        @Nullable String name,
        int opcode,
        Map<String, BigDecimal> fields,
        Payload data,
        String meaning,
        boolean read,
        boolean continues,
        boolean passedOn,
        boolean ignored,
        boolean doubtful,
        List<Quantity> quantities)
        implements Event {
    public static final int NO_OPCODE = -1;

    /** A command with no quantities. */
    public ChipCommand(
            String device,
            long start,
            long end,
            @Nullable String name,
            int opcode,
            Map<String, BigDecimal> fields,
            Payload data,
            String meaning,
            boolean read,
            boolean continues,
            boolean passedOn,
            boolean ignored,
            boolean doubtful) {
        this(
                device, start, end, name, opcode, fields, data, meaning, read, continues, passedOn, ignored, doubtful,
                List.of());
    }

    @Override
    public String type() {
        return "command";
    }

    /** Its name, or else its opcode. */
    public String label() {
        return name != null ? name : "opcode " + Hex.of(opcode, opcode > 0xFF ? Short.SIZE : Byte.SIZE);
    }

    /** Such as {@code page_program (address=0x001000)}, without the payload. */
    public String describe() {
        return label()
                + (meaning.isEmpty() ? "" : " (" + meaning + ")")
                + (ignored ? ", ignored" : "")
                + (doubtful ? " ?" : "");
    }
}
