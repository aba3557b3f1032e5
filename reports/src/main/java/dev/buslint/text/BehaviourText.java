package dev.buslint.text;

import dev.buslint.chip.description.Behaviour;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Checksum;
import dev.buslint.chip.description.ChipRule;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RuleSet;
import dev.buslint.chip.description.Trigger;
import dev.buslint.chip.description.Value;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Puts a chip's commands, values and memory into tables. */
final class BehaviourText {
    private BehaviourText() {}

    static void addFacts(Behaviour behaviour, TextTable facts) {
        Behaviour.Memory memory = behaviour.memory();
        if (memory != null) {
            facts.row(
                    "memory",
                    memory.size() + " bytes" + (memory.page() < memory.size() ? " in pages of " + memory.page() : "")
                            + (memory.flash() ? "; a write only clears bits" : "")
                            + (memory.writeTime() == null || memory.isRam()
                                    ? ""
                                    : "; a write takes up to " + memory.writeTime()));
        }
        Checksum checksum = behaviour.checksum();
        if (checksum != null) {
            facts.row(
                    "checksum",
                    checksum.coversTransfer()
                            ? "SMBus PEC"
                            : "CRC-" + checksum.bits() + ", polynomial "
                                    + Hex.of(checksum.polynomial(), checksum.bits()));
        }
        if (behaviour.bank() != null) {
            facts.row("banks", "chosen by " + behaviour.bank().name() + "; the addresses below are those of the first");
        }
    }

    static TextTable values(List<Value> values) {
        TextTable table = new TextTable("lll", "name", "unit", "of");
        for (Value value : values) {
            table.row()
                    .cell(Ink.NAME, value.field().name())
                    .cells(
                            value.field().format().unit(),
                            (String.join(
                                                    ", ",
                                                    value.parts().stream()
                                                            .map(Bits::name)
                                                            .toList())
                                            + (value.formula() == null ? "" : " = " + value.formula()))
                                    .strip());
        }
        return table;
    }

    static TextTable commands(List<Command> commands, RuleSet rules) {
        TextTable table = new TextTable("lll", "opcode", "name", "");
        for (Command command : commands) {
            table.row(String.join(
                            " ",
                            command.opcodes().stream()
                                    .map(opcode -> Hex.of(opcode, command.opcodeBytes() * Byte.SIZE))
                                    .toList()))
                    .cell(Ink.NAME, command.name())
                    .cells(describe(command, rules));
        }
        return table;
    }

    private static String describe(Command command, RuleSet rules) {
        StringJoiner parts = new StringJoiner("; ");
        List<Field> arguments = new ArrayList<>(command.opcodeFields().fields());
        arguments.addAll(command.arguments().fields());
        add(parts, "takes ", names(arguments));
        add(parts, "", command.dummyBytes() == 0 ? "" : English.count(command.dummyBytes(), "dummy byte"));
        add(parts, "replies ", names(command.reply().fields()));
        String target = !command.registers().isEmpty()
                ? String.join(
                        ", ", command.registers().stream().map(Register::name).toList())
                : command.target() == Command.Target.NONE
                        ? ""
                        : command.target().name().toLowerCase(Locale.ROOT);
        add(parts, command.reads() ? "reads " : "writes ", target);
        add(parts, "erases ", command.erases() == 0 ? "" : command.erases() + " bytes");
        add(parts, "if ", command.exists().toString());
        for (ChipRule rule : rules.on(Trigger.Kind.COMMAND, command)) {
            if (!rule.listed() && rule.trigger().subjects().size() == 1) {
                add(parts, "", RuleText.describe(rule, rules));
            }
        }
        return parts.toString();
    }

    private static String names(List<Field> fields) {
        return String.join(", ", fields.stream().map(Field::name).toList());
    }

    private static void add(StringJoiner parts, String lead, String text) {
        if (!text.isEmpty()) {
            parts.add(lead + text);
        }
    }
}
