package dev.buslint.chip.framing;

import dev.buslint.bus.spi.SpiBitTarget;
import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Placement;
import dev.buslint.common.listen.Listener;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chip's side of an SPI bus. */
public abstract class SpiInterface extends ChipInterface {
    SpiInterface(Placement placement, List<Device> devices, Listener listener) {
        super(placement, devices, listener);
    }

    /** The target for the frames of its chip select, given the chips that follow it in a daisy chain of several kinds. */
    public abstract SpiTarget target(List<SpiInterface> following);

    /** For a shift register, the target to use in place of that one where there are edges; null for any other chip. */
    public @Nullable SpiBitTarget bitTarget(List<SpiInterface> following) {
        return null;
    }
}
