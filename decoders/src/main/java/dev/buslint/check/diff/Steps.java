package dev.buslint.check.diff;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The steps on one bus, in order. Targets and contents are numbers in a {@link Vocabulary}. */
final class Steps {
    private int[] targets = new int[64];
    private int[] compared = new int[64];
    private int[] values = new int[64];
    private int[] meanings = new int[64];
    private long[] starts = new long[64];
    private int size;

    /** What each target last gave, since the last step that was no read. */
    private Map<Integer, Integer> lastReadings = new HashMap<>();

    /** Whether a read only repeats an earlier one, with no write between. It is noted for the next. */
    boolean isPolling(int target, int content) {
        Integer last = lastReadings.put(target, content);
        return last != null && last == content;
    }

    void endPolling() {
        if (!lastReadings.isEmpty()) {
            lastReadings = new HashMap<>();
        }
    }

    /** {@code content} is the part of the value that is compared. */
    void add(int target, int content, int value, int meaning, long start) {
        if (size == targets.length) {
            int room = size + size / 2;
            targets = Arrays.copyOf(targets, room);
            compared = Arrays.copyOf(compared, room);
            values = Arrays.copyOf(values, room);
            meanings = Arrays.copyOf(meanings, room);
            starts = Arrays.copyOf(starts, room);
        }
        targets[size] = target;
        compared[size] = content;
        values[size] = value;
        meanings[size] = meaning;
        starts[size++] = start;
    }

    int size() {
        return size;
    }

    int target(int index) {
        return targets[index];
    }

    /** Equal for steps that do not differ. */
    long key(int index) {
        return (long) targets[index] << Integer.SIZE | compared[index];
    }

    TrafficDiff.Step step(int index, TextPool contents) {
        return new TrafficDiff.Step(starts[index], contents.text(values[index]), contents.text(meanings[index]));
    }
}
