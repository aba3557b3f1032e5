package dev.buslint.check.diagnosis;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.bus.spi.SpiObserver;

/** Passes what the lines of an SPI bus do to the rules about its mode and its bits. */
public final class SpiDiagnosis implements SpiObserver {
    private final SpiModeRules mode;
    private final SpiBitRules bits;
    private final int latchedBits;

    public SpiDiagnosis(BusContext bus, SpiDecoder.Clocking clocking) {
        mode = new SpiModeRules(bus, clocking);
        bits = new SpiBitRules(bus, clocking);
        latchedBits = clocking.latchedBits();
    }

    @Override
    public void select(long tick, int clockLevel) {
        mode.select(tick, clockLevel);
    }

    @Override
    public void clockEdge(long tick, boolean samples) {
        mode.clockEdge(tick, samples);
        bits.clockEdge(tick);
    }

    @Override
    public void dataChange(long tick, boolean mosi, boolean miso, boolean inFrame) {
        mode.dataChange(tick, mosi, miso, inFrame);
    }

    @Override
    public void bit(long tick, boolean moved, boolean unknown) {
        bits.bit(tick, moved, unknown);
    }

    @Override
    public void bitOutsideFrame(long tick, boolean moved) {
        bits.bitOutsideFrame(tick, moved);
    }

    @Override
    public void frameEnds() {
        mode.frameEnds();
    }

    @Override
    public void frameDelivered() {
        bits.latch(latchedBits);
        bits.report();
    }

    @Override
    public void linesUnknown(long tick) {
        mode.frameEnds();
        bits.report();
        bits.lostLines(tick);
    }

    @Override
    public void finish(long tick, boolean inFrame, int misoLevel) {
        if (inFrame) {
            bits.report();
        }
        bits.finish();
        mode.finish(tick, misoLevel);
    }
}
