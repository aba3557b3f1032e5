package dev.buslint.bus.spi;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.capture.BusHint;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.Ending;
import dev.buslint.model.Rule;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;

/** Gathers the bits under chip select into words and frames. */
public final class FrameAssembler implements SpiTarget {
    private final String bus;
    private final int wordBits;
    private final boolean lsbFirst;
    private final boolean hasSelect;
    private final boolean reportsEmpty;
    private final Listener listener;
    private final boolean reportsBits;
    private final boolean showsOpenFrames;
    private final Words.Builder words = new Words.Builder();
    private final FrameLengths lengths;
    private boolean open;
    private boolean cutAtStart;
    private boolean everClocked;
    private boolean doubtful;
    private int flagsInWord;
    private long start;
    private long startAtLastLook = Long.MIN_VALUE;
    private long bits;
    private long sentWords;
    private int bitsInWord;
    private long wordStart;
    private long out;
    private long in;

    /** Only a chip knows what length a frame should have, so a {@code bare} bus, which has none, gets checks of its own. */
    public FrameAssembler(BusContext context, BusHint.Spi wiring, boolean bare) {
        reportsEmpty = bare;
        bus = context.bus();
        listener = context.listener();
        lengths = new FrameLengths(context, wiring.wordBits(), bare);
        reportsBits = listener.wants(Listener.Detail.BITS);
        showsOpenFrames = listener.wants(Listener.Detail.OPEN_TRANSFERS);
        wordBits = wiring.wordBits();
        lsbFirst = wiring.lsbFirst();
        hasSelect = wiring.cs() != null;
    }

    @Override
    public void select(long tick, boolean alreadyOpen) {
        open = true;
        cutAtStart = alreadyOpen;
        start = tick;
        bits = 0;
        sentWords = 0;
        bitsInWord = 0;
    }

    @Override
    public void bit(long tick, int mosi, int miso, int flags) {
        if ((flags & SELECTED) == 0) {
            lengths.clockOutside(tick);
            return;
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
        flagsInWord |= flags;
        if (++bitsInWord == wordBits) {
            bitsInWord = 0;
            words.add(out, in, wordStart, tick);
            if ((flagsInWord & (MOSI_MOVED | MISO_MOVED)) != 0) {
                words.doubtLast();
            }
        }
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

    public FrameLengths lengths() {
        return lengths;
    }

    private void beginWord(long tick) {
        everClocked = true;
        if (words.isFull()) {
            emit(tick, Ending.CONTINUES);
        }
        if (bits == 0 && cutAtStart) {
            start = tick;
        }
        wordStart = tick;
        flagsInWord = 0;
        out = 0;
        in = 0;
    }

    @Override
    public void end(long tick, Ending ending) {
        boolean whole = ending == Ending.CHIP_SELECT && !cutAtStart;
        if (open && (bits > 0 || whole)) {
            emit(tick, ending);
            if (whole && bits > 0) {
                lengths.add(bits, start, tick, doubtful);
            }
            if (bits == 0 && reportsEmpty) {
                listener.event(Rule.EMPTY_FRAME.at(null, start, tick, "chip select was pulsed with no clock"));
            } else if (hasSelect && (cutAtStart || ending == Ending.CAPTURE_END)) {
                String side = ending == Ending.CAPTURE_END ? "ends" : "starts";
                listener.event(
                        Rule.TRUNCATED.at(null, start, tick, "the capture " + side + " inside a frame on " + bus));
            }
        }
        open = false;
        doubtful = false;
        if (ending == Ending.CAPTURE_END) {
            lengths.finish(everClocked);
        }
    }

    private void emit(long end, Ending ending) {
        Words taken = words.take();
        listener.event(new SpiFrame(bus, start, end, bits, sentWords, taken, ending, doubtful));
        sentWords += taken.size();
    }
}
