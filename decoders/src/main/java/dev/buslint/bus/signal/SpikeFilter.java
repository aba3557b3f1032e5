package dev.buslint.bus.signal;

import dev.buslint.capture.Time;
import dev.buslint.edge.EdgeBatch;
import org.jspecify.annotations.Nullable;

/** Drops pulses that are too short for a chip's input filter. It delays no edge's tick. */
public final class SpikeFilter implements RowDecoder {
    private static final int BUFFERED_ROWS = 1024;

    /** A pulse is far shorter than another if it fits into it this many times. */
    private static final int FAR_SHORTER = 4;

    private final Width width;
    private final long certain;
    private final long possible;
    private final long oneSample;
    private final long mask;
    private final boolean pulledUp;
    /** The line whose edge ends a transfer. */
    private final int endingLine;

    private final ClockPulseWidth clockPulses;
    private final RowDecoder next;
    private final SignalObserver observer;
    private final long[] pendingSince = new long[EdgeBatch.MAX_CHANNELS];
    private final int[] levelsAtEdge = new int[EdgeBatch.MAX_CHANNELS];
    private final long[] ticks = new long[BUFFERED_ROWS];
    private final long[] states = new long[BUFFERED_ROWS];
    private int size;
    private boolean started;
    private long lastReached = Long.MIN_VALUE;
    /** When an edge was passed on before it had lasted, until the next row shows whether it was a spike. */
    private long passedUnproven = Long.MIN_VALUE;

    /** The longest pulse that is dropped. */
    private long longest;

    /** The lines that have changed and not yet stayed changed for long enough. */
    private int pending;

    private long output;

    /**
     * How wide a filter is.
     *
     * @param stated whether a chip, a specification or the user gave it. Otherwise it is only what I2C chips usually have.
     */
    public record Width(Time time, boolean stated) {
        public static final Width USUAL_ON_I2C = new Width(Time.ofNanos(50), false);
    }

    private SpikeFilter(BusContext bus, boolean pulledUp, Width width, RowDecoder next) {
        TickThresholds thresholds = bus.thresholds();
        BusLines lines = bus.lines();
        certain = thresholds.certainlyAtMost(width.time());
        possible = thresholds.exact() || !width.stated() ? certain : thresholds.certainlyAtLeast(width.time()) - 1;
        oneSample = thresholds.oneSample();
        long levels = Integer.toUnsignedLong(lines.mask());
        mask = levels | (levels << Integer.SIZE);
        clockPulses = new ClockPulseWidth(lines);
        endingLine = BusLines.mask(pulledUp ? lines.data() : lines.select());
        observer = bus.signals();
        this.width = width;
        this.pulledUp = pulledUp;
        this.next = next;
    }

    /** Puts a filter before a decoder, unless it could drop nothing in this capture. */
    public static RowDecoder before(RowDecoder next, BusContext bus, boolean pulledUp, Width width) {
        SpikeFilter filter = new SpikeFilter(bus, pulledUp, width, next);
        return filter.possible < 1 || width.time().signum() == 0 ? next : filter;
    }

    @Override
    public void preview(EdgeBatch batch) {
        next.preview(batch);
        clockPulses.add(batch);
        long shortest = clockPulses.shortest() == ClockPulseWidth.UNKNOWN ? 0 : clockPulses.shortest();
        if (width.stated()) {
            // A clock whose pulses reach three samples has none of one.
            long tooShortForClock = Math.max(shortest / FAR_SHORTER, 2 * shortest > 5 * oneSample ? oneSample : 0);
            longest = Math.max(certain, Math.min(possible, tooShortForClock));
        } else {
            longest = shortest / 2 > certain ? certain : 0;
        }
    }

    @Override
    public void accept(long[] rowTicks, long[] rowStates, int from, int to) {
        if (passedUnproven != Long.MIN_VALUE) {
            checkUnproven(rowTicks[from], rowStates[from]);
        }
        int row = from;
        while (row < to) {
            if (started) {
                releaseBefore(rowTicks[row] - longest);
            }
            int clean = started && pending == 0 ? endOfCleanRows(rowTicks, rowStates, row, to) : row;
            if (clean > row) {
                flush();
                next.accept(rowTicks, rowStates, row, clean);
                output = own(rowStates[clean - 1]);
                row = clean;
            } else {
                take(rowTicks[row], own(rowStates[row]));
                row++;
            }
        }
        flush();
    }

