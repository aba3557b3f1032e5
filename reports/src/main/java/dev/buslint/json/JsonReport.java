package dev.buslint.json;

import static dev.buslint.json.JsonParts.array;
import static dev.buslint.json.JsonParts.object;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Time;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.DeviceState;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.Finding;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Interval;
import dev.buslint.model.LevelRow;
import dev.buslint.model.Limit;
import dev.buslint.model.Outcome;
import dev.buslint.model.ReadingRange;
import dev.buslint.model.Setup;
import dev.buslint.model.TimingRow;
import dev.buslint.model.TrialResult;
import dev.buslint.model.Verdict;
import dev.buslint.output.RunSummary;
import dev.buslint.output.RunWriter;
import dev.buslint.output.TickFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a check as the JSON that {@code schemas/report.schema.json} describes. */
public final class JsonReport extends RunWriter {
    private static final int SCHEMA = 1;

    private final JsonGenerator json;

    public JsonReport() throws IOException {
        // The opening is written again once the verdict is known. Here it only takes the generator to its place.
        json = opening(Verdict.FAIL, body);
        body.drainTo(OutputStream.nullOutputStream());
    }

    private static JsonGenerator opening(Verdict verdict, OutputStream out) throws IOException {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        JsonGenerator json = JsonParts.generator(out);
        json.setPrettyPrinter(new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
        json.writeStartObject();
        json.writeNumberField("schema", SCHEMA);
        json.writeStringField("verdict", verdict.label());
        json.writeArrayFieldStart("captures");
        json.flush();
        return json;
    }

    @Override
    public void add(Outcome outcome) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", outcome.file());
        if (outcome instanceof CaptureResult result) {
            capture(result);
        } else {
            unreadable((Outcome.Unreadable) outcome);
        }
        json.writeEndObject();
    }

    @Override
    public void finish(RunSummary run, OutputStream out) throws IOException {
        json.writeEndArray();
        JsonParts.strings(json, "unused_waivers", run.unusedWaivers());
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
        opening(run.verdict(), out);
        body.drainTo(out);
    }

    private void unreadable(Outcome.Unreadable outcome) throws IOException {
        json.writeStringField("verdict", Verdict.FAIL.label());
        json.writeStringField("error", outcome.message());
        json.writeNullField("resolution_ns");
        for (String list : List.of("timing", "findings", "devices")) {
            JsonParts.strings(json, list, List.of());
        }
    }

    private void capture(CaptureResult result) throws IOException {
        CaptureHeader header = result.setup().header();
        json.writeStringField("verdict", result.verdict().label());
        json.writeStringField("format", header.format());
        JsonParts.optional(json, "sha256", result.sha256());
        nanos("resolution_ns", header.resolution().period());
        json.writeStringField(
                "resolution_source", header.resolution().source().name().toLowerCase(Locale.ROOT));
        nanos("start_ns", result.setup().time(result.start()));
        nanos("end_ns", result.setup().time(result.end()));
        json.writeNumberField("transfers", result.transfers());
        array(json, "buses", result.buses(), bus -> BusJson.write(json, bus));
        array(json, "timing", result.timing(), row -> timing(row, result.setup()));
        array(json, "levels", result.levels(), this::level);
        findings(result.findings(), new TickFormat(header));
        array(json, "expectations", result.expectations(), this::expectation);
        array(json, "devices", result.devices(), this::device);
        JsonParts.strings(json, "choices", result.setup().choices());
        JsonParts.strings(json, "notes", result.notes());
        Set<String> chips = new LinkedHashSet<>();
        for (String option : result.suggestions()) {
            chips.add(option.split(",", 2)[0]);
        }
        JsonParts.strings(json, "suggested_chips", List.copyOf(chips));
        array(json, "trials", result.trials(), trial -> trial(trial, new TickFormat(header)));
    }

    private void trial(TrialResult trial, TickFormat times) throws IOException {
        json.writeStringField("chip", trial.chip());
        json.writeStringField("option", trial.option());
        json.writeBooleanField("whole", trial.whole());
        findings(trial.findings(), times);
    }

