package dev.buslint.format.table;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The exports of Saleae's I2C and SPI analyzers, and Logic 1's list of decoded protocols. */
final class SaleaeRows {
    private SaleaeRows() {}

    private static long packet(String cell) throws BadRow {
        double number = TableColumns.decimal(cell);
        if (!cell.isEmpty() && !(number >= 0 && number == Math.rint(number))) {
            throw BadRow.cell(cell, "packet number");
        }
        return cell.isEmpty() ? TableRow.NO_PACKET : (long) number;
    }

    private static TableRow.Ack ack(String cell) throws BadRow {
        return switch (cell.toUpperCase(Locale.ROOT)) {
            case "ACK" -> TableRow.Ack.YES;
            case "NAK", "NACK" -> TableRow.Ack.NO;
            case "MISSING ACK/NAK" -> TableRow.Ack.MISSING;
            default -> throw BadRow.cell(cell, "ACK or NAK");
        };
    }

    /** A row for each data byte, and one for an address that was refused. */
    static final class OfI2c extends ColumnRows {
        private int packet;
        private int address;
        private int data;
        private int direction;
        private int ack;
        private String lastAddress = "";

        OfI2c() {
            super(TableLayout.SALEAE_I2C);
        }

        @Override
        void heading(TableColumns heading) {
            packet = heading.indexOf("packet id");
            address = heading.indexOf("address");
            data = heading.indexOf("data");
            direction = heading.indexOf("read/write");
            ack = heading.indexOf("ack/nak", "ack/nack", "ack");
        }

        @Override
        LineKind row(TableColumns heading, List<String> cells, TableRow.Sink rows) throws BadRow {
            long time = heading.nanos(cells.get(heading.time));
            if (cells.get(address).isEmpty() && cells.get(direction).isEmpty() && lastAddress.isEmpty()) {
                // The capture began inside a message, so the analyzer has no address for these bytes.
                rows.row(new TableRow("I2C", TableRow.Kind.LOST, time, time));
                return LineKind.ROW;
            }
            boolean read = switch (cells.get(direction).toUpperCase(Locale.ROOT)) {
                case "READ", "R" -> true;
                case "WRITE", "W" -> false;
                default -> throw BadRow.cell(cells.get(direction), "Read or Write");
            };
            lastAddress = cells.get(address);
            if (lastAddress.isEmpty()) {
                throw BadRow.cell("", "address");
            }
            TableRow row = new TableRow("I2C", TableRow.Kind.ADDRESSED_DATA, time, time)
                    .address(lastAddress, read)
                    .values(cells.get(data), null)
                    .ack(ack < 0 ? TableRow.Ack.UNSTATED : ack(cells.get(ack)));
            row.packet = packet(cells.get(packet));
            rows.row(row);
            return LineKind.ROW;
        }
    }

    /** A row for each word. */
    static final class OfSpi extends ColumnRows {
        private int packet;
        private int mosi;
        private int miso;

        OfSpi() {
            super(TableLayout.SALEAE_SPI);
        }

        @Override
        void heading(TableColumns heading) {
            packet = heading.indexOf("packet id");
            mosi = heading.indexOf("mosi");
            miso = heading.indexOf("miso");
        }

        @Override
        LineKind row(TableColumns heading, List<String> cells, TableRow.Sink rows) throws BadRow {
            long time = heading.nanos(cells.get(heading.time));
            TableRow row =
                    new TableRow("SPI", TableRow.Kind.WORD, time, time).values(cell(cells, mosi), cell(cells, miso));
            row.packet = packet(cells.get(packet));
            rows.row(row);
            return LineKind.ROW;
        }
    }

    /** A sentence for each byte, from any of the capture's analyzers. */
    static final class OfResults extends ColumnRows {
        private static final int MOST_ANALYZERS = 64;

        /** The analyzers that have shown themselves to be of I2C or SPI, whose every row must then be readable. */
        private final Set<String> known = new HashSet<>();

        private int analyzer;
        private int result;

        OfResults() {
            super(TableLayout.LOGIC1_RESULTS);
        }

        @Override
        void heading(TableColumns heading) {
            analyzer = heading.indexOf("analyzer name");
            result = heading.indexOf("decoded protocol result");
        }

        @Override
        boolean endsInFreeText() {
            return true;
        }

        @Override
        LineKind row(TableColumns heading, List<String> cells, TableRow.Sink rows) throws BadRow {
            long time = heading.nanos(cells.get(heading.time));
            String bus = cells.get(analyzer);
            String text = cells.get(result);
            int plus = text.lastIndexOf(" + ");
            boolean expected = known.contains(bus) || bus.equals("I2C") || bus.equals("SPI");
            if (text.startsWith("MOSI: ") || text.startsWith("MISO: ")) {
                rows.row(word(bus, time, text));
            } else if (text.startsWith("Setup Write to [") || text.startsWith("Setup Read to [")) {
                if (plus < 0 || text.charAt(plus - 1) != ']') {
                    throw BadRow.cell(text, "address with its ACK or NAK");
                }
                rows.row(new TableRow(bus, TableRow.Kind.ADDRESS, time, time)
                        .address(text.substring(text.indexOf('[') + 1, plus - 1), text.startsWith("Setup Read"))
                        .ack(ack(text.substring(plus + 3))));
            } else if (!expected) {
                return LineKind.OTHER_ROW;
            } else if (plus > 0) {
                rows.row(new TableRow(bus, TableRow.Kind.DATA, time, time)
                        .values(text.substring(0, plus), null)
                        .ack(ack(text.substring(plus + 3))));
            } else if (text.contains("CLK line")) {
                // The SPI analyzer passes over a frame whose clock rests at the wrong level.
                rows.row(new TableRow(bus, TableRow.Kind.LOST, time, time));
            } else {
                throw BadRow.cell(text, "result of an I2C or SPI analyzer");
            }
            if (known.size() < MOST_ANALYZERS) {
                known.add(bus);
            }
            return LineKind.ROW;
        }

        private static TableRow word(String bus, long time, String text) {
            TableRow row = new TableRow(bus, TableRow.Kind.WORD, time, time);
            int label = "MOSI: ".length();
            int miso = text.lastIndexOf("MISO: ");
            String out = miso < 0
                    ? text.substring(label)
                    : miso <= label ? "" : text.substring(label, miso).strip();
            return row.values(
                    miso > 0 && out.endsWith(";") ? out.substring(0, out.length() - 1) : out,
                    miso < 0 ? null : text.substring(miso + label));
        }
    }
}
