package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Behaviour;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.chip.description.Slice;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the {@code commands} section. */
final class CommandReader {
    private static final int MOST_FIELD_BITS = 56;
    private static final List<String> TARGETS = List.of("bytes", "memory", "display", "registers");

    private final RegisterMap registers;
    private final Behaviour.@Nullable Memory memory;
    private final int opcodeBytes;
    private final SizeLimit size;

    /** An opcode has {@code opcodeBytes} unless it needs two. */
    CommandReader(RegisterMap registers, Behaviour.@Nullable Memory memory, int opcodeBytes, SizeLimit size) {
        this.size = size;
        this.registers = registers;
        this.memory = memory;
        this.opcodeBytes = opcodeBytes;
    }

    List<Command> read(List<YamlNode> entries) throws InputException {
        List<Command> commands = new ArrayList<>();
        Set<String> names = new HashSet<>();
        Map<List<Integer>, Command> owners = new HashMap<>();
        for (YamlNode entry : entries) {
            Command command = command(entry);
            commands.add(command);
            if (!command.exists().terms().isEmpty()) {
                continue;
            }
            if (!names.add(command.name().toLowerCase(Locale.ROOT))) {
                throw entry.error(
                        "two commands are named " + command.name(), "Rename one, or list both opcodes in one entry.");
            }
            for (int opcode : command.opcodes()) {
                Command other = owners.putIfAbsent(List.of(command.opcodeBytes(), opcode), command);
                if (other != null && !command.asksFor(other) && !other.asksFor(command)) {
                    throw entry.error(
                            command.name() + " and " + other.name() + " share the opcode " + Hex.address(opcode),
                            "Correct one of them, or part them with 'if:'.");
                }
            }
        }
        return commands;
    }

    private Command command(YamlNode entry) throws InputException {
        RuleReader.allow(
                entry,
                "name",
                "opcode",
                "opcode-fields",
                "arguments",
                "dummy",
                "reply",
                "reads",
                "writes",
                "erases",
                "if",
                "requires",
                "acts-if",
                "while-busy",
                "reply-optional",
                "checksum-every",
                "multi-lane",
                "identity",
                "repeat",
                "when");
        List<Integer> opcodes = new ArrayList<>();
        int bytes = opcodeBytes;
        for (YamlNode opcode : entry.list("opcode")) {
            opcodes.add((int) opcode.number(0, 0xFFFF));
            bytes = Math.max(bytes, opcodes.get(opcodes.size() - 1) > 0xFF ? 2 : 1);
        }
        Command.FieldSet inOpcode = fields(entry.list("opcode-fields"), bytes * Byte.SIZE);
        size.add(2.0 * opcodes.size() * (1 << Long.bitCount(inOpcode.mask())), entry);
        for (int opcode : opcodes) {
            if ((opcode & inOpcode.mask()) != 0) {
                throw entry.get("opcode")
                        .error("the opcode sets a bit of its own fields", "Write it with those bits 0.");
            }
        }
        Command.FieldSet arguments = fields(entry.list("arguments"), MOST_FIELD_BITS);
        YamlNode payload = payload(entry);

        Command.Target target = target(payload);
        List<Register> listed = new ArrayList<>();
        if (payload != null
                && target == Command.Target.REGISTERS
                && !payload.texts().equals(List.of("registers"))) {
            for (YamlNode reference : payload.list()) {
                listed.add(registers.addressed(reference));
            }
        }
        long erases = erases(entry);
        boolean needsAddress = (target == Command.Target.REGISTERS && listed.isEmpty())
                || (target == Command.Target.MEMORY && !entry.flag("multi-lane"))
                || (memory != null && erases > 0 && erases < memory.size());
        if (needsAddress && inOpcode.address(0) < 0 && arguments.address(0) < 0) {
            throw entry.error(
                    "the command does not say where its data lies",
                    "Give it an argument or an opcode field named address.");
        }
        return new Command(
                Names.read(entry.get("name")),
                opcodes,
                bytes,
                inOpcode,
                arguments,
                entry.number("dummy", 0, 64, 0),
                fields(entry.list("reply"), MOST_FIELD_BITS),
                target,
                entry.find("reads") != null,
                listed,
                erases,
                Condition.read(entry.find("if"), registers),
                RuleReader.hasEffects(entry),
                entry.number("checksum-every", 0, 64, -1),
                entry.flag("while-busy"),
                entry.flag("reply-optional"),
                entry.flag("multi-lane"),
                entry.flag("identity"));
    }

    private static @Nullable YamlNode payload(YamlNode entry) throws InputException {
        YamlNode writes = entry.find("writes");
        if (writes != null && entry.find("reads") != null) {
            throw entry.error(
                    "a command has one payload, so it cannot both read and write", "Keep 'reads:' or 'writes:'.");
        }
        if (writes != null && entry.find("reply") != null) {
            throw entry.error("a command that writes a payload cannot also reply", "Keep 'writes:' or 'reply:'.");
        }
        return writes != null ? writes : entry.find("reads");
    }

    private Command.Target target(@Nullable YamlNode payload) throws InputException {
        if (payload == null) {
            return Command.Target.NONE;
        }
        Command.Target target = switch (String.join(",", payload.texts())) {
            case "bytes" -> Command.Target.BYTES;
            case "memory" -> Command.Target.MEMORY;
            case "display" -> Command.Target.DISPLAY;
            default -> Command.Target.REGISTERS;
        };
        List<String> names = payload.texts();
        boolean unknown =
                names.size() == 1 && !TARGETS.contains(names.get(0)) && registers.called(names.get(0)) == null;
        String slip = unknown ? English.nearest(names.get(0), TARGETS) : "";
        if (!slip.isEmpty()) {
            throw payload.error("there is no payload '" + names.get(0) + "'", slip + "Or list registers.");
        }
        if (target == Command.Target.MEMORY) {
            requireMemory(payload);
        }
        return target;
    }

    private long erases(YamlNode entry) throws InputException {
        YamlNode node = entry.find("erases");
        if (node == null) {
            return 0;
        }
        long all = requireMemory(node).size();
        return node.text().equals("all") ? all : BehaviourReader.powerOfTwo(node, all);
    }

    private Behaviour.Memory requireMemory(YamlNode place) throws InputException {
        if (memory == null) {
            throw place.error("the chip has no memory", "Add 'memory:' with its size.");
        }
        return memory;
    }

    private Command.FieldSet fields(List<YamlNode> entries, int mostBits) throws InputException {
        for (YamlNode entry : entries) {
            YamlNode range = mostBits == MOST_FIELD_BITS ? entry.find("bits") : null;
            Slice bits = range == null ? null : Slice.read(range, Integer.MAX_VALUE);
            if (bits != null && bits.lsb() + bits.width() > mostBits) {
                throw entry.error(
                        "arguments and replies have at most " + mostBits / Byte.SIZE + " bytes",
                        "Take the rest as a payload, with 'reads: bytes' or 'writes: bytes'.");
            }
        }
        FieldReader reader = new FieldReader(entries, mostBits, true, size);
        List<List<Bits>> stores = new ArrayList<>();
        long mask = 0;
        for (Field field : reader.fields()) {
            List<Bits> targets = new ArrayList<>();
            for (YamlNode reference : reader.source(stores.size()).list("stores")) {
                targets.add(registers.stored(reference).narrowed());
            }
            stores.add(targets);
            mask |= field.bits().mask();
        }
        return new Command.FieldSet(
                reader.fields(), (Long.SIZE - Long.numberOfLeadingZeros(mask) + Byte.SIZE - 1) / Byte.SIZE, stores);
    }
}
