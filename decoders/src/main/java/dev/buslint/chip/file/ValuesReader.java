package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Formula;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.chip.description.Slice;
import dev.buslint.chip.description.Value;
import dev.buslint.common.wording.English;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the {@code values} section, and says what the names in a formula stand for. A value may name a later one. */
final class ValuesReader implements Formula.Scope {
    private static final int MOST_BITS = 62;
    private static final int DEEPEST = 16;

    private final RegisterMap registers;
    private final Options options;
    private final List<YamlNode> entries;
    private final Map<String, Integer> places = new HashMap<>();
    private final Map<Integer, Value> read = new HashMap<>();

    /** The values whose formulas are being read, each of which waits for the next. */
    private final Set<String> open = new LinkedHashSet<>();

    ValuesReader(List<YamlNode> section, RegisterMap registers, Options options) throws InputException {
        this.registers = registers;
        this.options = options;
        entries = Repeat.copies(section, options);
        for (int i = 0; i < entries.size(); i++) {
            places.put(entries.get(i).get("name").text(), i);
        }
    }

    List<Value> all() throws InputException {
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            values.add(at(i));
        }
        return values;
    }

    private Value at(int place) throws InputException {
        Value value = read.get(place);
        if (value == null) {
            value = value(entries.get(place));
            read.put(place, value);
        }
        return value;
    }

    /** A value goes before an option, and that before a register. */
    @Override
    public Formula.Input find(YamlNode name) throws InputException {
        String text = name.text();
        Integer place = places.get(text);
        if (place != null) {
            if (open.contains(text) || open.size() == DEEPEST) {
                throw name.error(
                        "the formulas of " + String.join(", ", open)
                                + (open.contains(text) ? " go round in a circle" : " rest on one another too deeply"),
                        "A value's own bits are named raw, and a field register.field.");
            }
            return at(place);
        }
        Double option = options.number(name);
        if (option != null) {
            return new Formula.Constant(option);
        }
        if (!text.contains(".") && registers.called(text) == null) {
            List<String> known = new ArrayList<>(places.keySet());
            known.addAll(options.declared().keySet());
            for (Register register : registers.all()) {
                known.add(register.name());
            }
            throw name.error(
                    "there is no value, option or register '" + text + "'",
                    English.nearest(text, known) + "A field is named register.field.");
        }
        return new Formula.Setting(registers.stored(name).narrowed());
    }

    private Value value(YamlNode entry) throws InputException {
        YamlNode formula = entry.find("formula");
        if (formula == null) {
            entry.allowing(
                    "name",
                    "of",
                    "bits",
                    "enum",
                    "encoding",
                    "scale",
                    "scales",
                    "divided-by",
                    "offset",
                    "formula",
                    "hidden",
                    "max",
                    "unit",
                    "decimals",
                    "repeat",
                    "when");
        } else if (entry.find("of") != null) {
            entry.allowing(
                    "name",
                    "of",
                    "bits",
                    "encoding",
                    "formula",
                    "unless",
                    "hidden",
                    "max",
                    "unit",
                    "decimals",
                    "repeat",
                    "when");
        } else {
            entry.allowing("name", "of", "formula", "unless", "hidden", "max", "unit", "decimals", "repeat", "when");
        }
        List<Bits> parts = new ArrayList<>();
        Slice slice = formula != null && entry.find("of") == null ? new Slice(0, 0) : bits(entry, parts);
        String name = Names.read(entry.get("name"));
        Field field = Field.plain(name, slice).with(name, Field.Kind.STORED, FieldReader.format(entry, slice));
        YamlNode divisor = entry.find("divided-by");
        Value plain = new Value(
                parts,
                field,
                scales(entry),
                divisor == null ? null : registers.stored(divisor).narrowed(),
                null,
                Condition.read(entry.find("unless"), registers),
                entry.flag("hidden"));
        return formula == null ? plain : withFormula(plain, formula);
    }

    private Value withFormula(Value plain, YamlNode node) throws InputException {
        Value raw = plain.parts().isEmpty()
                ? null
                : new Value(plain.parts(), plain.raw(), List.of(), null, null, Condition.ALWAYS, true);
        open.add(plain.field().name());
        Formula formula = Formula.read(node, new WithOwnBits(raw));
        open.remove(plain.field().name());
        options.size().add(formula.steps(), node);
        return new Value(plain.parts(), plain.field(), List.of(), null, formula, plain.unless(), plain.hidden());
    }

    private final class WithOwnBits implements Formula.Scope {
        private final @Nullable Value raw;

        WithOwnBits(@Nullable Value raw) {
            this.raw = raw;
        }

        @Override
        public Formula.Input find(YamlNode name) throws InputException {
            return raw != null && name.text().equals("raw") ? raw : ValuesReader.this.find(name);
        }
    }

    /** Adds its parts to a list, and gives its bits among theirs. */
    private Slice bits(YamlNode entry, List<Bits> parts) throws InputException {
        int width = 0;
        for (YamlNode reference : entry.get("of").list()) {
            parts.add(registers.stored(reference));
            width += parts.get(parts.size() - 1).slice().width();
        }
        if (width == 0 || width > MOST_BITS) {
            throw entry.get("of")
                    .error(
                            "a value has 1 to " + MOST_BITS + " bits",
                            "List its registers, the most significant first.");
        }
        YamlNode bits = entry.find("bits");
        return bits == null ? new Slice(0, width) : Slice.read(bits, width);
    }

    private List<Value.Scale> scales(YamlNode entry) throws InputException {
        List<Value.Scale> scales = new ArrayList<>();
        for (YamlNode scale : entry.list("scales")) {
            scale.allowing("if", "scale");
            scales.add(new Value.Scale(
                    Condition.read(scale.get("if"), registers),
                    scale.get("scale").decimal()));
        }
        return scales;
    }
}
