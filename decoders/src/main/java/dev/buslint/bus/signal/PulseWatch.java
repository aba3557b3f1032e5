package dev.buslint.bus.signal;

import dev.buslint.common.listen.Listener;
import dev.buslint.model.Rule;
import dev.buslint.model.Setup;

/** Looks for pulses of a single sample on a line, between which others may have been missed. It says so once. */
public final class PulseWatch {
    private final Listener listener;
    private final String line;
    private final long oneSample;
    private boolean said;
    private long lastEdge = Long.MIN_VALUE / 2;

    public PulseWatch(Setup setup, int line, Listener listener) {
        this.listener = listener;
        this.line = line == BusLines.ABSENT ? "" : setup.lines().get(line).name();
        oneSample = new TickThresholds(setup.header()).oneSample();
    }

    /** Takes an edge, and says whether it ends such a pulse. */
    public boolean edge(long tick) {
        boolean single = tick - lastEdge <= oneSample;
        if (single && !said) {
            said = true;
            listener.event(Rule.UNDERSAMPLED.at(
                    null, lastEdge, tick, line + " has pulses of one sample, so edges may have been missed"));
        }
        lastEdge = tick;
        return single;
    }
}
