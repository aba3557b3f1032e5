package dev.buslint.format.table;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.edge.Capture;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.OpenOptions;
import dev.buslint.edge.ReadSummary;
import dev.buslint.edge.Thresholds;
import dev.buslint.source.ByteSource;
import dev.buslint.source.SourceCapture;
import dev.buslint.source.SourceStream;
import dev.buslint.transfer.TransferSink;
import dev.buslint.transfer.TransferTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table of transfers that another tool decoded. */
public final class TableCapture extends SourceCapture implements TransferTable {
    private static final int HEAD_BYTES = 1 << 16;

    private final TableRows rows;
    private final TableSurvey survey;
    private final boolean readsAllBuses;

    private TableCapture(ByteSource source, TableRows rows, TableSurvey survey, boolean readsAllBuses) {
        super(source, survey.header);
        this.rows = rows;
        this.survey = survey;
        this.readsAllBuses = readsAllBuses;
    }

    public static boolean recognises(ByteSource source) throws InputException {
        return layoutOf(source) != null;
    }

    private static @Nullable TableLayout layoutOf(ByteSource source) throws InputException {
        try (SourceStream in = source.text()) {
            byte[] head = source.start(in, HEAD_BYTES);
            return TableLayout.of(TextLines.decode(head, 0, head.length));
        } catch (IOException failure) {
            throw source.unreadable(failure);
        }
    }

    public static Capture open(ByteSource source, OpenOptions options) throws InputException {
        TableLayout layout = source.isFolder() ? null : layoutOf(source);
        if (layout == null) {
            throw source.fault(
                    null,
                    "the file is in none of the layouts of table that can be read",
                    "Leave out --input-format, and the format is told by content.");
        }
        TableRows rows = new TableRows(source, layout, options.table());
        return new TableCapture(
                source,
                rows,
                new TableSurvey(source, layout, rows, options),
                options.table().bus() == null);
    }

    @Override
    public TransferTable table() {
        return this;
    }

    @Override
    protected ReadSummary stream(List<Channel> channels, Map<Channel, Thresholds> thresholds, EdgeSink sink)
            throws InputException {
        throw source.fault(
                null, "this is a table of decoded transfers, which holds no edges", "Give the capture itself.");
    }

    @Override
    public long startTick() {
        return survey.startTick;
    }

    @Override
    public List<String> choices() {
        return survey.choices;
    }

    @Override
    public Summary readTransfers(Reader reader, boolean toTheEnd) throws InputException {
        beginPass(toTheEnd);
        Map<String, TableBus.Assembler> assemblers = new LinkedHashMap<>();
        Iterator<BusHint> hints = header().hints().iterator();
        for (Map.Entry<String, TableBus> bus : survey.buses.entrySet()) {
            TransferSink sink = reader.sink(hints.next());
            if (sink != null) {
                assemblers.put(bus.getKey(), bus.getValue().assembler(sink));
            }
        }
        Dispatch dispatch = new Dispatch(assemblers);
        TablePass pass = rows.read(dispatch, reader);
        long losses = 0;
        long end = dispatch.last;
        for (TableBus.Assembler assembler : assemblers.values()) {
            assembler.finish(pass.salvaged != null || !reader.wantsMore());
            losses += assembler.losses();
            end = Math.max(end, assembler.reached());
        }
        List<String> notes = new ArrayList<>();
        if (pass.notes > 0) {
            notes.add(
                    pass.notes == 1
                            ? "Skipped 1 line that is no row of the table, as a note: line " + pass.firstNote + "."
                            : "Skipped " + pass.notes
                                    + " lines that are no rows of the table, as notes. The first is line "
                                    + pass.firstNote + ".");
        }
        if (pass.otherRows > 0) {
            notes.add("Skipped " + pass.otherRows + (pass.otherRows == 1 ? " row that is" : " rows that are")
                    + " not of an I2C or SPI transfer.");
        }
        if (losses > 0) {
            notes.add("The table lacks traffic in " + losses + (losses == 1 ? " place" : " places")
                    + ", after which the chips' state is unknown.");
        }
        if (dispatch.lateBus != null && readsAllBuses) {
            notes.add("The bus " + ByteSource.quote(dispatch.lateBus)
                    + " was not read, since it had no traffic when the pipe began. Save the table, and give the file.");
        }
        return new Summary(end, pass.salvaged, notes);
    }

    /** Gives each row to its bus. */
    private final class Dispatch implements TableRow.Sink {
        private final Map<String, TableBus.Assembler> assemblers;
        private long last = survey.startTick;
        private @Nullable String lateBus;

        Dispatch(Map<String, TableBus.Assembler> assemblers) {
            this.assemblers = assemblers;
        }

        @Override
        public void row(TableRow row) throws BadRow {
            last = Math.max(last, row.end);
            TableBus.Assembler assembler = assemblers.get(row.bus);
            if (assembler != null) {
                assembler.row(row);
            } else if (!survey.buses.containsKey(row.bus)
                    && (row.address != null
                            || row.kind == TableRow.Kind.WORD
                            || row.kind == TableRow.Kind.FRAME
                            || row.kind == TableRow.Kind.UNNAMED)) {
                lateBus = row.bus;
            }
        }
    }
}
