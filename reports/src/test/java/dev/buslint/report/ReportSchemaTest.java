package dev.buslint.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.buslint.model.RunResult;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.Outside;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportSchemaTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private JsonNode definition;
    private Schema schema;

    @BeforeEach
    void readSchema() throws IOException {
        definition = JSON.readTree(
                Outside.projectRoot().resolve("schemas/report.schema.json").toFile());
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(definition);
    }

    private JsonNode report(RunResult run) throws Exception {
        return JSON.readTree(SampleRuns.written(run, folder.resolve("report.json")));
    }

    @Test
    void everyKindOfReportIsValidAndEveryFieldIsDescribed() throws Exception {
        List<RunResult> runs = new ArrayList<>(List.of(
                SampleRuns.analog(folder),
                SampleRuns.withPolicy(SampleRuns.HOSTILE),
                SampleRuns.hostileNames(folder),
                SampleRuns.check(new Settings(), SampleRuns.sample("max6959-clean")),
                SampleRuns.unreadable("missing.sr", "missing.sr: the file does not exist.")));
        for (String sample : List.of(
                "max7219-clean",
                "max7219-short-frame",
                "max7219-undecided",
                "max7219-matrix",
                "max6951-clean",
                "max6956-clean")) {
            runs.add(SampleRuns.ofSample(sample));
        }
        Set<String> seen = new HashSet<>();
        for (RunResult run : runs) {
            JsonNode report = report(run);
            assertThat(schema.validate(report)).isEmpty();
            assertDescribed(report, definition, seen);
        }
        assertThat(seen).contains("error", "worst_v", "sixteenths", "waiver", "observed", "note", "blinking");
    }

    private void assertDescribed(JsonNode value, JsonNode given, Set<String> seen) {
        JsonNode own =
                given.has("$ref") ? definition.at(given.get("$ref").asText().substring(1)) : given;
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            JsonNode child = own.has("properties")
                    ? own.get("properties").path(field.getKey())
                    : own.path("additionalProperties");
            assertThat(child.has("description") || child.has("$ref"))
                    .as(field.getKey())
                    .isTrue();
            seen.add(field.getKey());
            assertDescribed(field.getValue(), child, seen);
        }
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            assertDescribed(value.get(i), own.path("items"), seen);
        }
    }

    @Test
    void takesNewFieldsButNoWrongOnes() throws Exception {
        JsonNode report = report(SampleRuns.ofSample("max7219-clean"));
        ObjectNode row = (ObjectNode) report.at("/captures/0/timing/0");

        row.put("added_later", 1);
        assertThat(schema.validate(report)).isEmpty();
        row.put("verdict", "maybe").remove("limit_ns");
        assertThat(schema.validate(report)).hasSize(2);
    }
}
