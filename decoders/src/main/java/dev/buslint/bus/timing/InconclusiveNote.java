package dev.buslint.bus.timing;

import dev.buslint.bus.signal.TickThresholds;
import dev.buslint.capture.Time;
import dev.buslint.model.LevelRow;
import dev.buslint.model.Limit;
import dev.buslint.model.TimingRow;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words why a limit is inconclusive and which sample rate would be likely to decide it. No verdict is reached here. */
record InconclusiveNote(String cause, @Nullable Time decidingPeriod) {
    static final InconclusiveNote FILTERED_EDGE = new InconclusiveNote(
            "An edge of so few samples may show the instrument's bandwidth and not the bus. Record at a higher sample rate.");
    static final InconclusiveNote POSSIBLE_SPIKE = new InconclusiveNote(
            "A pulse of one sample on SDA may be a spike that the chips ignore. Record at a higher sample rate.");

    InconclusiveNote(String cause) {
        this(cause, null);
    }

    String text() {
        return decidingPeriod == null ? cause : cause + " " + TimingRow.rateAdvice(decidingPeriod);
    }

    static InconclusiveNote explain(
            Limit limit, TickThresholds thresholds, List<TimingRow.Bin> bins, boolean sharedSample, long blur) {
        if (blur == Meter.BOUNDLESS) {
            return new InconclusiveNote(
                    "An edge does not cross both 30 % and 70 % of the supply. Check the supply= option and the pull-ups.");
        }
        if (blur > thresholds.oneSample()) {
            return new InconclusiveNote(
                    "Noise on the edges leaves an interval too close to the limit to tell. A cleaner signal would help more than a higher sample rate.");
        }
        if (thresholds.exact()) {
            return new InconclusiveNote("Edges at one instant leave it open, since their order was not seen.");
        }
        String cause = sharedSample
                ? "Edges in one sample leave it inconclusive, since their order was not seen."
                : "Too close to the limit for this resolution.";
        double period = thresholds.period().seconds();
        double gap =
                Math.abs(likelyWorst(limit, thresholds, bins) - limit.time().seconds());
        // A verdict is certain once two samples fit into the gap.
        double rate = gap < period / 10 ? 10 / period : Math.max(2 / gap, 1.5 / period);
        // No interval passes a maximum that is shorter than a sample.
        rate = limit.isLowerBound() || limit.time().signum() == 0
                ? rate
                : Math.max(rate, 2 / limit.time().seconds());
        return new InconclusiveNote(cause, roundRate(rate));
    }

    static InconclusiveNote ofSupply(LimitCheck.SupplyDoubt doubt) {
        Limit looser = doubt.looser();
        return new InconclusiveNote("The supply looks like " + LevelRow.volts(doubt.volts())
                + ", too near the boundary of a table in which "
                + (looser == null ? "there is no such limit" : "the limit is " + looser.requirement())
                + ". Give it with supply=.");
    }

    /** One true length is measured as d or d+1 samples, in the ratio that tells where between them it lies. */
    private static double likelyWorst(Limit limit, TickThresholds thresholds, List<TimingRow.Bin> bins) {
        long worst = bins.get(limit.isLowerBound() ? 0 : bins.size() - 1).low();
        long oneSample = thresholds.oneSample();
        double sum = 0;
        double count = 0;
        for (TimingRow.Bin bin : bins) {
            if (Math.abs(bin.low() - worst) <= oneSample) {
                sum += (bin.low() / 2.0 + bin.high() / 2.0) * (double) bin.count();
                count += (double) bin.count();
            }
        }
        return sum / count * thresholds.tick().seconds();
    }

    /** The period of the next rate up in the series 1, 2, 5, 10. */
    private static Time roundRate(double hertz) {
        int exponent = (int) Math.floor(Math.log10(hertz));
        double leading = hertz / Math.pow(10, exponent) - 1e-9;
        int step = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
        return Time.periodOf(BigDecimal.valueOf(step).scaleByPowerOfTen(exponent));
    }
}
