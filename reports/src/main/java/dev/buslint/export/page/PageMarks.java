package dev.buslint.export.page;

import dev.buslint.export.timeline.Lane;
import dev.buslint.export.timeline.Mark;
import dev.buslint.export.timeline.Timeline;
import dev.buslint.export.timeline.WordBits;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds the marks back until the gaps are known. A note is stored once while it recurs, and written when first used. */
final class PageMarks implements Closeable {
    // What follows in the spool. The kinds from MARK on are MARK + 3 * lane + one of the three kinds of note.
    private static final int CHANGE = 0;
    private static final int FORGET = 1;
    private static final int BITS = 2;
    private static final int MARK = 3;
    private static final int NEW_NOTE = 0;
    private static final int RECENT_NOTE = 1;
    private static final int WRITTEN_NOTE = 2;
    private static final int NOTE_KINDS = 3;
    private static final int LEVEL_BITS = 2;

    /** A bit takes so many more bytes as a mark of its own than in the spool. */
    private static final int BYTES_TO_MARK_A_BIT = 3;

    private final Timeline timeline;
    private final NumberSpool spool = new NumberSpool();
    private final long[] lastStarts;
    private final MarkFolder.@Nullable Note[] levelNotes = new MarkFolder.Note[1 << LEVEL_BITS];
    private int recentNotes;
    private long bitCount;

    PageMarks(Timeline timeline) {
        this.timeline = timeline;
        lastStarts = new long[timeline.lanes().size()];
    }

    /** Adds a mark with a new note, and gives the number by which later marks can refer to that. */
    int add(Mark mark, byte[] note) throws IOException {
        place(mark, NEW_NOTE);
        spool.addBytes(note);
        return recentNotes++;
    }

    void addRecurring(Mark mark, int recentNote) throws IOException {
        place(mark, RECENT_NOTE);
        spool.add(recentNote);
    }

    /** Adds a mark whose note is among the records already. */
    void addWritten(Mark mark, int note) throws IOException {
        place(mark, WRITTEN_NOTE);
        spool.add(note);
    }

    boolean knowsLevel(int level) {
        return levelNotes[level] != null;
    }

    void describeLevel(int level, byte[] note) {
        levelNotes[level] = new MarkFolder.Note(note);
    }

    /** Adds bits whose levels have been described. They stay together, since a long capture's are nearly all dropped. */
    void addBits(Lane lane, WordBits bits) throws IOException {
        spool.add(BITS);
        spool.add(lane.index());
        spool.addSigned(bits.bound(0) - lastStarts[lane.index()]);
        spool.addSigned(bits.bound(bits.size()) - bits.bound(0));
        spool.add(bits.size());
        for (int bit = 0; bit < bits.size(); bit++) {
            spool.addSigned((bits.bound(bit + 1) - bits.bound(bit)) << LEVEL_BITS | bits.level(bit));
        }
        lastStarts[lane.index()] = bits.bound(0);
        bitCount += bits.size();
    }

    private void writeBits(MarkFolder folder, long[] starts) throws IOException {
        Lane lane = timeline.lanes().get((int) spool.next());
        starts[lane.index()] += spool.nextSigned();
        long start = starts[lane.index()];
        boolean dropped = folder.isInGap(start, start + spool.nextSigned());
        for (long left = spool.next(); left > 0; left--) {
            long bit = spool.nextSigned();
            if (!dropped) {
                long end = start + (bit >> LEVEL_BITS);
                MarkFolder.Note note = Objects.requireNonNull(levelNotes[(int) bit & (levelNotes.length - 1)]);
                folder.add(lane, start, Math.max(start, end), note);
                start = end;
            }
        }
    }

    private void place(Mark mark, int noteKind) throws IOException {
        int lane = mark.lane().index();
        spool.add(MARK + (long) NOTE_KINDS * lane + noteKind);
        spool.addSigned(mark.start() - lastStarts[lane]);
        spool.add(mark.end() - mark.start());
        lastStarts[lane] = mark.start();
    }

    /** No later mark refers to an earlier note, and the numbers start again. */
    void forgetNotes() throws IOException {
        spool.add(FORGET);
        recentNotes = 0;
    }

    /** The traffic changes here, so no fold may reach across. */
    void addChange() throws IOException {
        spool.add(CHANGE);
    }

    long size() {
        return spool.size() + BYTES_TO_MARK_A_BIT * bitCount;
    }

    void write(MarkFolder folder) throws IOException {
        List<Lane> lanes = timeline.lanes();
        List<MarkFolder.Note> notes = new ArrayList<>();
        long[] starts = new long[lanes.size()];
        spool.rewind();
        while (spool.hasNext()) {
            int kind = (int) spool.next();
            if (kind == CHANGE) {
                folder.change();
            } else if (kind == BITS) {
                writeBits(folder, starts);
            } else if (kind == FORGET) {
                notes.clear();
            } else {
                int lane = (kind - MARK) / NOTE_KINDS;
                starts[lane] += spool.nextSigned();
                long end = starts[lane] + spool.next();
                folder.add(lanes.get(lane), starts[lane], end, note((kind - MARK) % NOTE_KINDS, notes));
            }
        }
        folder.finish();
    }

    private MarkFolder.Note note(int kind, List<MarkFolder.Note> recent) throws IOException {
        if (kind == NEW_NOTE) {
            recent.add(new MarkFolder.Note(spool.nextBytes()));
            return recent.get(recent.size() - 1);
        }
        int number = (int) spool.next();
        return kind == RECENT_NOTE ? recent.get(number) : new MarkFolder.Note(number);
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
