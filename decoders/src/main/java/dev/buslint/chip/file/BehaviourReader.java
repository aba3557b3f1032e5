package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.chip.description.Behaviour;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Checksum;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.chip.framing.Framing;
import dev.buslint.common.wording.Hex;
import dev.buslint.common.yaml.YamlNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the sections that say what a chip does beyond holding registers. */
final class BehaviourReader {
    private static final long LARGEST_MEMORY = 1L << 32;

    private final YamlNode root;
    private final RegisterMap registers;
    private final Options options;

    BehaviourReader(YamlNode root, RegisterMap registers, Options options) {
        this.root = root;
        this.registers = registers;
        this.options = options;
    }

    Behaviour read(RegisterReader registerReader, Framing framing, YamlNode framingNode) throws InputException {
        Behaviour.Memory memory = memory(root.find("memory"));
        ValuesReader values = new ValuesReader(root.list("values"), registers, options);
        if (framing.opcodeBytes() == 0
                && !Repeat.copies(root.list("commands"), options).isEmpty()) {
            throw root.get("commands").error("this framing takes no commands", "Use 'framing: {type: opcode}'.");
        }
        List<YamlNode> commandEntries = Repeat.copies(root.list("commands"), options);
        List<Command> commands =
                new CommandReader(registers, memory, framing.opcodeBytes(), options.size()).read(commandEntries);
        RuleReader rules = new RuleReader(registers, commands, memory != null, values, options);
        for (int i = 0; i < commands.size(); i++) {
            rules.addCommand(i, commandEntries.get(i));
        }
        for (Map.Entry<Integer, YamlNode> entry :
                registerReader.withWriteRules().entrySet()) {
            rules.addRegister(entry.getKey(), entry.getValue());
        }
        if (memory != null && memory.writeTime() != null && !memory.isRam()) {
            rules.addWriteTime(memory.writeTime());
        }
        Time gap = framingNode.time("command-gap");
        if (gap != null) {
            rules.addCommandGap(gap);
        }
        for (YamlNode entry : root.list("advice")) {
            rules.addAdvice(entry);
        }
        for (YamlNode entry : Repeat.copies(root.list("rules"), options)) {
            if (Variant.isInheritedFromLibrary(entry, root)) {
                rules.addInherited(entry);
            } else {
                rules.add(entry);
            }
        }
        if (registerReader.hasBanks() && root.find("bank") == null) {
            throw root.get("registers")
                    .error(
                            "registers lie in banks, but no setting chooses among them",
                            "Name that setting with 'bank:'.");
        }
        return new Behaviour(
                values.all(),
                commands,
                rules.finish(registerReader.pins(), root.list("not-checked")),
                memory,
                checksum(options.choose(root.find("checksum"))),
                setting(root, "bank"),
                setting(root, "busy-flag"),
                root.choice("unused-bits", "any", "zero").equals("zero"));
    }

    private @Nullable Bits setting(YamlNode section, String key) throws InputException {
        YamlNode reference = section.find(key);
        return reference == null ? null : registers.stored(reference).narrowed();
    }

    private static Behaviour.@Nullable Memory memory(@Nullable YamlNode section) throws InputException {
        if (section == null) {
            return null;
        }
        section.allowing("size", "page", "flash", "write-time");
        long size = powerOfTwo(section.get("size"), LARGEST_MEMORY);
        YamlNode page = section.find("page");
        return new Behaviour.Memory(
                size, page == null ? size : powerOfTwo(page, size), section.flag("flash"), section.time("write-time"));
    }

    static long powerOfTwo(YamlNode node, long highest) throws InputException {
        long number = node.number(1, highest);
        if (Long.bitCount(number) != 1) {
            throw node.error(number + " is no power of two", "Give the size in bytes, such as 256 or 0x8000.");
        }
        return number;
    }

    private static @Nullable Checksum checksum(@Nullable YamlNode section) throws InputException {
        if (section == null) {
            return null;
        }
        if (section.choice("type", "crc", "pec").equals("pec")) {
            section.allowing("type", "required");
            return Checksum.pec(section.flag("required"));
        }
        section.allowing("type", "bits", "polynomial", "initial", "final-xor", "reflected", "every", "required");
        int bits = Integer.parseInt(section.choice("bits", "8", "16"));
        int highest = (1 << bits) - 1;
        YamlNode polynomial = section.get("polynomial");
        long given = polynomial.number(1, Integer.MAX_VALUE);
        if (given > highest) {
            throw polynomial.error(
                    "the polynomial has more than the CRC's " + bits + " bits",
                    given >> bits == 1
                            ? "Leave out its top bit, and write " + Hex.of(given & highest, bits) + "."
                            : "For a CRC of 16 bits, add 'bits: 16'.");
        }
        return new Checksum(
                bits,
                (int) given,
                section.number("initial", 0, highest, 0),
                section.number("final-xor", 0, highest, 0),
                section.flag("reflected"),
                false,
                section.number("every", 1, 64, 0),
                section.flag("required"));
    }
}
