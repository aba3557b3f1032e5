package dev.buslint.bus.i2c;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.signal.ClockHistory;
import dev.buslint.bus.signal.ClockRegularity;
import dev.buslint.bus.signal.DataPhase;
import dev.buslint.bus.signal.PulseWatch;

/** Decides whether the samples caught every clock of a message. */
final class MessageClock {
    private final PulseWatch pulses;
    private final ClockRegularity regularity;
    private final ClockHistory history;
    private final DataPhase phase;

    MessageClock(BusContext bus, PulseWatch pulses) {
        this.pulses = pulses;
        phase = new DataPhase(bus.thresholds().oneSample());
        regularity = new ClockRegularity(bus.thresholds().oneSample());
        history = new ClockHistory(bus.thresholds().oneSample());
    }

    /** Takes over what another has seen of the capture's start. */
    void lookAhead(MessageClock start) {
        history.lookAhead(start.history);
        phase.lookAhead(start.phase);
    }

    void start(long tick) {
        regularity.begin(tick);
    }

    void edge(long tick) {
        if (pulses.edge(tick)) {
            regularity.oneSamplePulse();
        }
    }

    /** SDA changes while SCL is low. */
    void dataChange(long tick) {
        phase.change(tick, true);
        regularity.dataChange(1);
    }

    /** Takes the rise after so many bits of a byte. Around the acknowledge SDA changes hands, and a device may stretch. */
    void rise(long tick, int bitsBefore) {
        phase.sample(tick);
        regularity.sample(tick, bitsBefore > 0 && bitsBefore < Byte.SIZE);
    }

    /** Whether SDA that changes in the sample of a rise is known to have changed first. */
    boolean dataLeads() {
        return phase.leadsClock();
    }

    /** Whether clocks may have been missed in the message so far. */
    boolean mayLackClocks(boolean wholeBytes) {
        // Where pulses are as short as a sample, a message can lose all of them.
        boolean isCoarse = regularity.hasOneSamplePulse() || history.hasOneSamplePulses();
        boolean lacks = (!wholeBytes && isCoarse) || history.mayLackClocks(regularity);
        if (lacks) {
            pulses.causedDoubt();
        }
        return lacks;
    }

    void end(boolean wholeBytes) {
        history.add(regularity, wholeBytes);
    }
}
