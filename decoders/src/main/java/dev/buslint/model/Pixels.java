package dev.buslint.model;

import dev.buslint.common.panel.Orientation;
import dev.buslint.common.panel.Raster;
import dev.buslint.common.panel.RasterPanel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The memory of a pixel display, and how the panel shows it. A pixel is 1 for any colour but black, 0 or {@link Display.Digit#UNKNOWN}. */
public final class Pixels {
    private final RasterPanel panel;

    /**
     * How the panel shows the memory.
     *
     * @param firstRow the row of memory that is scanned first
     * @param rows how many are scanned
     */
    public record View(boolean mirrorsColumns, boolean mirrorsRows, boolean inverts, int firstRow, int rows) {}

    /** Copies the bits, which run down each column from column 0. */
    public Pixels(int width, int height, BitSet set, BitSet known, View view) {
        Raster.Writer memory = new Raster.Writer(width, height);
        for (int at = known.nextSetBit(0); at >= 0 && at < width * height; at = known.nextSetBit(at + 1)) {
            memory.set(at % height, at / height, set.get(at) ? Raster.WHITE : 0);
        }
        panel = new RasterPanel(
                memory.snapshot(),
                RasterPanel.Depth.LIT_OR_DARK,
                new RasterPanel.Area(0, 0, width, view.rows()),
                Orientation.of(false, view.mirrorsColumns(), view.mirrorsRows()),
                new RasterPanel.Scroll(0, height, view.firstRow()),
                view.inverts());
    }

    Pixels(RasterPanel panel) {
        this.panel = panel;
    }

    RasterPanel panel() {
        return panel;
    }

    public int width() {
        return panel.memory().width();
    }

    public int height() {
        return panel.memory().height();
    }

    /** A pixel of the memory, before any mirroring or inversion. */
    public int stored(int row, int column) {
        return Integer.signum(panel.memory().at(row, column));
    }

    /** A pixel as it looks, counted from the top left; 0 beyond the panel. */
    public int shown(int row, int column) {
        return Integer.signum(colour(row, column));
    }

    /** The same as {@code 0xRRGGBB}. */
    public int colour(int row, int column) {
        return row < panel.height() && column < panel.width() ? panel.shown(row, column) : 0;
    }

    /** The memory as rows of {@code #}, {@code .} and {@code ?}. */
    public List<String> rows() {
        List<String> rows = new ArrayList<>();
        char[] line = new char[width()];
        for (int row = 0; row < height(); row++) {
            for (int column = 0; column < line.length; column++) {
                line[column] = "?.#".charAt(stored(row, column) + 1);
            }
            rows.add(new String(line));
        }
        return rows;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pixels pixels && panel.equals(pixels.panel);
    }

    @Override
    public int hashCode() {
        return panel.hashCode();
    }
}
