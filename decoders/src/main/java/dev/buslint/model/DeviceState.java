package dev.buslint.model;

import dev.buslint.common.wording.Hex;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A device at one instant.
 *
 * @param group the name that its whole daisy chain goes by in timing rows and framing findings; else its own name
 * @param description the chip's title and, where the datasheet names it, how its address is wired
 * @param address on I2C; null on SPI
 * @param registers those that hold state, by address
 * @param unwritten the control registers that the capture has not written
 * @param written the registers that the capture has written
 * @param memory null for a chip that has none
 * @param readings the range of each number that it sent or was sent; empty except at the end of a check
 */
public record DeviceState(
        String name,
        String group,
        String chip,
        String description,
        String datasheet,
        String bus,
        @Nullable Integer address,
        List<RegisterValue> registers,
        @Nullable Display display,
        List<String> unwritten,
        boolean takesCommands,
        @Nullable MemorySeen memory,
        List<String> written,
        List<ReadingRange> readings) {
    /** A device with no readings, and no list of what was written. */
    public DeviceState(
            String name,
            String group,
            String chip,
            String description,
            String datasheet,
            String bus,
            @Nullable Integer address,
            List<RegisterValue> registers,
            @Nullable Display display,
            List<String> unwritten,
            boolean takesCommands,
            @Nullable MemorySeen memory) {
        this(
                name,
                group,
                chip,
                description,
                datasheet,
                bus,
                address,
                registers,
                display,
                unwritten,
                takesCommands,
                memory,
                List.of(),
                List.of());
    }

    /** A device with no commands and no memory. */
    public DeviceState(
            String name,
            String group,
            String chip,
            String description,
            String datasheet,
            String bus,
            @Nullable Integer address,
            List<RegisterValue> registers,
            @Nullable Display display,
            List<String> unwritten) {
        this(name, group, chip, description, datasheet, bus, address, registers, display, unwritten, false, null);
    }

    public DeviceState withReadings(List<ReadingRange> ranges) {
        return new DeviceState(
                name,
                group,
                chip,
                description,
                datasheet,
                bus,
                address,
                registers,
                display,
                unwritten,
                takesCommands,
                memory,
                written,
                List.copyOf(ranges));
    }

    /**
     * How much of a memory the capture shows.
     *
     * @param ranges the first few runs of addresses that were seen
     */
    public record MemorySeen(long size, long seen, List<Range> ranges) {
        /** Such as {@code 48 of 32768 bytes seen: 0x00 to 0x2F}. */
        public String describe() {
            StringJoiner text = new StringJoiner(", ", ": ", "").setEmptyValue("");
            long listed = 0;
            for (Range range : ranges) {
                text.add(range.toString());
                listed += range.last() - range.first() + 1;
            }
            return seen + " of " + size + " bytes seen" + text + (listed < seen ? " and more" : "");
        }
    }

    /** Addresses from the first to the last, both included. */
    public record Range(long first, long last) {
        @Override
        public String toString() {
            return Hex.address(first) + (last > first ? " to " + Hex.address(last) : "");
        }
    }

    /**
     * One register's content.
     *
     * @param address negative for a setting that only commands reach
     * @param value {@link #UNKNOWN} until all of its stored bits are known
     */
    public record RegisterValue(int address, String name, int width, long value, String meaning) {
        public static final long UNKNOWN = -1;

        /** Such as {@code 0x0A}; empty for a setting that has no address. */
        public String addressLabel() {
            return address < 0 ? "" : Hex.address(address);
        }

        public boolean isKnown() {
            return value != UNKNOWN;
        }
    }
}
