package dev.buslint.common.panel;

import java.util.List;

/**
 * The cells of a character display.
 *
 * @param lines each padded to the width; {@code ?} where a cell is unknown
 * @param shapes for each cell in reading order its eight rows of five dots, the top left in bit 39; or
 *     {@link Panel#UNKNOWN}
 */
public record CharacterPanel(List<String> lines, List<Long> shapes) implements Panel {
    public static final int CELL_WIDTH = 5;
    public static final int CELL_HEIGHT = 8;

    /** What stands in a line for the characters that the host defines. */
    public static final String CUSTOM = "₀₁₂₃₄₅₆₇";

    @Override
    public String parts() {
        return "characters";
    }

    @Override
    public String text() {
        return String.join("\" \"", lines);
    }

    public int columns() {
        return lines.get(0).length();
    }

    /** In dots, with one between two cells. */
    public int width() {
        return columns() * (CELL_WIDTH + 1) - 1;
    }

    public int height() {
        return lines.size() * (CELL_HEIGHT + 1) - 1;
    }

    public long shape(int line, int column) {
        return shapes.get(line * columns() + column);
    }

    /** Counted from the top left: 1 set, 0 clear or {@link Panel#UNKNOWN}. */
    public int dot(int row, int column) {
        int y = row % (CELL_HEIGHT + 1);
        int x = column % (CELL_WIDTH + 1);
        return x == CELL_WIDTH || y == CELL_HEIGHT
                ? 0
                : dotOf(shape(row / (CELL_HEIGHT + 1), column / (CELL_WIDTH + 1)), y, x);
    }

    /** The same within one cell. */
    public static int dotOf(long shape, int row, int column) {
        return shape == UNKNOWN ? UNKNOWN : (int) (shape >> (CELL_WIDTH * (CELL_HEIGHT - row) - 1 - column)) & 1;
    }
}
