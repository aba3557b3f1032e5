package dev.buslint.check.diagnosis;

import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Ending;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Rule;
import dev.buslint.model.Words;

/** The rules on the acknowledge bits of one I2C message. */
final class AcknowledgeRules {
    private final BusFindings findings;
    private boolean lastByteAcked;

    AcknowledgeRules(BusFindings findings) {
        this.findings = findings;
    }

    /** Takes every piece of every message, since the last piece of one may hold no byte. */
    void follow(I2cMessage piece) {
        int size = piece.data().size();
        lastByteAcked = size > 0 ? piece.acked(size - 1) : lastByteAcked && piece.offset() > 0;
    }

    /** Takes a message to an address that no chip was declared at. */
    void check(I2cMessage message) {
        if (!message.ack()) {
            findings.raise(
                    Rule.NACK,
                    message.start(),
                    message.addressEnd(),
                    "nothing acknowledges the address " + Hex.address(message.address()));
        }
        Words data = message.data();
        int after = message.ack() ? data.size() : 0;
        for (int i = data.size() - 2; message.ack() && !message.read() && i >= 0; i--) {
            after = message.acked(i) ? after : i + 1;
        }
        boolean doubtful = message.doubtful() || (after > 0 && data.doubtful(after - 1));
        if (after < data.size()) {
            String address = Hex.address(message.address());
            String verb = message.read() ? "read " : "write ";
            String text = "the master goes on to " + verb + English.count(data.size() - after, "byte")
                    + " after a NACK from " + address;
            findings.raise(Rule.NACK_IGNORED
                    .at(null, data.start(after), message.end(), text)
                    .about(verb + address)
                    .inconclusiveIf(doubtful));
        } else if (after > 0 && !message.read() && !message.acked(after - 1) && !doubtful) {
            String address = Hex.address(message.address());
            String text = address + " takes its address, but refuses byte " + after + " of a write";
            findings.raise(Rule.DATA_NACK
                    .at(null, data.start(after - 1), data.end(after - 1), text)
                    .about(address));
        }
    }

    void checkEnd(I2cMessage last) {
        boolean masterEndedIt = last.ended() == Ending.STOP || last.ended() == Ending.RESTART;
        if (masterEndedIt && last.read() && last.ack() && lastByteAcked) {
            findings.raiseUnlessDoubted(
                    Rule.LAST_READ_ACKED,
                    last.start(),
                    last.end(),
                    last.doubtful(),
                    "the read from " + Hex.address(last.address())
                            + " ends on an ACK, so the device may keep hold of SDA");
        }
    }
}
