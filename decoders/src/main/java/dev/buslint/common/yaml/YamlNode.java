package dev.buslint.common.yaml;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.common.wording.English;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A scalar, a list or a mapping. Each accessor refuses a value of the wrong kind with its file and line. */
public final class YamlNode {
    static final int TEXT_PER_VALUE = 32;

    private final YamlSource source;
    private final int line;
    private final String label;
    private final @Nullable String scalar;
    private final @Nullable List<YamlNode> items;
    private final @Nullable Map<String, YamlNode> entries;

    YamlNode(
            YamlSource source,
            int line,
            String label,
            @Nullable String scalar,
            @Nullable List<YamlNode> items,
            @Nullable Map<String, YamlNode> entries) {
        this.source = source;
        this.line = line;
        this.label = label;
        this.scalar = scalar;
        this.items = items;
        this.entries = entries;
    }

    /** A value that a program gave: a text, or a list or map of such values. Its errors name no file. */
    public static YamlNode of(String label, Object value) {
        YamlNode node = new YamlNode(YamlSource.NONE, 1, label, null, null, null);
        if (value instanceof List<?> list) {
            return node.withItems(list.stream().map(item -> of(label, item)).toList());
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, YamlNode> entries = new LinkedHashMap<>();
            map.forEach((key, item) -> entries.put(key.toString(), of(key.toString(), item)));
            return node.withEntries(entries);
        }
        return node.withText(value.toString());
    }

    public InputException error(String problem, String remedy) {
        return source.error(line, problem, remedy);
    }

    /** Places a fault that was found in this value, unless it names a file already. */
    public InputException blame(InputException fault) {
        return fault.file() != null ? fault : error(fault.problem(), fault.remedy());
    }

    /** Whether it comes from {@link #unpack}, as a built-in chip does. */
    public boolean isPacked() {
        return source.isPacked();
    }

    public boolean isMapping() {
        return entries != null;
    }

    public String text() throws InputException {
        if (scalar == null) {
            throw error("'" + label + "' needs a single value", "Write it as '" + label + ": VALUE'.");
        }
        return scalar;
    }

    /** The items of a list; a single value stands for a list of one, and no value for an empty list. */
    public List<YamlNode> list() {
        return items != null ? items : scalar == null && entries == null ? List.of() : List.of(this);
    }

    public List<String> texts() throws InputException {
        List<String> texts = new ArrayList<>();
        for (YamlNode item : list()) {
            texts.add(item.text());
        }
        return texts;
    }

    public Map<String, YamlNode> mapping() throws InputException {
        if (entries == null) {
            throw error("'" + label + "' needs keys and values", "Write 'key: value' pairs under it.");
        }
        return entries;
    }

    /** Refuses a key that is none of these. */
    public YamlNode allowing(String... keys) throws InputException {
        List<String> known = Arrays.asList(keys);
        for (Map.Entry<String, YamlNode> entry : mapping().entrySet()) {
            if (!known.contains(entry.getKey())) {
                throw entry.getValue()
                        .error("unknown key '" + entry.getKey() + "'", English.choices(entry.getKey(), known));
            }
        }
        return this;
    }

    public @Nullable YamlNode find(String key) throws InputException {
        return mapping().get(key);
    }

    public YamlNode get(String key) throws InputException {
        YamlNode value = find(key);
        if (value == null) {
            throw error("the key '" + key + "' is missing", "Add '" + key + ":' to this entry.");
        }
        return value;
    }

    public @Nullable String optionalText(String key) throws InputException {
        YamlNode value = find(key);
        return value == null ? null : value.text();
    }

    public String text(String key, String fallback) throws InputException {
        YamlNode value = find(key);
        return value == null ? fallback : value.text();
    }

    public List<YamlNode> list(String key) throws InputException {
        YamlNode value = find(key);
        return value == null ? List.of() : value.list();
    }

    /** A whole number within a range, in decimal, {@code 0x} hex or {@code 0b} binary. */
    public long number(long lowest, long highest) throws InputException {
        Long number = Quantities.wholeNumber(text());
        if (number == null || number < lowest || number > highest) {
            throw error(
                    "'" + label + "' cannot be '" + scalar + "'",
                    "Give a whole number from " + lowest + " to " + highest + ".");
        }
        return number;
    }

    public int number(String key, int lowest, int highest, int fallback) throws InputException {
        YamlNode value = find(key);
        return value == null ? fallback : (int) value.number(lowest, highest);
    }

    public BigDecimal decimal() throws InputException {
        BigDecimal number = Quantities.fraction(text());
        if (number == null) {
            throw error("'" + label + "' cannot be '" + scalar + "'", "Give a number, such as 0.0625 or 175/65535.");
        }
        return number;
    }

    /** One of some words. */
    public String oneOf(List<String> words) throws InputException {
        if (!words.contains(text())) {
            throw error("'" + label + "' cannot be '" + scalar + "'", English.choices(text(), words));
        }
        return text();
    }

    /** One of some words under a key; the first is the default. */
    public String choice(String key, String... words) throws InputException {
        YamlNode value = find(key);
        return value == null ? words[0] : value.oneOf(Arrays.asList(words));
    }

