package dev.buslint.format.csv;

import dev.buslint.capture.InputException;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.source.ByteSource;
import dev.buslint.source.LiveInput;
import dev.buslint.source.SourceStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over a file's rows, giving the tick and the wanted channels of each. */
final class Rows implements AutoCloseable {
    private static final String EXPORT_AGAIN = "Export the capture again, without saving it from a spreadsheet.";

    private static final long NO_TICK = Long.MIN_VALUE;
    private static final long LEVELS = (1L << EdgeBatch.MAX_CHANNELS) - 1;

    /** A nanosecond as a power of ten of the ticks. */
    private static final int NANOSECOND_DIGIT = TimeParser.TICK_DIGITS - 9;

    /** A wanted channel, and its bit in a state. */
    record Wanted(Column column, int bit) {}

    final Cells cells;
    final TimeParser times;
    final Wanted[] analog;

    /** The samples of {@link #analog}, NaN meaning no data. They count only where {@link #present}. */
    final float[] volts;

    final boolean[] present;
    long tick = Long.MIN_VALUE;

    /** The digital channels' bits. */
    long state;

    /** Whether this row starts another waveform, so that nothing is known of the time before it. */
    boolean afterGap;

    long count;

    @Nullable
    String salvaged;

    private final ByteSource source;
    private final Layout layout;
    private final TimeAxis axis;
    private final SourceStream stream;
    private final LineCursor lines;
    private final Wanted[] digital;
    private final int leastCells;
    private final double picosPerTick;
    private final Decimal number = new Decimal();
    private final Waveforms waveforms = new Waveforms();
    private final @Nullable RowPattern pattern;
    private final @Nullable NumberRow numbers;
    private long changedAtTick;
    private long pulsedAtTick;
    private long tickOfPulses = NO_TICK;
    private long inWindow = -1;

    private final boolean timesOnly;
    private final long allUnknown;
    private final TimeParser triggers;

    Rows(ByteSource source, Layout layout, TimeAxis axis, List<Wanted> wanted) throws IOException, InputException {
        this.source = source;
        this.layout = layout;
        this.axis = axis;
        cells = new Cells(layout.separator);
        times = new TimeParser(axis.unit());
        analog = select(wanted, true);
        digital = select(wanted, false);
        volts = new float[analog.length];
        present = new boolean[analog.length];
        triggers = new TimeParser(axis.unit());
        long unknown = 0;
        for (Wanted channel : digital) {
            unknown |= 1L << (EdgeBatch.MAX_CHANNELS + channel.bit());
        }
        allUnknown = unknown;
        timesOnly = wanted.isEmpty();
        leastCells = 1 + layout.lastCell();
        picosPerTick = axis.tick().seconds() / TimeAxis.PICOSECOND.seconds();
        pattern = suitsPattern() ? new RowPattern(digital, layout.timeCell == 0) : null;
        numbers = suitsNumbers() ? new NumberRow(layout, digital, analog, volts) : null;
        stream = source.text();
        lines = new LineCursor(source, stream);
    }

    private static Wanted[] select(List<Wanted> wanted, boolean analog) {
        List<Wanted> selected = new ArrayList<>();
        for (Wanted one : wanted) {
            if (one.column().analog() == analog) {
                selected.add(one);
            }
        }
        return selected.toArray(new Wanted[0]);
    }

    private boolean hasPlainLevels() {
        for (Wanted wanted : digital) {
            if (wanted.column().kind() != Column.Kind.DIGITAL) {
                return false;
            }
        }
        return layout.windowCell == Layout.NONE;
    }

    private boolean suitsNumbers() {
        return pattern == null
                && !timesOnly
                && hasPlainLevels()
                && layout.separator != ' '
                && !layout.timeSample.selfDescribed;
    }

    private boolean suitsPattern() {
        boolean timeFirst = layout.timeCell == 0 && axis.kind() == TimeAxis.Kind.WRITTEN;
        return digital.length > 0
                && hasPlainLevels()
                && analog.length == 0
                && layout.triggerCell == Layout.NONE
                && !layout.besideOthers
                && (timeFirst || layout.timeCell == Layout.NONE);
    }

    /** Moves to the next row. When only digital channels are wanted, it may pass over rows that change none. */
    boolean next() throws IOException, InputException {
        if (numbers != null && count > 0 && takeNumbers(numbers)) {
            return true;
        }
        int passed = pattern == null ? 0 : pattern.run(lines);
        if (pattern == null || passed == 0) {
            return parseNext();
        }
        count += passed;
        changedAtTick = state ^ pattern.state;
        tick = pattern.tick;
        state = pattern.state;
        return true;
    }

