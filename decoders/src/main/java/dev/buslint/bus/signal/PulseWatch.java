package dev.buslint.bus.signal;

/** Looks for pulses of a single sample on a line, between which others may have been missed. It says so once. */
public final class PulseWatch {
    private final int line;
    private final long oneSample;
    private final SignalObserver observer;
    private boolean said;
    private long lastEdge = Long.MIN_VALUE / 2;

    PulseWatch(int line, long oneSample, SignalObserver observer) {
        this.line = line;
        this.oneSample = oneSample;
        this.observer = observer;
    }

    /** Takes an edge, and says whether it ends such a pulse. */
    public boolean edge(long tick) {
        boolean single = tick - lastEdge <= oneSample;
        if (single && !said) {
            said = true;
            observer.oneSamplePulse(line, lastEdge, tick);
        }
        lastEdge = tick;
        return single;
    }
}
