package dev.buslint.bus.spi;

import dev.buslint.capture.BusHint;
import dev.buslint.model.Ending;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;

/** A frame, or a piece of one, with what a chip needs to know of it besides its words. */
public final class SpiTransfer {
    /** A mark of a word: a bit of it on MOSI is in doubt. */
    public static final int MOSI_IN_DOUBT = SpiBitTarget.MOSI_MOVED;

    public static final int MISO_IN_DOUBT = SpiBitTarget.MISO_MOVED;

    /** A mark of a word: the data/command line was high at its last clock. */
    public static final int DATA_MODE = SpiBitTarget.DATA_MODE;

    /** A mark of a word: a bit of it on MOSI is unknown, or that line was not recorded. */
    public static final int MOSI_UNKNOWN = 1 << 4;

    public static final int MISO_UNKNOWN = 1 << 5;

    public static final long NEVER_IN_STEP = Long.MAX_VALUE;

    private final SpiFrame frame;
    private final int wordBits;
    private final boolean lsbFirst;
    private final byte[] marks;
    private final boolean cutAtStart;
    private final long firstInStep;

    /** Takes the marks of each word, and keeps that array. */
    public SpiTransfer(SpiFrame frame, int wordBits, boolean lsbFirst, byte[] marks, boolean cutAtStart) {
        this(frame, wordBits, lsbFirst, marks, cutAtStart, cutAtStart ? NEVER_IN_STEP : 0);
    }

    SpiTransfer(SpiFrame frame, int wordBits, boolean lsbFirst, byte[] marks, boolean cutAtStart, long firstInStep) {
        this.firstInStep = firstInStep;
        this.frame = frame;
        this.wordBits = wordBits;
        this.lsbFirst = lsbFirst;
        this.marks = marks;
        this.cutAtStart = cutAtStart;
    }

    /** The transfer for a frame that was decoded earlier. A word in doubt is so on both lines. */
    public static SpiTransfer of(SpiFrame frame, BusHint.Spi wiring) {
        int absent = (wiring.mosi() == null ? MOSI_UNKNOWN : 0) | (wiring.miso() == null ? MISO_UNKNOWN : 0);
        byte[] marks = new byte[frame.words().size()];
        for (int i = 0; i < marks.length; i++) {
            marks[i] = (byte) (absent | (frame.words().doubtful(i) ? MOSI_IN_DOUBT | MISO_IN_DOUBT : 0));
        }
        return new SpiTransfer(frame, wiring.wordBits(), wiring.lsbFirst(), marks, false);
    }

    public SpiFrame frame() {
        return frame;
    }

    public int wordBits() {
        return wordBits;
    }

    /** Whether the lowest bit of each word came first. */
    public boolean lsbFirst() {
        return lsbFirst;
    }

    public boolean has(int word, int mark) {
        return (marks[word] & mark) != 0;
    }

    /** Whether the frame was open before it could be seen, so that its first word need not be its first. */
    public boolean cutAtStart() {
        return cutAtStart;
    }

    /** The number of the frame's first word that is known to begin where the host's did, or {@link #NEVER_IN_STEP}. */
    public long firstInStep() {
        return firstInStep;
    }

    /** Whether chip select was seen both to begin and to end the frame. */
    public boolean isWhole() {
        return frame.ended() == Ending.CHIP_SELECT && !cutAtStart;
    }

    /** Whether both are whole frames of whole words, whose clocks are not in doubt, and differ only in their times. */
    public boolean isSureRepeatOf(SpiTransfer other) {
        Words words = frame.words();
        Words others = other.frame.words();
        boolean same = frame.bits() == other.frame.bits() && isSure() && other.isSure();
        for (int i = 0; same && i < marks.length; i++) {
            same = words.value(i) == others.value(i) && words.reply(i) == others.reply(i) && marks[i] == other.marks[i];
        }
        return same;
    }

    private boolean isSure() {
        return isWhole() && !frame.doubtful() && frame.bits() == (long) marks.length * wordBits;
    }

    /** Its whole words as a whole frame, with nothing in doubt. */
    public SpiTransfer asItReads() {
        byte[] certain = marks.clone();
        for (int i = 0; i < certain.length; i++) {
            certain[i] &= (byte) ~(MOSI_IN_DOUBT | MISO_IN_DOUBT);
        }
        long bits = (long) marks.length * wordBits;
        SpiFrame whole =
                new SpiFrame(frame.bus(), frame.start(), frame.end(), bits, 0, frame.words(), Ending.CHIP_SELECT);
        return new SpiTransfer(whole, wordBits, lsbFirst, certain, false);
    }

    /** The same bits as words of 8. A byte takes the times and the marks of the words that it lies in. */
    public SpiTransfer inBytes() {
        if (wordBits == Byte.SIZE) {
            return this;
        }
        Words words = frame.words();
        Words.Builder bytes = new Words.Builder();
        byte[] byteMarks = new byte[words.size() * wordBits / Byte.SIZE];
        for (int i = 0; i < byteMarks.length; i++) {
            int first = i * Byte.SIZE;
            long out = 0;
            long in = 0;
            for (int bit = first; bit < first + Byte.SIZE; bit++) {
                int word = bit / wordBits;
                out = out << 1 | ((words.value(word) >> placeOf(bit % wordBits)) & 1);
                in = in << 1 | ((words.reply(word) >> placeOf(bit % wordBits)) & 1);
                byteMarks[i] |= marks[word];
            }
            bytes.add(out, in, words.start(first / wordBits), words.end((first + Byte.SIZE - 1) / wordBits));
        }
        SpiFrame regrouped = new SpiFrame(
                frame.bus(),
                frame.start(),
                frame.end(),
                frame.bits(),
                frame.offset() * wordBits / Byte.SIZE,
                bytes.take(),
                frame.ended(),
                frame.doubtful());
        return new SpiTransfer(regrouped, Byte.SIZE, false, byteMarks, cutAtStart);
    }

    /** Where in a word the bit of one of its clocks lies. */
    public int placeOf(int clock) {
        return lsbFirst ? clock : wordBits - 1 - clock;
    }
}
