package dev.buslint.check.diagnosis;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.spi.FrameLog;
import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.bus.spi.SpiTransfer;
import dev.buslint.capture.BusHint;
import dev.buslint.common.wording.English;
import dev.buslint.model.Ending;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import dev.buslint.model.SpiFrame;
import java.util.Collections;
import java.util.Map;

/** Finds frames that are empty or end inside a word. A chip has its own idea of a frame, so this is for a bus with none. */
public final class SpiFrameRules implements SpiTarget {
    private static final int WHOLE = 0;
    private static final int PARTIAL = 1;
    private static final int SMALLEST_WORD = 4;

    private final BusContext bus;
    private final BusFindings findings;
    private final int wordBits;
    private final FrameLog log;
    private final RarerKindFindings frames;
    private boolean anyClockInside;
    private long firstPartialStart;
    private long firstPartialEnd;

    /** The clocks with chip select released: all of them, and how many the last frame's last word lacks. */
    private long outside;

    private long firstOutside;
    private long lastOutside;
    private long lacking;

    /** The frames whose last word was completed by clocks after the release. */
    private long releasedEarly;

    private long partialInDoubt;

    /** The clocks outside a frame since the last one, and how often those made whole words. */
    private long sinceFrame;

    private long wholeRuns;
    private long brokenRuns;

    public SpiFrameRules(BusContext bus, int wordBits, FrameLog log) {
        this.bus = bus;
        this.wordBits = wordBits;
        this.log = log;
        findings = new BusFindings(bus);
        frames = new RarerKindFindings(bus.listener());
    }

    @Override
    public void clockOutside(long tick) {
        firstOutside = outside++ == 0 ? tick : firstOutside;
        lastOutside = tick;
        sinceFrame++;
    }

    @Override
    public void frame(SpiTransfer transfer) {
        SpiFrame frame = transfer.frame();
        anyClockInside |= frame.bits() > 0;
        // A clock in the sample of the release came just before this call, and belongs after it.
        boolean clockAtRelease = sinceFrame > 0 && lastOutside == frame.end();
        sinceFrame -= clockAtRelease ? 1 : 0;
        endRun();
        sinceFrame = clockAtRelease ? 1 : 0;
        if (transfer.isWhole() && frame.bits() == 0) {
            findings.raise(Rule.EMPTY_FRAME, frame.start(), frame.end(), "chip select was pulsed with no clock");
        } else if (transfer.isWhole()) {
            checkLastWord(frame);
        }
    }

    /** The clocks between two frames are over. Whole words among them are the rest of a transfer, or another device's. */
    private void endRun() {
        releasedEarly += lacking > 0 && sinceFrame % wordBits == lacking ? 1 : 0;
        wholeRuns += sinceFrame > 0 && sinceFrame % wordBits == 0 ? 1 : 0;
        brokenRuns += sinceFrame % wordBits != 0 ? 1 : 0;
        lacking = 0;
    }

    private void checkLastWord(SpiFrame frame) {
        long spare = frame.bits() % wordBits;
        lacking = spare == 0 ? 0 : wordBits - spare;
        partialInDoubt += spare != 0 && frame.doubtful() ? 1 : 0;
        if (frames.count(spare == 0 ? WHOLE : PARTIAL) && spare != 0) {
            firstPartialStart = frames.total(PARTIAL) == 1 ? frame.start() : firstPartialStart;
            firstPartialEnd = frames.total(PARTIAL) == 1 ? frame.end() : firstPartialEnd;
            String message = "a frame of " + English.count(frame.bits(), "bit") + " on " + bus.bus() + " ends "
                    + English.count(spare, "bit") + " into a word, while most frames are whole words";
            frames.hold(
                    PARTIAL,
                    Rule.PARTIAL_WORD
                            .at(null, frame.start(), frame.end(), message)
                            .about(bus.bus())
                            .inconclusiveIf(frame.doubtful()));
        }
    }

