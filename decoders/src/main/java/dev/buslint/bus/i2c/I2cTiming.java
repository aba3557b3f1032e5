package dev.buslint.bus.i2c;

import dev.buslint.bus.timing.IntervalLog;
import dev.buslint.bus.timing.IntervalSink;
import dev.buslint.bus.timing.LimitSet;
import dev.buslint.bus.timing.Meter;
import dev.buslint.model.Parameter;
import org.jspecify.annotations.Nullable;

/** Measures the intervals of I2C messages, and hands each to the checks of the device that was addressed. */
public final class I2cTiming {
    private static final long NO_EDGE = Meter.NO_EDGE;

    /** Past this many, held-back intervals are checked by what is known so far. */
    private static final int MOST_HELD = 8192;

    private static final int CLOCKS_OF_A_BYTE = 9;

    private final Meter meter;
    private final Checks lookup;

    /** Intervals from before the address is whole. */
    private final IntervalLog unclaimed = new IntervalLog();

    /** Those of a repeated START, which belong to the message before it if that START was none. */
    private final IntervalLog ofRestart = new IntervalLog();

    /** Those of attempts with no whole address, which do not count if the power was coming or going. */
    private final IntervalLog unlessPower = new IntervalLog();

    /** Maximum hold and valid times, tagged with their low period: they do not count where it was stretched. */
    private final IntervalLog unlessStretched = new IntervalLog();

    private final SteadyCounts steady = new SteadyCounts();

    private IntervalSink sink = unclaimed;
    private LimitSet checks;
    private @Nullable I2cTarget target;
    private @Nullable LimitSet beforeRestart;
    private boolean restartBrokeByte;
    private boolean highSpeed;
    private boolean repeated;
    private long lastRise = NO_EDGE;
    private long lastFall = NO_EDGE;
    private long lastStart = NO_EDGE;
    private long lastStop = NO_EDGE;
    private long firstChange = NO_EDGE;
    private long lastChange;

    private long lastDataRise = NO_EDGE;

    /** Whether SDA rose with SCL's last rise. That may have been a STOP, after which the bus may rest for any time. */
    private boolean mayHaveStopped;

    /** Whether the latest STOP may be an edge of a spike, so that the bus was never free. */
    private boolean stopMayBeSpike;

    /** The longest time for which SDA was low in this message. */
    private long dataLowFrom;

    private long dataLowTo;
    private long lastDataFall = NO_EDGE;

    /** How often SCL has risen in this message. */
    private long rises;

    /** From a master code to the repeated START, SCL has only its resistor, so its edges keep the earlier limits. */
    private @Nullable LimitSet beforeHighSpeed;

    private long shortestLow;
    private long transactionStart;
    private long extension;

    /** Finds the checks for a message. */
    public interface Checks {
        /** The target is null for an address that is not declared, or not whole. */
        LimitSet of(@Nullable I2cTarget target, boolean highSpeed);
    }

    public I2cTiming(Meter meter, Checks lookup) {
        this.meter = meter;
        this.lookup = lookup;
        checks = lookup.of(null, false);
    }

    /** With {@code mayBeSpike}, the START ends a pulse of one sample. */
    void start(long tick, boolean isRepeated, boolean brokeByte, boolean mayBeSpike) {
        if (isRepeated) {
            measureTimeouts(tick);
        }
        repeated = isRepeated;
        beforeRestart = isRepeated && target != null ? checks : null;
        restartBrokeByte = brokeByte;
        sink = unclaimed;
        target = null;
        checks = lookup.of(null, highSpeed);
        if (isRepeated) {
            meter.measure(ofRestart, Parameter.START_SETUP, lastRise, tick);
        } else {
            measureBusFree(sink, tick, mayBeSpike);
            transactionStart = tick;
        }
        meter.slope(sink, Parameter.FALL, tick, true);
        lastStart = tick;
        lastRise = NO_EDGE;
        firstChange = NO_EDGE;
        shortestLow = Long.MAX_VALUE / 2;
        lastDataFall = tick;
        dataLowFrom = tick;
        dataLowTo = tick;
        rises = 0;
        beforeHighSpeed = null;
    }

    /** The latest START or STOP is one edge of a pulse of one sample. */
    void doubtCondition() {
        stopMayBeSpike = true;
    }

    void stop(long tick, boolean inMessage) {
        stopMayBeSpike = false;
        if (inMessage) {
            meter.measure(sink, Parameter.STOP_SETUP, lastRise, tick);
            meter.slope(sink, Parameter.RISE, tick, true);
            endDataLow(tick);
            measureTimeouts(tick);
        }
        endTransaction();
        lastStop = tick;
    }

