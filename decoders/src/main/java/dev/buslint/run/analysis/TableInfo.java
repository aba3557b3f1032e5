package dev.buslint.run.analysis;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.edge.ReadSummary;
import dev.buslint.transfer.TransferSink;
import dev.buslint.transfer.TransferTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * One bus of a table of decoded transfers.
 *
 * @param name as the table has it
 * @param addresses on I2C, those that were sent
 */
public record TableInfo(String name, BusHint wiring, long transfers, List<Integer> addresses) {
    /** Counts the transfers of each bus, and adds it to the list. */
    static ReadSummary read(CaptureHeader header, TransferTable table, List<TableInfo> buses) throws InputException {
        List<BusHint> wirings = header.hints();
        List<Counter> counters = new ArrayList<>();
        TransferTable.Summary summary = table.readTransfers(
                wiring -> {
                    counters.add(new Counter());
                    return counters.get(counters.size() - 1);
                },
                true);
        for (int i = 0; i < wirings.size(); i++) {
            Channel label = wirings.get(i) instanceof BusHint.Spi spi
                    ? Objects.requireNonNull(spi.cs())
                    : ((BusHint.I2c) wirings.get(i)).scl();
            Counter counter = counters.get(i);
            buses.add(new TableInfo(label.name(), wirings.get(i), counter.transfers, List.copyOf(counter.addresses)));
        }
        List<String> notes = new ArrayList<>(table.choices());
        notes.addAll(summary.notes());
        return new ReadSummary(table.startTick(), summary.endTick(), summary.salvaged(), Map.of(), notes);
    }

    private static final class Counter implements TransferSink {
        private final Set<Integer> addresses = new TreeSet<>();
        private long transfers;

        @Override
        public void address(long start, long end, int address, boolean read, boolean ack, boolean doubtful) {
            addresses.add(address);
        }

        @Override
        public void word(long start, long end, long value, long reply, int flags) {}

        @Override
        public void end(long tick, End end) {
            transfers++;
        }

        @Override
        public void lost(long tick) {}
    }
}
