package dev.buslint.report;

import dev.buslint.common.image.PictureDifference;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.DeviceState;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.Finding;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Setup;
import dev.buslint.model.TrialResult;
import dev.buslint.model.Verdict;
import dev.buslint.output.CaptureNotes;
import dev.buslint.output.ListedFinding;
import dev.buslint.output.TickFormat;
import dev.buslint.output.ValueText;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** One capture's part of the HTML report. */
final class CaptureHtml {
    private final Tags html;
    private final CaptureResult result;
    private final TickFormat times;

    CaptureHtml(Tags html, CaptureResult result) {
        this.html = html;
        this.result = result;
        times = new TickFormat(result.setup().header());
    }

    /** Ids inside it start with {@code anchor}. */
    void write(String anchor, boolean drawsPasses) {
        List<LimitLine> lines = LimitLine.of(result);
        LimitsHtml limits = new LimitsHtml(html, result, lines, anchor, drawsPasses);
        identity();
        findings();
        result.trials().forEach(this::trial);
        expectations();
        BusSectionHtml.write(html, result);
        limits.tables();
        waivers(lines);
        Html.list(html, "Notes", CaptureNotes.of(result));
        DevicesHtml.write(html, result.devices());
        limits.evidence();
    }

    private void identity() {
        Setup setup = result.setup();
        html.leaf("h3", "Capture").open("dl", "class", "identity");
        if (result.sha256() != null) {
            html.leaf("dt", "SHA-256").open("dd").leaf("code", result.sha256()).close();
        }
        fact("Format", List.of(setup.header().format()));
        fact("Resolution", List.of(ValueText.resolution(setup.header().resolution())));
        fact("Traffic", List.of(ReportText.traffic(result)));

        Set<String> devices = new LinkedHashSet<>();
        for (DeviceState device : result.devices()) {
            devices.add(device.group() + ": " + device.description());
        }
        fact(devices.size() > 1 ? "Devices" : "Device", List.copyOf(devices));
        fact("Inferred", setup.choices());
        fact("Fails on", List.of(result.strict() ? "errors and warnings (strict)" : "errors"));
        html.close().newline();
    }

    private void fact(String name, List<String> values) {
        if (!values.isEmpty()) {
            html.leaf("dt", name);
        }
        for (String value : values) {
            html.leaf("dd", value);
        }
    }

    private void findings() {
        html.leaf("h3", "Findings");
        Set<String> quiet = new LinkedHashSet<>(result.rules());
        if (result.findings().isEmpty()) {
            html.leaf("p", "None.");
        } else {
            Html.openTable(html, "findings", "Verdict", "Rule", "What happened, and what to do");
            ListedFinding.of(result).forEach(this::finding);
            result.findings().forEach(group -> quiet.remove(group.first().rule()));
            Html.closeTable(html);
        }
        if (!quiet.isEmpty()) {
            html.leaf("p", "Checked, with no finding: " + String.join(", ", quiet) + ".", "class", "aside");
        }
    }

    private void trial(TrialResult trial) {
        List<ListedFinding> findings = ListedFinding.of(trial);
        html.leaf("h3", ValueText.supposition(trial) + ": " + ValueText.standing(trial, findings.isEmpty()));
        if (!findings.isEmpty()) {
            Html.openTable(html, "findings", "Verdict", "Rule", "What happened, and what to do");
            findings.forEach(this::finding);
            Html.closeTable(html);
        }
    }

    private void finding(ListedFinding finding) {
        FindingGroup group = finding.group();
        Finding first = group.first();
        Html.openRow(html, ReportStatus.of(result, group))
                .open("td", "class", "rule")
                .leaf("code", first.rule());
        html.leaf("small", Objects.toString(first.device(), ""));
        html.leaf("small", group.count() > 1 ? group.count() + " times" : "")
                .close()
                .open("td");
        List<String> examples = ReportText.examples(result, group, times);
        for (String example : finding.isRoutine() ? examples.subList(0, 1) : examples) {
            html.leaf("p", example);
        }
        for (FindingGroup effect : finding.effects()) {
            html.open("p").text("Likely from that: ");
            Html.badge(html, ReportStatus.of(result, effect));
            html.text(" " + ReportText.brief(result, effect, times)).close();
        }
        if (!finding.isRoutine()) {
            html.leaf("p", ListedFinding.remedy(group), "class", "remedy");
        }
        html.close().close();
    }

    private void expectations() {
        if (result.expectations().isEmpty()) {
            return;
        }
        html.leaf("h3", "Expectations");
        Html.openTable(html, "expectations", "Verdict", "Device", "Expected", "Observed");
        for (ExpectationResult each : result.expectations()) {
            Html.openRow(html, ReportStatus.of(each))
                    .leaf("td", each.device())
                    .leaf("td", each.expectation())
                    .leaf("td", each.observed())
                    .close();
        }
        Html.closeTable(html);
        for (ExpectationResult each : result.expectations()) {
            PictureDifference pictures = each.pictures();
            if (pictures != null) {
                LedDrawing.compare(html, each.expectation(), pictures);
            }
        }
    }

    private void waivers(List<LimitLine> lines) {
        List<String> waived = new ArrayList<>();
        for (FindingGroup group : result.findings()) {
            if (group.waiver() != null) {
                waived.add(ReportText.title(group) + ". Reason: " + group.waiver());
            }
        }
        for (LimitLine line : lines) {
            if (line.waiver() != null && line.verdict() == Verdict.INCONCLUSIVE) {
                waived.add(line.title() + " (inconclusive). Reason: " + line.waiver());
            }
        }
        for (ExpectationResult each : result.expectations()) {
            if (each.waiver() != null) {
                waived.add(each.device() + " " + each.expectation() + " ("
                        + each.verdict().label() + "). Reason: " + each.waiver());
            }
        }
        Html.list(html, "Waivers", waived);
    }
}
