package dev.buslint.text;

import dev.buslint.capture.Time;
import dev.buslint.check.diff.CaptureDiff;
import dev.buslint.check.diff.MarginChange;
import dev.buslint.check.diff.TrafficDiff;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Display;
import dev.buslint.model.Finding;
import dev.buslint.model.TimingRow;
import dev.buslint.output.TickFormat;
import dev.buslint.output.ValueText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What changed between two captures, for a terminal. */
public final class DiffText {
    private static final int INDENT = 2;
    private static final int MOST_ROWS = 40;

    private final CaptureDiff diff;
    private final Page page;

    private DiffText(CaptureDiff diff, boolean colour) {
        this.diff = diff;
        page = new Page(colour);
    }

    public static String of(CaptureDiff diff, boolean colour) {
        DiffText text = new DiffText(diff, colour);
        text.identity();
        text.traffic();
        text.registers();
        text.displays();
        text.findings();
        text.margins();
        text.page
                .end()
                .add(diff.differs() ? Ink.BAD : Ink.GOOD, diff.differs() ? "DIFFERENT  " : "SAME  ")
                .paragraph(Ink.PLAIN, diff.summary());
        return text.page.take();
    }

    private void identity() {
        TextTable table = new TextTable("lll");
        identity("old", diff.before(), diff.traffic().oldSteps(), table);
        identity("new", diff.after(), diff.traffic().newSteps(), table);
        table.writeTo(page, 0);
    }

    private static void identity(String side, CaptureResult result, int steps, TextTable table) {
        table.row(side)
                .cell(Ink.STRONG, result.file())
                .cells(English.count(steps, "step") + " in " + English.count(result.transfers(), "transfer"));
    }

    private void traffic() {
        TrafficDiff traffic = diff.traffic();
        if (traffic.first().isEmpty()) {
            return;
        }
        TickFormat oldTimes = new TickFormat(diff.before().setup().header());
        TickFormat newTimes = new TickFormat(diff.after().setup().header());
        page.heading("Traffic").end();
        TextTable table = new TextTable("lrrll", "", "old at", "new at");
        for (TrafficDiff.Change change : head(traffic.first())) {
            TrafficDiff.Step old = change.before();
            TrafficDiff.Step recent = change.after();
            table.row()
                    .cell(old == null ? Ink.GOOD : recent == null ? Ink.BAD : Ink.DOUBTFUL, change.kind())
                    .cells(
                            old == null ? "" : oldTimes.instant(old.start()),
                            recent == null ? "" : newTimes.instant(recent.start()))
                    .cell(Ink.NAME, change.target())
                    .cells((old == null ? "" : old.describe())
                            + (old == null || recent == null ? "" : " → ")
                            + (recent == null ? "" : recent.describe()));
        }
        table.writeTo(page, INDENT);
        if (more(traffic.total().sum())) {
            page.heading("Most changed").end();
            TextTable tallies = new TextTable("lrrr", "", "changed", "added", "removed");
            for (TrafficDiff.Tally tally : traffic.busiest()) {
                TrafficDiff.Counts counts = tally.counts();
                tallies.row()
                        .cell(Ink.NAME, tally.target())
                        .cells(
                                Integer.toString(counts.changed()),
                                Integer.toString(counts.added()),
                                Integer.toString(counts.removed()));
            }
            tallies.writeTo(page, INDENT);
        }
    }

    private void registers() {
        if (diff.registers().isEmpty()) {
            return;
        }
        page.heading("Registers at the end").end();
        TextTable table = new TextTable("lll");
        for (CaptureDiff.RegisterChange change : head(diff.registers())) {
            table.row()
                    .cell(Ink.NAME, change.device())
                    .cells(change.register(), value(change.before()) + " → " + value(change.after()));
        }
        table.writeTo(page, INDENT);
        more(diff.registers().size());
    }

    private static String value(DeviceState.@Nullable RegisterValue register) {
        if (register == null) {
            return "unknown";
        }
        return Hex.of(register.value(), register.width())
                + (register.meaning().isEmpty() ? "" : " (" + register.meaning() + ")");
    }

    private void displays() {
        for (CaptureDiff.DisplayPair pair : head(diff.displays())) {
            page.heading("Display of " + pair.device() + " at the end").end();
            display("old", pair.before());
            display("new", pair.after());
        }
        more(diff.displays().size());
    }

    private void display(String side, @Nullable Display display) {
        page.tab(INDENT)
                .add(side + "  ")
                .paragraph(Ink.PLAIN, display == null ? "no such device" : ValueText.display(display));
        if (display != null) {
            DisplayArt.draw(display, page, INDENT + side.length() + 2);
        }
    }

    private void findings() {
        if (diff.findings().isEmpty()) {
            return;
        }
        page.heading("Findings").end();
        TextTable table = new TextTable("llll");
        for (CaptureDiff.FindingChange change : head(diff.findings())) {
            Finding first = change.group().first();
            table.row()
                    .cell(
                            !change.counts() ? Ink.FAINT : change.appeared() ? Ink.BAD : Ink.GOOD,
                            change.appeared() ? "appeared" : "vanished")
                    .cell(Ink.of(first), first.label())
                    .cell(Ink.STRONG, first.rule())
                    .cells((first.device() == null ? "" : first.device() + ": ")
                            + first.message()
                            + (change.counts() ? "" : " (about the recording; no difference)"));
        }
        table.writeTo(page, INDENT);
        more(diff.findings().size());
    }

    private void margins() {
        Map<String, TextTable> tables = new LinkedHashMap<>();
        for (MarginChange change : diff.margins()) {
            TextTable table = tables.computeIfAbsent(
                    change.device(),
                    device -> new TextTable("llrlrll", "", "limit", "old margin", "", "new margin", "", "change"));
            table.row(change.limit().parameter().symbol(), ValueText.requirement(change.limit()));
            margin(change.before(), table);
            margin(change.after(), table);
            table.cell(
                    change.kind().differs() ? Ink.STRONG : Ink.FAINT,
                    change.kind().label());
        }
        for (Map.Entry<String, TextTable> entry : tables.entrySet()) {
            page.heading("Timing of " + entry.getKey()).end();
            entry.getValue().writeTo(page, INDENT);
        }
    }

    private static void margin(@Nullable TimingRow row, TextTable table) {
        if (row == null) {
            table.cells("", "no such limit");
        } else {
            Time margin = row.margin();
            table.cells(margin == null ? "" : ValueText.margin(margin))
                    .cell(Ink.of(row.verdict()), row.verdict().label());
        }
    }

    private static <T> List<T> head(List<T> all) {
        return all.subList(0, Math.min(MOST_ROWS, all.size()));
    }

    /** Says how many rows were left out, and whether any were. */
    private boolean more(int count) {
        if (count > MOST_ROWS) {
            page.tab(INDENT)
                    .add(Ink.FAINT, "and " + (count - MOST_ROWS) + " more")
                    .end();
        }
        return count > MOST_ROWS;
    }
}
