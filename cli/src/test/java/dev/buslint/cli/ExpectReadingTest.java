package dev.buslint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.api.Buslint;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SrFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The range of a reading, in the project file and in the API. */
class ExpectReadingTest {
    @TempDir
    Path folder;

    /** The synthetic thermometer reads 25 °C and then -1 °C. */
    @ParameterizedTest
    @CsvSource({"-1, 25, pass", "-0.5, 25, fail", "-1, 24.9, fail"})
    void everyReadingMustLieInTheRange(double min, double max, String verdict) throws Exception {
        I2cSynth bus =
                new I2cSynth().start().send(0x30, 0x05).read(0x18, 0x01, 0x90).read(0x18, 0x1F, 0xF0);
        Path capture = SrFile.write(bus.waveform(), Sampling.at(20_000_000), folder.resolve("room.sr"));
        Path project = Files.writeString(folder.resolve("buslint.yaml"), """
                version: 1
                chips: [mcp9808@0x18]
                expect: [{reading: temperature, min: %s, max: %s}]
                """.formatted(min, max));
        assertThat(Invocation.of("check", capture, "--config", project, "--format", "json")
                        .json()
                        .at("/captures/0/expectations")
                        .findValuesAsText("verdict"))
                .containsExactly(verdict);
        assertThat(Buslint.capture(capture)
                        .chip("mcp9808@0x18")
                        .expectReading("temperature", min, max)
                        .check()
                        .expectations())
                .extracting(result -> result.verdict().label())
                .containsExactly(verdict);
    }
}
