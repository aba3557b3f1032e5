package dev.buslint.format.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the layouts with a heading share: they tell a row from a note, and check that it is whole. */
abstract class ColumnRows implements RowParser {
    private static final List<String> COMMENT_MARKS = List.of(" //", " <-", " # ", "\t//", "\t# ");

    private final TableLayout layout;
    private @Nullable TableColumns columns;

    ColumnRows(TableLayout layout) {
        this.layout = layout;
    }

    /** Finds its columns in a heading. */
    abstract void heading(TableColumns heading);

    /** Takes a row that has a cell for each column. */
    abstract LineKind row(TableColumns heading, List<String> cells, TableRow.Sink rows) throws BadRow;

    /** Whether the last column is text that may hold the separator, or may be left out when it is empty. */
    boolean endsInFreeText() {
        return false;
    }

    @Override
    public final LineKind parse(String line, long number, TableRow.Sink rows) throws BadRow {
        TableColumns heading = columns;
        List<String> cells = heading == null ? List.of() : heading.cells(withoutComment(line));
        boolean timed = heading != null && heading.time < cells.size() && TableColumns.isTime(cells.get(heading.time));
        if (!timed && TableLayout.ofHeading(line) == layout) {
            columns = new TableColumns(line);
            heading(columns);
            return LineKind.HEADING;
        } else if (heading == null || isComment(line)) {
            return LineKind.NOTE;
        } else if (!timed && String.join("", cells).isEmpty()) {
            return LineKind.HEADING;
        } else if (!timed && !looksLikeRow(cells, heading.size())) {
            return LineKind.NOTE;
        }
        return row(heading, fitted(cells, heading), rows);
    }

    /** A spreadsheet's error, such as {@code #VALUE!}, is a damaged cell. */
    private static boolean isComment(String line) {
        return line.startsWith("//") || (line.startsWith("#") && !line.matches("#[A-Z][A-Z/0]+[!?]?[,;\t].*"));
    }

    private static String withoutComment(String line) {
        int end = line.length();
        for (int i = 0; line.indexOf(' ') >= 0 && i < COMMENT_MARKS.size(); i++) {
            int mark = line.indexOf(COMMENT_MARKS.get(i));
            // In ASCII, "MOSI: # (0x23)" holds a byte.
            end = mark > 0 && mark < end && ":,".indexOf(line.charAt(mark - 1)) < 0 ? mark : end;
        }
        return line.substring(0, end);
    }

    /** A row whose time is damaged or cut off still has a row's other cells, which are no prose. */
    private static boolean looksLikeRow(List<String> cells, int columns) {
        int telling = 0;
        for (String cell : cells) {
            telling += TableColumns.isTime(cell)
                            || (cell.startsWith("0x") && cell.indexOf(' ') < 0)
                            || cell.endsWith("ACK")
                            || cell.endsWith("NAK")
                            || cell.startsWith("MOSI: ")
                            || cell.equals("Write")
                            || cell.equals("Read")
                            || cell.equals("I2C")
                            || cell.equals("SPI")
                    ? 1
                    : 0;
        }
        boolean startsAsNumber =
                !cells.get(0).isEmpty() && Character.isDigit(cells.get(0).charAt(0));
        return telling >= 2 || (cells.size() == columns && telling == 1 && startsAsNumber);
    }

    private List<String> fitted(List<String> cells, TableColumns heading) throws BadRow {
        int size = heading.size();
        while (cells.size() > size && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (endsInFreeText() && cells.size() > size) {
            cells.set(size - 1, heading.join(cells.subList(size - 1, cells.size())));
            return cells;
        }
        // A cell past the last column is a remark, unless it is more of the same.
        if (cells.size() < size
                || (cells.size() > size && !isRemark(cells.get(cells.size() - 1), cells.size() - size))) {
            throw new BadRow("it has " + cells.size() + (cells.size() == 1 ? " cell" : " cells")
                    + ", where the heading has " + size);
        }
        return cells;
    }

    private static boolean isRemark(String last, int extra) {
        return extra <= 2 && last.length() > 3 && Character.isLetter(last.charAt(0)) && !last.equals("COMMA");
    }

    /** Empty for a column that the table lacks. */
    static String cell(List<String> cells, int column) {
        return column < 0 ? "" : cells.get(column);
    }
}
