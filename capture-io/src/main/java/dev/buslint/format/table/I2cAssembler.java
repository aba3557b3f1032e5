package dev.buslint.format.table;

import dev.buslint.source.ByteSource;
import dev.buslint.transfer.TransferSink;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the rows of an I2C bus into messages. A byte waits for the row after it, which may give its ninth bit. */
final class I2cAssembler implements TableBus.Assembler {
    private static final long NONE = Long.MIN_VALUE;

    private final I2cTableBus bus;
    private final TransferSink sink;
    private long losses;

    /** The end of the last thing that the sink was given. */
    private long now = NONE;

    /** The START that no address has followed yet. */
    private long start = NONE;

    private boolean open;
    private boolean skipping;
    private int address;
    private boolean read;
    private boolean answered;
    private @Nullable TableRow lastAddressed;
    private long bytes;
    private boolean splitInDoubt;

    /** Whether the master has acknowledged the last byte of a read so far. */
    private boolean asksForMore;

    // The address or byte that waits.
    private @Nullable TableRow waiting;
    private int waitingValue;

    I2cAssembler(I2cTableBus bus, TransferSink sink) {
        this.bus = bus;
        this.sink = sink;
    }

    /** Whether one byte with its address can follow another in a message. A NACK from the master ends a read. */
    static boolean mayContinue(TableRow before, TableRow row) {
        return Objects.equals(before.address, row.address)
                && before.isRead() == row.isRead()
                && row.value != null
                && !(before.isRead() && before.value != null && before.ack == TableRow.Ack.NO);
    }

    @Override
    public void row(TableRow row) throws BadRow {
        switch (row.kind) {
            case START -> {
                settle(false);
                if (open && bus.showsStops) {
                    end(row.start, TransferSink.End.RESTART);
                }
                start = row.start;
            }
            case STOP -> {
                settle(false);
                end(row.start, TransferSink.End.STOP);
                start = NONE;
            }
            case ADDRESS -> address(row);
            case DATA -> data(row);
            case ACKNOWLEDGE -> acknowledge(row);
            case ADDRESSED_DATA -> addressedData(row);
            case FAILED -> sink.failed(row.start, row.end, String.valueOf(row.value));
            case LOST -> {
                settle(true);
                lose(row.start);
            }
            default ->
                throw new BadRow("it is of SPI, while the other rows of " + ByteSource.quote(row.bus) + " are of I2C");
        }
    }

    private void address(TableRow row) throws BadRow {
        int value = addressOf(row);
        settle(false);
        if (open && bus.showsStops) {
            end(row.start, TransferSink.End.RESTART);
        } else if (open) {
            endUnseen(row, value, row.ack != TableRow.Ack.NO);
        }
        skipping = false;
        waiting = row;
        waitingValue = value;
        if (row.ack != TableRow.Ack.UNSTATED) {
            give(row.ack, endOf(row));
        }
    }

    private int addressOf(TableRow row) throws BadRow {
        int value = (int) bus.numbers.read(row.address, Byte.SIZE);
        if (bus.addressBits == 7 ? value > 0x7F : (value & 1) != 0 && !row.isRead()) {
            throw new BadRow(
                    "the address " + ByteSource.quote(String.valueOf(row.address)) + " of a "
                            + (row.isRead() ? "read" : "write") + " does not fit addresses of " + bus.addressBits
                            + " bits",
                    "Mend the line, or give --table addresses=" + (15 - bus.addressBits) + ".");
        }
        return bus.addressBits == 7 ? value : value >> 1;
    }

    private void data(TableRow row) throws BadRow {
        int value = (int) bus.numbers.read(row.value, Byte.SIZE);
        if (waiting != null && bus.showsAcks) {
            throw new BadRow("the byte before it has no ACK or NACK");
        }
        settle(true);
        if (!open || start != NONE) {
            // The table begins inside a message, or lacks this one's address.
            if (!skipping) {
                lose(row.start);
            }
            return;
        } else if (row.read != null && row.read != read) {
            throw new BadRow(
                    "a byte of a " + (read ? "write" : "read") + " follows the address of a "
                            + (read ? "read" : "write"),
                    "Export the addresses of both reads and writes.");
        }
        waiting = row;
        waitingValue = value;
        if (row.ack != TableRow.Ack.UNSTATED) {
            give(row.ack, endOf(row));
        }
    }

    private void acknowledge(TableRow row) {
        if (waiting != null) {
            give(row.ack, row.start);
        }
    }

