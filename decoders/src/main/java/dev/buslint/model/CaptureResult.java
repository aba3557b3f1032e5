package dev.buslint.model;

import dev.buslint.common.wording.English;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a check says about one capture. Its size does not depend on the capture's length.
 *
 * @param sha256 of the file, when it was asked for
 * @param transfers the messages and frames that were decoded
 * @param levels logic levels, which only an analog capture shows
 * @param findings the gravest first, each likely cause before what follows from it; they include a group for each failed limit
 * @param rules every rule that applied, fired or not, other than timing limits
 * @param devices as they stand at the end
 * @param notes what a reader must know to trust the verdicts, as sentences
 * @param suggestions with no chip given, the built-in ones that fit the traffic, as values for {@code --chip}
 * @param strict whether warnings fail too
 * @param buses what was measured on each bus; empty unless the capture was checked
 * @param trials with no chip given, the best suggestion for each address or select, run on the whole capture
 */
public record CaptureResult(
        Setup setup,
        @Nullable String sha256,
        long start,
        long end,
        long transfers,
        List<TimingRow> timing,
        List<LevelRow> levels,
        List<FindingGroup> findings,
        List<String> rules,
        List<ExpectationResult> expectations,
        List<DeviceState> devices,
        List<String> notes,
        List<String> suggestions,
        boolean strict,
        List<BusSummary> buses,
        List<TrialResult> trials)
        implements Outcome {

    /** A result with no trials. */
    public CaptureResult(
            Setup setup,
            @Nullable String sha256,
            long start,
            long end,
            long transfers,
            List<TimingRow> timing,
            List<LevelRow> levels,
            List<FindingGroup> findings,
            List<String> rules,
            List<ExpectationResult> expectations,
            List<DeviceState> devices,
            List<String> notes,
            List<String> suggestions,
            boolean strict,
            List<BusSummary> buses) {
        this(
                setup,
                sha256,
                start,
                end,
                transfers,
                timing,
                levels,
                findings,
                rules,
                expectations,
                devices,
                notes,
                suggestions,
                strict,
                buses,
                List.of());
    }
    /** A result with nothing measured on its buses. */
    public CaptureResult(
            Setup setup,
            @Nullable String sha256,
            long start,
            long end,
            long transfers,
            List<TimingRow> timing,
            List<LevelRow> levels,
            List<FindingGroup> findings,
            List<String> rules,
            List<ExpectationResult> expectations,
            List<DeviceState> devices,
            List<String> notes,
            List<String> suggestions,
            boolean strict) {
        this(
                setup,
                sha256,
                start,
                end,
                transfers,
                timing,
                levels,
                findings,
                rules,
                expectations,
                devices,
                notes,
                suggestions,
                strict,
                List.of());
    }

    @Override
    public String file() {
        return setup.header().file();
    }

    /** Whether something of this severity fails the check, unless it is waived. */
    public boolean fails(Severity severity) {
        return severity == Severity.ERROR || (strict && severity == Severity.WARNING);
    }

    /** How many findings of this severity count. A failed limit is one, however often it was broken. */
    public long count(Severity severity) {
        long count = 0;
        for (FindingGroup group : findings) {
            if (group.waiver() == null && group.first().severity() == severity) {
                count += group.isTiming() ? 1 : group.count();
            }
        }
        return count;
    }

    /** How many expectations that are not waived have this verdict. */
    public int expectations(Verdict verdict) {
        int count = 0;
        for (ExpectationResult result : expectations) {
            count += result.verdict() == verdict && result.waiver() == null ? 1 : 0;
        }
        return count;
    }

    /** How many limits that count are inconclusive: neither waived nor of severity info. */
    public int inconclusiveLimits() {
        int count = 0;
        for (TimingRow row : timing) {
            boolean counts = row.waiver() == null && row.limit().severity() != Severity.INFO;
            count += counts && row.verdict() == Verdict.INCONCLUSIVE ? 1 : 0;
        }
        for (LevelRow row : levels) {
            count += row.waiver() == null && row.verdict() == Verdict.INCONCLUSIVE ? 1 : 0;
        }
        return count;
    }

    /** How many findings that are not waived rest on something in doubt. */
    public long inconclusiveFindings() {
        long count = 0;
        for (FindingGroup group : findings) {
            count += group.waiver() == null && group.first().inconclusive() ? group.count() : 0;
        }
        return count;
    }

    /** Pass, fail or inconclusive. */
    public Verdict verdict() {
        if (count(Severity.ERROR) > 0 || (strict && count(Severity.WARNING) > 0) || expectations(Verdict.FAIL) > 0) {
            return Verdict.FAIL;
        }
        return inconclusiveLimits() + inconclusiveFindings() + expectations(Verdict.INCONCLUSIVE) > 0
                ? Verdict.INCONCLUSIVE
                : Verdict.PASS;
    }

    /** The counts behind the verdict, such as {@code 1 error, 2 warnings, 3 limits passed}. */
    public String summary() {
        long passed = 0;
        long waived = 0;
        for (TimingRow row : timing) {
            passed += row.verdict() == Verdict.PASS ? 1 : 0;
            waived += row.verdict() == Verdict.INCONCLUSIVE && row.waiver() != null ? 1 : 0;
        }
        for (FindingGroup group : findings) {
            waived += group.waiver() == null ? 0 : 1;
        }
        for (ExpectationResult result : expectations) {
            waived += result.waiver() == null ? 0 : 1;
        }
        StringJoiner parts = new StringJoiner(", ");
        English.addCount(parts, count(Severity.ERROR), "error", "");
        English.addCount(parts, count(Severity.WARNING), "warning", "");
        English.addCount(parts, expectations(Verdict.FAIL), "expectation", " failed");
        English.addCount(parts, expectations(Verdict.INCONCLUSIVE), "expectation", " inconclusive");
        English.addCount(parts, inconclusiveFindings(), "finding", " inconclusive");
        English.addCount(parts, inconclusiveLimits(), "limit", " inconclusive");
        English.addCount(parts, passed, "limit", " passed");
        English.addCount(parts, expectations(Verdict.PASS), "expectation", " met");
        English.addCount(parts, waived, "item", " waived");
        if (timing.stream().allMatch(row -> row.measured() == 0)) {
            String rulesOnly = devices.isEmpty() ? "the bus rules" : "the rules of the bus and the chips";
            return (parts.length() == 0 ? "no fault by " + rulesOnly : parts.toString())
                    + "; no timing limit was checked";
        }
        return parts.length() == 0 ? "no fault that counts" : parts.toString();
    }
}