    @Override
    public void interrupted(long tick, Ending cause) {
        if (cause != Ending.CAPTURE_END) {
            return;
        }
        frames.finish();
        endRun();
        if (!anyClockInside && outside >= wordBits) {
            findings.raise(
                    Rule.NOT_SELECTED,
                    firstOutside,
                    lastOutside,
                    bus.nameOf(bus.lines().clock()) + " runs for " + English.count(outside, "clock")
                            + ", but never while " + bus.nameOf(bus.lines().select()) + " is asserted",
                    Rule.NOT_SELECTED.remedy() + polarityAdvice());
        }
        if (frames.total(PARTIAL) > 0 && frames.total(PARTIAL) >= frames.total(WHOLE)) {
            reportMostPartial();
        }
    }

    /** With the other polarity, the runs of clocks between the frames would be the frames. */
    private String polarityAdvice() {
        if (wholeRuns < 2
                || wholeRuns < 2 * brokenRuns
                || !(bus.setup().bus(bus.bus()).wiring() instanceof BusHint.Spi wiring)) {
            return "";
        }
        return " With cs-active=" + (wiring.csActiveHigh() ? "low" : "high")
                + " in --spi, those clocks make whole words.";
    }

    private void reportMostPartial() {
        long partial = frames.total(PARTIAL);
        String message = partial + " of " + English.count(partial + frames.total(WHOLE), "frame") + " on " + bus.bus()
                + " are not whole words of " + wordBits + " bits";
        Map<Long, Long> lengths = log.commonest();
        boolean restFollows = 2 * releasedEarly > partial;
        // Frames of one length that lack a clock may as well be words of that length, unless that is under a word.
        boolean lastClockCut = 2 * count(lengths, wordBits, wordBits - 1) > partial
                && wordBits >= Byte.SIZE
                && wordSize(lengths) < wordBits;
        if (restFollows || lastClockCut) {
            String cause = restFollows
                    ? ": chip select is released early, and the rest of the word follows it"
                    : ": they end before their last clock";
            findings.raise(Rule.PARTIAL_WORD
                    .at(null, firstPartialStart, firstPartialEnd, message + cause)
                    .withRemedy("Wait until the SPI peripheral is idle before releasing chip select.")
                    .inconclusiveIf(2 * partialInDoubt > partial));
        } else {
            findings.raise(Rule.PARTIAL_WORD
                    .at(null, firstPartialStart, firstPartialEnd, message)
                    .withRemedy(wordSizeAdvice(lengths, partial))
                    .withSeverity(Severity.INFO));
        }
    }

    private String wordSizeAdvice(Map<Long, Long> lengths, long partial) {
        if (2 * partialInDoubt > partial) {
            return "Clocks may have been missed: record at a higher sample rate.";
        }
        long size = wordSize(lengths);
        if (count(lengths, wordBits, 1) == partial
                && Collections.max(lengths.keySet()) > wordBits + 1
                && size != wordBits + 1) {
            return "Each has one clock too many, as when the clock goes to another idle level inside the frame. Check the SPI mode, in --spi and in the master.";
        }
        return size > 0
                ? "If the words have " + size + " bits, add bits=" + size + " to --spi."
                : "No one size of word fits them. Check the lines, the SPI mode and the sample rate.";
    }

    /** The largest size of word that makes nearly all frames whole; 0 if there is none. */
    private long wordSize(Map<Long, Long> lengths) {
        long all = frames.total(PARTIAL) + frames.total(WHOLE);
        for (int size = Long.SIZE; size >= SMALLEST_WORD; size--) {
            if (size % wordBits != 0 && 10 * count(lengths, size, 0) >= 9 * all) {
                return size;
            }
        }
        return 0;
    }

    /** How many frames end so many bits into a word of some size. */
    private static long count(Map<Long, Long> lengths, int size, int spare) {
        long count = 0;
        for (Map.Entry<Long, Long> length : lengths.entrySet()) {
            count += length.getKey() % size == spare ? length.getValue() : 0;
        }
        return count;
    }
}
