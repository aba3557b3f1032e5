package dev.buslint.bus.detect.signals;

import java.util.BitSet;

/** How well a line, active at one level, cuts a clock into frames. */
public final class SelectFit {
    public final Line line;
    public final boolean activeHigh;

    /** The rising clock edges inside frames, by their number among the clock's edges. */
    public final BitSet clocks = new BitSet();

    /** Rising clock edges in the time for which both lines are known. */
    int allClocks;

    /** Frames that hold a clock. */
    public int frames;

    /** Frames that begin with the clock high, less those that begin with it low. */
    int idleHighVotes;

    private int edgesInBursts;
    private int emptyFrames;
    private int oddFrames;
    private int byteFrames;
    private int wordFrames;

    /** Whole frames of a word or more that are as long as the one before. */
    private int likeFrames;

    private int lastLength;

    /** Frames whose pause before them is longer than their own time without clocks, less the others. */
    private int pausesOutside;

    private long lastRelease;
    private long activeTime;
    private long longestRest;

    public SelectFit(Clock clock, Line line, boolean activeHigh) {
        this.line = line;
        this.activeHigh = activeHigh;
        Line clk = clock.line;
        long end = Math.min(clk.end(), line.end());
        allClocks = (clk.pulseAt(end) + (clk.isHighAfter(0) ? 0 : 1)) / 2;
        int last = line.pulseAt(end);
        int first = line.isHighAfter(0) == activeHigh ? 0 : 1;
        for (int pulse = first; pulse <= last; pulse += 2) {
            if (pulse + 1 == last || pulse == last || !isSpike(clock, pulse + 1)) {
                addFrame(clk, line.pulseStart(first), Math.min(end, line.pulseEnd(pulse)), first > 0, pulse < last);
                edgesInBursts += first == 0 || clock.hesitatesAt(line.pulseStart(first)) ? 0 : 1;
                edgesInBursts += pulse == last || clock.hesitatesAt(line.pulseEnd(pulse)) ? 0 : 1;
                first = pulse + 2;
            }
        }
    }

    /** Whether a pulse is far shorter than the clock's, and lies in the middle of a burst. */
    private boolean isSpike(Clock clock, int pulse) {
        long start = line.pulseStart(pulse);
        return 3 * line.width(pulse) <= clock.line.width(clock.line.pulseAt(start)) && !clock.hesitatesAt(start);
    }

    private void addFrame(Line clk, long from, long to, boolean seenToStart, boolean seenToEnd) {
        int first = clk.pulseAt(from - 1);
        int count = 0;
        long quietSince = from;
        long[] edges = clk.edges();
        int end = clk.pulseAt(to - 1);
        for (int edge = first; edge < end; edge++) {
            if (edges[edge] - quietSince > longestRest) {
                longestRest = edges[edge] - quietSince;
            }
            quietSince = edges[edge];
        }
        int firstRise = clk.isHighAfter(first) ? first + 1 : first;
        for (int edge = firstRise; edge < end; edge += 2) {
            clocks.set(edge);
            count++;
        }
        longestRest = Math.max(longestRest, to - quietSince);
        activeTime += to - from;
        if (count > 0 && frames > 0 && seenToEnd) {
            pausesOutside += from - lastRelease > (edges[first] - from) + (to - quietSince) ? 1 : -1;
        }
        lastRelease = to;
        if (count > 0) {
            frames++;
            idleHighVotes += seenToStart ? (clk.isHighAfter(first) ? 1 : -1) : 0;
        }
        if (seenToStart && seenToEnd) {
            emptyFrames += count == 0 ? 1 : 0;
            oddFrames += count % Byte.SIZE == 0 ? 0 : 1;
            byteFrames += count > 0 && count % Byte.SIZE == 0 ? 1 : 0;
            likeFrames += count >= Byte.SIZE && count == lastLength ? 1 : 0;
            wordFrames += count >= Byte.SIZE ? 1 : 0;
            lastLength = count;
        }
    }

    /** Whether the bus mostly pauses with this select released, whatever its one longest pause. */
    boolean pausesBetweenFrames() {
        return pausesOutside > 0;
    }

    boolean isActiveAt(long tick) {
        return line.isHighAfter(line.pulseAt(tick)) == activeHigh;
    }

    /** Whether so many clocks are all of them, but for a few strays such as those of power-up. */
    boolean isNearlyAll(int clockCount) {
        return clockCount > 0 && 20L * clockCount >= 19L * allClocks;
    }

    public boolean holdsAllClocks() {
        return isNearlyAll(clocks.cardinality());
    }

    /** Whether the line starts at the other level, and leaves it for words. There it rests, or frames only stray clocks. */
    public boolean isActiveOnlyForWords(SelectFit other) {
        boolean rests = (2 * activeTime < other.activeTime && other.restsLongerThan(this))
                || (holdsAllClocks() && pausesBetweenFrames());
        return line.isHighAfter(0) != activeHigh
                && wordFrames > 1
                && 2 * wordFrames >= frames - wordFrames
                && (rests || (other.frames > wordFrames / 2 && !other.framesWords()));
    }

    /** Whether most frames hold clocks, and more of them than the runs of a data line would. */
    public boolean framesWords() {
        return frames > 0 && frames >= emptyFrames && clocks.cardinality() >= 5 * frames;
    }

    public boolean movesBetweenBursts() {
        return 10 * edgesInBursts <= frames;
    }

    public boolean framesBytes() {
        return framesWords() && 5 * oddFrames <= frames && 5 * (emptyFrames - 1) <= frames;
    }

    /** The frames, seen to start and to end, that are whole bytes or all alike; 0 unless most are. */
    int regularFrames() {
        int regular = Math.max(byteFrames, likeFrames);
        return 2 * regular >= byteFrames + oddFrames ? regular : 0;
    }

    /** Whether this level spends less time on a clock than the other: a select is active only while it is needed. */
    public boolean isTighterThan(SelectFit other) {
        return (double) activeTime * other.clocks.cardinality() < (double) other.activeTime * clocks.cardinality();
    }

    /**
     * Whether the bus's longest pause is at this level. With all clocks at the high level, that tells a latch, which
     * rests high and is pulsed low after each word, from a select that is active high.
     */
    public boolean restsLongerThan(SelectFit other) {
        return longestRest > other.longestRest;
    }
}
