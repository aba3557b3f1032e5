package dev.buslint.check.diff;

import dev.buslint.capture.Time;
import dev.buslint.model.Interval;
import dev.buslint.model.Limit;
import dev.buslint.model.Parameter;
import dev.buslint.model.TimingRow;
import dev.buslint.model.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One limit in both captures. A row is null where the capture has no such limit. */
public record MarginChange(
        String device,
        Limit limit,
        @Nullable TimingRow before,
        @Nullable TimingRow after,
        Kind kind) {
    /** A clock comes from a divider and wanders little; other intervals are often timed by software. */
    private static final int CLOCK_JITTER_PERCENT = 10;

    private static final int OTHER_JITTER_PERCENT = 20;
    /** A mean period that moves by less than this share may be the same clock. */
    private static final double CLOCK_DRIFT = 0.02;

    /** From this share of its limit on, a gap between transfers is idle time. */
    private static final int IDLE_FROM_PERCENT = 125;

    /** What became of a limit. */
    public enum Kind {
        SAME,
        /** It moved, but only measures idle time. */
        IDLE,
        /** One of the captures does not show it. */
        NOT_COMPARED,
        NARROWER,
        WIDER,
        NOW_FAILS,
        NO_LONGER_FAILS;

        public boolean differs() {
            return this != SAME && this != IDLE && this != NOT_COMPARED;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static List<MarginChange> between(List<TimingRow> before, List<TimingRow> after) {
        Map<List<String>, TimingRow> unpaired = new LinkedHashMap<>();
        for (TimingRow row : after) {
            unpaired.put(key(row), row);
        }
        List<MarginChange> changes = new ArrayList<>();
        for (TimingRow old : before) {
            TimingRow recent = unpaired.remove(key(old));
            Kind kind = recent == null ? Kind.NOT_COMPARED : kindOf(old, recent);
            if (old.worst() != null || (recent != null && recent.worst() != null)) {
                changes.add(new MarginChange(old.device(), old.limit(), old, recent, kind));
            }
        }
        for (TimingRow row : unpaired.values()) {
            if (row.worst() != null) {
                changes.add(new MarginChange(row.device(), row.limit(), null, row, Kind.NOT_COMPARED));
            }
        }
        return changes;
    }

    private static List<String> key(TimingRow row) {
        return List.of(row.device(), row.bus(), row.limit().name());
    }

    private static Kind kindOf(TimingRow before, TimingRow after) {
        if (after.verdict() == Verdict.FAIL && isUnbroken(before)) {
            return Kind.NOW_FAILS;
        }
        if (before.verdict() == Verdict.FAIL && isUnbroken(after)) {
            return Kind.NO_LONGER_FAILS;
        }
        Interval old = before.worst();
        Interval recent = after.worst();
        if (old == null || recent == null || isAmbiguous(before, old) || isAmbiguous(after, recent)) {
            return Kind.NOT_COMPARED;
        }
        Limit limit = before.limit();
        boolean grew = recent.measured().compareTo(old.measured()) > 0;
        Time shorter = grew ? old.measured() : recent.measured();
        Time longer = grew ? recent.measured() : old.measured();
        Time jitter = percent(longer, limit.parameter().isClockPeriod() ? CLOCK_JITTER_PERCENT : OTHER_JITTER_PERCENT);
        Time noise = old.uncertainty().plus(recent.uncertainty()).plus(jitter);
        boolean oneFails = (before.verdict() == Verdict.FAIL) != (after.verdict() == Verdict.FAIL);
        if (oneFails) {
            // Jitter is no excuse here. Only if the resolution could explain it may both be the same waveform.
            boolean moved = longer.minus(shorter).compareTo(old.uncertainty().plus(recent.uncertainty())) > 0
                    || clockMoved(before, after);
            return !moved ? Kind.NOT_COMPARED : after.verdict() == Verdict.FAIL ? Kind.NOW_FAILS : Kind.NO_LONGER_FAILS;
        }
        if (longer.equals(shorter) || longer.minus(shorter).compareTo(noise) <= 0) {
            return Kind.SAME;
        }
        if (isGap(limit) && shorter.compareTo(percent(limit.time(), IDLE_FROM_PERCENT)) >= 0) {
            return Kind.IDLE;
        }
        return grew == limit.isLowerBound() ? Kind.WIDER : Kind.NARROWER;
    }

    /** A clock's mean period is known far better than any one of them. */
    private static boolean clockMoved(TimingRow before, TimingRow after) {
        double old = fastestMean(before);
        double recent = fastestMean(after);
        return before.limit().parameter().isClockPeriod()
                && Math.abs(old - recent) > Math.max(old, recent) * CLOCK_DRIFT;
    }

    /** In seconds, of the periods within half of the shortest, which leaves pauses out. */
    private static double fastestMean(TimingRow row) {
        Interval worst = Objects.requireNonNull(row.worst());
        long shortest = Math.max(1, worst.end() - worst.start());
        double sum = 0;
        double count = 0;
        for (TimingRow.Bin bin : row.histogram()) {
            if (bin.low() <= shortest + (shortest + 1) / 2) {
                sum += (bin.low() / 2.0 + bin.high() / 2.0) * (double) bin.count();
                count += (double) bin.count();
            }
        }
        return sum / count * worst.measured().seconds() / (double) shortest;
    }

    /** An inconclusive or unmeasurable limit may be broken unseen, so that a failure elsewhere proves no change. */
    private static boolean isUnbroken(TimingRow row) {
        return row.verdict() == Verdict.PASS || row.verdict() == Verdict.NOT_EXERCISED;
    }

    /** SPI data in the sample of its clock edge is a setup or a hold of zero, so neither says what the interval was. */
    private static boolean isAmbiguous(TimingRow row, Interval worst) {
        Parameter parameter = row.limit().parameter();
        return (parameter == Parameter.INPUT_SETUP || parameter == Parameter.INPUT_HOLD)
                && row.verdict() == Verdict.INCONCLUSIVE
                && worst.measured().signum() == 0;
    }

    private static boolean isGap(Limit limit) {
        return switch (limit.parameter()) {
            case BUS_FREE, SELECT_IDLE, LOAD_TO_CLOCK -> limit.isLowerBound();
            default -> false;
        };
    }

    private static Time percent(Time time, int percent) {
        return time.times(percent).dividedBy(100);
    }
}
