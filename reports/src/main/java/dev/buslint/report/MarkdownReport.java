package dev.buslint.report;

import dev.buslint.model.CaptureResult;
import dev.buslint.model.DeviceState;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Outcome;
import dev.buslint.model.TrialResult;
import dev.buslint.model.Verdict;
import dev.buslint.output.BusSection;
import dev.buslint.output.CaptureNotes;
import dev.buslint.output.ListedFinding;
import dev.buslint.output.ReadingText;
import dev.buslint.output.RunSummary;
import dev.buslint.output.RunWriter;
import dev.buslint.output.TickFormat;
import dev.buslint.output.ValueText;
import dev.buslint.picture.DisplayWords;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a check for a job summary or a pull-request comment: the verdict, what needs attention, the rest folded. */
final class MarkdownReport extends RunWriter {
    /** GitHub refuses a comment of over 65,536 characters. */
    private static final int MOST_BYTES = 60_000;

    private static final int MOST_CAPTURES = 40;
    private static final int MOST_ITEMS = 25;

    /** The captures that will be shown, the worst first. */
    private final List<Part> worst = new ArrayList<>();

    private final StringBuilder page = new StringBuilder();
    private int bytes;
    private boolean cut;

    /** One capture in Markdown. One that could not be read has no details. */
    private record Part(RunSummary.Entry entry, ReportStatus status, List<String> attention, String details) {}

    @Override
    public void add(Outcome outcome) {
        RunSummary.Entry entry = RunSummary.Entry.of(outcome);
        ReportStatus status = ReportStatus.of(entry);
        int place = worst.size();
        while (place > 0 && worst.get(place - 1).status().compareTo(status) > 0) {
            place--;
        }
        if (place < MOST_CAPTURES) {
            worst.add(
                    place,
                    outcome instanceof CaptureResult result
                            ? new Part(entry, status, bullets(attention(result)), details(result))
                            : new Part(entry, status, List.of(), ""));
            worst.subList(Math.min(MOST_CAPTURES, worst.size()), worst.size()).clear();
        }
    }

    @Override
    public void finish(RunSummary run, OutputStream out) throws IOException {
        ReportStatus verdict = ReportStatus.of(run.verdict());
        append("## " + sign(verdict) + " buslint: " + verdict.label() + "\n\n");
        if (run.captures().size() == 1) {
            single(worst.get(0), run.unusedWaivers());
        } else {
            several(run);
        }
        page.append(cut ? "\nSome details are left out for size. The other formats have them.\n" : "");
        out.write(page.toString().getBytes(StandardCharsets.UTF_8));
    }

    private void single(Part part, List<String> unusedWaivers) {
        append((part.entry().readable() ? "Capture " : "Error in ")
                + Markdown.code(part.entry().file()) + ": "
                + Markdown.text(part.entry().text()) + "\n\n");
        part.attention().forEach(this::append);
        unused(unusedWaivers);
        if (part.entry().readable()) {
            append(folded("Limits and details", part.details()));
        }
    }

    private void several(RunSummary run) {
        append(ReportText.summary(run) + "\n\n");
        append("| Verdict | Capture | Result |\n|---|---|---|\n");
        for (Part part : worst) {
            append(row(
                    badge(part.status()),
                    Markdown.code(part.entry().file()),
                    Markdown.text(part.entry().text())));
        }
        int others = run.captures().size() - worst.size();
        append(others > 0 ? "\nAnd " + others + " more, none worse.\n\n" : "\n");
        unused(run.unusedWaivers());
        for (Part part : worst) {
            if (part.entry().readable()) {
                String title = badge(part.status()) + " "
                        + Markdown.htmlCode(part.entry().file());
                append(folded(title, String.join("", part.attention()) + part.details()));
            }
        }
    }

    private void unused(List<String> waivers) {
        List<String> items = new ArrayList<>();
        for (String waiver : waivers) {
            items.add(sign(ReportStatus.WARNING) + " **unused waiver** " + Markdown.text(waiver));
        }
        bullets(items).forEach(this::append);
    }

    /** All that is not a plain pass, the worst first. */
    private static List<String> attention(CaptureResult result) {
        TickFormat times = new TickFormat(result.setup().header());
        Map<ReportStatus, List<String>> items = new EnumMap<>(ReportStatus.class);
        for (ListedFinding finding : ListedFinding.of(result)) {
            addFinding(items, result, finding, times);
        }
        for (ExpectationResult each : result.expectations()) {
            if (each.verdict() != Verdict.PASS) {
                String what = "expected of " + each.device() + ": " + each.expectation() + "; " + each.observed() + ".";
                addItem(items, ReportStatus.of(each), Markdown.text(what), each.waiver());
            }
        }
        for (LimitLine line : LimitLine.of(result)) {
            if (line.verdict() == Verdict.INCONCLUSIVE) {
                addItem(items, line.status(), Markdown.text(line.title() + ": " + line.reason()), line.waiver());
            }
        }
        for (TrialResult trial : result.trials()) {
            List<ListedFinding> findings = ListedFinding.of(trial);
            StringBuilder text = new StringBuilder(
                    Markdown.text(ValueText.supposition(trial) + ": " + ValueText.standing(trial, false)));
            for (ListedFinding finding : findings) {
                FindingGroup group = finding.group();
                text.append("\n  - ")
                        .append(item(
                                ReportStatus.of(result, group),
                                Markdown.text(
                                        ReportText.brief(result, group, times) + ". " + ListedFinding.remedy(group)),
                                null));
            }
            if (!findings.isEmpty()) {
                addItem(items, ReportStatus.INFO, text.toString(), null);
            }
        }
        return items.values().stream().flatMap(List::stream).toList();
    }

