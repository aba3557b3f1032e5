package dev.buslint.format.table;

import java.util.HexFormat;

/**
 * One line of a Linux trace, such as {@code i2c_write: i2c-1 #0 a=048 f=0000 l=2 [01-02]}.
 *
 * @param bus the first word after the event's name
 * @param text what follows that word, with a space before each field
 */
record TraceEvent(long tick, String name, String bus, String text) {
    boolean has(String field) {
        return text.contains(" " + field);
    }

    int number(String field, int radix) throws BadRow {
        int at = text.indexOf(" " + field);
        int end = text.indexOf(' ', at + 1);
        String digits = at < 0 ? "" : text.substring(at + 1 + field.length(), end < 0 ? text.length() : end);
        try {
            return Integer.parseInt(digits, radix);
        } catch (NumberFormatException malformed) {
            throw BadRow.cell(digits, "number for " + field);
        }
    }

    /** The bytes in the brackets after a field. The kernel prints at most 64 of the {@code length}. */
    byte[] bytes(String field, int length) throws BadRow {
        int open = text.indexOf(" " + field + "[");
        int close = text.indexOf(']', open + 1);
        if (open < 0 || close < 0) {
            throw new BadRow("it has no bytes in brackets");
        }
        String digits = text.substring(open + field.length() + 2, close);
        try {
            byte[] bytes =
                    HexFormat.ofDelimiter(digits.indexOf(' ') < 0 ? "-" : " ").parseHex(digits);
            if (bytes.length > length
                    || (bytes.length < Math.min(length, 64) && (field.isEmpty() || bytes.length > 0))) {
                throw new BadRow("it shows " + bytes.length + " of its " + length + " bytes");
            }
            return bytes;
        } catch (IllegalArgumentException malformed) {
            throw BadRow.cell(digits, "list of bytes");
        }
    }

    static String cell(int value) {
        return "0x" + HexFormat.of().toHexDigits((byte) value);
    }
}
