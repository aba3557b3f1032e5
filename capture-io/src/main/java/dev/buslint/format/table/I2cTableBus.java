package dev.buslint.format.table;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.transfer.TableOptions;
import dev.buslint.transfer.TransferSink;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An I2C bus of a table. */
final class I2cTableBus extends TableBus {
    /** Between two messages lies an address, so their bytes are at least two byte times apart. */
    private static final double TWO_BYTES = 1.9;

    private static final long MICROSECOND = 1000;

    /** A byte at 10 kHz, the slowest clock of SMBus, takes a little less. */
    private static final long SLOWEST_BYTE = 950 * MICROSECOND;

    private static final int MOST_LENGTHS = 1024;

    final TableNumbers numbers;
    int addressBits = 7;

    /** The time of one byte with its ninth bit. */
    long byteTime;

    /** Bytes this far apart are of different messages, where nothing else says so. */
    long gap = Long.MAX_VALUE;

    /** A byte this soon after a write of one byte may belong to it all the same, as when a master pauses after a pointer. */
    long doubtfulGap;

    /** A read this soon after a write to the same address is taken to follow a repeated START. */
    long restartWithin;

    boolean countsPackets;
    boolean showsStops;
    boolean showsAcks;
    boolean showsNacks;

    private final AddressForm addresses = new AddressForm();
    private final RowGaps alike = new RowGaps();
    private boolean hasAddressedData;
    private long firstDataLine;
    private boolean showsStarts;
    private long blur;
    private long firstPacket = TableRow.NO_PACKET;
    private @Nullable TableRow lastByte;

    // The shortest gaps between bytes that are certainly of one message, of one packet, and of different messages.
    private long withinMessage = Long.MAX_VALUE;
    private long withinPacket = Long.MAX_VALUE;
    private long acrossMessages = Long.MAX_VALUE;

    /** For each number of bytes, the shortest and the longest time from a START to its STOP. */
    private final Map<Long, long[]> durations = new HashMap<>();

    private long transferStart;
    private long transferBytes;

    I2cTableBus(TableLayout layout, TableOptions options) {
        numbers = new TableNumbers(layout, options.radix());
    }

    @Override
    void survey(TableRow row) {
        showsAcks |= row.ack == TableRow.Ack.YES;
        showsNacks |= row.ack == TableRow.Ack.NO || row.ack == TableRow.Ack.PROBABLY_NO;
        if (row.address != null) {
            numbers.survey(row.address);
            boolean answered =
                    row.kind == TableRow.Kind.ADDRESSED_DATA ? row.value != null : row.ack == TableRow.Ack.YES;
            addresses.survey(row.address, row.isRead(), answered);
        }
        switch (row.kind) {
            case START -> {
                showsStarts = true;
                transferStart = transferBytes == 0 ? row.start : transferStart;
            }
            case STOP -> surveyStop(row);
            case ADDRESS, DATA, ADDRESSED_DATA -> surveyByte(row);
            case ACKNOWLEDGE -> {
                if (lastByte != null && lastByte.address != null && row.ack == TableRow.Ack.YES) {
                    addresses.survey(lastByte.address, lastByte.isRead(), true);
                }
            }
            default -> lastByte = null;
        }
    }

    private void surveyStop(TableRow row) {
        showsStops = true;
        long took = row.start - transferStart;
        if (transferBytes > 0 && (durations.size() < MOST_LENGTHS || durations.containsKey(transferBytes))) {
            long[] range = durations.computeIfAbsent(transferBytes, bytes -> new long[] {took, took});
            range[0] = Math.min(range[0], took);
            range[1] = Math.max(range[1], took);
        }
        transferBytes = 0;
    }

    private void surveyByte(TableRow row) {
        transferBytes++;
        if (row.value != null) {
            firstDataLine = firstDataLine == 0 ? row.line : firstDataLine;
            numbers.survey(row.value);
        }
        firstPacket = firstPacket == TableRow.NO_PACKET ? row.packet : firstPacket;
        countsPackets |= row.packet != TableRow.NO_PACKET && (row.packet != firstPacket || row.packet > 0);
        hasAddressedData |= row.kind == TableRow.Kind.ADDRESSED_DATA;
        TableRow before = lastByte;
        lastByte = row;
        long since = before == null ? 0 : row.start - before.start;
        if (before == null || row.kind == TableRow.Kind.ADDRESS) {
            return;
        } else if (row.kind == TableRow.Kind.DATA) {
            withinMessage = Math.min(withinMessage, since);
        } else if (before.value == null || row.value == null) {
            // An address has a time of its own, so the gap to it holds one byte fewer.
            withinPacket = Math.min(withinPacket, since);
        } else if (!I2cAssembler.mayContinue(before, row)) {
            acrossMessages = Math.min(acrossMessages, since);
        } else if (row.isRead() && before.ack == TableRow.Ack.YES) {
            withinMessage = Math.min(withinMessage, since);
        } else if (row.packet != before.packet) {
            acrossMessages = Math.min(acrossMessages, since);
        } else {
            alike.add(since);
        }
    }

