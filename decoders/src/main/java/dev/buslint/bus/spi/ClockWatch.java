package dev.buslint.bus.spi;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.signal.BusLines;
import dev.buslint.bus.signal.ClockHistory;
import dev.buslint.bus.signal.ClockRegularity;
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
    private final ClockHistory history;
    private final long longestAlias;
    private final int fewestClocks;
    private final int wordBits;

    /** A master may pause after this many bits, even inside a longer word. */
    private final int bitsBetweenPauses;

    private final SpiDecoder.Clocking clocking;

    /** The clocks with chip select asserted, and those since the last latch with it released. */
    private final Clocks inside;

    private final Clocks outside;
    private boolean selectIsUndersampled;
    private boolean everInDoubt;
    private long selectTick = Long.MIN_VALUE / 2;
    private long lastEdge;
    private long lastReached = Long.MIN_VALUE;
    private long shortest = Long.MAX_VALUE;
    private int dataChanges;

    /** Whether MOSI has changed twice with no clock between, anywhere in this frame. */
    private boolean dataMovedAlone;

    /** When chip select was released inside a word; else {@link Meter#NO_EDGE}. */
    private long releaseInWord = Meter.NO_EDGE;

    /** The clocks of the latest frames that only short releases have parted. */
    private long splitClocks;

    private static final class Clocks {
        private final ClockRegularity regularity;
        private long count;
        private int sincePause;

        Clocks(long oneSample) {
            regularity = new ClockRegularity(oneSample);
        }

        void reset() {
            regularity.reset();
            count = 0;
            sincePause = 0;
        }
    }

    ClockWatch(BusContext bus, SpiDecoder.Clocking clocking, SpiBitTarget target) {
        this.bus = bus;
        this.target = target;
        this.clocking = clocking;
        long oneSample = bus.thresholds().oneSample();
        clockPulses = bus.pulses(bus.lines().clock());
        selectPulses = bus.pulses(bus.lines().select());
        runts = bus.runts(false);
        history = new ClockHistory(oneSample);
        inside = new Clocks(oneSample);
        outside = new Clocks(oneSample);
        longestAlias = bus.mayAlias() ? LONGEST_ALIAS * oneSample : -1;
        fewestClocks = clocking.latchedBits() > 0 ? clocking.latchedBits() / 3 + 1 : Byte.SIZE;
        wordBits = clocking.bitsInWord(bus);
        bitsBetweenPauses = wordBits % Byte.SIZE == 0 ? Byte.SIZE : wordBits;
    }

    /** Takes over what another watch has seen of the capture's start. */
    void lookAhead(ClockWatch start) {
        start.history.add(start.inside.regularity, true);
        history.lookAhead(start.history);
    }

    /** An edge {@code counts} if the chip takes notice of it. */
    void clockEdge(long tick, boolean rose, boolean samples, boolean inFrame, boolean counts) {
        runts.edge(tick, rose);
        if (!counts) {
            return;
        }
        Clocks clocks = inFrame ? inside : outside;
        if (clockPulses.edge(tick)) {
            clocks.regularity.oneSamplePulse();
        }
        if (samples) {
            clocks.regularity.sample(tick, clocks.sincePause > 0);
            clocks.sincePause = clocks.sincePause + 1 == bitsBetweenPauses ? 0 : clocks.sincePause + 1;
            clocks.count++;
            // With no chip select, frames end where the clock rests, and nothing here hears of that.
            if (bus.lines().select() == BusLines.ABSENT && history.mayLackClocks(clocks.regularity)) {
                doubtPulses(true);
            }
        }
        if (inFrame) {
            shortest = Math.min(shortest, tick - lastEdge);
            dataChanges = samples ? 0 : dataChanges;
        }
        lastEdge = tick;
    }

    /** These data lines, as a mask, change in a sample that has no sampling edge. */
    void dataChange(int lines, boolean isMosi, boolean inFrame) {
        (inFrame ? inside : outside).regularity.dataChange(lines);
        dataMovedAlone |= isMosi && inFrame && ++dataChanges > 1 && (inside.count > 0 || dataChanges > 2);
    }

    void select(long tick) {
        if (releaseInWord != Meter.NO_EDGE && runts.selectPulse(releaseInWord, tick)) {
            splitClocks += outside.count;
        } else {
            runts.settleSelectPulses(false);
            splitClocks = 0;
        }
        selectEdge(tick);
        selectTick = tick;
        shortest = Long.MAX_VALUE;
        inside.reset();
        dataChanges = 0;
        dataMovedAlone = false;
    }

    /** Called before the target hears of the release. */
    void release(long tick) {
        selectEdge(tick);
        inside.regularity.ends(inside.count, tick - selectTick);
        if (lacksClocks(inside, isWhole(inside.count))) {
            doubtPulses(true);
        }
        if (lacksClocks(outside, inside.count + outside.count == clocking.latchedBits())) {
            doubtPulses(false);
        }
        if (mayBeSlowAlias()) {
            doubt(true);
        } else if (selectIsUndersampled && mayBeJoined()) {
            selectPulses.causedDoubt();
            doubt(true);
        }
        Clocks frame = inside.count > 0 ? inside : outside;
        if (frame.count > 0) {
            history.add(frame.regularity, isWhole(frame.count));
        }
        // A host may itself release its select briefly, so the parts of a split frame must add up to whole words.
        splitClocks += inside.count;
        boolean whole = splitClocks % Byte.SIZE == 0;
        if (whole || isWhole(splitClocks)) {
            runts.settleSelectPulses(true);
        }
        releaseInWord = whole ? Meter.NO_EDGE : tick;
        inside.reset();
        outside.reset();
    }

    /** The frame can no longer be seen, so its length says nothing. */
    void interrupted() {
        if (lacksClocks(inside, bus.lines().select() != BusLines.ABSENT || isWhole(inside.count))) {
            doubtPulses(true);
        }
        inside.reset();
    }

    private boolean isWhole(long clocks) {
        return clocking.wordBits() == 0 ? clocks % wordBits == 0 : clocks == clocking.latchedBits();
    }

    private boolean lacksClocks(Clocks clocks, boolean whole) {
        return (!whole && clocks.regularity.hasOneSamplePulse()) || history.mayLackClocks(clocks.regularity);
    }

    /** Whether the frame's clock may be the beat of the sample rate with one close to it, which shows as a few slow pulses. */
    private boolean mayBeSlowAlias() {
        long clocks = inside.count;
        boolean wasTooFast = everInDoubt || history.hasOneSamplePulses();
        if (!bus.mayAlias() || clocks == 0) {
            return bus.mayAlias() && (wasTooFast || dataMovedAlone);
        }
        if (!dataMovedAlone && history.confirms(inside.regularity)) {
            return false;
        }
        boolean near = shortest <= longestAlias;
        if (near && (inside.regularity.dataOutranClock() || clocks < fewestClocks)) {
            return true;
        }
        // An odd length proves nothing where the clock has been too fast before, shows no period, or lags its data.
        return !isWhole(clocks) && (wasTooFast || clocks == 1 || (dataMovedAlone && (near || clocks < fewestClocks)));
    }

    private void doubtPulses(boolean inFrame) {
        clockPulses.causedDoubt();
        doubt(inFrame);
    }

    /** Whether missed pulses of chip select could explain this frame's length, or the length inferred for a chain. */
    private boolean mayBeJoined() {
        long clocks = inside.count;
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

    void finish() {
        runts.flush();
        interrupted();
        clockPulses.finish();
    }
}
