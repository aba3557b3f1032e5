package dev.buslint.bus.signal;

import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.ReadSummary;
import dev.buslint.edge.VoltageSink;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the worst high pulse and the worst low pulse at the inputs of one chip, in an analog capture.
 *
 * <p>A line counts only while the chip heeds it: chip select always, the clock while the chip is selected, SDA while SCL is
 * high, and SPI data at its sampling edge. SDA between two drivers, say, may stay at any level.
 */
public final class WeakestPulses implements VoltageSink {
    private final BusLines lines;
    private final @Nullable Sampling spi;
    private final @Nullable InputLine[] inputs;

    /** The analog lines that the clock samples. */
    private final List<InputLine> sampled = new ArrayList<>();

    /** The logic levels, laid out as in an edge batch. */
    private long state = -1L << EdgeBatch.MAX_CHANNELS;

    private long analogBits;
    private @Nullable LevelPulse high;
    private @Nullable LevelPulse low;

    /**
     * What the inputs need.
     *
     * @param high VIH, or minus infinity if there is none
     * @param low VIL, or infinity
     * @param surelyFiltered the most ticks from the first sample of a pulse to its last that prove it within the spike
     *     filter, and {@code maybeFiltered} the most that allow it; negative for none
     */
    public record Needs(double high, double low, long surelyFiltered, long maybeFiltered) {}

    /** When an SPI chip takes its data. */
    public record Sampling(boolean onRise, boolean selectActiveHigh, boolean whileReleased) {}

    /**
     * Prepares for one bus, which is I2C if it has no {@code spi}.
     *
     * @param levels for each line of the read; null for a digital one
     */
    public WeakestPulses(
            BusLines lines, @Nullable Sampling spi, List<ReadSummary.@Nullable Levels> levels, Needs needs) {
        this.lines = lines;
        this.spi = spi;
        inputs = new InputLine[levels.size()];
        for (int line = 0; line < inputs.length; line++) {
            ReadSummary.Levels seen = levels.get(line);
            if (seen != null && (lines.mask() & BusLines.mask(line)) != 0 && line != lines.reply()) {
                InputLine input = new InputLine(line, seen, needs, this::take);
                input.heed(line == lines.select() || (line == lines.clock() && isSelected(state)));
                inputs[line] = input;
                if (line == lines.data() || line == lines.dataMode()) {
                    sampled.add(input);
                }
                analogBits |= bitsOf(line);
            }
        }
    }

    private static long bitsOf(int line) {
        return (1L | 1L << EdgeBatch.MAX_CHANNELS) << line;
    }

    private @Nullable InputLine input(int line) {
        return line == BusLines.ABSENT ? null : inputs[line];
    }

    @Override
    public void analog(int bit, long tick, float volts) {
        InputLine input = inputs[bit];
        if (input != null && input.add(tick, volts)) {
            long level = input.isKnown() ? input.isHigh() ? 1 : 0 : 1L << EdgeBatch.MAX_CHANNELS;
            change((state & ~bitsOf(bit)) | level << bit);
        }
    }

    @Override
    public void digital(long tick, long digital) {
        change((state & analogBits) | (digital & ~analogBits));
    }

    private void change(long now) {
        long before = state;
        state = now;
        boolean selected = isSelected(now);
        InputLine clock = input(lines.clock());
        if (clock != null && selected != isSelected(before)) {
            clock.heed(false);
            clock.cut();
            clock.heed(selected);
        }
        for (int i = 0; i < sampled.size(); i++) {
            clockData(sampled.get(i), before, now);
        }
    }

    private void clockData(InputLine data, long before, long now) {
        boolean rose = is(before, lines.clock(), false) && is(now, lines.clock(), true);
        boolean fell = is(before, lines.clock(), true) && is(now, lines.clock(), false);
        if (spi == null) {
            // Each high period of SCL counts alone, since an ACK may be weaker than the bits around it.
            if (rose || fell) {
                data.heed(false);
                data.endBit();
            }
            data.heed(is(now, lines.clock(), true));
        } else if (isSelected(now) && (spi.onRise() ? rose : fell)) {
            data.sample();
        } else if (rose || fell || ((before ^ now) & BusLines.mask(lines.select())) != 0) {
            data.endBit();
        }
    }

    private boolean isSelected(long levels) {
        return spi == null
                || spi.whileReleased()
                || lines.select() == BusLines.ABSENT
                || is(levels, lines.select(), spi.selectActiveHigh());
    }

    private static boolean is(long levels, int line, boolean isHigh) {
        return (levels & bitsOf(line)) == (isHigh ? 1L << line : 0);
    }

    private void take(LevelPulse pulse) {
        if (pulse.high() && (high == null || pulse.isWorseThan(high))) {
            high = pulse;
        } else if (!pulse.high() && (low == null || pulse.isWorseThan(low))) {
            low = pulse;
        }
    }

    public void finish() {
        for (InputLine input : inputs) {
            if (input != null) {
                input.finish();
            }
        }
    }

    public @Nullable LevelPulse weakest(boolean ofHighLevel) {
        return ofHighLevel ? high : low;
    }
}
