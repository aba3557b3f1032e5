package dev.buslint.bus.detect;

import dev.buslint.capture.BusHint;

/**
 * A bus that names or a saved analyzer give. Its SPI mode and select polarity are still to be found.
 *
 * @param saved whether it comes from a saved analyzer
 * @param caveat what to add to the evidence; empty, or a clause after a semicolon
 * @param depth the number of scopes around its nets
 * @param secondary whether its names are those of a register's copy, of one driver of a shared wire, or of any circuit
 * @param affixes 0 for bare names, and more for names that are less likely to be the wire
 */
record StatedBus(BusHint bus, boolean saved, String caveat, int depth, boolean secondary, int affixes) {
    static StatedBus saved(BusHint bus) {
        return new StatedBus(bus, true, "", 0, false, 0);
    }

    String evidence() {
        return (saved ? "from the saved analyzer" : "by name") + caveat;
    }

    /** Of two buses on copies of one set of wires, the lower is nearer to the wires. */
    int remoteness() {
        return 2 * depth + (secondary ? 1 : 0);
    }
}
