package dev.buslint.bus.spi;

import dev.buslint.model.Ending;

/** Gives the same bits to two targets, one after the other. */
public record SpiBitTargets(SpiBitTarget first, SpiBitTarget second) implements SpiBitTarget {
    @Override
    public void select(long tick, boolean alreadyOpen) {
        first.select(tick, alreadyOpen);
        second.select(tick, alreadyOpen);
    }

    @Override
    public void bit(long tick, int mosi, int miso, int flags) {
        first.bit(tick, mosi, miso, flags);
        second.bit(tick, mosi, miso, flags);
    }

    @Override
    public void doubtClocks(boolean inFrame) {
        first.doubtClocks(inFrame);
        second.doubtClocks(inFrame);
    }

    @Override
    public void reached(long tick) {
        first.reached(tick);
        second.reached(tick);
    }

    @Override
    public void end(long tick, Ending ending) {
        first.end(tick, ending);
        second.end(tick, ending);
    }
}
