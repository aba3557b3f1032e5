package dev.buslint.text;

import dev.buslint.common.wording.English;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.Setup;
import dev.buslint.model.Verdict;
import dev.buslint.output.CaptureNotes;
import dev.buslint.output.RunSummary;
import dev.buslint.output.TickFormat;
import dev.buslint.output.ValueText;
import java.util.List;
import java.util.Locale;

/** The report of a check, for a terminal or a failed test's message. */
public final class CheckText {
    private static final int INDENT = 2;

    private final CaptureResult result;
    private final Page page;
    private final TickFormat times;

    private CheckText(CaptureResult result, boolean colour) {
        this.result = result;
        page = new Page(colour);
        times = new TickFormat(result.setup().header());
    }

    public static String of(CaptureResult result, boolean colour) {
        CheckText text = new CheckText(result, colour);
        text.identity();
        new FindingsText(result, text.times, text.page).write();
        DeviceText.write(result.devices(), true, text.page);
        BusSectionText.write(result, text.page);
        TimingText.write(result, text.times, text.page);
        text.expectations();
        text.notes();
        text.page
                .end()
                .add(Ink.of(result.verdict()), upperCase(result.verdict()))
                .add("  " + result.summary())
                .end();
        return text.page.take();
    }

    /** What follows the captures' own reports: the waivers that matched nothing, and a line for each of several. */
    public static String closing(RunSummary run, boolean colour) {
        Page page = new Page(colour);
        if (!run.unusedWaivers().isEmpty()) {
            page.heading("Waivers that matched nothing").end();
            for (String waiver : run.unusedWaivers()) {
                page.tab(INDENT).paragraph(Ink.DOUBTFUL, waiver);
            }
        }
        if (run.captures().size() > 1) {
            TextTable table = new TextTable("lll");
            for (RunSummary.Entry capture : run.captures()) {
                table.row()
                        .cell(
                                Ink.of(capture.verdict()),
                                capture.readable() ? capture.verdict().label() : "unreadable")
                        .cells(capture.readable() ? capture.text() : "", capture.file());
            }
            page.heading("Summary").end();
            table.writeTo(page, INDENT);
            page.end()
                    .add(Ink.of(run.verdict()), upperCase(run.verdict()))
                    .add("  " + run.captures().size() + " captures")
                    .end();
        }
        return page.take();
    }

    private static String upperCase(Verdict verdict) {
        return verdict.label().toUpperCase(Locale.ROOT);
    }

    private void identity() {
        Setup setup = result.setup();
        page.add(Ink.STRONG, result.file())
                .end()
                .tab(INDENT)
                .add(English.count(result.transfers(), "transfer") + " in " + setup.time(result.end() - result.start())
                        + "; resolution " + ValueText.resolution(setup.header().resolution()))
                .end();
    }

    private void expectations() {
        if (result.expectations().isEmpty()) {
            return;
        }
        page.heading("Expectations").end();
        TextTable table = new TextTable("lll");
        for (ExpectationResult each : result.expectations()) {
            table.row()
                    .cell(
                            each.waiver() == null ? Ink.of(each.verdict()) : Ink.FAINT,
                            each.waiver() == null ? each.verdict().label() : "waived")
                    .cell(Ink.NAME, each.device())
                    .cells(each.expectation()
                            + (each.verdict() == Verdict.PASS ? "" : ": " + each.observed())
                            + (each.waiver() == null ? "" : ". Reason: " + each.waiver()));
        }
        table.writeTo(page, INDENT);
    }

    private void notes() {
        List<String> notes = CaptureNotes.of(result);
        if (!notes.isEmpty()) {
            page.heading("Notes").end();
        }
        for (String note : notes) {
            page.tab(INDENT).paragraph(Ink.PLAIN, note);
        }
    }
}
