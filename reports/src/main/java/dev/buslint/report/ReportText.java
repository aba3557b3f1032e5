package dev.buslint.report;

import dev.buslint.common.wording.English;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Finding;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.TimingRow;
import dev.buslint.output.ListedFinding;
import dev.buslint.output.RunSummary;
import dev.buslint.output.TickFormat;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Wording that the reports share. */
final class ReportText {
    private ReportText() {}

    /** Such as {@code 3 captures: 1 fail, 2 pass}; for a single capture, its own summary. */
    static String summary(RunSummary run) {
        if (run.captures().size() == 1) {
            return run.captures().get(0).text();
        }
        Map<ReportStatus, Integer> counts = new EnumMap<>(ReportStatus.class);
        for (RunSummary.Entry capture : run.captures()) {
            counts.merge(ReportStatus.of(capture), 1, Integer::sum);
        }
        StringJoiner parts = new StringJoiner(", ", run.captures().size() + " captures: ", "");
        for (Map.Entry<ReportStatus, Integer> count : counts.entrySet()) {
            parts.add(count.getValue() + " " + count.getKey().label());
        }
        return parts.toString();
    }

    /** Such as {@code 10 transfers in 171.62 µs}. */
    static String traffic(CaptureResult result) {
        return English.count(result.transfers(), "transfer") + " in "
                + result.setup().time(result.end() - result.start());
    }

    /** Such as {@code frame.long on max7219 (3 times)}. */
    static String title(FindingGroup group) {
        Finding first = group.first();
        return first.rule()
                + (first.device() == null ? "" : " on " + first.device())
                + (group.count() > 1 ? " (" + group.count() + " times)" : "");
    }

    /** Each different message of a group once, with its first place. */
    static List<String> examples(CaptureResult result, FindingGroup group, TickFormat times) {
        List<String> places = new ArrayList<>();
        for (ListedFinding.Example example : ListedFinding.examples(result, group)) {
            places.add("at " + times.instant(example.start()) + ": " + example.message());
        }
        return places;
    }

    /** A group in one line: its title and its first example. */
    static String brief(CaptureResult result, FindingGroup group, TickFormat times) {
        return title(group) + " " + examples(result, group, times).get(0);
    }

    /** Such as {@code 159 measured, 30 failed, 120 inconclusive}. */
    static String counts(TimingRow row) {
        return row.measured() + " measured, " + row.failed() + " failed, " + row.inconclusive() + " inconclusive";
    }

    /** The document and the table that a limit comes from. */
    static String source(TimingRow row) {
        return (row.datasheet().isEmpty() ? "" : row.datasheet() + ", ")
                + row.limit().source();
    }

    static String capitalised(String label) {
        return Character.toUpperCase(label.charAt(0)) + label.substring(1);
    }
}
