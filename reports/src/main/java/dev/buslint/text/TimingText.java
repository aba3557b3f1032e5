package dev.buslint.text;

import dev.buslint.capture.Time;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Interval;
import dev.buslint.model.LevelRow;
import dev.buslint.model.Severity;
import dev.buslint.model.TimingRow;
import dev.buslint.model.Verdict;
import dev.buslint.output.TickFormat;
import dev.buslint.output.ValueText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** The table of limits and verdicts, one for each device. */
final class TimingText {
    private static final int INDENT = 2;

    private TimingText() {}

    static void write(CaptureResult result, TickFormat times, boolean verbose, Page page) {
        Map<List<String>, List<TimingRow>> tables = new LinkedHashMap<>();
        for (TimingRow row : result.timing()) {
            tables.computeIfAbsent(List.of(row.device(), row.bus()), key -> new ArrayList<>())
                    .add(row);
        }
        for (List<TimingRow> rows : tables.values()) {
            // The limits of a command or a speed that the capture never uses say nothing.
            if (!verbose
                    && tables.size() > 1
                    && rows.stream().allMatch(row -> row.verdict() == Verdict.NOT_EXERCISED)) {
                continue;
            }
            TimingRow first = rows.get(0);
            // Such as a chip's limits for a mode that the bus never entered.
            if (!verbose
                    && isUnused(rows)
                    && !isUnused(result.timing())
                    && result.levels().isEmpty()) {
                continue;
            }
            String bus = result.setup().buses().size() > 1 ? " on " + first.bus() : "";
            page.heading("Timing of " + first.device() + bus)
                    .add(Ink.FAINT, "  " + first.datasheet())
                    .end();
            TextTable table = new TextTable(
                    "llrlrrrrrl",
                    "",
                    "limit",
                    "worst",
                    "",
                    "margin",
                    "measured",
                    "failed",
                    "unsure",
                    "worst at",
                    "verdict");
            Map<Verdict, Set<String>> unmeasured = new LinkedHashMap<>();
            int shown = 0;
            for (TimingRow row : rows) {
                if (verbose || !isUnmeasured(row)) {
                    row(row, times, table);
                    shown++;
                } else {
                    unmeasured
                            .computeIfAbsent(row.verdict(), key -> new LinkedHashSet<>())
                            .add(row.limit().parameter().symbol());
                }
            }
            List<LevelRow> levels = new ArrayList<>(result.levels());
            levels.removeIf(level -> !level.device().equals(first.device()));
            for (LevelRow level : levels) {
                table.row(level.name(), level.requirement(), LevelRow.volts(level.worstVolts()))
                        .cell(Ink.FAINT, "± " + LevelRow.volts(level.uncertaintyVolts()))
                        .cells(ValueText.margin(level), "", "", "", times.instant(level.end()))
                        .cell(
                                Ink.of(level.verdict()),
                                level.verdict().label() + (level.waiver() == null ? "" : " (waived)"));
            }
            if (shown + levels.size() > 0) {
                table.writeTo(page, INDENT);
            }
            StringJoiner line = new StringJoiner("; ");
            unmeasured.forEach((verdict, symbols) -> line.add(verdict.label() + ": " + String.join(", ", symbols)));
            if (line.length() > 0) {
                page.tab(INDENT).paragraph(Ink.FAINT, line.toString());
            }
            doubts(rows, levels, verbose, page);
        }
    }

    private static boolean isUnused(List<TimingRow> rows) {
        boolean unused = true;
        for (TimingRow row : rows) {
            unused &= isUnmeasured(row);
        }
        return unused;
    }

    private static boolean isUnmeasured(TimingRow row) {
        return row.verdict() == Verdict.NOT_MEASURABLE || row.verdict() == Verdict.NOT_EXERCISED;
    }

    private static void row(TimingRow row, TickFormat times, TextTable table) {
        Interval worst = row.worst();
        Time margin = row.margin();
        table.row(row.limit().parameter().symbol(), ValueText.requirement(row.limit()));
        if (worst == null || margin == null) {
            table.cells("", "", "", "", "", "", "");
        } else {
            table.cells(worst.measured().toString())
                    .cell(Ink.FAINT, worst.uncertainty().signum() == 0 ? "" : "± " + worst.uncertainty())
                    .cells(
                            ValueText.margin(margin),
                            Long.toString(row.measured()),
                            Long.toString(row.failed()),
                            Long.toString(row.inconclusive()),
                            times.instant(worst.start()));
        }
        Severity severity = row.limit().severity();
        boolean lesser = row.verdict() == Verdict.FAIL && severity != Severity.ERROR;
        String qualifier = row.waiver() != null ? " (waived)" : lesser ? " (" + severity.label() + ")" : "";
        table.cell(
                row.waiver() != null ? Ink.FAINT : lesser ? Ink.of(severity) : Ink.of(row.verdict()),
                row.verdict().label() + qualifier);
    }

    /** The last lines of the report give one sample rate for all the limits. */
    private static void doubts(List<TimingRow> rows, List<LevelRow> levels, boolean verbose, Page page) {
        Map<String, StringJoiner> limitsByNote = new LinkedHashMap<>();
        for (TimingRow row : rows) {
            if (row.verdict() == Verdict.INCONCLUSIVE) {
                String note =
                        (verbose ? row.note() : row.cause()) + (row.waiver() == null ? "" : " Waived: " + row.waiver());
                limitsByNote
                        .computeIfAbsent(note, key -> new StringJoiner(", "))
                        .add(row.limit().parameter().symbol());
            }
        }
        for (LevelRow level : levels) {
            if (level.verdict() == Verdict.INCONCLUSIVE) {
                limitsByNote
                        .computeIfAbsent(level.note(), key -> new StringJoiner(", "))
                        .add(level.name());
            }
        }
        for (Map.Entry<String, StringJoiner> entry : limitsByNote.entrySet()) {
            page.tab(INDENT).add(Ink.DOUBTFUL, entry.getValue() + ": ").paragraph(Ink.PLAIN, entry.getKey());
        }
    }
}
