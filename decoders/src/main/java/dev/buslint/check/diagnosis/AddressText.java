package dev.buslint.check.diagnosis;

import dev.buslint.common.wording.Hex;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Words lists of I2C addresses. */
public final class AddressText {
    private static final int MOST_NAMED = 8;

    private AddressText() {}

    /** Such as {@code : 0x40 answers, 0x44 is tried in vain}; empty for none. */
    public static String describe(AddressTable table, List<Integer> used) {
        StringJoiner text = new StringJoiner(", ", ": ", "").setEmptyValue("");
        for (int address : used) {
            text.add(Hex.address(address) + (table.answers(address) ? " answers" : " is tried in vain"));
        }
        return text.toString();
    }

    /** A clause that names the addresses that do answer, for one that does not. */
    public static String othersAnswering(AddressTable table) {
        List<Integer> answering = new ArrayList<>();
        for (AddressUse use : table.all()) {
            if (use.answers()) {
                answering.add(use.address());
            }
        }
        return answering.isEmpty() ? "" : "; the addresses that answer are " + list(answering);
    }

    static String list(List<Integer> addresses) {
        StringJoiner list = new StringJoiner(", ");
        for (int i = 0; i < addresses.size() && i <= MOST_NAMED; i++) {
            list.add(i == MOST_NAMED ? "and more" : Hex.address(addresses.get(i)));
        }
        return list.toString();
    }
}
