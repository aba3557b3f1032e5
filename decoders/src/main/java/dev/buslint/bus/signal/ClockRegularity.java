package dev.buslint.bus.signal;

/**
 * Gathers the evidence on whether the samples caught every clock of one transfer. A missed pulse leaves a long period,
 * and a clock that is too fast for the sample rate leaves data that moves more than once in a period. Only the periods
 * inside a word count, since a master may pause or let go of its data between words.
 */
public final class ClockRegularity {
    private final long oneSample;
    private boolean hasOneSamplePulse;

    private boolean hasRoomForByte = true;
    private boolean countsLeadIn;
    private long lastSample;
    private long shortest = Long.MAX_VALUE;
    private long longest;
    private long longestPause;
    private long sum;
    private long periods;
    private long periodsWithData;
    private long periodsOutrun;

    /** The data lines that have moved since the last sampling edge, and those that have done so twice. */
    private int moved;

    private int movedTwice;

    public ClockRegularity(long oneSample) {
        this.oneSample = oneSample;
    }

    /** A new transfer begins. */
    public void reset() {
        hasRoomForByte = true;
        hasOneSamplePulse = false;
        periodsOutrun = 0;
        shortest = Long.MAX_VALUE;
        longest = 0;
        longestPause = 0;
        sum = 0;
        periods = 0;
        periodsWithData = 0;
    }

    /** A transfer begins whose first clock is due right after this tick, so that a wait for it counts as a pause. */
    public void begin(long tick) {
        reset();
        countsLeadIn = true;
        lastSample = tick;
    }

    public void oneSamplePulse() {
        hasOneSamplePulse = true;
    }

    /** These data lines, as a mask, change in a sample that has no sampling edge. */
    public void dataChange(int lines) {
        movedTwice |= moved & lines;
        moved |= lines;
    }

    /** Takes a sampling edge. The period that it ends is {@code insideWord} unless this is a word's first bit. */
    public void sample(long tick, boolean insideWord) {
        if (insideWord) {
            long period = tick - lastSample;
            shortest = Math.min(shortest, period);
            longest = Math.max(longest, period);
            sum += period;
            periods++;
            periodsWithData += moved != 0 ? 1 : 0;
            periodsOutrun += movedTwice != 0 ? 1 : 0;
        } else if (periods > 0 || countsLeadIn) {
            longestPause = Math.max(longestPause, tick - lastSample);
        }
        lastSample = tick;
        moved = 0;
        movedTwice = 0;
    }

    /** The transfer is over, having had so many clocks in so many ticks. */
    public void ends(long clocks, long ticks) {
        hasRoomForByte = periods == 0 || ticks >= (clocks + Byte.SIZE - 1) * ((double) sum / periods);
    }

    /** Whether one pause between its words is as long as a byte. */
    boolean hasLongPause() {
        return longestPause / Byte.SIZE >= shortest;
    }

    /** Whether eight more clocks would have fitted into its pauses. */
    boolean hasRoomForByte() {
        return hasRoomForByte;
    }

    public boolean hasOneSamplePulse() {
        return hasOneSamplePulse;
    }

    public boolean dataOutranClock() {
        return periodsOutrun > 0;
    }

    /** Whether a period is long enough to hide a pulse. Jitter alone turns three samples into two and four. */
    public boolean hasLongPeriod() {
        // Half a sample allows for times that the file has rounded.
        return longest + oneSample / 2 - shortest >= shortest
                && (longest - shortest > 2 * oneSample || 2 * longest * periods > 3 * sum);
    }

    /** Whether the periods average under two and a quarter samples. */
    boolean isNearHalfTheRate() {
        return 4 * sum < 9 * oneSample * periods;
    }

    /** The mean period in ticks; 0 if it has none. */
    long period() {
        return periods == 0 ? 0 : sum / periods;
    }

    /** The periods in which a data line moved twice or more. */
    long periodsOutrun() {
        return periodsOutrun;
    }

    long periods() {
        return periods;
    }

    long periodsWithData() {
        return periodsWithData;
    }
}
