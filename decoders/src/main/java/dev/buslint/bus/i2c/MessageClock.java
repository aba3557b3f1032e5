package dev.buslint.bus.i2c;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.signal.ClockHistory;
import dev.buslint.bus.signal.ClockRegularity;
import dev.buslint.bus.signal.DataPhase;
import dev.buslint.bus.signal.PulseWatch;

/** Decides whether the samples caught every clock of a message. */
final class MessageClock {
    /** Until a pulse is as short as this many samples, no clock can be missed and nothing needs following. */
    private static final int NEAR_PULSE = 3;

    private final PulseWatch pulses;
    private final long nearPulse;
    private final ClockRegularity regularity;
    private final ClockHistory history;
    private final DataPhase phase;
    private long lastEdge = Long.MIN_VALUE / 2;
    private boolean follows;

    /** Whether the following began inside this message, so that nothing vouches for its earlier clocks. */
    private boolean followedLate;

    MessageClock(BusContext bus, PulseWatch pulses) {
        this.pulses = pulses;
        nearPulse = NEAR_PULSE * bus.thresholds().oneSample();
        phase = new DataPhase(bus.thresholds().oneSample());
        regularity = new ClockRegularity(bus.thresholds().oneSample());
        history = new ClockHistory(bus.thresholds().oneSample());
    }

    /** Takes over what another has seen of the capture's start. */
    void lookAhead(MessageClock start) {
        follows = start.follows;
        history.lookAhead(start.history);
        phase.lookAhead(start.phase);
    }

    void start(long tick) {
        regularity.begin(tick);
        followedLate = !follows;
    }

    /** Whether all pulses so far were so long that no clock can be missed. */
    boolean isAmple() {
        return !follows;
    }

    /** Whether those of a run are too. Then only its last edge need be given. */
    boolean isAmple(SteadyBits run) {
        return run.shortestPulse() > nearPulse;
    }

    void edge(long tick) {
        follows |= tick - lastEdge <= nearPulse;
        lastEdge = tick;
        if (pulses.edge(tick)) {
            regularity.oneSamplePulse();
        }
    }

    /** SDA changes while SCL is low. */
    void dataChange(long tick) {
        if (follows) {
            phase.change(tick, true);
            regularity.dataChange(1);
        }
    }

    /** Takes the rise after so many bits of a byte. Around the acknowledge SDA changes hands, and a device may stretch. */
    void rise(long tick, int bitsBefore) {
        if (follows) {
            phase.sample(tick);
            regularity.sample(tick, bitsBefore > 0 && bitsBefore < Byte.SIZE);
        }
    }

    /** Whether SDA that changes in the sample of a rise is known to have changed first. */
    boolean dataLeads() {
        return phase.leadsClock();
    }

    /** Whether clocks may have been missed in the message so far. */
    boolean mayLackClocks(boolean wholeBytes) {
        // Where pulses are as short as a sample, a message can lose all of them.
        boolean isCoarse = regularity.hasOneSamplePulse() || history.hasOneSamplePulses();
        boolean lacks = (!wholeBytes && isCoarse)
                || (followedLate && regularity.hasOneSamplePulse())
                || history.mayLackClocks(regularity);
        if (lacks) {
            pulses.causedDoubt();
        }
        return lacks;
    }

    void end(boolean wholeBytes) {
        history.add(regularity, wholeBytes);
    }
}
