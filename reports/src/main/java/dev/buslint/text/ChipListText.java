package dev.buslint.text;

import dev.buslint.chip.file.Library;
import dev.buslint.chip.file.LibraryEntry;
import dev.buslint.common.wording.Hex;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.model.BusKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** What {@code chips} says of the library: the chips by kind, or those that a search finds. */
public final class ChipListText {
    private ChipListText() {}

    /** The chips whose name, title, kind, bus or address holds every word of a search. */
    public static List<LibraryEntry> search(String words) {
        List<LibraryEntry> found = new ArrayList<>(Library.entries());
        for (String word : words.toLowerCase(Locale.ROOT).strip().split("\\s+", -1)) {
            Long address = word.startsWith("0x") ? Quantities.wholeNumber(word) : null;
            found.removeIf(chip -> address != null
                    ? address > Byte.MAX_VALUE || !chip.addresses().get(address.intValue())
                    : !String.join(" ", chip.name(), chip.title(), chip.category(), buses(chip))
                            .toLowerCase(Locale.ROOT)
                            .contains(word));
        }
        return found;
    }

    public static String of(List<LibraryEntry> chips, boolean colour) {
        Page page = new Page(colour);
        TextTable table = new TextTable("llllll", "kind", "chip", "bus", "addresses", "recorded", "");
        String category = "";
        for (LibraryEntry chip : chips) {
            table.row()
                    .cell(Ink.STRONG, chip.category().equals(category) ? "" : chip.category())
                    .cell(Ink.NAME, chip.name())
                    .cells(
                            buses(chip),
                            addresses(chip.addresses()),
                            chip.recording().isEmpty() ? "" : "yes",
                            chip.title());
            category = chip.category();
        }
        table.writeTo(page, 0);
        return page.end()
                .add(
                        "A recorded chip was checked against a real recording, and the others against their datasheets alone.")
                .end()
                .add(
                        "'buslint chips NAME' shows a register map and limits. NAME can also be a chip file, or a word to search for.")
                .end()
                .take();
    }

    private static String buses(LibraryEntry chip) {
        return String.join(", ", chip.buses().stream().map(BusKind::name).toList());
    }

    static String addresses(BitSet addresses) {
        StringJoiner runs = new StringJoiner(", ");
        for (int first = addresses.nextSetBit(0); first >= 0; ) {
            int last = addresses.nextClearBit(first) - 1;
            runs.add(Hex.address(first)
                    + (last == first ? "" : (last == first + 1 ? ", " : " to ") + Hex.address(last)));
            first = addresses.nextSetBit(last + 1);
        }
        return runs.toString();
    }
}
