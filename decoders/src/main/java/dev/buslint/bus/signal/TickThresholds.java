package dev.buslint.bus.signal;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Time;

/**
 * Turns a time into thresholds in ticks, so that exact verdicts cost one comparison.
 *
 * <p>An interval measured as d samples truly lies strictly between (d-1)T and (d+1)T. Where a file rounds its times,
 * the rounding widens that, unless it is small enough for d to be recovered.
 */
public final class TickThresholds {
    private final Time tick;
    private final Time period;
    private final Time rounding;

    public TickThresholds(CaptureHeader header) {
        tick = header.tick();
        period = header.resolution().period();
        rounding = header.resolution().exact() ? Time.ZERO : header.resolution().rounding();
    }

    public Time tick() {
        return tick;
    }

    public Time period() {
        return period;
    }

    public boolean exact() {
        return period.signum() == 0;
    }

    /** How far the true length of an interval can lie from its ticks. */
    public Time uncertainty() {
        return period.plus(rounding);
    }

    /** The fewest ticks that prove an interval at least this long. */
    public long certainlyAtLeast(Time time) {
        long ticks = time.plus(uncertainty()).ceilDiv(tick);
        if (samplesAreRecoverable()) {
            Time samples = period.times(time.plus(period).ceilDiv(period));
            return Math.min(ticks, samples.minus(rounding).ceilDiv(tick));
        }
        return ticks;
    }

    /** The most ticks that prove an interval at most this long. */
    public long certainlyAtMost(Time time) {
        long ticks = time.minus(uncertainty()).floorDiv(tick);
        if (samplesAreRecoverable()) {
            Time samples = period.times(time.minus(period).floorDiv(period));
            return Math.max(ticks, samples.plus(rounding).floorDiv(tick));
        }
        return ticks;
    }

    /** The most ticks that one sample can measure; 0 in an exact capture. */
    public long oneSample() {
        return uncertainty().floorDiv(tick);
    }

    /** Whether times are rounded, and so little that the samples behind them can be counted. */
    public boolean samplesAreRecoverable() {
        return rounding.signum() > 0 && rounding.times(4).compareTo(period) <= 0;
    }
}