    /** An enum constant, written in lower case with hyphens. */
    public <E extends Enum<E>> E constant(Class<E> type) throws InputException {
        List<String> words = new ArrayList<>();
        for (E constant : type.getEnumConstants()) {
            words.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
        return type.getEnumConstants()[words.indexOf(oneOf(words))];
    }

    public <E extends Enum<E>> E constant(String key, E fallback) throws InputException {
        YamlNode value = find(key);
        return value == null ? fallback : value.constant(fallback.getDeclaringClass());
    }

    public boolean flag(String key) throws InputException {
        YamlNode value = find(key);
        return value != null
                && value.withText(value.text().toLowerCase(Locale.ROOT))
                        .oneOf(List.of("false", "true"))
                        .equals("true");
    }

    public @Nullable Time time(String key) throws InputException {
        YamlNode value = find(key);
        return value == null ? null : value.time();
    }

    public Time time() throws InputException {
        try {
            return Quantities.duration(text());
        } catch (InputException fault) {
            throw blame(fault);
        }
    }

    public double volts() throws InputException {
        try {
            return Quantities.volts(text());
        } catch (InputException fault) {
            throw blame(fault);
        }
    }

    /** Refuses a file of any format version but this one. */
    public void requireVersion(int version) throws InputException {
        YamlNode given = find("version");
        if (given == null) {
            throw error("the file states no format version", "Begin it with 'version: " + version + "'.");
        }
        if (given.number(1, Integer.MAX_VALUE) != version) {
            throw given.error(
                    "format version " + given.text() + " is newer than this buslint, which reads " + version,
                    "Upgrade buslint.");
        }
    }

    /** A value at the same place with another text. */
    public YamlNode withText(String text) {
        return new YamlNode(source, line, label, text, null, null);
    }

    public YamlNode withItems(List<YamlNode> newItems) {
        return new YamlNode(source, line, label, null, newItems, null);
    }

    public YamlNode withEntries(Map<String, YamlNode> newEntries) {
        return new YamlNode(source, line, label, null, null, newEntries);
    }

    /** This tree with each single value replaced by what a function gives for its text. What does not change is shared. */
    public YamlNode replacing(UnaryOperator<String> texts) {
        boolean same = true;
        if (items != null) {
            List<YamlNode> changed = new ArrayList<>(items.size());
            for (YamlNode item : items) {
                changed.add(item.replacing(texts));
                same &= changed.get(changed.size() - 1).equals(item);
            }
            return same ? this : withItems(changed);
        }
        if (entries != null) {
            Map<String, YamlNode> changed = new LinkedHashMap<>();
            for (Map.Entry<String, YamlNode> entry : entries.entrySet()) {
                String key = texts.apply(entry.getKey());
                YamlNode value = entry.getValue().replacing(texts);
                changed.put(key, value);
                same &= value.equals(entry.getValue()) && key.equals(entry.getKey());
            }
            return same ? this : withEntries(changed);
        }
        String text = scalar == null ? null : texts.apply(scalar);
        return text == null || text.equals(scalar) ? this : withText(text);
    }

    /** How many values it holds, itself included. A long text counts as several. */
    public int size() {
        int size = 1 + (scalar == null ? 0 : scalar.length() / TEXT_PER_VALUE);
        for (YamlNode item : items == null ? List.<YamlNode>of() : items) {
            size += item.size();
        }
        for (Map.Entry<String, YamlNode> entry : (entries == null ? Map.<String, YamlNode>of() : entries).entrySet()) {
            size += entry.getKey().length() / TEXT_PER_VALUE + entry.getValue().size();
        }
        return size;
    }

    /** Writes this tree for {@link #unpack}, which is far faster to start than a YAML parser. */
    public void pack(DataOutputStream out) throws IOException {
        out.writeShort(line);
        if (items != null) {
            out.writeByte('[');
            out.writeShort(items.size());
            for (YamlNode item : items) {
                item.pack(out);
            }
        } else if (entries != null) {
            out.writeByte('{');
            out.writeShort(entries.size());
            for (Map.Entry<String, YamlNode> entry : entries.entrySet()) {
                out.writeUTF(entry.getKey());
                entry.getValue().pack(out);
            }
        } else {
            out.writeByte(scalar == null ? '~' : '"');
            out.writeUTF(scalar == null ? "" : scalar);
        }
    }

    public static YamlNode unpack(String file, DataInputStream in) throws IOException {
        return unpack(new YamlSource(file, ""), "the file", in);
    }

    private static YamlNode unpack(YamlSource source, String label, DataInputStream in) throws IOException {
        int line = in.readUnsignedShort();
        int kind = in.readByte();
        if (kind == '[') {
            List<YamlNode> items = new ArrayList<>();
            for (int left = in.readUnsignedShort(); left > 0; left--) {
                items.add(unpack(source, label, in));
            }
            return new YamlNode(source, line, label, null, items, null);
        }
        if (kind == '{') {
            Map<String, YamlNode> entries = new LinkedHashMap<>();
            for (int left = in.readUnsignedShort(); left > 0; left--) {
                String key = in.readUTF();
                entries.put(key, unpack(source, key, in));
            }
            return new YamlNode(source, line, label, null, null, entries);
        }
        String text = in.readUTF();
        return new YamlNode(source, line, label, kind == '~' ? null : text, null, null);
    }

    /** This tree with each {@code <variable>}, {@code <variable+3>} or {@code <n+i>} worked out as far as it can be. */
    public YamlNode substituting(char variable, int value) {
        return replacing(text -> text.indexOf('<') < 0 ? text : Template.fill(text, variable, value));
    }
}
