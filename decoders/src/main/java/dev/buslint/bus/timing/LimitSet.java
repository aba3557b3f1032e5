package dev.buslint.bus.timing;

import dev.buslint.bus.signal.TickThresholds;
import dev.buslint.capture.Time;
import dev.buslint.model.BusSummary;
import dev.buslint.model.Limit;
import dev.buslint.model.Parameter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The limits that apply to some traffic, arranged so that an interval finds its checks at once. */
public final class LimitSet implements IntervalSink {
    private static final int KINDS = MAY_BE_SPIKE + 1;

    private final List<LimitCheck> checks;
    private final @Nullable IntervalGroup[] groups = new IntervalGroup[Parameter.values().length * KINDS];
    private final Set<Parameter> limited = EnumSet.noneOf(Parameter.class);

    public LimitSet(List<LimitCheck> checks) {
        this.checks = checks;
        for (LimitCheck check : checks) {
            limited.add(check.limit().parameter());
        }
    }

    /** Whether a limit names it. What few chips limit is only measured then. */
    public boolean limits(Parameter parameter) {
        return limited.contains(parameter);
    }

    @Override
    public void add(Parameter parameter, long from, long to, long blur, int kind) {
        int slot = slot(parameter, kind);
        IntervalGroup group = groups[slot];
        if (group == null) {
            if (kind == UNFINISHED_ON_DATA_LINE) {
                addUnfinished(parameter, from, to, ON_DATA_LINE);
                return;
            }
            group = newGroup(parameter, kind);
            groups[slot] = group;
        }
        group.add(from, to, blur);
    }

    /** Where intervals of these lengths need only be counted; null if one might not pass a limit, or be a new extreme. */
    public @Nullable LengthHistogram counter(Parameter parameter, int kind, long shortest, long longest) {
        IntervalGroup group = groups[slot(parameter, kind)];
        return group != null && group.onlyCounts(shortest, longest) ? group.histogram() : null;
    }

    @SuppressWarnings("EnumOrdinal") // A table that never leaves this object; an EnumMap would cost a second look-up.
    private static int slot(Parameter parameter, int kind) {
        return parameter.ordinal() * KINDS + kind;
    }

    /** Takes an interval that has lasted this long and is not over. It can only fail a maximum. */
    public void addUnfinished(Parameter parameter, long from, long to, int kind) {
        for (LimitCheck check : checks) {
            if (check.limit().parameter() == parameter) {
                check.addUnfinished(from, to, kind);
            }
        }
    }

    /** What some sets have measured between them, each parameter once. */
    public static List<BusSummary.Measured> measured(List<LimitSet> sets, TickThresholds thresholds) {
        List<BusSummary.Measured> measured = new ArrayList<>();
        for (Parameter parameter : Parameter.values()) {
            List<LengthHistogram> parts = new ArrayList<>();
            long shortest = Long.MAX_VALUE;
            long longest = Long.MIN_VALUE;
            for (LimitSet set : sets) {
                for (int kind = 0; kind < KINDS; kind++) {
                    IntervalGroup group = set.groups[slot(parameter, kind)];
                    // What counts for a maximum has also been counted for the minimum.
                    if (group != null && kind != FOR_MAXIMUM) {
                        parts.add(group.histogram());
                        shortest = Math.min(shortest, group.shortest());
                        longest = Math.max(longest, group.longest());
                    }
                }
            }
            if (!parts.isEmpty()) {
                LengthHistogram all = LengthHistogram.of(parts);
                Time tick = thresholds.tick();
                measured.add(new BusSummary.Measured(
                        parameter, all.count(), tick.times(shortest), all.typical(thresholds), tick.times(longest)));
            }
        }
        return measured;
    }

    private IntervalGroup newGroup(Parameter parameter, int kind) {
        List<LimitCheck> matching = new ArrayList<>();
        for (LimitCheck check : checks) {
            Limit limit = check.limit();
            if (limit.parameter().measuredAs() == parameter
                    && kind != (limit.isLowerBound() ? FOR_MAXIMUM : FOR_MINIMUM)) {
                matching.add(check);
            }
        }
        boolean mayFail = kind != MAY_BE_SPIKE
                && (kind != SETUP_OR_HOLD || (failsZero(Parameter.INPUT_SETUP) && failsZero(Parameter.INPUT_HOLD)));
        return new IntervalGroup(matching, kind, mayFail);
    }

    private boolean failsZero(Parameter parameter) {
        for (LimitCheck check : checks) {
            if (check.limit().parameter() == parameter && check.failsZero()) {
                return true;
            }
        }
        return false;
    }
}
