package dev.buslint.bus.timing;

import dev.buslint.model.Parameter;
import java.util.Arrays;

/** Holds intervals until it is known whose they are, or whether they count. Each carries a tag to decide that by. */
public final class IntervalLog implements IntervalSink {
    private static final Parameter[] PARAMETERS = Parameter.values();
    private static final int STRIDE = 5;

    private long[] cells = new long[64 * STRIDE];
    private int used;
    private long tag;

    /** Sets the tag of the intervals that follow. */
    public IntervalLog tagged(long newTag) {
        tag = newTag;
        return this;
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // The number never leaves this object.
    public void add(Parameter parameter, long from, long to, long blur, int kind) {
        if (used == cells.length) {
            cells = Arrays.copyOf(cells, 2 * used);
        }
        cells[used] = tag;
        cells[used + 1] = ((long) parameter.ordinal() << Byte.SIZE) | kind;
        cells[used + 2] = from;
        cells[used + 3] = to;
        cells[used + 4] = blur;
        used += STRIDE;
    }

    public int size() {
        return used / STRIDE;
    }

    /** Passes on those whose tags lie in a range, both ends included, and forgets all. */
    public void drain(long lowestTag, long highestTag, IntervalSink sink) {
        for (int at = 0; at < used; at += STRIDE) {
            if (cells[at] >= lowestTag && cells[at] <= highestTag) {
                int code = (int) cells[at + 1];
                sink.add(PARAMETERS[code >> Byte.SIZE], cells[at + 2], cells[at + 3], cells[at + 4], code & 0xFF);
            }
        }
        used = 0;
    }

    /** Passes on all, and forgets them. */
    public void drain(IntervalSink sink) {
        drain(Long.MIN_VALUE, Long.MAX_VALUE, sink);
    }

    public void clear() {
        used = 0;
    }

    public void forgetBelow(long lowestTag) {
        int kept = 0;
        for (int at = 0; at < used; at += STRIDE) {
            if (cells[at] >= lowestTag) {
                System.arraycopy(cells, at, cells, kept, STRIDE);
                kept += STRIDE;
            }
        }
        used = kept;
    }
}
