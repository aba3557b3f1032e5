package dev.buslint.chip.framing;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Behaviour;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.MemoryStore;
import dev.buslint.chip.device.Placement;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.yaml.YamlNode;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * I2C: a write begins with a pointer, which reads use too and which survives STOP. It points into the chip's memory if
 * that has one.
 *
 * @param reset the pointer at power-up; negative if it is not known
 * @param pairs whether a write has a pointer before each register
 * @param singleRegister whether a transfer moves one register, and what follows it is not decoded
 * @param ignoresReadBit whether the chip replies after a pointer and a repeated START, even if it is addressed to write
 * @param replyFollows the pointer after which the chip replies with no repeated START; negative for none
 */
record PointerFraming(
        int pointerBits,
        int mask,
        int reset,
        boolean pairs,
        boolean singleRegister,
        boolean ignoresReadBit,
        int replyFollows,
        Addressing addressing)
        implements Framing {
    static Framing read(YamlNode node) throws InputException {
        FramingKeys.allow(
                node,
                List.of(Addressing.KEYS),
                "pointer-bits",
                "pointer-mask",
                "pointer-reset",
                "writes",
                "single-register",
                "ignores-read-bit",
                "reply-follows");
        int bits = Integer.parseInt(node.choice("pointer-bits", "8", "16"));
        int mask = node.number("pointer-mask", 0, (1 << bits) - 1, (1 << bits) - 1);
        return new PointerFraming(
                bits,
                mask,
                node.number("pointer-reset", 0, mask, -1),
                node.choice("writes", "burst", "pairs").equals("pairs"),
                node.flag("single-register"),
                node.flag("ignores-read-bit"),
                node.number("reply-follows", 0, mask, -1),
                Addressing.read(node, mask));
    }

    private static boolean hasOwnRegisters(Chip chip) {
        List<Register> all = chip.registers().all();
        return !all.isEmpty() && !all.get(0).role().isForRules();
    }

    @Override
    public Framing linkedTo(Chip chip, YamlNode node) throws InputException {
        Behaviour.Memory memory = chip.behaviour().memory();
        if (memory != null && (hasOwnRegisters(chip) || chip.behaviour().checksum() != null)) {
            throw node.error(
                    "a pointer into a memory goes with neither registers nor a checksum",
                    "Remove those, or describe the memory as a register with 'repeat:'.");
        }
        if (memory != null && memory.size() >> pointerBits > Byte.SIZE) {
            throw node.error(
                    "a pointer of " + pointerBits + " bits and the device's address reach only "
                            + (Byte.SIZE << pointerBits) + " bytes of the memory",
                    pointerBits == Byte.SIZE ? "Add 'pointer-bits: 16'." : "Give a smaller size.");
        }
        return new PointerFraming(
                pointerBits,
                mask,
                reset,
                pairs,
                singleRegister,
                ignoresReadBit,
                replyFollows,
                addressing.withChanges(node, chip.registers(), mask));
    }

    @Override
    public int registerBits() {
        return addressing.registerBits();
    }

    @Override
    public int highestAddress() {
        return mask;
    }

    @Override
    public @Nullable SpiInput spi() {
        return null;
    }

    /** What the pointer has no room for goes there. */
    @Override
    public int blockBits(Chip chip) {
        Behaviour.Memory memory = chip.behaviour().memory();
        return memory == null ? 0 : (int) ((memory.size() - 1) >> pointerBits);
    }

    @Override
    public BitSet firstBytes(Chip chip) {
        BitSet first = new BitSet();
        for (int value = 0; value < 1 << Byte.SIZE; value++) {
            first.set(
                    value,
                    pointerBits > Byte.SIZE
                            || chip.behaviour().memory() != null
                            || chip.registers().at(value & mask) != null);
        }
        return first;
    }

    @Override
    public ChipInterface attach(Placement placement, Listener listener) {
        Device device = new Device(placement.name(), placement, listener);
        MemoryStore memory = device.memory();
        if (memory == null) {
            return ByteChips.attach(device, new PointerTarget(this, device), null, 0, listener);
        }
        int blockBits = blockBits(placement.chip());
        return new I2cChip(device, new MemoryTarget(this, device, memory, blockBits), blockBits, listener);
    }
}
