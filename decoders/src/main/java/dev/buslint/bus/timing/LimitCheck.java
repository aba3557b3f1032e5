package dev.buslint.bus.timing;

import dev.buslint.bus.signal.TickThresholds;
import dev.buslint.capture.Time;
import dev.buslint.model.Finding;
import dev.buslint.model.Interval;
import dev.buslint.model.Limit;
import dev.buslint.model.Snippet;
import dev.buslint.model.TimingRow;
import dev.buslint.model.Verdict;
import dev.buslint.model.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks intervals against one limit, and raises a finding for each that provably breaks it. */
public final class LimitCheck {
    private static final int REMEMBERED = 1 << 10;

    /** In place of a blur, for an interval that failed a maximum before it was over. */
    private static final long UNFINISHED = Meter.BOUNDLESS + 1;

    private final String device;
    private final String datasheet;
    private final Limit limit;
    private final @Nullable SupplyDoubt supplyDoubt;
    private final TimedBus bus;
    private final TickThresholds thresholds;

    /** 1 for a minimum and -1 for a maximum, so that a smaller score is always worse. */
    private final long sign;

    /** Whether only its verdict and its worst interval are wanted, and no findings. */
    private final boolean informs;

    private long passesFrom;
    private final long failsUpTo;
    private final @Nullable Burst burst;
    private final List<LengthHistogram> histograms = new ArrayList<>();
    private final LengthHistogram unfinished = new LengthHistogram();

    /** Wording a time is slow, and a bad clock breaks a limit in the same way at each edge. */
    private final Map<Length, Finding> worded = new HashMap<>();

    private long failed;
    private long inconclusive;
    private long worstScore = Long.MAX_VALUE;
    private long worstStart;
    private long worstBlur;
    private int worstKind;
    private boolean sawSharedSample;
    private boolean sawFilteredEdge;
    private boolean sawPossibleSpike;
    private long largestBlur;

    /** The worst score that an inconclusive interval with a bounded blur may have, were it not for the resolution. */
    private long worstPossible = Long.MAX_VALUE;

    private @Nullable Snippet snippet;
    private boolean snippetIsDue;

    private record Length(long ticks, long periods, long blur, int kind) {}

    /**
     * Says that the supply, which was not given, may select a looser limit.
     *
     * @param looser the limit that must be broken to fail; null if there may be none
     */
    public record SupplyDoubt(double volts, @Nullable Limit looser) {}

    public LimitCheck(
            String device,
            String datasheet,
            Limit limit,
            @Nullable SupplyDoubt supplyDoubt,
            TimedBus bus,
            boolean informs) {
        this.supplyDoubt = supplyDoubt;
        histograms.add(unfinished);
        this.informs = informs;
        this.device = device;
        this.datasheet = datasheet;
        this.limit = limit;
        this.bus = bus;
        thresholds = new TickThresholds(bus.setup().header());

        sign = limit.isLowerBound() ? 1 : -1;
        passesFrom = passesFrom(limit.time());
        Limit failing = supplyDoubt == null ? limit : supplyDoubt.looser();
        failsUpTo = failing == null ? Long.MIN_VALUE : failsUpTo(failing.time());
        boolean boundsClock = limit.parameter().isClockPeriod() && limit.isLowerBound() && !thresholds.exact();
        burst = boundsClock && failing != null ? new Burst(failing.time(), thresholds) : null;
    }

    private long passesFrom(Time time) {
        return sign > 0 ? thresholds.certainlyAtLeast(time) : -thresholds.certainlyAtMost(time);
    }

    private long failsUpTo(Time time) {
        // In an exact capture a value on the limit passes, and everything else fails.
        if (thresholds.exact()) {
            return passesFrom(time) - 1;
        }
        return sign > 0 ? thresholds.certainlyAtMost(time) : -thresholds.certainlyAtLeast(time);
    }

    public String device() {
        return device;
    }

    public String busName() {
        return bus.bus();
    }