    private void addressedData(TableRow row) throws BadRow {
        int to = addressOf(row);
        int value = row.value == null ? 0 : (int) bus.numbers.read(row.value, Byte.SIZE);
        boolean continues = open && lastAddressed != null && continues(lastAddressed, row);
        splitInDoubt = !continues
                && open
                && bytes == 1
                && !read
                && lastAddressed != null
                && mayContinue(lastAddressed, row)
                && row.start - lastAddressed.start < bus.doubtfulGap;
        bytes = (continues ? bytes : 0) + (row.value == null ? 0 : 1);
        lastAddressed = row;
        settle(continues);
        if (!continues) {
            if (open) {
                endUnseen(row, to, row.value != null);
            }
            long first = row.value == null ? row.start : row.start - bus.byteTime;
            begin(first, first + bus.byteTime, to, row.isRead(), row.value == null ? row.ack : TableRow.Ack.YES);
        }
        if (row.value != null) {
            waiting = row;
            waitingValue = value;
            if (row.ack != TableRow.Ack.UNSTATED) {
                give(row.ack, endOf(row));
            }
        }
    }

    private boolean continues(TableRow before, TableRow row) {
        if (!mayContinue(before, row)) {
            return false;
        } else if (bus.countsPackets && before.packet != TableRow.NO_PACKET && row.packet != TableRow.NO_PACKET) {
            return row.packet == before.packet;
        }
        // A master that acknowledges a byte asks for another, however long the device stretches the clock.
        boolean asked =
                read && answered && before.ack == TableRow.Ack.YES && row.start - before.start < bus.restartWithin;
        return asked || row.start - before.start < bus.gap;
    }

    /** Ends the open message where the table shows no STOP, now that the next one's address has come. */
    private void endUnseen(TableRow next, int to, boolean nextAnswered) {
        boolean restart = !read
                && answered
                && next.isRead()
                && nextAnswered
                && to == address
                && next.start - now < bus.restartWithin;
        end(now, restart ? TransferSink.End.RESTART : TransferSink.End.STOP);
    }

    /** Gives the byte that waits, which gets no row for its ninth bit. What is usual depends on whether {@code more} bytes follow. */
    private void settle(boolean more) {
        TableRow row = waiting;
        if (row == null) {
            return;
        } else if (bus.showsAcks) {
            // Its ninth clock never came, so it does not count.
            waiting = null;
        } else if (row.kind == TableRow.Kind.ADDRESS) {
            give(more || bus.showsNacks ? TableRow.Ack.YES : TableRow.Ack.MISSING, endOf(row));
        } else {
            give(read && !more ? TableRow.Ack.NO : TableRow.Ack.YES, endOf(row));
        }
    }

    private long endOf(TableRow row) {
        return row.end > row.start || bus.showsStops ? row.end : row.start + bus.byteTime * 8 / 9;
    }

    private void give(TableRow.Ack ack, long end) {
        TableRow row = Objects.requireNonNull(waiting);
        waiting = null;
        if (row.kind == TableRow.Kind.ADDRESS) {
            begin(start == NONE ? row.start : start, end, waitingValue, row.isRead(), ack);
        } else {
            boolean missing = ack == TableRow.Ack.MISSING;
            boolean acked = missing ? !read : ack == TableRow.Ack.YES;
            asksForMore = read && acked;
            sink.word(
                    advance(row.start), advance(end), waitingValue, acked ? 0 : 1, missing ? TransferSink.IN_DOUBT : 0);
        }
    }

    private void begin(long first, long end, int to, boolean isRead, TableRow.Ack ack) {
        open = true;
        asksForMore = false;
        start = NONE;
        address = to;
        read = isRead;
        answered = ack == TableRow.Ack.YES;
        sink.address(
                advance(first),
                advance(Math.max(first, end - (bus.showsStops ? 0 : bus.byteTime / 9))),
                to,
                isRead,
                answered,
                splitInDoubt || (!answered && ack != TableRow.Ack.NO));
    }

    private void end(long tick, TransferSink.End end) {
        if (open) {
            sink.end(advance(tick), end);
        }
        open = false;
    }

    private void lose(long tick) {
        end(tick, start == NONE ? TransferSink.End.UNSEEN : TransferSink.End.STOP);
        losses += skipping ? 0 : 1;
        skipping = true;
        sink.lost(advance(tick));
    }

    private long advance(long tick) {
        now = Math.max(now, tick);
        return now;
    }

    @Override
    public void finish(boolean early) {
        settle(false);
        end(now, bus.showsStops || early || asksForMore ? TransferSink.End.TABLE_END : TransferSink.End.STOP);
    }

    @Override
    public long reached() {
        return now;
    }

    @Override
    public long losses() {
        return losses;
    }
}
