package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Ratings;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.chip.description.SharedAddress;
import dev.buslint.chip.framing.Framing;
import dev.buslint.chip.framing.Framings;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.BusKind;
import dev.buslint.model.Limit;
import dev.buslint.model.Parameter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the top level of a chip file. */
final class ChipReader {
    private static final int HIGHEST_I2C_ADDRESS = 0x7F;

    private static final int MOST_CHANNELS = 32;

    private final YamlNode root;
    private final Options options;

    ChipReader(YamlNode root, Map<String, String> chosen) throws InputException {
        root.allowing(
                "version",
                "name",
                "title",
                "category",
                "datasheet",
                "recording",
                "suggested",
                "extends",
                "bus",
                "addresses",
                "shared-addresses",
                "programmable-address",
                "spike-filter",
                "options",
                "framing",
                "registers",
                "unused-bits",
                "bank",
                "values",
                "commands",
                "memory",
                "checksum",
                "busy-flag",
                "channels",
                "timing",
                "ratings",
                "display",
                "advice",
                "rules",
                "not-checked",
                "inferences");
        options = new Options(root, chosen);
        this.root = options.fillIn(root);
    }

    ChipFile read() throws InputException {
        BusKind bus = options.bus(root);
        YamlNode framingNode = options.choose(root.get("framing"));
        if (framingNode == null) {
            throw root.get("framing").error("no framing fits these options", "Add one, or check each 'when:'.");
        }
        Framing framing = Framings.read(framingNode, bus);
        RegisterReader registerReader = new RegisterReader(framing, options);
        List<YamlNode> listed = root.list("registers");
        RegisterMap registers = listed.size() == 1
                        && !listed.get(0).isMapping()
                        && listed.get(0).text().equals("plain")
                ? RegisterMap.plain(framing.highestAddress(), framing.registerBits())
                : registerReader.read(listed);
        YamlNode display = root.find("display");
        String name = Names.read(root.get("name"));
        Chip chip = new Chip(
                name,
                about(name),
                bus,
                new Chip.Addresses(addresses(bus), sharedAddresses(registers), root.flag("programmable-address")),
                bus == BusKind.SPI && options.hasTwoBuses() ? null : root.time("spike-filter"),
                framing.registerBits(),
                registers,
                new BehaviourReader(root, registers, options).read(registerReader, framing, framingNode),
                limits(bus),
                ratings(),
                display == null ? null : new DisplayReader(display, registers, options).read(),
                channels(bus, registers));
        return new ChipFile(chip, framing.linkedTo(chip, framingNode));
    }

    private Chip.About about(String name) throws InputException {
        return new Chip.About(
                root.text("title", name),
                root.text("category", ""),
                root.text("datasheet", name + " chip file"),
                root.text("recording", ""),
                options.declared(),
                root.withItems(root.list("inferences")).texts());
    }

    private List<Condition> channels(BusKind bus, RegisterMap registers) throws InputException {
        List<Condition> channels = new ArrayList<>();
        for (YamlNode entry : Repeat.copies(root.list("channels"), options)) {
            channels.add(Condition.read(entry.allowing("if", "repeat", "when").get("if"), registers));
            if (bus != BusKind.I2C || channels.size() > MOST_CHANNELS) {
                throw entry.error(
                        "a switch is an I2C chip with at most " + MOST_CHANNELS + " channels", "Remove the entry.");
            }
        }
        return channels;
    }

    private Map<Integer, String> addresses(BusKind bus) throws InputException {
        Map<Integer, String> addresses = new TreeMap<>();
        YamlNode section = root.find("addresses");
        if (section == null || (bus != BusKind.I2C && options.hasTwoBuses())) {
            return addresses;
        }
        if (bus != BusKind.I2C) {
            throw section.error("an SPI chip has no addresses", "Remove 'addresses:'.");
        }
        if (section.isMapping()) {
            for (Map.Entry<String, YamlNode> entry : section.mapping().entrySet()) {
                YamlNode address = entry.getValue().withText(entry.getKey());
                addresses.put(
                        (int) address.number(0, HIGHEST_I2C_ADDRESS),
                        entry.getValue().text());
            }
        } else {
            for (YamlNode entry : section.list()) {
                Field.Range range = FieldReader.range(entry, HIGHEST_I2C_ADDRESS);
                for (long address = range.first(); address <= range.last(); address++) {
                    addresses.put((int) address, "");
                }
            }
        }
        return addresses;
    }

