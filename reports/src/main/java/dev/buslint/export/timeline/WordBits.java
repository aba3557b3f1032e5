package dev.buslint.export.timeline;

import java.util.List;

/** The bits of one word, which a writer can keep together until it knows whether it needs a mark for each. */
public final class WordBits implements Mark.Subject {
    private static final List<List<String>> LABELS = Timeline.LEVELS
            .chars()
            .mapToObj(level -> List.of(Character.toString(level)))
            .toList();

    /** Where each bit begins, and last where the word ends. */
    private final long[] bounds;

    private final byte[] levels;

    /** Keeps both arrays. A level is a place in {@link Timeline#LEVELS}. */
    public WordBits(long[] bounds, byte[] levels) {
        this.bounds = bounds;
        this.levels = levels;
    }

    public int size() {
        return levels.length;
    }

    /** Where a bit begins, or for {@link #size} where the last one ends. */
    public long bound(int bit) {
        return bounds[bit];
    }

    public int level(int bit) {
        return levels[bit];
    }

    public Mark mark(Lane lane, int bit) {
        return new Mark(
                lane,
                bounds[bit],
                Math.max(bounds[bit], bounds[bit + 1]),
                Mark.Tone.PLAIN,
                LABELS.get(levels[bit]),
                null);
    }
}
