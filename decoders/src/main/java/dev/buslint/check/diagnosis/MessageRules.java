package dev.buslint.check.diagnosis;

import dev.buslint.bus.i2c.I2cTarget;
import dev.buslint.bus.i2c.MessageObserver;
import dev.buslint.bus.signal.BusContext;
import dev.buslint.model.Ending;
import dev.buslint.model.I2cMessage;
import org.jspecify.annotations.Nullable;

/** All rules that need only the messages of an I2C bus. It counts each message and passes it to each family of rules. */
public final class MessageRules implements MessageObserver {
    private final AddressTable addresses = new AddressTable();
    private final ScanRules scans;
    private final AnswerRules answers;
    private final AcknowledgeRules acknowledges;
    private final ReservedAddressRules reserved;
    private final StretchRules stretches;
    private final RestartRule restarts;
    private boolean isReserved;

    public MessageRules(BusContext bus) {
        BusFindings findings = new BusFindings(bus);
        scans = new ScanRules(findings);
        answers = new AnswerRules(findings, addresses);
        acknowledges = new AcknowledgeRules(findings);
        reserved = new ReservedAddressRules(findings);
        stretches = new StretchRules(findings);
        restarts = new RestartRule(findings);
    }

    public AddressTable addresses() {
        return addresses;
    }

    @Override
    public void arrived(I2cMessage piece, boolean declared) {
        AddressUse use = addresses.of(piece);
        if (piece.offset() == 0) {
            scans.add(use, piece);
            stretches.begin(use, piece);
            if (piece.ack() && !declared) {
                answers.answered(use, piece);
            }
            use.count(piece, declared);
        }
        use.lastEnd = piece.end();
        use.lastWrite.follow(piece);
        acknowledges.follow(piece);
    }

    @Override
    public void delivered(I2cMessage piece, @Nullable I2cTarget target) {
        if (piece.offset() == 0) {
            isReserved = target == null && reserved.check(piece);
            if (target == null && !isReserved) {
                acknowledges.checkAddress(addresses.of(piece), piece);
            }
        }
        if (target == null) {
            restarts.follow(piece);
        }
        // A chip says itself what is wrong with a byte that it refuses, and with an address unless it may be busy.
        boolean isReported = target != null && (piece.ack() || target.reportedRefusal());
        if (piece.ended() != Ending.CONTINUES && !isReserved && !isReported) {
            acknowledges.checkHeeded(piece);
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
        restarts.finish();
        stretches.finish();
    }

    /** For a declared device that got no traffic, says so if its address is tried in vain in a shifted form. */
    public void checkShifted(String device, int address) {
        answers.checkShifted(device, address);
    }
}
