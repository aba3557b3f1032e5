package dev.buslint.chip.framing;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Placement;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.BusKind;
import dev.buslint.model.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A transfer begins with an opcode from the chip's commands. On I2C the reply comes in the next read.
 *
 * @param stream whether commands follow one another wherever transfers begin and end
 * @param controlByte whether, on I2C, a byte says if commands or data follow: bit 6 for data, and bit 7 for one byte only
 * @param commandGap the least time between two commands
 */
record OpcodeFraming(
        int opcodeBytes,
        boolean stream,
        boolean controlByte,
        @Nullable Time commandGap,
        @Nullable SpiInput spi,
        Addressing addressing,
        Links links)
        implements Framing {
    private static final int HIGHEST = 0xFFFF;

    /**
     * The commands and the register that the framing's keys refer to, looked up once the whole chip file is read.
     *
     * @param byOpcode by the opcode, plus 0x10000 if it has two bytes: the commands that it may be
     * @param status the register that an SPI chip sends during the opcode
     * @param data takes the bytes that are marked as data
     * @param defaultReply answers a read that follows no command with a reply
     * @param chained the commands after which another opcode may come in the same frame; a payload of theirs is one byte
     * @param unacknowledged the commands that an I2C chip takes without acknowledging them
     */
    record Links(
            Map<Integer, List<Command>> byOpcode,
            BitSet twoByteStarts,
            @Nullable Register status,
            @Nullable Command data,
            @Nullable Command defaultReply,
            Set<String> chained,
            Set<String> unacknowledged) {
        List<Command> commands(int opcode, int bytes) {
            return byOpcode.getOrDefault(key(opcode, bytes), List.of());
        }
    }

    static Framing read(YamlNode node, BusKind bus) throws InputException {
        List<String> ofBus = bus == BusKind.SPI
                ? List.of("status", "chained", "reply-line", "spare-clocks")
                : List.of("default-reply", "unacknowledged");
        FramingKeys.allow(
                node,
                List.of(ofBus, bus == BusKind.SPI ? SpiInput.KEYS : List.of(), Addressing.KEYS),
                "opcode-bits",
                "stream",
                "data",
                "command-gap");
        boolean marksData = node.find("data") != null;
        SpiInput spi = bus == BusKind.SPI
                ? SpiInput.read(node, marksData ? SpiInput.Needs.MOSI_AND_DATA_COMMAND : SpiInput.Needs.MOSI, null)
                : null;
        return new OpcodeFraming(
                Integer.parseInt(node.choice("opcode-bits", "8", "16")) / Byte.SIZE,
                node.flag("stream"),
                marksData && spi == null,
                node.time("command-gap"),
                spi,
                Addressing.read(node, HIGHEST),
                new Links(Map.of(), new BitSet(), null, null, null, Set.of(), Set.of()));
    }

    @Override
    public Framing linkedTo(Chip chip, YamlNode node) throws InputException {
        Map<Integer, List<Command>> byOpcode = new HashMap<>();
        BitSet twoByteStarts = new BitSet();
        for (Command command : chip.behaviour().commands()) {
            int free = (int) command.opcodeFields().mask();
            for (int opcode : command.opcodes()) {
                // Counts down through every value of the opcode's own fields.
                for (int fields = free; fields >= 0; fields = fields == 0 ? -1 : (fields - 1) & free) {
                    List<Command> sharing = byOpcode.computeIfAbsent(
                            key(opcode | fields, command.opcodeBytes()), key -> new ArrayList<>(1));
                    // An opcode of its own goes before a case of another command, and a setter before its getter.
                    Command first = sharing.isEmpty() ? null : sharing.get(0);
                    boolean before = first != null
                            && ((free == 0 && first.opcodeFields().mask() != 0) || first.asksFor(command));
                    sharing.add(before ? 0 : sharing.size(), command);
                    twoByteStarts.set(
                            (opcode | fields) >> Byte.SIZE,
                            command.opcodeBytes() == 2 || twoByteStarts.get((opcode | fields) >> Byte.SIZE));
                }
            }
        }
        YamlNode status = node.find("status");
        Links linked = new Links(
                byOpcode,
                twoByteStarts,
                status == null ? null : chip.registers().stored(status).register(),
                command(node.find("data"), chip),
                command(node.find("default-reply"), chip),
                names(node.list("chained"), chip),
                names(node.list("unacknowledged"), chip));
        // With other options, another framing may name it.
        for (Command command : chip.options().isEmpty() ? chip.behaviour().commands() : List.<Command>of()) {
            if (command.opcodes().isEmpty()
                    && !command.equals(linked.data())
                    && !command.equals(linked.defaultReply())) {
                throw node.error(
                        "the command " + command.name() + " has no opcode, so nothing can send it",
                        "Give it 'opcode:', or name it here as 'data:' or 'default-reply:'.");
            }
        }
        return new OpcodeFraming(
                opcodeBytes,
                stream,
                controlByte,
                commandGap,
                spi,
                addressing.withChanges(node, chip.registers(), HIGHEST),
                linked);
    }

    private static Set<String> names(List<YamlNode> references, Chip chip) throws InputException {
        Set<String> names = new HashSet<>();
        for (YamlNode reference : references) {
            names.add(Objects.requireNonNull(command(reference, chip)).name());
        }
        return names;
    }

    static int key(int opcode, int bytes) {
        return opcode + (bytes == 2 ? 1 << Short.SIZE : 0);
    }

    private static @Nullable Command command(@Nullable YamlNode reference, Chip chip) throws InputException {
        if (reference == null) {
            return null;
        }
        List<String> names = new ArrayList<>();
        for (Command command : chip.behaviour().commands()) {
            names.add(command.name());
        }
        return chip.behaviour().commands().get(names.indexOf(reference.oneOf(names)));
    }

    @Override
    public int registerBits() {
        return addressing.registerBits();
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
    public Set<Rule.Scope> scopes() {
        return Set.of(Rule.Scope.READABLE_CHIP);
    }

    @Override
    public BitSet firstBytes(Chip chip) {
        BitSet first = (BitSet) links.twoByteStarts().clone();
        for (int value = 0; value < 1 << Byte.SIZE; value++) {
            first.set(
                    value,
                    first.get(value) || links.data() != null || links.byOpcode().containsKey(value));
        }
        return first;
    }

    @Override
    public BitSet telltales(Chip chip) {
        BitSet telltales = new BitSet();
        boolean takesAny =
                spi != null && links.data() == null && firstBytes(chip).cardinality() == 1 << Byte.SIZE;
        for (int opcode = 0; takesAny && opcode < 1 << Byte.SIZE; opcode++) {
            for (Command command : links.commands(opcode, 1)) {
                long address = command.opcodeFields().address(opcode);
                Register register = address < 0 ? null : chip.registers().at((int) address);
                if (command.target() == Command.Target.NONE) {
                    telltales.set(
                            opcode + (command.answers() || command.arguments().bytes() > 0 ? 0 : 1 << Byte.SIZE));
                } else if (command.reads() && register != null && register.mask(Field.Kind.IDENTITY) != 0) {
                    telltales.set(opcode);
                }
            }
        }
        return telltales;
    }

    @Override
    public ChipInterface attach(Placement placement, Listener listener) {
        Device device = new Device(placement.name(), placement, listener);
        ByteTarget commands = new OpcodeTarget(this, device);
        ByteTarget target = stream ? new StreamLayer(commands, links.byOpcode(), placement.fromReset()) : commands;
        return ByteChips.attach(
                device, controlByte ? new ControlByteLayer(target, device) : target, spi, Byte.SIZE, listener);
    }
}
