package dev.buslint.chip.suggest;

import dev.buslint.chip.file.ChipFile;
import dev.buslint.chip.file.LibraryEntry;
import dev.buslint.common.wording.Hex;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A built-in chip that fits the traffic of one bus.
 *
 * @param address on I2C; null on SPI
 * @param chain how many of the chip stand in a row
 */
public record Suggestion(
        LibraryEntry entry, ChipFile file, @Nullable Integer address, int chain) {
    /** Such as {@code mpu6050@0x68}. */
    public String name() {
        return entry.name() + (address == null ? "" : "@" + Hex.address(address));
    }

    /** Whether both are for one address or select, so that only one can be right. */
    public boolean competesWith(Suggestion other) {
        return Objects.equals(address, other.address);
    }
}
