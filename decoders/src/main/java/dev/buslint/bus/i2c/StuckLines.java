package dev.buslint.bus.i2c;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.capture.Time;
import org.jspecify.annotations.Nullable;

/** Follows how long each line has been low, to say at the end whether the bus hangs. */
final class StuckLines {
    /** The SMBus timeout, after which every device has given up. */
    private static final Time TIMEOUT = Time.of(35, 1000);

    private static final int TIMEOUT_PERIODS = 100;

    /** SCL is released, and not merely high for a bit, once it stays high for this many periods. */
    private static final int IDLE_PERIODS = 4;

    private final I2cLineObserver observer;
    private final long timeout;
    private final long second;
    private long lastRise;
    private long lastFall;

    /** One of the latest, and the shorter of two, so that a pause does not count. 0 until the clock has run. */
    private long period;

    private long lastPeriod;
    private long rises;
    private long dataFall;
    private boolean dataWasHigh;
    private boolean clockBeganHigh;

    /** How long SCL has been released since SDA fell, but for its present high period. */
    private long released;

    StuckLines(BusContext bus, I2cLineObserver observer) {
        this.observer = observer;
        timeout = TIMEOUT.ceilDiv(bus.setup().header().tick());
        second = Time.of(1, 1).ceilDiv(bus.setup().header().tick());
    }

    /** The levels are seen for the first time, or again. */
    void begin(long tick, boolean clockHigh, boolean dataHigh) {
        clockBeganHigh |= clockHigh;
        lastRise = tick;
        lastFall = tick;
        data(tick, dataHigh);
    }

    void data(long tick, boolean high) {
        dataWasHigh |= high;
        dataFall = tick;
        released = 0;
    }

    void clockRise(long tick) {
        long latest = tick - lastRise;
        period = ++rises > 2 ? Math.min(latest, lastPeriod) : 0;
        lastPeriod = latest;
        lastRise = tick;
    }

    void clockFall(long tick) {
        long high = tick - Math.max(lastRise, dataFall);
        released += high > IDLE_PERIODS * period ? high : 0;
        lastFall = tick;
    }

    /** Whether SCL is only ever high for a bit in a run. */
    boolean isNeverReleased(SteadyBits run) {
        return run.longestHigh() <= IDLE_PERIODS * Math.min(period, run.leastPeriod());
    }

    /** Takes a run in which SCL is never released. */
    void add(SteadyBits run) {
        int last = run.count() - 1;
        if (last > 0) {
            rises += last;
            lastRise = run.rise(last - 1);
            lastPeriod = lastRise - run.rise(last - 2);
        }
        clockRise(run.end());
        lastFall = run.fall(last);
        if (run.lastChanged() >= 0) {
            // It was high on one side of the change.
            data(run.change(run.lastChanged()), true);
        }
    }

    boolean anyWasHigh() {
        return dataWasHigh || clockBeganHigh || rises > 0;
    }

    long lastFall() {
        return lastFall;
    }

    /** Since when both lines have been low, if they are. */
    long bothLowSince() {
        return Math.max(lastFall, dataFall);
    }

    /** Whether SCL, which is high, has been so for too long to be part of a bit. */
    boolean clockIsIdle(long tick) {
        return period > 0 && (tick - lastRise) / TIMEOUT_PERIODS >= period;
    }

    /** Whether {@link #finish} would now find a line stuck, and for a second. */
    boolean hangs(long now, boolean clockHigh, boolean dataHigh, boolean inMessage) {
        long low = clockHigh ? (dataHigh ? 0 : now - Math.max(lastRise, dataFall)) : inMessage ? now - lastFall : 0;
        return low >= second && isTimeout(low);
    }

    private boolean isTimeout(long ticks) {
        return ticks >= timeout && ticks / TIMEOUT_PERIODS >= period;
    }

    /** The {@code message} is the one in which the bus stopped, if any. */
    void finish(long end, boolean clockHigh, boolean dataHigh, @Nullable OpenMessage message) {
        if (clockHigh) {
            clockFall(end);
        }
        if (!dataWasHigh && rises >= Byte.SIZE) {
            observer.dataNeverRises(dataFall, end, rises, released > IDLE_PERIODS * period);
        } else if (!dataHigh && isTimeout(released)) {
            observer.dataStuck(dataFall, end, message);
        }
        if (!clockHigh && message != null && isTimeout(end - lastFall)) {
            observer.clockStuck(lastFall, end, message);
        }
    }
}
