package dev.buslint.bus.signal;

/** Looks for pulses of a single sample on a line, between which others may have been missed. It says so once. */
public final class PulseWatch {
    private final int line;
    private final long oneSample;
    private final SignalObserver observer;
    private boolean seen;
    private boolean said;
    private long start;
    private long end;
    private long lastEdge = Long.MIN_VALUE / 2;

    PulseWatch(int line, long oneSample, SignalObserver observer) {
        this.line = line;
        this.oneSample = oneSample;
        this.observer = observer;
    }

    /** Takes an edge, and says whether it ends such a pulse. */
    public boolean edge(long tick) {
        boolean single = tick - lastEdge <= oneSample;
        if (single && !seen) {
            seen = true;
            start = lastEdge;
            end = tick;
        }
        lastEdge = tick;
        return single;
    }

    /** Such pulses have put a transfer in doubt. */
    public void causedDoubt() {
        tell(true);
    }

    public void finish() {
        tell(false);
    }

    private void tell(boolean causedDoubt) {
        if (seen && !said) {
            said = true;
            observer.oneSamplePulses(line, start, end, causedDoubt);
        }
    }
}
