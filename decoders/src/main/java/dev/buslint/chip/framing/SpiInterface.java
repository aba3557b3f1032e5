package dev.buslint.chip.framing;

import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Placement;
import dev.buslint.common.listen.Listener;
import java.util.List;

/** A chip's side of an SPI bus. */
public abstract class SpiInterface extends ChipInterface {
    SpiInterface(Placement placement, List<Device> devices, Listener listener) {
        super(placement, devices, listener);
    }

    /** The target for its chip select, given the chips that follow it in a daisy chain of several kinds. */
    public abstract SpiTarget target(List<SpiInterface> following);
}
