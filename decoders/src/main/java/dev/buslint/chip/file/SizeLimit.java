package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.common.yaml.YamlNode;

/** Bounds what a chip file expands to, and so the memory and the time that it takes. */
final class SizeLimit {
    /** In values: a number, a word, a list or a mapping. */
    static final int MOST_VALUES = 500_000;

    private double values;

    /** Counts what an entry is about to add. Something that takes less memory than a value counts as a share of one. */
    void add(double more, YamlNode entry) throws InputException {
        values += more;
        if (values > MOST_VALUES) {
            throw entry.error(
                    "with its repeats, banks and references the chip has more than the " + MOST_VALUES
                            + " values that it may have",
                    "Describe an array as a 'memory:', or leave out what is not used.");
        }
    }
}
