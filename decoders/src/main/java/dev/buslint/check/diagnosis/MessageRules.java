package dev.buslint.check.diagnosis;

import dev.buslint.bus.i2c.MessageObserver;
import dev.buslint.bus.signal.BusContext;
import dev.buslint.model.I2cMessage;

/** All rules that need only the messages of an I2C bus. It counts each message and passes it to each family of rules. */
public final class MessageRules implements MessageObserver {
    private final AddressTable addresses = new AddressTable();
    private final ScanRules scans;
    private final AnswerRules answers;
    private final AcknowledgeRules acknowledges;
    private final ReservedAddressRules reserved;
    private final StretchRules stretches;

    public MessageRules(BusContext bus) {
        BusFindings findings = new BusFindings(bus);
        scans = new ScanRules(findings);
        answers = new AnswerRules(findings, addresses);
        acknowledges = new AcknowledgeRules(findings);
        reserved = new ReservedAddressRules(findings);
        stretches = new StretchRules(findings);
    }

    public AddressTable addresses() {
        return addresses;
    }

    @Override
    public void arrived(I2cMessage piece, boolean declared) {
        if (piece.offset() == 0) {
            AddressUse use = addresses.of(piece);
            scans.add(use, piece);
            stretches.begin(use, piece);
            if (piece.ack() && !declared) {
                answers.answered(use, piece);
            }
            use.count(piece, declared);
        }
        acknowledges.follow(piece);
    }

    @Override
    public void delivered(I2cMessage piece, boolean declared) {
        if (!declared && piece.offset() == 0 && !reserved.check(piece)) {
            acknowledges.check(piece);
        }
    }

    @Override
    public void endedWhole(I2cMessage last) {
        acknowledges.checkEnd(last);
    }

    @Override
    public void stretched(long start, long end, long shortestLow) {
        stretches.add(start, end, shortestLow);
    }

    @Override
    public void finish() {
        scans.endRun();
        answers.finish();
        stretches.finish();
    }

    /** For a declared device that got no traffic, says so if its address is tried in vain in a shifted form. */
    public void checkShifted(String device, int address) {
        answers.checkShifted(device, address);
    }
}