    private void checkUnproven(long tick, long state) {
        if (tick - passedUnproven <= longest && ((own(state) ^ output) & endingLine) != 0) {
            observer.stalledInSpike(passedUnproven, tick);
        }
        passedUnproven = Long.MIN_VALUE;
    }

    /** The first row at which a spike may begin. Those before it are passed on as they are, which is nearly all. */
    private int endOfCleanRows(long[] rowTicks, long[] rowStates, int from, int to) {
        for (int row = from; row < to - 1; row++) {
            if (rowTicks[row + 1] - rowTicks[row] <= longest && mayBeginSpike(rowTicks, rowStates, row, from, to)) {
                return row;
            }
        }
        return to - 1;
    }

    private boolean mayBeginSpike(long[] rowTicks, long[] rowStates, int row, int from, int to) {
        long moved = own(rowStates[row]) ^ (row == from ? output : own(rowStates[row - 1]));
        int later = row + 1;
        for (; later < to && rowTicks[later] - rowTicks[row] <= longest; later++) {
            if (((own(rowStates[later]) ^ own(rowStates[row])) & moved) != 0) {
                return true;
            }
        }
        return later == to;
    }

    /** On a pulled-up bus a floating line is simply high. */
    private long own(long state) {
        long lines = state & mask;
        return pulledUp ? lines & ~(lines << Integer.SIZE) : lines;
    }

    @Override
    public void reached(long tick) {
        releaseBefore(tick - longest);
        // In a dump of changes no time passes after the last edge, which would keep a STOP or a release waiting.
        boolean ends = pending == endingLine && (!pulledUp || (((int) output ^ pending) & (int) mask) == (int) mask);
        if (pending != 0 && ends && tick == lastReached) {
            passedUnproven = pendingSince[Integer.numberOfTrailingZeros(pending)];
            releaseBefore(Long.MAX_VALUE);
        }
        lastReached = tick;
        flush();
        next.reached(tick);
    }

    @Override
    public @Nullable StuckLine hang(long tick) {
        return next.hang(tick);
    }

    @Override
    public void finish(long endTick) {
        releaseBefore(Long.MAX_VALUE);
        flush();
        next.finish(endTick);
    }

    private void take(long tick, long state) {
        if (!started || (state ^ output) >>> Integer.SIZE != 0) {
            releaseBefore(Long.MAX_VALUE);
            started = true;
            emit(tick, state);
            return;
        }
        int before = (int) output ^ pending;
        for (int changed = (int) state ^ before; changed != 0; changed &= changed - 1) {
            int line = Integer.numberOfTrailingZeros(changed);
            if ((pending & (1 << line)) != 0) {
                report(line, tick, (int) state);
            }
            pending ^= 1 << line;
            pendingSince[line] = tick;
            // A clock that falls in this sample takes no notice of it.
            levelsAtEdge[line] = before & (int) state;
        }
    }

    /** Passes on the pending edges older than a tick, oldest first. */
    private void releaseBefore(long limit) {
        while (pending != 0) {
            long oldest = Long.MAX_VALUE;
            int together = 0;
            for (int rest = pending; rest != 0; rest &= rest - 1) {
                int line = Integer.numberOfTrailingZeros(rest);
                if (pendingSince[line] <= oldest) {
                    together = (pendingSince[line] == oldest ? together : 0) | (1 << line);
                    oldest = pendingSince[line];
                }
            }
            if (oldest >= limit && limit != Long.MAX_VALUE) {
                return;
            }
            pending &= ~together;
            emit(oldest, output ^ Integer.toUnsignedLong(together));
        }
    }

    private void emit(long tick, long state) {
        output = state;
        ticks[size] = tick;
        states[size] = state;
        if (++size == BUFFERED_ROWS) {
            flush();
        }
    }

    private void flush() {
        if (size > 0) {
            next.accept(ticks, states, 0, size);
        }
        size = 0;
    }

    private void report(int line, long end, int levels) {
        flush();
        long start = pendingSince[line];
        boolean doubtful = end - start > certain;
        if (!doubtful || next.doubtfulSpike(1 << line, levelsAtEdge[line], levels)) {
            observer.spike(line, start, end, width.time(), doubtful);
        }
    }
}
