package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.DisplayWiring;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.PanelSize;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the {@code display} section, which names a model and gives it its registers. */
final class DisplayReader {
    private static final int MAX_DIGITS = 8;
    static final int MAX_PIXELS = 512;
    private static final List<String> ADDRESSING = List.of("page", "horizontal", "vertical");
    private static final List<String> PORT_MODES = List.of("led", "output", "input", "input-pullup");

    private final YamlNode node;
    private final RegisterMap registers;
    private final Options options;

    DisplayReader(YamlNode node, RegisterMap registers, Options options) {
        this.node = node;
        this.registers = registers;
        this.options = options;
    }

    DisplayWiring read() throws InputException {
        return switch (node.get("model").oneOf(List.of("seven-segment", "ports", "pixels", "colour", "characters"))) {
            case "ports" -> ports();
            case "pixels" -> pixels();
            case "colour" -> new ScreenReader(node, registers, this).colour();
            case "characters" -> new ScreenReader(node, registers, this).characters();
            default -> sevenSegment();
        };
    }

    private DisplayWiring pixels() throws InputException {
        node.allowing(
                "model",
                "width",
                "height",
                "size",
                "enable",
                "test",
                "addressing",
                "column",
                "page",
                "inverts",
                "first-row",
                "last-row",
                "scrolls",
                "details");
        int height = (int) node.get("height").number(Byte.SIZE, MAX_PIXELS);
        if (height % Byte.SIZE != 0) {
            throw node.get("height").error("the height is not whole pages of 8 rows", "Round it up.");
        }
        List<Bits> firstRow = new ArrayList<>();
        for (YamlNode reference : node.list("first-row")) {
            firstRow.add(registers.stored(reference).narrowed());
        }
        int width = (int) node.get("width").number(1, MAX_PIXELS);
        return new DisplayWiring.PixelPages(
                width,
                height,
                size(width, height),
                bits(node, "enable"),
                optionalBits(node, "test"),
                named(node, "addressing", ADDRESSING),
                axis(node.get("column")),
                axis(node.get("page")),
                Condition.read(node.find("inverts"), registers),
                firstRow,
                optionalBits(node, "last-row"),
                Condition.read(node.find("scrolls"), registers),
                details());
    }

    @Nullable
    PanelSize size(int width, int height) throws InputException {
        YamlNode size = node.find("size");
        try {
            return size == null ? null : PanelSize.parse(size.text(), width, height, width + "x" + height);
        } catch (InputException fault) {
            throw node.get("size").blame(fault);
        }
    }

    List<Bits> details() throws InputException {
        return Names.all(node.list("details"), registers, options.size());
    }

    private DisplayWiring.Axis axis(YamlNode section) throws InputException {
        section.allowing("pointer", "first", "last", "mirrored");
        return new DisplayWiring.Axis(
                bits(section, "pointer"),
                optionalBits(section, "first"),
                optionalBits(section, "last"),
                Condition.read(section.find("mirrored"), registers));
    }

    private DisplayWiring sevenSegment() throws InputException {
        node.allowing(
                "model",
                "font",
                "digits",
                "digit",
                "order",
                "decode",
                "scan-limit",
                "enable",
                "test",
                "blink",
                "leds",
                "details");
        int count = (int) node.get("digits").number(1, MAX_DIGITS);
        YamlNode blink = node.find("blink");
        DisplayWiring.Blink blinking = null;
        if (blink != null) {
            blink.allowing("digit", "enable", "rate");
            blinking = new DisplayWiring.Blink(digits(blink, count), bits(blink, "enable"), bits(blink, "rate"));
        }
        return new DisplayWiring.SevenSegment(
                node.get("font").constant(DisplayWiring.Font.class),
                digits(node, count),
                node.choice("order", "highest-first", "lowest-first").equals("highest-first"),
                node.find("order") == null,
                bits(node, "decode"),
                bits(node, "scan-limit"),
                bits(node, "enable"),
                optionalBits(node, "test"),
                blinking,
                leds(),
                details());
    }

    private List<DisplayWiring.Led> leds() throws InputException {
        List<DisplayWiring.Led> leds = new ArrayList<>();
        for (YamlNode led : Repeat.copies(node.list("leds"), options)) {
            led.allowing("bits", "digit", "if", "repeat");
            leds.add(new DisplayWiring.Led(
                    bits(led, "bits"),
                    (int) led.get("digit").number(0, MAX_DIGITS - 1),
                    Condition.read(led.find("if"), registers)));
        }
        return leds;
    }

    private List<Register> digits(YamlNode section, int count) throws InputException {
        List<Register> digits = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            digits.add(
                    registers.stored(section.get("digit").substituting('n', n)).register());
        }
        return digits;
    }

    private DisplayWiring ports() throws InputException {
        node.allowing("model", "ports", "enable", "test", "global-current", "individual-currents", "transitions");
        List<DisplayWiring.Port> ports = new ArrayList<>();
        for (YamlNode entry : node.get("ports").list()) {
            entry.allowing("name", "repeat", "value", "mode", "current", "watch", "pull-up", "level", "invert", "when");
            Repeat repeat = Repeat.of(entry, 1);
            options.size().add((double) entry.size() * repeat.count(), entry);
            for (int copy = 0; copy < repeat.count(); copy++) {
                ports.add(port(repeat.copy(entry, 'n', copy)));
            }
        }
        YamlNode section = node.find("transitions");
        DisplayWiring.Transitions transitions = null;
        if (section != null) {
            section.allowing("enable", "flag", "irq-port");
            transitions = new DisplayWiring.Transitions(
                    bits(section, "enable"), optionalBits(section, "flag"), section.text("irq-port", ""));
        }
        return new DisplayWiring.Ports(
                ports,
                optionalBits(node, "enable"),
                optionalBits(node, "test"),
                optionalBits(node, "global-current"),
                optionalBits(node, "individual-currents"),
                transitions);
    }

    private DisplayWiring.Port port(YamlNode entry) throws InputException {
        YamlNode level = entry.find("level");
        return new DisplayWiring.Port(
                Names.read(entry.get("name")),
                options.admit(entry),
                bits(entry, "value"),
                named(entry, "mode", PORT_MODES),
                optionalBits(entry, "current"),
                optionalBits(entry, "watch"),
                optionalBits(entry, "pull-up"),
                level == null ? null : registers.one(level),
                optionalBits(entry, "invert"));
    }

    /** A field whose values have names that the model knows. */
    @Nullable
    Bits named(YamlNode section, String key, List<String> names) throws InputException {
        Bits bits = optionalBits(section, key);
        Field field = bits == null ? null : bits.field();
        if (bits != null
                && (field == null
                        || field.format().names().isEmpty()
                        || !names.containsAll(field.format().names().values()))) {
            throw section.get(key)
                    .error(
                            bits.name() + " does not name "
                                    + (key.equals("mode")
                                            ? "a port's modes"
                                            : key.equals("format") ? "the formats of a pixel" : "the ways to address"),
                            "Give that field an enum with names from: " + String.join(", ", names) + ".");
        }
        return bits;
    }

    Bits bits(YamlNode section, String key) throws InputException {
        return registers.stored(section.get(key)).narrowed();
    }

    @Nullable
    Bits optionalBits(YamlNode section, String key) throws InputException {
        return section.find(key) == null ? null : bits(section, key);
    }
}
