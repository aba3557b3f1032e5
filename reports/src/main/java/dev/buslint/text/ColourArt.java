package dev.buslint.text;

import dev.buslint.common.image.Bitmap;
import dev.buslint.picture.DisplayPicture;

/** Paints a colour screen, shrunk to fit a terminal: in colour where that is on, and else by brightness. */
final class ColourArt {
    private static final int MOST_COLUMNS = 80;
    private static final int MOST_ROWS = 80;
    private static final String SHADES = " .:-=+*#%@";
    private static final String UNKNOWN = "░";

    private ColourArt() {}

    static void draw(DisplayPicture.Colours picture, Page page, int indent) {
        Bitmap bitmap = picture.bitmap();
        int step = Math.max(divided(bitmap.width(), MOST_COLUMNS), divided(bitmap.height(), MOST_ROWS));
        String edge = "─".repeat(divided(bitmap.width(), step));
        page.tab(indent).add(Ink.FAINT, "┌" + edge + "┐").end();
        for (int top = 0; top < bitmap.height(); top += 2 * step) {
            page.tab(indent).add(Ink.FAINT, "│");
            for (int left = 0; left < bitmap.width(); left += step) {
                int upper = mean(bitmap, top, left, step);
                int lower = mean(bitmap, top + step, left, step);
                cell(
                        upper == Bitmap.TRANSPARENT ? lower : upper,
                        lower == Bitmap.TRANSPARENT ? upper : lower,
                        picture.powered(),
                        page);
            }
            page.add(Ink.FAINT, "│").end();
        }
        page.tab(indent)
                .add(Ink.FAINT, "└" + edge + "┘  " + bitmap.size() + (step == 1 ? "" : " at 1:" + step))
                .end();
    }

    private static void cell(int upper, int lower, boolean powered, Page page) {
        if (upper == Bitmap.TRANSPARENT) {
            page.add(UNKNOWN);
            return;
        }
        int level = divided((luma(upper) + luma(lower)) * (SHADES.length() - 1), 2 * 0xFF);
        page.addPixels(powered ? upper : dimmed(upper), powered ? lower : dimmed(lower), SHADES.charAt(level));
    }

    /** Of the known pixels in a square; transparent if there are none. */
    private static int mean(Bitmap bitmap, int top, int left, int side) {
        int[] sums = new int[3];
        int count = 0;
        for (int row = top; row < Math.min(top + side, bitmap.height()); row++) {
            for (int column = left; column < Math.min(left + side, bitmap.width()); column++) {
                int pixel = bitmap.at(row, column);
                if (pixel != Bitmap.TRANSPARENT) {
                    sums[0] += pixel >> 16;
                    sums[1] += pixel >> 8 & 0xFF;
                    sums[2] += pixel & 0xFF;
                    count++;
                }
            }
        }
        return count == 0 ? Bitmap.TRANSPARENT : (sums[0] / count) << 16 | (sums[1] / count) << 8 | (sums[2] / count);
    }

    /** How bright the eye finds a colour, from 0 to 255. */
    private static int luma(int pixel) {
        return (3 * (pixel >> 16) + 6 * (pixel >> 8 & 0xFF) + (pixel & 0xFF)) / 10;
    }

    private static int dimmed(int pixel) {
        return pixel >> 2 & 0x3F3F3F;
    }

    private static int divided(int number, int by) {
        return (number + by - 1) / by;
    }
}
