package dev.buslint.format.table;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.transfer.TableOptions;
import dev.buslint.transfer.TransferSink;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An SPI bus of a table. */
final class SpiTableBus extends TableBus {
    /** What shows where a frame ends. */
    enum FrameEnds {
        WHOLE_FRAMES,
        CHIP_SELECT,
        PACKETS,
        PAUSES,
        LENGTH
    }

    final TableNumbers numbers;
    FrameEnds framing = FrameEnds.PAUSES;
    int wordBits;
    int frameWords;
    long wordTime;

    /** Words this far apart are of different frames, where nothing else says so. */
    long gap = Long.MAX_VALUE;

    /** Words this far apart may be of different frames, although they are taken as one. */
    long doubtfulGap = Long.MAX_VALUE;

    boolean hasMosi;
    boolean hasMiso;

    /** Whether a word may lack a line that others have. */
    final boolean mayLackLine;

    private final RowGaps gaps = new RowGaps();
    private long longestInPacket;
    private boolean hasFrames;
    private boolean hasWords;
    private boolean hasSelect;
    private boolean countsPackets;
    private long blur;
    private long selected;
    private long longestFrame;
    private @Nullable TableRow lastWord;

    SpiTableBus(TableLayout layout, TableOptions options) {
        numbers = new TableNumbers(layout, options.radix());
        mayLackLine = layout == TableLayout.FTRACE || layout.isSigroks();
    }

    /** Where a word of a frame's row ends. The words are never listed, since there may be a million. */
    static int endOfWord(String words, int from) {
        int space = words.indexOf(' ', from);
        return space < 0 ? words.length() : space;
    }

    @Override
    void survey(TableRow row) {
        if (row.kind == TableRow.Kind.SELECT || row.kind == TableRow.Kind.RELEASE) {
            longestFrame =
                    Math.max(longestFrame, hasSelect && row.kind == TableRow.Kind.RELEASE ? row.start - selected : 0);
            hasSelect = true;
            selected = row.start;
        } else if (row.kind == TableRow.Kind.FRAME || row.kind == TableRow.Kind.WORD) {
            hasMosi |= row.value != null;
            hasMiso |= row.reply != null;
            hasFrames |= row.kind == TableRow.Kind.FRAME;
            surveyCell(row.value, row.kind);
            surveyCell(row.reply, row.kind);
        }
        if (row.kind == TableRow.Kind.WORD) {
            surveyWord(row);
        }
    }

    private void surveyCell(@Nullable String cell, TableRow.Kind kind) {
        if (cell != null && kind == TableRow.Kind.WORD) {
            numbers.survey(cell);
        }
        for (int at = 0;
                cell != null && kind == TableRow.Kind.FRAME && at < cell.length();
                at = endOfWord(cell, at) + 1) {
            numbers.survey(cell.substring(at, endOfWord(cell, at)));
        }
    }

    private void surveyWord(TableRow row) {
        hasWords = true;
        countsPackets |= row.packet > 0;
        if (lastWord != null && !row.completes(lastWord)) {
            gaps.add(row.start - lastWord.start);
            if (row.packet == lastWord.packet && row.packet != TableRow.NO_PACKET) {
                longestInPacket = Math.max(longestInPacket, row.start - lastWord.start);
            }
        }
        lastWord = row;
    }

    @Override
    boolean hasTransfers() {
        return hasMosi || hasMiso;
    }

    @Override
    void settle(Context context) throws InputException {
        if (!numbers.settle(false, context.choices())) {
            throw context.undecidedRadix();
        }
        TableOptions options = context.options();
        wordBits = options.wordBits() > 0 ? options.wordBits() : numbers.wordBits();
        if (options.wordBits() == 0 && wordBits != Byte.SIZE) {
            context.choices().add("taking the table's words to have " + wordBits + " bits (or give --table bits=N)");
        }
        wordTime = gaps.isEmpty() ? 0 : gaps.shortest();
        frameWords = options.frameWords();
        if (hasWords && (frameWords > 0 || options.gap() != null)) {
            framing = frameWords > 0 ? FrameEnds.LENGTH : FrameEnds.PAUSES;
            gap = options.gap() == null ? gap : context.ticks(options.gap());
        } else if (hasFrames || hasSelect) {
            framing = hasFrames ? FrameEnds.WHOLE_FRAMES : FrameEnds.CHIP_SELECT;
        } else if (countsPackets) {
            framing = FrameEnds.PACKETS;
            gap = longestInPacket + 1;
        } else if (!gaps.isEmpty()) {
            settleGap(context);
        }
        boolean exact = framing == FrameEnds.WHOLE_FRAMES || framing == FrameEnds.CHIP_SELECT;
        blur = context.layout() == TableLayout.FTRACE ? longestFrame : exact ? wordTime / 16 : wordTime;
    }

    /** The pause between frames must be clearly longer than any between their words. */
    private void settleGap(Context context) throws InputException {
        List<RowGaps.Group> groups = gaps.groups(Math.min(context.step(), wordTime / Byte.SIZE));
        boolean hasTimes = context.timed() || (lastWord != null && lastWord.end > lastWord.start);
        for (int i = 1; hasTimes && wordTime > 0 && i < groups.size(); i++) {
            long longest = groups.get(i - 1).longest();
            if (groups.get(i).shortest() / 2 >= longest) {
                gap = longest + longest / 2;
                doubtfulGap = Math.min(groups.get(0).longest(), wordTime + wordTime / 2) + 1;
                context.choices()
                        .add("taking words " + context.tick().times(gap) + " or more apart to be of different frames,"
                                + " since the table shows no chip select"
                                + (doubtfulGap <= longest ? "; a frame with uneven pauses is in doubt" : "")
                                + " (or give --table gap=TIME or words=N)");
                return;
            }
        }
        StringJoiner options = new StringJoiner(" or ", ", such as ", "").setEmptyValue("");
        for (int i = 1; i < Math.min(groups.size(), 3); i++) {
            options.add(
                    context.option((groups.get(i - 1).longest() + groups.get(i).shortest()) / 2));
        }
        throw context.undecided(
                "the table shows no chip select, and "
                        + (hasTimes ? "its pauses do not make plain" : "has no times that show")
                        + " where a frame ends",
                "Give the words of each frame, like --table words=2"
                        + (hasTimes ? ", or the pause between frames with --table gap=TIME" + options : "")
                        + (context.layout().isSigroks()
                                ? ". Or export the decoder's transfers, with its chip select set."
                                : ". Or set the analyzer's Enable channel, and export Logic 2's data table."));
    }

    @Override
    long blur() {
        return blur;
    }

    @Override
    BusHint wiring(String name, List<Channel> channels) {
        return new BusHint.Spi(
                line(name + " CLK", channels),
                hasMosi ? line(name + " MOSI", channels) : null,
                hasMiso ? line(name + " MISO", channels) : null,
                line(name, channels),
                0,
                wordBits,
                false,
                false);
    }

    @Override
    Assembler assembler(TransferSink sink) {
        return new SpiAssembler(this, sink);
    }
}
