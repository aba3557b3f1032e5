package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;

/**
 * The {@code repeat} of a register or field: its variable runs from {@code from} to {@code to} in steps of {@code
 * step}, and each copy lies {@code stride} addresses or bits after the one before.
 */
record Repeat(int from, int count, int step, int stride) {
    private static final int HIGHEST = 0xFFFF;
    private static final int MOST_COPIES = 4096;

    /** An entry without a repeat stands once. */
    static Repeat of(YamlNode entry, int defaultStride) throws InputException {
        YamlNode node = entry.find("repeat");
        if (node == null) {
            return new Repeat(0, 1, 0, 0);
        }
        node.allowing("from", "to", "step", "stride");
        int from = node.number("from", 0, HIGHEST, 0);
        int step = node.number("step", 1, HIGHEST, 1);
        int count = (int) (node.get("to").number(from, HIGHEST) - from) / step + 1;
        return new Repeat(from, count, step, node.number("stride", 1, HIGHEST, defaultStride));
    }

    YamlNode copy(YamlNode entry, char variable, int copy) {
        return step == 0 ? entry : entry.substituting(variable, from + copy * step);
    }

    /** The copies of all entries that count, with {@code <n>} worked out. */
    static List<YamlNode> copies(List<YamlNode> entries, Options options) throws InputException {
        List<YamlNode> copies = new ArrayList<>();
        for (YamlNode entry : entries) {
            Repeat repeat = of(entry, 1);
            options.size().add(options.admit(entry) ? (double) entry.size() * repeat.count() : 0, entry);
            for (int copy = 0; options.admit(entry) && copy < repeat.count(); copy++) {
                copies.add(repeat.copy(entry, 'n', copy));
            }
            if (copies.size() > MOST_COPIES) {
                throw entry.error(
                        "this list has more than the " + MOST_COPIES + " entries that it may have",
                        "Repeat it less often.");
            }
        }
        return copies;
    }
}
