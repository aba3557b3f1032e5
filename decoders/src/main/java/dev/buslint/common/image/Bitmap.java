package dev.buslint.common.image;

import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * A picture whose pixels are worked out as they are asked for.
 *
 * @param pixels by row and column from the top left: {@code 0xRRGGBB} or {@link #TRANSPARENT}
 */
public record Bitmap(int width, int height, IntBinaryOperator pixels) {
    public static final int TRANSPARENT = -1;

    /** Over pixels that run along each row in turn. */
    public static Bitmap of(int width, int[] pixels) {
        return new Bitmap(width, pixels.length / width, (row, column) -> pixels[row * width + column]);
    }

    /** Pictures from left to right, with their tops in line. */
    public static Bitmap sideBySide(List<Bitmap> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        int width = 0;
        int height = 0;
        for (Bitmap part : parts) {
            width += part.width;
            height = Math.max(height, part.height);
        }
        return new Bitmap(width, height, (row, column) -> {
            int index = 0;
            int inside = column;
            while (inside >= parts.get(index).width) {
                inside -= parts.get(index++).width;
            }
            return row < parts.get(index).height ? parts.get(index).at(row, inside) : 0;
        });
    }

    public int at(int row, int column) {
        return pixels.applyAsInt(row, column);
    }

    /** Along each row in turn. */
    public int[] toArray() {
        int[] all = new int[width * height];
        for (int row = 0, at = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                all[at++] = at(row, column);
            }
        }
        return all;
    }

    /** The strongest of a pixel's three colours, from 0 to 255. */
    public static int brightness(int pixel) {
        return Math.max(pixel >> 16 & 0xFF, Math.max(pixel >> 8 & 0xFF, pixel & 0xFF));
    }

    /** Such as {@code 128x64}. */
    public String size() {
        return width + "x" + height;
    }
}
