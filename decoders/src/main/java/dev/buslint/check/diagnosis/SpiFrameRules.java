package dev.buslint.check.diagnosis;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.spi.FrameLog;
import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.bus.spi.SpiTransfer;
import dev.buslint.common.wording.English;
import dev.buslint.model.Ending;
import dev.buslint.model.Finding;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import dev.buslint.model.SpiFrame;
import java.math.BigInteger;
import java.util.Collections;

/** Finds frames that are empty or end inside a word. A chip has its own idea of a frame, so this is for a bus with none. */
public final class SpiFrameRules implements SpiTarget {
    private static final int WHOLE = 0;
    private static final int PARTIAL = 1;

    private final BusContext bus;
    private final BusFindings findings;
    private final int wordBits;
    private final FrameLog log;
    private final RarerKindFindings frames;
    private boolean anyClockInside;
    private long firstPartialStart;
    private long firstPartialEnd;

    /** The clocks with chip select released: all of them, and those that the last frame's last word lacks. */
    private long outside;

    private long firstOutside;
    private long lastOutside;
    private long lacking = -1;

    /** The frames whose last word was completed, exactly, by clocks after the release. */
    private long releasedEarly;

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
        lacking--;
    }

    @Override
    public void frame(SpiTransfer transfer) {
        SpiFrame frame = transfer.frame();
        anyClockInside |= frame.bits() > 0;
        if (transfer.isWhole() && frame.bits() == 0) {
            findings.raise(Rule.EMPTY_FRAME, frame.start(), frame.end(), "chip select was pulsed with no clock");
        } else if (transfer.isWhole()) {
            checkLastWord(frame);
        }
    }

    private void countRelease() {
        releasedEarly += lacking == 0 ? 1 : 0;
    }

    private void checkLastWord(SpiFrame frame) {
        long spare = frame.bits() % wordBits;
        countRelease();
        lacking = spare == 0 ? -1 : wordBits - spare;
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
        countRelease();
        if (!anyClockInside && outside >= wordBits) {
            findings.raise(
                    Rule.NOT_SELECTED,
                    firstOutside,
                    lastOutside,
                    bus.nameOf(bus.lines().clock()) + " runs for " + English.count(outside, "clock")
                            + ", but never while " + bus.nameOf(bus.lines().select()) + " is asserted");
        }
        if (frames.total(PARTIAL) > 0 && frames.total(PARTIAL) >= frames.total(WHOLE)) {
            reportMostPartial();
        }
    }

    private void reportMostPartial() {
        String message =
                frames.total(PARTIAL) + " of " + English.count(frames.total(PARTIAL) + frames.total(WHOLE), "frame")
                        + " on " + bus.bus() + " are not whole words of " + wordBits + " bits";
        boolean early = 2 * releasedEarly > frames.total(PARTIAL);
        bus.listener()
                .event(new Finding(
                        Rule.PARTIAL_WORD.id(),
                        Severity.INFO,
                        null,
                        firstPartialStart,
                        firstPartialEnd,
                        early
                                ? message + ": chip select is released early, and the rest of the word follows it"
                                : message,
                        early
                                ? "Wait until the SPI peripheral is idle before releasing chip select."
                                : wordSizeAdvice()));
    }

    private String wordSizeAdvice() {
        long common = 0;
        boolean oneTooMany = true;
        for (long length : log.commonest().keySet()) {
            oneTooMany &= length % wordBits == 1;
            common = BigInteger.valueOf(common).gcd(BigInteger.valueOf(length)).longValue();
        }
        long size = common >= 4 ? common : log.commonest().keySet().iterator().next();
        if (oneTooMany && Collections.max(log.commonest().keySet()) > wordBits + 1) {
            return "Each has one clock too many, as when the clock goes to another idle level inside the frame. Check the SPI mode, in --spi and in the master.";
        }
        return size <= Long.SIZE && size % wordBits != 0
                ? "If the words have " + size + " bits, add bits=" + size + " to --spi."
                : "Give the words' true size with bits= in --spi, or check the sample rate.";
    }
}
