package dev.buslint.check.diagnosis;

import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Ending;
import dev.buslint.model.Finding;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Rule;
import dev.buslint.model.Words;

/** The rules on the acknowledge bits of one I2C message. How the message is cut into pieces makes no difference. */
final class AcknowledgeRules {
    private static final String AFTER_WRITE =
            "It may be busy with that write, or reset, asleep or moved to another address by it. Wait as its datasheet says, or poll it.";

    private final BusFindings findings;
    private boolean lastByteAcked;

    /** How many bytes came up to the first NACK, with that one; -1 while there is none, and 0 for the address's. */
    private long refusedAt;

    private long refusedStart;
    private long refusedEnd;
    private boolean refusalInDoubt;
    private long goesOnFrom;

    AcknowledgeRules(BusFindings findings) {
        this.findings = findings;
    }

    /** Takes every piece of every message. */
    void follow(I2cMessage piece) {
        Words data = piece.data();
        if (piece.offset() == 0) {
            lastByteAcked = false;
            refusedAt = piece.ack() ? -1 : 0;
            refusalInDoubt = false;
        }
        for (int i = 0; refusedAt < 0 && !piece.read() && i < data.size(); i++) {
            if (!piece.acked(i)) {
                refusedAt = piece.offset() + i + 1;
                refusedStart = data.start(i);
                refusedEnd = data.end(i);
                refusalInDoubt = data.doubtful(i);
            }
        }
        long next = refusedAt - piece.offset();
        goesOnFrom = next >= 0 && next < data.size() ? data.start((int) next) : goesOnFrom;
        lastByteAcked = data.size() > 0 ? piece.acked(data.size() - 1) : lastByteAcked;
    }

    /** Takes the first piece of a message to an address that no chip was declared at. */
    void checkAddress(AddressUse use, I2cMessage message) {
        if (message.ack()) {
            return;
        }
        String address = Hex.address(message.address());
        String since = use.nacksInARow == 1 ? findings.afterWrite(use, message.start()) : "";
        Finding finding = Rule.NACK
                .at(null, message.start(), message.addressEnd(), "nothing acknowledges the address " + address + since)
                .about(address);
        findings.raise(since.isEmpty() ? finding : finding.withRemedy(AFTER_WRITE));
    }

    /** Takes the last piece of a message whose NACK, if it has one, no chip has reported. */
    void checkHeeded(I2cMessage last) {
        if (refusedAt < 0) {
            return;
        }
        long after = last.offset() + last.data().size() - refusedAt;
        boolean doubtful = last.doubtful() || refusalInDoubt;
        if (after > 0) {
            String address = Hex.address(last.address());
            String verb = last.read() ? "read " : "write ";
            String text =
                    "the master goes on to " + verb + English.count(after, "byte") + " after a NACK from " + address;
            findings.raise(Rule.NACK_IGNORED
                    .at(null, goesOnFrom, last.end(), text)
                    .about(verb + address)
                    .inconclusiveIf(doubtful));
        } else if (refusedAt > 0 && !doubtful) {
            String address = Hex.address(last.address());
            String text = address + " takes its address, but refuses byte " + refusedAt + " of a write";
            findings.raise(
                    Rule.DATA_NACK.at(null, refusedStart, refusedEnd, text).about(address));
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
