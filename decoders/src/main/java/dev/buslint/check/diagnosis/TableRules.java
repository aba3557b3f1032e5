package dev.buslint.check.diagnosis;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.model.Ending;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Rule;

/** What only a table says of an I2C bus, or what edges would have shown to the rules about its lines. */
public final class TableRules {
    private final BusFindings findings;

    public TableRules(BusContext bus) {
        findings = new BusFindings(bus);
    }

    public void message(I2cMessage message) {
        if (message.ended() == Ending.CAPTURE_END) {
            findings.raise(
                    Rule.TRUNCATED,
                    message.start(),
                    message.end(),
                    "the table ends inside a message on " + findings.busName());
        }
    }

    public void failed(long start, long end, String reason) {
        findings.raise(Rule.TRANSFER_FAILED, start, end, "a transfer on " + findings.busName() + " fails: " + reason);
    }
}
