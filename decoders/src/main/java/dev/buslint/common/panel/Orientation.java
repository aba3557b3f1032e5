package dev.buslint.common.panel;

/** The eight ways to turn and mirror a grid. A picture is mirrored first, and then transposed, to reach its memory. */
public enum Orientation {
    UPRIGHT,
    MIRRORED,
    FLIPPED,
    HALF_TURN,
    TRANSPOSED,
    CLOCKWISE,
    ANTICLOCKWISE,
    TRANSPOSED_HALF_TURN;

    private static final int COLUMNS = 1;
    private static final int ROWS = 2;
    private static final int AXES = 4;

    public static Orientation of(boolean transposes, boolean mirrorsColumns, boolean mirrorsRows) {
        return values()[(transposes ? AXES : 0) | (mirrorsColumns ? COLUMNS : 0) | (mirrorsRows ? ROWS : 0)];
    }

    /** Whether a row of the picture is a column of the memory. */
    public boolean transposes() {
        return has(AXES);
    }

    /** The row of the memory behind a dot of a picture that has this width and height. */
    public int sourceRow(int row, int column, int width, int height) {
        return transposes() ? along(COLUMNS, column, width) : along(ROWS, row, height);
    }

    /** The column of the memory behind a dot of a picture that has this width and height. */
    public int sourceColumn(int row, int column, int width, int height) {
        return transposes() ? along(ROWS, row, height) : along(COLUMNS, column, width);
    }

    private int along(int axis, int place, int size) {
        return has(axis) ? size - 1 - place : place;
    }

    @SuppressWarnings("EnumOrdinal") // The constants stand in the order of their three bits.
    private boolean has(int bit) {
        return (ordinal() & bit) != 0;
    }
}
