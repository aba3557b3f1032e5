package dev.buslint.format.table;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The layouts of table that can be read. */
enum TableLayout {
    SALEAE_I2C("Saleae's I2C export", 0),
    SALEAE_SPI("Saleae's SPI export", 0),
    LOGIC1_RESULTS("Saleae Logic 1's decoded protocols", 8),
    LOGIC2("Saleae Logic 2's data table", 7),
    ANNOTATIONS("annotations of PulseView or sigrok-cli", 7),
    DSVIEW("DSView's protocol export", 7),
    FTRACE("Linux trace events", 7);

    private static final int MOST_LINES = 1000;

    /** So many lines of bare numbers in a row are samples, which spares their files a longer search. */
    private static final int SAMPLE_LINES = 3;

    final String title;

    /** How many bits its tool gives an address unless it is told otherwise; 0 if tools differ. */
    final int usualAddressBits;

    TableLayout(String title, int usualAddressBits) {
        this.title = title;
        this.usualAddressBits = usualAddressBits;
    }

    /** The layout that the start of a text shows; null for none. */
    static @Nullable TableLayout of(String head) {
        int numeric = 0;
        int at = 0;
        for (int count = 0; at < head.length() && count < MOST_LINES && numeric < SAMPLE_LINES; count++) {
            int end = at;
            boolean hasLetter = false;
            for (; end < head.length() && head.charAt(end) != '\n' && head.charAt(end) != '\r'; end++) {
                hasLetter |= head.charAt(end) > '@' && head.charAt(end) != 'e' && head.charAt(end) != 'E';
            }
            TableLayout layout = hasLetter ? ofLine(head.substring(at, end).strip()) : null;
            if (layout != null) {
                return layout;
            }
            numeric = hasLetter ? 0 : numeric + (end > at && Character.isDigit(head.charAt(end - 1)) ? 1 : 0);
            at = end + 1;
        }
        return null;
    }

    private static @Nullable TableLayout ofLine(String line) {
        if (line.contains(": ") && FtraceRows.recognises(line)) {
            return FTRACE;
        }
        TableLayout headed = ofHeading(line);
        return headed == null && line.contains(": ") && AnnotationRows.recognises(line) ? ANNOTATIONS : headed;
    }

    /** The layout that has this line as its heading; null for none. */
    static @Nullable TableLayout ofHeading(String line) {
        String lower = line.toLowerCase(Locale.ROOT);
        if (!lower.contains("time")
                || !(lower.contains("id") || lower.contains("analyzer") || lower.contains("duration"))) {
            return null;
        }
        TableColumns columns = new TableColumns(line);
        if (columns.time < 0) {
            return null;
        } else if (columns.has("packet id")
                && columns.has("address")
                && columns.has("data")
                && columns.has("read/write")) {
            return SALEAE_I2C;
        } else if (columns.has("packet id") && (columns.has("mosi") || columns.has("miso"))) {
            return SALEAE_SPI;
        } else if (columns.has("analyzer name") && columns.has("decoded protocol result")) {
            return LOGIC1_RESULTS;
        } else if (columns.has("type") && columns.has("duration")) {
            return LOGIC2;
        }
        return columns.has("id") && lower.contains(":") ? DSVIEW : null;
    }

    RowParser newParser() {
        return switch (this) {
            case SALEAE_I2C -> new SaleaeRows.OfI2c();
            case SALEAE_SPI -> new SaleaeRows.OfSpi();
            case LOGIC1_RESULTS -> new SaleaeRows.OfResults();
            case LOGIC2 -> new Logic2Rows();
            case ANNOTATIONS -> new AnnotationRows();
            case DSVIEW -> new DsviewRows();
            case FTRACE -> new FtraceRows();
        };
    }

    /** Whether it comes from sigrok's decoders, whose rows may be out of order and whose bare numbers are hexadecimal. */
    boolean isSigroks() {
        return this == ANNOTATIONS || this == DSVIEW;
    }
}
