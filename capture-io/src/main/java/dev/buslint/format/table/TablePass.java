package dev.buslint.format.table;

import dev.buslint.capture.InputException;
import dev.buslint.source.ByteSource;
import dev.buslint.source.SourceStream;
import dev.buslint.transfer.TransferTable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One pass over the lines of a table. It counts those that are no rows, and gives a bad one its place. */
final class TablePass {
    private static final int LINES_PER_REPORT = 1 << 14;

    final RowParser parser;
    long notes;
    long firstNote;
    long otherRows;

    /** Where and why the pass stopped in a cut file. */
    @Nullable
    String salvaged;

    private final ByteSource source;

    TablePass(ByteSource source, TableLayout layout) {
        this.source = source;
        parser = layout.newParser();
    }

    void run(TableRow.Sink sink, TransferTable.Reader reader) throws InputException {
        try (SourceStream in = source.text()) {
            source.input().onPause(silent -> {
                reader.caughtUp();
                return reader.wantsMore();
            });
            TextLines lines = new TextLines(source, in);
            TableRow.Sink numbered = row -> {
                row.line = lines.number;
                sink.row(row);
            };
            try {
                for (String line = lines.next(); line != null; line = reader.wantsMore() ? lines.next() : null) {
                    take(line, lines.number, numbered);
                    if (lines.number % LINES_PER_REPORT == 0) {
                        reader.progress(in.fraction());
                    }
                }
                parser.finish(numbered);
                salvaged = in.cut();
            } catch (BadRow bad) {
                if (lines.ended || !source.salvage()) {
                    throw source.fault(
                            "line " + lines.number,
                            String.valueOf(bad.getMessage()),
                            lines.ended
                                    ? bad.remedy
                                    : bad.remedy + " If the file was cut there, --salvage reads the lines before it.");
                }
                salvaged = "it ends inside line " + lines.number;
            }
        } catch (IOException failure) {
            throw source.unreadable(failure);
        }
    }

    private void take(String line, long number, TableRow.Sink sink) throws BadRow {
        // A tab at either end may part an empty cell from the others.
        int first = 0;
        int end = line.length();
        while (first < end && (line.charAt(first) == ' ' || line.charAt(first) == '\uFEFF')) {
            first++;
        }
        while (end > first && (line.charAt(end - 1) == ' ' || line.charAt(end - 1) == '\u001A')) {
            end--;
        }
        String text = line.substring(first, end);
        RowParser.LineKind kind = text.isBlank()
                ? RowParser.LineKind.HEADING
                : parser.parse(parser instanceof ColumnRows ? text : text.strip(), number, sink);
        if (kind == RowParser.LineKind.NOTE) {
            firstNote = notes++ == 0 ? number : firstNote;
        }
        otherRows += kind == RowParser.LineKind.OTHER_ROW ? 1 : 0;
    }
}
