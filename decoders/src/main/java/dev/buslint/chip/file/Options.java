package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.common.wording.English;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.BusKind;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A chip's own options, its bus, and the entries that depend on them through {@code when} or {@code $name}. */
final class Options {
    private static final String BUS = "bus";

    private final Map<String, List<String>> declared = new LinkedHashMap<>();
    private final Map<String, String> values = new HashMap<>();

    private final SizeLimit size = new SizeLimit();

    /** The options that take any number, with NaN for one that was not given and has no default. */
    private final Map<String, Double> numbers = new HashMap<>();

    Options(YamlNode root, Map<String, String> chosen) throws InputException {
        YamlNode section = root.find("options");
        Map<String, YamlNode> entries = new LinkedHashMap<>(section == null ? Map.of() : section.mapping());
        if (root.get(BUS).list().size() > 1) {
            entries.put(BUS, root.get(BUS));
        }
        for (Map.Entry<String, YamlNode> option : entries.entrySet()) {
            if (option.getValue().isMapping()) {
                addNumber(option.getKey(), option.getValue(), chosen.get(option.getKey()));
                continue;
            }
            List<String> possible = option.getValue().texts();
            if (possible.isEmpty()) {
                throw option.getValue().error("the option has no values", "List them, the default first.");
            }
            String value = chosen.getOrDefault(option.getKey(), possible.get(0));
            if (!possible.contains(value)) {
                throw new InputException(
                        "the chip option " + option.getKey() + " cannot be '" + value + "'",
                        English.choices(value, possible));
            }
            declared.put(option.getKey(), possible);
            values.put(option.getKey(), value);
        }
    }

    private void addNumber(String name, YamlNode entry, @Nullable String given) throws InputException {
        entry.allowing("unit", "default", "min", "max");
        YamlNode usual = entry.find("default");
        YamlNode lowest = entry.find("min");
        YamlNode highest = entry.find("max");
        String unit = entry.text("unit", "");
        String kind =
                "a number" + (unit.isEmpty() ? "" : " in " + unit) + (lowest == null ? "" : " from " + lowest.text())
                        + (highest == null ? "" : " up to " + highest.text());
        BigDecimal number = usual == null ? null : usual.decimal();
        if (given != null) {
            number = Quantities.decimal(
                    given.endsWith(unit) ? given.substring(0, given.length() - unit.length()) : given);
            if (number == null
                    || (lowest != null && number.compareTo(lowest.decimal()) < 0)
                    || (highest != null && number.compareTo(highest.decimal()) > 0)) {
                throw new InputException(
                        "the chip option " + name + " cannot be '" + given + "'", "Give " + kind + ".");
            }
        }
        declared.put(name, usual == null ? List.of(kind) : List.of(usual.text(), kind));
        numbers.put(name, number == null ? Double.NaN : number.doubleValue());
        if (number != null) {
            values.put(name, number.toPlainString());
        }
    }

    /** An option as a formula takes it; null if there is none of that name. */
    @Nullable
    Double number(YamlNode name) throws InputException {
        if (numbers.containsKey(name.text()) || !declared.containsKey(name.text())) {
            return numbers.get(name.text());
        }
        String text = values.getOrDefault(name.text(), "");
        Long whole = Quantities.wholeNumber(text);
        BigDecimal listed = whole == null ? Quantities.decimal(text) : BigDecimal.valueOf(whole);
        if (listed == null) {
            throw name.error("the option " + name.text() + " is no number", "Choose among formulas with 'when:'.");
        }
        return listed.doubleValue();
    }

    Map<String, List<String>> declared() {
        return declared;
    }

    /** How large the chip is with these options. */
    SizeLimit size() {
        return size;
    }

    /** Whether the chip can sit on either kind of bus. */
    boolean hasTwoBuses() {
        return declared.containsKey(BUS);
    }

    BusKind bus(YamlNode root) throws InputException {
        YamlNode node = root.get(BUS);
        for (YamlNode each : node.list()) {
            each.constant(BusKind.class);
        }
        return (node.list().size() > 1
                        ? node.withText(values.getOrDefault(BUS, ""))
                        : node.list().size() == 1 ? node.list().get(0) : node)
                .constant(BusKind.class);
    }

    /** The tree with the value of an option in the place of each {@code $name}. */
    YamlNode fillIn(YamlNode root) {
        return values.isEmpty()
                ? root
                : root.replacing(text -> text.startsWith("$") ? values.getOrDefault(text.substring(1), text) : text);
    }

    /** Whether an entry counts with the options chosen. */
    boolean admit(YamlNode entry) throws InputException {
        YamlNode when = entry.find("when");
        if (when == null) {
            return true;
        }
        boolean admitted = true;
        for (Map.Entry<String, YamlNode> condition : when.mapping().entrySet()) {
            List<String> possible = declared.get(condition.getKey());
            if (possible == null) {
                throw condition
                        .getValue()
                        .error("there is no option '" + condition.getKey() + "'", "Declare it under 'options:'.");
            }
            admitted &= condition.getValue().oneOf(possible).equals(values.get(condition.getKey()));
        }
        return admitted;
    }

    /** Of one entry or a list of them, the first that counts, without its {@code when}; null for none. */
    @Nullable
    YamlNode choose(@Nullable YamlNode entries) throws InputException {
        for (YamlNode entry : entries == null ? List.<YamlNode>of() : entries.list()) {
            if (admit(entry)) {
                Map<String, YamlNode> keys = new LinkedHashMap<>(entry.mapping());
                keys.remove("when");
                return entry.withEntries(keys);
            }
        }
        return null;
    }
}
