package dev.buslint.chip.framing;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.device.Placement;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.Rule;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How traffic on a bus becomes accesses to a chip. The code that wires a run knows a framing by this interface alone. */
public interface Framing {
    /** The width of a register that states none. */
    int registerBits();

    /** Whether a register may state a width of its own. */
    default boolean allowsOtherWidths() {
        return true;
    }

    /** The highest address that can be sent. */
    int highestAddress();

    /** The scopes of the rules that this framing can raise. */
    default Set<Rule.Scope> scopes() {
        return Set.of(Rule.Scope.READABLE_CHIP);
    }

    /** Whether every register must have an address. */
    default boolean needsAddresses() {
        return true;
    }

    /** How many bytes an opcode has unless it needs two; 0 if it takes no commands. */
    default int opcodeBytes() {
        return 0;
    }

    /** This framing with those of its keys read that refer to the chip's registers and commands. */
    default Framing linkedTo(Chip chip, YamlNode node) throws InputException {
        return this;
    }

    /** The low bits of an I2C address that the chip takes as part of an address in its memory. */
    default int blockBits(Chip chip) {
        return 0;
    }

    /** The bytes with which the host can begin a transfer to the chip. */
    default BitSet firstBytes(Chip chip) {
        BitSet all = new BitSet();
        all.set(0, 1 << Byte.SIZE);
        return all;
    }

    /** Those of the {@link #firstBytes} that begin a write to a register which takes none. */
    default BitSet refusedWrites(Chip chip) {
        return new BitSet();
    }

    /**
     * For an SPI chip that takes any first byte: those that speak for it, of which its traffic must have one. Those
     * that do so only as a frame of their own count from 256. Empty for any other chip.
     */
    default BitSet telltales(Chip chip) {
        return new BitSet();
    }

    /** How the chip takes the lines of an SPI bus; null on I2C. */
    @Nullable
    SpiInput spi();

    /** Builds the chip's devices and the target through which the bus reaches them. */
    ChipInterface attach(Placement placement, Listener listener);
}
