package dev.buslint.bus.signal;

/**
 * A lone clock pulse that is far shorter than those around it, with any short ones beside it. All lengths are in ticks.
 *
 * @param width the length of the shortest of them, whose level is {@code high}
 * @param toDrop the length that a filter must drop to leave one clean edge, or none
 * @param others the length of the shortest ordinary pulse nearby
 */
public record Runt(long start, long end, boolean high, long width, long toDrop, long others, Position position) {
    /** Where it lies among the ordinary pulses. */
    public enum Position {
        BESIDE_EDGE,
        AFTER_STRETCH,
        ALONE
    }
}
