package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.device.CommandRun;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Span;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands of a chip whose opcodes are one byte and are marked as such by a line of their own. */
final class CommandTable {
    static final CommandTable EMPTY = new CommandTable(List.of());

    private final List<Command> commands;
    private final @Nullable Command[] byOpcode = new Command[1 << Byte.SIZE];

    CommandTable(List<Command> commands) {
        this.commands = commands;
        for (Command command : commands) {
            long free = command.opcodeFields().mask();
            for (int opcode : command.opcodes()) {
                for (int value = 0; value < byOpcode.length; value++) {
                    // An opcode of its own goes before one that is a case of another command.
                    if ((value & ~free) == (opcode & ~free) && (free == 0 || byOpcode[value] == null)) {
                        byOpcode[value] = command;
                    }
                }
            }
        }
    }

    Command named(YamlNode reference) throws InputException {
        List<String> names = new ArrayList<>();
        for (Command command : commands) {
            names.add(command.name());
        }
        return commands.get(names.indexOf(reference.oneOf(names)));
    }

    /** Begins the command that an opcode stands for; reports it and gives null if there is none. */
    @Nullable
    CommandRun begin(Device device, int opcode, Span span) {
        Command command = byOpcode[opcode];
        if (command != null) {
            return new CommandRun(device, command, opcode, span.start(), span.valueInDoubt());
        }
        UnknownCommand.report(device, opcode, 1, span);
        if (span.valueInDoubt()) {
            device.doubt(Doubt.MISREAD, span.end());
        }
        return null;
    }
}
