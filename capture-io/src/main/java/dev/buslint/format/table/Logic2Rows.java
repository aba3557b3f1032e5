package dev.buslint.format.table;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The data table of Saleae Logic 2, which lists the results of all its analyzers. */
final class Logic2Rows extends ColumnRows {
    private static final int MOST_ANALYZERS = 64;

    /** The analyzers that have shown themselves to be of I2C or SPI, whose every row must then be readable. */
    private final Set<String> known = new HashSet<>();

    private int name;
    private int type;
    private int duration;
    private int ack;
    private int address;
    private int read;
    private int data;
    private int mosi;
    private int miso;
    private int error;

    Logic2Rows() {
        super(TableLayout.LOGIC2);
    }

    @Override
    void heading(TableColumns heading) {
        name = heading.indexOf("name");
        type = heading.indexOf("type");
        duration = heading.indexOf("duration");
        ack = heading.indexOf("ack");
        address = heading.indexOf("address");
        read = heading.indexOf("read");
        data = heading.indexOf("data");
        mosi = heading.indexOf("mosi");
        miso = heading.indexOf("miso");
        error = heading.indexOf("error");
    }

    @Override
    LineKind row(TableColumns heading, List<String> cells, TableRow.Sink rows) throws BadRow {
        String bus = cell(cells, name);
        long start = heading.nanos(cells.get(heading.time));
        TableRow.Kind kind = kind(bus, cells);
        if (kind == null && known.contains(bus)) {
            throw BadRow.cell(cells.get(type), "type of row for I2C or SPI");
        } else if (kind == null) {
            return LineKind.OTHER_ROW;
        }
        TableRow row = new TableRow(bus, kind, start, start + Math.max(0, heading.nanos(cells.get(duration))));
        if (kind == TableRow.Kind.ADDRESS) {
            row.address(cells.get(address), isTrue(cells.get(read))).ack(ack(cells));
        } else if (kind == TableRow.Kind.DATA) {
            row.values(cell(cells, data), null).ack(ack(cells));
        } else if (kind == TableRow.Kind.WORD) {
            row.values(cell(cells, mosi), cell(cells, miso));
        }
        if ((kind == TableRow.Kind.ADDRESS || kind == TableRow.Kind.WORD) && known.size() < MOST_ANALYZERS) {
            known.add(bus);
        }
        rows.row(row);
        return LineKind.ROW;
    }

    /** Other analyzers have types of the same names, but not these columns. */
    private TableRow.@Nullable Kind kind(String bus, List<String> cells) {
        boolean i2c = address >= 0 && read >= 0;
        boolean spi = mosi >= 0 || miso >= 0;
        boolean ours = known.contains(bus);
        return switch (cells.get(type).toLowerCase(Locale.ROOT)) {
            case "start" -> i2c ? TableRow.Kind.START : null;
            case "stop" -> i2c ? TableRow.Kind.STOP : null;
            case "address" -> i2c && (ours || !cells.get(read).isEmpty()) ? TableRow.Kind.ADDRESS : null;
            case "data" -> i2c && (ours || !cell(cells, ack).isEmpty()) ? TableRow.Kind.DATA : null;
            case "enable" -> spi ? TableRow.Kind.SELECT : null;
            case "disable" -> spi ? TableRow.Kind.RELEASE : null;
            case "result" -> ours || !(cell(cells, mosi) + cell(cells, miso)).isEmpty() ? TableRow.Kind.WORD : null;
            case "error" -> spi ? TableRow.Kind.LOST : null;
            default -> null;
        };
    }

    private TableRow.Ack ack(List<String> cells) throws BadRow {
        if (ack < 0) {
            return TableRow.Ack.UNSTATED;
        } else if (cells.get(ack).isEmpty() && !cell(cells, error).isEmpty()) {
            return TableRow.Ack.MISSING;
        }
        return isTrue(cells.get(ack)) ? TableRow.Ack.YES : TableRow.Ack.NO;
    }

    private static boolean isTrue(String cell) throws BadRow {
        if (!cell.equalsIgnoreCase("true") && !cell.equalsIgnoreCase("false")) {
            throw BadRow.cell(cell, "true or false");
        }
        return cell.equalsIgnoreCase("true");
    }
}
