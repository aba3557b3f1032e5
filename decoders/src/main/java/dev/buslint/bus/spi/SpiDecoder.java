package dev.buslint.bus.spi;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.signal.BusLines;
import dev.buslint.bus.signal.DataPhase;
import dev.buslint.bus.signal.RowDecoder;
import dev.buslint.capture.BusHint;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.model.Ending;
import org.jspecify.annotations.Nullable;

/** Turns the edges of an SPI bus into selects, bits and releases, and settles the order of edges in one sample. */
public final class SpiDecoder implements RowDecoder {
    private final BusContext bus;
    private final int clock;
    private final int mosi;
    private final int miso;
    private final int select;
    private final int sampledClockLevel;
    private final int activeSelectLevel;
    private final Clocking clocking;
    private final SpiBitTarget target;
    private final @Nullable SpiTiming timing;
    private final int dataMode;
    private final boolean fromReset;
    private final ClockWatch clocks;
    private final DataPhase mosiPhase;
    private final DataPhase misoPhase;
    private final SpiObserver observer;

    /** The clock or chip select is not known, so the next row that has them gives levels and no edge. */
    private boolean blind = true;

    private boolean lookedAhead;
    private boolean sawRow;
    private long state;

    /**
     * How the lines are read.
     *
     * @param wordBits how many bits each chip of a chain holds; 0 if they are no shift registers
     * @param latchedBits how many bits the whole chain latches when chip select is released; 0 if none does
     * @param clocksWhileReleased whether clocks count whatever the level of chip select
     * @param device the chip that reads them so; null for the bus's own mode
     * @param modes a bit for each SPI mode that is allowed
     */
    public record Clocking(
            boolean samplesOnRise,
            boolean selectActiveHigh,
            boolean clocksWhileReleased,
            int wordBits,
            int latchedBits,
            @Nullable String device,
            int modes) {
        public static final int ANY_MODE = 0b1111;

        /** As the bus's own mode reads the lines. */
        public static Clocking of(BusHint.Spi wiring) {
            return new Clocking(samplesOnRise(wiring.mode()), wiring.csActiveHigh(), false, 0, 0, null, ANY_MODE);
        }

        /** The clock rests low in modes 0 and 1, and high in 2 and 3. */
        public boolean allowsIdleLevel(int level) {
            return ((modes >> (2 * level)) & 0b11) != 0;
        }

        /** The size of a word: a shift register's own, a byte for any other chip, and else the bus's. */
        public int bitsInWord(BusContext bus) {
            if (device == null && bus.setup().bus(bus.bus()).wiring() instanceof BusHint.Spi wiring) {
                return wiring.wordBits();
            }
            return wordBits > 0 ? wordBits : Byte.SIZE;
        }

        /** Whether a clock edge that shares a sample with the release of chip select counts. */
        boolean latchesOnRelease() {
            return latchedBits > 0;
        }

        public static boolean samplesOnRise(int mode) {
            return mode == 0 || mode == 3;
        }
    }

    /** Without {@code timing} nothing is measured. */
    public SpiDecoder(
            BusContext bus, Clocking clocking, SpiBitTarget target, SpiObserver observer, @Nullable SpiTiming timing) {
        BusLines lines = bus.lines();
        clock = BusLines.mask(lines.clock());
        mosi = BusLines.mask(lines.data());
        miso = BusLines.mask(lines.reply());
        select = BusLines.mask(lines.select());
        sampledClockLevel = clocking.samplesOnRise() ? clock : 0;
        activeSelectLevel = clocking.selectActiveHigh() ? select : 0;
        dataMode = BusLines.mask(lines.dataMode());
        fromReset = bus.fromReset();
        clocks = new ClockWatch(bus, clocking, target);
        mosiPhase = new DataPhase(bus.thresholds().oneSample());
        misoPhase = new DataPhase(bus.thresholds().oneSample());
        this.bus = bus;
        lookedAhead = bus.thresholds().exact();
        this.observer = observer;
        this.clocking = clocking;
        this.target = target;
        this.timing = timing;
    }

    @Override
    public void preview(EdgeBatch batch) {
        if (!lookedAhead) {
            lookedAhead = true;
            SpiDecoder start = new SpiDecoder(bus.silent(), clocking, SpiBitTarget.NONE, SpiObserver.NONE, null);
            start.accept(batch.ticks, batch.states, 0, batch.size);
            clocks.lookAhead(start.clocks);
            mosiPhase.lookAhead(start.mosiPhase);
            misoPhase.lookAhead(start.misoPhase);
        }
    }

    @Override
    public void accept(long[] ticks, long[] states, int from, int to) {
        long unreadable = (long) (clock | select) << Integer.SIZE;
        for (int row = from; row < to; row++) {
            long now = states[row];
            if (blind || (now & unreadable) != 0) {
                resynchronise(ticks[row], now, (now & unreadable) != 0);
            } else {
                edge(ticks[row], now);
            }
            state = now;
        }
    }

