package dev.buslint.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The transfers of one Linux I2C adapter. Each is held until its result says how it went. */
final class TracedI2c implements FtraceRows.TracedBus {
    private static final int MOST_MESSAGES = 8192;
    private static final int EIO = -5;
    private static final int ENXIO = -6;
    private static final int EAGAIN = -11;
    private static final int EINVAL = -22;
    private static final int EBADMSG = -74;
    private static final int EOPNOTSUPP = -95;
    private static final int ETIMEDOUT = -110;
    private static final int EREMOTEIO = -121;

    private final String bus;
    private final List<TracedMessage> messages = new ArrayList<>();
    private long start;

    /** The SMBus call in hand. It is dropped if the adapter turns it into messages, which are traced too. */
    private @Nullable TraceEvent call;

    private @Nullable TraceEvent reply;
    private boolean sawRefusal;
    private boolean sawNoResult;
    private boolean sawResult;

    // While a transfer's rows are given: its times are spread evenly over its bytes.
    private long now;
    private long step;

    TracedI2c(String bus) {
        this.bus = bus;
    }

    @Override
    public void event(TraceEvent event, TableRow.Sink rows) throws BadRow {
        switch (event.name()) {
            case "i2c_write", "i2c_read" -> request(event, rows);
            case "i2c_reply" -> {
                int index = event.number("#", 10);
                TracedMessage answered = message(event, true);
                if (index >= 0 && index < messages.size()) {
                    messages.set(index, answered);
                }
            }
            case "i2c_result" -> {
                sawResult = true;
                int result = event.number("ret=", 10);
                if (event.number("n=", 10) == messages.size()) {
                    give(event.tick(), result, rows);
                } else {
                    interrupt(event.tick(), true, rows);
                }
            }
            case "smbus_write", "smbus_read" -> {
                call = event;
                reply = null;
                TracedMessage.ofSmbus(event, null);
            }
            case "smbus_reply" -> reply = event;
            default -> endCall(event, rows);
        }
    }

    private void request(TraceEvent event, TableRow.Sink rows) throws BadRow {
        call = null;
        int index = event.number("#", 10);
        if (index == 0 && !messages.isEmpty() && !sawResult) {
            sawNoResult = true;
            give(start, messages.size(), rows);
        } else if (index != messages.size() || index >= MOST_MESSAGES) {
            interrupt(event.tick(), true, rows);
        }
        TracedMessage message = message(event, event.name().equals("i2c_write"));
        if (index == messages.size()) {
            start = index == 0 ? event.tick() : start;
            messages.add(message);
        }
    }

    private static TracedMessage message(TraceEvent event, boolean hasBytes) throws BadRow {
        int length = event.number("l=", 10);
        byte[] bytes = hasBytes ? event.bytes("", length) : length == 0 ? new byte[0] : null;
        return new TracedMessage(event.number("a=", 16), event.number("f=", 16), length, bytes);
    }

    private void endCall(TraceEvent event, TableRow.Sink rows) throws BadRow {
        int result = event.number("res=", 10);
        if (call != null && messages.isEmpty()) {
            start = call.tick();
            messages.addAll(TracedMessage.ofSmbus(call, result < 0 ? null : reply));
            give(event.tick(), result < 0 ? result : messages.size(), rows);
        } else if (result == EBADMSG) {
            rows.row(new TableRow(bus, TableRow.Kind.FAILED, event.tick(), event.tick()).values(reason(result), null));
        }
        call = null;
    }

    /** The result is how many messages went through, or a negative error. */
    private void give(long end, int result, TableRow.Sink rows) throws BadRow {
        boolean refused = result == ENXIO || result == EREMOTEIO || result == EIO;
        if (result < 0 && !refused) {
            rows.row(new TableRow(bus, TableRow.Kind.FAILED, start, end).values(reason(result), null));
            // The kernel turns these two down before anything is sent.
            if (result != EINVAL && result != EOPNOTSUPP) {
                rows.row(new TableRow(bus, TableRow.Kind.LOST, end, end));
            }
        } else if (!messages.isEmpty()) {
            int done = Math.min(Math.max(result, 0), messages.size());
            long bytes = 1;
            for (TracedMessage message : messages.subList(0, done)) {
                bytes += Math.max(0, message.length()) + (message.has(TracedMessage.TEN_BIT) ? 3 : 1);
            }
            now = start;
            step = (end - start) / bytes;
            for (int i = 0; i < done; i++) {
                giveWhole(messages.get(i), i > 0, rows);
            }
            if (done < messages.size()) {
                sawRefusal = true;
                giveAddress(messages.get(done), result == EIO ? TableRow.Ack.PROBABLY_NO : TableRow.Ack.NO, rows);
            }
            rows.row(new TableRow(bus, TableRow.Kind.STOP, end, end));
        }
        messages.clear();
    }

