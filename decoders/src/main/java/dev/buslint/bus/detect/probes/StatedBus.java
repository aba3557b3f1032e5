package dev.buslint.bus.detect.probes;

import dev.buslint.capture.BusHint;

/**
 * A bus that the capture's file states, through names or a saved analyzer. The signals have yet to confirm it, and to
 * show its SPI mode and select polarity.
 *
 * @param caveat what to add to the evidence; empty, or a clause after a semicolon
 * @param depth the number of scopes around its nets
 * @param secondary whether its names are those of a register's copy, of one driver of a shared wire, or of any circuit
 * @param affixes 0 for bare names, and more for names that are less likely to be the wire
 * @param latch whether its select is named as a latch, such as LOAD, which need not frame the clocks
 */
public record StatedBus(
        BusHint bus, Origin origin, String caveat, int depth, boolean secondary, int affixes, boolean latch) {
    /** What states a bus. */
    enum Origin {
        /** A protocol analyzer that was saved with the capture. It outlives the wiring that it was set up for. */
        SAVED_ANALYZER,
        /** The labels of probes, which may have been moved since. */
        PROBE_LABELS,
        /** The names of a design's nets, which cannot be out of date. */
        NET_NAMES
    }

    static StatedBus savedAnalyzer(BusHint bus) {
        return new StatedBus(bus, Origin.SAVED_ANALYZER, "", 0, false, 0, false);
    }

    public StatedBus onNets(String newCaveat) {
        return new StatedBus(bus, Origin.NET_NAMES, newCaveat, depth, secondary, affixes, latch);
    }

    public StatedBus withLines(BusHint other) {
        return new StatedBus(other, origin, caveat, depth, secondary, affixes, latch);
    }

    public boolean saved() {
        return origin == Origin.SAVED_ANALYZER;
    }

    public String evidence() {
        return (saved() ? "from the saved analyzer" : "by name") + caveat;
    }

    /** Of two buses on copies of one set of wires, the lower is nearer to the wires. */
    public int remoteness() {
        return 2 * depth + (secondary ? 1 : 0);
    }
}
