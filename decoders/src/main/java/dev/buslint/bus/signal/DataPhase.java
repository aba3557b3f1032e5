package dev.buslint.bus.signal;

/**
 * Tells whether a data line that changes in the same sample as the sampling edge did so before that edge. At a few
 * samples a clock, a change that leads the edge by a part of a sample shows either in the sample before it or in its
 * own, and never in the one after.
 */
public final class DataPhase {
    /** Up to this many samples a period, sampling alone puts data and clock in one sample. */
    private static final int COARSE_PERIOD = 5;

    private static final int ENOUGH_CHANGES = 4;

    /** The changes just before an edge must outnumber those just after one by this much. */
    private static final int CLEAR_LEAD = 16;

    private final long oneSample;
    private boolean coarse;
    private long lastSample = Long.MIN_VALUE / 2;
    private long lastChange = Long.MIN_VALUE / 2;
    private long justBefore;
    private long justAfter;
    private boolean ledAhead;

    public DataPhase(long oneSample) {
        this.oneSample = oneSample;
    }

    /** Takes what a first reading of the capture's start has shown. */
    public void lookAhead(DataPhase start) {
        ledAhead = start.leadsClock();
    }

    /** The line changes in a sample that has no sampling edge, but may have the other edge of the clock. */
    public void change(long tick, boolean withClockEdge) {
        justAfter += !withClockEdge && tick - lastSample <= oneSample ? 1 : 0;
        lastChange = tick;
    }

    public void sample(long tick) {
        coarse |= tick - lastSample <= COARSE_PERIOD * oneSample;
        justBefore += tick - lastChange <= oneSample && lastChange - lastSample > oneSample ? 1 : 0;
        lastSample = tick;
    }

    public boolean leadsClock() {
        return (ledAhead && justAfter == 0) || (coarse && justBefore >= ENOUGH_CHANGES + CLEAR_LEAD * justAfter);
    }
}
