package dev.buslint.text;

import dev.buslint.capture.BusHint;
import dev.buslint.common.listen.EventVisitor;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Bus;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.DeviceState;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Ending;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.Payload;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Setup;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import dev.buslint.output.TickFormat;
import dev.buslint.stream.EventWriter;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Writes events as aligned lines: when, who and what. */
public final class EventText implements EventWriter, EventVisitor<IOException> {
    private static final int TIME_WIDTH = 14;
    private static final int DATA_COLUMNS = 72;
    private static final int DUMP_WIDTH = 16;
    private static final int SHORTEST_RUN = 16;

    /** The words in whose place a run and its count stand on a line. */
    private static final int WIDTH_OF_A_RUN = 3;

    private static final int FLUSH_AT = 1 << 14;

    private final Setup setup;
    private final OutputStream out;
    private final Page page;
    private final TickFormat times;
    private final DisplayLines displays;
    private final int textColumn;
    private final boolean folds;
    private long latest = Long.MIN_VALUE;

    /**
     * Writes to a stream.
     *
     * @param draws whether a display is drawn at each refresh, and not only put into words
     * @param folds whether a long run of equal bytes is given once, with its count
     */
    public EventText(Setup setup, OutputStream out, boolean colour, boolean draws, boolean folds) {
        this.folds = folds;
        this.setup = setup;
        this.out = out;
        page = new Page(colour);
        times = new TickFormat(setup.header());
        int widest = 0;
        for (Bus bus : setup.buses()) {
            widest = Math.max(widest, bus.name().length());
        }
        for (DeviceState device : setup.devices()) {
            widest = Math.max(widest, device.name().length());
        }
        textColumn = TIME_WIDTH + widest + 4;
        displays = new DisplayLines(setup, page, (tick, source) -> begin(tick, Ink.NAME, source), textColumn, draws);
    }

    @Override
    public void write(Event event) throws IOException {
        write(event, "");
    }

    /** With a remark, unless that is empty, at the end of the event's last line. */
    void write(Event event, String remark) throws IOException {
        write(event, null, remark);
    }

    /** With a {@code reply}, the event is the write of a pointer, and the read that follows it joins its line. */
    void write(Event event, @Nullable I2cMessage reply, String remark) throws IOException {
        displays.reach(event.start());
        int before = page.length();
        if (reply != null && event instanceof I2cMessage pointer) {
            joined(pointer, reply);
        } else {
            visit(event);
        }
        if (!remark.isEmpty() && page.length() > before) {
            page.resume().add(Ink.STRONG, "  (" + remark + ")").end();
        }
        if (page.length() >= FLUSH_AT) {
            pass();
        }
    }

    /** With no chip, nothing else says which register a read is of. */
    boolean joinsReads() {
        return setup.devices().isEmpty();
    }

    /** A line about the events above it. */
    void remark(String remark) {
        page.tab(textColumn).add(Ink.STRONG, "(" + remark + ")").end();
    }

    String instant(long tick) {
        return times.instant(tick);
    }

    /** An event that came too late to be put in order names its time in the text, so that the times only rise. */
    private Page begin(long tick, Ink ink, String source) {
        String time = times.instant(tick);
        if (tick < latest) {
            return page.tab(TIME_WIDTH + 2).add(ink, source).tab(textColumn).add(Ink.FAINT, "from " + time + ": ");
        }
        latest = tick;
        int unitPadding = time.endsWith(" s") ? 1 : 0;
        return page.tab(TIME_WIDTH - time.length() - unitPadding)
                .add(Ink.FAINT, time)
                .tab(TIME_WIDTH + 2)
                .add(ink, source)
                .tab(textColumn);
    }

    @Override
    public void message(I2cMessage message) {
        address(message);
        bytes(message, 0);
        ending(message.ended(), message.doubtful());
    }

