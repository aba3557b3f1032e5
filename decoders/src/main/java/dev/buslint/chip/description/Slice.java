package dev.buslint.chip.description;

import dev.buslint.capture.InputException;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.common.yaml.YamlNode;

/** Some neighbouring bits of a word. */
public record Slice(int lsb, int width) {
    /** Reads {@code [msb:lsb]} or one bit, within a word of the given width. */
    public static Slice read(YamlNode node, int wordBits) throws InputException {
        String text = String.join(", ", node.texts());
        int colon = text.indexOf(':');
        Long msb = Quantities.wholeNumber(
                colon < 0 ? text : text.substring(0, colon).strip());
        Long lsb = Quantities.wholeNumber(text.substring(colon + 1).strip());
        if (msb == null || lsb == null || lsb < 0 || msb < lsb) {
            throw node.error(
                    "'" + text + "' is no range of bits",
                    "Write one bit as 7, and several as [msb:lsb], such as [3:0].");
        }
        if (msb >= wordBits) {
            throw node.error(
                    "bit " + msb + " lies outside the " + wordBits + " bits there are",
                    "Correct the range or the width.");
        }
        return new Slice(lsb.intValue(), (int) (msb - lsb + 1));
    }

    public long mask() {
        return ((1L << width) - 1) << lsb;
    }

    public long of(long word) {
        return (word & mask()) >>> lsb;
    }

    /** As datasheets write it: {@code [3:0]} or {@code [7]}. */
    @Override
    public String toString() {
        return "[" + (width == 1 ? "" : (lsb + width - 1) + ":") + lsb + "]";
    }
}
