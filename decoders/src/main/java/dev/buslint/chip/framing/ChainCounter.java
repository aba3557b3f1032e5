package dev.buslint.chip.framing;

import dev.buslint.bus.spi.SpiBitTarget;
import dev.buslint.model.Ending;

/** Infers the length of a daisy chain: the commonest frame length that is whole words, a tie going to the shorter. */
public final class ChainCounter implements SpiBitTarget {
    private final int wordBits;
    private final FrameLength frame;
    private long frames;
    private final long[] framesByWords = new long[SpiInput.LONGEST_CHAIN + 1];

    public ChainCounter(SpiInput input) {
        wordBits = input.latchedBits();
        frame = new FrameLength(input.clocksWhileReleased(), false);
    }

    @Override
    public void select(long tick, boolean alreadyOpen) {
        frame.select(tick, alreadyOpen);
    }

    @Override
    public void bit(long tick, int mosi, int miso, int flags) {
        frame.clock(tick, (flags & SELECTED) != 0);
    }

    @Override
    public void end(long tick, Ending ending) {
        if (ending == Ending.CHIP_SELECT && !frame.wasSelectedFromStart()) {
            add(frame.length());
        }
        frame.restart(ending == Ending.CHIP_SELECT);
    }

    public void add(long bits) {
        if (bits > 0 && bits % wordBits == 0 && bits / wordBits <= SpiInput.LONGEST_CHAIN) {
            framesByWords[(int) (bits / wordBits)]++;
            frames++;
        }
    }

    /** How many frames of whole words it has seen. */
    public long frames() {
        return frames;
    }

    public int length() {
        int best = 1;
        for (int words = 2; words < framesByWords.length; words++) {
            if (framesByWords[words] > framesByWords[best]) {
                best = words;
            }
        }
        return best;
    }
}
