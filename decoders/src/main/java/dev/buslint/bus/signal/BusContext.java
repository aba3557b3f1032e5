package dev.buslint.bus.signal;

import dev.buslint.common.listen.Listener;
import dev.buslint.model.Setup;

/**
 * What the decoders of one bus share.
 *
 * @param fromReset whether the capture began at power-up, so that its start cuts no transfer
 * @param mayAlias whether a clock that the bus's chips allow could have pulses shorter than a sample
 * @param mayHideStart whether a START that they allow could lie between two samples
 */
public record BusContext(
        Setup setup,
        String bus,
        BusLines lines,
        boolean fromReset,
        boolean mayAlias,
        boolean mayHideStart,
        SignalObserver signals,
        Listener listener) {
    public String nameOf(int line) {
        return setup.lines().get(line).name();
    }

    public TickThresholds thresholds() {
        return new TickThresholds(setup.header());
    }

    /** The same bus for a reading that reports nothing. */
    public BusContext silent() {
        return new BusContext(setup, bus, lines, fromReset, mayAlias, mayHideStart, SignalObserver.NONE, Listener.NONE);
    }

    public RuntWatch runts(boolean stretches) {
        return new RuntWatch(thresholds().oneSample(), stretches, signals);
    }

    public PulseWatch pulses(int line) {
        return new PulseWatch(line, thresholds().oneSample(), signals);
    }
}