    private void endDataLow(long tick) {
        if (lastDataFall != NO_EDGE && tick - lastDataFall > dataLowTo - dataLowFrom) {
            dataLowFrom = lastDataFall;
            dataLowTo = tick;
        }
        lastDataFall = NO_EDGE;
    }

    private void measureTimeouts(long messageEnd) {
        measureDataLow();
        if (checks.limits(Parameter.MESSAGE)) {
            meter.measure(checks, Parameter.MESSAGE, lastStart, messageEnd);
        }
    }

    private void measureDataLow() {
        if (checks.limits(Parameter.DATA_LOW) && dataLowTo > dataLowFrom) {
            meter.measure(checks, Parameter.DATA_LOW, dataLowFrom, dataLowTo);
        }
    }

    private void endTransaction() {
        if (extension > 0) {
            checks.add(Parameter.LOW_EXTENSION, transactionStart, transactionStart + extension, 0, IntervalSink.PLAIN);
        }
        extension = 0;
        highSpeed = false;
    }

    /** The clock ran on after a STOP, so SDA had only risen too early: the bus was free for no longer than this. */
    void falseStop(long clockFall) {
        measureBusFree(checks, clockFall, false);
    }

    private void measureBusFree(IntervalSink into, long end, boolean endMayBeSpike) {
        int kind = stopMayBeSpike || endMayBeSpike ? IntervalSink.MAY_BE_SPIKE : IntervalSink.PLAIN;
        meter.measure(into, Parameter.BUS_FREE, lastStop, end, kind);
    }

    void clockFall(long tick) {
        if (lastRise == NO_EDGE) {
            meter.measure(repeated ? ofRestart : sink, Parameter.START_HOLD, lastStart, tick);
        } else {
            meter.measure(sink, Parameter.HIGH, lastRise, tick, kindSinceLastRise());
        }
        measureClockEdge(tick, Parameter.FALL, Parameter.CLOCK_FALL);
        lastFall = tick;
    }

    /** High-speed mode has a stricter limit for most edges of SCL, beside the one for both lines. */
    private void measureClockEdge(long tick, Parameter onBothLines, @Nullable Parameter onClock) {
        meter.slope(beforeHighSpeed == null ? sink : beforeHighSpeed, onBothLines, tick, false);
        if (highSpeed && beforeHighSpeed == null && onClock != null) {
            meter.slope(sink, onClock, tick, false);
        }
    }

    private int kindSinceLastRise() {
        return mayHaveStopped ? IntervalSink.FOR_MINIMUM : IntervalSink.PLAIN;
    }

    void dataChange(long tick, boolean rose) {
        if (firstChange == NO_EDGE) {
            firstChange = tick;
        }
        lastChange = tick;
        if (rose) {
            lastDataRise = tick;
            endDataLow(tick);
        } else {
            lastDataFall = tick;
        }
        meter.slope(sink, rose ? Parameter.RISE : Parameter.FALL, tick, true);
    }

    void clockRise(long tick, boolean betweenMasterBits, boolean devicePullsLow) {
        long low = tick - lastFall;
        shortestLow = Math.min(shortestLow, low);
        extension += Math.max(0, low - 2 * shortestLow);
        meter.measure(sink, Parameter.LOW, lastFall, tick);
        meter.measure(sink, Parameter.F_SCL, lastRise, tick, kindSinceLastRise());
        mayHaveStopped = lastDataRise == tick;
        // The current source is off until the first rise of each byte, so that a device can stretch the clock there.
        measureClockEdge(tick, Parameter.RISE, rises++ % CLOCKS_OF_A_BYTE == 0 ? null : Parameter.CLOCK_RISE);
        if (firstChange != NO_EDGE) {
            measureData(tick, low, betweenMasterBits, devicePullsLow);
        }
        lastRise = tick;
    }

    /** Takes a run of bits. The masks have a bit for each of them, with the first one lowest. */
    void add(SteadyBits run, int betweenMasterBits, int drivenByDevice) {
        if (countClocks(run)) {
            int uncounted = countChanges(run, betweenMasterBits) ? 0 : run.changed();
            for (int left = uncounted; left != 0; left &= left - 1) {
                int i = Integer.numberOfTrailingZeros(left);
                lastFall = run.fall(i);
                dataChange(run.change(i), run.isHigh(i));
                // Only an analog capture tells how fast a device pulls the line low.
                measureData(run.rise(i), run.rise(i) - lastFall, (betweenMasterBits >> i & 1) != 0, false);
            }
            rises += run.count();
            lastFall = run.fall(run.count() - 1);
            lastRise = run.end();
            return;
        }
        for (int i = 0; i < run.count(); i++) {
            clockFall(run.fall(i));
            if (run.changes(i)) {
                dataChange(run.change(i), run.isHigh(i));
            }
            clockRise(run.rise(i), (betweenMasterBits >> i & 1) != 0, !run.isHigh(i) && (drivenByDevice >> i & 1) != 0);
        }
    }

