package dev.buslint.check.diagnosis;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.wording.English;
import dev.buslint.model.Rule;
import org.jspecify.annotations.Nullable;

/** Reports the bits of an SPI bus that are ambiguous or unknown, once for each frame. */
final class SpiBitRules {
    private final String bus;
    private final Listener listener;

    private final Tally ambiguous = new Tally();
    private final Tally unknown = new Tally();
    private final @Nullable String[] ambiguities = new String[Integer.SIZE];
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
    }

    SpiBitRules(BusContext context) {
        bus = context.bus();
        listener = context.listener();
    }

    void bit(long tick, boolean dataMoved, boolean dataUnknown) {
        clocks++;
        if (dataUnknown) {
            unknown.add(tick);
        } else if (dataMoved) {
            ambiguous.add(tick);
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

    /** An undersampled capture has one of a few messages in every frame. */
    private String ambiguity(long bits) {
        int slot = bits < ambiguities.length ? (int) bits : 0;
        String message = slot == 0 ? null : ambiguities[slot];
        if (message == null) {
            message = "data changes in the same sample as the sampling edge in " + English.count(bits, "bit")
                    + " of a frame; the new level was taken";
            ambiguities[slot] = message;
        }
        return message;
    }

    void report() {
        if (ambiguous.count > 0) {
            listener.event(Rule.AMBIGUOUS_BIT
                    .at(null, ambiguous.first, ambiguous.last, ambiguity(ambiguous.count))
                    .about("ambiguous"));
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
        ambiguous.count = 0;
        unknown.count = 0;
    }
}
