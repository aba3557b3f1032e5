package dev.buslint.export;

import static dev.buslint.export.Fixtures.chip;
import static dev.buslint.export.Fixtures.export;
import static dev.buslint.export.Fixtures.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.buslint.capture.InputException;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.ReadingRange;
import dev.buslint.output.OutputGuard;
import dev.buslint.run.analysis.Analysis;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.text.CheckText;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Readings and further channels in the report and in the formats other than the page. */
class ReadingExportTest {
    @TempDir
    Path folder;

    /** An LM75 that gives 25, -0.5 and 12.5 °C. */
    private static I2cSynth thermometer() {
        return new I2cSynth().readAt(0x48, 0, 0x19, 0).read(0x48, 0xFF, 0x80).read(0x48, 0x0C, 0x80);
    }

    private Path exported(String name) throws Exception {
        return export(Fixtures.record(thermometer().waveform(), folder), chip("lm75@0x48"), folder.resolve(name));
    }

    private CaptureResult write(Path capture, Settings settings, String name, String... channels)
            throws InputException {
        return new Export(folder.resolve(name), null, null, List.of(channels))
                .write(capture, settings, new OutputGuard(true), Listener.NONE);
    }

    @Test
    void theReportGivesTheRange() throws Exception {
        CaptureResult result =
                Analysis.check(Fixtures.record(thermometer().waveform(), folder), chip("lm75@0x48"), Listener.NONE);
        assertThat(result.devices().get(0).readings())
                .containsExactly(new ReadingRange(
                        "temperature",
                        "°C",
                        3,
                        3,
                        new BigDecimal("-0.5"),
                        new BigDecimal("25"),
                        new BigDecimal("12.5"),
                        false));
        assertThat(CheckText.of(result, false)).contains("temperature -0.5 to 25 °C (3 times)");
    }

    @Test
    void theTableHasARowForEachReadingAndANegativeOneStaysANumber() throws Exception {
        assertThat(Files.readAllLines(exported("t.csv")))
                .filteredOn(row -> row.startsWith("reading,"))
                .map(row -> row.substring(row.indexOf("lm75")))
                .containsExactly(
                        "lm75@0x48,read,,temperature,25,,,°C",
                        "lm75@0x48,read,,temperature,-0.5,,,°C",
                        "lm75@0x48,read,,temperature,12.5,,,°C");
    }

    @Test
    void theDumpHasARealSignal() throws Exception {
        String dump = Files.readString(exported("t.vcd"));
        Matcher declared =
                Pattern.compile("\\$var real 64 (\\w+) temperature_degC \\$end").matcher(dump);
        assertThat(declared.find()).isTrue();
        String code = " " + declared.group(1);
        assertThat(dump.lines().filter(line -> line.startsWith("r")))
                .containsExactly("r25" + code, "r-0.5" + code, "r12.5" + code);
    }

    @Test
    void theTraceHasACounter() throws Exception {
        JsonNode events =
                new ObjectMapper().readTree(exported("t.trace.json").toFile()).get("traceEvents");
        assertThat(events.valueStream().filter(event -> event.get("ph").asText().equals("C")))
                .allMatch(event -> event.get("name").asText().equals("temperature"))
                .map(event -> event.at("/args/°C").doubleValue())
                .containsExactly(25.0, -0.5, 12.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"t.vcd", "t.svg", "t.trace.json"})
    void anotherChannelIsDrawnOnlyWhenAskedForAndChangesNoResult(String name) throws Exception {
        I2cSynth bus = thermometer();
        bus.waveform().line("ALERT", true).set(bus.now() / 2, false);
        Path capture = Fixtures.record(bus.waveform(), folder);
        CaptureResult without = write(capture, chip("lm75@0x48"), name);
        assertThat(folder.resolve(name)).content().doesNotContain("ALERT");
        CaptureResult with = write(capture, chip("lm75@0x48"), name, "alert", "SCL");
        assertThat(folder.resolve(name)).content().contains("ALERT");
        assertThat(CheckText.of(with, false)).isEqualTo(CheckText.of(without, false));
    }

    /** A scope's file of the thermometer, with a third column whose cell is given for each row. */
    private Path scope(String heading, boolean volts, String usual, String late) throws IOException {
        StringBuilder text = new StringBuilder("Time [s],SCL,SDA," + heading + "\n");
        long[] held = {0, 3};
        thermometer().waveform().sample(Sampling.at(100_000_000), (sample, levels) -> {
            for (; held[0] < sample; held[0]++) {
                text.append(BigDecimal.valueOf(held[0], 8).toPlainString());
                for (int line = 0; line < 2; line++) {
                    text.append((held[1] >> line & 1) == 0 ? volts ? ",0.1" : ",0" : volts ? ",3.3" : ",1");
                }
                text.append(',').append(held[0] < 30_000 ? usual : late).append('\n');
            }
            held[1] = levels;
        });
        return Files.writeString(folder.resolve("scope.csv"), text);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChannelOfVoltsChangesNoResult(boolean busInVolts) throws Exception {
        Path capture = scope("RAIL", busInVolts, "3.3", "0.2");
        CaptureResult without = write(capture, chip("lm75@0x48"), "t.vcd");
        CaptureResult with = write(capture, chip("lm75@0x48"), "t.vcd", "all");
        assertThat(folder.resolve("t.vcd")).content().contains("$var wire 1 2 RAIL $end", "\n12\n", "\n02\n");
        assertThat(CheckText.of(with, false)).isEqualTo(CheckText.of(without, false));
    }

    @Test
    void aFaultInAChannelThatNobodyAskedForStillGivesAPage() throws Exception {
        Path capture = scope("IRQ", false, "1", "broken");
        assertThat(write(capture, Fixtures.i2c(), "t.html").transfers()).isEqualTo(4);
        assertThatThrownBy(() -> write(capture, Fixtures.i2c(), "t.html", "IRQ"))
                .hasMessageContaining("broken");
    }

    @Test
    void aWrongChannelOrAFormatWithoutLinesIsRefused() {
        assertThatThrownBy(() -> write(sample("lm75-warming"), new Settings(), "t.html", "IRQ"))
                .hasMessageContainingAll("no channel \"IRQ\"", "OS");
        assertThatThrownBy(() -> write(sample("lm75-warming"), new Settings(), "t.csv", "OS"))
                .hasMessageContaining("draws no channels");
        assertThat(folder).isEmptyDirectory();
    }
}