    private static String reason(int error) {
        return "Linux gives up with error " + error
                + switch (error) {
                    case ETIMEDOUT -> ", a timeout, as when a line is held low";
                    case EAGAIN -> ", lost arbitration";
                    case EBADMSG -> ", a wrong checksum (PEC)";
                    case EINVAL, EOPNOTSUPP -> ", since the adapter cannot send it";
                    default -> "";
                };
    }

    private void giveWhole(TracedMessage message, boolean follows, TableRow.Sink rows) throws BadRow {
        if (!follows || !message.has(TracedMessage.NO_START)) {
            giveAddress(message, TableRow.Ack.YES, rows);
        }
        byte[] bytes = message.bytes() == null ? new byte[0] : message.bytes();
        for (int i = 0; i < bytes.length; i++) {
            boolean declined = message.has(TracedMessage.READ) && i == message.length() - 1;
            rows.row(next(TableRow.Kind.DATA)
                    .values(TraceEvent.cell(bytes[i]), null)
                    .ack(declined ? TableRow.Ack.NO : TableRow.Ack.YES));
        }
        if (bytes.length < message.length()) {
            now += step * (message.length() - bytes.length);
            rows.row(new TableRow(bus, TableRow.Kind.LOST, now, now));
        } else if (message.has(TracedMessage.STOP)) {
            rows.row(new TableRow(bus, TableRow.Kind.STOP, now, now));
        }
    }

    private void giveAddress(TracedMessage message, TableRow.Ack ack, TableRow.Sink rows) throws BadRow {
        boolean tenBit = message.has(TracedMessage.TEN_BIT);
        boolean read = message.has(TracedMessage.READ);
        if (message.address() < 0 || message.address() > 0x3FF) {
            throw BadRow.cell(Integer.toHexString(message.address()), "address");
        }
        // An adapter drops the bits of an address that do not fit, so an 8-bit address goes out as another.
        String first = TraceEvent.cell(tenBit ? 0x78 | message.address() >> Byte.SIZE : message.address() & 0x7F);
        rows.row(new TableRow(bus, TableRow.Kind.START, now, now));
        rows.row(next(TableRow.Kind.ADDRESS).address(first, read && !tenBit).ack(ack));
        if (tenBit && ack == TableRow.Ack.YES) {
            rows.row(next(TableRow.Kind.DATA)
                    .values(TraceEvent.cell(message.address()), null)
                    .ack(ack));
            if (read) {
                rows.row(new TableRow(bus, TableRow.Kind.START, now, now));
                rows.row(next(TableRow.Kind.ADDRESS).address(first, true).ack(ack));
            }
        }
    }

    private TableRow next(TableRow.Kind kind) {
        now += step;
        return new TableRow(bus, kind, now - step, now);
    }

    @Override
    public void interrupt(long tick, boolean lost, TableRow.Sink rows) throws BadRow {
        if (!lost && sawNoResult && !sawResult) {
            give(start, messages.size(), rows);
        } else if (lost || !messages.isEmpty() || call != null) {
            rows.row(new TableRow(bus, TableRow.Kind.LOST, tick, tick));
        }
        messages.clear();
        call = null;
    }

    @Override
    public void addChoices(Set<String> choices) {
        if (sawRefusal) {
            choices.add(
                    "taking a transfer that got no acknowledge to be refused at its address, since Linux does not say where");
        }
        if (sawNoResult) {
            choices.add("taking every transfer to have succeeded, since the trace has no i2c_result events");
        }
    }
}
