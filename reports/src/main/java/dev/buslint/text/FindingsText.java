package dev.buslint.text;

import dev.buslint.model.CaptureResult;
import dev.buslint.model.Finding;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Severity;
import dev.buslint.model.TrialResult;
import dev.buslint.output.ListedFinding;
import dev.buslint.output.TickFormat;
import dev.buslint.output.ValueText;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The findings of a check: each likely cause in full, and a line for what follows from it. */
final class FindingsText {
    private static final int INDENT = 2;
    private static final int GAP = 2;

    private final CaptureResult result;
    private final TickFormat times;
    private final boolean verbose;
    private final Page page;

    FindingsText(CaptureResult result, TickFormat times, boolean verbose, Page page) {
        this.verbose = verbose;
        this.result = result;
        this.times = times;
        this.page = page;
    }

    void write() {
        List<ListedFinding> findings = ListedFinding.of(result);
        if (!findings.isEmpty()) {
            page.heading("Findings").end();
        }
        write(findings);
        boolean afterOneLine = false;
        for (TrialResult trial : result.trials()) {
            List<ListedFinding> tried = ListedFinding.of(trial);
            if (!afterOneLine || !tried.isEmpty()) {
                page.end();
            }
            page.add(Ink.STRONG, ValueText.supposition(trial))
                    .add(": " + ValueText.standing(trial, tried.isEmpty()))
                    .end();
            write(tried);
            afterOneLine = tried.isEmpty();
        }
    }

    /** One line for each rule that is more than a remark, and one for each trial that has such. */
    void writeBriefly() {
        Map<List<String>, FindingGroup> byRule = new LinkedHashMap<>();
        for (FindingGroup group : result.findings()) {
            if (group.waiver() == null && !ListedFinding.isRemark(group)) {
                byRule.merge(
                        List.of(group.first().rule(), label(group)),
                        group,
                        (one, other) -> new FindingGroup(one.count() + other.count(), one.examples(), null));
            }
        }
        for (FindingGroup group : byRule.values()) {
            Finding first = group.first();
            page.add(ink(group), label(group))
                    .add(Ink.STRONG, "  " + first.rule())
                    .add(group.count() > 1 ? " (" + group.count() + " times)" : "")
                    .add(Ink.NAME, first.device() == null ? "" : "  " + first.device())
                    .add("  at " + times.instant(first.start()) + ": " + first.message())
                    .end();
        }
        for (TrialResult trial : result.trials()) {
            Set<String> rules = new LinkedHashSet<>();
            for (FindingGroup group : trial.findings()) {
                if (group.waiver() == null && group.first().severity() != Severity.INFO) {
                    rules.add(group.first().label() + " " + group.first().rule());
                }
            }
            if (!rules.isEmpty()) {
                page.add(ValueText.supposition(trial) + ": " + String.join(", ", rules))
                        .end();
            }
        }
    }

    private void write(List<ListedFinding> findings) {
        int widest = "warning".length();
        for (ListedFinding finding : findings) {
            widest = Math.max(widest, label(finding.group()).length());
            for (FindingGroup effect : finding.effects()) {
                widest = Math.max(widest, label(effect).length());
            }
        }
        for (ListedFinding finding : findings) {
            write(finding, INDENT + widest + GAP);
        }
    }

    private void write(ListedFinding finding, int body) {
        FindingGroup group = finding.group();
        name(group, body);
        if (finding.isRoutine() && !verbose) {
            page.add("  at " + times.instant(group.first().start()) + ": ")
                    .paragraph(Ink.PLAIN, group.first().message(), body);
            return;
        }
        page.end();
        TextTable table = new TextTable("rl");
        for (ListedFinding.Example example : ListedFinding.examples(result, group)) {
            table.row("at " + times.instant(example.start()), example.message());
        }
        table.writeTo(page, body);
        String advice = group.waiver() == null ? ListedFinding.remedy(group) : "Reason: " + group.waiver();
        if (!advice.isEmpty()) {
            page.tab(body).paragraph(Ink.FAINT, advice);
        }
        for (FindingGroup effect : finding.effects()) {
            Finding first = effect.first();
            name(effect, body);
            page.add("  likely from that, at " + times.instant(first.start()) + ": ")
                    .paragraph(Ink.PLAIN, firstClause(first.message()), body);
        }
    }

    private static String firstClause(String message) {
        return message.split("[,;:] ", 2)[0];
    }

    private void name(FindingGroup group, int body) {
        Finding first = group.first();
        page.tab(INDENT)
                .add(ink(group), label(group))
                .tab(body)
                .add(Ink.STRONG, first.rule())
                .add(Ink.NAME, first.device() == null ? "" : "  " + first.device())
                .add(group.count() > 1 ? "  (" + group.count() + " times)" : "");
    }

    private static String label(FindingGroup group) {
        return group.waiver() == null ? group.first().label() : "waived";
    }

    private static Ink ink(FindingGroup group) {
        return group.waiver() == null ? Ink.of(group.first()) : Ink.FAINT;
    }
}
