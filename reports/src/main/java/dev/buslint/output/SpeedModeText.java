package dev.buslint.output;

import dev.buslint.model.BusSummary;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Interval;
import dev.buslint.model.Parameter;
import dev.buslint.model.Rule;
import dev.buslint.model.TimingRow;
import dev.buslint.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Says how an I2C bus stands to the speed modes of the specification. */
final class SpeedModeText {
    private static final int MOST_BROKEN = 3;

    private SpeedModeText() {}

    /** The verdict on each mode, and what keeps the bus from the one that its clock suggests. */
    static List<BusSection.Fact> facts(CaptureResult result, BusSummary bus) {
        List<BusSection.Fact> facts = new ArrayList<>();
        if (bus.modes().isEmpty() || bus.clockPeriod() == null) {
            return facts;
        }
        StringJoiner modes = new StringJoiner(", ");
        for (BusSummary.SpeedMode mode : bus.modes()) {
            modes.add(mode.name() + " " + mode.verdict().label());
        }
        BusSummary.SpeedMode suggested = suggested(result, bus);
        String hint = suggested != null
                ? "the clock suggests " + suggested.name()
                : has(result, Rule.MASTER_CODE)
                        ? "a master code suggests i2c-high-speed"
                        : "the clock is too fast for all three";
        facts.add(new BusSection.Fact("modes", modes + "; " + hint));
        if (suggested == null || isChecked(result, suggested)) {
            return facts;
        }
        List<TimingRow> broken = unmet(suggested, Verdict.FAIL);
        for (TimingRow row : broken.subList(0, Math.min(MOST_BROKEN, broken.size()))) {
            facts.add(new BusSection.Fact(
                    "broken",
                    broken(bus, row) + "; " + suggested.name() + " needs " + ValueText.requirement(row.limit())));
        }
        if (broken.size() > MOST_BROKEN) {
            facts.add(new BusSection.Fact("broken", "also " + symbols(broken.subList(MOST_BROKEN, broken.size()))));
        }
        List<TimingRow> undecided = unmet(suggested, Verdict.INCONCLUSIVE);
        if (!undecided.isEmpty()) {
            facts.add(new BusSection.Fact(
                    "undecided",
                    symbols(undecided) + " of " + suggested.name() + ": too close to the limit for this resolution"));
        }
        return facts;
    }

    private static List<TimingRow> unmet(BusSummary.SpeedMode mode, Verdict verdict) {
        List<TimingRow> rows = new ArrayList<>();
        for (TimingRow row : mode.unmet()) {
            if (row.verdict() == verdict) {
                rows.add(row);
            }
        }
        return rows;
    }

    private static String symbols(List<TimingRow> rows) {
        StringJoiner symbols = new StringJoiner(", ");
        for (TimingRow row : rows) {
            symbols.add(row.limit().parameter().symbol());
        }
        return symbols.toString();
    }

    /** The worst value, and the typical one where the capture can tell the two apart. */
    private static String broken(BusSummary bus, TimingRow row) {
        Parameter parameter = row.limit().parameter();
        Interval worst = Objects.requireNonNull(row.worst());
        String text =
                (parameter == Parameter.F_SCL ? "the SCL period" : parameter.symbol()) + " is " + worst.describe();
        for (BusSummary.Measured each : bus.measured()) {
            if (each.parameter() == parameter
                    && row.limit()
                                    .margin(each.typical())
                                    .minus(row.limit().margin(worst.measured()))
                                    .compareTo(worst.uncertainty())
                            > 0) {
                return text + " at worst, and typically " + each.typical();
            }
        }
        return text;
    }

    /** A clause for a bus that breaks the mode that it seems meant for, since no verdict shows that; else null. */
    static @Nullable String warning(CaptureResult result, BusSummary bus) {
        BusSummary.SpeedMode mode = suggested(result, bus);
        if (mode == null || mode.verdict() != Verdict.FAIL || mayLackEdges(bus)) {
            return null;
        }
        return (result.buses().size() > 1 ? bus.bus().name() : "the bus") + " breaks "
                + symbols(unmet(mode, Verdict.FAIL)) + " of the mode that its clock suggests: --spec " + mode.name()
                + " shows where";
    }

    /** In one line, how the bus stands to the mode that its clock suggests; null where a table of limits says more. */
    static BusSection.@Nullable Fact brief(CaptureResult result, BusSummary bus) {
        if (bus.modes().isEmpty() || bus.clockPeriod() == null) {
            return null;
        }
        BusSummary.SpeedMode mode = suggested(result, bus);
        if (mode == null) {
            return new BusSection.Fact(
                    "mode",
                    has(result, Rule.MASTER_CODE)
                            ? "a master code suggests i2c-high-speed"
                            : "the clock is too fast for i2c-fast-plus");
        }
        List<TimingRow> broken = unmet(mode, Verdict.FAIL);
        List<TimingRow> undecided = unmet(mode, Verdict.INCONCLUSIVE);
        if (BusSection.hasLimits(result, bus)) {
            return null;
        }
        String text = undecided.isEmpty()
                ? "its limits are met"
                : "no limit is broken, but this sample rate leaves "
                        + (undecided.size() > MOST_BROKEN ? undecided.size() : symbols(undecided)) + " undecided";
        if (!broken.isEmpty()) {
            TimingRow first = broken.get(0);
            text = broken(bus, first) + ", but it needs " + ValueText.requirement(first.limit())
                    + (broken.size() > 1 ? "; also broken: " + symbols(broken.subList(1, broken.size())) : "");
        }
        return new BusSection.Fact("mode", "the clock suggests " + mode.name() + ": " + text);
    }

    /** High-speed traffic breaks every slower mode, whichever clock is the commoner. */
    static BusSummary.@Nullable SpeedMode suggested(CaptureResult result, BusSummary bus) {
        for (BusSummary.SpeedMode mode : bus.modes()) {
            if (mode.suggested() && !has(result, Rule.MASTER_CODE)) {
                return mode;
            }
        }
        return null;
    }

    /** Whether so many transfers are in doubt that what was measured may be an alias. */
    static boolean mayLackEdges(BusSummary bus) {
        return 4 * bus.transfersInDoubt() > bus.transfers();
    }

    static boolean has(CaptureResult result, Rule rule) {
        for (FindingGroup group : result.findings()) {
            if (group.first().rule().equals(rule.id())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isChecked(CaptureResult result, BusSummary.SpeedMode mode) {
        for (TimingRow row : result.timing()) {
            if (row.device().equals(mode.name())) {
                return true;
            }
        }
        return false;
    }
}
