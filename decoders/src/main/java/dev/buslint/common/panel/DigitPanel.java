package dev.buslint.common.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The digits of a multiplexed LED driver, wired as seven-segment digits or as an 8x8 module.
 *
 * @param digits from digit 0 over those that are scanned; all that exist while the scan limit is unknown
 * @param highestFirst whether the highest digit stands on the left; in a module, whether it is the first line
 * @param matrix null for digits. In an upright module a digit is a row, and bit 7 is on the left.
 * @param hint it follows from all that was written, and so is no part of what two panels are compared by
 */
public record DigitPanel(
        List<Digit> digits,
        boolean scanKnown,
        boolean highestFirst,
        @Nullable Orientation matrix,
        Hint hint) implements Panel {
    public static final int MATRIX_SIZE = 8;

    /** Which part of the wiring the user has left open, and may have to state. */
    public enum Hint {
        NONE,
        ORDER,
        LAYOUT
    }

    /**
     * One digit.
     *
     * @param glyph a character, a space or {@code ?}, then {@code .} if the point is lit
     * @param segments the point in bit 7, then a to g in bits 6 to 0; or {@link Panel#UNKNOWN}
     * @param blinking the segments that differ in the other half of a blink period
     */
    public record Digit(String glyph, int segments, int blinking) {
        /** As {@link #glyph}, but with segments that make no character named, such as {@code [adg]}. */
        String spelled() {
            if (!isKnown() || !glyph.startsWith("?")) {
                return glyph;
            }
            StringBuilder names = new StringBuilder("[");
            for (int segment = 0; segment < 7; segment++) {
                names.append((segments & (0x40 >> segment)) == 0 ? "" : (char) ('a' + segment));
            }
            return names + "]" + glyph.substring(1);
        }

        public boolean isKnown() {
            return segments != UNKNOWN;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Digit digit
                    && segments == digit.segments
                    && blinking == digit.blinking
                    && glyph.equals(digit.glyph);
        }

        @Override
        public int hashCode() {
            return 257 * segments + blinking;
        }
    }

    @Override
    public String parts() {
        return "digits";
    }

    public List<Digit> leftToRight() {
        List<Digit> ordered = new ArrayList<>(digits);
        if (highestFirst) {
            Collections.reverse(ordered);
        }
        return ordered;
    }

    /** The glyphs from left to right, however the LEDs are wired. */
    public String glyphs() {
        StringBuilder text = new StringBuilder();
        for (Digit digit : leftToRight()) {
            text.append(digit.glyph());
        }
        return text.toString();
    }

    @Override
    public @Nullable String text() {
        if (matrix != null) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        for (Digit digit : leftToRight()) {
            text.append(digit.spelled());
        }
        return text.toString();
    }

    @Override
    public Object driven() {
        return digits;
    }

    /** Whether a daisy chain of these has its farthest device on the left. */
    public boolean farthestOnLeft() {
        return highestFirst || matrix != null;
    }

    /** A dot of the module, counted from the top left: 1 lit, 0 dark or {@link Panel#UNKNOWN}. */
    public int dot(int row, int column) {
        Orientation turn = matrix == null ? Orientation.UPRIGHT : matrix;
        int line = turn.sourceRow(row, column, MATRIX_SIZE, MATRIX_SIZE);
        int digit = highestFirst ? MATRIX_SIZE - 1 - line : line;
        int segments = digit < digits.size() ? digits.get(digit).segments() : 0;
        int bit = MATRIX_SIZE - 1 - turn.sourceColumn(row, column, MATRIX_SIZE, MATRIX_SIZE);
        return segments == UNKNOWN ? UNKNOWN : (segments >> bit) & 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DigitPanel panel
                && scanKnown == panel.scanKnown
                && highestFirst == panel.highestFirst
                && matrix == panel.matrix
                && digits.equals(panel.digits);
    }

    @Override
    public int hashCode() {
        return digits.hashCode();
    }
}
