package dev.buslint.format.table;

import dev.buslint.source.ByteSource;
import dev.buslint.transfer.TransferSink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the rows of an SPI bus into frames. */
final class SpiAssembler implements TableBus.Assembler {
    /** Words with no packet number wait for the next that has one. */
    private static final int MOST_UNNUMBERED = 4096;

    private final SpiTableBus bus;
    private final TransferSink sink;
    private final List<Word> unnumbered = new ArrayList<>();
    private long losses;
    private long now = Long.MIN_VALUE;
    private boolean open;
    private long words;
    private long packet = TableRow.NO_PACKET;
    private long lastStart;

    /** A row with one data line, while the next may bring the other. */
    private @Nullable TableRow half;

    private record Word(long start, long end, long value, long reply, int flags) {}

    SpiAssembler(SpiTableBus bus, TransferSink sink) {
        this.bus = bus;
        this.sink = sink;
    }

    @Override
    public void row(TableRow row) throws BadRow {
        boolean selects = bus.framing == SpiTableBus.FrameEnds.CHIP_SELECT;
        switch (row.kind) {
            case WORD, FRAME -> {
                if ((row.kind == TableRow.Kind.FRAME) == (bus.framing == SpiTableBus.FrameEnds.WHOLE_FRAMES)) {
                    pair(row);
                }
            }
            case SELECT, RELEASE -> {
                flush();
                if (selects) {
                    end(row.start, row.kind == TableRow.Kind.SELECT ? TransferSink.End.UNSEEN : TransferSink.End.STOP);
                }
                if (selects && row.kind == TableRow.Kind.SELECT) {
                    select(row.start, false);
                }
            }
            case LOST -> {
                flush();
                end(selects ? row.start : now, selects ? TransferSink.End.UNSEEN : TransferSink.End.STOP);
                losses++;
                sink.lost(advance(row.start));
            }
            default ->
                throw new BadRow("it is of I2C, while the other rows of " + ByteSource.quote(row.bus) + " are of SPI");
        }
    }

    /** Joins the two rows in which some tools give MOSI and MISO. */
    private void pair(TableRow row) throws BadRow {
        TableRow first = half;
        if (first != null && row.completes(first)) {
            half = null;
            take(row, row.value != null ? row.value : first.value, row.reply != null ? row.reply : first.reply);
            return;
        }
        flush();
        boolean lacksLine = (bus.hasMosi && row.value == null) || (bus.hasMiso && row.reply == null);
        if (lacksLine && !bus.mayLackLine) {
            throw BadRow.cell("", row.value == null && bus.hasMosi ? "MOSI" : "MISO");
        } else if (lacksLine) {
            // It is read now, so that a fault in it gets its own line.
            read(row.kind, row.value);
            read(row.kind, row.reply);
            half = row;
        } else {
            take(row, row.value, row.reply);
        }
    }

    private void flush() throws BadRow {
        TableRow row = half;
        half = null;
        if (row != null) {
            take(row, row.value, row.reply);
        }
    }

    private long[] read(TableRow.Kind kind, @Nullable String cell) throws BadRow {
        if (cell == null || kind == TableRow.Kind.WORD) {
            return cell == null ? new long[0] : new long[] {bus.numbers.read(cell, bus.wordBits)};
        }
        long[] values = new long[cell.length() / 2 + 1];
        int count = 0;
        for (int at = 0; at < cell.length(); at = SpiTableBus.endOfWord(cell, at) + 1) {
            if (cell.charAt(at) != ' ') {
                values[count++] = bus.numbers.read(cell.substring(at, SpiTableBus.endOfWord(cell, at)), bus.wordBits);
            }
        }
        return Arrays.copyOf(values, count);
    }

