package dev.buslint.chip.device;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.display.DisplayModel;
import org.jspecify.annotations.Nullable;

/**
 * Where a chip sits, and what the user has said about it.
 *
 * @param name of the device; for a daisy chain, of the whole chain
 * @param description the chip's title and how its address is wired
 * @param address on I2C; null on SPI
 * @param header of the capture, whose ticks its times are turned into
 * @param chain how many of the chip stand in a row
 * @param inferred whether its address or the length of its chain was taken from the traffic
 * @param fromReset whether the capture began at power-up
 */
public record Placement(
        Chip chip,
        CaptureHeader header,
        String name,
        String description,
        String bus,
        @Nullable Integer address,
        int chain,
        boolean inferred,
        DisplayModel.Board board,
        boolean fromReset) {
    /** Another chip in the same place, as the expander on whose pins this one sits. */
    public Placement holding(Chip other) {
        return new Placement(
                other, header, name, description, bus, address, chain, inferred, DisplayModel.Board.USUAL, fromReset);
    }

    /** The same chip under another name, as behind one channel of a switch. */
    public Placement named(String other) {
        return new Placement(chip, header, other, description, bus, address, chain, inferred, board, fromReset);
    }
}
