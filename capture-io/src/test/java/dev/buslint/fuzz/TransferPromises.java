package dev.buslint.fuzz;

import dev.buslint.capture.InputException;
import dev.buslint.edge.OpenOptions;
import dev.buslint.transfer.TransferSink;
import dev.buslint.transfer.TransferTable;
import java.util.ArrayList;
import java.util.List;

/** What must hold for the transfers of any table: they begin, have words and end in turn, and time never goes back. */
final class TransferPromises implements TransferSink {
    private long tick;
    private boolean open;

    private TransferPromises(long start) {
        tick = start;
    }

    static void check(TransferTable table, OpenOptions options) throws InputException {
        List<TransferPromises> buses = new ArrayList<>();
        TransferTable.Summary summary = table.readTransfers(
                bus -> {
                    buses.add(new TransferPromises(table.startTick()));
                    return buses.get(buses.size() - 1);
                },
                true);
        Harness.require(options.salvage() || summary.salvaged() == null, "nothing is salvaged unasked");
        for (TransferPromises bus : buses) {
            Harness.require(!bus.open, "every transfer ends");
            Harness.require(bus.tick <= summary.endTick(), "transfers lie in the span");
        }
    }

    private void step(long start, long end, boolean wasOpen, boolean isOpen) {
        Harness.require(tick <= start && start <= end, "time never goes back");
        Harness.require(open == wasOpen, "transfers begin and end in turn");
        tick = end;
        open = isOpen;
    }

    @Override
    public void address(long start, long end, int address, boolean read, boolean ack, boolean doubtful) {
        Harness.require(address >= 0 && address < 0x80, "an address has 7 bits");
        step(start, end, false, true);
    }

    @Override
    public void select(long start, boolean alreadyOpen) {
        step(start, start, false, true);
    }

    @Override
    public void word(long start, long end, long value, long reply, int flags) {
        step(start, end, true, true);
    }

    @Override
    public void end(long end, End ending) {
        step(end, end, true, false);
    }

    @Override
    public void lost(long at) {
        step(at, at, false, false);
    }
}