    private boolean takeNumbers(NumberRow row) {
        int next = row.scan(lines);
        if (next < 0) {
            return false;
        }
        int shift = axis.unit() + TimeParser.TICK_DIGITS;
        long newTick = layout.timeCell == Layout.NONE
                ? axis.offset() + count
                : switch (axis.kind()) {
                    case WRITTEN -> row.time.scaled(shift);
                    case NUMBERED -> numbered(row.time);
                    case COUNTED -> counted(row.time.scaled(shift), row.time.exponent + shift);
                };
        long since = hasTriggers() ? row.trigger.scaled(shift) : 0;
        if (newTick <= tick || since == Decimal.OVERFLOW) {
            return false;
        }
        afterGap = hasTriggers()
                && waveforms.start(newTick, since, Math.max(row.time.exponent, row.trigger.exponent) + shift);
        changedAtTick = state ^ row.state;
        state = row.state;
        tick = newTick;
        for (int i = 0; i < present.length; i++) {
            present[i] = true;
        }
        count++;
        lines.skipTo(next, 1);
        return true;
    }

    private boolean hasTriggers() {
        return layout.triggerCell != Layout.NONE
                && layout.timeCell != Layout.NONE
                && axis.kind() == TimeAxis.Kind.WRITTEN;
    }

    private boolean parseNext() throws IOException, InputException {
        while (lines.next()) {
            cells.split(lines.bytes, lines.start, lines.end);
            if (cells.used == 0 || lines.number <= layout.skippedLines || cells.isComment(leastCells)) {
                continue;
            }
            boolean hasEnded = layout.besideOthers && (cells.used <= layout.timeCell || cells.isEmpty(layout.timeCell));
            if (hasEnded && timesOnly) {
                break;
            }
            if (hasEnded && (lines.ended || cells.count >= layout.width)) {
                continue;
            }
            if (!lines.ended && (stream.cut() != null || !lastRowIsWhole())) {
                if (!source.salvage()) {
                    throw source.truncated(place(), "its last row is incomplete");
                }
                salvaged = "the file ends inside " + place();
                return false;
            }
            take();
            if (timesOnly && count == LiveInput.TRAFFIC_ROWS) {
                source.input().sawTraffic();
            }
            if (pattern != null) {
                pattern.tick = tick;
                pattern.state = state;
                pattern.learn(lines, cells, times);
            } else if (numbers != null) {
                numbers.learn(number.mark != 0 ? number.mark : times.number.mark);
            }
            return true;
        }
        salvaged = stream.cut() == null ? null : stream.cut() + ", after " + place();
        return false;
    }

    double fraction() {
        return stream.fraction();
    }

    /** A cut shows in the last cell, whichever channels are wanted. */
    private boolean lastRowIsWhole() {
        int last = leastCells - 1;
        if (cells.count != leastCells) {
            return cells.count > leastCells;
        }
        Column column = layout.columns.get(layout.columns.size() - 1);
        if (last == layout.timeCell) {
            return times.parse(cells, last) >= Math.max(tick, TimeParser.INVALID + 1)
                    || axis.kind() != TimeAxis.Kind.WRITTEN;
        }
        return switch (column.kind()) {
            case DIGITAL -> !cells.isEmpty(last);
            case PROBE -> Values.probeBit(cells, last, column.radix(), 0) != Values.INVALID;
            case PACKED -> Values.word(cells, last, column.radix()) != Values.INVALID;
            case ANALOG -> cells.isEmpty(last) || number.scanAll(cells, last) || Values.isMissing(cells, last);
        };
    }

    private void take() throws InputException {
        if (cells.count < leastCells || cells.used > layout.width) {
            boolean few = cells.count < leastCells;
            throw fault(
                    "the row has " + (few ? cells.count : cells.used) + (cells.count == 1 ? " cell" : " cells")
                            + " where the table has " + (few ? leastCells : layout.width),
                    "Correct or remove the line. A decimal comma needs semicolons between the cells.");
        }
        long newTick = readTick();
        if (newTick < tick) {
            throw fault(
                    "the time " + cells.shown(layout.timeCell) + " is earlier than the one before",
                    "Sort the rows by time, and keep one capture in a file.");
        }
        long newState = 0;
        for (Wanted wanted : digital) {
            newState |= level(wanted.column()) << wanted.bit();
        }
        if (layout.windowCell != Layout.NONE && startsWindow()) {
            newState = allUnknown;
        }
        if (newTick == tick) {
            checkNoPulseIsLost(newState ^ state);
        } else {
            changedAtTick = count == 0 ? 0 : newState ^ state;
        }
        tick = newTick;
        state = newState;
        for (int i = 0; i < analog.length; i++) {
            takeVolts(i);
        }
        long since = hasTriggers() && layout.triggerCell < cells.count
                ? triggers.parse(cells, layout.triggerCell)
                : TimeParser.INVALID;
        afterGap = since > TimeParser.INVALID
                && waveforms.start(tick, since, Math.max(triggers.lastDigit, times.lastDigit));
        count++;
    }

    /** An unknown time passes between an ILA's windows, so the first sample of a later one is given as unknown. */
    private boolean startsWindow() {
        long before = inWindow;
        inWindow = number.scanAll(cells, layout.windowCell) ? number.scaled(0) : before;
        return count > 0 && inWindow < before;
    }

