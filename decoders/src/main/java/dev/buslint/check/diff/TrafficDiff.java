package dev.buslint.check.diff;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps that differ. A step is a register access, a command or a few bytes of memory; on a bus with no chip, it is a transfer or a piece of a long one.
 *
 * @param oldSteps how many were compared, after repeated polling was folded
 * @param first the first {@link #MOST_LISTED} changes, bus by bus
 * @param busiest the targets with the most changes, most first
 */
public record TrafficDiff(int oldSteps, int newSteps, Counts total, List<Change> first, List<Tally> busiest) {
    public static final int MOST_LISTED = 100;

    /** Numbers of steps. */
    public record Counts(int changed, int added, int removed) {
        public int sum() {
            return changed + added + removed;
        }
    }

    /**
     * One step's content.
     *
     * @param value in hexadecimal
     * @param meaning in the datasheet's words; may be empty
     */
    public record Step(long start, String value, String meaning) {
        /** Such as {@code 0x07 (15/32)}. */
        public String describe() {
            return meaning.isEmpty() ? value : value + " (" + meaning + ")";
        }
    }

    /**
     * A step that one capture lacks, or that has another value in it.
     *
     * @param target who did what, such as {@code max7219 write intensity}
     */
    public record Change(
            String target, @Nullable Step before, @Nullable Step after) {
        /** {@code added}, {@code removed} or {@code changed}. */
        public String kind() {
            return before == null ? "added" : after == null ? "removed" : "changed";
        }
    }

    /** All changes of one target. */
    public record Tally(String target, Counts counts) {}
}
