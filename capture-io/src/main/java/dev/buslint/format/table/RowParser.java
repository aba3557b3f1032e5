package dev.buslint.format.table;

import java.util.List;

/** Turns the lines of one layout into rows, for one pass. */
interface RowParser {
    /** What a line turned out to be. */
    enum LineKind {
        ROW,
        /** A row of something else, such as another protocol. */
        OTHER_ROW,
        /** What the table's owner wrote. */
        NOTE,
        /** A part of the layout that says nothing of the traffic. */
        HEADING
    }

    /** Takes a line that is not blank. */
    LineKind parse(String line, long number, TableRow.Sink rows) throws BadRow;

    /** The table ends. */
    default void finish(TableRow.Sink rows) throws BadRow {}

    /** Whether the rows so far have had times. If not, their ticks are the numbers of their lines. */
    default boolean hasTimes() {
        return true;
    }

    /** Adds what was taken of the rows so far, as clauses. */
    default void addChoices(List<String> choices) {}
}
