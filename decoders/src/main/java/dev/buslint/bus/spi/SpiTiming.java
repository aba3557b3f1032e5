package dev.buslint.bus.spi;

import static dev.buslint.bus.timing.Meter.NO_EDGE;

import dev.buslint.bus.timing.IntervalLog;
import dev.buslint.bus.timing.IntervalSink;
import dev.buslint.bus.timing.LimitSet;
import dev.buslint.bus.timing.Meter;
import dev.buslint.model.Parameter;

/**
 * Measures the intervals that an SPI chip sees.
 *
 * <p>A chip that shifts whatever its LOAD level also sees other devices' clocks. Their intervals wait in a log, tagged
 * with the number of their clock, and count only if that clock's bit is still in the chip when it latches.
 */
public final class SpiTiming {
    /** No clock has more intervals than this. */
    private static final int INTERVALS_PER_CLOCK = 8;

    private final Meter meter;
    private final LimitSet usual;
    private final LimitSet[] byFirstByte;
    private final boolean gated;
    private final int heldBits;
    private final Parameter afterSample;
    private final Parameter beforeSample;
    private final IntervalLog ifLatched = new IntervalLog();
    private LimitSet checks;

    /** The bits of a frame's first byte behind a leading 1; 0 once it has passed, or if it is not certain. */
    private int firstByte;

    /** Whether the frame was seen from its start, so that its bytes can be told apart. */
    private boolean wholeFrame;

    private long clocks;
    private long clocksBeforeFrame;
    private boolean lastClockCounts = true;
    private long lastSample = NO_EDGE;
    private long lastOtherEdge = NO_EDGE;
    private long lastRelease = NO_EDGE;

    // Each is an edge whose interval is still to be measured.
    private long openSelect = NO_EDGE;
    private long openRelease = NO_EDGE;
    private long openSetup = NO_EDGE;
    private long openHold = NO_EDGE;
    private long openLatch = NO_EDGE;

    // The edge on which the chip shifts a bit out, and the changes of MISO since.
    private long openShift = NO_EDGE;
    private long firstReply = NO_EDGE;
    private long lastReply;
    private long halfBeforeShift;

    /** A command may have limits of its own, so a frame's first byte chooses those of the rest. */
    public SpiTiming(Meter meter, LimitSet usual, LimitSet[] byFirstByte, SpiDecoder.Clocking clocking) {
        this.meter = meter;
        this.usual = usual;
        this.byFirstByte = byFirstByte;
        checks = usual;
        heldBits = clocking.latchedBits();
        gated = !clocking.clocksWhileReleased();
        afterSample = clocking.samplesOnRise() ? Parameter.CLOCK_HIGH : Parameter.CLOCK_LOW;
        beforeSample = clocking.samplesOnRise() ? Parameter.CLOCK_LOW : Parameter.CLOCK_HIGH;
    }

    void select(long tick) {
        meter.measure(checks, Parameter.SELECT_IDLE, lastRelease, tick);
        openSelect = tick;
        clocksBeforeFrame = clocks;
        firstByte = 1;
        wholeFrame = true;
    }

    void sample(long tick, int data, boolean selected, boolean dataMoved) {
        meter.measure(checks, Parameter.LOAD_TO_CLOCK, openRelease, tick);
        openRelease = NO_EDGE;
        // If data that moves with the clock is a hold, the change before it is the setup.
        long earlierChange = openSetup;
        if (dataMoved) {
            dataChange(tick);
        }
        if (gated && !selected) {
            return;
        }
        // A period counts when both of its clocks do.
        IntervalSink shared = lastClockCounts && selected ? checks : log(lastClockCounts ? clocks + 1 : clocks);
        meter.measure(shared, Parameter.CLOCK_PERIOD, lastSample, tick);
        if (wholeFrame && clocks > clocksBeforeFrame && (clocks - clocksBeforeFrame) % Byte.SIZE == 0) {
            meter.measure(checks, Parameter.BYTE_GAP, lastOtherEdge, tick);
        }

        clocks++;
        lastClockCounts = selected;
        IntervalSink own = lastClockSink();
        meter.measure(own, beforeSample, lastOtherEdge, tick);
        if (dataMoved) {
            meter.measure(own, Parameter.INPUT_SETUP, tick, tick, IntervalSink.SETUP_OR_HOLD);
            meter.measure(own, Parameter.INPUT_HOLD, tick, tick, IntervalSink.SETUP_OR_HOLD);
        }
        meter.measure(own, Parameter.INPUT_SETUP, earlierChange, tick);
        meter.measure(own, Parameter.SELECT_SETUP, openSelect, tick);
        openSelect = NO_EDGE;
        openSetup = NO_EDGE;
        openHold = tick;
        openLatch = tick;
        lastSample = tick;
        if (firstByte != 0) {
            firstByte = dataMoved || data >= SpiBitTarget.UNKNOWN ? 0 : firstByte << 1 | data;
            if (firstByte >= byFirstByte.length) {
                checks = byFirstByte[firstByte - byFirstByte.length];
                firstByte = 0;
            }
        }
    }