    public Limit limit() {
        return limit;
    }

    boolean failsZero() {
        return failsUpTo >= 0;
    }

    /** Counts all that is in a histogram as measured, whether or not it comes to {@link #add}. */
    void count(LengthHistogram histogram) {
        histograms.add(histogram);
    }

    /** The shortest interval that would pass and be no new worst. */
    long shortestSkipped() {
        return sign > 0 ? Math.max(passesFrom, worstScore) : Long.MIN_VALUE;
    }

    long longestSkipped() {
        return sign > 0 ? Long.MAX_VALUE : -Math.max(passesFrom, worstScore);
    }

    /** Checks one interval; with {@code mayFail} false, the worst that it can be is inconclusive. */
    void add(long from, long to, long blur, int kind, boolean mayFail) {
        long score = (to - from) * sign;

        if (score < worstScore) {
            worstScore = score;
            worstStart = from;
            worstBlur = blur;
            worstKind = kind;
            snippetIsDue = true;
        }
        if (score - blur < passesFrom) {
            addUnproven(from, to, blur, kind, mayFail);
        }
    }

    void addUnfinished(long from, long to, int kind) {
        if (sign < 0 && from - to <= failsUpTo) {
            unfinished.add(to - from);
            add(from, to, UNFINISHED, kind, true);
        }
    }

    /** Whether an interval is known to be no shorter than measured, and that is what the limit bounds. */
    private boolean isAtLeast(long blur) {
        return blur == UNFINISHED
                || (blur == Meter.BOUNDLESS && sign < 0 && limit.parameter().isSlope());
    }

    private void addUnproven(long from, long to, long blur, int kind, boolean mayFail) {
        boolean breaks = mayFail && (to - from) * sign + (isAtLeast(blur) ? 0 : blur) <= failsUpTo;
        if (breaks
                && sign < 0
                && limit.parameter().isSlope()
                && to - from <= Meter.FILTER_SAMPLES * thresholds.oneSample()) {
            // The edge may be sharp on the wire.
            inconclusive++;
            sawFilteredEdge = true;
            worstPossible = Math.min(worstPossible, worstScore - (to - from));
        } else if (breaks) {
            fail(from, to, 1, blur, kind);
        } else if (burst != null && burst.provesShort(from, to, blur)) {
            fail(burst.start(), to, burst.periods(), burst.firstBlur() + blur, kind);
        } else {
            inconclusive++;
            largestBlur = Math.max(largestBlur, blur);
            worstPossible = Math.min(worstPossible, (to - from) * sign - (blur == Meter.BOUNDLESS ? 0 : blur));
            sawPossibleSpike |= kind == IntervalSink.MAY_BE_SPIKE;
            sawSharedSample |= from == to && !limit.parameter().isSlope();
        }
    }

    private void fail(long from, long to, long periods, long blur, int kind) {
        failed++;
        if (informs) {
            // From now on only a new worst needs a look.
            passesFrom = Long.MIN_VALUE / 2;
            return;
        }
        Length length = new Length(to - from, periods, blur, kind);
        Finding like = worded.get(length);
        if (like == null) {
            if (worded.size() == REMEMBERED) {
                worded.clear();
            }
            Endpoints ends = Endpoints.of(limit.parameter(), kind);
            Interval interval = interval(from, to, periods, blur);
            like = new Violation(device, bus.bus(), limit, interval, bus.channel(ends.from()), bus.channel(ends.to()))
                    .finding();
            worded.put(length, like);
        }
        Violation first = Objects.requireNonNull(like.violation());
        Interval same = first.interval();
        Interval interval = new Interval(from, to, periods, same.measured(), same.uncertainty(), same.unfinished());
        Violation violation = new Violation(device, bus.bus(), limit, interval, first.from(), first.to());
        bus.listener()
                .event(new Finding(
                        like.rule(),
                        like.severity(),
                        device,
                        from,
                        to,
                        like.message(),
                        like.remedy(),
                        violation,
                        false));
    }

