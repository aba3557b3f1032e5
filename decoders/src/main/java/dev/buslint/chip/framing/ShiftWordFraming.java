package dev.buslint.chip.framing;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Slice;
import dev.buslint.chip.device.Placement;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.Rule;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** An SPI shift register whose word is executed when chip select is released. A read is answered in the next frame. */
record ShiftWordFraming(Slice address, Slice data, int readBit, int readLevel, SpiInput spi) implements Framing {
    private static final int MAX_WORD_BITS = 32;

    static Framing read(YamlNode node) throws InputException {
        FramingKeys.allow(
                node,
                List.of(SpiInput.KEYS),
                "word-bits",
                "address",
                "data",
                "read-bit",
                "read-level",
                "clocks",
                "data-output");
        int bits = node.number("word-bits", 2, MAX_WORD_BITS, 16);
        Slice address = node.find("address") == null ? new Slice(0, 0) : FramingKeys.address(node, bits);
        Slice data = Slice.read(node.get("data"), bits);
        int readBit = FramingKeys.flagBit(node, "read-bit", bits, address.mask() | data.mask());
        if ((address.mask() & data.mask()) != 0) {
            throw node.get("data").error("the data bits overlap the address bits", "Correct one of the ranges.");
        }
        SpiInput.Latch latch = new SpiInput.Latch(
                bits,
                node.choice("clocks", "selected", "always").equals("always"),
                node.find("data-output") == null || node.flag("data-output"));
        return new ShiftWordFraming(
                address,
                data,
                readBit,
                node.number("read-level", 0, 1, 1),
                SpiInput.read(node, SpiInput.Needs.MOSI, latch));
    }

    int wordBits() {
        return spi.latchedBits();
    }

    boolean isRead(long word) {
        return isReadable() && ((word >> readBit) & 1) == readLevel;
    }

    private boolean isReadable() {
        return readBit != FramingKeys.NO_BIT;
    }

    /** The bits of each word that the chip does not look at. */
    long ignoredBits() {
        return ~(address.mask() | data.mask() | (isReadable() ? 1L << readBit : 0));
    }

    @Override
    public int registerBits() {
        return data.width();
    }

    @Override
    public boolean allowsOtherWidths() {
        return false;
    }

    @Override
    public int highestAddress() {
        return (1 << address.width()) - 1;
    }

    @Override
    public Set<Rule.Scope> scopes() {
        return isReadable()
                ? Set.of(Rule.Scope.SHIFT_REGISTER, Rule.Scope.READABLE_CHIP)
                : Set.of(Rule.Scope.SHIFT_REGISTER);
    }

    @Override
    public BitSet firstBytes(Chip chip) {
        BitSet first = new BitSet();
        int rest = wordBits() - Byte.SIZE;
        for (long value = 0; value < 1 << Byte.SIZE; value++) {
            first.set(
                    (int) value,
                    address.lsb() < rest
                            || rest < 0
                            || spi.lsbFirst()
                            || chip.registers().at((int) address.of(value << rest)) != null);
        }
        return first;
    }

    @Override
    public ChipInterface attach(Placement placement, Listener listener) {
        return new ShiftRegisters(placement, this, listener);
    }
}
