package dev.buslint.bus.spi;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.Ending;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import java.util.Arrays;

/** Gathers the bits under chip select into words and frames. */
public final class FrameAssembler implements SpiBitTarget {
    /** A clock that has rested for the time of so many words starts with a word's first bit. */
    private static final int WORDS_OF_A_REST = 16;

    private final String bus;
    private final int wordBits;
    private final boolean lsbFirst;
    private final SpiTarget target;
    private final Listener listener;
    private final boolean reportsBits;
    private final boolean showsOpenFrames;
    private final Words.Builder words = new Words.Builder();
    private byte[] marks = new byte[16];
    private int marked;
    private boolean open;
    private boolean cutAtStart;
    private long firstInStep;
    private long restBefore;
    private int lastDataMode;
    private boolean doubtful;
    private int marksOfWord;
    private long start;
    private long startAtLastLook = Long.MIN_VALUE;
    private long bits;
    private long sentWords;
    private int bitsInWord;
    private long wordStart;
    private long out;
    private long in;

    public FrameAssembler(BusContext context, int wordBits, boolean lsbFirst, SpiTarget target) {
        bus = context.bus();
        listener = context.listener();
        reportsBits = listener.wants(Listener.Detail.BITS);
        showsOpenFrames = listener.wants(Listener.Detail.OPEN_TRANSFERS);
        this.wordBits = wordBits;
        this.lsbFirst = lsbFirst;
        this.target = target;
    }

    @Override
    public void select(long tick, boolean alreadyOpen) {
        open = true;
        cutAtStart = alreadyOpen;
        firstInStep = alreadyOpen ? SpiTransfer.NEVER_IN_STEP : 0;
        start = tick;
        bits = 0;
        sentWords = 0;
        bitsInWord = 0;
    }

    @Override
    public void bit(long tick, int mosi, int miso, int flags) {
        if ((flags & SELECTED) == 0) {
            target.clockOutside(tick);
            return;
        }
        if (firstInStep == SpiTransfer.NEVER_IN_STEP) {
            findStep(tick, flags & DATA_MODE);
        }
        if (bitsInWord == 0) {
            beginWord(tick);
        }
        if (reportsBits) {
            listener.bit(bus, tick, mosi, miso);
        }
        int place = lsbFirst ? bitsInWord : wordBits - 1 - bitsInWord;
        out |= (mosi == 1 ? 1L : 0) << place;
        in |= (miso == 1 ? 1L : 0) << place;
        bits++;
        marksOfWord |= (flags & (MOSI_MOVED | MISO_MOVED))
                | (mosi >= UNKNOWN ? SpiTransfer.MOSI_UNKNOWN : 0)
                | (miso >= UNKNOWN ? SpiTransfer.MISO_UNKNOWN : 0);
        if (++bitsInWord == wordBits) {
            // A chip looks at its data/command line on a word's last clock.
            endWord(tick, marksOfWord | (flags & DATA_MODE));
        }
    }

    /** In a frame that was open before the capture, a long rest or an edge of the data/command line shows where words begin. */
    private void findStep(long tick, int dataMode) {
        if (bits == 0) {
            restBefore = tick - start;
        } else if (bits == wordBits - 1 && restBefore / WORDS_OF_A_REST > tick - start) {
            firstInStep = 0;
        } else if (dataMode != lastDataMode && bits >= wordBits && wordBits == Byte.SIZE) {
            firstInStep = bitsInWord == 0 ? 0 : bits / wordBits;
            bits -= bitsInWord;
            bitsInWord = 0;
        }
        lastDataMode = dataMode;
    }

    private void beginWord(long tick) {
        if (words.isFull()) {
            emit(tick, Ending.CONTINUES);
        }
        if (bits == 0 && cutAtStart) {
            start = tick;
        }
        wordStart = tick;
        marksOfWord = 0;
        out = 0;
        in = 0;
    }

    private void endWord(long tick, int wordMarks) {
        bitsInWord = 0;
        words.add(out, in, wordStart, tick);
        if ((wordMarks & (MOSI_MOVED | MISO_MOVED)) != 0) {
            words.doubtLast();
        }
        if (marked == marks.length) {
            marks = Arrays.copyOf(marks, 2 * marked);
        }
        marks[marked++] = (byte) wordMarks;
    }

    @Override
    public void doubtClocks(boolean inFrame) {
        doubtful |= inFrame;
    }

    @Override
    public void reached(long tick) {
        if (showsOpenFrames && open && start == startAtLastLook && !words.isEmpty()) {
            emit(tick, Ending.CONTINUES);
        }
        startAtLastLook = start;
    }

    @Override
    public void end(long tick, Ending ending) {
        if (open) {
            emit(tick, ending);
        }
        open = false;
        doubtful = false;
        if (ending != Ending.CHIP_SELECT) {
            target.interrupted(tick, ending);
        }
    }

    private void emit(long end, Ending ending) {
        SpiFrame frame = new SpiFrame(bus, start, end, bits, sentWords, words.take(), ending, doubtful);
        target.frame(new SpiTransfer(frame, wordBits, lsbFirst, Arrays.copyOf(marks, marked), cutAtStart, firstInStep));
        sentWords += marked;
        marked = 0;
    }
}
