package dev.buslint.export.timeline;

import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Bus;
import dev.buslint.model.Ending;
import dev.buslint.model.Event;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Words;

/** The marks of I2C messages. */
final class I2cMarks extends BusMarks {
    private static final int CLOCKS = Byte.SIZE + 1;

    private long lastRestart = Long.MIN_VALUE;

    I2cMarks(Timeline timeline, Bus bus) {
        super(timeline, bus);
    }

    @Override
    void lay(Event transfer) {
        I2cMessage message = (I2cMessage) transfer;
        Words data = message.data();
        Cell whole = new Cell(message.offset() > 0 ? data.start(0) : message.start(), message.end());
        boolean repeated = lastRestart == message.start();
        lastRestart = message.ended() == Ending.RESTART ? message.end() : Long.MIN_VALUE;
        if (!isInRange(whole)) {
            return;
        }
        long reached = message.offset() > 0 ? whole.left() : layAddress(message, repeated);
        Mark.Tone tone = message.read() ? Mark.Tone.READ : Mark.Tone.WRITE;
        String head = address(message) + (message.read() ? " read" : " write") + (message.ack() ? "" : " NACK");
        StringBuilder text = new StringBuilder(head).append(data.size() > 0 ? ":" : "");
        for (int i = 0; i < data.size(); i++) {
            Cell cell = Cell.of(data, i, CLOCKS, reached, message.end());
            String digits = digits(data.value(i), Byte.SIZE, data.doubtful(i));
            boolean refused = message.refused(i);
            if (refused) {
                add(Lane.Kind.WORDS, 0, cell, Mark.Tone.WARNING, digits + " NACK", digits + "!");
            } else {
                add(Lane.Kind.WORDS, 0, cell, tone, digits);
            }
            if (showsBits() && isInRange(cell)) {
                layBits(cell, samplingEdges(data.start(i), data.end(i)));
            }
            text.append(' ').append(digits).append(refused ? " NACK" : "");
            reached = cell.right();
        }
        layEnd(message, reached);
        add(
                Lane.Kind.TRANSFERS,
                0,
                whole,
                message.ack() ? tone : Mark.Tone.WARNING,
                text + remark(message.doubtful(), message.ended()),
                head,
                address(message));
    }

    private static String address(I2cMessage message) {
        return Hex.of(message.address(), message.tenBit() ? 10 : Byte.SIZE) + (message.doubtful() ? "?" : "");
    }

    /** Gives the tick that the address's cell reaches. */
    private long layAddress(I2cMessage message, boolean repeated) {
        long[] edges = samplingEdges(message.start() + 1, message.addressEnd());

        Words data = message.data();
        // A table of transfers has no clock edges.
        Cell cell = edges.length == 0
                ? new Cell(message.start(), message.addressEnd())
                : Cell.around(
                        edges[0],
                        message.addressEnd(),
                        edges.length,
                        message.start(),
                        data.size() > 0 ? between(message.addressEnd(), data.start(0)) : message.end());
        add(
                Lane.Kind.BITS,
                0,
                new Cell(message.start(), cell.left()),
                Mark.Tone.CONTROL,
                repeated ? "repeated START" : "START",
                repeated ? "Sr" : "S");
        layBits(cell, edges);
        String brief = address(message) + (message.read() ? " R" : " W");
        if (message.ack()) {
            add(
                    Lane.Kind.WORDS,
                    0,
                    cell,
                    Mark.Tone.CONTROL,
                    brief,
                    brief.substring(2).replace(" ", ""));
        } else {
            add(Lane.Kind.WORDS, 0, cell, Mark.Tone.WARNING, brief + " NACK", brief + "!", "!");
        }
        return cell.right();
    }

    private void layBits(Cell cell, long[] edges) {
        for (int i = 0; i < edges.length; i++) {
            boolean high = bits.level(edges[i], false) == 1;
            if (i % CLOCKS < Byte.SIZE) {
                add(Lane.Kind.BITS, 0, cell.bit(edges, i), Mark.Tone.PLAIN, high ? "1" : "0");
            } else {
                add(Lane.Kind.BITS, 0, cell.bit(edges, i), Mark.Tone.CONTROL, high ? "NACK" : "ACK", high ? "N" : "A");
            }
        }
    }

    /** The bits of an unfinished byte, and the STOP. */
    private void layEnd(I2cMessage message, long reached) {
        if (message.ended() == Ending.CONTINUES) {
            return;
        }
        long[] edges = samplingEdges(reached + 1, message.end());
        // The rise that precedes every START and STOP is no bit.
        boolean hasCondition = message.ended() == Ending.STOP || message.ended() == Ending.RESTART;
        int spare = edges.length - (hasCondition ? 1 : 0);
        long stopFrom = reached;
        if (spare > 0 && edges.length < CLOCKS) {
            Cell cell = Cell.around(edges[0], edges[edges.length - 1], edges.length, reached, message.end());
            for (int i = 0; i < spare; i++) {
                String level = bits.level(edges[i], false) == 0 ? "0" : "1";
                add(Lane.Kind.BITS, 0, cell.bit(edges, i), Mark.Tone.PLAIN, level);
            }
            stopFrom = cell.bit(edges, spare - 1).right();
            add(
                    Lane.Kind.WORDS,
                    0,
                    new Cell(cell.left(), stopFrom),
                    Mark.Tone.WARNING,
                    English.count(spare, "bit"),
                    "!");
        }
        if (message.ended() == Ending.STOP) {
            add(Lane.Kind.BITS, 0, new Cell(stopFrom, message.end()), Mark.Tone.CONTROL, "STOP", "P");
        }
    }
}
