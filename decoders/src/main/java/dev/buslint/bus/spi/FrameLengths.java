package dev.buslint.bus.spi;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.common.wording.English;
import dev.buslint.model.Finding;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** Counts the whole frames of each length, and finds those that end inside a word. */
public final class FrameLengths {
    private static final int MOST_LENGTHS = 1024;
    private static final int MOST_LISTED = 8;
    private static final int WHOLE = 0;
    private static final int PARTIAL = 1;

    private final BusContext bus;
    private final int wordBits;
    private final boolean checksWords;
    private final Map<Long, long[]> counts = new HashMap<>();
    private final Minority words;
    private long lastLength;
    private long[] lastCount = new long[1];
    private long firstPartialStart;
    private long firstPartialEnd;

    /** The clocks with chip select released: all of them, and those that the last frame's last word lacks. */
    private long outside;

    private long firstOutside;
    private long lastOutside;
    private long lacking = -1;

    /** The frames whose last word was completed, exactly, by clocks after the release. */
    private long releasedEarly;

    /** A chip has its own idea of a frame, so {@code checksWords} is for a bus with none. */
    FrameLengths(BusContext bus, int wordBits, boolean checksWords) {
        this.bus = bus;
        this.wordBits = wordBits;
        this.checksWords = checksWords;
        words = new Minority(bus.listener());
    }

    void clockOutside(long tick) {
        firstOutside = outside++ == 0 ? tick : firstOutside;
        lastOutside = tick;
        lacking--;
    }

    private void countRelease() {
        releasedEarly += lacking == 0 ? 1 : 0;
    }

    void add(long bits, long start, long end, boolean doubtful) {
        if (bits != lastLength) {
            lastLength = bits;
            lastCount = counts.size() < MOST_LENGTHS
                    ? counts.computeIfAbsent(bits, length -> new long[1])
                    : counts.getOrDefault(bits, new long[1]);
        }
        lastCount[0]++;
        if (!checksWords) {
            return;
        }
        long spare = bits % wordBits;
        countRelease();
        lacking = spare == 0 ? -1 : wordBits - spare;
        if (words.count(spare == 0 ? WHOLE : PARTIAL) && spare != 0) {
            firstPartialStart = words.total(PARTIAL) == 1 ? start : firstPartialStart;
            firstPartialEnd = words.total(PARTIAL) == 1 ? end : firstPartialEnd;
            words.hold(
                    PARTIAL,
                    Rule.PARTIAL_WORD
                            .at(
                                    null,
                                    start,
                                    end,
                                    "a frame of " + English.count(bits, "bit") + " on " + bus.bus() + " ends "
                                            + English.count(spare, "bit")
                                            + " into a word, while most frames are whole words")
                            .inconclusiveIf(doubtful));
        }
    }

    void finish(boolean anyClockInside) {
        words.finish();
        countRelease();
        if (checksWords && !anyClockInside && outside >= wordBits) {
            bus.report(
                    Rule.NOT_SELECTED,
                    firstOutside,
                    lastOutside,
                    bus.nameOf(bus.lines().clock()) + " runs for " + English.count(outside, "clock")
                            + ", but never while " + bus.nameOf(bus.lines().select()) + " is asserted");
        }
        if (words.total(PARTIAL) > 0 && words.total(PARTIAL) >= words.total(WHOLE)) {
            reportMostPartial();
        }
    }

    private void reportMostPartial() {
        String frames =
                words.total(PARTIAL) + " of " + English.count(words.total(PARTIAL) + words.total(WHOLE), "frame")
                        + " on " + bus.bus() + " are not whole words of " + wordBits + " bits";
        boolean early = 2 * releasedEarly > words.total(PARTIAL);
        bus.listener()
                .event(new Finding(
                        Rule.PARTIAL_WORD.id(),
                        Severity.INFO,
                        null,
                        firstPartialStart,
                        firstPartialEnd,
                        early
                                ? frames + ": chip select is released early, and the rest of the word follows it"
                                : frames,
                        early
                                ? "Wait until the SPI peripheral is idle before releasing chip select."
                                : wordSizeAdvice()));
    }

    private String wordSizeAdvice() {
        long common = 0;
        boolean oneTooMany = true;
        for (long length : commonest().keySet()) {
            oneTooMany &= length % wordBits == 1;
            common = BigInteger.valueOf(common).gcd(BigInteger.valueOf(length)).longValue();
        }
        long size = common >= 4 ? common : commonest().keySet().iterator().next();
        if (oneTooMany && Collections.max(commonest().keySet()) > wordBits + 1) {
            return "Each has one clock too many, as when the clock goes to another idle level inside the frame. Check the SPI mode, in --spi and in the master.";
        }
        return size <= Long.SIZE && size % wordBits != 0
                ? "If the words have " + size + " bits, add bits=" + size + " to --spi."
                : "Give the words' true size with bits= in --spi, or check the sample rate.";
    }

    /** The commonest few lengths in bits, commonest first, each with its count. */
    public Map<Long, Long> commonest() {
        TreeMap<Long, long[]> left = new TreeMap<>(counts);
        Map<Long, Long> listed = new LinkedHashMap<>();
        while (!left.isEmpty() && listed.size() < MOST_LISTED) {
            Map.Entry<Long, long[]> best = left.firstEntry();
            for (Map.Entry<Long, long[]> entry : left.entrySet()) {
                best = entry.getValue()[0] > best.getValue()[0] ? entry : best;
            }
            listed.put(best.getKey(), best.getValue()[0]);
            left.remove(best.getKey());
        }
        return listed;
    }
}
