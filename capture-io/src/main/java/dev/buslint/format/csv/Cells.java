package dev.buslint.format.csv;

import dev.buslint.source.ByteSource;
import java.util.ArrayList;
import java.util.List;

/** Splits a line into cells, without their quotes and padding. It is reused from line to line. */
final class Cells {
    static final int MAX_COLUMNS = 1024;

    final int[] starts = new int[MAX_COLUMNS + 1];
    final int[] ends = new int[MAX_COLUMNS + 1];
    byte[] bytes = new byte[0];

    /** How many cells there are; one more than {@link #MAX_COLUMNS} for a line over that limit. */
    int count;

    /** The count without the empty cells at the end, so 0 for a blank row. */
    int used;

    private final byte separator;

    Cells(char separator) {
        this.separator = (byte) separator;
    }

    Cells split(byte[] line) {
        split(line, 0, line.length);
        return this;
    }

    void split(byte[] line, int from, int to) {
        if (bytes != line) {
            bytes = line;
        }
        int cells = 0;
        int filled = 0;
        for (int at = from; at <= to && cells <= MAX_COLUMNS; at++) {
            int start = at;
            while (at < to && line[at] != separator) {
                at++;
            }
            // Digits and letters are all above the quote; padding and other scripts are not.
            if (at > start && line[start] > '\'' && line[at - 1] > '\'') {
                starts[cells] = start;
                ends[cells] = at;
                filled = ++cells;
            } else {
                at = unwrap(cells, start, to);
                filled = isEmpty(cells++) ? filled : cells;
            }
        }
        count = cells;
        used = filled;
    }

    /** Takes a cell that may be padded or quoted, and gives the place of the separator after it. */
    private int unwrap(int cell, int from, int to) {
        int start = skipPadding(from, to, separator == ' ' ? 0 : separator);
        int at = start;
        boolean quoted = at < to && bytes[at] == '"';
        for (boolean inside = false; at < to && (inside || bytes[at] != separator); at++) {
            inside ^= quoted && bytes[at] == '"';
        }
        if (quoted && !hasEscapedQuotes(start, trimEnd(start, at))) {
            at = afterFirstQuoteAtAnEnd(start, to, at);
        }
        int end = trimEnd(start, at);
        if (end - start >= 2 && bytes[end - 1] == bytes[start] && (quoted || bytes[start] == '\'')) {
            start = skipPadding(start + 1, end - 1, 0);
            end = trimEnd(start, end - 1);
        }
        starts[cell] = start;
        ends[cell] = end;
        return at;
    }

    /** Whether each quote inside a quoted cell is doubled. Vivado writes an ASCII probe's quote as it is. */
    private boolean hasEscapedQuotes(int start, int end) {
        int at = start + 1;
        boolean loneQuote = end - start > 3 && bytes[at] == '"' && bytes[at + 1] == '"' && bytes[at + 2] == separator;
        while (at < end - 1 && (bytes[at] != '"' || bytes[at + 1] == '"')) {
            at += bytes[at] == '"' ? 2 : 1;
        }
        return !loneQuote && at == end - 1 && bytes[at] == '"';
    }

    private int afterFirstQuoteAtAnEnd(int start, int to, int otherwise) {
        for (int at = start + 3; at <= to; at++) {
            if (bytes[at - 1] == '"' && (at == to || bytes[at] == separator)) {
                return at;
            }
        }
        return otherwise;
    }

    private int skipPadding(int from, int to, int except) {
        int at = from;
        while (at < to && bytes[at] != except) {
            if (isSpace(bytes[at]) || bytes[at] == (byte) 0xA0) {
                at++;
            } else if (at + 1 < to && bytes[at] == (byte) 0xC2 && bytes[at + 1] == (byte) 0xA0) {
                at += 2;
            } else {
                break;
            }
        }
        return at;
    }

    private int trimEnd(int from, int to) {
        int at = to;
        while (at > from) {
            boolean noBreak = at - 2 >= from && bytes[at - 1] == (byte) 0xA0;
            if (isSpace(bytes[at - 1]) || (noBreak && bytes[at - 2] >= 0)) {
                at--;
            } else if (noBreak && bytes[at - 2] == (byte) 0xC2) {
                at -= 2;
            } else {
                break;
            }
        }
        return at;
    }

    /** Control-Z ends some files from DOS times. */
    private static boolean isSpace(byte value) {
        return value == ' ' || value == '\t' || value == 0x1A;
    }

    boolean isEmpty(int cell) {
        return starts[cell] == ends[cell];
    }

    /** The cell as text; empty past the end of the row. */
    String text(int cell) {
        return cell >= count ? "" : Text.decode(bytes, starts[cell], ends[cell]).replace("\"\"", "\"");
    }

    List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int cell = 0; cell < used; cell++) {
            texts.add(text(cell));
        }
        return texts;
    }

    /** The cell in quotes, cut short and without control characters, for a message. */
    String shown(int cell) {
        return '"' + ByteSource.printable(text(cell)) + '"';
    }

    /** Whether the line is a remark. A spreadsheet's {@code #REF!} at the start of a row is none. */
    boolean isComment(int width) {
        if (used == 0 || isEmpty(0)) {
            return false;
        }
        byte first = bytes[starts[0]];
        boolean spaced = ends[0] - starts[0] > 1 && bytes[starts[0] + 1] == ' ';
        return first == ';' || (first == '#' && (spaced || used < width));
    }
}
