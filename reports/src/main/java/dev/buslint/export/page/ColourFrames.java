package dev.buslint.export.page;

import dev.buslint.common.panel.RasterPanel;
import dev.buslint.export.timeline.Mark;
import dev.buslint.export.timeline.Timeline;
import dev.buslint.model.Display;
import dev.buslint.picture.DisplayPicture;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Chooses the pictures of colour screens that a page holds. Each may take hundreds of kilobytes, so after a first
 * allowance they only get a steady rate, which spreads them over the capture. The page says when it shows an earlier one.
 */
final class ColourFrames {
    private static final long FIRST_BYTES = 4_000_000;
    private static final long BYTES_A_SECOND = 200_000;
    private static final long MOST_BYTES = 32_000_000;

    /** What making and showing a picture costs, however small it is. */
    private static final long BYTES_A_PICTURE = 2000;

    private final Timeline timeline;
    private final PageJson json;
    private final Records records;
    private final PageMarks marks;

    /** By lane, the last mark if its picture was left out. The very last is kept after all. */
    private final Map<Integer, Mark> leftOut = new TreeMap<>();

    /** By lane, the note that stands for the pictures left out since the last that was kept. */
    private final Map<Integer, Integer> standIns = new HashMap<>();

    private final Set<Integer> begun = new HashSet<>();
    private long spent;

    ColourFrames(Timeline timeline, PageJson json, Records records, PageMarks marks) {
        this.timeline = timeline;
        this.json = json;
        this.records = records;
        this.marks = marks;
    }

    static boolean takes(Mark mark) {
        return mark.subject() instanceof Mark.Shown shown
                && shown.display().panel() instanceof RasterPanel raster
                && raster.hasColour();
    }

    void add(Mark mark) throws IOException {
        int lane = mark.lane().index();
        Mark passed = leftOut.remove(lane);
        if (passed != null) {
            if (!standIns.containsKey(lane)) {
                standIns.put(lane, records.note(json.note(passed, display(passed), null, records.nextNote())));
            }
            marks.addWritten(passed, standIns.getOrDefault(lane, 0));
        }
        // The rate counts up to a picture's end, so one that stays for long is kept.
        double earned = FIRST_BYTES
                + BYTES_A_SECOND * timeline.setup().header().tick().seconds() * (mark.end() - timeline.start());
        // In a long capture the rate falls, and the total stays below its bound.
        if (begun.add(lane) || spent < earned * MOST_BYTES / (earned + MOST_BYTES)) {
            keep(mark);
        } else {
            leftOut.put(lane, mark);
        }
    }

    void finish() throws IOException {
        for (Mark last : leftOut.values()) {
            keep(last);
        }
    }

    private void keep(Mark mark) throws IOException {
        byte[] note = json.note(mark, display(mark), DisplayPicture.of(display(mark)), records.nextNote());
        marks.addWritten(mark, records.note(note));
        standIns.remove(mark.lane().index());
        spent += BYTES_A_PICTURE + note.length;
    }

    private static Display display(Mark mark) {
        return ((Mark.Shown) Objects.requireNonNull(mark.subject())).display();
    }
}
