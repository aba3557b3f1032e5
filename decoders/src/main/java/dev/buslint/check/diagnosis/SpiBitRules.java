package dev.buslint.check.diagnosis;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.wording.English;
import dev.buslint.model.Finding;
import dev.buslint.model.Rule;

/**
 * Reports the bits of an SPI bus that are ambiguous or unknown, once for each frame. Where the sample rate alone makes
 * them ambiguous, one finding at the end stands for all.
 */
final class SpiBitRules {
    /** Data that changes up to this many samples after one clock edge may share a sample with the next. */
    private static final int COARSE_PULSE = 2;

    private final String bus;
    private final Listener listener;
    private final int wordBits;
    private final long coarsePulse;

    /** The ambiguous bits of the unfinished word, of the frame's whole words, and of all coarsely sampled frames. */
    private final Tally inWord = new Tally();

    private final Tally ambiguous = new Tally();
    private final Tally coarse = new Tally();
    private final Tally unknown = new Tally();
    private long coarseFrames;
    private long lastEdge = Long.MIN_VALUE / 2;
    private long shortestPulse = Long.MAX_VALUE;
    private int bitsInWord;
    private long clocks;
    private long outsideClock;
    private long outsideTick;

    private static final class Tally {
        private long count;
        private long first;
        private long last;

        void add(long tick) {
            first = count++ == 0 ? tick : first;
            last = tick;
        }

        void takeFrom(Tally other) {
            if (other.count > 0) {
                first = count == 0 ? other.first : first;
                last = other.last;
                count += other.count;
                other.count = 0;
            }
        }
    }

    SpiBitRules(BusContext context, SpiDecoder.Clocking clocking) {
        bus = context.bus();
        listener = context.listener();
        // A shift register keeps every bit, whether or not they make whole words.
        wordBits = clocking.latchedBits() > 0 ? 1 : clocking.bitsInWord(context);
        coarsePulse = COARSE_PULSE * context.thresholds().oneSample();
    }

    void clockEdge(long tick) {
        shortestPulse = Math.min(shortestPulse, tick - lastEdge);
        lastEdge = tick;
    }

    void bit(long tick, boolean dataMoved, boolean dataUnknown) {
        clocks++;
        if (dataUnknown) {
            unknown.add(tick);
        } else if (dataMoved) {
            inWord.add(tick);
        }
        if (++bitsInWord == wordBits) {
            bitsInWord = 0;
            ambiguous.takeFrom(inWord);
        }
    }

    void bitOutsideFrame(long tick, boolean dataMoved) {
        clocks++;
        if (dataMoved) {
            outsideTick = tick;
            outsideClock = clocks;
        }
    }

    /** An ambiguous bit from outside the frame matters if it is still in the chip. */
    void latch(int latchedBits) {
        if (outsideClock > 0 && outsideClock > clocks - latchedBits && ambiguous.count == 0) {
            ambiguous.add(outsideTick);
        }
        outsideClock = 0;
    }

    void lostLines(long tick) {
        listener.event(Rule.UNKNOWN_LEVEL.at(
                null, tick, tick, "the clock or chip select of " + bus + " goes to an unknown level"));
    }

    void report() {
        if (ambiguous.count > 0 && shortestPulse <= coarsePulse) {
            coarse.takeFrom(ambiguous);
            coarseFrames++;
        } else if (ambiguous.count > 0) {
            listener.event(ambiguity(ambiguous, "a frame").about("frame"));
        }
        if (unknown.count > 0) {
            listener.event(Rule.UNKNOWN_LEVEL
                    .at(
                            null,
                            unknown.first,
                            unknown.last,
                            "data is at an unknown level in " + English.count(unknown.count, "bit")
                                    + " of a frame; the words show 0 there")
                    .about("data"));
        }
        inWord.count = 0;
        ambiguous.count = 0;
        unknown.count = 0;
        bitsInWord = 0;
        shortestPulse = Long.MAX_VALUE;
    }

    void finish() {
        if (coarseFrames > 0) {
            listener.event(ambiguity(coarse, English.count(coarseFrames, "frame") + " on " + bus)
                    .withRemedy("Record at a higher sample rate: the clock's pulses are no longer than two samples."));
        }
    }

    private static Finding ambiguity(Tally bits, String where) {
        return Rule.AMBIGUOUS_BIT.at(
                null,
                bits.first,
                bits.last,
                "data changes in the same sample as the sampling edge in " + English.count(bits.count, "bit") + " of "
                        + where + "; the new level was taken");
    }
}
