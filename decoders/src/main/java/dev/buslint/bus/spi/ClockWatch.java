package dev.buslint.bus.spi;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.signal.PulseWatch;
import dev.buslint.bus.signal.RuntWatch;
import dev.buslint.bus.timing.Meter;

/** Decides whether the clocks of a frame were all seen, and finds pulses that are too short to be meant. */
final class ClockWatch {
    /** A clock near the sample rate shows as a few pulses of at most about this many samples. */
    private static final int LONGEST_ALIAS = 16;

    private final BusContext bus;
    private final SpiBitTarget target;
    private final PulseWatch clockPulses;
    private final PulseWatch selectPulses;
    private final RuntWatch runts;
    private final long longestAlias;
    private final int fewestClocks;
    private final SpiDecoder.Clocking clocking;
    private boolean selectIsUndersampled;
    private boolean everInDoubt;
    private long lastEdge;
    private long lastReached = Long.MIN_VALUE;
    private long shortest = Long.MAX_VALUE;
    private long clocks;
    private int dataChanges;
    private boolean dataOutranClock;

    /** When chip select was released inside a word; else {@link Meter#NO_EDGE}. */
    private long releaseInWord = Meter.NO_EDGE;

    ClockWatch(BusContext bus, SpiDecoder.Clocking clocking, SpiBitTarget target) {
        this.bus = bus;
        this.target = target;
        this.clocking = clocking;
        clockPulses = bus.pulses(bus.lines().clock());
        selectPulses = bus.pulses(bus.lines().select());
        runts = bus.runts(false);
        longestAlias = bus.mayAlias() ? LONGEST_ALIAS * bus.thresholds().oneSample() : -1;
        fewestClocks = clocking.latchedBits() > 0 ? clocking.latchedBits() / 3 + 1 : Byte.SIZE;
    }

    /** An edge {@code counts} if the chip takes notice of it. */
    void clockEdge(long tick, boolean rose, boolean samples, boolean inFrame, boolean counts) {
        runts.edge(tick, rose);
        if (counts) {
            if (clockPulses.edge(tick)) {
                doubt(inFrame);
            }
            if (inFrame) {
                shortest = Math.min(shortest, tick - lastEdge);
                clocks += samples ? 1 : 0;
                dataChanges = samples ? 0 : dataChanges;
            }
            lastEdge = tick;
        }
    }

    /** MOSI changes inside a frame. */
    void dataChange() {
        dataOutranClock |= ++dataChanges > 1 && (clocks > 0 || dataChanges > 2);
    }

    void select(long tick) {
        if (releaseInWord != Meter.NO_EDGE) {
            runts.selectPulse(releaseInWord, tick);
        }
        selectEdge(tick);
        shortest = Long.MAX_VALUE;
        clocks = 0;
        dataChanges = 0;
        dataOutranClock = false;
    }

    /** Called before the target hears of the release. */
    void release(long tick) {
        selectEdge(tick);
        boolean aliased = clocks == 0
                ? bus.mayAlias() && (everInDoubt || dataOutranClock)
                : shortest <= longestAlias && (dataOutranClock || clocks < fewestClocks);
        // An odd length proves nothing where the clock has been too fast before, shows no period, or lags its data.
        boolean odd = clocking.wordBits() == 0 ? clocks % Byte.SIZE != 0 : clocks != clocking.latchedBits();
        aliased |= odd
                && clocks > 0
                && bus.mayAlias()
                && (everInDoubt || clocks == 1 || (dataOutranClock && clocks < fewestClocks));
        if (aliased || (selectIsUndersampled && mayBeJoined())) {
            doubt(true);
        }
        releaseInWord = clocks % Byte.SIZE != 0 ? tick : Meter.NO_EDGE;
    }

    /** Whether missed pulses of chip select could explain this frame's length, or the length inferred for a chain. */
    private boolean mayBeJoined() {
        return clocking.wordBits() == 0
                ? clocks > Byte.SIZE
                : clocks % clocking.wordBits() == 0 && clocks != clocking.latchedBits();
    }

    /** Where one such pulse was seen, others were not, and so frames may have run together. */
    private void selectEdge(long tick) {
        selectIsUndersampled |= bus.mayAlias() && selectPulses.edge(tick);
    }

    void doubt(boolean inFrame) {
        everInDoubt = true;
        target.doubtClocks(inFrame);
    }

    /** Once the clock has rested, its last pulses need not wait for more. */
    void reached(long tick) {
        if (lastEdge <= lastReached) {
            runts.flush();
        }
        lastReached = tick;
    }

    void flush() {
        runts.flush();
    }
}
