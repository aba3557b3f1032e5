package dev.buslint.format.table;

import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The heading of a table with columns, which splits its lines into cells and reads their times. */
final class TableColumns {
    private static final String SEPARATORS = ",;\t|";
    private static final double LONGEST_NANOS = 2e18;
    private static final long MOST_DIGITS = 100_000_000_000_000_000L;

    /** The column of the times; negative if there is none. */
    final int time;

    private final char separator;
    private final List<String> titles;
    private final List<String> names = new ArrayList<>();
    private final double nanosPerUnit;

    /** Where times are dates, the first of them. */
    private @Nullable OffsetDateTime origin;

    TableColumns(String heading) {
        char commonest = ',';
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char each = SEPARATORS.charAt(i);
            commonest = split(heading, each, true).size()
                            > split(heading, commonest, true).size()
                    ? each
                    : commonest;
        }
        separator = commonest;
        titles = split(heading, separator, true);
        while (titles.size() > 1 && titles.get(titles.size() - 1).isEmpty()) {
            titles.remove(titles.size() - 1);
        }
        int found = -1;
        for (String title : titles) {
            String name = title.strip().toLowerCase(Locale.ROOT).replace('_', ' ');
            found = found < 0 && (name.startsWith("time") || name.startsWith("start time")) ? names.size() : found;
            names.add(name);
        }
        time = found;
        String unit = found < 0 ? "" : names.get(found).replace('(', '[').replace(')', ']');
        nanosPerUnit = unit.endsWith("[ns]")
                ? 1
                : unit.endsWith("[us]") || unit.endsWith("[µs]") ? 1e3 : unit.endsWith("[ms]") ? 1e6 : 1e9;
    }

    int size() {
        return titles.size();
    }

    String title(int column) {
        return titles.get(column);
    }

    boolean has(String name) {
        return names.contains(name);
    }

    /** The first column with one of these names, in lower case; negative if there is none. */
    int indexOf(String... wanted) {
        for (String name : wanted) {
            if (names.contains(name)) {
                return names.indexOf(name);
            }
        }
        return -1;
    }

    List<String> cells(String line) {
        List<String> cells = split(line, separator, true);
        if (cells.size() < size() && line.indexOf('"') >= 0) {
            // In ASCII, Saleae writes the byte 0x22 as a bare quote.
            List<String> plain = split(line, separator, false);
            return plain.size() == size() ? plain : cells;
        }
        return cells;
    }

    String join(List<String> cells) {
        return String.join(String.valueOf(separator), cells);
    }

    private static List<String> split(String line, char separator, boolean quotes) {
        List<String> cells = new ArrayList<>();
        for (int at = 0; at <= line.length(); ) {
            int first = at;
            while (first < line.length() && line.charAt(first) == ' ') {
                first++;
            }
            int close = quotes && line.startsWith("\"", first) ? closingQuote(line, first, separator) : -1;
            int end = line.indexOf(separator, close < 0 ? at : close);
            end = end < 0 ? line.length() : end;
            cells.add(close < 0 ? trim(line.substring(at, end)) : unquoted(line.substring(first + 1, close)));
            at = end + 1;
        }
        return cells;
    }

    /** A quoted space is the byte 0x20. */
    private static String unquoted(String content) {
        return content.equals(" ") ? content : trim(content.replace("\"\"", "\""));
    }

    private static String trim(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }

    /** Negative unless the quote that opens here closes at the end of a cell. */
    private static int closingQuote(String line, int open, char separator) {
        int close = line.indexOf('"', open + 1);
        while (close >= 0 && line.startsWith("\"\"", close)) {
            close = line.indexOf('"', close + 2);
        }
        int after = close + 1;
        while (after < line.length() && line.charAt(after) == ' ') {
            after++;
        }
        return close >= 0 && (after == line.length() || line.charAt(after) == separator) ? close : -1;
    }

    /** Whether a cell is a number or begins as a date does. */
    static boolean isTime(String cell) {
        return isDate(cell) || !Double.isNaN(decimal(cell));
    }

    private static boolean isDate(String cell) {
        return cell.length() > 18 && cell.charAt(4) == '-' && cell.charAt(7) == '-' && cell.charAt(10) == 'T';
    }

    /** Not a number for anything but a plain decimal, with or without an exponent. */
    static double decimal(String cell) {
        double simple = simpleDecimal(cell);
        if (!Double.isNaN(simple)) {
            return simple;
        }
        String plain = cell.replace(',', '.').replace('\u2212', '-');
        for (int i = 0; i < plain.length(); i++) {
            if ("0123456789.-+eE".indexOf(plain.charAt(i)) < 0) {
                return Double.NaN;
            }
        }
        try {
            return plain.isEmpty() ? Double.NaN : Double.parseDouble(plain);
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }

    /** Reads digits with at most a point, which nearly all times are, several times faster than Java's parser. */
    private static double simpleDecimal(String cell) {
        long digits = 0;
        double scale = 1;
        int point = -1;
        for (int i = 0; i < cell.length(); i++) {
            char next = cell.charAt(i);
            if (next == '.' && point < 0 && i > 0) {
                point = i;
            } else if (next < '0' || next > '9' || (digits >= MOST_DIGITS && point < 0)) {
                return Double.NaN;
            } else if (digits < MOST_DIGITS) {
                digits = 10 * digits + next - '0';
                scale *= point < 0 ? 1 : 10;
            }
        }
        return cell.isEmpty() ? Double.NaN : (double) digits / scale;
    }

    long nanos(String cell) throws BadRow {
        double nanos = isDate(cell) ? sinceOrigin(cell) : decimal(cell) * nanosPerUnit;
        if (Double.isNaN(nanos) || Math.abs(nanos) > LONGEST_NANOS) {
            throw BadRow.cell(cell, "time");
        }
        return Math.round(nanos);
    }

    private double sinceOrigin(String cell) {
        try {
            OffsetDateTime date = OffsetDateTime.parse(cell);
            origin = origin == null ? date : origin;
            return (date.toEpochSecond() - origin.toEpochSecond()) * 1e9 + (date.getNano() - origin.getNano());
        } catch (DateTimeParseException malformed) {
            return Double.NaN;
        }
    }
}
