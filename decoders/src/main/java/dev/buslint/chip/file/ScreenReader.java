package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.CharacterWiring;
import dev.buslint.chip.description.ColourWiring;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.DisplayWiring;
import dev.buslint.chip.description.PanelSize;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.common.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/** Reads a {@code display} section whose model is a colour screen or a character display. */
final class ScreenReader {
    private final YamlNode node;
    private final RegisterMap registers;
    private final DisplayReader shared;

    ScreenReader(YamlNode node, RegisterMap registers, DisplayReader shared) {
        this.node = node;
        this.registers = registers;
        this.shared = shared;
    }

    DisplayWiring colour() throws InputException {
        node.allowing(
                "model",
                "memory",
                "size",
                "enable",
                "awake",
                "column",
                "row",
                "exchanges",
                "format",
                "low-byte-first",
                "inverts",
                "ips",
                "scroll",
                "details");
        PanelSize memory;
        try {
            memory = PanelSize.parse(
                    node.get("memory").text(), DisplayReader.MAX_PIXELS, DisplayReader.MAX_PIXELS, "240x320");
        } catch (InputException fault) {
            throw node.get("memory").blame(fault);
        }
        Bits format = shared.bits(node, "format");
        shared.named(node, "format", ColourWiring.FORMATS);
        return new ColourWiring(
                memory.width(),
                memory.height(),
                shared.size(memory.width(), memory.height()),
                shared.bits(node, "enable"),
                shared.optionalBits(node, "awake"),
                range(node.get("column")),
                range(node.get("row")),
                condition(node, "exchanges"),
                format,
                condition(node, "low-byte-first"),
                condition(node, "inverts"),
                node.flag("ips"),
                scrolling(node.find("scroll")),
                shared.details());
    }

    private ColourWiring.Range range(YamlNode section) throws InputException {
        section.allowing("first", "last", "mirrored");
        return new ColourWiring.Range(
                address(section, "first"), address(section, "last"), condition(section, "mirrored"));
    }

    private ColourWiring.@Nullable Scrolling scrolling(@Nullable YamlNode section) throws InputException {
        if (section == null) {
            return null;
        }
        section.allowing("if", "top", "lines", "start");
        return new ColourWiring.Scrolling(
                condition(section, "if"),
                address(section, "top"),
                address(section, "lines"),
                address(section, "start"));
    }

    private Bits address(YamlNode section, String key) throws InputException {
        Bits bits = shared.bits(section, key);
        if (bits.slice().width() > Short.SIZE) {
            throw section.get(key)
                    .error(bits.name() + " is too wide for an address in a display", "Give it at most 16 bits.");
        }
        return bits;
    }

    DisplayWiring characters() throws InputException {
        node.allowing(
                "model",
                "size",
                "enable",
                "text-address",
                "shape-address",
                "clear",
                "home",
                "move",
                "backwards",
                "follows",
                "one-line",
                "cursor",
                "details");
        PanelSize size;
        try {
            size = CharacterWiring.parseSize(node.get("size").text());
        } catch (InputException fault) {
            throw node.get("size").blame(fault);
        }
        return new CharacterWiring(
                size,
                shared.bits(node, "enable"),
                address(node, "text-address"),
                address(node, "shape-address"),
                shared.bits(node, "clear"),
                shared.bits(node, "home"),
                shared.bits(node, "move"),
                condition(node, "backwards"),
                condition(node, "follows"),
                condition(node, "one-line"),
                condition(node, "cursor"),
                shared.details());
    }

    private Condition condition(YamlNode section, String key) throws InputException {
        return Condition.read(section.find(key), registers);
    }
}
