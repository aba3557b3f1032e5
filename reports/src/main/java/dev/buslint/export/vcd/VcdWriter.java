package dev.buslint.export.vcd;

import dev.buslint.capture.InputException;
import dev.buslint.export.timeline.Lane;
import dev.buslint.export.timeline.Mark;
import dev.buslint.export.timeline.Series;
import dev.buslint.export.timeline.SeriesPoint;
import dev.buslint.export.timeline.TickScale;
import dev.buslint.export.timeline.Timeline;
import dev.buslint.export.timeline.TimelineWriter;
import dev.buslint.model.CaptureResult;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the lines, the lanes and the readings as a dump. Marks come after their edges, so all changes are sorted at the end. */
public final class VcdWriter implements TimelineWriter {
    private static final long SORT_MEMORY = 12 << 20;
    private static final int LONGEST_TEXT = 240;
    private static final String NOTHING = "-";
    private static final String[] LEVELS = Timeline.LEVELS.split("", Timeline.LEVELS.length());

    private final Timeline timeline;
    private final Writer out;
    private final VcdHead head;
    private final TickScale scale;
    private final ChangeSorter sorter = new ChangeSorter(SORT_MEMORY);
    private final List<Series> series = new ArrayList<>();
    private final int lines;
    private final int firstSeries;
    private long serial;

    public VcdWriter(Timeline timeline, OutputStream stream) throws IOException, InputException {
        this.timeline = timeline;
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII), 1 << 16);
        head = new VcdHead(timeline);
        scale = new TickScale(timeline, head.timescale());
        lines = timeline.lines().size();
        firstSeries = lines + timeline.lanes().size();
        for (Lane lane : timeline.lanes()) {
            sorter.add(new ChangeSorter.Change(scale.of(timeline.start()), 0, lines + lane.index(), ""));
        }
    }

    @Override
    public void levels(long tick, long state, int changed) throws IOException, InputException {
        long time = scale.of(tick);
        for (int rest = changed; rest != 0; rest &= rest - 1) {
            int line = Integer.numberOfTrailingZeros(rest);
            sorter.add(new ChangeSorter.Change(time, ++serial, line, LEVELS[Timeline.level(state, line)]));
        }
    }

    /** A mark is two changes with one serial: its text, and then an empty one. */
    @Override
    public void mark(Mark mark) throws IOException, InputException {
        int signal = lines + mark.lane().index();
        long start = Math.max(mark.start(), timeline.start());
        String text = (mark.lane().isCheck() ? mark.tone().label() + " " : "") + mark.text(LONGEST_TEXT);
        long from = scale.of(start);
        sorter.add(new ChangeSorter.Change(from, ++serial, signal, VcdHead.word(text)));
        sorter.add(new ChangeSorter.Change(
                Math.max(from + 1, scale.of(Math.max(mark.end(), start + 1))), serial, signal, ""));
    }

    @Override
    public void reading(SeriesPoint point) throws IOException, InputException {
        if (point.series().index() == series.size()) {
            series.add(point.series());
        }
        sorter.add(new ChangeSorter.Change(
                scale.of(point.end()),
                ++serial,
                firstSeries + point.series().index(),
                "r" + point.value().toPlainString() + " "));
    }

    @Override
    public void finish(CaptureResult result, long end) throws IOException, InputException {
        out.write(head.text(series));
        Body body = new Body(scale.of(end));
        sorter.drain(body);
        body.moveTo(body.end);
        body.flush();
        out.flush();
    }

    @Override
    public void close() throws IOException {
        sorter.close();
    }

    /** Writes sorted changes, so that each lane has one value an instant. */
    private final class Body implements ChangeSorter.Sink {
        private final long end;

        /** By signal: the serial of the mark that it shows. Only that mark's end clears it. */
        private final long[] showing = new long[firstSeries];

        private final Map<Integer, String> texts = new LinkedHashMap<>();

        /** A long finding shows again once a shorter one inside it is over. */
        private final List<ChangeSorter.Change> openFindings = new ArrayList<>();

        private final int findings;
        private long now = -1;

        Body(long end) {
            this.end = end;
            Lane lane = timeline.lane(Lane.Kind.FINDINGS, Lane.CHECKS, 0);
            findings = lane == null ? -1 : lines + lane.index();
        }

        @Override
        public void take(ChangeSorter.Change change) throws IOException {
            int signal = change.signal();
            boolean clears = change.value().isEmpty();
            if (signal == findings) {
                keepOpen(change, clears);
            }
            if (change.time() > end || (clears && showing[signal] != change.serial())) {
                return;
            }
            moveTo(change.time());
            if (signal < lines || signal >= firstSeries) {
                out.append(change.value()).append(VcdHead.code(signal)).append('\n');
            } else if (!clears) {
                show(change);
            } else if (signal == findings && !openFindings.isEmpty()) {
                show(openFindings.get(openFindings.size() - 1));
            } else {
                texts.putIfAbsent(signal, NOTHING);
            }
        }

        private void keepOpen(ChangeSorter.Change change, boolean clears) {
            if (clears) {
                openFindings.removeIf(open -> open.serial() == change.serial());
            } else {
                openFindings.add(change);
            }
        }

        private void show(ChangeSorter.Change change) {
            int signal = change.signal();
            showing[signal] = change.serial();
            String earlier = texts.getOrDefault(signal, NOTHING);
            if (earlier.length() <= 2 * LONGEST_TEXT) {
                texts.put(signal, earlier.equals(NOTHING) ? change.value() : earlier + "_|_" + change.value());
            }
        }

        void moveTo(long time) throws IOException {
            if (time != now) {
                flush();
                now = time;
                out.append('#').append(Long.toString(time)).append('\n');
            }
        }

        void flush() throws IOException {
            for (Map.Entry<Integer, String> text : texts.entrySet()) {
                out.append('s')
                        .append(text.getValue())
                        .append(' ')
                        .append(VcdHead.code(text.getKey()))
                        .append('\n');
            }
            texts.clear();
        }
    }
}