    @Override
    boolean hasTransfers() {
        return !addresses.isEmpty();
    }

    /** The first line with a byte, if no address ever says whose the bytes are; else 0. */
    long lineWithNoAddress() {
        return addresses.isEmpty() ? firstDataLine : 0;
    }

    @Override
    void settle(Context context) throws InputException {
        if (!numbers.settle(addresses.hasReservedDigit(), context.choices())) {
            throw context.undecidedRadix();
        }
        long shortest = Math.min(Math.min(withinMessage, alike.shortest()), Math.min(withinPacket, acrossMessages / 2));
        long usual = context.timed() ? context.ticks(Time.ofNanos(90 * MICROSECOND)) : 1;
        byteTime = shortest >= Long.MAX_VALUE / 2 ? usual : shortest;
        if (hasAddressedData) {
            settleGap(context);
        }
        boolean several = acrossMessages != Long.MAX_VALUE || alike.longest() >= gap;
        int byTool = countsPackets ? 8 : several && firstPacket == 0 ? 7 : 0;
        addressBits = addresses.settle(numbers, hasAddressedData ? byTool : context.layout().usualAddressBits, context);
        restartWithin = context.timed()
                ? Math.max(10 * byteTime, context.ticks(Time.ofNanos(1000 * MICROSECOND)))
                : Long.MAX_VALUE;
        blur = context.layout() == TableLayout.FTRACE
                ? traceBlur()
                : showsStarts && showsStops ? byteTime / 16 : byteTime;
        if (!showsStops && !(showsStarts && context.source().input().isLive())) {
            context.choices()
                    .add(
                            "taking a STOP after each message but a write that a read follows at once, since the table shows none");
        }
        if (!showsAcks && !showsNacks) {
            context.choices().add("taking each byte as acknowledged, since the table shows no ACK or NACK");
        }
    }

    private void settleGap(Context context) throws InputException {
        Time given = context.options().gap();
        boolean proved = withinMessage != Long.MAX_VALUE || acrossMessages <= 4 * byteTime;
        if (given != null) {
            gap = context.ticks(given);
            byteTime = Math.min(byteTime, gap / 2);
            return;
        } else if (!countsPackets && !alike.isEmpty() && (byteTime <= 0 || (!proved && !isUsualByteTime(byteTime)))) {
            if (byteTime < SLOWEST_BYTE) {
                throw context.undecided(
                        "the table does not show where a write ends, and bytes "
                                + context.tick().times(byteTime) + " apart may be of one message or of two",
                        byteTime <= 0
                                ? "Export it again with its times unrounded."
                                : "Add --table " + context.option((long) (TWO_BYTES * (double) byteTime))
                                        + " to join them or --table " + context.option(byteTime / 2)
                                        + " to part them, or export Logic 2's data table, which has each STOP.");
            }
            byteTime = 90 * MICROSECOND;
        } else if (withinMessage == Long.MAX_VALUE && alike.isEmpty()) {
            // No message has two bytes, so the gaps only bound the time of one.
            byteTime = Math.min(byteTime, 90 * MICROSECOND);
        }
        gap = Math.max(1, (long) (TWO_BYTES * (double) byteTime));
        if (!countsPackets && !alike.isEmpty()) {
            doubtfulGap = alike.shortest() < gap ? 3 * byteTime : 0;
            context.choices()
                    .add("taking bytes " + context.tick().times(gap) + " or more apart to be of different writes, which"
                            + " leaves room for an address (or give --table gap=TIME)");
        }
    }

    /** Whether it is one byte at about 100 kHz, or at 400 kHz or more. A gap between those, or longer, could be two bytes. */
    private static boolean isUsualByteTime(long nanos) {
        return nanos < 45 * MICROSECOND || (nanos >= 80 * MICROSECOND && nanos < 180 * MICROSECOND);
    }

    /** A trace has the times of the call and its return, and the transfer lies somewhere between them. */
    private long traceBlur() {
        long perByte = Long.MAX_VALUE;
        long quickest = Long.MAX_VALUE;
        for (Map.Entry<Long, long[]> each : durations.entrySet()) {
            perByte = Math.min(perByte, each.getValue()[0] / each.getKey());
            quickest = Math.min(quickest, each.getValue()[0]);
        }
        long slack = 0;
        for (Map.Entry<Long, long[]> each : durations.entrySet()) {
            slack = Math.max(slack, each.getValue()[1] - perByte * each.getKey());
        }
        return durations.isEmpty() ? 0 : slack + quickest;
    }

    @Override
    long blur() {
        return blur;
    }

    @Override
    long lead() {
        return hasAddressedData ? byteTime : 0;
    }

    @Override
    BusHint wiring(String name, List<Channel> channels) {
        return new BusHint.I2c(line(name, channels), line(name + " SDA", channels));
    }

    @Override
    Assembler assembler(TransferSink sink) {
        return new I2cAssembler(this, sink);
    }
}
