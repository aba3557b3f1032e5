package dev.buslint.format.table;

import dev.buslint.transfer.TableOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one bus. Most show their radix, and a first pass settles it for those that do not. */
final class TableNumbers {
    private final TableLayout layout;
    private TableOptions.@Nullable Radix radix;

    // The evidence: how many cells can only be of one kind.
    private long marked;
    private long characters;
    private long hexLetters;
    private long severalDigits;
    private long oneDigit;
    private long threeDigits;
    private long eightBits;
    private long wide;
    private int widestHex;
    private int widestBare;
    private long largestDecimal;

    TableNumbers(TableLayout layout, TableOptions.@Nullable Radix given) {
        this.layout = layout;
        radix = given;
    }

    void survey(String cell) {
        String hex = markedHex(cell);
        boolean bareIsWide = layout.isSigroks()
                ? cell.length() > 2
                : digits(cell, 10) > 0xFF || (cell.startsWith("'") && character(cell) > 0xFF);
        wide += hex == null && bareIsWide ? 1 : 0;
        if (hex != null || isMarkedBinary(cell)) {
            marked++;
            int bits = hex != null
                    ? 4 * hex.length()
                    : cell.substring(2).replace(" ", "").length();
            widestHex = Math.max(widestHex, bits);
            wide += bits > Byte.SIZE ? 1 : 0;
        } else if (digits(cell, 10) != -1) {
            oneDigit += cell.length() == 1 ? 1 : 0;
            severalDigits += cell.length() > 1 ? 1 : 0;
            threeDigits += cell.length() == 3 ? 1 : 0;
            eightBits += cell.length() >= 7 && digits(cell, 2) != -1 ? 1 : 0;
            widestBare = Math.max(widestBare, cell.length());
            largestDecimal = Math.max(largestDecimal, digits(cell, 10));
        } else if (cell.length() > 1 && digits(cell, 16) != -1) {
            hexLetters++;
            widestBare = Math.max(widestBare, cell.length());
        } else {
            characters += character(cell) >= 0 ? 1 : 0;
            largestDecimal = Math.max(largestDecimal, character(cell));
        }
    }

    /**
     * Settles the radix by the commonest kind of cell, so that one damaged cell is refused and does not decide.
     *
     * @param unlikelyDecimal whether a lone digit stands as an address that would be reserved in decimal
     * @return false if the evidence is even
     */
    boolean settle(boolean unlikelyDecimal, List<String> choices) {
        long bare = oneDigit + severalDigits + hexLetters + characters;
        if (radix != null || bare <= marked) {
            return true;
        }
        if (layout == TableLayout.ANNOTATIONS) {
            radix = TableOptions.Radix.HEX;
            return true;
        }
        if (characters > severalDigits + hexLetters || (bare == oneDigit && unlikelyDecimal && !layout.isSigroks())) {
            radix = TableOptions.Radix.ASCII;
        } else if (eightBits > 0 && eightBits == severalDigits && hexLetters == 0) {
            radix = TableOptions.Radix.BINARY;
        } else if (layout.isSigroks()) {
            radix = oneDigit + threeDigits > hexLetters ? TableOptions.Radix.DECIMAL : TableOptions.Radix.HEX;
        } else if (bare > oneDigit) {
            radix = 20 * hexLetters > bare && oneDigit + threeDigits < hexLetters
                    ? TableOptions.Radix.HEX
                    : TableOptions.Radix.DECIMAL;
        } else {
            return false;
        }
        if (radix != TableOptions.Radix.HEX || hexLetters == 0) {
            choices.add("taking the table's numbers as "
                    + switch (radix) {
                        case ASCII -> "ASCII, in which 4 is 0x34";
                        case HEX -> "hexadecimal";
                        case DECIMAL -> "decimal";
                        case BINARY -> "binary";
                    }
                    + " (or give --table radix=hex, decimal, binary or ascii)");
        }
        return true;
    }

