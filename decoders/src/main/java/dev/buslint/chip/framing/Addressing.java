package dev.buslint.chip.framing;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How a run of bytes spreads over registers.
 *
 * @param lasts in rising order, the last address of each run of registers
 * @param addressesBytes whether a register of several bytes takes as many addresses, rather than one
 * @param partial whether the bytes of a wide register count although the rest do not come
 * @param writePage the size of the page within which a write wraps, and {@code readPage} a read; 0 for none
 * @param changes how it differs under some settings; the first that holds applies
 */
record Addressing(
        int registerBits,
        boolean littleEndian,
        Increment increment,
        List<Integer> lasts,
        boolean addressesBytes,
        boolean partial,
        int writePage,
        int readPage,
        List<Change> changes) {
    static final List<String> KEYS = List.of(
            "register-bits",
            "byte-order",
            "increment",
            "last",
            "address-unit",
            "partial-registers",
            "write-page",
            "read-page",
            "changes");

    /** What the address does after an access. */
    enum Increment {
        /** Moves on, and from the last address to 0. */
        WRAP,
        /** Moves on, and stays at the last address. */
        STOP,
        NONE
    }

    record Change(Condition when, Addressing addressing) {}

    static Addressing read(YamlNode node, int highest) throws InputException {
        boolean addressesBytes = node.choice("address-unit", "register", "byte").equals("byte");
        return new Addressing(
                Register.readWidth(node, "register-bits", Byte.SIZE),
                node.choice("byte-order", "big-endian", "little-endian").equals("little-endian"),
                node.constant("increment", Increment.WRAP),
                lasts(node, highest),
                addressesBytes,
                addressesBytes || node.flag("partial-registers"),
                node.number("write-page", 1, highest + 1, 0),
                node.number("read-page", 1, highest + 1, 0),
                List.of());
    }

    private static List<Integer> lasts(YamlNode node, int highest) throws InputException {
        List<Integer> lasts = new ArrayList<>();
        for (YamlNode last : node.list("last")) {
            lasts.add((int) last.number(0, highest));
        }
        Collections.sort(lasts);
        return lasts.isEmpty() ? List.of(highest) : lasts;
    }

    Addressing withChanges(YamlNode node, RegisterMap registers, int highest) throws InputException {
        List<Change> read = new ArrayList<>();
        for (YamlNode entry : node.list("changes")) {
            Map<String, YamlNode> keys = new LinkedHashMap<>(node.mapping());
            keys.putAll(entry.allowing("if", "increment", "last", "write-page", "read-page")
                    .mapping());
            read.add(new Change(Condition.read(entry.get("if"), registers), read(entry.withEntries(keys), highest)));
        }
        return new Addressing(
                registerBits, littleEndian, increment, lasts, addressesBytes, partial, writePage, readPage, read);
    }

    /** The address after an access. One that starts beyond the last runs on to the highest. */
    int next(int address, int step, boolean isRead, int highest) {
        int page = isRead ? readPage : writePage;
        if (increment == Increment.NONE) {
            return address;
        }
        if (page > 0) {
            return address + (address + step) % page - address % page;
        }
        int last = lasts.get(0);
        for (int i = 1; address > last && i < lasts.size(); i++) {
            last = lasts.get(i);
        }
        if (increment == Increment.WRAP) {
            return address + step > (address > last ? highest : last) ? 0 : address + step;
        }
        return address < last ? Math.min(address + step, last) : address;
    }
}
