package dev.buslint.bus.signal;

/** Finds lone clock pulses that are far shorter than those around them. A run of short pulses is only a fast clock. */
public final class RuntWatch {
    /** So many pulses on each side are looked at. */
    private static final int AROUND = 8;

    /** The usual width is found anew after so many pulses. */
    private static final int WINDOW = 2 * AROUND;

    private static final int RING = 32;
    private static final int FAR_SHORTER = 4;

    /** So many short pulses of one level in a row are the clock's own. */
    private static final int FAST_CLOCK = 4;

    private final long oneSample;
    private final boolean stretches;
    private final SignalObserver observer;

    /** The ticks of the latest edges. Pulse n lies between edges n and n + 1. */
    private final long[] edges = new long[RING];

    /** The starts and ends of the releases that wait for the end of their frame. */
    private final long[] selectEdges = new long[RING];

    private int selectEdgeCount;
    private long count;
    private boolean highAfterEven;

    /** Bit n is set if the pulse n before the latest is short enough to need a look. */
    private int candidates;

    /** The shortest of the last few pulses that were no runts. */
    private long usual = Long.MAX_VALUE;

    private long nextUsual = Long.MAX_VALUE;
    private long lastReported = -RING;

    /** With {@code stretches}, a device can hold the clock low. */
    RuntWatch(long oneSample, boolean stretches, SignalObserver observer) {
        this.oneSample = oneSample;
        this.stretches = stretches;
        this.observer = observer;
    }

    public void edge(long tick, boolean rose) {
        long width = tick - edges[(int) (count - 1) & (RING - 1)];
        highAfterEven = rose == ((count & 1) == 0);
        edges[(int) count++ & (RING - 1)] = tick;
        candidates <<= 1;
        if (count == 1) {
            return;
        }
        if (width <= usual >> 1) {
            candidates |= 1;
        } else {
            nextUsual = Math.min(nextUsual, width);
        }
        if ((count & (WINDOW - 1)) == 0 && nextUsual != Long.MAX_VALUE) {
            usual = nextUsual;
            nextUsual = Long.MAX_VALUE;
        }
        if ((candidates & (1 << AROUND)) != 0) {
            examine(count - 2 - AROUND);
        }
    }

    /**
     * Takes several edges, unless one of their pulses or of those before them needs a look. Says whether it did.
     *
     * @param ticks the latest edge that it has had, and then the new ones
     * @param least the width of the shortest of the new pulses
     */
    public boolean addIfUsual(long[] ticks, int added, long least, boolean lastRose) {
        if ((candidates & ((1 << AROUND) - 1)) != 0 || least <= usual >> 1) {
            return false;
        }
        long shortest = usual;
        long nextShortest = nextUsual;
        int from = 0;
        for (int to = WINDOW - ((int) count & (WINDOW - 1)); to <= added; to += WINDOW) {
            shortest = shortestOf(ticks, from, to, least, nextShortest);
            if (least <= shortest >> 1) {
                return false;
            }
            nextShortest = Long.MAX_VALUE;
            from = to;
        }
        usual = shortest;
        nextUsual = shortestOf(ticks, from, added, least, nextShortest);
        int first = (int) count & (RING - 1);
        int beforeWrap = Math.min(added, RING - first);
        System.arraycopy(ticks, 1, edges, first, beforeWrap);
        System.arraycopy(ticks, 1 + beforeWrap, edges, 0, added - beforeWrap);
        count += added;
        highAfterEven = lastRose == ((count & 1) == 1);
        candidates = 0;
        return true;
    }

    /** The shortest of a width and of the pulses between two edges, none of which is under {@code least}. */
    private static long shortestOf(long[] ticks, int from, int to, long least, long width) {
        long shortest = width;
        for (int i = from; i < to && shortest > least; i++) {
            shortest = Math.min(shortest, ticks[i + 1] - ticks[i]);
        }
        return shortest;
    }

    /** Decides on the latest pulses without waiting for more, as when the bus has gone quiet. */
    public void flush() {
        for (int age = AROUND - 1; age >= 0; age--) {
            if ((candidates & (1 << age)) != 0) {
                examine(count - 2 - age);
            }
        }
        candidates = 0;
    }

