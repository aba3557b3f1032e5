package dev.buslint.run.plan;

import dev.buslint.bus.i2c.I2cSegment;
import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.capture.InputException;
import dev.buslint.chip.framing.ChainCounter;
import java.util.function.BooleanSupplier;

/** Shows the start of a bus's traffic before the run, and as much more as it takes for {@code enough} to hold. */
public interface TrafficPreview {
    void previewMessages(BusDecoders bus, I2cSegment segment, BooleanSupplier enough) throws InputException;

    /** Counts the lengths of the frames, as a shift register that reads the lines in this way sees them. */
    void previewFrames(BusDecoders bus, SpiDecoder.Clocking clocking, ChainCounter lengths, BooleanSupplier enough)
            throws InputException;
}
