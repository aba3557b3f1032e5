package dev.buslint.bus.detect.signals;

import dev.buslint.capture.Channel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The first edges of one channel. A floating line counts as high, and an unknown one keeps its last level. */
public final class Line {
    static final int MAX_EDGES = 16_384;

    public final Channel channel;

    private long[] edges = new long[64];
    private int count;
    private boolean known;
    private boolean startsHigh;
    private boolean floats;
    private long start;
    private long end;
    private @Nullable Clock clock;

    Line(Channel channel) {
        this.channel = channel;
    }

    /** Takes the line's level in a row; {@code driven} is false for a simulator's z (high) and x (low). */
    public void set(long tick, boolean high, boolean driven) {
        floats |= high && !driven;
        if (!known) {
            known = high || driven;
            startsHigh = high;
            start = tick;
        } else if ((high || driven) && (high == startsHigh) == (count % 2 == 1) && count < MAX_EDGES) {
            add(tick);
        }
    }

    public void finish(long lastTickRead) {
        end = count == MAX_EDGES ? edges[count - 1] : lastTickRead;
    }

    private void add(long tick) {
        if (count == edges.length) {
            edges = Arrays.copyOf(edges, 4 * count);
        }
        edges[count++] = tick;
    }

    /** To be called only once the line is complete. */
    public Clock asClock() {
        if (clock == null) {
            clock = new Clock(this);
        }
        return clock;
    }

    public int count() {
        return count;
    }

    /** For loops over all the edges. Only the first {@link #count} count, and they must not be changed. */
    public long[] edges() {
        return edges;
    }

    public long edge(int index) {
        return edges[index];
    }

    public boolean floats() {
        return floats;
    }

    /** The last tick at which the line's level is known. */
    public long end() {
        return end;
    }

    /** The level after so many edges, which is that of the pulse with this number. */
    public boolean isHighAfter(int edgeCount) {
        return startsHigh == (edgeCount % 2 == 0);
    }

    /** Pulse 0 runs from the start to the first edge, and pulse {@link #count} from the last edge to the end. */
    public long pulseStart(int pulse) {
        return pulse == 0 ? start : edges[pulse - 1];
    }

    public long pulseEnd(int pulse) {
        return pulse == count ? end : edges[pulse];
    }

    long width(int pulse) {
        return pulseEnd(pulse) - pulseStart(pulse);
    }

    /** The number of edges up to and including a tick, which is the number of the pulse that holds it. */
    public int pulseAt(long tick) {
        int found = Arrays.binarySearch(edges, 0, count, tick);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Ticks to the nearest edge, or the largest long if there is none. */
    long distanceToEdge(long tick) {
        int pulse = pulseAt(tick);
        long before = pulse > 0 ? tick - edges[pulse - 1] : Long.MAX_VALUE;
        return pulse < count ? Math.min(before, edges[pulse] - tick) : before;
    }

    /** Whether both are one moving signal, probed twice or a little delayed. */
    public boolean mirrors(Line other) {
        int shared = Math.min(count, other.count);
        long delay = delayOf(other);
        long shortest = Long.MAX_VALUE;
        for (int i = 1; delay > 0 && delay < Long.MAX_VALUE && i < shared; i++) {
            shortest = Math.min(shortest, width(i));
        }
        return shared > 0 && (delay == 0 || (shared > Byte.SIZE && delay < shortest / 2));
    }

    /** The most by which an edge of one lies from the same edge of the other; the largest long if they differ. */
    public long delayOf(Line other) {
        long until = Math.min(end, other.end);
        if (startsHigh != other.startsHigh || Math.abs(pulseAt(until) - other.pulseAt(until)) > 1) {
            return Long.MAX_VALUE;
        }
        long delay = 0;
        for (int i = 0; i < count && i < other.count; i++) {
            delay = Math.max(delay, Math.abs(edges[i] - other.edges[i]));
        }
        return delay;
    }

    /** Whether it has far more edges than a clock, as no data line of that clock can. */
    public boolean outruns(Line clock) {
        long until = Math.min(end, clock.end);
        return pulseAt(until) > 2 * clock.pulseAt(until) + Byte.SIZE;
    }

    /** Whether most of its periods are those of another clock at about that time, as in a delayed or gated copy. */
    public boolean keepsTimeWith(Line other) {
        int periods = 0;
        int alike = 0;
        for (int i = 0; i + 2 < count && edges[i] <= other.end && other.count > 2; i++) {
            long period = edges[i + 2] - edges[i];
            int near = Math.max(0, Math.min(other.pulseAt(edges[i]) - 1, other.count - 3));
            long otherPeriod = other.edges[near + 2] - other.edges[near];
            periods++;
            alike += Math.abs(period - otherPeriod) <= period / 8 && other.distanceToEdge(edges[i]) <= period ? 1 : 0;
        }
        return 2 * alike > periods;
    }

    /** Whether the other line is low whenever this one is, but for the delay of an edge. */
    public boolean isLowOnlyWith(Line other) {
        long[] widths = new long[Math.max(1, count)];
        for (int pulse = 0; pulse < count; pulse++) {
            widths[pulse] = width(pulse);
        }
        Arrays.sort(widths);
        long slack = widths[count / 4] / 4;
        for (int pulse = isHighAfter(0) ? 1 : 0; pulse < count && pulseEnd(pulse) <= other.end; pulse += 2) {
            int first = other.pulseAt(pulseStart(pulse) + slack);
            if (other.isHighAfter(first) || other.pulseEnd(first) < pulseEnd(pulse) - slack) {
                return false;
            }
        }
        return true;
    }

    /** The line as if the capture began at a tick. */
    Line after(long tick) {
        Line later = new Line(channel);
        int first = pulseAt(tick);
        later.set(Math.min(tick, end), isHighAfter(first), true);
        for (int i = first; i < count; i++) {
            later.add(edges[i]);
        }
        later.floats = floats;
        later.end = end;
        return later;
    }

    Line withoutPulsesUpTo(long width) {
        Line clean = new Line(channel);
        clean.set(start, startsHigh, true);
        for (int i = 0; i < count; i++) {
            if (clean.count > 0 && edges[i] - clean.edges[clean.count - 1] <= width) {
                clean.count--;
            } else {
                clean.add(edges[i]);
            }
        }
        clean.end = end;
        return clean;
    }
}
