package dev.buslint.output;

import dev.buslint.capture.Time;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Finding;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import dev.buslint.model.TimingRow;
import dev.buslint.model.TrialResult;
import dev.buslint.model.Violation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A group of findings as the reports list it.
 *
 * @param effects what follows from it and is more than a remark. Each takes one line.
 */
public record ListedFinding(FindingGroup group, List<FindingGroup> effects) {
    /** Remarks that most sound captures draw, and that call for no action. */
    private static final Set<String> ROUTINE = Set.of(
            Rule.TRUNCATED.id(),
            Rule.EMPTY_FRAME.id(),
            Rule.POWER.id(),
            Rule.SCAN.id(),
            Rule.POLLING.id(),
            Rule.STRETCH.id(),
            Rule.UNKNOWN_POINTER.id(),
            Rule.INCOMPLETE_REGISTER.id());

    /** A message and where it first applied. */
    public record Example(long start, String message) {}

    /** The groups that follow from no other, in the result's order. */
    public static List<ListedFinding> of(CaptureResult result) {
        return of(result.findings());
    }

    /** The errors and warnings of a trial, and those that would be but are in doubt. */
    public static List<ListedFinding> of(TrialResult trial) {
        List<ListedFinding> listed = of(trial.findings());
        listed.removeIf(
                finding -> isRemark(finding.group()) && finding.effects().isEmpty());
        return listed;
    }

    private static List<ListedFinding> of(List<FindingGroup> groups) {
        List<ListedFinding> listed = new ArrayList<>();
        for (FindingGroup group : groups) {
            if (group.follows() == null) {
                listed.add(new ListedFinding(group, new ArrayList<>()));
            } else if (!isRemark(group)) {
                listed.get(listed.size() - 1).effects().add(group);
            }
        }
        return listed;
    }

    public static boolean isRemark(FindingGroup group) {
        return group.first().severity() == Severity.INFO && !group.first().inconclusive();
    }

    /** Whether its first example, on one line and with no remedy, says enough. */
    public boolean isRoutine() {
        return isRemark(group)
                && group.waiver() == null
                && effects.isEmpty()
                && (ROUTINE.contains(group.first().rule())
                        || group.first().remedy().isEmpty());
    }

    /** What to do about a group. */
    public static String remedy(FindingGroup group) {
        Finding first = group.first();
        return first.inconclusive() && !first.remedy().isEmpty()
                ? "The capture leaves this in doubt. If it is real: " + first.remedy()
                : first.remedy();
    }

    /** The first message on each topic of a group. A limit's worst violation stands for all. */
    public static List<Example> examples(CaptureResult result, FindingGroup group) {
        Finding first = group.first();
        Violation violation = first.violation();
        if (violation != null) {
            return List.of(new Example(first.start(), first.message() + rarity(result, violation)));
        }
        Map<String, Example> examples = new LinkedHashMap<>();
        for (Finding finding : group.examples()) {
            examples.putIfAbsent(finding.topic(), new Example(finding.start(), finding.message()));
        }
        return new ArrayList<>(examples.values());
    }

    private static String rarity(CaptureResult result, Violation violation) {
        for (TimingRow row : result.timing()) {
            if (row.violations().contains(violation)) {
                return rarity(result, row);
            }
        }
        return "";
    }

    /** Such as {@code  (1 of 5000; typically 1.8 µs)} where a limit is only broken now and then; else empty. */
    public static String rarity(CaptureResult result, TimingRow row) {
        Time typical = result.setup().time(row.typical());
        boolean rare = row.failed() > 0
                && 2 * (row.failed() + row.inconclusive()) < row.measured()
                && row.limit().margin(typical).signum() >= 0;
        return rare ? " (" + row.failed() + " of " + row.measured() + "; typically " + typical + ")" : "";
    }
}
