package dev.buslint.bus.timing;

import dev.buslint.bus.signal.TickThresholds;
import dev.buslint.capture.Time;
import dev.buslint.model.TimingRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Counts lengths in ticks: one bin each up to 127, then 64 bins for each doubling. Negative lengths count as 0. */
public final class LengthHistogram {
    private static final int STEP_BITS = 6;
    private static final int STEPS = 1 << STEP_BITS;

    /** For each bin its count, and then the sum of its lengths if they can differ. It grows with the longest. */
    private long[] cells = new long[4 * STEPS];

    LengthHistogram() {}

    public void add(long ticks) {
        if (ticks >= 0 && ticks < 2 * STEPS) {
            cells[2 * (int) ticks]++;
        } else {
            addOther(Math.max(ticks, 0));
        }
    }

    private void addOther(long length) {
        // The shift leaves the top seven bits, whose leading 1 carries the index into that doubling's block.
        int shift = Long.SIZE - STEP_BITS - 1 - Long.numberOfLeadingZeros(length | STEPS);
        int at = 2 * ((shift << STEP_BITS) + (int) (length >>> shift));
        if (at >= cells.length) {
            cells = Arrays.copyOf(cells, at + 2 * STEPS);
        }
        cells[at]++;
        cells[at + 1] += length;
    }

    /** Some histograms taken together. */
    static LengthHistogram of(List<LengthHistogram> parts) {
        LengthHistogram whole = new LengthHistogram();
        for (LengthHistogram part : parts) {
            whole.cells = Arrays.copyOf(whole.cells, Math.max(whole.cells.length, part.cells.length));
            for (int at = 0; at < part.cells.length; at++) {
                whole.cells[at] += part.cells[at];
            }
        }
        return whole;
    }

    List<TimingRow.Bin> bins() {
        List<TimingRow.Bin> bins = new ArrayList<>();
        for (int index = 0; 2 * index < cells.length; index++) {
            if (cells[2 * index] > 0) {
                int shift = Math.max(0, (index >> STEP_BITS) - 1);
                long low = (long) (index - (shift << STEP_BITS)) << shift;
                bins.add(new TimingRow.Bin(low, low + ((1L << shift) - 1), cells[2 * index]));
            }
        }
        return bins;
    }

    private long sumAt(int at) {
        return at < 4 * STEPS ? cells[at] * (at / 2) : cells[at + 1];
    }

    long count() {
        long count = 0;
        for (int at = 0; at < cells.length; at += 2) {
            count += cells[at];
        }
        return count;
    }

    /** The mean of the lengths near the median, which is finer than a sample and unmoved by pauses. It needs a length. */
    Time typical(TickThresholds thresholds) {
        int middle = 0;
        for (long left = (count() + 1) / 2; left > cells[middle]; middle += 2) {
            left -= cells[middle];
        }
        long median = sumAt(middle) / cells[middle];
        long reach = Math.max(median / 20, thresholds.oneSample());
        long count = 0;
        long sum = 0;
        for (int at = 0; at < cells.length; at += 2) {
            if (cells[at] > 0 && Math.abs(sumAt(at) / cells[at] - median) <= reach) {
                count += cells[at];
                sum += sumAt(at);
            }
        }
        return thresholds.tick().times(sum).dividedBy(count);
    }
}
