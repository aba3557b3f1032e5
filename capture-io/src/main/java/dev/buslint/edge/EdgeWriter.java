package dev.buslint.edge;

/** Fills batches for a reader, and keeps {@link EdgeBatch}'s invariants for it. */
public final class EdgeWriter {
    private static final double PROGRESS_STEP = 1.0 / 512;

    private final EdgeBatch batch = new EdgeBatch();
    private final EdgeSink sink;
    private boolean held;
    private long heldTick;
    private long heldState;
    private boolean started;
    private long writtenState;
    private boolean stopped;
    private double reported;

    public EdgeWriter(EdgeSink sink) {
        this.sink = sink;
    }

    /** Gives the state from {@code tick} on. Ticks must not fall; the last state given for a tick counts. */
    public void add(long tick, long state) {
        if (held && tick != heldTick) {
            writeHeld();
        }
        held = true;
        heldTick = tick;
        heldState = state;
    }

    /** Gives rows that follow one which was {@link #add added}. Each has a later tick and another state than the one before. */
    public void addEdges(long[] ticks, long[] states, int count) {
        if (count == 0) {
            return;
        }
        if (held) {
            writeHeld();
            held = false;
        }
        int done = 0;
        while (done < count) {
            int taken = Math.min(count - done, EdgeBatch.CAPACITY - batch.size);
            System.arraycopy(ticks, done, batch.ticks, batch.size, taken);
            System.arraycopy(states, done, batch.states, batch.size, taken);
            done += taken;
            batch.size += taken;
            if (batch.size == EdgeBatch.CAPACITY) {
                flush();
            }
        }
        writtenState = states[count - 1];
    }

    /** Whether the sink has had enough, so that the reader can stop. */
    public boolean stopped() {
        return stopped;
    }

    /** Tells the sink what share has been read, if that has grown enough to show. */
    public void progress(double fraction) {
        if (fraction >= reported + PROGRESS_STEP) {
            reported = fraction;
            sink.progress(fraction);
        }
    }

    /**
     * Hands over the rows before a tick now, without waiting for a full batch.
     *
     * @return whether the sink wants more
     */
    public boolean handOver(long tick) {
        if (held && heldTick < tick) {
            writeHeld();
            held = false;
        }
        flush();
        if (started && !stopped) {
            sink.reached(tick);
        }
        return !stopped;
    }

    /** Hands over what is left. */
    public void finish() {
        if (held) {
            writeHeld();
            held = false;
        }
        flush();
    }

    private void writeHeld() {
        if (heldState == writtenState && started) {
            return;
        }
        started = true;
        writtenState = heldState;
        batch.ticks[batch.size] = heldTick;
        batch.states[batch.size] = heldState;
        if (++batch.size == EdgeBatch.CAPACITY) {
            flush();
        }
    }

    private void flush() {
        if (batch.size > 0 && !stopped) {
            stopped = !sink.accept(batch);
        }
        batch.size = 0;
    }
}
