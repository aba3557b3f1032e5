package dev.buslint.bus.spi;

import dev.buslint.model.Ending;

/** Gives the same frames to two targets, one after the other. */
public record SpiTargets(SpiTarget first, SpiTarget second) implements SpiTarget {
    @Override
    public void frame(SpiTransfer transfer) {
        first.frame(transfer);
        second.frame(transfer);
    }

    @Override
    public void clockOutside(long tick) {
        first.clockOutside(tick);
        second.clockOutside(tick);
    }

    @Override
    public void interrupted(long tick, Ending cause) {
        first.interrupted(tick, cause);
        second.interrupted(tick, cause);
    }
}
