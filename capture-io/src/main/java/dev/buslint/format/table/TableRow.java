package dev.buslint.format.table;

import org.jspecify.annotations.Nullable;

/** One thing that a table says of a bus. Its numbers stay text until the table's radix is known. */
final class TableRow {
    static final long NO_PACKET = -1;

    /** What a row can be. */
    enum Kind {
        START,
        STOP,
        ADDRESS,
        DATA,
        /** The ninth bit of the byte before it. */
        ACKNOWLEDGE,
        /** A byte with the address of its message, or only an address. */
        ADDRESSED_DATA,
        SELECT,
        RELEASE,
        WORD,
        /** All the words of a frame, parted by spaces. */
        FRAME,
        /** An annotation of SPI that says neither its line nor whether it is a bit, a word or a frame. */
        UNNAMED,
        LOST,
        /** The value is the reason. */
        FAILED
    }

    /** What a row says of an acknowledge bit. */
    enum Ack {
        YES,
        NO,
        /** The analyzer saw none. */
        MISSING,
        /** The transfer failed, perhaps for another reason. */
        PROBABLY_NO,
        UNSTATED
    }

    final String bus;
    long start;
    Kind kind;

    /** The same as the start where the table gives no end. */
    long end;

    long line;
    long packet = NO_PACKET;

    @Nullable
    String address;

    /** An I2C byte or MOSI. */
    @Nullable
    String value;

    @Nullable
    String reply;

    /** Null where the row gives no direction. */
    @Nullable
    Boolean read;

    Ack ack = Ack.UNSTATED;

    TableRow(String bus, Kind kind, long start, long end) {
        this.bus = bus;
        this.kind = kind;
        this.start = start;
        this.end = end;
    }

    TableRow address(@Nullable String cell, boolean isRead) {
        address = cell;
        read = isRead;
        return this;
    }

    /** An empty cell is no value. */
    TableRow values(@Nullable String out, @Nullable String in) {
        value = out == null || (out.isEmpty() && kind != Kind.FRAME) ? null : out;
        reply = in == null || (in.isEmpty() && kind != Kind.FRAME) ? null : in;
        return this;
    }

    TableRow ack(Ack stated) {
        ack = stated;
        return this;
    }

    boolean isRead() {
        return Boolean.TRUE.equals(read);
    }

    /** Whether this row gives the other data line of the same word or frame. */
    boolean completes(TableRow other) {
        return kind == other.kind
                && start == other.start
                && (value == null) != (other.value == null)
                && (reply == null) != (other.reply == null);
    }

    /** Takes rows. */
    interface Sink {
        void row(TableRow row) throws BadRow;
    }
}
