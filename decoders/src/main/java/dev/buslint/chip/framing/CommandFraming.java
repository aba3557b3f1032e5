package dev.buslint.chip.framing;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.Slice;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Placement;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.yaml.YamlNode;
import java.util.BitSet;
import java.util.List;

/**
 * SPI: a frame begins with a command, and data follows in the same frame, on MISO for a read.
 *
 * @param addressBase added to the address that is sent, where the read bit takes the place of its highest
 * @param incrementBit the command's bit without which the address stays
 * @param pairs whether a write has a command before each register
 */
record CommandFraming(
        int commandBits,
        Slice address,
        int addressBase,
        int readBit,
        int readLevel,
        int incrementBit,
        boolean pairs,
        SpiInput spi,
        Addressing addressing)
        implements Framing {
    static Framing read(YamlNode node) throws InputException {
        FramingKeys.allow(
                node,
                List.of(SpiInput.KEYS, Addressing.KEYS),
                "command-bits",
                "address",
                "address-base",
                "read-bit",
                "read-level",
                "increment-bit",
                "writes",
                "reply-line",
                "spare-clocks");
        int bits = Register.readWidth(node, "command-bits", Byte.SIZE);
        Slice address = FramingKeys.address(node, bits);
        int base = node.number("address-base", 0, 0xFFFF, 0);
        return new CommandFraming(
                bits,
                address,
                base,
                FramingKeys.flagBit(node, "read-bit", bits, address.mask()),
                node.number("read-level", 0, 1, 1),
                FramingKeys.flagBit(node, "increment-bit", bits, address.mask()),
                node.choice("writes", "burst", "pairs").equals("pairs"),
                SpiInput.read(node, SpiInput.Needs.MOSI, null),
                Addressing.read(node, base + (1 << address.width()) - 1));
    }

    @Override
    public Framing linkedTo(Chip chip, YamlNode node) throws InputException {
        return new CommandFraming(
                commandBits,
                address,
                addressBase,
                readBit,
                readLevel,
                incrementBit,
                pairs,
                spi,
                addressing.withChanges(node, chip.registers(), highestAddress()));
    }

    int addressIn(long command) {
        return addressBase + (int) address.of(command);
    }

    @Override
    public int registerBits() {
        return addressing.registerBits();
    }

    @Override
    public int highestAddress() {
        return addressBase + (1 << address.width()) - 1;
    }

    @Override
    public BitSet firstBytes(Chip chip) {
        BitSet first = new BitSet();
        for (int value = 0; value < 1 << Byte.SIZE; value++) {
            first.set(
                    value,
                    commandBits > Byte.SIZE
                            || spi.lsbFirst()
                            || chip.registers().at(addressIn(value)) != null);
        }
        return first;
    }

    @Override
    public ChipInterface attach(Placement placement, Listener listener) {
        Device device = new Device(placement.name(), placement, listener);
        return ByteChips.attach(device, new CommandTarget(this, device), spi, commandBits, listener);
    }
}
