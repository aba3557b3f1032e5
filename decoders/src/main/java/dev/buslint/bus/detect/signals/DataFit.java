package dev.buslint.bus.detect.signals;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How well a line reads as SPI data: it changes at most once a clock period, and always in the same half of it. */
public final class DataFit {
    private static final int NEAR_PERIODS = 2;
    private static final int CHANGES_BEYOND_CHANCE = 16;

    public final Line line;

    /** Changes inside bursts while the clock is low, or as it falls: such data is meant for the rising edge. */
    int whileLow;

    int whileHigh;

    /** Those of {@link #whileHigh} that share a sample with the rise. */
    int withRise;

    /** Those of {@link #whileLow} that share a sample with the fall. */
    int withFall;

    /** Those of {@link #whileHigh} that come just before the fall. */
    int beforeFall;

    private final boolean outrunsClock;
    private int beforeRise;
    private int hurried;
    private int strays;

    /** The sums of how far into their half period the changes lie, from 0 to 1, by the clock's level. */
    private final double[] delays = new double[2];

    /**
     * Measures a line.
     *
     * @param selects the bus's chip selects, near whose edges data may move as well
     * @param within if given, only its frames count
     */
    public DataFit(Clock clock, Line line, List<SelectFit> selects, @Nullable SelectFit within) {
        this.line = line;
        Line clk = clock.line;
        outrunsClock = within == null && line.outruns(clk);
        int lastPulse = -2;
        int edges = line.pulseAt(clk.end());
        int next = 0;
        while (next < edges) {
            long tick = line.edge(next++);
            if (within != null && !within.isActiveAt(tick)) {
                continue;
            }
            int pulse = clk.pulseAt(tick);
            boolean withEdge = pulse > 0 && pulse < clk.count() && clk.pulseStart(pulse) == tick;
            boolean undone = next < edges && line.edge(next) < clk.pulseEnd(pulse);
            if (clock.isGap(pulse) && (!withEdge || undone)) {
                strays += isNearAnEdge(tick, clock, pulse, selects) ? 0 : 1;
                continue;
            }
            if (undone) {
                // No clock edge sees this pulse, which is crosstalk if the line is data.
                next++;
                continue;
            }
            count(clk.isHighAfter(pulse), tick - clk.pulseStart(pulse), clk.width(pulse));
            hurried += pulse - lastPulse < 2 ? 1 : 0;
            lastPulse = pulse;
        }
        // Changes on both sides of an edge are made by that edge, and only seem early as the probes are skewed.
        if (beforeFall > 0 && 10 * withFall >= beforeFall && whileLow > withRise) {
            whileHigh -= beforeFall;
            whileLow += beforeFall;
            withFall += beforeFall;
            beforeFall = 0;
        } else if (beforeRise > 0 && 10 * (whileHigh - withRise - beforeFall) >= beforeRise && withRise > 0) {
            whileLow -= beforeRise;
            whileHigh += beforeRise;
            withRise += beforeRise;
        }
    }

    private void count(boolean clockHigh, long delay, long width) {
        int withEdge = delay == 0 ? 1 : 0;
        int beforeEdge = delay > 0 && width - delay <= Math.max(1, width / 8) ? 1 : 0;
        if (clockHigh) {
            whileHigh++;
            withRise += withEdge;
            beforeFall += beforeEdge;
        } else {
            whileLow++;
            withFall += withEdge;
            beforeRise += beforeEdge;
        }
        delays[clockHigh ? 1 : 0] += (double) delay / width;
    }

    private static boolean isNearAnEdge(long tick, Clock clock, int pulse, List<SelectFit> selects) {
        long distance = clock.line.distanceToEdge(tick);
        for (SelectFit select : selects) {
            distance = Math.min(distance, select.line.distanceToEdge(tick));
        }
        return distance / NEAR_PERIODS <= clock.periodNear(pulse);
    }

    /** The changes inside bursts. */
    public int changes() {
        return whileLow + whileHigh;
    }

    /** Whether the changes inside bursts, if any, keep time with the clock. */
    public boolean inStep() {
        // A coarse capture shows a late change in the sample of the next edge.
        int outOfPhase = Math.min(whileLow - withFall, whileHigh - withRise);
        return 10 * outOfPhase <= changes() && 4 * hurried <= changes() && !outrunsClock;
    }

    public boolean movesInStep() {
        return changes() > 0 && inStep();
    }

    /** Whether it keeps time with the clock and seldom moves on its own. */
    public boolean carriesData() {
        // A line that is let go drifts once after each frame, which is forgiven where the other changes are telling.
        boolean telling = beyondChance() || withRise + withFall == changes();
        return changes() > 0 && (telling ? changes() >= strays : changes() > 2 * strays) && inStep();
    }

    /** Whether it has so many changes that their keeping time is no chance. */
    public boolean beyondChance() {
        return changes() >= CHANGES_BEYOND_CHANCE;
    }

    /** Whether it changes on clock edges, or in the same half as the other line and not much later. */
    public boolean movesLike(DataFit other) {
        boolean high = other.whileHigh > other.whileLow;
        return withRise + withFall == changes()
                || ((high ? whileLow == withFall : whileHigh == withRise) && delay(high) <= other.delay(high) + 0.5);
    }

    private double delay(boolean high) {
        return delays[high ? 1 : 0] / Math.max(1, high ? whileHigh : whileLow);
    }
}
