package dev.buslint.report;

import dev.buslint.model.CaptureResult;
import dev.buslint.model.Finding;
import dev.buslint.model.Outcome;
import dev.buslint.model.TrialResult;
import dev.buslint.output.CaptureNotes;
import dev.buslint.output.ListedFinding;
import dev.buslint.output.RunSummary;
import dev.buslint.output.RunWriter;
import dev.buslint.output.ValueText;
import dev.buslint.text.BusSectionText;
import dev.buslint.text.Page;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a check as JUnit XML: a suite for each capture, and one for the waivers that matched nothing. */
final class JunitReport extends RunWriter {
    private final Tags xml = new Tags();
    private final Map<String, Integer> suiteNames = new HashMap<>();

    /** How many cases have each {@link JunitCase#element}. */
    private final Map<String, Integer> totals = new HashMap<>();

    @Override
    public void add(Outcome outcome) throws IOException {
        suite(outcome.file(), JunitCase.of(outcome), outcome instanceof CaptureResult result ? result : null);
        xml.drainTo(body);
    }

    @Override
    public void finish(RunSummary run, OutputStream out) throws IOException {
        List<JunitCase> unused = new ArrayList<>();
        for (String waiver : run.unusedWaivers()) {
            unused.add(new JunitCase("unused", waiver, ReportStatus.WAIVED, "this waiver matched nothing", List.of()));
        }
        if (!unused.isEmpty()) {
            suite("waivers", unused, null);
            xml.drainTo(body);
        }
        xml.raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        openCounted("testsuites", "buslint", totals);
        xml.drainTo(out);
        body.drainTo(out);
        xml.close().newline().drainTo(out);
    }

    /** GitLab keeps only one of the cases that share a class and a name, which could hide a failure. */
    private static String unique(String name, Map<String, Integer> uses) {
        int copy = uses.merge(Tags.escaped(name), 1, Integer::sum);
        return copy == 1 ? name : unique(name + " (" + copy + ")", uses);
    }

    private void openCounted(String element, String name, Map<String, Integer> counts) {
        xml.open(
                        element,
                        "name",
                        name,
                        "tests",
                        counts.values().stream().mapToInt(Integer::intValue).sum(),
                        "failures",
                        counts.getOrDefault("failure", 0),
                        "errors",
                        counts.getOrDefault("error", 0),
                        "skipped",
                        counts.getOrDefault("skipped", 0),
                        "time",
                        0)
                .newline();
    }

    private void suite(String title, List<JunitCase> cases, @Nullable CaptureResult result) {
        String name = unique(title, suiteNames);
        Map<String, Integer> counts = new HashMap<>();
        for (JunitCase each : cases) {
            counts.merge(each.element(), 1, Integer::sum);
            totals.merge(each.element(), 1, Integer::sum);
        }
        openCounted("testsuite", name, counts);
        if (result != null) {
            xml.open("properties").newline();
            property("verdict", result.verdict().label());
            property("sha256", result.sha256());
            property("resolution", ValueText.resolution(result.setup().header().resolution()));
            xml.close().newline();
        }
        Map<String, Integer> caseNames = new HashMap<>();
        for (JunitCase each : cases) {
            // Jenkins shows what follows the last dot as the class, and the rest as its package.
            String className = name + "." + each.kind();
            xml.open("testcase", "classname", className, "name", unique(each.name(), caseNames), "time", 0);
            outcome(each);
            xml.close().newline();
        }
        if (result != null) {
            List<String> lines = new ArrayList<>(List.of(result.summary()));
            lines.addAll(result.setup().choices());
            lines.addAll(CaptureNotes.of(result));
            for (TrialResult trial : result.trials()) {
                List<ListedFinding> findings = ListedFinding.of(trial);
                lines.add(ValueText.supposition(trial) + ": " + ValueText.standing(trial, findings.isEmpty()));
                for (ListedFinding finding : findings) {
                    Finding first = finding.group().first();
                    lines.add("  " + first.label() + " " + first.rule() + ": " + first.message());
                }
            }
            Page buses = new Page(false);
            BusSectionText.write(result, buses);
            lines.addAll(buses.take().lines().toList());
            xml.open("system-out");
            closeAfter(lines);
        }
        xml.close().newline();
    }

    private void property(String name, @Nullable String value) {
        if (value != null) {
            xml.empty("property", "name", name, "value", value).newline();
        }
    }

    private void outcome(JunitCase each) {
        String element = each.element();
        if (element.equals("failure") || element.equals("error")) {
            xml.open(element, "message", each.message(), "type", each.status().label());
            closeAfter(each.details());
            return;
        }
        if (element.equals("skipped")) {
            xml.empty(element, "message", each.message());
        }
        if (!each.details().isEmpty()) {
            xml.open("system-out");
            closeAfter(each.details());
        }
    }

    private void closeAfter(List<String> lines) {
        for (String line : lines) {
            xml.text(line).newline();
        }
        xml.close();
    }
}