    /** The size of a word that the widest number suggests. One or two that are wider than a byte are damaged. */
    int wordBits() {
        long cells = marked + oneDigit + severalDigits + hexLetters + characters;
        if (2 * wide < cells && (wide < 3 || 100 * wide < cells)) {
            return Byte.SIZE;
        }
        int bits = widestHex;
        if (radix == TableOptions.Radix.HEX || radix == TableOptions.Radix.BINARY) {
            bits = Math.max(bits, widestBare * (radix == TableOptions.Radix.HEX ? 4 : 1));
        } else if (radix != null) {
            bits = Math.max(bits, (Long.SIZE - Long.numberOfLeadingZeros(largestDecimal) + 7) / Byte.SIZE * Byte.SIZE);
        }
        return Math.min(Long.SIZE, Math.max(Byte.SIZE, bits));
    }

    /** The value of a cell, which must fit into so many bits. */
    long read(@Nullable String cell, int bits) throws BadRow {
        String text = cell == null ? "" : cell;
        String hex = markedHex(text);
        // Sixty-four ones are the only number that reads as -1.
        if (bits == Long.SIZE && "ffffffffffffffff".equalsIgnoreCase(hex != null ? hex : text)) {
            return -1;
        }
        long value = hex != null
                ? digits(hex, 16)
                : isMarkedBinary(text) ? digits(text.substring(2).replace(" ", ""), 2) : bare(text);
        if (value == -1 || (bits < Long.SIZE && value >>> bits != 0)) {
            throw BadRow.cell(text, bits == Byte.SIZE ? "byte" : "word of " + bits + " bits");
        }
        return value;
    }

    private long bare(String cell) {
        if (radix == null) {
            return -1;
        }
        return switch (radix) {
            case HEX -> layout.isSigroks() && cell.length() < 2 ? -1 : digits(cell, 16);
            case DECIMAL -> digits(cell, 10);
            case BINARY -> digits(cell, 2);
            case ASCII -> character(cell);
        };
    }

    /** The digits of {@code 0x41}, or of {@code A (0x41)}; null for any other cell. */
    private static @Nullable String markedHex(String cell) {
        if (cell.startsWith("0x") || cell.startsWith("0X")) {
            return cell.substring(2);
        }
        int open = cell.endsWith(")") ? cell.lastIndexOf("(0x") : -1;
        return open < 0 ? null : cell.substring(open + 3, cell.length() - 1);
    }

    private boolean isMarkedBinary(String cell) {
        return cell.startsWith("0b") && cell.length() > 2 && !layout.isSigroks();
    }

    /** Gives -1 unless all are digits, and few enough. */
    private static long digits(String text, int base) {
        int most = base == 2 ? Long.SIZE : base == 16 ? 16 : 18;
        long value = text.isEmpty() || text.length() > most ? -1 : 0;
        for (int i = 0; i < text.length() && value != -1; i++) {
            int digit = text.charAt(i) < 0x80 ? Character.digit(text.charAt(i), base) : -1;
            value = digit < 0 ? -1 : value * base + digit;
        }
        return value;
    }

    /** A byte as the tools write it in ASCII; -1 for anything else. */
    private static long character(String cell) {
        if (cell.length() == 1) {
            return cell.charAt(0) <= 0xFF ? cell.charAt(0) : -1;
        } else if (cell.startsWith("\\x")) {
            return digits(cell.substring(2), 16);
        } else if (cell.length() == 4 && cell.startsWith("[") && cell.endsWith("]")) {
            return digits(cell.substring(1, 3), 16);
        } else if (cell.length() > 2 && cell.startsWith("'") && cell.endsWith("'")) {
            return cell.equals("' '") ? ' ' : digits(cell.substring(1, cell.length() - 1), 10);
        }
        return switch (cell) {
            case "COMMA" -> ',';
            case "\\0" -> 0;
            case "\\a" -> 7;
            case "\\b" -> '\b';
            case "\\t" -> '\t';
            case "\\n" -> '\n';
            case "\\v" -> 11;
            case "\\f" -> '\f';
            case "\\r" -> '\r';
            case "\\\\" -> '\\';
            default -> -1;
        };
    }
}
