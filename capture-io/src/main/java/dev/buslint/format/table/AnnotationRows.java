package dev.buslint.format.table;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The lines of PulseView, such as {@code 120-180 I²C: Address/data: Start}, and of sigrok-cli, such as {@code i2c-1:
 * Start}, with or without the range of samples.
 */
final class AnnotationRows implements RowParser {
    private static final int MOST_DIGITS = 15;
    private static final Set<String> PLAIN_ROWS = Set.of("bits", "warnings", "other", "packets");

    /** Null until the first row has shown it. */
    private @Nullable Boolean ranged;

    /**
     * A line in its parts.
     *
     * @param start negative if it has no range
     * @param title of the decoder's row, in lower case; empty if the line names none
     */
    private record Parts(long start, long end, String decoder, String title, String text) {
        boolean isOfBus() {
            return title.isEmpty()
                    ? Annotations.namesI2c(decoder) || Annotations.namesSpi(decoder)
                    : Annotations.holdsTransfers(title);
        }
    }

    static boolean recognises(String line) {
        Parts parts = split(line);
        // A title such as "SPI: flash read" above a CSV file is no annotation.
        return parts != null
                && parts.isOfBus()
                && (parts.start() >= 0 || !parts.title().isEmpty() || isInstance(parts.decoder()));
    }

    private static boolean isInstance(String decoder) {
        int dash = decoder.lastIndexOf('-');
        return dash > 0 && number(decoder, dash + 1, decoder.length()) >= 0 && decoder.indexOf(' ') < 0;
    }

    private static @Nullable Parts split(String line) {
        int space = line.indexOf(' ');
        int dash = space < 0 ? -1 : line.lastIndexOf('-', space);
        long start = space < 0 ? -1 : number(line, 0, dash < 0 ? space : dash);
        long end = start < 0 || dash < 0 ? start : number(line, dash + 1, space);
        int first = end < 0 ? 0 : space + 1;
        int colon = line.indexOf(':', first);
        if (colon <= first) {
            return null;
        }
        String decoder = line.substring(first, colon).strip();
        String text = line.substring(colon + 1).strip();
        int second = text.indexOf(':');
        String title = second < 0 ? "" : text.substring(0, second).toLowerCase(Locale.ROOT);
        boolean titled = Annotations.holdsTransfers(title) || PLAIN_ROWS.contains(title) || title.endsWith(" bits");
        text = titled ? text.substring(second + 1).strip() : text;
        // With all its spellings listed, each is quoted and the longest comes first.
        int close = text.startsWith("\"") ? text.indexOf('"', 1) : -1;
        return new Parts(
                end < 0 ? -1 : start, end, decoder, titled ? title : "", close < 0 ? text : text.substring(1, close));
    }

    /** Negative if these characters are no number. */
    private static long number(String text, int from, int to) {
        long value = to > from && to - from <= MOST_DIGITS ? 0 : -1;
        for (int i = from; i < to && value >= 0; i++) {
            value = text.charAt(i) >= '0' && text.charAt(i) <= '9' ? 10 * value + text.charAt(i) - '0' : -1;
        }
        return value;
    }

    @Override
    public LineKind parse(String line, long number, TableRow.Sink rows) throws BadRow {
        Parts parts = line.startsWith("#") || line.startsWith("//") ? null : split(line);
        if (parts == null
                || !parts.isOfBus()
                || !(parts.start() >= 0 || !parts.title().isEmpty() || isInstance(parts.decoder()))) {
            return notOfBus(line, parts);
        }
        boolean hasRange = parts.start() >= 0;
        ranged = ranged == null ? hasRange : ranged;
        if (ranged != hasRange || parts.end() < parts.start()) {
            throw new BadRow(
                    ranged ? "it has no proper range of samples" : "it has a range of samples, unlike the others");
        }
        long start = hasRange ? parts.start() : number;
        long end = hasRange ? parts.end() : number;
        if (!parts.title().isEmpty()) {
            return Annotations.inRow(parts.decoder(), parts.title(), parts.text(), start, end, rows);
        } else if (Annotations.namesI2c(parts.decoder())) {
            return Annotations.ofI2c(parts.decoder(), parts.text(), start, end, rows);
        } else if (parts.text().startsWith("CS")) {
            return LineKind.OTHER_ROW;
        }
        TableRow row = new TableRow(parts.decoder(), TableRow.Kind.UNNAMED, start, end);
        row.value = parts.text();
        rows.row(row);
        return LineKind.ROW;
    }

    private static LineKind notOfBus(String line, @Nullable Parts parts) throws BadRow {
        if (parts != null && parts.title().endsWith("bits")) {
            return LineKind.HEADING;
        } else if (parts != null
                && (parts.start() >= 0 || isInstance(parts.decoder()))
                && !line.contains(" i2c-")
                && !line.contains(" spi-")) {
            return LineKind.OTHER_ROW;
        }
        boolean cut = line.matches("(\\d{2,}-\\d+ ?)(i2c-?\\d*|spi-?\\d*|I.{1,2}C|SPI)?|(i2c|spi)-\\d+");
        boolean garbled = line.matches(
                "[^#/].*\\b(i2c-\\d+|spi-\\d+|Address/[dD]ata): (Data|Address|Start|Stop|N?ACK|\\p{XDigit}{2}\\b).*");
        if (cut || garbled) {
            throw BadRow.cell(line, "whole annotation");
        }
        return LineKind.NOTE;
    }

    @Override
    public boolean hasTimes() {
        return !Boolean.FALSE.equals(ranged);
    }
}