    /** Counts the clock's intervals in a run at once, if none is stretched or needs more than that. Says whether it did. */
    @SuppressWarnings("ReferenceEquality")
    private boolean countClocks(SteadyBits run) {
        return sink == checks
                && meter.isDigital()
                && !mayHaveStopped
                && run.shortestLow() >= shortestLow
                && run.longestLow() <= 2 * shortestLow
                && SteadyCounts.countClocks(run, checks);
    }

    /** The same for the intervals of SDA, once those of the clock are counted. */
    private boolean countChanges(SteadyBits run, int betweenMasterBits) {
        return !checks.limits(Parameter.DATA_LOW)
                && heldUnlessStretched() + 2 * run.count() < MOST_HELD
                && steady.countChanges(run, betweenMasterBits, checks);
    }

    private int heldUnlessStretched() {
        return unlessStretched.size() + steady.waiting();
    }

    private void takeUnstretched(IntervalSink into) {
        unlessStretched.drain(0, 2 * shortestLow, into);
        steady.countUnstretched(2 * shortestLow);
    }

    private void measureData(long rise, long low, boolean betweenMasterBits, boolean devicePullsLow) {
        meter.measure(sink, Parameter.DATA_SETUP, lastChange, rise);
        meter.measure(sink, Parameter.DATA_HOLD, lastFall, firstChange, IntervalSink.FOR_MINIMUM);
        if (betweenMasterBits) {
            meter.measure(sink, Parameter.MASTER_HOLD, lastFall, firstChange);
        }
        if (devicePullsLow) {
            meter.slope(sink, Parameter.DEVICE_FALL, lastChange, true);
        }
        unlessStretched.tagged(low);
        meter.measure(unlessStretched, Parameter.DATA_HOLD, lastFall, firstChange, IntervalSink.FOR_MAXIMUM);
        meter.measure(unlessStretched, Parameter.DATA_VALID, lastFall, lastChange);
        if (heldUnlessStretched() >= MOST_HELD) {
            takeUnstretched(checks);
        }
        firstChange = NO_EDGE;
    }

    /** Takes the target that the address resolved to. After a master code, the bus runs at high speed. */
    void addressed(@Nullable I2cTarget resolved, boolean masterCode) {
        target = resolved;
        checks = lookup.of(resolved, highSpeed);
        unclaimed.drain(checks);
        if (masterCode) {
            takeUnstretched(checks);
            beforeHighSpeed = checks;
            highSpeed = true;
            checks = lookup.of(null, true);
        }
        sink = checks;
    }

    /** A message is well formed if it has whole bytes and an address that was acknowledged. */
    void endMessage(boolean hasAddress, boolean wellFormed) {
        IntervalSink own = hasAddress ? checks : unlessPower;
        boolean wasNoStart = restartBrokeByte || (target == null && !wellFormed);
        ofRestart.drain(beforeRestart != null && wasNoStart ? beforeRestart : own);
        unclaimed.drain(own);
        takeUnstretched(own);
        if (unlessPower.size() >= MOST_HELD) {
            settleAttempts(true);
        }
    }

    /** Says whether the latest attempts with no whole address were traffic. */
    void settleAttempts(boolean count) {
        if (count) {
            unlessPower.drain(lookup.of(null, highSpeed));
        }
        unlessPower.clear();
    }

    /** Checks the intervals that the capture ends in. */
    void finish(long end, boolean inMessage, boolean clockHigh) {
        if (!inMessage) {
            meter.unfinished(checks, Parameter.BUS_FREE, lastStop, end);
            return;
        }
        if (clockHigh && mayHaveStopped && lastRise != NO_EDGE) {
            endTransaction();
            return;
        }
        if (!clockHigh) {
            meter.unfinished(checks, Parameter.LOW, lastFall, end);
        } else if (lastRise == NO_EDGE) {
            meter.unfinished(checks, Parameter.START_HOLD, lastStart, end);
        } else {
            meter.unfinished(checks, Parameter.HIGH, lastRise, end);
        }
        meter.unfinished(checks, Parameter.F_SCL, lastRise, end);
        meter.unfinished(checks, Parameter.DATA_LOW, lastDataFall, end);
        meter.unfinished(checks, Parameter.MESSAGE, lastStart, end);
        measureDataLow();
        endTransaction();
    }

    void dropOpenIntervals() {
        lastStop = NO_EDGE;
        extension = 0;
        highSpeed = false;
    }
}