    private void take(TableRow row, @Nullable String mosi, @Nullable String miso) throws BadRow {
        long[] out = read(row.kind, mosi);
        long[] in = read(row.kind, miso);
        int flags = (mosi == null ? TransferSink.NO_VALUE : 0) | (miso == null ? TransferSink.NO_REPLY : 0);
        if (mosi != null && miso != null && out.length != in.length) {
            throw new BadRow("it has " + out.length + " words of MOSI and " + in.length + " of MISO");
        }
        int count = Math.max(out.length, in.length);
        if (row.kind == TableRow.Kind.WORD) {
            long end = row.end > row.start ? row.end : row.start + bus.wordTime * 7 / 8;
            place(new Word(row.start, end, mosi == null ? 0 : out[0], miso == null ? 0 : in[0], flags), row.packet);
            return;
        }
        // The decoder starts a frame at sample 0 if chip select is asserted when the capture begins.
        boolean cut = row.start == 0 && row.end > 0;
        if (cut && count == 0) {
            return;
        }
        select(row.start, cut);
        long step = (row.end - row.start) / Math.max(1, count);
        for (int i = 0; i < count; i++) {
            long start = row.start + i * step;
            give(new Word(start, start + step, mosi == null ? 0 : out[i], miso == null ? 0 : in[i], flags));
        }
        end(row.end, TransferSink.End.STOP);
    }

    private void place(Word word, long number) {
        if (bus.framing == SpiTableBus.FrameEnds.PACKETS) {
            if (number == TableRow.NO_PACKET && unnumbered.size() < MOST_UNNUMBERED) {
                unnumbered.add(word);
                return;
            }
            placeUnnumbered(word, number);
        } else if (bus.framing != SpiTableBus.FrameEnds.CHIP_SELECT && word.start() - lastStart >= bus.gap) {
            end(now, TransferSink.End.STOP);
        }
        give(word);
        if (bus.framing == SpiTableBus.FrameEnds.LENGTH && words == bus.frameWords) {
            end(now, TransferSink.End.STOP);
        }
    }

    /** Words with no number belong to the packet around them. Between two packets, the pauses say whose they are. */
    private void placeUnnumbered(Word next, long number) {
        boolean sameFrame = number == packet;
        boolean joinsNext = false;
        if (!unnumbered.isEmpty() && !sameFrame) {
            long before = open ? unnumbered.get(0).start() - lastStart : Long.MAX_VALUE;
            long after = next.start() - unnumbered.get(unnumbered.size() - 1).start();
            boolean noneMissing = number <= packet + 1;
            joinsNext = number == TableRow.NO_PACKET || (noneMissing && after < before && after < bus.gap);
            if (joinsNext || !noneMissing || before >= bus.gap) {
                end(now, TransferSink.End.STOP);
            }
        }
        unnumbered.forEach(this::give);
        unnumbered.clear();
        if (!sameFrame && !joinsNext) {
            end(now, TransferSink.End.STOP);
        }
        packet = number;
    }

    private void give(Word word) {
        if (!open) {
            select(word.start(), bus.framing == SpiTableBus.FrameEnds.CHIP_SELECT);
        }
        boolean doubtful = words++ > 0 && word.start() - lastStart >= bus.doubtfulGap;
        lastStart = word.start();
        sink.word(
                advance(word.start()),
                advance(word.end()),
                word.value(),
                word.reply(),
                word.flags() | (doubtful ? TransferSink.IN_DOUBT : 0));
    }

    private void select(long tick, boolean alreadyOpen) {
        open = true;
        words = 0;
        sink.select(advance(tick), alreadyOpen);
    }

    private void end(long tick, TransferSink.End end) {
        if (open) {
            sink.end(advance(tick), end);
        }
        open = false;
    }

    private long advance(long tick) {
        now = Math.max(now, tick);
        return now;
    }

    @Override
    public void finish(boolean early) {
        try {
            flush();
        } catch (BadRow impossible) {
            throw new IllegalStateException("the row was read when it came", impossible);
        }
        // Saleae numbers a packet when it ends, so the capture ended inside one that has no number.
        boolean cut =
                !unnumbered.isEmpty() || (bus.framing == SpiTableBus.FrameEnds.PACKETS && packet == TableRow.NO_PACKET);
        if (!unnumbered.isEmpty() && packet != TableRow.NO_PACKET) {
            end(now, TransferSink.End.STOP);
        }
        unnumbered.forEach(this::give);
        cut |= early || bus.framing == SpiTableBus.FrameEnds.CHIP_SELECT || bus.framing == SpiTableBus.FrameEnds.LENGTH;
        end(now, cut ? TransferSink.End.TABLE_END : TransferSink.End.STOP);
    }

    @Override
    public long reached() {
        return now;
    }

    @Override
    public long losses() {
        return losses;
    }
}