    /** A row with no sampling edge. */
    void between(long tick, boolean clockMoved, boolean dataMoved, boolean selected) {
        if (clockMoved && (selected || !gated)) {
            meter.measure(lastClockSink(), afterSample, lastSample, tick);
            lastOtherEdge = tick;
            if (selected) {
                shiftOut(tick);
            }
        }
        if (dataMoved) {
            dataChange(tick);
        }
    }

    void replyChange(long tick) {
        firstReply = firstReply == NO_EDGE ? tick : firstReply;
        lastReply = tick;
    }

    private void shiftOut(long tick) {
        // MISO may float during a command, and change when a frame ends or after a pause. So only a change between two
        // shifts of one burst counts, after the first byte.
        if (clocks - clocksBeforeFrame > Byte.SIZE + 1
                && firstReply != NO_EDGE
                && openShift != NO_EDGE
                && lastReply - openShift <= 2 * halfBeforeShift) {
            meter.measure(checks, Parameter.OUTPUT_HOLD, openShift, firstReply);
            meter.measure(checks, Parameter.OUTPUT_VALID, openShift, lastReply);
        }
        halfBeforeShift = lastSample == NO_EDGE ? 0 : tick - lastSample;
        openShift = tick;
        firstReply = NO_EDGE;
    }

    private void dataChange(long tick) {
        meter.measure(lastClockSink(), Parameter.INPUT_HOLD, openHold, tick);
        openHold = NO_EDGE;
        openSetup = tick;
    }

    void release(long tick) {
        meter.measure(checks, Parameter.SELECT_HOLD, openLatch, tick);
        ifLatched.drain(clocks - heldBits + 1, Long.MAX_VALUE, checks);
        checks = usual;
        firstByte = 0;
        wholeFrame = false;
        lastClockCounts = true;
        openShift = NO_EDGE;
        openLatch = NO_EDGE;
        openSelect = NO_EDGE;
        openRelease = tick;
        lastRelease = tick;
        if (gated) {
            lastSample = NO_EDGE;
            lastOtherEdge = NO_EDGE;
        }
    }

    /** Checks the intervals that the capture ends in. */
    void finish(long end, boolean inFrame) {
        if (!inFrame) {
            meter.unfinished(checks, Parameter.SELECT_IDLE, lastRelease, end);
            return;
        }
        meter.unfinished(checks, Parameter.SELECT_SETUP, openSelect, end);
        meter.unfinished(checks, Parameter.SELECT_HOLD, openLatch, end);
        if (openLatch != NO_EDGE && lastSample > lastOtherEdge) {
            meter.unfinished(checks, afterSample, lastSample, end);
        }
    }

    void dropOpenIntervals() {
        checks = usual;
        firstByte = 0;
        wholeFrame = false;
        openShift = NO_EDGE;
        ifLatched.forgetBelow(Long.MAX_VALUE);
        lastSample = NO_EDGE;
        lastOtherEdge = NO_EDGE;
        lastRelease = NO_EDGE;
        openSelect = NO_EDGE;
        openRelease = NO_EDGE;
        openSetup = NO_EDGE;
        openHold = NO_EDGE;
        openLatch = NO_EDGE;
    }

    private IntervalSink lastClockSink() {
        return lastClockCounts ? checks : log(clocks);
    }

    private IntervalSink log(long clock) {
        if (ifLatched.size() > 2 * INTERVALS_PER_CLOCK * heldBits) {
            ifLatched.forgetBelow(clocks - heldBits);
        }
        return ifLatched.tagged(clock);
    }
}
