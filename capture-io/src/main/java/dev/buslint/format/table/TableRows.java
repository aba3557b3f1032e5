package dev.buslint.format.table;

import dev.buslint.capture.InputException;
import dev.buslint.source.ByteSource;
import dev.buslint.transfer.TableOptions;
import dev.buslint.transfer.TransferTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of a table in order of time, for any number of passes. */
final class TableRows {
    /** Rows that are out of order are sorted in memory. */
    private static final int MOST_SORTED = 250_000;

    private static final int MOST_UNNAMED = 64;

    /** On a pipe, so many rows are enough to infer from, if no end of a transfer has been among them. */
    private static final int ENOUGH_ROWS = 64;

    /** Wants all of a pass, and none of its transfers. */
    static final TransferTable.Reader ALL = bus -> null;

    private final ByteSource source;
    private final TableLayout layout;
    private final TableOptions options;
    private final Map<String, UnnamedSpi> unnamed = new LinkedHashMap<>();
    private @Nullable List<TableRow> sorted;
    private @Nullable TablePass sortedPass;
    private boolean disordered;

    TableRows(ByteSource source, TableLayout layout, TableOptions options) throws InputException {
        this.source = source;
        this.layout = layout;
        this.options = options;
        if (layout.isSigroks()) {
            prepare();
        }
    }

    /** PulseView may list one row of a decoder after the other. */
    private void prepare() throws InputException {
        TablePass pass = new TablePass(source, layout);
        Order order = new Order();
        pass.run(
                row -> {
                    order.seen(row);
                    if (row.kind != TableRow.Kind.UNNAMED) {
                        disordered |= !order.holds(row);
                    } else if (unnamed.containsKey(row.bus) || unnamed.size() < MOST_UNNAMED) {
                        unnamed.computeIfAbsent(row.bus, bus -> new UnnamedSpi(pass.parser.hasTimes(), options))
                                .survey(row);
                    }
                },
                ALL);
        if (disordered && !source.input().isLive()) {
            List<TableRow> all = new ArrayList<>();
            sortedPass = stream(
                    row -> {
                        if (all.size() == MOST_SORTED) {
                            throw new BadRow(
                                    "the annotations are out of order, and more than the " + MOST_SORTED
                                            + " that can be sorted",
                                    "Sort them by time first, as 'sort -n' does, or give the capture itself.");
                        }
                        all.add(row);
                    },
                    ALL);
            all.sort(Comparator.comparingLong(row -> row.start));
            sorted = all;
        }
    }

    void addChoices(List<String> choices) {
        for (UnnamedSpi bus : unnamed.values()) {
            bus.addChoices(choices);
        }
    }

    TablePass read(TableRow.Sink sink, TransferTable.Reader reader) throws InputException {
        if (sorted == null || sortedPass == null) {
            Order order = new Order();
            return stream(
                    row -> {
                        order.seen(row);
                        if (!order.holds(row)) {
                            throw new BadRow(
                                    "the row's time is earlier than that of the row before it",
                                    "Mend or sort the rows. If the file joins several recordings, give each a file of its own.");
                        }
                        sink.row(row);
                    },
                    reader);
        }
        for (int i = 0; i < sorted.size() && reader.wantsMore(); i++) {
            try {
                sink.row(sorted.get(i));
            } catch (BadRow bad) {
                throw source.fault("line " + sorted.get(i).line, String.valueOf(bad.getMessage()), bad.remedy);
            }
        }
        return sortedPass;
    }

    private TablePass stream(TableRow.Sink sink, TransferTable.Reader reader) throws InputException {
        for (UnnamedSpi bus : unnamed.values()) {
            bus.restart();
        }
        TablePass pass = new TablePass(source, layout);
        pass.run(
                row -> {
                    UnnamedSpi namer = row.kind == TableRow.Kind.UNNAMED ? unnamed.get(row.bus) : null;
                    if (namer == null || namer.name(row)) {
                        sink.row(row);
                    }
                },
                reader);
        return pass;
    }

    /** Follows the rows of one pass. */
    private final class Order {
        private static final int MOST_BUSES = 1024;

        /** For each bus, the start of its last frame and of its last other row. */
        private final Map<String, long[]> latest = new HashMap<>();

        private long rows;

        /** Lets a look at the start of a pipe end. */
        void seen(TableRow row) {
            boolean ends = row.kind == TableRow.Kind.STOP
                    || row.kind == TableRow.Kind.RELEASE
                    || row.kind == TableRow.Kind.FRAME;
            boolean wanted = options.bus() == null || row.bus.equalsIgnoreCase(options.bus());
            if (wanted && (++rows >= ENOUGH_ROWS || ends)) {
                source.input().sawTraffic();
            }
        }

        boolean holds(TableRow row) {
            long[] starts = latest.get(row.bus);
            if (starts == null) {
                starts = new long[] {Long.MIN_VALUE, Long.MIN_VALUE};
                if (latest.size() < MOST_BUSES) {
                    latest.put(row.bus, starts);
                }
            }
            boolean timesBytes = switch (row.kind) {
                case ADDRESS, DATA, ADDRESSED_DATA, WORD, FRAME -> true;
                case START, STOP, ACKNOWLEDGE -> layout.isSigroks();
                default -> false;
            };
            int slot = row.kind == TableRow.Kind.FRAME ? 1 : 0;
            boolean holds = !timesBytes || row.start >= starts[slot];
            starts[slot] = timesBytes ? row.start : starts[slot];
            return holds;
        }
    }
}
