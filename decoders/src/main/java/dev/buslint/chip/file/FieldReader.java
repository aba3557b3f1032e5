package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Slice;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.common.yaml.YamlNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the fields of one register, or of the bytes of a command. */
final class FieldReader {
    private final int registerBits;
    private final List<Field> fields = new ArrayList<>();
    private final List<YamlNode> sources = new ArrayList<>();

    FieldReader(List<YamlNode> entries, int registerBits, boolean ofCommand, SizeLimit size) throws InputException {
        this.registerBits = registerBits;
        for (YamlNode entry : entries) {
            entry.allowing(
                    "name",
                    "bits",
                    "repeat",
                    "kind",
                    "access",
                    "value",
                    "enum",
                    "encoding",
                    "scale",
                    "offset",
                    "max",
                    "unit",
                    "decimals",
                    "forbidden",
                    ofCommand ? "stores" : "clears",
                    "if");
            Slice first = Slice.read(entry.get("bits"), registerBits);
            Repeat repeat = Repeat.of(entry, first.width());
            size.add((double) entry.size() * Math.min(repeat.count(), registerBits), entry);
            for (int copy = 0; copy < repeat.count(); copy++) {
                add(repeat.copy(entry, 'i', copy), new Slice(first.lsb() + copy * repeat.stride(), first.width()));
            }
        }
    }

    List<Field> fields() {
        return fields;
    }

    /** The entry that a field came from, by the field's place. */
    YamlNode source(int field) {
        return sources.get(field);
    }

    private void add(YamlNode entry, Slice bits) throws InputException {
        if (bits.lsb() + bits.width() > registerBits) {
            throw entry.error("the repeat runs past the register's " + registerBits + " bits", "Repeat it less often.");
        }
        Field.Kind kind = entry.constant("kind", Field.Kind.STORED);
        long highest = bits.of(-1);
        boolean identifies = kind == Field.Kind.IDENTITY;
        if (!identifies && entry.find("value") != null) {
            throw entry.get("value")
                    .error(
                            "only an identity field has a value",
                            "Add 'kind: identity', or use the register's 'reset:'.");
        }
        boolean readOnly =
                identifies || entry.choice("access", "read-write", "read-only").equals("read-only");
        long[] condition = condition(entry.find("if"));
        Field field = new Field(
                Names.read(entry.get("name")),
                bits,
                kind,
                readOnly,
                identifies ? entry.get("value").number(0, highest) : 0,
                format(entry, bits),
                condition[0],
                condition[1]);
        for (Field other : fields) {
            refuseClash(field, other, entry);
        }
        fields.add(field);
        sources.add(entry);
    }

    private static void refuseClash(Field field, Field other, YamlNode entry) throws InputException {
        if (((field.onlyIfValue() ^ other.onlyIfValue()) & field.onlyIfMask() & other.onlyIfMask()) != 0) {
            return;
        }
        if ((field.bits().mask() & other.bits().mask()) != 0) {
            throw entry.error(
                    "the field " + field.name() + field.bits() + " overlaps " + other.name() + other.bits(),
                    "Correct one of the ranges, or part them with 'if:'.");
        }
        if (field.name().equalsIgnoreCase(other.name())) {
            throw entry.error("the register has two fields named " + field.name(), "Rename one of them.");
        }
    }

    /** The mask and value that earlier fields must have. */
    private long[] condition(@Nullable YamlNode node) throws InputException {
        long[] maskAndValue = new long[2];
        if (node == null) {
            return maskAndValue;
        }
        for (Map.Entry<String, YamlNode> entry : node.mapping().entrySet()) {
            Slice bits = earlier(entry.getKey(), entry.getValue()).bits();
            maskAndValue[0] |= bits.mask();
            maskAndValue[1] |= entry.getValue().number(0, bits.of(-1)) << bits.lsb();
        }
        return maskAndValue;
    }

    private Field earlier(String name, YamlNode place) throws InputException {
        for (Field field : fields) {
            if (field.name().equals(name)) {
                return field;
            }
        }
        throw place.error("no field '" + name + "' comes before this one", "List the deciding field first.");
    }

    static Field.Format format(YamlNode entry, Slice bits) throws InputException {
        long highest = bits.of(-1);
        Map<Long, String> names = new TreeMap<>();
        YamlNode named = entry.find("enum");
        if (named != null) {
            for (Map.Entry<String, YamlNode> name : named.mapping().entrySet()) {
                Long value = Quantities.wholeNumber(name.getKey());
                if (value == null || value < 0 || value > highest) {
                    throw name.getValue()
                            .error(
                                    "the field cannot hold the value '" + name.getKey() + "'",
                                    "An enum's keys are numbers from 0 to " + highest + ".");
                }
                names.put(value, name.getValue().text());
            }
        }
        YamlNode scale = entry.find("scale");
        YamlNode offset = entry.find("offset");
        YamlNode max = entry.find("max");
        Field.Format format = new Field.Format(
                names,
                entry.constant("encoding", Field.Encoding.UNSIGNED),
                scale == null ? BigDecimal.ONE : scale.decimal(),
                offset == null ? BigDecimal.ZERO : offset.decimal(),
                max == null ? null : max.decimal(),
                entry.text("unit", ""),
                entry.number("decimals", 0, 12, -1),
                forbidden(entry.list("forbidden"), highest));
        if (format.encoding() == Field.Encoding.FLOAT && bits.width() != Float.SIZE) {
            throw entry.get("encoding")
                    .error("a float has 32 bits, and this has " + bits.width(), "Correct the bits or the encoding.");
        }
        return format.isPlain()
                        && max == null
                        && format.decimals() < 0
                        && format.forbidden().isEmpty()
                ? Field.Format.PLAIN
                : format;
    }

    private static List<Field.Range> forbidden(List<YamlNode> entries, long highest) throws InputException {
        List<Field.Range> ranges = new ArrayList<>();
        for (YamlNode entry : entries) {
            ranges.add(range(entry, highest));
        }
        return ranges;
    }

    /** Reads a value, or a range such as {@code 0..2}. */
    static Field.Range range(YamlNode entry, long highest) throws InputException {
        int dots = entry.text().indexOf("..");
        long first = entry.withText(dots < 0 ? entry.text() : entry.text().substring(0, dots))
                .number(0, highest);
        return new Field.Range(
                first,
                dots < 0
                        ? first
                        : entry.withText(entry.text().substring(dots + 2)).number(first, highest));
    }
}
