package dev.buslint.model;

import dev.buslint.capture.Time;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one limit.
 *
 * @param device a device, a daisy chain or a bus specification such as {@code i2c-fast}
 * @param datasheet the document in which the limit's source stands
 * @param failed intervals proved to break the limit; a burst that is too short counts once
 * @param worst the most extreme single interval; null when none was measured
 * @param snippet the edges around the worst interval, when drawings were asked for
 * @param violations the worst few, worst first
 * @param histogram the measured intervals in rising bins, empty bins left out
 * @param note why the verdict is neither pass nor fail, and what would decide it; else empty
 * @param waiver the reason for which a failed or inconclusive verdict does not count, or null
 * @param decidingPeriod the sample period that would be likely to decide an inconclusive verdict, if any would
 */
public record TimingRow(
        String device,
        String bus,
        String datasheet,
        Limit limit,
        Verdict verdict,
        long measured,
        long failed,
        long inconclusive,
        @Nullable Interval worst,
        @Nullable Snippet snippet,
        List<Violation> violations,
        List<Bin> histogram,
        String note,
        @Nullable String waiver,
        @Nullable Time decidingPeriod) {

    /** A row that no faster sampling is known to decide. */
    public TimingRow(
            String device,
            String bus,
            String datasheet,
            Limit limit,
            Verdict verdict,
            long measured,
            long failed,
            long inconclusive,
            @Nullable Interval worst,
            @Nullable Snippet snippet,
            List<Violation> violations,
            List<Bin> histogram,
            String note,
            @Nullable String waiver) {
        this(
                device,
                bus,
                datasheet,
                limit,
                verdict,
                measured,
                failed,
                inconclusive,
                worst,
                snippet,
                violations,
                histogram,
                note,
                waiver,
                null);
    }
    /** How many intervals measured from {@code low} to {@code high} ticks, both included. A bin spans at most 2 %. */
    public record Bin(long low, long high, long count) {}

    /** The worst interval's distance from the limit as measured, negative beyond it; null when none was measured. */
    public @Nullable Time margin() {
        return worst == null ? null : limit.margin(worst.measured());
    }

    public TimingRow waived(@Nullable String reason) {
        return new TimingRow(
                device,
                bus,
                datasheet,
                limit,
                verdict,
                measured,
                failed,
                inconclusive,
                worst,
                snippet,
                violations,
                histogram,
                note,
                reason,
                decidingPeriod);
    }

    /** This row with no pass or fail, for a reason that lies outside its measurements. */
    public TimingRow unproven(String why) {
        return verdict != Verdict.PASS && verdict != Verdict.FAIL
                ? this
                : new TimingRow(
                        device,
                        bus,
                        datasheet,
                        limit,
                        Verdict.INCONCLUSIVE,
                        measured,
                        0,
                        measured,
                        worst,
                        snippet,
                        List.of(),
                        histogram,
                        why,
                        waiver);
    }

    /** The median interval in ticks, to within 1 %; 0 when none was measured. */
    public long typical() {
        long below = 0;
        for (Bin bin : histogram) {
            below += bin.count();
            if (2 * below >= measured) {
                return bin.low() + (bin.high() - bin.low()) / 2;
            }
        }
        return histogram.isEmpty() ? 0 : histogram.get(histogram.size() - 1).low();
    }

    /** The sentence with which a note ends when the row has a deciding period. */
    public static String rateAdvice(Time period) {
        return period.asRate("S/s") + " would be likely to decide it.";
    }

    /** The note without its advice on the sample rate. */
    public String cause() {
        return decidingPeriod == null ? note : note.replace(" " + rateAdvice(decidingPeriod), "");
    }
}