    private List<SharedAddress> sharedAddresses(RegisterMap registers) throws InputException {
        List<SharedAddress> shared = new ArrayList<>();
        for (YamlNode entry : root.list("shared-addresses")) {
            YamlNode address =
                    entry.isMapping() ? entry.allowing("address", "if").get("address") : entry;
            Bits setting = entry.isMapping() && Quantities.wholeNumber(address.text()) == null
                    ? registers.stored(address).narrowed()
                    : null;
            shared.add(new SharedAddress(
                    setting == null ? address.number(0, HIGHEST_I2C_ADDRESS) : setting.resetValue(-1),
                    setting,
                    Condition.read(entry.isMapping() ? entry.find("if") : null, registers)));
        }
        return shared;
    }

    private List<Chip.RatedLimit> limits(BusKind bus) throws InputException {
        List<Chip.RatedLimit> limits = new ArrayList<>();
        for (YamlNode entry : root.list("timing")) {
            entry.allowing(
                    "parameter",
                    "min",
                    "max",
                    "severity",
                    "source",
                    "supply-from",
                    "supply-below",
                    "speed",
                    "commands",
                    "when");
            YamlNode symbol = entry.get("parameter");
            if (Parameter.of(symbol.text()).isEmpty() && !options.hasTwoBuses()) {
                // Offer only the parameters of its own bus.
                symbol.oneOf(Stream.of(Parameter.values())
                        .filter(known -> known.bus() == bus)
                        .map(Parameter::symbol)
                        .toList());
            }
            YamlNode from = entry.find("supply-from");
            YamlNode below = entry.find("supply-below");
            for (Limit limit : LimitReader.read(entry, "chip file")) {
                if (limit.parameter().bus() != bus && options.hasTwoBuses()) {
                    continue;
                }
                if (limit.parameter().bus() != bus) {
                    throw entry.error(
                            limit.parameter().symbol() + " is not measured on an " + bus + " bus",
                            "Remove it, or name a parameter of that bus.");
                }
                Chip.RatedLimit rated = new Chip.RatedLimit(
                        limit,
                        from == null ? 0 : from.volts(),
                        below == null ? Double.POSITIVE_INFINITY : below.volts(),
                        entry.choice("speed", "normal", "high").equals("high"),
                        limitedCommands(entry, bus),
                        limitedOpcodes(entry));
                if (options.admit(entry)) {
                    refuseRepeat(rated, limits, entry);
                    limits.add(rated);
                }
            }
        }
        return limits;
    }

    private List<String> limitedCommands(YamlNode limit, BusKind bus) throws InputException {
        List<String> names = new ArrayList<>();
        for (YamlNode name : limit.list("commands")) {
            if (bus != BusKind.SPI) {
                throw name.error("only on SPI can a limit hold for some commands", "Remove 'commands:'.");
            }
            List<String> all = new ArrayList<>();
            for (YamlNode command : Repeat.copies(root.list("commands"), options)) {
                all.add(command.get("name").text());
            }
            names.add(isRange(name) || Variant.isInheritedFromLibrary(limit, root) ? name.text() : name.oneOf(all));
        }
        return names;
    }

    private static List<Field.Range> limitedOpcodes(YamlNode limit) throws InputException {
        List<Field.Range> opcodes = new ArrayList<>();
        for (YamlNode entry : limit.list("commands")) {
            if (isRange(entry)) {
                opcodes.add(FieldReader.range(entry, 0xFF));
            }
        }
        return opcodes;
    }

    private static boolean isRange(YamlNode entry) throws InputException {
        return entry.text().contains("..");
    }

    private static void refuseRepeat(Chip.RatedLimit added, List<Chip.RatedLimit> limits, YamlNode entry)
            throws InputException {
        for (Chip.RatedLimit other : limits) {
            boolean sharesSupplies =
                    added.supplyFrom() < other.supplyBelow() && other.supplyFrom() < added.supplyBelow();
            if (sharesSupplies
                    && added.highSpeed() == other.highSpeed()
                    && added.commands().equals(other.commands())
                    && other.limit().name().equals(added.limit().name())) {
                throw entry.error(
                        added.limit().name() + " is given twice for one supply voltage",
                        "Remove one, or part them with supply-from and supply-below.");
            }
        }
    }

    private Ratings ratings() throws InputException {
        YamlNode section = root.find("ratings");
        if (section == null) {
            return Ratings.NONE;
        }
        section.allowing("supply-min", "supply-max", "vih", "vil");
        YamlNode lowest = section.find("supply-min");
        YamlNode highest = section.find("supply-max");
        return new Ratings(
                lowest == null ? null : lowest.volts(),
                highest == null ? null : highest.volts(),
                level(section.find("vih")),
                level(section.find("vil")));
    }

    private static Ratings.@Nullable Level level(@Nullable YamlNode node) throws InputException {
        if (node == null) {
            return null;
        }
        BigDecimal percent = Quantities.percentage(node.text());
        return percent == null ? new Ratings.Level(node.volts(), 0) : new Ratings.Level(0, percent.doubleValue() / 100);
    }
}
