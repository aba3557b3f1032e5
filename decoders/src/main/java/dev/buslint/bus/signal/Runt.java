package dev.buslint.bus.signal;

/**
 * A lone clock pulse that is far shorter than those around it, with any short ones that follow it at once. All lengths
 * are in ticks.
 *
 * @param width the length of the first pulse
 * @param widest the length of the longest of them
 * @param others the length of the shortest ordinary pulse nearby
 */
public record Runt(long start, long end, boolean high, long width, long widest, long others, Position position) {
    /** Where it lies among the ordinary pulses. */
    public enum Position {
        BESIDE_EDGE,
        AFTER_STRETCH,
        ALONE
    }
}
