package dev.buslint.format.table;

import dev.buslint.source.ByteSource;

/** A row that cannot be read. The pass that meets it adds the file and the line. */
final class BadRow extends Exception {
    private static final long serialVersionUID = 1L;

    final String remedy;

    BadRow(String problem) {
        this("the row is damaged: " + problem, "Mend or delete the line, or export the table again.");
    }

    BadRow(String problem, String remedy) {
        super(problem);
        this.remedy = remedy;
    }

    static BadRow cell(String cell, String expected) {
        return new BadRow(cell.isEmpty() ? "it has no " + expected : ByteSource.quote(cell) + " is no " + expected);
    }
}
