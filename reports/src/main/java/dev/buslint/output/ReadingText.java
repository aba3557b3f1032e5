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

    /**
     * Quantities that change come first. Of the rest, only what the chip alone sets is notable, and not its settings:
     * steady quantities, and plain numbers that change.
     */
    public static List<ReadingRange> notable(DeviceState device) {
        List<ReadingRange> changing = new ArrayList<>();
        List<ReadingRange> steady = new ArrayList<>();
        List<ReadingRange> plain = new ArrayList<>();
        for (ReadingRange range : device.readings()) {
            boolean measured = range.reads() == range.count();
            if (range.unit().isEmpty()) {
                if (measured && range.changes() && !isFlag(range)) {
                    plain.add(range);
                }
            } else if (range.changes()) {
                changing.add(range);
            } else if (measured) {
                steady.add(range);
            }
        }
        if (changing.size() + steady.size() > MOST_IN_A_LINE) {
            // These come from a dump of all registers, and the list of registers shows them.
            steady.removeIf(range -> range.count() == 1 && isRegister(device, range.name()));
        }
        changing.addAll(steady);
        changing.addAll(plain);
        return changing;
    }

    private static boolean isRegister(DeviceState device, String name) {
        for (DeviceState.RegisterValue register : device.registers()) {
            if (register.isKnown() && register.name().equals(name)) {
                return true;
            }
        }
        return false;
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
