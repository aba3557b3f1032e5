package dev.buslint.chip.framing;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.Slice;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Placement;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.Rule;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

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
        List<CommandMatch> matches,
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
                "match",
                "reply-line",
                "spare-clocks");
        int bits = Register.readWidth(node, "command-bits", Byte.SIZE);
        Slice given = node.find("address") == null ? null : FramingKeys.address(node, bits);
        int readBit = FramingKeys.flagBit(node, "read-bit", bits, given == null ? 0 : given.mask());
        int incrementBit = FramingKeys.flagBit(node, "increment-bit", bits, given == null ? 0 : given.mask());
        if (incrementBit == readBit && readBit != FramingKeys.NO_BIT) {
            throw node.get("increment-bit").error("increment-bit is the same as read-bit", "Correct one of them.");
        }
        // Shifted by NO_BIT, the 1 lands outside the command.
        Slice address = given != null ? given : FramingKeys.longestRun(bits, 1L << readBit | 1L << incrementBit);
        int base = node.number("address-base", 0, 0xFFFF, 0);
        return new CommandFraming(
                bits,
                address,
                base,
                readBit,
                node.number("read-level", 0, 1, 1),
                incrementBit,
                node.choice("writes", "burst", "pairs").equals("pairs"),
                List.of(),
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
                CommandMatch.read(node, commandBits, chip.registers()),
                spi,
                addressing.withChanges(node, chip.registers(), highestAddress()));
    }

    boolean isRead(long command) {
        return readBit != FramingKeys.NO_BIT && ((command >> readBit) & 1) == readLevel;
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
    public Set<Rule.Scope> scopes() {
        return matches.isEmpty()
                ? Set.of(Rule.Scope.READABLE_CHIP)
                : Set.of(Rule.Scope.READABLE_CHIP, Rule.Scope.COMMANDS, Rule.Scope.PRECONDITIONS);
    }

    @Override
    public BitSet firstBytes(Chip chip) {
        BitSet first = new BitSet();
        for (int value = 0; value < 1 << Byte.SIZE; value++) {
            first.set(
                    value,
                    spi.lsbFirst()
                            || (commandBits > Byte.SIZE
                                    ? mayMatch(value)
                                    : chip.registers().at(addressIn(value)) != null));
        }
        return first;
    }

    @Override
    public BitSet refusedWrites(Chip chip) {
        BitSet refused = new BitSet();
        for (int value = 0; commandBits == Byte.SIZE && !spi.lsbFirst() && value < 1 << Byte.SIZE; value++) {
            Register register = isRead(value) ? null : chip.registers().at(addressIn(value));
            refused.set(
                    value,
                    register != null
                            && (register.role() == Register.Role.RESERVED
                                    || register.access() == Register.Access.READ_ONLY));
        }
        return refused;
    }

    private boolean mayMatch(long firstByte) {
        int rest = commandBits - Byte.SIZE;
        for (CommandMatch match : matches) {
            if (match.enabled() == null
                    && match.bits().lsb() >= rest
                    && match.bits().of(firstByte << rest) != match.value()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public ChipInterface attach(Placement placement, Listener listener) {
        Device device = new Device(placement.name(), placement, listener);
        return ByteChips.attach(device, new CommandTarget(this, device), spi, commandBits, listener);
    }
}
