package dev.buslint.format.table;

import dev.buslint.capture.InputException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Settles whether a table writes I2C addresses with 7 bits, or with 8 and the read bit. */
final class AddressForm {
    private static final int MOST_CELLS = 2048;
    private static final int WRITTEN = 1;
    private static final int READ = 2;
    private static final int ANSWERED = 4;

    private final Map<String, int[]> uses = new HashMap<>();

    void survey(String cell, boolean read, boolean answered) {
        if (uses.size() < MOST_CELLS) {
            uses.computeIfAbsent(cell, key -> new int[1])[0] |= (read ? READ : WRITTEN) | (answered ? ANSWERED : 0);
        }
    }

    boolean isEmpty() {
        return uses.isEmpty();
    }

    /** Whether a lone digit stands as an address, which in decimal would be a reserved one. */
    boolean hasReservedDigit() {
        return uses.keySet().stream()
                .anyMatch(cell -> cell.length() == 1 && cell.charAt(0) > '0' && cell.charAt(0) < '8');
    }

    /**
     * Gives 7 or 8.
     *
     * @param usual what the tool that seems to have written the table does; 0 if nothing shows the tool
     */
    int settle(TableNumbers numbers, int usual, TableBus.Context context) throws InputException {
        if (context.layout() == TableLayout.FTRACE || context.options().addressBits() != 0) {
            return context.layout() == TableLayout.FTRACE
                    ? 7
                    : context.options().addressBits();
        }
        int[] use = new int[1 << Byte.SIZE];
        for (Map.Entry<String, int[]> cell : uses.entrySet()) {
            try {
                use[(int) numbers.read(cell.getKey(), Byte.SIZE)] |= cell.getValue()[0];
            } catch (BadRow damaged) {
                // The pass that reads the transfers names its line.
            }
        }
        Evidence evidence = proof(use);
        // These tools write 7 bits unless they are told otherwise, so a driver's shifted address must show as one.
        if (evidence == null && context.layout().usualAddressBits != 7) {
            evidence = likelihood(use, context.options().chipAddresses());
        } else if (evidence == null && context.layout() != TableLayout.LOGIC2) {
            evidence = likelihood(use, Set.of());
        }
        if (evidence == null && usual == 0) {
            int first = 0;
            while (first < use.length - 1 && use[first] == 0) {
                first++;
            }
            throw context.undecided(
                    "the table's address " + hex(first) + " may have 7 bits, or have 8 and stand for "
                            + hex(first >> 1),
                    "Add --table addresses=7 or --table addresses=8, or name the chip with --chip.");
        }
        int bits = evidence == null ? usual : evidence.bits();
        if (bits != 7 || context.layout().usualAddressBits != 7) {
            String reason = evidence != null
                    ? evidence.reason()
                    : usual == 7 ? "Logic 2 writes them so" : "Logic 1 mostly writes them so";
            context.choices()
                    .add("taking the table's addresses to have " + bits + " bits, since " + reason
                            + " (or give --table addresses=" + (15 - bits) + ")");
        }
        return bits;
    }

    private record Evidence(int bits, String reason) {}

    private static @Nullable Evidence proof(int[] use) {
        for (int value = 1; value < 0x80; value += 2) {
            if ((use[value] & WRITTEN) != 0) {
                return new Evidence(7, "the odd address " + hex(value) + " is written to");
            }
        }
        for (int value = 0x80; value < use.length; value++) {
            if (use[value] != 0) {
                return new Evidence(8, hex(value) + " is among them");
            }
        }
        for (int value = 0; value < 0x80; value += 2) {
            if ((use[value] & READ) != 0) {
                return new Evidence(7, "the even address " + hex(value) + " is read");
            }
        }
        for (int value = 0; value < 0x80; value += 2) {
            if (use[value] != 0 && use[value + 1] != 0) {
                return new Evidence(8, "writes go to " + hex(value) + " and reads to " + hex(value + 1));
            }
        }
        return null;
    }

    /** Only an address that answers counts, since one that is tried in vain may be the driver's mistake. */
    private static @Nullable Evidence likelihood(int[] use, Set<Integer> chips) {
        Evidence seven = null;
        Evidence eight = null;
        for (int value = 0; value < 0x80; value++) {
            if ((use[value] & ANSWERED) != 0) {
                seven = chips.contains(value) ? new Evidence(7, "a named chip can be at " + hex(value)) : seven;
                eight = chips.contains(value >> 1)
                        ? new Evidence(8, "a named chip can be at " + hex(value >> 1))
                        : eight;
            }
        }
        if ((seven == null) != (eight == null)) {
            return seven == null ? eight : seven;
        }
        for (int value = 0x78; value < 0x80; value++) {
            if ((use[value] & ANSWERED) != 0 && (value == 0x78 || value == 0x7E) && !chips.contains(value)) {
                return new Evidence(8, hex(value) + " would be a reserved address");
            }
        }
        return null;
    }

    private static String hex(int value) {
        return "0x" + HexFormat.of().withUpperCase().toHexDigits((byte) value);
    }
}
