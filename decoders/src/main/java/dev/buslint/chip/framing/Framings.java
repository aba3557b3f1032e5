package dev.buslint.chip.framing;

import dev.buslint.capture.InputException;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.BusKind;
import java.util.List;

/** The types of framing that a chip file can name. */
public final class Framings {
    private Framings() {}

    public static Framing read(YamlNode node, BusKind bus) throws InputException {
        List<String> types = bus == BusKind.I2C
                ? List.of("pointer", "opcode", "direct", "nibbles")
                : List.of("shift-word", "command", "opcode", "direct", "readout", "data-command", "nibbles");
        YamlNode type = node.get("type");
        if (!types.contains(type.text())
                && List.of("pointer", "shift-word", "command", "readout", "data-command")
                        .contains(type.text())) {
            throw type.error(
                    "the " + type.text() + " framing does not work on " + bus,
                    "Choose from: " + String.join(", ", types)
                            + ". A chip on two buses may list a framing for each, with 'when: {bus: ...}'.");
        }
        return switch (type.oneOf(types)) {
            case "pointer" -> PointerFraming.read(node);
            case "command" -> CommandFraming.read(node);
            case "opcode" -> OpcodeFraming.read(node, bus);
            case "direct" -> DirectFraming.read(node, bus);
            case "readout" -> ReadoutFraming.read(node);
            case "data-command" -> DataCommandFraming.read(node);
            case "nibbles" -> new NibbleFraming(node);
            default -> ShiftWordFraming.read(node);
        };
    }
}
