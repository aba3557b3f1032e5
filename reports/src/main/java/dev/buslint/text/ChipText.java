package dev.buslint.text;

import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Effects;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Ratings;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.Slice;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.LevelRow;
import dev.buslint.model.Limit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** What {@code chips} says of one chip: its registers, commands and limits. */
public final class ChipText {
    private static final int INDENT = 2;

    private ChipText() {}

    public static String of(Chip chip, boolean colour) {
        Page page = new Page(colour);
        page.add(Ink.STRONG, chip.name()).add("  " + chip.title()).end();
        facts(chip).writeTo(page, INDENT);
        List<Register> shown = new ArrayList<>(chip.registers().all());
        shown.removeIf(register -> register.role().isForRules());
        if (!shown.isEmpty() && chip.registers().isDescribed()) {
            page.heading("Registers").end();
            TextTable registers = new TextTable("llllll", "address", "name", "reset", "bits", "field", "");
            for (Register register : shown) {
                register(register, chip.registers().effects(register), registers);
            }
            registers.writeTo(page, INDENT);
        }
        if (!chip.behaviour().values().isEmpty()) {
            BehaviourText.values(chip.behaviour().values())
                    .writeTo(page.heading("Values").end(), INDENT);
        }
        if (!chip.behaviour().commands().isEmpty()) {
            BehaviourText.commands(chip.behaviour().commands(), chip.behaviour().rules())
                    .writeTo(page.heading("Commands").end(), INDENT);
        }
        RuleText.write(chip.behaviour().rules(), page, INDENT);
        if (!chip.ratedLimits().isEmpty()) {
            page.heading("Timing").end();
            limits(chip).writeTo(page, INDENT);
        }
        if (!chip.about().inferences().isEmpty()) {
            page.heading("Inferred")
                    .add(Ink.FAINT, "  where the datasheet is silent or contradicts itself")
                    .end();
        }
        for (String inference : chip.about().inferences()) {
            page.tab(INDENT).add("- ").paragraph(Ink.PLAIN, inference);
        }
        return page.take();
    }

    /** The values of an option, with a run of three or more numbers as a range. */
    private static String choices(List<String> values) {
        List<String> parts = new ArrayList<>();
        for (int first = 0, last = 0; first < values.size(); first = ++last) {
            while (last + 1 < values.size() && follows(values.get(last), values.get(last + 1))) {
                last++;
            }
            parts.addAll(
                    last - first < 2
                            ? values.subList(first, last + 1)
                            : List.of(values.get(first) + " to " + values.get(last)));
        }
        return String.join(" or ", parts);
    }

    private static boolean follows(String before, String value) {
        return before.matches("[0-9]{1,9}") && value.equals(Integer.toString(Integer.parseInt(before) + 1));
    }

    private static TextTable facts(Chip chip) {
        TextTable table = new TextTable("ll")
                .row("source", chip.datasheet())
                .row("bus", chip.bus().name());
        if (!chip.about().recording().isEmpty()) {
            table.row("checked against", chip.about().recording());
        }
        String label = "addresses";
        boolean described = chip.addresses().values().stream().anyMatch(wiring -> !wiring.isEmpty());
        for (Map.Entry<Integer, String> address :
                described ? chip.addresses().entrySet() : Set.<Map.Entry<Integer, String>>of()) {
            table.row(label, Hex.address(address.getKey()) + "  " + address.getValue());
            label = "";
        }
        if (!described && !chip.addresses().isEmpty()) {
            BitSet all = new BitSet();
            chip.addresses().keySet().forEach(all::set);
            table.row(label, ChipListText.addresses(all));
        }
        if (chip.i2c().programmable()) {
            table.row("", "or any other that it is programmed to");
        }
        BehaviourText.addFacts(chip.behaviour(), table);
        if (chip.spikeFilter() != null) {
            table.row("spike filter", chip.spikeFilter().toString());
        }
        if (chip.ratings().high() != null && chip.ratings().low() != null) {
            table.row(
                    "inputs",
                    "VIH ≥ " + level(chip.ratings().high()) + ", VIL ≤ "
                            + level(chip.ratings().low()));
        }
        for (Map.Entry<String, List<String>> option : chip.options().entrySet()) {
            table.row("option", option.getKey() + "=" + choices(option.getValue()));
        }
        return table;
    }

    private static String level(Ratings.Level level) {
        return level.shareOfSupply() > 0
                ? Math.round(level.shareOfSupply() * 100) + " % of the supply"
                : LevelRow.volts(level.volts());
    }

