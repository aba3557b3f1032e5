package dev.buslint.bus.timing;

import dev.buslint.bus.signal.TickThresholds;
import dev.buslint.capture.Time;
import java.math.BigInteger;

/**
 * Proves a clock too fast over consecutive periods that are each inconclusive.
 *
 * <p>The uncertainty about a run of periods is that of its two end edges, however many lie between. So once the periods
 * together fall short of the limit by that uncertainty, one of them is short. The largest shortfall of any run that ends here
 * is a running maximum-subarray sum, kept in a fraction of a tick in which the limit is a whole number.
 */
final class Burst {
    private static final int MAX_SCALE_BITS = 30;
    private static final int MAX_SUM_BITS = 56;

    private final long scale;
    private final long limit;
    private final long uncertainty;

    /** The least that a shortfall of one whole sample can measure. */
    private final long roundedSample;

    private final Time limitTime;
    private final TickThresholds thresholds;
    private long shortfall;
    private long start;
    private long end;
    private long periods;
    private long firstBlur;

    Burst(Time limitTime, TickThresholds thresholds) {
        scale = scaleFor(limitTime, thresholds);
        Time unit = thresholds.tick().dividedBy(scale);
        // Where the scale is not exact, round both towards passing, so that a failure is certain.
        limit = limitTime.floorDiv(unit);
        uncertainty = thresholds.uncertainty().ceilDiv(unit);
        roundedSample = thresholds.samplesAreRecoverable()
                ? thresholds.period().times(2).minus(thresholds.uncertainty()).ceilDiv(unit)
                : uncertainty;
        this.limitTime = limitTime;
        this.thresholds = thresholds;
    }

    private static long scaleFor(Time limit, TickThresholds thresholds) {
        BigInteger above = limit.numerator().multiply(thresholds.tick().denominator());
        BigInteger below = limit.denominator().multiply(thresholds.tick().numerator());
        BigInteger exact = below.divide(above.gcd(below));
        int usedBits = Long.SIZE - Long.numberOfLeadingZeros(thresholds.certainlyAtLeast(limit));
        int freeBits = Math.max(0, Math.min(MAX_SCALE_BITS, MAX_SUM_BITS - usedBits));
        return exact.bitLength() <= freeBits ? exact.longValue() : 1L << freeBits;
    }

    /** Adds a period, and says whether the run that it ends is proved too short. */
    boolean provesShort(long from, long to, long blur) {
        if (blur >= 1L << (MAX_SUM_BITS - MAX_SCALE_BITS)) {
            return false;
        }
        if (from != end || shortfall <= 0) {
            shortfall = 0;
            start = from;
            periods = 0;
            firstBlur = blur;
        }
        end = to;
        periods++;
        shortfall += limit - (to - from) * scale;
        if (shortfall < uncertainty + (firstBlur + blur) * scale && !isShortInWholeSamples(blur)) {
            return false;
        }
        // Starting afresh makes each failure stand for another short period.
        shortfall = 0;
        return true;
    }

    /** Where times are rounded, a run just inside the uncertainty may still be short once its samples are counted. */
    private boolean isShortInWholeSamples(long blur) {
        return shortfall >= roundedSample
                && firstBlur + blur == 0
                && end - start <= thresholds.certainlyAtMost(limitTime.times(periods));
    }

    long start() {
        return start;
    }

    long periods() {
        return periods;
    }

    long firstBlur() {
        return firstBlur;
    }
}
