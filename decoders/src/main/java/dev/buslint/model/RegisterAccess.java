package dev.buslint.model;

import dev.buslint.common.wording.Hex;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A read or write that a device carried out.
 *
 * @param address with ignored bits masked off
 * @param register its name; null for an address that the map lacks
 * @param value as on the wire
 * @param width of the value, in bits
 * @param fields each field's number, with sign, BCD and scale applied
 * @param meaning the value in the datasheet's words, such as {@code 32/64}; may be empty
 * @param doubtful whether its address or its value rests on a bit that is in doubt
 * @param quantities its numbers with their units
 */
public record RegisterAccess(
        String device,
        long start,
        long end,
        boolean read,
        int address,
        @Nullable String register,
        long value,
        int width,
        Map<String, BigDecimal> fields,
        String meaning,
        boolean doubtful,
        List<Quantity> quantities)
        implements Event {
    /** An access with no quantities. */
    public RegisterAccess(
            String device,
            long start,
            long end,
            boolean read,
            int address,
            @Nullable String register,
            long value,
            int width,
            Map<String, BigDecimal> fields,
            String meaning,
            boolean doubtful) {
        this(device, start, end, read, address, register, value, width, fields, meaning, doubtful, List.of());
    }

    /** An access that is not in doubt. */
    public RegisterAccess(
            String device,
            long start,
            long end,
            boolean read,
            int address,
            @Nullable String register,
            long value,
            int width,
            Map<String, BigDecimal> fields,
            String meaning) {
        this(device, start, end, read, address, register, value, width, fields, meaning, false);
    }

    @Override
    public String type() {
        return "register";
    }

    /** Such as {@code write intensity = 0x1F (32/64)}. */
    public String describe() {
        return (read ? "read  " : "write ") + (register == null ? Hex.address(address) : register) + " = "
                + Hex.of(value, width) + (meaning.isEmpty() ? "" : " (" + meaning + ")") + (doubtful ? " ?" : "");
    }
}
