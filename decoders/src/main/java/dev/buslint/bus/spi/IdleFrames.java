package dev.buslint.bus.spi;

import dev.buslint.model.Ending;

/** Stands in for a chip select that the bus lacks: a frame ends where the clock rests for long enough. */
public final class IdleFrames implements SpiBitTarget {
    private final SpiBitTarget next;
    private final long gap;
    private boolean open;
    private boolean mayBeCut;
    private long lastClock;

    /** The gap is in ticks. */
    public IdleFrames(SpiBitTarget next, long gap) {
        this.next = next;
        this.gap = gap;
    }

    @Override
    public void select(long tick, boolean alreadyOpen) {
        lastClock = tick;
        mayBeCut = alreadyOpen;
    }

    @Override
    public void bit(long tick, int mosi, int miso, int flags) {
        boolean rested = rest(tick);
        if (!open) {
            next.select(tick, mayBeCut && !rested);
        }
        open = true;
        mayBeCut = false;
        lastClock = tick;
        next.bit(tick, mosi, miso, flags);
    }

    /** Ends the frame if the clock has rested until now, and says whether it has. */
    private boolean rest(long tick) {
        boolean rested = tick - lastClock >= gap;
        if (rested && open) {
            open = false;
            next.end(lastClock + gap, Ending.CHIP_SELECT);
        }
        return rested;
    }

    @Override
    public void doubtClocks(boolean inFrame) {
        next.doubtClocks(inFrame);
    }

    @Override
    public void reached(long tick) {
        rest(tick);
        next.reached(tick);
    }

    @Override
    public void end(long tick, Ending ending) {
        rest(tick);
        open = false;
        next.end(tick, ending);
    }
}
