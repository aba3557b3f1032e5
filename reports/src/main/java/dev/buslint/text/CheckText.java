package dev.buslint.text;

import dev.buslint.common.wording.English;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.Setup;
import dev.buslint.model.TrialResult;
import dev.buslint.model.Verdict;
import dev.buslint.output.BusSection;
import dev.buslint.output.PartVerdict;
import dev.buslint.output.RunSummary;
import dev.buslint.output.TickFormat;
import dev.buslint.output.ValueText;
import java.util.ArrayList;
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
        return of(result, Verbosity.NORMAL, colour);
    }

    public static String of(CaptureResult result, Verbosity verbosity, boolean colour) {
        CheckText text = new CheckText(result, colour);
        if (verbosity == Verbosity.QUIET) {
            text.writeBriefly();
        } else {
            text.write(verbosity == Verbosity.VERBOSE);
        }
        return text.page.take();
    }

    private void write(boolean verbose) {
        identity();
        new FindingsText(result, times, verbose, page).write();
        DeviceText.write(result.devices(), verbose ? DeviceText.Registers.ALL : DeviceText.Registers.BRIEFLY, page);
        BusSectionText.write(verbose ? BusSection.of(result) : BusSection.brief(result), page);
        TimingText.write(result, times, verbose, page);
        expectations();
        notes();
        TextTable parts = new TextTable("lll");
        for (PartVerdict part : List.of(PartVerdict.traffic(result), PartVerdict.timing(result))) {
            parts.row()
                    .cell(Ink.STRONG, part.part())
                    .cell(ink(part), part.label())
                    .cells(part.text());
        }
        parts.writeTo(page.end(), 0);
        page.add(Ink.of(result.verdict()), upperCase(result.verdict())).end();
    }

    private void writeBriefly() {
        new FindingsText(result, times, false, page).writeBriefly();
        for (ExpectationResult each : result.expectations()) {
            if (each.waiver() == null && each.verdict() != Verdict.PASS) {
                page.add(Ink.of(each.verdict()), each.verdict().label())
                        .add(Ink.NAME, "  " + each.device())
                        .add("  " + each.expectation() + ": " + each.observed())
                        .end();
            }
        }
        page.add(Ink.of(result.verdict()), upperCase(result.verdict()))
                .add("  " + result.file() + ": traffic "
                        + PartVerdict.traffic(result).label() + ", timing "
                        + PartVerdict.timing(result).label())
                .end();
    }

    private static Ink ink(PartVerdict part) {
        Verdict verdict = part.verdict();
        return verdict == null ? Ink.FAINT : Ink.of(verdict);
    }

    /** What follows the captures' own reports: the waivers that matched nothing, and a line for each of several. */
    public static String closing(RunSummary run, Verbosity verbosity, boolean colour) {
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
            if (verbosity != Verbosity.QUIET) {
                table.writeTo(page.heading("Summary").end(), INDENT);
                page.end();
            }
            page.add(Ink.of(run.verdict()), upperCase(run.verdict()))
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
        List<String> notes = new ArrayList<>(result.notes());
        List<String> untried = new ArrayList<>(result.suggestions());
        for (TrialResult trial : result.trials()) {
            untried.remove(trial.option());
        }
        if (!untried.isEmpty()) {
            notes.add(
                    result.trials().isEmpty()
                            ? ValueText.suggestion(untried)
                            : "It would also fit " + ValueText.options(untried) + ".");
        }
        if (!notes.isEmpty()) {
            page.heading("Notes").end();
        }
        for (String note : notes) {
            page.tab(INDENT).paragraph(Ink.PLAIN, note);
        }
    }
}
