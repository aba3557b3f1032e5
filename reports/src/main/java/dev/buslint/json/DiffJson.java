package dev.buslint.json;

import static dev.buslint.json.JsonParts.array;
import static dev.buslint.json.JsonParts.object;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.buslint.check.diff.CaptureDiff;
import dev.buslint.check.diff.MarginChange;
import dev.buslint.check.diff.TrafficDiff;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Interval;
import dev.buslint.model.TimingRow;
import dev.buslint.output.TickFormat;
import java.io.IOException;
import java.io.OutputStream;

/** Writes what changed between two captures as JSON. A side that lacks something is null. */
public final class DiffJson {
    private static final int SCHEMA = 1;

    private final JsonGenerator json;
    private final CaptureDiff diff;
    private final TickFormat oldTimes;
    private final TickFormat newTimes;

    private DiffJson(JsonGenerator json, CaptureDiff diff) {
        this.json = json;
        this.diff = diff;
        oldTimes = new TickFormat(diff.before().setup().header());
        newTimes = new TickFormat(diff.after().setup().header());
    }

    public static void write(CaptureDiff diff, OutputStream out) throws IOException {
        try (JsonGenerator json = JsonParts.generator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            new DiffJson(json, diff).write();
            json.writeRaw('\n');
        }
    }

    private void write() throws IOException {
        json.writeStartObject();
        json.writeNumberField("schema", SCHEMA);
        json.writeBooleanField("differs", diff.differs());
        object(
                json,
                "old",
                diff.before(),
                result -> capture(result, diff.traffic().oldSteps()));
        object(
                json,
                "new",
                diff.after(),
                result -> capture(result, diff.traffic().newSteps()));
        object(json, "traffic", diff.traffic(), this::traffic);
        array(json, "registers", diff.registers(), change -> {
            json.writeStringField("device", change.device());
            json.writeStringField("register", change.register());
            object(json, "old", change.before(), this::register);
            object(json, "new", change.after(), this::register);
        });
        array(json, "displays", diff.displays(), pair -> {
            json.writeStringField("device", pair.device());
            object(json, "old", pair.before(), display -> JsonParts.display(json, display));
            object(json, "new", pair.after(), display -> JsonParts.display(json, display));
        });
        array(json, "findings", diff.findings(), change -> {
            json.writeStringField("change", change.appeared() ? "appeared" : "vanished");
            json.writeBooleanField("differs", change.counts());
            JsonParts.finding(json, change.group().first());
            JsonParts.span(
                    json,
                    change.appeared() ? newTimes : oldTimes,
                    change.group().first());
            json.writeNumberField("count", change.group().count());
        });
        array(json, "timing", diff.margins(), this::margin);
        json.writeEndObject();
    }

    private void capture(CaptureResult result, int steps) throws IOException {
        json.writeStringField("file", result.file());
        json.writeNumberField(
                "resolution_ns", result.setup().header().resolution().period().nanos());
        json.writeNumberField("transfers", result.transfers());
        json.writeNumberField("steps", steps);
    }

    private void traffic(TrafficDiff traffic) throws IOException {
        counts(traffic.total());
        array(json, "first", traffic.first(), change -> {
            json.writeStringField("change", change.kind());
            json.writeStringField("target", change.target());
            object(json, "old", change.before(), step -> step(step, oldTimes));
            object(json, "new", change.after(), step -> step(step, newTimes));
        });
        array(json, "most_changed", traffic.busiest(), tally -> {
            json.writeStringField("target", tally.target());
            counts(tally.counts());
        });
    }

    private void counts(TrafficDiff.Counts counts) throws IOException {
        json.writeNumberField("changed", counts.changed());
        json.writeNumberField("added", counts.added());
        json.writeNumberField("removed", counts.removed());
    }

    private void step(TrafficDiff.Step step, TickFormat times) throws IOException {
        json.writeFieldName("start_ns");
        json.writeNumber(times.nanos(step.start()));
        json.writeStringField("hex", step.value());
        JsonParts.optional(json, "meaning", step.meaning());
    }

    private void register(DeviceState.RegisterValue register) throws IOException {
        json.writeNumberField("value", register.value());
        JsonParts.optional(json, "meaning", register.meaning());
    }

    private void margin(MarginChange change) throws IOException {
        json.writeStringField("device", change.device());
        json.writeStringField("parameter", change.limit().parameter().symbol());
        json.writeStringField("bound", change.limit().bound().label());
        json.writeNumberField("limit_ns", change.limit().time().nanos());
        json.writeStringField("change", change.kind().label());
        json.writeBooleanField("differs", change.kind().differs());
        object(json, "old", change.before(), this::row);
        object(json, "new", change.after(), this::row);
    }

    private void row(TimingRow row) throws IOException {
        json.writeStringField("verdict", row.verdict().label());
        Interval worst = row.worst();
        if (worst != null) {
            json.writeNumberField("worst_ns", worst.measured().nanos());
            json.writeNumberField("uncertainty_ns", worst.uncertainty().nanos());
            json.writeNumberField(
                    "margin_ns", row.limit().margin(worst.measured()).nanos());
        }
    }
}
