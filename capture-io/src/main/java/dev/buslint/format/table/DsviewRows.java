package dev.buslint.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** DSView's protocol export. Each column is a row of a decoder, with a title such as {@code 1:SPI: MOSI transfer}. */
final class DsviewRows extends ColumnRows {
    private final List<String> decoders = new ArrayList<>();
    private final List<String> titles = new ArrayList<>();

    DsviewRows() {
        super(TableLayout.DSVIEW);
    }

    @Override
    void heading(TableColumns heading) {
        decoders.clear();
        titles.clear();
        for (int column = 0; column < heading.size(); column++) {
            String title = heading.title(column);
            int colon = title.lastIndexOf(':');
            decoders.add(
                    colon < 0
                            ? ""
                            : title.substring(title.lastIndexOf(':', colon - 1) + 1, colon)
                                    .strip());
            titles.add(title.substring(colon + 1).strip().toLowerCase(Locale.ROOT));
        }
    }

    @Override
    boolean endsInFreeText() {
        return true;
    }

    @Override
    LineKind row(TableColumns heading, List<String> cells, TableRow.Sink rows) throws BadRow {
        long time = heading.nanos(cells.get(heading.time));
        LineKind kind = LineKind.HEADING;
        for (int column = 0; column < heading.size(); column++) {
            if (!decoders.get(column).isEmpty() && !cells.get(column).isEmpty()) {
                LineKind own = Annotations.inRow(
                        decoders.get(column), titles.get(column), cells.get(column), time, time, rows);
                kind = kind == LineKind.ROW ? kind : own;
            }
        }
        return kind;
    }
}