    private static void register(Register register, Effects effects, TextTable table) {
        String reset = String.join(
                " or ",
                register.resets().stream()
                        .map(value -> Hex.of(value, register.width()))
                        .toList());
        table.row(register.address() < 0 ? "" : Hex.address(register.address()))
                .cell(Ink.NAME, register.name())
                .cells(reset);
        List<Field> fields = register.fields();
        String access = register.access() == Register.Access.READ_WRITE ? "" : words(register.access());
        switch (register.role()) {
            case NO_OP -> table.cells("", "", "no action");
            case RESERVED -> table.cells("", "", "factory reserved: do not write");
            case ALIAS -> table.cells("", "", "writes " + targets(effects.targets()));
            case WINDOW -> table.cells(span(fields), names(fields), "window onto the ports' bits");
            case CONTROL, DATA, INTERNAL, PIN -> {
                for (int first = 0; first < fields.size(); ) {
                    List<Field> run = flagsFrom(fields, first);
                    (first == 0 ? table : table.row("", "", ""))
                            .cells(span(run), names(run), describe(run.get(0), access));
                    first += run.size();
                }
            }
        }
    }

    private static String targets(List<Register> targets) {
        List<String> names = targets.stream().map(Register::name).toList();
        return names.size() > 3
                ? names.size() + " registers, " + names.get(0) + " to " + names.get(names.size() - 1)
                : String.join(" and ", names);
    }

    /** Numbered flags such as KEY0 to KEY7 share a line; any other field stands alone. */
    private static List<Field> flagsFrom(List<Field> fields, int first) {
        int end = first + 1;
        while (end < fields.size()
                && fields.get(first).isFlag()
                && fields.get(end).isFlag()
                && fields.get(end).bits().lsb() == fields.get(end - 1).bits().lsb() + 1
                && fields.get(end).kind() == fields.get(first).kind()
                && stem(fields.get(end)).equals(stem(fields.get(first)))) {
            end++;
        }
        return fields.subList(first, end);
    }

    private static String stem(Field field) {
        return field.name().replaceAll("\\d+$", "");
    }

    private static String span(List<Field> fields) {
        Slice low = fields.get(0).bits();
        Slice high = fields.get(fields.size() - 1).bits();
        return new Slice(low.lsb(), high.lsb() + high.width() - low.lsb()).toString();
    }

    private static String names(List<Field> fields) {
        return fields.get(fields.size() - 1).name()
                + (fields.size() > 1 ? ".." + fields.get(0).name() : "");
    }

    private static String describe(Field field, String access) {
        StringJoiner parts = new StringJoiner(", ");
        Field.Format format = field.format();
        boolean numeric = !format.unit().isEmpty() || format.names().isEmpty();
        if (!numeric) {
            format.names().forEach((value, name) -> parts.add(value + "=" + name));
        } else if (format.encoding() != Field.Encoding.UNSIGNED) {
            parts.add(words(format.encoding())
                    + (format.scale().compareTo(BigDecimal.ONE) == 0
                            ? ""
                            : ", steps of " + format.scale().toPlainString() + " " + format.unit()));
        } else if (!format.isPlain()) {
            parts.add(field.text(0) + " to " + field.text(-1));
        }
        if (field.kind() != Field.Kind.STORED) {
            parts.add(field.kind() == Field.Kind.IDENTITY ? "always reads " + field.identity() : words(field.kind()));
        }
        for (Field.Range range : format.forbidden()) {
            parts.add(range.first() + (range.last() > range.first() ? " to " + range.last() : "") + " forbidden");
        }
        if (!access.isEmpty() || (field.readOnly() && field.kind() != Field.Kind.IDENTITY)) {
            parts.add(access.isEmpty() ? "read-only" : access);
        }
        return parts.toString();
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static TextTable limits(Chip chip) {
        TextTable table = new TextTable("lllll", "", "limit", "severity", "", "source");
        for (Chip.RatedLimit rated : chip.ratedLimits()) {
            Limit limit = rated.limit();
            String supply = Double.isFinite(rated.supplyBelow())
                    ? "below " + LevelRow.volts(rated.supplyBelow())
                    : rated.supplyFrom() > 0 ? "from " + LevelRow.volts(rated.supplyFrom()) : "";
            table.row(
                    limit.parameter().symbol(),
                    limit.requirement(),
                    limit.severity().label(),
                    (supply
                                    + (rated.highSpeed() ? " at high speed" : "")
                                    + (rated.commands().isEmpty() ? "" : " for " + String.join(", ", rated.commands())))
                            .strip(),
                    limit.source());
        }
        return table;
    }
}
