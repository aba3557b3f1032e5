package dev.buslint.bus.i2c;

import dev.buslint.model.Ending;
import dev.buslint.model.I2cMessage;

/** The addresses that the specification keeps for purposes of its own. */
public final class ReservedAddresses {
    public static final int GENERAL_CALL = 0;

    /** The first byte of a general call that asks every device to reset. */
    public static final int RESET = 0x06;

    /** The first byte of a general call that asks every device to read its address pins. */
    public static final int TAKE_ADDRESS = 0x04;

    private ReservedAddresses() {}

    /** The first byte is 00001xxx, which nothing may acknowledge. */
    static boolean isMasterCode(int address, boolean tenBit) {
        return !tenBit && address >> 2 == 1;
    }

    public static boolean isGeneralCall(I2cMessage message) {
        return message.address() == GENERAL_CALL && !message.tenBit();
    }

    /** Whether this is a general call on which a device has reset itself. */
    public static boolean resets(I2cMessage message) {
        return isGeneralCall(message)
                && !message.read()
                && message.ack()
                && message.data().size() > 0
                && message.data().value(0) == RESET
                && message.acked(0);
    }

    public static boolean startsHighSpeed(I2cMessage message) {
        return isMasterCode(message.address(), message.tenBit()) && !message.ack() && message.ended() == Ending.RESTART;
    }
}
