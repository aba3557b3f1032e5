package dev.buslint.check.result;

import dev.buslint.bus.timing.LimitCheck;
import dev.buslint.check.policy.Policy;
import dev.buslint.check.policy.RuleNames;
import dev.buslint.check.policy.Waiver;
import dev.buslint.check.policy.Watch;
import dev.buslint.edge.ReadSummary;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.Finding;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.LevelRow;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import dev.buslint.model.TimingRow;
import dev.buslint.model.Verdict;
import dev.buslint.model.Violation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies the waivers to what one capture showed. */
public final class Waivers {
    private static final String LINES_IN_DOUBT = "The lines that were found may be no bus. Name them to settle it.";

    private final Path file;
    private final Policy policy;
    private final boolean requiresExpectations;

    /** With {@code requiresExpectations}, one that is inconclusive fails. */
    public Waivers(Path file, Policy policy, boolean requiresExpectations) {
        this.requiresExpectations = requiresExpectations;
        this.file = file;
        this.policy = policy;
    }

    public List<TimingRow> timing(List<LimitCheck> checks, EventLog log) {
        List<TimingRow> rows = new ArrayList<>();
        for (LimitCheck check : checks) {
            List<Violation> worstFew = new ArrayList<>();
            for (Finding finding : log.group(check).examples()) {
                worstFew.add(Objects.requireNonNull(finding.violation()));
            }
            TimingRow row = log.areLinesInDoubt() ? check.row(worstFew).unproven(LINES_IN_DOUBT) : check.row(worstFew);
            rows.add(row.waived(reason(row.verdict(), RuleNames.of(row.limit()), row.device())));
        }
        return rows;
    }

    public List<LevelRow> levels(List<LevelRow> rows) {
        List<LevelRow> waived = new ArrayList<>();
        for (LevelRow row : rows) {
            waived.add(row.waived(reason(row.verdict(), List.of(Rule.LEVEL.id()), row.device())));
        }
        return waived;
    }

    public List<ExpectationResult> expectations(List<Watch> watches, ReadSummary summary, EventLog log) {
        List<ExpectationResult> results = new ArrayList<>();
        for (Watch watch : watches) {
            ExpectationResult result = watch.result(summary.startTick(), summary.endTick());
            Verdict verdict = log.areLinesInDoubt() || log.isCutShort() ? Verdict.INCONCLUSIVE : result.verdict();
            // A check that stopped at its first fault has failed already, and says nothing of the rest.
            boolean unproven = requiresExpectations && verdict == Verdict.INCONCLUSIVE && !log.isCutShort();
            verdict = unproven ? Verdict.FAIL : verdict;
            results.add(new ExpectationResult(
                    result.device(),
                    result.expectation(),
                    verdict,
                    unproven
                            ? "not proved, which require-expectations demands: " + result.observed()
                            : result.observed(),
                    reason(verdict, List.of(ExpectationResult.RULE), result.device()),
                    result.pictures()));
        }
        return results;
    }

    /** All findings: each likely cause before what follows from it. */
    public List<FindingGroup> findings(List<LimitCheck> checks, EventLog log) {
        List<FindingGroup> groups = new ArrayList<>();
        for (FindingGroup group : log.groups()) {
            groups.add(waived(group, List.of(group.first().rule())));
        }
        for (LimitCheck check : checks) {
            FindingGroup group = log.group(check);
            if (group.count() > 0 && !log.areLinesInDoubt()) {
                groups.add(waived(group, RuleNames.of(check.limit())));
            }
        }
        return Causes.ordered(groups);
    }

    /** Whether a finding fails a check. */
    public boolean fails(Finding finding, boolean strict) {
        Violation violation = finding.violation();
        return (finding.severity() == Severity.ERROR || (strict && finding.severity() == Severity.WARNING))
                && reason(
                                Verdict.FAIL,
                                violation == null ? List.of(finding.rule()) : RuleNames.of(violation.limit()),
                                finding.device())
                        == null;
    }

    private FindingGroup waived(FindingGroup group, List<String> ruleNames) {
        return new FindingGroup(
                group.count(),
                group.examples(),
                reason(Verdict.FAIL, ruleNames, group.first().device()));
    }

    private @Nullable String reason(Verdict verdict, List<String> ruleNames, @Nullable String device) {
        boolean open = verdict == Verdict.FAIL || verdict == Verdict.INCONCLUSIVE;
        return open ? Waiver.reasonFor(policy.waivers(), file, ruleNames, device) : null;
    }
}
