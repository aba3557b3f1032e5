package dev.buslint.bus.i2c;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.signal.Doubt;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Ending;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Rule;
import dev.buslint.model.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The declared targets of a bus. It gives each its messages, and says what the messages to none of them are. */
public final class I2cSegment {
    private final BusContext bus;
    private final List<I2cTarget> targets;
    private final AddressLog addresses;

    private boolean cutInAddress;
    private boolean sawMessage;

    public I2cSegment(BusContext bus, List<I2cTarget> targets) {
        this.bus = bus;
        this.targets = targets;
        addresses = new AddressLog(bus);
    }

    public AddressLog addresses() {
        return addresses;
    }

    @Nullable
    I2cTarget resolve(int address) {
        for (int i = 0; i < targets.size(); i++) {
            I2cTarget reached = targets.get(i).resolve(address);
            if (reached != null) {
                return reached;
            }
        }
        return null;
    }

    void deliver(I2cMessage message, @Nullable I2cTarget target, long recoveryStart) {
        sawMessage = true;
        if (message.offset() == 0) {
            addresses.add(message, target != null);
        }
        bus.listener().event(message);
        for (int i = 0; message.doubtful() && i < targets.size(); i++) {
            targets.get(i).doubt(Doubt.MISREAD, message.end());
        }
        if (target != null) {
            target.message(message, recoveryStart);
        } else if (message.offset() == 0) {
            undeclared(message);
        }
        for (int i = 0; message.offset() == 0 && i < targets.size(); i++) {
            if (!targets.get(i).equals(target)) {
                targets.get(i).overhear(message);
            }
        }
        for (int i = 0; message.ended() == Ending.STOP && i < targets.size(); i++) {
            targets.get(i).stopped(message.end());
        }
    }

    private void undeclared(I2cMessage message) {
        int address = message.address();
        if (address == ReservedAddresses.GENERAL_CALL && !message.tenBit()) {
            bus.report(
                    Rule.GENERAL_CALL, message.start(), message.end(), ReservedAddresses.describeGeneralCall(message));
            if (ReservedAddresses.resets(message)) {
                doubt(Doubt.UNSEEN, message.end());
            }
        } else if (ReservedAddresses.startsHighSpeed(message)) {
            bus.report(
                    Rule.MASTER_CODE,
                    message.start(),
                    message.addressEnd(),
                    "a master code starts High-speed mode; no device may acknowledge it");
        } else {
            if (!message.ack()) {
                bus.report(
                        Rule.NACK,
                        message.start(),
                        message.addressEnd(),
                        "nothing acknowledges the address " + Hex.address(address));
            }
            checkNackIsHeeded(message);
        }
    }

    private void checkNackIsHeeded(I2cMessage message) {
        Words data = message.data();
        int after = message.ack() ? data.size() : 0;
        for (int i = data.size() - 2; message.ack() && !message.read() && i >= 0; i--) {
            after = message.acked(i) ? after : i + 1;
        }
        if (after < data.size()) {
            boolean doubtful = message.doubtful() || (after > 0 && data.doubtful(after - 1));
            bus.listener()
                    .event(Rule.NACK_IGNORED
                            .at(
                                    null,
                                    data.start(after),
                                    message.end(),
                                    "the master goes on to " + (message.read() ? "read " : "write ")
                                            + English.count(data.size() - after, "byte") + " after a NACK from "
                                            + Hex.address(message.address()))
                            .inconclusiveIf(doubtful));
        } else if (after > 0
                && !message.read()
                && !message.acked(after - 1)
                && !message.doubtful()
                && !data.doubtful(after - 1)) {
            bus.report(
                    Rule.DATA_NACK,
                    data.start(after - 1),
                    data.end(after - 1),
                    Hex.address(message.address()) + " takes its address, but refuses byte " + after + " of a write");
        }
    }

    void stretched(long start, long end, long shortestLow) {
        addresses.stretched(start, end, shortestLow);
    }

    void doubt(Doubt kind, long tick) {
        for (I2cTarget target : targets) {
            target.doubt(kind, tick);
        }
    }

    void endsInAddress() {
        cutInAddress = true;
    }

    /** Whether all that the capture holds is the beginning of an address, which could be any device's. */
    public boolean holdsOnlyPartOfAnAddress() {
        return cutInAddress && !sawMessage;
    }

    void finish() {
        addresses.finish();
    }
}
