package dev.buslint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.buslint.model.Parameter;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SchemaTest {
    @TempDir
    Path folder;

    static List<Path> chipFiles() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String folder : List.of("examples/chips", "decoders/src/main/resources/dev/buslint/chip/file")) {
            try (Stream<Path> listed = Files.list(Outside.projectRoot().resolve(folder))) {
                listed.sorted().forEach(files::add);
            }
        }
        return files;
    }

    @ParameterizedTest
    @MethodSource("chipFiles")
    void everyChipFileFitsTheSchemaAndLoads(Path file) throws IOException {
        assertThat(Schemas.faults("chip", Files.readString(file))).isEmpty();
        assertThat(Invocation.of("chips", file).exit()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chip    | {version: 1, name: a, extends: max7219, registers: [{name: r, adress: 1}]}   | unknown key 'adress'
            chip    | {version: 1, name: a, extends: max7219, timing: [{parameter: tCP, min: 100}]} | not a time with a unit
            chip    | {version: 1, name: a}                                                        | is missing
            buslint | {version: 1, stirct: true}                                                   | unknown key 'stirct'
            buslint | {version: 1, waivers: [{rule: frame.long}]}                                  | 'reason' is missing
            """)
    void theSchemasRefuseWhatTheProductDoes(String schema, String yaml, String reason) throws IOException {
        Path file = Files.writeString(folder.resolve(schema + ".yaml"), yaml);
        Invocation run = Invocation.of(
                "check", Invocation.sample("max7219-clean"), schema.equals("chip") ? "--chip" : "--config", file);
        assertThat(run.exit()).isEqualTo(Exit.REFUSED);
        assertThat(run.err()).contains(file + ": line 1: ", reason);
        assertThat(Schemas.faults(schema, yaml)).isNotEmpty();
    }

    @Test
    void theSchemasKnowEveryParameterAndSetting() throws IOException {
        for (String name : List.of("chip", "buslint")) {
            assertThat(new ObjectMapper().readTree(Schemas.text(name)).at("/$defs/parameter/enum"))
                    .extracting(JsonNode::asText)
                    .isEqualTo(
                            Stream.of(Parameter.values()).map(Parameter::symbol).toList());
        }
        assertThat(new ObjectMapper()
                        .readTree(Schemas.text("buslint"))
                        .get("properties")
                        .fieldNames())
                .toIterable()
                .containsAll(Settings.KEYS);
    }
}
