package dev.buslint.export.page;

import dev.buslint.export.timeline.Lane;
import dev.buslint.export.timeline.Timeline;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes marks. In a gap, bits and words are dropped, and like events become one mark with a count. Once the page is
 * full, the events in gaps are only counted.
 */
final class MarkFolder {
    private static final int MOST_OPEN_FOLDS = 128;

    /** A longer note is a long transfer's, of which even those outside the gaps could fill the page. */
    private static final int LONG_NOTE = 1000;

    private final Timeline timeline;
    private final Records records;
    private final Gaps gaps;
    private final long mostBytes;
    private final long bytesBefore;
    private final List<OpenFolds> open = new ArrayList<>();
    private final Note leftOut =
            new Note("{\"tone\":\"info\",\"labels\":[\"left out, since the page is full\",\"left out\"]}"
                    .getBytes(StandardCharsets.UTF_8));
    private long changes;
    private long eventsLeftOut;

    /** A note, which gets its number when it is first written. */
    static final class Note {
        private final byte[] json;
        private int number = -1;

        Note(byte[] json) {
            this.json = json;
        }

        Note(int number) {
            json = new byte[0];
            this.number = number;
        }
    }

    private static final class Fold {
        private final int note;
        private final long start;
        private long end;
        private long count;

        Fold(int note, long start) {
            this.note = note;
            this.start = start;
            end = start;
        }
    }

    /** A lane's folds since its last change, in one gap. */
    private static final class OpenFolds {
        private final List<Fold> folds = new ArrayList<>();
        private int gap;
        private long changes;
    }

    MarkFolder(Timeline timeline, Records records, Gaps gaps, long mostBytes) {
        this.timeline = timeline;
        this.records = records;
        this.gaps = gaps;
        this.mostBytes = mostBytes;
        bytesBefore = records.size();
        for (int lane = 0; lane < timeline.lanes().size(); lane++) {
            open.add(new OpenFolds());
        }
    }

    void change() {
        changes++;
    }

    boolean isInGap(long start, long end) {
        return gaps.holding(start, end) != Gaps.OUTSIDE;
    }

    void add(Lane lane, long start, long end, Note note) throws IOException {
        int gap = gaps.holding(start, end);
        long used = records.size() - bytesBefore;
        if (gap == Gaps.OUTSIDE) {
            boolean fits = used < mostBytes
                    || note.json.length < LONG_NOTE
                    || gaps.stretches().isEmpty();
            eventsLeftOut += fits ? 0 : 1;
            write(lane, start, end, numberOf(fits ? note : leftOut));
            return;
        }
        // Findings go on for longer than the traffic, and the rest of the room is for what lies outside the gaps.
        boolean fits = used < (lane.isCheck() ? mostBytes / 4 * 3 : mostBytes / 2);
        switch (lane.kind()) {
            case BITS, WORDS -> {}
            case STATE, DISPLAY -> {
                // The side panel looks these up by time, so they cannot be folded.
                if (fits) {
                    write(lane, start, end, numberOf(note));
                }
            }
            default -> {
                eventsLeftOut += fits ? 0 : 1;
                fold(lane, gap, fits ? changes : -1, start, end, numberOf(fits ? note : leftOut));
            }
        }
    }

    private void fold(Lane lane, int gap, long since, long start, long end, int note) throws IOException {
        OpenFolds own = open.get(lane.index());
        if (own.gap != gap || own.changes != since || own.folds.size() == MOST_OPEN_FOLDS) {
            close(lane);
            own.gap = gap;
            own.changes = since;
        }
        int at = 0;
        while (at < own.folds.size() && own.folds.get(at).note != note) {
            at++;
        }
        if (at == own.folds.size()) {
            own.folds.add(new Fold(note, start));
        }
        Fold fold = own.folds.get(at);
        fold.end = Math.max(fold.end, end);
        fold.count++;
    }

    private void close(Lane lane) throws IOException {
        List<Fold> folds = open.get(lane.index()).folds;
        for (Fold fold : folds) {
            int note = fold.count == 1
                    ? fold.note
                    : records.note(("{\"of\":" + fold.note + ",\"times\":" + fold.count + "}")
                            .getBytes(StandardCharsets.UTF_8));
            write(lane, fold.start, fold.end, note);
        }
        folds.clear();
    }

    void finish() throws IOException {
        for (Lane lane : timeline.lanes()) {
            close(lane);
        }
    }

    /** How many events have lost their text. */
    long eventsLeftOut() {
        return eventsLeftOut;
    }

    private int numberOf(Note note) throws IOException {
        if (note.number < 0) {
            note.number = records.note(note.json);
        }
        return note.number;
    }

    private void write(Lane lane, long start, long end, int note) throws IOException {
        records.mark(lane.index(), start - timeline.start(), end - start, note);
    }
}
