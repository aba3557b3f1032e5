package dev.buslint.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.capture.InputException;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.RunResult;
import dev.buslint.model.TimingRow;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"r.html", "r.XML", "r.Md", "r.json"})
    void twoChecksGiveTheSameBytes(String name) throws Exception {
        String first = SampleRuns.written(SampleRuns.ofSample("max7219-too-fast"), folder.resolve(name));

        assertThat(SampleRuns.written(SampleRuns.ofSample("max7219-too-fast"), folder.resolve("again/" + name)))
                .isEqualTo(first)
                .contains("tCP")
                .doesNotContain(folder.toString());
    }

    @Test
    void refusesAnUnknownExtensionAndAFolder() throws IOException {
        Path directory = Files.createDirectory(folder.resolve("r.html"));

        assertThatThrownBy(() -> ReportFiles.validate(Path.of("r.pdf")))
                .hasMessageContainingAll("r.pdf", ".html, .xml");
        assertThatThrownBy(() -> ReportFiles.validate(directory)).hasMessageContaining("folder");
    }

    @Test
    void onlyHtmlPaysForDrawings() {
        assertThat(ReportFiles.need(List.of(Path.of("a.md"), Path.of("b.HTML")), Listener.Detail.SNIPPETS))
                .isTrue();
        assertThat(ReportFiles.need(List.of(Path.of("a.md")), Listener.Detail.SNIPPETS))
                .isFalse();
        assertThat(ReportFiles.need(List.of(), Listener.Detail.DIGEST)).isFalse();
    }

    @Test
    void oneReportThatCannotBeWrittenLeavesAllAsTheyWere() throws Exception {
        Path first = Files.writeString(folder.resolve("first.md"), "earlier");
        Path last = Files.writeString(folder.resolve("last.xml"), "earlier");
        RunResult run = SampleRuns.ofSample("max7219-clean");

        assertThatThrownBy(() -> ReportFiles.write(List.of(first, first.resolve("inside.json"), last), run))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("inside.json");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("first.md", "last.xml");
        assertThat(first).hasContent("earlier");
        assertThat(last).hasContent("earlier");
    }

    @Test
    void theSamePathTwiceIsOneReport() throws Exception {
        Path report = folder.resolve("r.md");

        ReportFiles.write(List.of(report, report), SampleRuns.ofSample("max7219-clean"));

        assertThat(folder.toFile().list()).containsExactly("r.md");
        assertThat(report).content(StandardCharsets.UTF_8).containsOnlyOnce("buslint: pass");
    }

    @Test
    void aMillionViolationsGiveSmallReports() throws Exception {
        // Each clock of 20 ns breaks tCP, tCH and tCL.
        SpiSynth bus = new SpiSynth().clock(50);
        for (int word = 0; word < 23_000; word++) {
            bus.words(0x0100 | (word & 0xFF));
        }
        Path file = SrFile.write(bus.waveform(), Sampling.at(200_000_000), folder.resolve("fast.sr"));
        RunResult run = SampleRuns.check(SampleRuns.chip("max7219"), file);

        assertThat(((CaptureResult) run.outcomes().get(0))
                        .timing().stream().mapToLong(TimingRow::failed).sum())
                .isGreaterThan(1_000_000);
        for (String name : List.of("r.html", "r.xml", "r.md", "r.json")) {
            assertThat(SampleRuns.written(run, folder.resolve(name)))
                    .hasSizeLessThan(60_000)
                    .contains("368000");
        }
    }
}
