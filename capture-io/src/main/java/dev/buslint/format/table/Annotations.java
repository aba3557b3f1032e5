package dev.buslint.format.table;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What sigrok's I2C and SPI decoders write, in PulseView, sigrok-cli and DSView alike. */
final class Annotations {
    private Annotations() {}

    /** Whether a decoder's name is that of I2C, however its {@code ²} was encoded. */
    static boolean namesI2c(String decoder) {
        String name = decoder.toLowerCase(Locale.ROOT);
        int c = name.indexOf('c');
        boolean squared = c >= 2 && c <= 4 && (name.charAt(1) == '2' || name.charAt(1) == '?' || name.charAt(1) > '~');
        return name.startsWith("i") && squared && isInstance(name.substring(c + 1));
    }

    static boolean namesSpi(String decoder) {
        return decoder.regionMatches(true, 0, "spi", 0, 3) && isInstance(decoder.substring(3));
    }

    private static boolean isInstance(String suffix) {
        for (int i = 0; i < suffix.length(); i++) {
            if ("-_ #0123456789".indexOf(suffix.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether a row of a decoder, by its title in lower case, holds transfers. */
    static boolean holdsTransfers(String title) {
        return title.equals("address/data") || spiKind(title) != null;
    }

    private static TableRow.@Nullable Kind spiKind(String title) {
        if (!title.startsWith("mosi ") && !title.startsWith("miso ")) {
            return null;
        }
        return switch (title.substring("mosi ".length())) {
            case "data" -> TableRow.Kind.WORD;
            case "transfer", "transfers" -> TableRow.Kind.FRAME;
            default -> null;
        };
    }

    /** Takes an annotation from the decoder's row with this title, in lower case. */
    static RowParser.LineKind inRow(String bus, String title, String text, long start, long end, TableRow.Sink rows)
            throws BadRow {
        TableRow.Kind kind = spiKind(title);
        if (kind != null) {
            boolean mosi = title.startsWith("mosi");
            rows.row(new TableRow(bus, kind, start, end).values(mosi ? text : null, mosi ? null : text));
            return RowParser.LineKind.ROW;
        } else if (title.equals("address/data")) {
            return ofI2c(bus, text, start, end, rows);
        }
        return title.endsWith("bits") ? RowParser.LineKind.HEADING : RowParser.LineKind.OTHER_ROW;
    }

    static RowParser.LineKind ofI2c(String bus, String text, long start, long end, TableRow.Sink rows) throws BadRow {
        int colon = text.indexOf(':');
        String value = colon < 0 ? "" : text.substring(colon + 1).strip();
        String label = (colon < 0 ? text : text.substring(0, colon + 1)).toLowerCase(Locale.ROOT);
        TableRow row = new TableRow(bus, TableRow.Kind.ACKNOWLEDGE, start, end);
        switch (label) {
            case "start", "start repeat", "s", "sr" -> row.kind = TableRow.Kind.START;
            case "stop", "p" -> row.kind = TableRow.Kind.STOP;
            case "ack", "a" -> row.ack = TableRow.Ack.YES;
            case "nack", "n" -> row.ack = TableRow.Ack.NO;
            case "address write:", "aw:" -> row.address(value, false).kind = TableRow.Kind.ADDRESS;
            case "address read:", "ar:" -> row.address(value, true).kind = TableRow.Kind.ADDRESS;
            case "data write:", "dw:" -> row.address(null, false).values(value, null).kind = TableRow.Kind.DATA;
            case "data read:", "dr:" -> row.address(null, true).values(value, null).kind = TableRow.Kind.DATA;
            case "0", "1", "read", "write", "rd", "wr", "r", "w", "bitrate:" -> {
                return RowParser.LineKind.HEADING;
            }
            default -> throw BadRow.cell(text, "annotation of I2C");
        }
        rows.row(row);
        return RowParser.LineKind.ROW;
    }
}
