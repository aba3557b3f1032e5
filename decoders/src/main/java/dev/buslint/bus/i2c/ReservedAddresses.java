package dev.buslint.bus.i2c;

import dev.buslint.common.wording.Hex;
import dev.buslint.model.Ending;
import dev.buslint.model.I2cMessage;

/** The addresses that the specification keeps for purposes of its own. */
final class ReservedAddresses {
    static final int GENERAL_CALL = 0;

    private static final int RESET = 0x06;
    private static final int TAKE_ADDRESS = 0x04;

    private ReservedAddresses() {}

    /** The first byte is 00001xxx, which nothing may acknowledge. */
    static boolean isMasterCode(int address, boolean tenBit) {
        return !tenBit && address >> 2 == 1;
    }

    /** Whether a device that took this general call has reset itself. */
    static boolean resets(I2cMessage call) {
        return !call.read()
                && call.ack()
                && call.data().size() > 0
                && call.data().value(0) == RESET
                && call.acked(0);
    }

    static String describeGeneralCall(I2cMessage call) {
        if (call.read()) {
            return "a START byte wakes slow devices; none may acknowledge it";
        }
        String answer = call.ack() ? "" : "; no device acknowledges it";
        if (call.data().size() == 0) {
            return "a general call asks nothing" + answer;
        }
        int request = (int) call.data().value(0);
        String asks = switch (request) {
            case RESET -> "asks every device to reset";
            case TAKE_ADDRESS -> "asks every device to read its address pins";
            default ->
                request % 2 == 1
                        ? "announces data from the master at " + Hex.address(request >> 1)
                        : "carries the undefined request " + Hex.of(request, Byte.SIZE);
        };
        return "a general call " + asks + (resets(call) ? ", so their registers are unknown from here on" : answer);
    }

    static boolean startsHighSpeed(I2cMessage message) {
        return isMasterCode(message.address(), message.tenBit()) && !message.ack() && message.ended() == Ending.RESTART;
    }
}
