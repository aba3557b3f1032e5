package dev.buslint.chip.framing;

import dev.buslint.chip.description.Checksum;
import dev.buslint.chip.device.Device;
import dev.buslint.common.listen.Listener;
import org.jspecify.annotations.Nullable;

/** Puts a framing that takes bytes on a bus, behind the chip's checksum if it has one. */
final class ByteChips {
    private ByteChips() {}

    /** On SPI, a frame of fewer than {@code shortestFrame} bits ends inside its command. */
    static ChipInterface attach(
            Device device, ByteTarget framing, @Nullable SpiInput spi, int shortestFrame, Listener listener) {
        Checksum checksum = device.placement().chip().behaviour().checksum();
        ByteTarget target = checksum == null ? framing : new ChecksumLayer(checksum, framing, device);
        return spi == null
                ? new I2cChip(device, target, 0, listener)
                : new SpiChip(device, target, spi, shortestFrame, listener);
    }
}
