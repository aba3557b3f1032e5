package dev.buslint.chip.framing;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Slice;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;

/** Reads the keys that several framings have. */
final class FramingKeys {
    /** Stands for a bit that the framing does not have. */
    static final int NO_BIT = -1;

    private static final int MAX_ADDRESS_BITS = 16;

    private FramingKeys() {}

    /** Refuses a key that is neither shared nor the framing's own. */
    static void allow(YamlNode node, List<List<String>> shared, String... own) throws InputException {
        List<String> keys = new ArrayList<>(List.of("type"));
        keys.addAll(List.of(own));
        for (List<String> more : shared) {
            keys.addAll(more);
        }
        node.allowing(keys.toArray(new String[0]));
    }

    static Slice address(YamlNode node, int wordBits) throws InputException {
        Slice address = Slice.read(node.get("address"), wordBits);
        if (address.width() > MAX_ADDRESS_BITS) {
            throw node.get("address")
                    .error("an address has at most " + MAX_ADDRESS_BITS + " bits", "Narrow the range.");
        }
        return address;
    }

    /** The longest run of a word's bits that are not taken. */
    static Slice longestRun(int wordBits, long taken) {
        Slice longest = new Slice(0, 0);
        int first = 0;
        for (int bit = 0; bit < wordBits; bit++) {
            first = (taken >> bit & 1) != 0 ? bit + 1 : first;
            int width = Math.min(MAX_ADDRESS_BITS, bit + 1 - first);
            longest = width > longest.width() ? new Slice(first, width) : longest;
        }
        return longest;
    }

    static int flagBit(YamlNode node, String key, int wordBits, long taken) throws InputException {
        int bit = switch (node.text(key, "none")) {
            case "none" -> NO_BIT;
            case "highest" -> wordBits - 1;
            default -> node.number(key, 0, wordBits - 1, NO_BIT);
        };
        if (bit != NO_BIT && (taken & (1L << bit)) != 0) {
            throw node.get(key).error(key + " overlaps the address or the data", "Leave it out of their ranges.");
        }
        return bit;
    }
}
