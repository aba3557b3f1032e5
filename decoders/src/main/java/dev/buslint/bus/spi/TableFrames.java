package dev.buslint.bus.spi;

import dev.buslint.model.Ending;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import dev.buslint.transfer.TransferSink;
import java.util.Arrays;

/** Gathers the words of a table into frames. */
public final class TableFrames implements TransferSink {
    private final String bus;
    private final int wordBits;
    private final SpiTarget target;
    private final Words.Builder words = new Words.Builder();
    private final byte[] marks = new byte[Words.MAX_SIZE];
    private int marked;
    private long start;
    private boolean cutAtStart;
    private boolean doubtful;
    private long sentWords;

    public TableFrames(String bus, int wordBits, SpiTarget target) {
        this.bus = bus;
        this.wordBits = wordBits;
        this.target = target;
    }

    @Override
    public void select(long tick, boolean alreadyOpen) {
        start = tick;
        cutAtStart = alreadyOpen;
        doubtful = false;
        sentWords = 0;
    }

    @Override
    public void word(long first, long end, long value, long reply, int flags) {
        if (words.isFull()) {
            emit(first, Ending.CONTINUES);
        }
        words.add(value, reply, first, end);
        doubtful |= (flags & IN_DOUBT) != 0;
        marks[marked++] = (byte) (((flags & NO_VALUE) != 0 ? SpiTransfer.MOSI_UNKNOWN : 0)
                | ((flags & NO_REPLY) != 0 ? SpiTransfer.MISO_UNKNOWN : 0));
    }

    @Override
    public void end(long tick, End end) {
        emit(
                tick,
                end == End.TABLE_END
                        ? Ending.CAPTURE_END
                        : end == End.UNSEEN ? Ending.UNKNOWN_LEVEL : Ending.CHIP_SELECT);
        if (end == End.UNSEEN) {
            lost(tick);
        }
    }

    private void emit(long end, Ending ending) {
        SpiFrame frame = new SpiFrame(
                bus, start, end, (sentWords + marked) * wordBits, sentWords, words.take(), ending, doubtful);
        target.frame(new SpiTransfer(frame, wordBits, false, Arrays.copyOf(marks, marked), cutAtStart));
        sentWords += marked;
        marked = 0;
    }

    @Override
    public void lost(long tick) {
        target.interrupted(tick, Ending.UNKNOWN_LEVEL);
    }
}
