package dev.buslint.check.limits;

import dev.buslint.bus.signal.LevelPulse;
import dev.buslint.bus.signal.TickThresholds;
import dev.buslint.bus.signal.WeakestPulses;
import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.capture.Channel;
import dev.buslint.capture.Time;
import dev.buslint.check.policy.Policy;
import dev.buslint.chip.description.Ratings;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.ReadSummary;
import dev.buslint.edge.VoltageSink;
import dev.buslint.model.LevelRow;
import dev.buslint.model.Rule;
import dev.buslint.model.Setup;
import dev.buslint.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds the pulses of analog lines to each table's VIH and VIL. */
public final class LevelChecks implements VoltageSink {
    private final Setup setup;
    private final List<LimitTable> tables;
    private final Policy policy;
    private final Listener listener;
    private final List<Check> checks = new ArrayList<>();

    private record Check(LimitTable table, WeakestPulses.Needs needs, WeakestPulses pulses) {}

    public LevelChecks(Setup setup, List<LimitTable> tables, Policy policy, Listener listener) {
        this.setup = setup;
        this.tables = tables;
        this.policy = policy;
        this.listener = listener;
    }

    /** Gives what takes the samples; null if there is no level to check. */
    public @Nullable VoltageSink watch(Map<Channel, ReadSummary.Levels> analog) {
        List<ReadSummary.@Nullable Levels> byLine = new ArrayList<>();
        for (Channel line : setup.lines()) {
            byLine.add(analog.get(line));
        }
        for (LimitTable table : tables) {
            Ratings ratings = table.ratings();
            if (table.bus().isAnalog() && (ratings.high() != null || ratings.low() != null)) {
                WeakestPulses.Needs needs = needs(table, supply(table, analog));
                SpiDecoder.Clocking spi = table.clocking();
                WeakestPulses.Sampling sampling = spi == null
                        ? null
                        : new WeakestPulses.Sampling(
                                spi.samplesOnRise(), spi.selectActiveHigh(), spi.clocksWhileReleased());
                checks.add(new Check(table, needs, new WeakestPulses(table.bus().lines(), sampling, byLine, needs)));
            }
        }
        return checks.isEmpty() ? null : this;
    }

    /** Lines that swing too little to show a supply may still be read, with a given threshold. */
    private static double supply(LimitTable table, Map<Channel, ReadSummary.Levels> analog) {
        double highest = 0;
        for (Channel line : table.bus().bus().lines().values()) {
            ReadSummary.Levels seen = analog.get(line);
            highest = seen == null ? highest : Math.max(highest, seen.supply());
        }
        Double supply = table.supply();
        return supply != null ? supply : highest;
    }

    private WeakestPulses.Needs needs(LimitTable table, double supply) {
        Ratings.Level high = table.ratings().high();
        Ratings.Level low = table.ratings().low();
        TickThresholds thresholds = new TickThresholds(setup.header());
        Time filter = table.bus().filterWidth();
        boolean filters = filter.signum() > 0;
        // A pulse measures one sample more than lies between its first sample and its last.
        long sample = thresholds.oneSample();
        return new WeakestPulses.Needs(
                high == null ? Double.NEGATIVE_INFINITY : withMargin(high.at(supply), true),
                low == null ? Double.POSITIVE_INFINITY : withMargin(low.at(supply), false),
                filters ? thresholds.certainlyAtMost(filter) - sample : -1,
                filters ? thresholds.certainlyAtLeast(filter) - sample - 1 : -1);
    }

    private double withMargin(double volts, boolean high) {
        Policy.Margin margin = policy.margin();
        return margin == null ? volts : margin.applyTo(volts, high);
    }

    @Override
    public void analog(int bit, long tick, float volts) {
        for (int i = 0; i < checks.size(); i++) {
            checks.get(i).pulses().analog(bit, tick, volts);
        }
    }

    @Override
    public void digital(long tick, long state) {
        for (Check check : checks) {
            check.pulses().digital(tick, state);
        }
    }

    /** Gives the rows, and raises a finding for each that fails, or whose pulse the decode does not show. */
    public List<LevelRow> finish() {
        List<LevelRow> rows = new ArrayList<>();
        for (Check check : checks) {
            check.pulses().finish();
            for (boolean high : new boolean[] {true, false}) {
                LevelPulse pulse = check.pulses().weakest(high);
                double limit = high ? check.needs().high() : check.needs().low();
                if (pulse != null && Double.isFinite(limit)) {
                    rows.add(report(check.table(), pulse, limit));
                }
            }
        }
        return rows;
    }

    private LevelRow report(LimitTable table, LevelPulse pulse, double limit) {
        String line = setup.lines().get(pulse.line()).name();
        String message = describe(pulse, line) + "; " + requirement(pulse.high(), limit);
        Verdict verdict = pulse.verdict();
        if (verdict == Verdict.FAIL || pulse.kind() == LevelPulse.Kind.NO_EDGE) {
            listener.event(Rule.LEVEL
                    .at(table.name(), pulse.start(), pulse.end(), message)
                    .inconclusiveIf(verdict != Verdict.FAIL));
        }
        String note = verdict == Verdict.FAIL ? message : verdict == Verdict.PASS ? "" : whyOpen(pulse, line);
        return new LevelRow(
                table.name(),
                pulse.high(),
                limit,
                pulse.volts(),
                line,
                pulse.end(),
                verdict,
                null,
                pulse.uncertainty(),
                note);
    }

    private String requirement(boolean high, double limit) {
        Policy.Margin margin = policy.margin();
        return (high ? "VIH is ≥ " : "VIL is ≤ ")
                + LevelRow.volts(limit)
                + (margin == null || margin.basisPoints() == 0 ? "" : " with a margin of " + margin.text());
    }

    private static String describe(LevelPulse pulse, String line) {
        String volts = LevelRow.volts(pulse.volts());
        if (pulse.kind() == LevelPulse.Kind.NO_EDGE) {
            return line + (pulse.high() ? " dips to " : " rises to ") + volts
                    + " and turns back, which the chip may take as a pulse and the decode does not";
        }
        return "a " + (pulse.high() ? "high" : "low") + " pulse on " + line
                + (pulse.kind() == LevelPulse.Kind.SETTLED ? " settles at " : " gets to about ") + volts;
    }

    private static String whyOpen(LevelPulse pulse, String line) {
        return switch (pulse.kind()) {
            case SETTLED ->
                "The level on " + line + " is closer to the limit than its noise and an oscilloscope's error.";
            case UNSETTLED -> "A pulse on " + line + " ends before its samples show where it settles.";
            case NO_EDGE ->
                line
                        + " passes the limit only briefly, which the chip may or may not notice. Ringing of the probe looks the same.";
            case SPIKE -> "A pulse on " + line + " is so short that the spike filter may hide it from the chip.";
        };
    }
}