    private void joined(I2cMessage pointer, I2cMessage reply) {
        address(pointer);
        bytes(pointer, 0);
        page.add(Ink.FAINT, pointer.ended() == Ending.STOP ? "  (stop)" : "").add("  R");
        bytes(reply, pointer.data().size() + 1);
        ending(reply.ended(), pointer.doubtful() || reply.doubtful());
    }

    private void address(I2cMessage message) {
        begin(shownAt(message), Ink.FAINT, message.bus())
                .add("0x")
                .addHex(message.address(), message.tenBit() ? 10 : Byte.SIZE)
                .add(message.read() ? " R" : " W");
        if (!message.ack()) {
            page.add(Ink.DOUBTFUL, " NACK");
        }
    }

    private void bytes(I2cMessage message, int taken) {
        Words data = message.data();
        int width = taken;
        int i = 0;
        while (i < data.size()) {
            if (width >= DATA_COLUMNS / 3) {
                page.end().tab(textColumn + "0x00 W".length());
                width = 0;
            }
            int run = runAt(data, i);
            word(data.value(i), Byte.SIZE, data.doubtful(i), run);
            if (message.refused(i)) {
                page.add(Ink.DOUBTFUL, " NACK");
            }
            width += run > 1 ? WIDTH_OF_A_RUN : 1;
            i += run;
        }
    }

    /** How many words from this one on are shown as one. */
    private int runAt(Words words, int from) {
        int to = from + 1;
        while (folds
                && to < words.size()
                && words.value(to) == words.value(from)
                && words.reply(to) == words.reply(from)
                && words.doubtful(to) == words.doubtful(from)) {
            to++;
        }
        return to - from >= SHORTEST_RUN ? to - from : 1;
    }

    private void word(long value, int bits, boolean doubtful, int run) {
        page.addWord(value, bits);
        if (doubtful) {
            page.add(Ink.DOUBTFUL, "?");
        }
        if (run > 1) {
            page.add(Ink.STRONG, " ×" + run);
        }
    }

    /** The time in an event's line. */
    static long shownAt(Event event) {
        if (event instanceof I2cMessage message) {
            return shownAt(message, message.offset(), message.data());
        } else if (event instanceof SpiFrame frame) {
            return shownAt(frame, frame.offset(), frame.words());
        }
        return event instanceof DisplayChange ? event.end() : event.start();
    }

    /** A later piece of a transfer stands at its first word, or at its end if it has none. */
    private static long shownAt(Event transfer, long offset, Words words) {
        if (offset == 0) {
            return transfer.start();
        }
        return words.size() > 0 ? words.start(0) : transfer.end();
    }

    @Override
    public void frame(SpiFrame frame) {
        BusHint.Spi wiring = (BusHint.Spi) setup.bus(frame.bus()).wiring();
        Words words = frame.words();
        boolean both = wiring.mosi() != null && wiring.miso() != null;
        int perLine = Math.max(1, DATA_COLUMNS / (both ? 2 : 1) / ((wiring.wordBits() + 3) / 4 + 1));
        begin(shownAt(frame), Ink.FAINT, frame.bus());
        int to = 0;
        for (int from = 0; from < words.size(); from = to) {
            if (from > 0) {
                page.end().tab(textColumn);
            }
            int width = 0;
            while (to < words.size() && width < perLine) {
                int run = runAt(words, to);
                width += run > 1 ? WIDTH_OF_A_RUN : 1;
                to += run;
            }
            if (wiring.mosi() != null) {
                words("mosi", words, from, to, wiring.wordBits(), false);
            }
            if (wiring.miso() != null) {
                words(both ? "  miso" : "miso", words, from, to, wiring.wordBits(), true);
            }
        }
        long spare = frame.ended() == Ending.CONTINUES ? 0 : frame.bits() % wiring.wordBits();
        if (spare > 0 || frame.bits() == 0) {
            page.add(Ink.DOUBTFUL, (words.size() > 0 ? "  and " : "") + English.count(spare, "bit"));
        }
        ending(frame.ended(), frame.doubtful());
    }

