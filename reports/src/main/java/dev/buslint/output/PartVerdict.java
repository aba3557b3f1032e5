package dev.buslint.output;

import dev.buslint.capture.Time;
import dev.buslint.common.wording.English;
import dev.buslint.model.BusSummary;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import dev.buslint.model.TimingRow;
import dev.buslint.model.TrialResult;
import dev.buslint.model.Verdict;
import dev.buslint.model.Violation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * How one part of a check came out. A capture that is too coarse for its timing can still prove its traffic.
 *
 * @param verdict null if the part was not checked
 */
public record PartVerdict(String part, @Nullable Verdict verdict, String text) {

    public String label() {
        return verdict == null ? "not checked" : verdict.label();
    }

    /** The rules of the bus and the chips, and the expectations. */
    public static PartVerdict traffic(CaptureResult result) {
        List<FindingGroup> groups = new ArrayList<>();
        long doubts = 0;
        long waived = 0;
        for (FindingGroup group : result.findings()) {
            if (!isOfTiming(group) && group.waiver() == null) {
                groups.add(group);
                doubts += group.first().inconclusive() ? group.count() : 0;
            } else if (!isOfTiming(group)) {
                waived++;
            }
        }
        for (ExpectationResult expectation : result.expectations()) {
            waived += expectation.waiver() == null ? 0 : 1;
        }
        StringJoiner parts = faults(groups);
        English.addCount(parts, result.expectations(Verdict.FAIL), "expectation", " failed");
        English.addCount(parts, result.expectations(Verdict.INCONCLUSIVE), "expectation", " inconclusive");
        English.addCount(parts, doubts, "finding", " inconclusive");
        if (parts.length() == 0) {
            parts.add("no fault "
                    + (waived > 0
                            ? "that counts"
                            : result.devices().isEmpty()
                                    ? "by the bus rules"
                                    : "by the rules of the bus and the chips"));
        }
        English.addCount(parts, result.expectations(Verdict.PASS), "expectation", " met");
        English.addCount(parts, waived, "item", " waived");
        StringBuilder text = new StringBuilder(parts.toString());
        for (TrialResult trial : result.trials()) {
            StringJoiner faults = faults(trial.findings());
            text.append(faults.length() == 0 ? "" : "; with " + ValueText.option(trial) + ", " + faults);
        }
        boolean fails = anyFails(result, groups) || result.expectations(Verdict.FAIL) > 0;
        boolean open = doubts + result.expectations(Verdict.INCONCLUSIVE) > 0;
        return new PartVerdict(
                "traffic", fails ? Verdict.FAIL : open ? Verdict.INCONCLUSIVE : Verdict.PASS, text.toString());
    }

    /** The limits on times and levels. */
    public static PartVerdict timing(CaptureResult result) {
        List<FindingGroup> groups = new ArrayList<>();
        List<String> failed = new ArrayList<>();
        long waived = 0;
        boolean open = result.inconclusiveLimits() > 0;
        for (FindingGroup group : result.findings()) {
            Violation violation = group.first().violation();
            if (isOfTiming(group) && group.waiver() == null) {
                groups.add(group);
                open |= group.first().inconclusive();
                if (group.first().severity() != Severity.INFO) {
                    failed.add(
                            violation == null
                                    ? "levels"
                                    : violation.limit().parameter().symbol());
                }
            } else if (isOfTiming(group)) {
                waived++;
            }
        }
        long passed = 0;
        boolean measured = false;
        for (TimingRow row : result.timing()) {
            passed += row.verdict() == Verdict.PASS ? 1 : 0;
            waived += row.verdict() == Verdict.INCONCLUSIVE && row.waiver() != null ? 1 : 0;
            measured |= row.measured() > 0;
        }
        if (!measured && groups.isEmpty() && !open) {
            return new PartVerdict("timing", null, unchecked(result));
        }
        boolean fails = anyFails(result, groups);
        StringJoiner parts = new StringJoiner(", ");
        English.addCount(
                parts,
                failed.size(),
                "limit",
                " broken (" + String.join(", ", new LinkedHashSet<>(failed)) + (fails ? ")" : "; only a warning)"));
        English.addCount(parts, result.inconclusiveLimits(), "limit", " undecided");
        English.addCount(parts, passed, "limit", " passed");
        English.addCount(parts, waived, "limit", " waived");
        return new PartVerdict(
                "timing",
                fails ? Verdict.FAIL : open ? Verdict.INCONCLUSIVE : Verdict.PASS,
                parts + decidingRate(result));
    }

    private static boolean isOfTiming(FindingGroup group) {
        return group.isTiming() || group.first().rule().equals(Rule.LEVEL.id());
    }

    private static boolean anyFails(CaptureResult result, List<FindingGroup> groups) {
        boolean fails = false;
        for (FindingGroup group : groups) {
            fails |= result.fails(group.first().severity());
        }
        return fails;
    }

    /** Such as {@code 1 error, 2 warnings}; empty if there is neither. */
    private static StringJoiner faults(List<FindingGroup> groups) {
        StringJoiner parts = new StringJoiner(", ");
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
            long count = 0;
            for (FindingGroup group : groups) {
                count += group.waiver() == null && group.first().severity() == severity ? group.count() : 0;
            }
            English.addCount(parts, count, severity.label(), "");
        }
        return parts;
    }

    /** The highest of the rates that the undecided limits ask for, as a clause. */
    private static String decidingRate(CaptureResult result) {
        Time period = null;
        int decided = 0;
        for (TimingRow row : result.timing()) {
            Time own = row.decidingPeriod();
            if (own != null && row.waiver() == null && row.limit().severity() != Severity.INFO) {
                decided++;
                period = period == null || own.compareTo(period) < 0 ? own : period;
            }
        }
        String which = decided < result.inconclusiveLimits() ? decided + " of the undecided" : "the rest";
        return period == null ? "" : "; " + period.asRate("S/s") + " would be likely to decide " + which;
    }

    /** Why no limit was checked, and which option would check some. */
    private static String unchecked(CaptureResult result) {
        if (result.setup().header().resolution().isTable()) {
            return "a table has no edges";
        }
        if (!result.timing().isEmpty() || !result.devices().isEmpty() || result.transfers() == 0) {
            return result.timing().isEmpty() && result.transfers() > 0
                    ? "no limit applies"
                    : "the capture shows nothing that a limit applies to";
        }
        StringJoiner warnings = new StringJoiner("; ");
        StringJoiner options = new StringJoiner(" or ");
        options.add(
                result.trials().isEmpty()
                        ? "--chip NAME"
                        : ValueText.option(result.trials().get(0)));
        String mode = null;
        for (BusSummary bus : result.buses()) {
            String warning = SpeedModeText.warning(result, bus);
            if (warning != null) {
                warnings.add(warning);
            }
            BusSummary.SpeedMode suggested = SpeedModeText.suggested(result, bus);
            mode = mode == null && suggested != null ? suggested.name() : mode;
        }
        if (mode != null) {
            options.add("--spec " + mode);
        }
        return warnings.length() > 0 ? warnings.toString() : "add " + options;
    }
}
