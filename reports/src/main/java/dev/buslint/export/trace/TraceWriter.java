package dev.buslint.export.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.export.timeline.Lane;
import dev.buslint.export.timeline.Mark;
import dev.buslint.export.timeline.Series;
import dev.buslint.export.timeline.SeriesPoint;
import dev.buslint.export.timeline.TickScale;
import dev.buslint.export.timeline.Timeline;
import dev.buslint.export.timeline.TimelineWriter;
import dev.buslint.json.JsonParts;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Finding;
import dev.buslint.output.ValueText;
import dev.buslint.output.Version;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes each bus and device as a process, and each of its lanes as a thread of complete events. Those must nest, so
 * findings, which can overlap, are asynchronous events. Readings are counters. Times are in microseconds.
 */
public final class TraceWriter implements TimelineWriter {
    private static final int LONGEST_NAME = 120;
    private static final int NANOS_AS_MICROS = 3;

    private final Timeline timeline;
    private final JsonGenerator json;
    private final TickScale nanos;
    private final Map<String, Integer> processes = new HashMap<>();
    private final int channelsProcess;
    private long findings;

    public TraceWriter(Timeline timeline, OutputStream out) throws IOException {
        this.timeline = timeline;
        nanos = new TickScale(timeline, Time.NANOSECOND);
        json = JsonParts.generator(out);
        json.writeStartObject();
        json.writeStringField("displayTimeUnit", "ns");
        json.writeArrayFieldStart("traceEvents");
        for (Lane lane : timeline.lanes()) {
            // Numbered apart from the threads, since a viewer takes a thread with its process's number for the main
            // one.
            if (processes.putIfAbsent(lane.group(), timeline.lanes().size() + processes.size() + 1) == null) {
                name(lane, "process_name", lane.group());
            }
            name(lane, "thread_name", lane.name());
        }
        channelsProcess = timeline.lanes().size() + processes.size() + 1;
        if (!timeline.others().channels().isEmpty()) {
            json.writeStartObject();
            json.writeStringField("name", "process_name");
            json.writeStringField("ph", "M");
            json.writeNumberField("pid", channelsProcess);
            endName("channels");
        }
    }

    private void name(Lane lane, String what, String name) throws IOException {
        begin(lane, "M", what);
        endName(name);
    }

    private void endName(String name) throws IOException {
        json.writeObjectFieldStart("args");
        json.writeStringField("name", name);
        json.writeEndObject();
        end();
    }

    @Override
    public void mark(Mark mark) throws IOException, InputException {
        long start = nanos.of(mark.start());
        long end = nanos.of(mark.end());
        if (mark.subject() instanceof Mark.Found found) {
            finding(mark.lane(), found.finding(), start, end);
            return;
        }
        begin(mark.lane(), "X", mark.text(LONGEST_NAME));
        micros("ts", start);
        micros("dur", end - start);
        if (mark.text().length() > LONGEST_NAME) {
            json.writeObjectFieldStart("args");
            json.writeStringField("text", mark.text());
            json.writeEndObject();
        }
        end();
    }

    @Override
    public void reading(SeriesPoint point) throws IOException, InputException {
        Series series = point.series();
        int process = Objects.requireNonNull(processes.get(series.device()));
        count(process, series.name(), series.unit().isEmpty() ? "value" : series.unit(), point.end(), point.value());
    }

    /** The other channels are counters too. One that is not driven keeps its last level. */
    @Override
    public void levels(long tick, long state, int changed) throws IOException, InputException {
        for (int line = timeline.setup().lines().size(); line < timeline.lines().size(); line++) {
            int level = Timeline.level(state, line);
            if ((changed >>> line & 1) != 0 && level <= 1) {
                count(channelsProcess, timeline.lines().get(line).name(), "level", tick, BigDecimal.valueOf(level));
            }
        }
    }

    private void count(int process, String name, String unit, long tick, BigDecimal value)
            throws IOException, InputException {
        json.writeStartObject();
        json.writeStringField("name", name);
        json.writeStringField("ph", "C");
        json.writeNumberField("pid", process);
        micros("ts", nanos.of(tick));
        json.writeObjectFieldStart("args");
        json.writeNumberField(unit, value);
        json.writeEndObject();
        end();
    }

    private void finding(Lane lane, Finding finding, long start, long end) throws IOException {
        String id = "0x" + Long.toHexString(++findings);
        for (String phase : List.of("b", "e")) {
            begin(lane, phase, finding.rule());
            micros("ts", phase.equals("b") ? start : end);
            json.writeObjectFieldStart("id2");
            json.writeStringField("local", id);
            json.writeEndObject();
            if (phase.equals("b")) {
                json.writeObjectFieldStart("args");
                JsonParts.finding(json, finding);
                json.writeEndObject();
            }
            end();
        }
    }

    private void begin(Lane lane, String phase, String name) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", name);
        json.writeStringField("cat", lane.kind().label());
        json.writeStringField("ph", phase);
        json.writeNumberField("pid", Objects.requireNonNull(processes.get(lane.group())));
        json.writeNumberField("tid", lane.index() + 1);
    }

    private void micros(String field, long nanoseconds) throws IOException {
        json.writeNumberField(field, BigDecimal.valueOf(nanoseconds, NANOS_AS_MICROS));
    }

    private void end() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
    }

    @Override
    public void finish(CaptureResult result, long end) throws IOException {
        json.writeEndArray();
        json.writeObjectFieldStart("otherData");
        json.writeStringField("version", "buslint " + Version.NUMBER);
        json.writeStringField("capture", timeline.title());
        json.writeStringField(
                "resolution", ValueText.resolution(timeline.setup().header().resolution()));
        json.writeNumberField("zero_ns", timeline.setup().time(timeline.zero()).nanos());
        json.writeEndObject();
        end();
        json.flush();
    }
}