    private void timing(TimingRow row, Setup setup) throws IOException {
        Limit limit = row.limit();
        Interval worst = row.worst();
        json.writeStringField("device", row.device());
        json.writeStringField("parameter", limit.parameter().symbol());
        json.writeStringField("bound", limit.bound().label());
        json.writeStringField("severity", limit.severity().label());
        nanos("limit_ns", limit.time());
        nanos("worst_ns", worst == null ? null : worst.measured());
        nanos("worst_at_ns", worst == null ? null : setup.time(worst.start()));
        nanos("uncertainty_ns", worst == null ? null : worst.uncertainty());
        nanos("typical_ns", worst == null ? null : setup.time(row.typical()));
        nanos("margin_ns", row.margin());
        json.writeStringField("verdict", row.verdict().label());
        json.writeNumberField("measured", row.measured());
        json.writeNumberField("failed", row.failed());
        json.writeNumberField("inconclusive", row.inconclusive());
        JsonParts.optional(json, "datasheet", row.datasheet());
        json.writeStringField("source", limit.source());
        JsonParts.optional(json, "note", row.note());
        JsonParts.optional(json, "waiver", row.waiver());
    }

    private void level(LevelRow row) throws IOException {
        json.writeStringField("device", row.device());
        json.writeStringField("parameter", row.name());
        json.writeNumberField("limit_v", BigDecimal.valueOf(Math.round(row.limitVolts() * 1000), 3));
        json.writeNumberField("worst_v", BigDecimal.valueOf(Math.round(row.worstVolts() * 1000), 3));
        json.writeNumberField("uncertainty_v", BigDecimal.valueOf(Math.round(row.uncertaintyVolts() * 1000), 3));
        json.writeStringField("line", row.line());
        json.writeStringField("verdict", row.verdict().label());
        JsonParts.optional(json, "note", row.note());
        JsonParts.optional(json, "waiver", row.waiver());
    }

    private void findings(List<FindingGroup> groups, TickFormat times) throws IOException {
        json.writeArrayFieldStart("findings");
        for (FindingGroup group : groups) {
            for (Finding finding : group.examples()) {
                json.writeStartObject();
                JsonParts.finding(json, finding);
                JsonParts.span(json, times, finding);
                json.writeNumberField("count", group.count());
                JsonParts.optional(json, "follows", group.follows());
                JsonParts.optional(json, "waiver", group.waiver());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private void expectation(ExpectationResult result) throws IOException {
        json.writeStringField("device", result.device());
        json.writeStringField("expectation", result.expectation());
        json.writeStringField("verdict", result.verdict().label());
        json.writeStringField("observed", result.observed());
        JsonParts.optional(json, "waiver", result.waiver());
    }

    private void device(DeviceState device) throws IOException {
        json.writeStringField("name", device.name());
        json.writeStringField("chip", device.chip());
        values("registers", device.registers(), true);
        if (device.takesCommands()) {
            values("settings", device.registers(), false);
        }
        if (device.memory() != null) {
            object(json, "memory", device.memory(), memory -> {
                json.writeNumberField("size", memory.size());
                json.writeNumberField("seen", memory.seen());
            });
        }
        if (device.display() != null) {
            JsonParts.display(json, device.display());
        }
        JsonParts.strings(json, "never_written", device.unwritten());
        array(json, "readings", device.readings(), this::reading);
    }

    private void reading(ReadingRange range) throws IOException {
        json.writeStringField("name", range.name());
        JsonParts.optional(json, "unit", range.unit().isEmpty() ? null : range.unit());
        json.writeNumberField("min", range.min());
        json.writeNumberField("max", range.max());
        json.writeNumberField("last", range.last());
        json.writeNumberField("count", range.count());
        json.writeNumberField("reads", range.reads());
        JsonParts.flag(json, "doubtful", range.doubtful());
    }

    /** Those that have an address go by it, and the others by their names. */
    private void values(String field, List<DeviceState.RegisterValue> registers, boolean addressed) throws IOException {
        json.writeObjectFieldStart(field);
        for (DeviceState.RegisterValue register : registers) {
            if (register.isKnown() && (register.address() >= 0) == addressed) {
                json.writeNumberField(addressed ? register.addressLabel() : register.name(), register.value());
            }
        }
        json.writeEndObject();
    }

    private void nanos(String name, @Nullable Time time) throws IOException {
        json.writeNumberField(name, time == null ? null : time.nanos());
    }
}
