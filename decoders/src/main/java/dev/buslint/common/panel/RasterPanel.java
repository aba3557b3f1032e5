package dev.buslint.common.panel;

import dev.buslint.common.image.Bitmap;

/**
 * The memory of a pixel display, and how the panel shows it.
 *
 * @param area the lines and columns that the panel has, before it is turned
 */
public record RasterPanel(
        Raster memory, Depth depth, Area area, Orientation orientation, Scroll scroll, boolean inverts)
        implements Panel {
    /** How finely a pixel was sent, the coarsest first. */
    public enum Depth {
        LIT_OR_DARK(0),
        RGB444(0xF0F0F0),
        RGB565(0xF8FCF8),
        RGB666(0xFCFCFC);

        private final int mask;

        Depth(int mask) {
            this.mask = mask;
        }

        /** Whether two colours are the same at this depth. */
        public boolean matches(int one, int other) {
            return this == LIT_OR_DARK
                    ? Bitmap.brightness(one) > Byte.MAX_VALUE == Bitmap.brightness(other) > Byte.MAX_VALUE
                    : ((one ^ other) & mask) == 0;
        }
    }

    /** A rectangle of a memory. */
    public record Area(int left, int top, int width, int height) {}

    /** Some lines from {@code top} on show the rows of memory that lie {@code by} further on, and wrap among them. */
    public record Scroll(int top, int lines, int by) {
        public static final Scroll NONE = new Scroll(0, 0, 0);

        int rowAt(int line) {
            return line < top || line >= top + lines ? line : top + Math.floorMod(line - top + by, lines);
        }
    }

    @Override
    public String parts() {
        return "pixels";
    }

    public boolean hasColour() {
        return depth != Depth.LIT_OR_DARK;
    }

    /** As it looks. */
    public int width() {
        return orientation.transposes() ? area.height() : area.width();
    }

    public int height() {
        return orientation.transposes() ? area.width() : area.height();
    }

    /** How many of the pixels that it shows are unknown. */
    public int unknownPixels() {
        int count = 0;
        for (int at = 0; at < width() * height(); at++) {
            count += shown(at / width(), at % width()) == UNKNOWN ? 1 : 0;
        }
        return count;
    }

    /** A pixel as it looks, counted from the top left. */
    public int shown(int row, int column) {
        int pixel = memory.at(
                scroll.rowAt(area.top() + orientation.sourceRow(row, column, width(), height())),
                area.left() + orientation.sourceColumn(row, column, width(), height()));
        return pixel != UNKNOWN && inverts ? pixel ^ Raster.WHITE : pixel;
    }
}
