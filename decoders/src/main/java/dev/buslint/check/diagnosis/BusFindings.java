package dev.buslint.check.diagnosis;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.capture.Time;
import dev.buslint.model.Finding;
import dev.buslint.model.Rule;

/** Raises the findings that concern one bus and no device, and words its times and lines. */
final class BusFindings {
    private final BusContext bus;

    BusFindings(BusContext bus) {
        this.bus = bus;
    }

    void raise(Rule rule, long start, long end, String message) {
        raise(rule.at(null, start, end, message));
    }

    /** For a case that calls for more exact advice than its rule's. */
    void raise(Rule rule, long start, long end, String message, String remedy) {
        raise(rule.at(null, start, end, message).withRemedy(remedy));
    }

    /** The finding is inconclusive if what it rests on is {@code doubtful}. */
    void raiseUnlessDoubted(Rule rule, long start, long end, boolean doubtful, String message) {
        raise(rule.at(null, start, end, message).inconclusiveIf(doubtful));
    }

    void raise(Finding finding) {
        bus.listener().event(finding);
    }

    Time time(long ticks) {
        return bus.setup().time(ticks);
    }

    /** A clause on the write that an address last accepted before a tick; empty for none. */
    String afterWrite(AddressUse use, long tick) {
        return use.lastWrite.before(tick, bus.setup().header().tick());
    }

    String nameOf(int line) {
        return bus.nameOf(line);
    }

    String busName() {
        return bus.bus();
    }

    String clockName() {
        return bus.nameOf(bus.lines().clock());
    }

    String dataName() {
        return bus.nameOf(bus.lines().data());
    }
}
