package dev.buslint.export.timeline;

import dev.buslint.common.wording.Hex;
import dev.buslint.model.Bus;
import dev.buslint.model.Ending;
import dev.buslint.model.Event;
import dev.buslint.model.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays a bus's transfers out as bits, words and whole transfers. */
abstract sealed class BusMarks permits I2cMarks, SpiMarks {
    final Timeline timeline;
    final RecentBits bits = new RecentBits();
    final Bus bus;

    /** The marks of the transfer in hand. */
    private final List<Mark> marks = new ArrayList<>();

    private final @Nullable Lane[] wordLanes = new Lane[2];

    /** By data line. There is a mark for each bit, so these are looked up only once. */
    private final @Nullable Lane[] bitLanes = new Lane[2];

    /** The room that a word takes: its sampling edges, and about half a clock period on each side. */
    record Cell(long left, long right) {
        static Cell around(long first, long last, int bits, long earliest, long latest) {
            long margin = bits == 1 ? Math.min(first - earliest, latest - last) : (last - first) / (bits - 1) / 2;
            return new Cell(Math.max(earliest, first - margin), Math.min(latest, last + margin));
        }

        /** A word's cell, which leaves its neighbours their half of each gap. */
        static Cell of(Words words, int index, int bits, long earliest, long latest) {
            long first = words.start(index);
            long last = words.end(index);
            return around(
                    first,
                    last,
                    bits,
                    index == 0 ? earliest : between(words.end(index - 1), first),
                    index == words.size() - 1 ? latest : between(last, words.start(index + 1)));
        }

        /** The part that belongs to one of its sampling edges. */
        Cell bit(long[] edges, int index) {
            return new Cell(
                    index == 0 ? left : between(edges[index - 1], edges[index]),
                    index == edges.length - 1 ? right : between(edges[index], edges[index + 1]));
        }
    }

    BusMarks(Timeline timeline, Bus bus) {
        this.timeline = timeline;
        this.bus = bus;
        for (int dataLine = 0; dataLine < bitLanes.length; dataLine++) {
            wordLanes[dataLine] = timeline.lane(Lane.Kind.WORDS, bus.name(), dataLine);
            bitLanes[dataLine] = timeline.lane(Lane.Kind.BITS, bus.name(), dataLine);
        }
    }

    /** The marks of a transfer, or a piece of one. The list is reused. */
    final List<Mark> of(Event transfer) {
        marks.clear();
        lay(transfer);
        bits.forgetBefore(transfer.end());
        return marks;
    }

    abstract void lay(Event transfer);

    static long between(long one, long other) {
        return one + (other - one) / 2;
    }

    final long[] samplingEdges(long from, long to) {
        return bits.edges(from, to);
    }

    final boolean showsBits() {
        return bitLanes[0] != null;
    }

    final boolean isInRange(Cell cell) {
        return timeline.overlaps(cell.left(), cell.right());
    }

    final void add(Lane.Kind kind, int dataLine, Cell cell, Mark.Tone tone, String... labels) {
        Lane lane = switch (kind) {
            case BITS -> bitLanes[dataLine];
            case WORDS -> wordLanes[dataLine];
            default -> timeline.lane(kind, bus.name(), dataLine);
        };
        if (lane != null && isInRange(cell)) {
            marks.add(new Mark(lane, cell.left(), Math.max(cell.left(), cell.right()), tone, labels));
        }
    }

    /** Adds the bits of a cell as one, unless the range ends inside it. */
    final void addBits(int dataLine, Cell cell, long[] edges, byte[] levels) {
        Lane lane = bitLanes[dataLine];
        if (lane == null || edges.length == 0) {
            return;
        }
        long[] bounds = new long[edges.length + 1];
        bounds[0] = cell.left();
        for (int i = 1; i < edges.length; i++) {
            bounds[i] = between(edges[i - 1], edges[i]);
        }
        bounds[edges.length] = cell.right();
        WordBits word = new WordBits(bounds, levels);
        if (timeline.start() < cell.left() && cell.right() < timeline.last()) {
            marks.add(new Mark(lane, cell.left(), cell.right(), Mark.Tone.PLAIN, List.of(), word));
            return;
        }
        for (int i = 0; i < edges.length; i++) {
            if (timeline.overlaps(bounds[i], bounds[i + 1])) {
                marks.add(word.mark(lane, i));
            }
        }
    }

    /** A word's digits, with a question mark if one of its bits is in doubt. */
    static String digits(long value, int bits, boolean doubtful) {
        return doubtful ? Hex.digits(value, bits) + "?" : Hex.digits(value, bits);
    }

    /** What is worth saying of a transfer as a whole, and of how it ended. */
    static String remark(boolean doubtful, Ending ending) {
        return (doubtful ? " (in doubt)" : "")
                + switch (ending) {
                    case STOP, RESTART, CHIP_SELECT -> "";
                    case CAPTURE_END -> " (cut by the capture's end)";
                    case UNKNOWN_LEVEL -> " (cut by an unknown level)";
                    case CONTINUES -> " (continues)";
                };
    }
}
