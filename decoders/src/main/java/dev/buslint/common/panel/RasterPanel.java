package dev.buslint.common.panel;

/**
 * The memory of a pixel display, and how the panel shows it.
 *
 * @param firstRow the row of memory that is scanned first
 * @param rows how many are scanned
 */
public record RasterPanel(Raster memory, Orientation orientation, boolean inverts, int firstRow, int rows)
        implements Panel {
    @Override
    public String parts() {
        return "pixels";
    }

    public int width() {
        return memory.width();
    }

    public int height() {
        return memory.height();
    }

    /** A pixel as it looks, counted from the top left. */
    public int shown(int row, int column) {
        if (row >= rows) {
            return 0;
        }
        int pixel = memory.at(
                (orientation.sourceRow(row, column, width(), rows) + firstRow) % memory.height(),
                orientation.sourceColumn(row, column, width(), rows));
        return pixel != UNKNOWN && inverts ? pixel ^ Raster.WHITE : pixel;
    }
}