    /** A cause stands where the worst of what follows from it would. */
    private static void addFinding(
            Map<ReportStatus, List<String>> items, CaptureResult result, ListedFinding finding, TickFormat times) {
        FindingGroup group = finding.group();
        ReportStatus place = ReportStatus.of(result, group);
        String remedy =
                group.waiver() != null || finding.isRoutine() ? "" : " " + Markdown.text(ListedFinding.remedy(group));
        StringBuilder text = new StringBuilder(
                item(place, Markdown.text(ReportText.brief(result, group, times) + ".") + remedy, group.waiver()));
        for (FindingGroup effect : finding.effects()) {
            ReportStatus status = ReportStatus.of(result, effect);
            text.append("\n  - likely from that: ")
                    .append(item(status, Markdown.text(ReportText.brief(result, effect, times) + "."), null));
            place = status.compareTo(place) < 0 ? status : place;
        }
        items.computeIfAbsent(place, key -> new ArrayList<>()).add(text.toString());
    }

    private static void addItem(
            Map<ReportStatus, List<String>> items, ReportStatus status, String text, @Nullable String waiver) {
        items.computeIfAbsent(status, key -> new ArrayList<>()).add(item(status, text, waiver));
    }

    private static String item(ReportStatus status, String text, @Nullable String waiver) {
        return sign(status) + " **" + status.label() + "** " + text
                + (waiver == null ? "" : " Reason: " + Markdown.text(waiver));
    }

    private static String bus(BusSection section) {
        List<String> facts = new ArrayList<>();
        for (BusSection.Fact fact : section.facts()) {
            // Numbers and words of our own, and longer than what is kept of text from a capture.
            facts.add(ReportText.capitalised(fact.label()) + ": " + fact.text());
        }
        StringBuilder text = new StringBuilder("**Bus** " + Markdown.code(section.name()) + ": "
                + Markdown.text(section.wiring()) + "\n\n" + String.join("", bullets(facts)));
        for (BusSection.Table table : section.tables()) {
            text.append(row(table.headings().stream()
                            .map(ReportText::capitalised)
                            .toArray(String[]::new)))
                    .append('|')
                    .append(table.alignment().replace("l", "---|").replace("r", "--:|"))
                    .append('\n');
            for (List<String> cells : table.rows()) {
                text.append(row(cells.toArray(String[]::new)));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static String details(CaptureResult result) {
        StringBuilder text = new StringBuilder();
        for (BusSection section : BusSection.of(result)) {
            text.append(bus(section));
        }
        List<LimitLine> limits = LimitLine.of(result);
        if (!limits.isEmpty()) {
            text.append("| Verdict | Device | Limit | Required | Worst | Margin |\n|---|---|---|---|--:|--:|\n");
            for (LimitLine line : limits) {
                text.append(row(
                        badge(line.status()),
                        Markdown.text(line.subject()),
                        line.name(),
                        line.requirement(),
                        Markdown.text(line.worst()),
                        line.margin()));
            }
            text.append('\n');
        }
        List<String> facts = new ArrayList<>();
        facts.add("Traffic: " + ReportText.traffic(result));
        facts.add("Resolution: " + ValueText.resolution(result.setup().header().resolution()));
        if (result.sha256() != null) {
            facts.add("SHA-256: " + Markdown.code(result.sha256()));
        }
        for (String note : CaptureNotes.of(result)) {
            facts.add("Note: " + Markdown.text(note));
        }
        for (ExpectationResult each : result.expectations()) {
            if (each.verdict() == Verdict.PASS) {
                facts.add("Met: " + Markdown.text(each.device() + " " + each.expectation()));
            }
        }
        for (DeviceState device : result.devices()) {
            String readings = ReadingText.line(device);
            if (!readings.isEmpty()) {
                facts.add("Readings of " + Markdown.text(device.name()) + ": " + Markdown.text(readings));
            }
            if (device.display() != null) {
                String assumption = DisplayWords.assumption(List.of(device.display()));
                facts.add("Display of " + Markdown.text(device.name()) + ": "
                        + Markdown.code(ValueText.display(device.display()))
                        + (assumption == null ? "" : " (" + Markdown.text(assumption) + ")"));
            }
        }
        return text + String.join("", bullets(facts));
    }

    private static List<String> bullets(List<String> items) {
        List<String> lines = new ArrayList<>();
        for (String item : items.subList(0, Math.min(MOST_ITEMS, items.size()))) {
            lines.add("- " + item + "\n");
        }
        if (items.size() > MOST_ITEMS) {
            lines.add("- and " + (items.size() - MOST_ITEMS) + " more\n");
        }
        if (!items.isEmpty()) {
            lines.add("\n");
        }
        return lines;
    }

    /** Adds a piece whole or not at all, so that no table row or fold is left open. */
    private void append(String piece) {
        int size = piece.getBytes(StandardCharsets.UTF_8).length;
        if (bytes + size > MOST_BYTES) {
            cut = true;
        } else {
            page.append(piece);
            bytes += size;
        }
    }

    private static String folded(String title, String content) {
        return "<details><summary>" + title + "</summary>\n\n" + content + "</details>\n\n";
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String badge(ReportStatus status) {
        return sign(status) + " " + status.label();
    }

    private static String sign(ReportStatus status) {
        return switch (status) {
            case UNREADABLE, FAIL -> "❌";
            case INCONCLUSIVE -> "❔";
            case WARNING -> "⚠️";
            case INFO -> "ℹ️";
            case PASS -> "✅";
            case WAIVED, NOT_EXERCISED, NOT_MEASURABLE -> "➖";
        };
    }
}