    /** Takes a release of chip select inside a word. Says whether it is far shorter than the clock's last pulses, and so may be a runt. */
    public boolean selectPulse(long start, long end) {
        long shortest = Long.MAX_VALUE;
        for (long pulse = Math.max(0, count - 1 - FAR_SHORTER); pulse < count - 1; pulse++) {
            shortest = Math.min(shortest, width(pulse));
        }
        boolean isShort = count > 2 && end - start <= shortest / 2;
        if (isShort && selectEdgeCount < selectEdges.length) {
            selectEdges[selectEdgeCount++] = start;
            selectEdges[selectEdgeCount++] = end;
        }
        return isShort;
    }

    /** Reports or forgets the short releases of chip select so far. */
    public void settleSelectPulses(boolean areRunts) {
        for (int i = 0; areRunts && i < selectEdgeCount; i += 2) {
            observer.selectRunt(selectEdges[i], selectEdges[i + 1]);
        }
        selectEdgeCount = 0;
    }

    private long width(long pulse) {
        return edges[(int) (pulse + 1) & (RING - 1)] - edges[(int) pulse & (RING - 1)];
    }

    private void examine(long pulse) {
        long width = width(pulse);
        long first = Math.max(0, pulse - AROUND);
        long last = Math.min(count - 2, pulse + AROUND);
        long longFrom = FAR_SHORTER * width + 2 * oneSample;
        int longOnes = 0;
        int middling = 0;
        long shortestLong = Long.MAX_VALUE;
        int[] shortInARow = new int[2];
        boolean fast = false;
        for (long other = first; other <= last; other++) {
            int level = (int) other & 1;
            boolean isLong = width(other) >= longFrom;
            shortInARow[level] = isLong ? 0 : shortInARow[level] + 1;
            fast |= shortInARow[level] >= FAST_CLOCK;
            // The runt's neighbours are what it leaves of the pulse that it splits.
            if (Math.abs(other - pulse) > 1) {
                longOnes += isLong && level == (pulse & 1) ? 1 : 0;
                middling += !isLong && width(other) > 2 * width + oneSample ? 1 : 0;
                shortestLong = isLong ? Math.min(shortestLong, width(other)) : shortestLong;
            }
        }
        if (fast || middling > 1 || longOnes < FAST_CLOCK - 1) {
            usual = Math.min(usual, width);
            nextUsual = Math.min(nextUsual, width);
        } else if (pulse > lastReported + 1) {
            report(pulse, last, longFrom, shortestLong);
        }
    }

    private void report(long pulse, long lastKnown, long longFrom, long others) {
        long last = pulse;
        while (last < lastKnown && width(last + 1) < longFrom && width(last + 1) < others / 2) {
            last++;
        }
        lastReported = last;
        // A bounce cuts the pulse that it follows in two, and the first part may be the longer by far.
        long first = pulse > 0 && width(pulse - 1) < others / 2 ? pulse - 1 : pulse;
        long narrowest = first;
        long[] widestOfLevel = new long[2];
        for (long each = first; each <= last; each++) {
            narrowest = width(each) < width(narrowest) ? each : narrowest;
            int level = (int) (each - first) & 1;
            widestOfLevel[level] = Math.max(widestOfLevel[level], width(each));
        }
        // Dropping the pulses of either level is enough, and the narrower ones move the real edges least.
        long toDrop = last == first ? widestOfLevel[0] : Math.min(widestOfLevel[0], widestOfLevel[1]);
        boolean high = highAfterEven == ((narrowest & 1) == 0);
        boolean afterStretch = stretches && high && pulse > 0 && width(pulse - 1) > others + others / 2;
        observer.clockRunt(new Runt(
                edges[(int) pulse & (RING - 1)],
                edges[(int) (last + 1) & (RING - 1)],
                high,
                width(narrowest),
                toDrop,
                others,
                last > first
                        ? Runt.Position.BESIDE_EDGE
                        : afterStretch ? Runt.Position.AFTER_STRETCH : Runt.Position.ALONE));
    }
}
