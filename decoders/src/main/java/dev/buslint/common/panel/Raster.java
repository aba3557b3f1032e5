package dev.buslint.common.panel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The memory of a pixel display at one instant. A pixel is {@code 0xRRGGBB}, or {@link Panel#UNKNOWN}; one that is only
 * lit or dark is {@link #WHITE} or 0. It shares the rows that have not changed with the rasters before and after it.
 */
public final class Raster {
    public static final int WHITE = 0xFFFFFF;

    private final int[][] rows;

    private Raster(int[][] rows) {
        this.rows = rows;
    }

    /** The memory as it is written. A row is only copied when it first changes after a snapshot. */
    public static final class Writer {
        private final int[][] rows;
        private final int[] unknownRow;
        private final boolean[] shared;
        private @Nullable Raster snapshot;

        /** All of it starts unknown. */
        public Writer(int width, int height) {
            rows = new int[height][];
            shared = new boolean[height];
            unknownRow = new int[width];
            Arrays.fill(unknownRow, Panel.UNKNOWN);
            markUnknown();
        }

        public void set(int row, int column, int pixel) {
            if (rows[row][column] != pixel) {
                if (shared[row]) {
                    rows[row] = rows[row].clone();
                    shared[row] = false;
                    snapshot = null;
                }
                rows[row][column] = pixel;
            }
        }

        public void markUnknown() {
            Arrays.fill(rows, unknownRow);
            Arrays.fill(shared, true);
            snapshot = null;
        }

        public Raster snapshot() {
            if (snapshot == null) {
                snapshot = new Raster(rows.clone());
                Arrays.fill(shared, true);
            }
            return snapshot;
        }
    }

    public int width() {
        return rows[0].length;
    }

    public int height() {
        return rows.length;
    }

    public int at(int row, int column) {
        return rows[row][column];
    }

    /** Whether a later raster changes a pixel that had already changed from an earlier one to this. */
    public boolean isRedrawn(Raster earlier, Raster later) {
        for (int row = 0; row < rows.length; row++) {
            boolean touched =
                    !Arrays.equals(rows[row], earlier.rows[row]) && !Arrays.equals(rows[row], later.rows[row]);
            for (int column = 0; touched && column < width(); column++) {
                if (at(row, column) != earlier.at(row, column) && at(row, column) != later.at(row, column)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether any pixel is known not to be black. */
    public boolean hasLit() {
        for (int[] row : rows) {
            for (int pixel : row) {
                if (pixel > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Shared rows compare by identity, so this costs little more than the rows that differ. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Raster raster && Arrays.deepEquals(rows, raster.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rows);
    }
}
