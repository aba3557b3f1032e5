package dev.buslint.export.timeline;

import dev.buslint.capture.BusHint;
import dev.buslint.common.wording.English;
import dev.buslint.model.Bus;
import dev.buslint.model.Event;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** The marks of SPI frames. */
final class SpiMarks extends BusMarks {
    private final BusHint.Spi wiring;
    private final List<String> roles;
    private long lastEnd;

    SpiMarks(Timeline timeline, Bus bus, BusHint.Spi wiring) {
        super(timeline, bus);
        this.wiring = wiring;
        roles = Timeline.dataRoles(bus);
    }

    @Override
    void lay(Event transfer) {
        SpiFrame frame = (SpiFrame) transfer;
        Cell whole = new Cell(frame.offset() > 0 ? lastEnd : frame.start(), frame.end());
        lastEnd = frame.end();
        if (!isInRange(whole)) {
            return;
        }
        Words words = frame.words();
        int spare = (int) (frame.bits() % wiring.wordBits());
        long afterWords = words.size() == 0 ? whole.left() : words.end(words.size() - 1) + 1;
        long[] spareEdges = spare == 0 ? new long[0] : samplingEdges(afterWords, frame.end());
        long wordsEnd = spareEdges.length == 0 ? frame.end() : between(afterWords, spareEdges[0]);
        StringJoiner text = new StringJoiner(", ");
        for (int lane = 0; lane < roles.size(); lane++) {
            String digits = layWords(words, lane, new Cell(whole.left(), wordsEnd));
            if (words.size() > 0) {
                text.add(roles.size() > 1 ? roles.get(lane).toUpperCase(Locale.ROOT) + " " + digits : digits);
            }
            if (spare > 0 && spareEdges.length >= spare) {
                Cell cell = Cell.around(spareEdges[0], spareEdges[spare - 1], spare, wordsEnd, frame.end());
                add(Lane.Kind.WORDS, lane, cell, Mark.Tone.WARNING, English.count(spare, "bit"), "!");
                layBits(lane, cell, Arrays.copyOf(spareEdges, spare));
            }
        }
        String length = English.count(frame.bits(), "bit");
        String doubt = frame.doubtful() ? " ?" : "";
        String contents = words.size() == 0 ? length : length + ": " + text;
        add(
                Lane.Kind.TRANSFERS,
                0,
                whole,
                Mark.Tone.PLAIN,
                contents + remark(frame.doubtful(), frame.ended()),
                (spare > 0 || words.size() == 0 ? length : text.toString()) + doubt,
                length + doubt);
    }

    /** Gives the words of one data line as text. */
    private String layWords(Words words, int lane, Cell room) {
        boolean replies = roles.get(lane).equals("miso");
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < words.size(); i++) {
            long value = replies ? words.reply(i) : words.value(i);
            String digits = digits(value, wiring.wordBits(), words.doubtful(i));
            Cell cell = Cell.of(words, i, wiring.wordBits(), room.left(), room.right());
            add(Lane.Kind.WORDS, lane, cell, replies ? Mark.Tone.READ : Mark.Tone.WRITE, digits);
            if (showsBits() && isInRange(cell)) {
                layBits(lane, cell, samplingEdges(words.start(i), words.end(i)));
            }
            text.add(digits);
        }
        return text.toString();
    }

    /** An undriven line shows as x or z. */
    private void layBits(int lane, Cell cell, long[] edges) {
        boolean replies = roles.get(lane).equals("miso");
        addBits(lane, cell, edges, bits.levels(edges, replies));
    }
}
