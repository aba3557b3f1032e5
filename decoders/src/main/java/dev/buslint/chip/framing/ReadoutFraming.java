package dev.buslint.chip.framing;

import dev.buslint.capture.InputException;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Placement;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.yaml.YamlNode;
import java.util.List;

/**
 * SPI: a converter that counts clocks and not bytes. A frame reads one register, after the bits that choose it, if any.
 *
 * @param startBit whether the chip waits for the first 1 on MOSI
 * @param dummyBits how many clocks lie between the address and the data
 * @param neededBits how many bits of the data make a reading; the host may leave out the rest
 */
record ReadoutFraming(boolean startBit, int addressBits, int dummyBits, int registerBits, int neededBits, SpiInput spi)
        implements Framing {
    private static final int WIDEST = 48;

    static Framing read(YamlNode node) throws InputException {
        FramingKeys.allow(
                node,
                List.of(SpiInput.KEYS),
                "start-bit",
                "address-bits",
                "dummy-bits",
                "register-bits",
                "needed-bits");
        int addressBits = node.number("address-bits", 0, Byte.SIZE, 0);
        int bits = (int) node.get("register-bits").number(1, WIDEST);
        boolean listens = addressBits > 0 || node.flag("start-bit");
        return new ReadoutFraming(
                node.flag("start-bit"),
                addressBits,
                node.number("dummy-bits", 0, WIDEST, 0),
                bits,
                node.number("needed-bits", 1, bits, bits),
                SpiInput.read(node, listens ? SpiInput.Needs.MOSI : SpiInput.Needs.MISO, null));
    }

    @Override
    public boolean allowsOtherWidths() {
        return false;
    }

    @Override
    public int highestAddress() {
        return (1 << addressBits) - 1;
    }

    @Override
    public ChipInterface attach(Placement placement, Listener listener) {
        return new ReadoutChip(new Device(placement.name(), placement, listener), this, listener);
    }
}
