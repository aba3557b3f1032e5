package dev.buslint.chip.framing;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Placement;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;

/**
 * Each byte sent with the data/command line low is an opcode, and all that follow with it high are that command's
 * arguments and payload, wherever frames begin and end.
 *
 * @param continuing the names of the commands that draw on from where the last one stopped
 * @param shortened the names of those that working drivers send with too few arguments
 */
record DataCommandFraming(SpiInput spi, CommandTable commands, List<String> continuing, List<String> shortened)
        implements Framing {
    private static final int HIGHEST = 0xFF;

    static Framing read(YamlNode node) throws InputException {
        FramingKeys.allow(node, List.of(SpiInput.KEYS), "continuing", "shortened", "reply-line");
        return new DataCommandFraming(
                SpiInput.read(node, SpiInput.Needs.MOSI_AND_DATA_COMMAND, null),
                CommandTable.EMPTY,
                List.of(),
                List.of());
    }

    @Override
    public Framing linkedTo(Chip chip, YamlNode node) throws InputException {
        CommandTable table = new CommandTable(chip.behaviour().commands());
        for (Command command : chip.behaviour().commands()) {
            if (command.opcodes().isEmpty()
                    || command.opcodeBytes() != 1
                    || command.target() == Command.Target.MEMORY
                    || command.target() == Command.Target.REGISTERS) {
                throw node.error(
                        "this framing cannot carry the command " + command.name(),
                        "Give it an opcode of one byte, and as its payload 'bytes' or 'display'.");
            }
        }
        return new DataCommandFraming(
                spi, table, names(node.list("continuing"), table), names(node.list("shortened"), table));
    }

    private static List<String> names(List<YamlNode> references, CommandTable table) throws InputException {
        List<String> names = new ArrayList<>();
        for (YamlNode reference : references) {
            names.add(table.named(reference).name());
        }
        return names;
    }

    @Override
    public int registerBits() {
        return Byte.SIZE;
    }

    @Override
    public int highestAddress() {
        return HIGHEST;
    }

    @Override
    public boolean needsAddresses() {
        return false;
    }

    @Override
    public int opcodeBytes() {
        return 1;
    }

    @Override
    public ChipInterface attach(Placement placement, Listener listener) {
        Device device = new Device(placement.name(), placement, listener);
        return ByteChips.attach(device, new DataCommandTarget(this, device), spi, Byte.SIZE, listener);
    }
}