    /**
     * A simulator may change a line and change it back at one time, and the last level counts. Where the times are
     * coarse, or a level changes even more often, rounding has merged real pulses.
     */
    private void checkNoPulseIsLost(long changed) throws InputException {
        long again = changed & changedAtTick;
        if (again != 0 && isFineTime()) {
            long pulsed = tickOfPulses == tick ? pulsedAtTick : 0;
            pulsedAtTick = pulsed | (again & LEVELS);
            tickOfPulses = tick;
            again &= pulsed;
        }
        if (again != 0) {
            throw fault(
                    "a channel changes twice at the time " + cells.shown(layout.timeCell)
                            + ", so the times have too few digits",
                    EXPORT_AGAIN);
        }
        changedAtTick |= changed;
    }

    /** Whether this row's time is a sample's number or is written down to the nanosecond, with no digits cut off. */
    private boolean isFineTime() {
        return axis.kind() == TimeAxis.Kind.NUMBERED
                ? number.scanAll(cells, layout.timeCell) && number.exponentLetter == 0
                : times.number.exponentLetter == 0 && times.lastDigit <= NANOSECOND_DIGIT;
    }

    private long readTick() throws InputException {
        int cell = layout.timeCell;
        if (cell == Layout.NONE) {
            return axis.offset() + count;
        }
        if (axis.kind() == TimeAxis.Kind.NUMBERED) {
            long sample = number.scanAll(cells, cell) ? numbered(number) : NO_TICK;
            if (sample == NO_TICK) {
                throw fault(cells.shown(cell) + " is not a sample number", "Correct or remove the line.");
            }
            return sample;
        }
        long time = times.parse(cells, cell);
        if (time == TimeParser.INVALID) {
            throw fault(cells.shown(cell) + " is not a time", "Correct or remove the line.");
        }
        if (time == TimeParser.TOO_FAR) {
            throw fault(
                    "the time " + cells.shown(cell) + " is past the limit of 53 days from zero",
                    "Export times that count from the start of the capture, or in ISO 8601.");
        }
        long found = axis.kind() == TimeAxis.Kind.WRITTEN ? time : counted(time, times.lastDigit);
        if (found == NO_TICK) {
            throw fault(
                    "the time " + cells.shown(cell) + " does not follow from the stated sample interval", EXPORT_AGAIN);
        }
        return found;
    }

    private long numbered(Decimal sample) {
        long value = sample.isWhole() ? sample.scaled(0) : Decimal.OVERFLOW;
        if (value == Decimal.OVERFLOW || Math.abs(value) > Decimal.MAX_VALUE / 2) {
            return NO_TICK;
        }
        return axis.divisor() == 1
                ? axis.offset() + value
                : value % axis.divisor() != 0 ? NO_TICK : axis.offset() + value / axis.divisor();
    }

    /** The tick of this row by its number, if its written time agrees. */
    private long counted(long writtenTime, int lastDigit) {
        long counted = axis.offset() + count;
        double allowed = 2 * picosPerTick + Decimal.power(lastDigit) + Math.abs((double) writtenTime) * 1e-5;
        return writtenTime == Decimal.OVERFLOW || Math.abs(counted * picosPerTick - writtenTime) > allowed
                ? NO_TICK
                : counted;
    }

    private long level(Column column) throws InputException {
        long value = switch (column.kind()) {
            case PACKED -> Values.word(cells, column.cell(), column.radix());
            case PROBE -> Values.probeBit(cells, column.cell(), column.radix(), column.bit());
            default -> Values.level(cells, column.cell(), number);
        };
        if (value == Values.INVALID) {
            throw badCell(column, column.kind() == Column.Kind.DIGITAL ? "a level, 0 or 1" : "a word of levels");
        }
        return column.kind() == Column.Kind.PACKED ? value >>> column.bit() & 1 : value;
    }

    private void takeVolts(int index) throws InputException {
        Column column = analog[index].column();
        present[index] = !cells.isEmpty(column.cell());
        if (number.scanAll(cells, column.cell())) {
            volts[index] = Values.volts(number, column.power());
        } else if (!present[index] || Values.isMissing(cells, column.cell())) {
            volts[index] = Float.NaN;
        } else {
            throw badCell(column, "a voltage");
        }
    }

    private InputException badCell(Column column, String expected) {
        return fault(
                "column " + column.name() + " holds " + cells.shown(column.cell()) + " in place of " + expected,
                column.kind() == Column.Kind.DIGITAL && number.scanAll(cells, column.cell())
                        ? "Correct the cell or, if the column holds volts, add (V) to its heading."
                        : "Correct the cell, or export the capture again.");
    }

    private InputException fault(String problem, String remedy) {
        return source.fault(place(), problem, remedy);
    }

    private String place() {
        return "line " + lines.number;
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
