package dev.buslint.chip.framing;

import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.common.yaml.YamlNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a chip takes the lines of an SPI bus.
 *
 * @param eitherEdge whether it is taken to sample as the bus does
 * @param modes a bit for each SPI mode that it allows
 * @param repliesOnMosi whether one data line serves both directions
 * @param spareClocks how many clocks after the last whole byte of a frame it ignores
 * @param frameGap for a chip with no select, how long the clock must rest to end a frame
 */
public record SpiInput(
        boolean samplesOnRise,
        boolean eitherEdge,
        int modes,
        boolean lsbFirst,
        boolean repliesOnMosi,
        int spareClocks,
        @Nullable Time frameGap,
        Needs needs,
        @Nullable Latch latch) {
    public static final int LONGEST_CHAIN = 256;

    static final List<String> KEYS = List.of("sample-edge", "modes", "bit-order", "frame-gap");

    /** The data lines that a capture must have for the chip. */
    public enum Needs {
        MOSI,
        MOSI_AND_DATA_COMMAND,
        MISO
    }

    /**
     * A shift register.
     *
     * @param bits how many it latches when chip select is released
     * @param clocksWhileReleased whether it shifts whatever the level of chip select
     * @param passesOn whether it has a data output, from which a further chip can be fed
     */
    public record Latch(int bits, boolean clocksWhileReleased, boolean passesOn) {}

    static SpiInput read(YamlNode node, Needs needs, @Nullable Latch latch) throws InputException {
        String edge = node.choice("sample-edge", "rising", "falling", "either");
        boolean onRise = !edge.equals("falling");
        int modes = node.find("modes") == null ? SpiDecoder.Clocking.ANY_MODE : 0;
        for (YamlNode entry : node.list("modes")) {
            int mode = (int) entry.number(0, 3);
            if ((modes != 0 || node.find("sample-edge") != null) && onRise != SpiDecoder.Clocking.samplesOnRise(mode)) {
                throw entry.error(
                        "mode " + mode + " samples on the other clock edge", "A chip takes modes 0 and 3, or 1 and 2.");
            }
            onRise = SpiDecoder.Clocking.samplesOnRise(mode);
            modes |= 1 << mode;
        }
        return new SpiInput(
                onRise,
                edge.equals("either") && node.find("modes") == null,
                modes,
                node.choice("bit-order", "msb-first", "lsb-first").equals("lsb-first"),
                node.choice("reply-line", "miso", "mosi").equals("mosi"),
                node.number("spare-clocks", 0, Byte.SIZE - 1, 0),
                node.time("frame-gap"),
                needs,
                latch);
    }

    /** Whether it samples on the rising edge, on a bus that has this mode. */
    public boolean samplesOnRise(int mode) {
        return eitherEdge ? SpiDecoder.Clocking.samplesOnRise(mode) : samplesOnRise;
    }

    /** Whether it can stand in a daisy chain, if only as the last. */
    public boolean isShiftRegister() {
        return latch != null;
    }

    public int latchedBits() {
        return latch == null ? 0 : latch.bits();
    }

    public boolean clocksWhileReleased() {
        return latch != null && latch.clocksWhileReleased();
    }

    public boolean passesOn() {
        return latch != null && latch.passesOn();
    }
}