    private void words(String label, Words words, int from, int to, int bits, boolean replies) {
        page.add(Ink.FAINT, label);
        int run;
        for (int i = from; i < to; i += run) {
            run = runAt(words, i);
            word(replies ? words.reply(i) : words.value(i), bits, words.doubtful(i), run);
        }
    }

    private void ending(Ending ending, boolean doubtful) {
        if (doubtful) {
            page.add(Ink.DOUBTFUL, "  (in doubt)");
        }
        if (ending != Ending.STOP && ending != Ending.CHIP_SELECT && ending != Ending.CONTINUES) {
            page.add(Ink.FAINT, "  (" + ending.label() + ")");
        }
        page.end();
    }

    @Override
    public void register(RegisterAccess access) {
        begin(access.start(), Ink.NAME, access.device()).add(access.describe()).end();
    }

    @Override
    public void command(ChipCommand command) {
        begin(command.start(), Ink.NAME, command.device()).add(command.describe());
        if (folds && command.data().size() > DUMP_WIDTH && displays.hasColour(command.device())) {
            // A frame would take ten thousand lines, and the drawing says more.
            page.add(": " + command.data()).end();
            return;
        }
        dump(command.passedOn() ? Payload.NONE : command.data(), 0);
    }

    @Override
    public void memory(MemoryAccess access) {
        begin(access.start(), Ink.NAME, access.device()).add(access.describe());
        dump(access.data(), Math.max(0, access.address()));
    }

    /** Ends the line with a few bytes, and puts more below it as a hex dump. */
    private void dump(Payload data, long address) {
        if (data.size() <= DUMP_WIDTH / 2) {
            page.add(data.size() == 0 ? "" : ": " + data).end();
            return;
        }
        page.end();
        int addressBits = Math.max(Short.SIZE, Long.SIZE - Long.numberOfLeadingZeros(address + data.size() - 1));
        char[] letters = new char[DUMP_WIDTH];
        int count;
        for (int from = 0; from < data.size(); from += count) {
            count = equalRows(data, from);
            if (count > DUMP_WIDTH) {
                page.tab(textColumn + 2)
                        .add(Ink.FAINT, Hex.digits(address + from, addressBits))
                        .add(" ");
                word(data.get(from), Byte.SIZE, false, count);
                page.end();
                continue;
            }
            count = Math.min(DUMP_WIDTH, data.size() - from);
            for (int i = 0; i < count; i++) {
                letters[i] = data.get(from + i) >= ' ' && data.get(from + i) <= '~' ? (char) data.get(from + i) : '.';
            }
            page.tab(textColumn + 2)
                    .add(Ink.FAINT, Hex.digits(address + from, addressBits))
                    .add("  ")
                    .add(data.hex(from, from + count))
                    .add(" ".repeat(2 + 3 * (DUMP_WIDTH - count)))
                    .add(Ink.FAINT, new String(letters, 0, count))
                    .end();
        }
    }

    /** How many bytes from this one on are equal, in whole rows of a dump. */
    private int equalRows(Payload data, int from) {
        int to = from;
        while (folds && to < data.size() && data.get(to) == data.get(from)) {
            to++;
        }
        return to == data.size() ? to - from : (to - from) / DUMP_WIDTH * DUMP_WIDTH;
    }

    @Override
    public void finding(Finding finding) {
        begin(finding.start(), Ink.NAME, finding.device() == null ? "" : finding.device())
                .add(Ink.of(finding), finding.label() + " " + finding.rule())
                .add(": " + finding.message())
                .end();
    }

    @Override
    public void display(DisplayChange change) {
        displays.take(change);
    }

    private void pass() throws IOException {
        page.moveTo(out);
    }

    @Override
    public void flush() throws IOException {
        displays.flush();
        pass();
        out.flush();
    }
}
