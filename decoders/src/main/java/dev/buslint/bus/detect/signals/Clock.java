package dev.buslint.bus.detect.signals;

/** A line seen as an SPI clock: bursts of like pulses, with gaps between them. */
public final class Clock {
    static final int EDGES_OF_AN_OSCILLATOR = 2048;

    private static final int PERIODS_IN_A_GAP = 3;

    public final Line line;

    private final boolean[] gaps;
    private final boolean pausesOutside;
    private boolean pausesInside;

    Clock(Line line) {
        this.line = line;
        gaps = new boolean[line.count() + 1];
        int last = line.count();
        gaps[0] = true;
        gaps[last] = true;
        pausesOutside = line.width(0) > periodNear(0) || line.width(last) > periodNear(last);
        long[] edges = line.edges();
        for (int pulse = 1; pulse < last; pulse++) {
            long width = edges[pulse] - edges[pulse - 1];
            // Most pulses are shorter than the period on either side, and this runs before any code is compiled.
            boolean plain = pulse >= 3
                    && pulse + 2 < last
                    && width <= edges[pulse - 1] - edges[pulse - 3]
                    && width <= edges[pulse + 2] - edges[pulse];
            if (!plain && width > periodNear(pulse)) {
                pausesInside = true;
                gaps[pulse] = width / PERIODS_IN_A_GAP > periodNear(pulse);
            }
        }
    }

    /** The shorter of the periods on either side of a pulse: a local measure, as a bus may change its speed. */
    long periodNear(int pulse) {
        long before = pulse >= 3 ? periodTo(pulse - 1) : Long.MAX_VALUE;
        return pulse + 2 < line.count() ? Math.min(before, periodTo(pulse + 2)) : before;
    }

    /** Whether a pulse is a pause, or lies before the first edge or after the last. */
    boolean isGap(int pulse) {
        return gaps[pulse];
    }

    /** Whether the clock hesitates here or is about to stop, as it does even between frames sent back to back. */
    boolean hesitatesAt(long tick) {
        int pulse = line.pulseAt(tick);
        return isLengthened(pulse) || gaps[pulse + 1] || isLengthened(line.pulseAt(tick - 1));
    }

    private boolean isLengthened(int pulse) {
        long before = pulse > 2 ? line.width(pulse - 2) : Long.MAX_VALUE;
        long usual = pulse + 2 < line.count() ? Math.min(before, line.width(pulse + 2)) : before;
        return gaps[pulse] || line.width(pulse) - usual > usual / 4;
    }

    public boolean hasAByte() {
        return line.count() >= 2 * Byte.SIZE - 1;
    }

    public boolean freeRunning() {
        return hasAByte() && !pausesInside && !pausesOutside;
    }

    /** Whether it is a design's own clock: one that may wait for a reset or stop before the end, but never pauses. */
    public boolean isOscillator() {
        int last = line.count();
        return hasAByte()
                && !pausesInside
                && (last >= EDGES_OF_AN_OSCILLATOR
                        || line.width(0) <= periodNear(0)
                        || line.width(last) <= periodNear(last));
    }

    /**
     * The share of its high pulses, low pulses or whole periods, whichever is least, that are not about as long as the
     * one before. For random data it is over a half.
     *
     * @param sample the ticks in one sample
     */
    public double irregularity(long sample) {
        int[] unlike = new int[2];
        int periods = 0;
        int unlikePeriods = 0;
        int lastGap = 0;
        for (int pulse = 1; pulse < line.count(); pulse++) {
            lastGap = gaps[pulse] ? pulse : lastGap;
            if (pulse > 2) {
                unlike[pulse % 2] += differ(line.width(pulse), line.width(pulse - 2), sample, 2) ? 1 : 0;
            }
            if (pulse - lastGap > 3) {
                periods++;
                unlikePeriods += differ(periodTo(pulse), periodTo(pulse - 2), sample, 3) ? 1 : 0;
            }
        }
        double ofPulses = 2.0 * Math.min(unlike[0], unlike[1]) / line.count();
        return 2 * periods > line.count() ? Math.min(ofPulses, (double) unlikePeriods / periods) : ofPulses;
    }

    private long periodTo(int pulse) {
        return line.edge(pulse) - line.edge(pulse - 2);
    }

    private static boolean differ(long a, long b, long sample, int fraction) {
        return Math.abs(a - b) - sample > Math.min(a, b) / fraction;
    }

    boolean idlesHigh() {
        long balance = 0;
        for (int pulse = 0; pulse < gaps.length; pulse++) {
            balance += gaps[pulse] ? (line.isHighAfter(pulse) ? 1 : -1) * line.width(pulse) : 0;
        }
        return balance > 0;
    }

    /** Whether nine in ten bursts are whole bytes, leaving out a first and a last one that the capture may have cut. */
    public boolean burstsAreBytes() {
        int whole = 0;
        int broken = 0;
        int from = 0;
        for (int pulse = 1; pulse < gaps.length; pulse++) {
            if (gaps[pulse]) {
                boolean bytes = (pulse - from) % (2 * Byte.SIZE) == 0;
                whole += bytes ? 1 : 0;
                broken += bytes || from == 0 || pulse == line.count() ? 0 : 1;
                from = pulse;
            }
        }
        return whole > 9 * broken;
    }

    /** How many runs of pulses the gaps leave. */
    int bursts() {
        int bursts = -1;
        for (boolean gap : gaps) {
            bursts += gap ? 1 : 0;
        }
        return bursts;
    }
}
