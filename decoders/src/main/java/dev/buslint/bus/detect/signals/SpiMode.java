package dev.buslint.bus.detect.signals;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The SPI mode that signals show. Data that changes while the clock is low is meant for the rise, and the reverse.
 *
 * @param mode 0 to 3
 * @param clear false when the data does not show the sampling edge; a toss-up goes to the rising one
 * @param eitherEdge whether data moves only in the very sample of the rise, so that both edges read the same bits
 * @param keepsLastBit whether data moves with the first edge of each pulse, and yet that edge samples it, because the
 *     last pulse's second edge comes too late for its bit
 * @param inStep whether the data keeps time with the clock at all
 */
public record SpiMode(int mode, boolean clear, boolean eitherEdge, boolean keepsLastBit, boolean inStep) {
    /** Goes by the frames of the select if it has any, as devices on one bus may differ. */
    public static SpiMode of(Clock clock, List<Line> data, @Nullable SelectFit select) {
        SelectFit within = select != null && select.frames > 0 ? select : null;
        int low = 0;
        int high = 0;
        int withRise = 0;
        int withFall = 0;
        int beforeFall = 0;
        boolean inStep = true;
        for (Line line : data) {
            DataFit fit = new DataFit(clock, line, List.of(), within);
            low += fit.whileLow;
            high += fit.whileHigh;
            withRise += fit.withRise;
            withFall += fit.withFall;
            beforeFall += fit.beforeFall;
            inStep &= fit.inStep();
        }
        int votes = within == null ? 0 : within.idleHighVotes;
        boolean idleHigh = votes == 0 ? clock.idlesHigh() : votes > 0;
        boolean falling = high > 3 * low;
        // Changes in the sample of the rise are late data for it, when others come before it.
        boolean rising = low > 3 * (high - withRise) && 2 * low >= high;
        int mode = (idleHigh ? 2 : 0) + (falling == idleHigh ? 0 : 1);
        boolean withFirstEdge = idleHigh ? rising && withFall == low : falling && withRise == high;
        int lost = withFirstEdge && within != null ? lastBitsLost(clock.line, data, within, idleHigh) : 0;
        if (within != null && 4 * lost > within.frames) {
            return new SpiMode(mode ^ 1, true, false, true, inStep);
        }
        return new SpiMode(
                mode,
                (falling && beforeFall < high) || rising,
                falling && withRise == high && lost == 0 && (select == null || within != null),
                false,
                inStep);
    }

    /** The frames whose last pulse ends only with the frame or after it, or as the data returns to rest. */
    private static int lastBitsLost(Line clock, List<Line> data, SelectFit select, boolean idleHigh) {
        int lost = 0;
        for (int i = 0; i < select.line.pulseAt(clock.end()); i++) {
            long release = select.line.edge(i);
            int pulse = clock.pulseAt(release - 1);
            if (pulse > 0 && select.line.isHighAfter(i) == select.activeHigh) {
                long lastEdge = clock.pulseStart(pulse);
                boolean late = clock.isHighAfter(pulse) != idleHigh;
                for (Line line : data) {
                    late |= line.distanceToEdge(lastEdge) == 0;
                }
                lost += late && lastEdge > select.line.pulseStart(i) ? 1 : 0;
            }
        }
        return lost;
    }

    /** Empty, or a clause after a semicolon. */
    public String caveat() {
        return keepsLastBit
                ? "; data moves with the sampling edge, but mode " + otherPhase() + " would lose a frame's last bit"
                : "";
    }

    /** The mode with the same idle level and the other sampling edge. */
    public int otherPhase() {
        return mode ^ 1;
    }
}
