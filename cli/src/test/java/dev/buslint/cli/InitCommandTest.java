package dev.buslint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InitCommandTest {
    @TempDir
    Path folder;

    private Path project() {
        return folder.resolve("buslint.yaml");
    }

    /** Takes the # off every proposal, and checks. */
    private JsonNode checkWithProposals() throws IOException {
        String text = Files.readString(project()).replaceAll("# (expect:|  - \\{(?!rule))", "$1");
        Files.writeString(project(), text);
        assertThat(Schemas.faults("buslint", text)).isEmpty();
        return Invocation.of("check", "--config", project(), "--format", "json")
                .json()
                .get("captures");
    }

    @ParameterizedTest
    @CsvSource({
        "max7219-clean, max7219, 'display: \"21.6\"'",
        "lm75-warming, lm75@0x48, 'reading: temperature, min: '",
        "max7219-matrix, max7219, 'writes: ['",
        "max6956-clean, max6956@0x40, 'register: port_config4_7, equals: 0x55'",
        "w25q32-not-enabled, w25q32, 'commands: [read_jedec_id, write_enable, sector_erase'"
    })
    void itsProposalsHoldOnTheirCapture(String sample, String chip, String proposal) throws IOException {
        Invocation.of("init", Invocation.sample(sample), "--chip", chip, "-o", project());
        assertThat(project()).content().contains(proposal).doesNotContain("\nexpect:");
        assertThat(checkWithProposals().at("/0/expectations").findValuesAsText("verdict"))
                .containsOnly("pass");
    }

    @Test
    void eachOfSeveralCapturesGetsItsOwnProposals() throws IOException {
        Invocation.of(
                "init",
                Invocation.sample("max7219-clean"),
                Invocation.sample("max7219-matrix"),
                "--chip=max7219",
                "-o",
                project());
        JsonNode captures = checkWithProposals();
        assertThat(captures.at("/0/devices")).hasSize(1);
        assertThat(captures.at("/1/devices")).hasSize(2);
        assertThat(captures)
                .allSatisfy(capture -> assertThat(capture.get("expectations").findValuesAsText("verdict"))
                        .containsOnly("pass"));
    }

    @Test
    void capturesOfDifferentBusesNeedNoOptions() throws IOException {
        Invocation.of("init", Invocation.sample("max7219-clean"), Invocation.sample("max6959-clean"), "-o", project());
        assertThat(project()).content().contains("    spi:", "    i2c:", "#   - {display: \"1234\"}");
        assertThat(Invocation.of("check", "--config", project()).exit()).isZero();
    }
}
