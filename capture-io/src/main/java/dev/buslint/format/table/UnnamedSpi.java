package dev.buslint.format.table;

import dev.buslint.transfer.TableOptions;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tells what sigrok-cli's annotations of one SPI bus are, since it prints bits, words and frames of both data lines
 * alike. Where it prints both lines, MISO comes first. One pass gathers the evidence, and later ones name the rows.
 */
final class UnnamedSpi {
    private final boolean ranged;
    private final TableOptions options;

    private boolean sawFrame;
    private boolean sawWordsInFrame;
    private boolean sawPair;
    private boolean sawBits;
    private boolean pairsDiffer;
    private boolean lengthsDiffer;
    private boolean firstLinesIdle = true;
    private boolean secondLinesIdle = true;
    private long rows;

    // The state of a pass.
    private @Nullable TableRow previous;
    private TableRow.Kind previousKind = TableRow.Kind.WORD;
    private int bits;
    private int wordsAfterBits;
    private boolean second;

    UnnamedSpi(boolean ranged, TableOptions options) {
        this.ranged = ranged;
        this.options = options;
    }

    void restart() {
        previous = null;
        bits = 0;
        wordsAfterBits = 0;
        second = false;
    }

    /** Whether a row is a word or a frame, as far as the rows before it show; null for a bit. */
    private TableRow.@Nullable Kind classify(TableRow row, String text) {
        if (text.equals("0") || text.equals("1")) {
            bits++;
            return null;
        }
        if (bits > 0) {
            wordsAfterBits = bits == 2 * (options.wordBits() > 0 ? options.wordBits() : Byte.SIZE) ? 2 : 1;
            bits = 0;
        }
        boolean afterBits = wordsAfterBits-- > 0;
        wordsAfterBits = Math.max(0, wordsAfterBits);
        TableRow before = previous;
        boolean frame = text.isEmpty() || text.indexOf(' ') > 0;
        if (ranged && before != null) {
            // A frame is printed after its words, and starts before them.
            frame |= sameRange(row, before) ? previousKind == TableRow.Kind.FRAME : row.start <= before.start;
        } else if (!ranged) {
            frame |= sawBits && !afterBits;
        }
        previous = row;
        previousKind = frame ? TableRow.Kind.FRAME : TableRow.Kind.WORD;
        return previousKind;
    }

    private static boolean sameRange(TableRow one, TableRow other) {
        return one.start == other.start && one.end == other.end;
    }

    void survey(TableRow row) {
        String text = Objects.requireNonNull(row.value);
        TableRow before = previous;
        boolean afterWord = previousKind == TableRow.Kind.WORD;
        TableRow.Kind kind = classify(row, text);
        sawBits |= kind == null;
        if (kind == null) {
            return;
        }
        sawFrame |= kind == TableRow.Kind.FRAME;
        sawPair |= !ranged && wordsAfterBits == 1;
        boolean idle =
                text.replace("00", "").isBlank() || text.replace("FF", "").isBlank();
        firstLinesIdle &= idle || rows % 2 == 1;
        secondLinesIdle &= idle || rows % 2 == 0;
        if (before != null) {
            String earlier = Objects.requireNonNull(before.value);
            sawPair |= ranged && sameRange(row, before);
            sawWordsInFrame |= kind == TableRow.Kind.FRAME
                    && afterWord
                    && (ranged ? row.start <= before.start && !sameRange(row, before) : sawBits);
            pairsDiffer |= rows % 2 == 1 && earlier.length() != text.length();
            lengthsDiffer |= earlier.length() != text.length();
        }
        rows++;
    }

    private TableOptions.DataLines lines() {
        if (options.lines() != null) {
            return options.lines();
        }
        boolean alternate = !ranged
                && !sawBits
                && rows % 2 == 0
                && rows >= 4
                && !pairsDiffer
                && (lengthsDiffer || (sawFrame && firstLinesIdle && !secondLinesIdle));
        return sawPair || alternate ? TableOptions.DataLines.BOTH : TableOptions.DataLines.MOSI;
    }

    void addChoices(List<String> choices) {
        if (options.lines() == null && !sawPair) {
            choices.add(
                    lines() == TableOptions.DataLines.BOTH
                            ? "taking the SPI annotations as MISO and MOSI in turn, since they come in pairs (or give --table lines=mosi)"
                            : "taking the SPI annotations as MOSI, since they name no line (or give --table lines=miso or lines=both)");
        }
    }

    /** Gives the row its kind and its line, and says whether it is of any use. */
    boolean name(TableRow row) {
        String text = Objects.requireNonNull(row.value);
        TableRow before = previous;
        TableRow.Kind kind = classify(row, text);
        if (kind == null) {
            return false;
        }
        row.kind = sawFrame && !sawWordsInFrame ? TableRow.Kind.FRAME : kind;
        TableOptions.DataLines lines = lines();
        boolean mosi = lines == TableOptions.DataLines.BOTH ? second : lines == TableOptions.DataLines.MOSI;
        row.values(mosi ? text : null, mosi ? null : text);
        if (second && before != null && !ranged) {
            row.start = before.start;
        }
        second = lines == TableOptions.DataLines.BOTH && !second;
        return true;
    }
}