    private void edge(long tick, long now) {
        long difference = now ^ state;
        int changed = (int) difference | (int) (difference >>> Integer.SIZE);
        boolean selected = isSelected(now);
        boolean selectMoved = (changed & select) != 0;
        boolean clockMoved = (changed & clock) != 0;
        if (selectMoved && selected) {
            select(tick, clockMoved ? -1 : level(now, clock));
        }
        boolean inFrame = selected || (selectMoved && clocking.latchesOnRelease());
        boolean samples = clockMoved && ((int) now & clock) == sampledClockLevel;
        if (clockMoved) {
            clocks.clockEdge(
                    tick, ((int) now & clock) != 0, samples, inFrame, inFrame || clocking.clocksWhileReleased());
            if (inFrame) {
                observer.clockEdge(tick, samples);
            } else if (samples && selectMoved) {
                // The last bit may have come just before the release.
                clocks.doubt(true);
            }
        }
        if (samples) {
            sample(tick, now, changed, inFrame);
        } else if (timing != null) {
            timing.between(tick, clockMoved, (changed & mosi) != 0, selected || selectMoved);
        }
        if ((changed & (mosi | miso)) != 0) {
            dataChange(tick, changed, selected && !selectMoved, samples);
        }
        if (selectMoved && !selected) {
            release(tick);
        }
    }

    private void select(long tick, int clockLevel) {
        clocks.select(tick);
        observer.select(tick, clockLevel);
        target.select(tick, false);
        if (timing != null) {
            timing.select(tick);
        }
    }

    private void dataChange(long tick, int changed, boolean inFrame, boolean withSample) {
        observer.dataChange(tick, (changed & mosi) != 0, (changed & miso) != 0, inFrame);
        if (!withSample) {
            clocks.dataChange(changed & (mosi | miso), (changed & mosi) != 0, inFrame);
            if (inFrame || clocking.clocksWhileReleased()) {
                followPhase(tick, changed);
            }
        }
        if (inFrame && timing != null && (changed & miso) != 0) {
            timing.replyChange(tick);
        }
    }

    private void followPhase(long tick, int changed) {
        if ((changed & mosi) != 0) {
            mosiPhase.change(tick, (changed & clock) != 0);
        }
        if ((changed & miso) != 0) {
            misoPhase.change(tick, (changed & clock) != 0);
        }
    }

    private void sample(long tick, long now, int changed, boolean inFrame) {
        int out = level(now, mosi);
        int in = level(now, miso);
        if (inFrame || clocking.clocksWhileReleased()) {
            mosiPhase.sample(tick);
            misoPhase.sample(tick);
        }
        boolean mosiMoved = (changed & mosi) != 0 && !mosiPhase.leadsClock();
        boolean misoMoved = (changed & miso) != 0 && !misoPhase.leadsClock();
        if (inFrame) {
            boolean unknown = (mosi != 0 && out >= SpiBitTarget.UNKNOWN)
                    // MISO floats whenever a device has nothing to say.
                    || (miso != 0 && in == SpiBitTarget.UNKNOWN);
            observer.bit(tick, mosiMoved || misoMoved, unknown);
        } else if (clocking.clocksWhileReleased()) {
            observer.bitOutsideFrame(tick, mosiMoved);
        }
        if (timing != null) {
            timing.sample(tick, out, inFrame, (changed & mosi) != 0);
        }
        int flags = (inFrame ? SpiBitTarget.SELECTED : 0)
                | (mosiMoved ? SpiBitTarget.MOSI_MOVED : 0)
                | (misoMoved ? SpiBitTarget.MISO_MOVED : 0)
                | (((int) now & dataMode) != 0 ? SpiBitTarget.DATA_MODE : 0);
        target.bit(tick, out, in, flags);
    }

    private void release(long tick) {
        clocks.release(tick);
        observer.frameEnds();
        if (timing != null) {
            timing.release(tick);
        }
        target.end(tick, Ending.CHIP_SELECT);
        observer.frameDelivered();
    }

    private static int level(long now, int line) {
        int high = ((int) now & line) != 0 ? 1 : 0;
        return line == 0 || ((int) (now >>> Integer.SIZE) & line) != 0 ? SpiBitTarget.UNKNOWN + high : high;
    }

    private boolean isSelected(long levels) {
        return ((int) levels & select) == activeSelectLevel;
    }

    private void resynchronise(long tick, long now, boolean unreadable) {
        if (unreadable && !blind) {
            // A clock that floats between frames hides nothing from a chip that ignores it then.
            boolean selectIsKnown = ((int) (now >>> Integer.SIZE) & select) == 0;
            if (selectIsKnown && !isSelected(now) && !clocking.clocksWhileReleased()) {
                if (isSelected(state)) {
                    release(tick);
                }
            } else {
                clocks.interrupted();
                target.end(tick, Ending.UNKNOWN_LEVEL);
                observer.linesUnknown(tick);
            }
            if (timing != null) {
                timing.dropOpenIntervals();
            }
        } else if (!unreadable && isSelected(now)) {
            boolean sawItReleased = ((int) (state >>> Integer.SIZE) & select) == 0 && !isSelected(state);
            target.select(tick, sawRow ? !sawItReleased : !fromReset);
            observer.select(tick, -1);
        }
        sawRow = true;
        blind = unreadable;
    }

    @Override
    public boolean doubtfulSpike(int line, int before, int after) {
        boolean inFrame = isSelected(state);
        boolean counts = inFrame || clocking.clocksWhileReleased();
        boolean matters = line == select || (counts && (line == clock || ((before ^ after) & clock) != 0));
        if (matters) {
            clocks.doubt(inFrame);
        }
        return matters;
    }

    @Override
    public void reached(long tick) {
        clocks.reached(tick);
        target.reached(tick);
    }

    @Override
    public void finish(long endTick) {
        clocks.finish();
        boolean selected = !blind && isSelected(state);
        if (timing != null && !blind) {
            timing.finish(endTick, selected && select != 0);
        }
        target.end(endTick, Ending.CAPTURE_END);
        observer.finish(endTick, selected, level(state, miso));
    }
}
