package dev.buslint.output;

import dev.buslint.model.DeviceState;
import dev.buslint.model.ReadingRange;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Chooses and words the ranges that a report shows to people. The JSON report has them all. */
public final class ReadingText {
    private static final int MOST_IN_A_LINE = 8;

    private ReadingText() {}

    /** Quantities that change, then those that were read and did not, then plain numbers that were read and change. */
    public static List<ReadingRange> notable(DeviceState device) {
        List<ReadingRange> changing = new ArrayList<>();
        List<ReadingRange> steady = new ArrayList<>();
        List<ReadingRange> plain = new ArrayList<>();
        for (ReadingRange range : device.readings()) {
            if (!range.unit().isEmpty() && range.changes()) {
                changing.add(range);
            } else if (!range.unit().isEmpty() && range.reads() > 0) {
                steady.add(range);
            } else if (range.reads() > 0 && range.changes() && !isFlag(range)) {
                plain.add(range);
            }
        }
        changing.addAll(steady);
        changing.addAll(plain);
        return changing;
    }

    private static boolean isFlag(ReadingRange range) {
        return range.min().signum() == 0 && range.max().compareTo(BigDecimal.ONE) == 0;
    }

    /** Such as {@code temperature 25 to 34 °C (276 times)}; empty if nothing is notable. */
    public static String line(DeviceState device) {
        List<ReadingRange> ranges = notable(device);
        List<ReadingRange> shown = ranges.subList(0, Math.min(MOST_IN_A_LINE, ranges.size()));
        boolean sameCounts = true;
        StringJoiner line = new StringJoiner(", ");
        for (ReadingRange range : shown) {
            line.add(range.name() + " " + range.describe());
            sameCounts &= range.count() == shown.get(0).count();
        }
        boolean counted = sameCounts && !shown.isEmpty() && shown.get(0).count() > 1;
        return line
                + (counted ? " (" + shown.get(0).count() + " times" + (shown.size() > 1 ? " each)" : ")") : "")
                + (ranges.size() > shown.size() ? " and " + (ranges.size() - shown.size()) + " more" : "");
    }
}
