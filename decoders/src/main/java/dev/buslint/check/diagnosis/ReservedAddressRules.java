package dev.buslint.check.diagnosis;

import dev.buslint.bus.i2c.ReservedAddresses;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Rule;

/** Says what a general call or a master code asks for. */
final class ReservedAddressRules {
    private final BusFindings findings;

    ReservedAddressRules(BusFindings findings) {
        this.findings = findings;
    }

    /** Says whether the message was one of the two. */
    boolean check(I2cMessage message) {
        if (ReservedAddresses.isGeneralCall(message)) {
            findings.raise(Rule.GENERAL_CALL, message.start(), message.end(), describe(message));
            return true;
        }
        if (ReservedAddresses.startsHighSpeed(message)) {
            findings.raise(
                    Rule.MASTER_CODE,
                    message.start(),
                    message.addressEnd(),
                    "a master code starts High-speed mode; no device may acknowledge it");
            return true;
        }
        return false;
    }

    private static String describe(I2cMessage call) {
        if (call.read()) {
            return "a START byte wakes slow devices; none may acknowledge it";
        }
        String answer = call.ack() ? "" : "; no device acknowledges it";
        if (call.data().size() == 0) {
            return "a general call asks nothing" + answer;
        }
        int request = (int) call.data().value(0);
        String asks = switch (request) {
            case ReservedAddresses.RESET -> "asks every device to reset";
            case ReservedAddresses.TAKE_ADDRESS -> "asks every device to read its address pins";
            default ->
                request % 2 == 1
                        ? "announces data from the master at " + Hex.address(request >> 1)
                        : "carries the undefined request " + Hex.of(request, Byte.SIZE);
        };
        return "a general call " + asks
                + (ReservedAddresses.resets(call) ? ", so their registers are unknown from here on" : answer);
    }
}
