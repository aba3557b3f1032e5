package dev.buslint.export;

import static dev.buslint.export.Fixtures.chip;
import static dev.buslint.export.Fixtures.export;
import static dev.buslint.export.Fixtures.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.buslint.capture.InputException;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.I2cSynth;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {".html", ".svg", ".vcd", ".trace.json", ".pcapng", ".csv"})
    void givesTheSameBytesEachTime(String extension) throws Exception {
        Path first = export(sample("max6956-short-high"), chip("max6956@0x40"), folder.resolve("a" + extension));
        Path second = export(sample("max6956-short-high"), chip("max6956@0x40"), folder.resolve("b" + extension));
        assertThat(first).isNotEmptyFile().hasSameBinaryContentAs(second);
    }

    @ParameterizedTest
    @ValueSource(strings = {".html", ".svg", ".vcd", ".trace.json", ".pcapng", ".csv"})
    void aRefusalLeavesTheOldFileAndNothingElse(String extension) throws Exception {
        Path output = Files.writeString(folder.resolve("old" + extension), "old");
        assertThatThrownBy(() -> export(sample("max6959-clean"), new Settings(), output, "5s", null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the range holds none of the capture's samples");
        assertThat(output).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void neverOverwritesTheCapture() throws Exception {
        Path capture = Fixtures.beforeTrigger(folder);
        String before = Files.readString(capture);
        assertThatThrownBy(() -> export(capture, new Settings(), folder.resolve("./scope.csv")))
                .hasMessageContaining("overwrite an input");
        assertThat(capture).hasContent(before);
    }

    @Test
    void listsTheFormatsForAnUnknownName() {
        assertThatThrownBy(() -> new Export(Path.of("out.json"), null, null))
                .hasMessageContainingAll(".html", ".trace.json");
    }

    @Test
    void theRangeThatARefusalSuggestsFits() throws Exception {
        Path capture = Fixtures.longMessage(folder);
        Path output = folder.resolve("long.svg");
        InputException refusal =
                catchThrowableOfType(InputException.class, () -> export(capture, Fixtures.i2c(), output));
        assertThat(refusal.problem()).startsWith("a diagram holds 4000 edges");
        Matcher range = Pattern.compile("--from (\\S+) --to (\\S+),").matcher(refusal.remedy());
        assertThat(range.find()).isTrue();
        assertThat(export(capture, Fixtures.i2c(), output, range.group(1), range.group(2)))
                .content()
                .contains(">0x50 W<");
    }

    @Test
    void aCaptureOfMoreThanFourMillionEdgesStillGivesASmallPage() throws Exception {
        byte[] samples = new byte[4_000_002];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (byte) (2 | (i & 1));
        }
        Path capture = Files.write(folder.resolve("clock.bin"), samples);
        Settings settings = Fixtures.i2c().set("input-format", "raw").set("sample-rate", "1MHz");
        assertThat(Files.size(export(capture, settings, folder.resolve("clock.html"))))
                .isLessThan(300_000);
    }

    @Test
    void theTableHasTheRangesEventsAndTimingFindings() throws Exception {
        I2cSynth bus = new I2cSynth().write(0x38, 0x02, 0x01).pause(1e6);
        bus.with(I2cSynth.Span.STOP_SETUP, 200).write(0x38, 0x02, 0x1F);
        Path table = export(
                Fixtures.record(bus.waveform(), folder), chip("max6959@0x38"), folder.resolve("t.csv"), "1ms", null);
        List<CSVRecord> rows = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(Files.readString(table)))
                .getRecords();
        assertThat(rows)
                .map(row -> row.get("type") + " " + row.get("name") + " " + row.get("value"))
                .contains("i2c  0x02 0x1F", "register intensity 0x1F", "finding timing.tSU;STO ")
                .doesNotContain("register intensity 0x01");
    }
}
