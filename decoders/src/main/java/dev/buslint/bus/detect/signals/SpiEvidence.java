package dev.buslint.bus.detect.signals;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import org.jspecify.annotations.Nullable;

/**
 * Tells SPI from the signals that only look like it. A carrier and its envelope, a UART and its infrared pulses, or a
 * clocked bus of another kind all have one line that keeps time with another.
 */
public final class SpiEvidence {
    /** A burst has whole bytes by chance once in eight times. */
    private static final int FEWEST_BURSTS = 3;

    /** Edges of the clock in two periods. */
    private static final int SHORT_RUN = 4;

    private SpiEvidence() {}

    /** Whether the clocks come as words again and again, and a data line carries single bits. */
    public static boolean isBeyondChance(BusHint.Spi bus, Lines lines) {
        Clock clock = lines.of(bus.clk()).asClock();
        Channel cs = bus.cs();
        int frames = 0;
        if (cs != null) {
            // A latch counts as active low, though the clocks come while it is high.
            frames = Math.max(
                    new SelectFit(clock, lines.of(cs), false).regularFrames(),
                    new SelectFit(clock, lines.of(cs), true).regularFrames());
        }
        int shortRuns = 0;
        for (Channel data : new @Nullable Channel[] {bus.mosi(), bus.miso()}) {
            shortRuns += data == null ? 0 : shortRuns(clock, lines.of(data));
        }
        return frames > Byte.SIZE
                || (frames > 0 && shortRuns > 0)
                || (shortRuns > 1 && clock.burstsAreBytes() && clock.bursts() >= FEWEST_BURSTS);
    }

    /** The pulses of a data line that last one or two clock periods of a burst. */
    private static int shortRuns(Clock clock, Line data) {
        int runs = 0;
        for (int pulse = 1; pulse < data.pulseAt(clock.line.end()); pulse++) {
            int first = clock.line.pulseAt(data.pulseStart(pulse));
            int last = clock.line.pulseAt(data.pulseEnd(pulse));
            runs += last > first && last - first <= SHORT_RUN && !clock.isGap(first) && !clock.isGap(last) ? 1 : 0;
        }
        return runs;
    }
}
