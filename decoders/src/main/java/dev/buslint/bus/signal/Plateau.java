package dev.buslint.bus.signal;

import java.util.Arrays;

/** Finds the level that one pulse settles at, from a few samples spread evenly over it. Higher is stronger. */
final class Plateau {
    private static final int KEPT = 32;

    /** Fewer samples than this may all lie on the pulse's edges. */
    private static final int FEW = 3;

    /** The median of n samples has less than this, over the root of n, of the noise of one. */
    private static final double MEDIAN_NOISE = 2.5;

    private final float[] kept = new float[KEPT];
    private int size;
    private long stride = 1;
    private long skip;
    private long first;
    private long last;

    /**
     * Where a pulse settled.
     *
     * @param noise how far noise may have moved that
     * @param reach how much further it may have gone, as it was still moving; infinite if the samples are too few to tell
     * @param spread of the middle half of the samples; infinite if they are too few
     */
    record Level(double volts, double noise, double reach, double spread) {}

    void add(long tick, float volts) {
        first = size == 0 ? tick : first;
        last = tick;
        if (--skip > 0) {
            return;
        }
        if (size == KEPT) {
            size /= 2;
            stride *= 2;
            for (int i = 0; i < size; i++) {
                kept[i] = kept[2 * i];
            }
        }
        kept[size++] = volts;
        skip = stride;
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** The tick of the first sample. */
    long first() {
        return first;
    }

    long last() {
        return last;
    }

    void clear() {
        size = 0;
        stride = 1;
        skip = 0;
    }

    /** Ends the pulse and gives the level where its samples crowd: ringing and slopes pass through the others quickly. */
    Level take(double noise) {
        Arrays.sort(kept, 0, size);
        Level level = size < FEW
                ? new Level(kept[size - 1], noise, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
                : crowded(noise);
        clear();
        return level;
    }

    private Level crowded(double noise) {
        int window = Math.max(FEW - 1, size / 3);
        double narrowest = Double.POSITIVE_INFINITY;
        int start = 0;
        for (int i = 0; i + window < size; i++) {
            double width = kept[i + window] - kept[i];
            narrowest = Math.min(narrowest, width);
            // A straight ramp crowds nowhere, and is given its top.
            start = width <= 1.25 * narrowest ? i : start;
        }
        double width = kept[start + window] - kept[start];
        double centre = median(start, start + window);
        int from = start;
        int to = start + window;
        while (from > 0 && kept[from - 1] >= centre - noise) {
            from--;
        }
        while (to + 1 < size && kept[to + 1] <= centre + noise) {
            to++;
        }
        double volts = median(from, to);
        return new Level(
                volts,
                noise * Math.min(1, MEDIAN_NOISE / Math.sqrt(to - from + 1)),
                Math.min(3 * width, kept[size - 1] - volts + width),
                kept[size - 1 - size / 4] - kept[size / 4]);
    }

    private double median(int from, int to) {
        return (kept[(from + to) / 2] + kept[(from + to + 1) / 2]) / 2.0;
    }
}