    private Interval interval(long from, long to, long periods, long blur) {
        Time tick = thresholds.tick();
        // An edge that never reaches its level is known no better than the interval's own length.
        long spread = isAtLeast(blur) ? 0 : blur == Meter.BOUNDLESS ? to - from : blur;
        Time doubt = thresholds.period().plus(tick.times(spread));
        return new Interval(from, to, periods, tick.times(to - from), doubt, isAtLeast(blur));
    }

    /** In an inconclusive row, its uncertainty also covers any other interval that may be the worst. */
    private Interval worst(Verdict verdict) {
        Interval worst = interval(worstStart, worstStart + worstScore * sign, 1, worstBlur);
        if (verdict != Verdict.INCONCLUSIVE) {
            return worst;
        }
        long reach = worstScore - Math.min(worstPossible, largestBlur == Meter.BOUNDLESS ? passesFrom - 1 : worstScore);
        Time doubt = thresholds.period().plus(thresholds.tick().times(reach));
        return doubt.compareTo(worst.uncertainty()) <= 0
                ? worst
                : new Interval(worst.start(), worst.end(), 1, worst.measured(), doubt);
    }

    /** Copies the edges around the worst interval while the history still holds them. */
    public void keepSnippet(EdgeHistory history) {
        if (snippetIsDue) {
            long worstEnd = worstStart + worstScore * sign;
            Endpoints ends = Endpoints.of(limit.parameter(), worstKind);
            snippet = history.around(Math.min(worstStart, worstEnd), Math.max(worstStart, worstEnd), bus, ends);
            snippetIsDue = snippet != null && history.isNearItsEnd(worstEnd);
        }
    }

    /** Sums up, given the worst few of the violations that it raised. */
    public TimingRow row(List<Violation> worstFew) {
        List<TimingRow.Bin> bins = LengthHistogram.of(histograms).bins();
        long measured = 0;
        for (TimingRow.Bin bin : bins) {
            measured += bin.count();
        }
        Verdict verdict = verdict();
        Interval worst = measured == 0 ? null : worst(verdict);
        InconclusiveNote why = verdict == Verdict.INCONCLUSIVE ? whyInconclusive(bins) : new InconclusiveNote("");
        String note = switch (verdict) {
            case INCONCLUSIVE -> why.text();
            case NOT_MEASURABLE ->
                bus.hasEdges()
                        ? "A digital capture has no rise and fall times to measure."
                        : "A table of decoded transfers has no edges.";
            case NOT_EXERCISED -> "The capture holds no such interval.";
            case PASS, FAIL -> "";
        };

        return new TimingRow(
                device,
                bus.bus(),
                datasheet,
                limit,
                verdict,
                measured,
                failed,
                inconclusive,
                worst,
                snippet,
                worstFew,
                bins,
                note,
                null,
                why.decidingPeriod());
    }

    private InconclusiveNote whyInconclusive(List<TimingRow.Bin> bins) {
        if (sawFilteredEdge) {
            return InconclusiveNote.FILTERED_EDGE;
        }
        if (sawPossibleSpike) {
            return InconclusiveNote.POSSIBLE_SPIKE;
        }
        return supplyDoubt != null && largestBlur != Meter.BOUNDLESS
                ? InconclusiveNote.ofSupply(supplyDoubt)
                : InconclusiveNote.explain(limit, thresholds, bins, sawSharedSample, largestBlur);
    }

    public Verdict verdict() {
        if (worstScore == Long.MAX_VALUE) {
            return !bus.hasEdges() || (limit.parameter().isSlope() && !bus.analog())
                    ? Verdict.NOT_MEASURABLE
                    : Verdict.NOT_EXERCISED;
        }
        return failed > 0 ? Verdict.FAIL : inconclusive > 0 ? Verdict.INCONCLUSIVE : Verdict.PASS;
    }
}
