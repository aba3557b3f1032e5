package dev.buslint.format.table;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The transfers of one chip select of a Linux SPI controller. */
final class TracedSpi implements FtraceRows.TracedBus {
    private final String bus;
    private boolean sawSelects;
    private boolean sawMessages;
    private boolean sawUnknownReply;
    private boolean open;

    /** Whether the rest of the open frame cannot be placed, since some of it is not shown. */
    private boolean broken;

    private @Nullable TraceEvent started;

    TracedSpi(String bus) {
        this.bus = bus;
    }

    @Override
    public void event(TraceEvent event, TableRow.Sink rows) throws BadRow {
        switch (event.name()) {
            case "spi_set_cs" -> {
                sawSelects = true;
                if (event.has("deactivate") || event.has("disable")) {
                    release(event.tick(), rows);
                }
            }
            case "spi_transfer_start" -> started = event;
            case "spi_transfer_stop" -> transfer(started == null ? event : started, event, rows);
            default -> {
                sawMessages = true;
                if (!sawSelects && event.name().equals("spi_message_done")) {
                    release(event.tick(), rows);
                }
            }
        }
    }

    /** A driver may receive into the buffer that it sent, so what was sent is taken from the start. */
    private void transfer(TraceEvent start, TraceEvent stop, TableRow.Sink rows) throws BadRow {
        started = null;
        int length = stop.number("len=", 10);
        if (!stop.has("tx=")) {
            throw new BadRow(
                    "the SPI event shows no bytes", "Trace with a newer kernel, whose events have tx= and rx=.");
        }
        byte[] sent = start.bytes("tx=", length);
        byte[] received = stop.bytes("rx=", length);
        int shown = Math.max(sent.length, received.length) == 0
                ? Math.min(length, 64)
                : Math.max(sent.length, received.length);
        sawUnknownReply |= received.length < shown;
        if (!open && length > 0) {
            rows.row(new TableRow(bus, TableRow.Kind.SELECT, start.tick(), start.tick()));
            open = true;
        }
        long step = (stop.tick() - start.tick()) / Math.max(1, length);
        for (int i = 0; i < shown && !broken; i++) {
            // With no buffer to send, Linux sends zeros.
            rows.row(new TableRow(bus, TableRow.Kind.WORD, start.tick() + i * step, start.tick() + (i + 1) * step)
                    .values(
                            TraceEvent.cell(i < sent.length ? sent[i] : 0),
                            i < received.length ? TraceEvent.cell(received[i]) : null));
        }
        if (shown < length && !broken) {
            broken = true;
            rows.row(new TableRow(bus, TableRow.Kind.LOST, stop.tick(), stop.tick()));
        }
        if (!sawSelects && !sawMessages) {
            release(stop.tick(), rows);
        }
    }

    private void release(long tick, TableRow.Sink rows) throws BadRow {
        if (open) {
            rows.row(new TableRow(bus, TableRow.Kind.RELEASE, tick, tick));
        }
        open = false;
        broken = false;
    }

    @Override
    public void interrupt(long tick, boolean lost, TableRow.Sink rows) throws BadRow {
        if (lost) {
            broken = open;
            started = null;
            rows.row(new TableRow(bus, TableRow.Kind.LOST, tick, tick));
        }
    }

    @Override
    public void addChoices(Set<String> choices) {
        if (!sawSelects) {
            choices.add("taking each SPI " + (sawMessages ? "message" : "transfer")
                    + " as one frame, since the trace has no spi_set_cs events");
        }
        if (sawUnknownReply) {
            choices.add("showing MISO as 0 where the driver did not read it; no chip takes that as a reply");
        }
    }
}
