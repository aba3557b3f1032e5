package dev.buslint.run.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Finding;
import dev.buslint.model.Severity;
import dev.buslint.model.Verdict;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A bus with 1.4 µs low periods, recorded at 100 MS/s and then at 4 MS/s, where some of them measure 1.25 µs. */
class ResolutionCheckTest {
    private static final Time COARSE = Time.ofNanos(250);

    @TempDir
    Path folder;

    private static String joined(double highNanos, int fineMessages) throws IOException {
        StringBuilder text = new StringBuilder("Time [ns],SCL,SDA\n");
        Random random = new Random(1);
        long origin = 0;
        for (long rate : new long[] {100_000_000, 4_000_000}) {
            I2cSynth bus = new I2cSynth()
                    .with(I2cSynth.Span.LOW, () -> 1400 + random.nextInt(40))
                    .with(I2cSynth.Span.HIGH, highNanos);
            for (int i = 0; i < (rate > 4_000_000 ? fineMessages : 3); i++) {
                bus.write(0x38, 0x20, random.nextInt(256));
            }
            Sampling sampling = Sampling.at(rate);
            long start = origin;
            bus.waveform()
                    .sample(
                            sampling,
                            (sample, levels) -> text.append(start + sampling.picosOf(sample) / 1000)
                                    .append(',')
                                    .append(levels & 1)
                                    .append(',')
                                    .append(levels >> 1)
                                    .append('\n'));
            origin += bus.waveform().end() / 10_000 * 10 + 1010;
        }
        return text.toString();
    }

    private static Verdict verdict(CaptureResult result, String limit) {
        return result.timing().stream()
                .filter(row -> row.limit().name().equals(limit))
                .findFirst()
                .orElseThrow()
                .verdict();
    }

    private static Settings settings() throws InputException {
        return new Settings().set("spec", "i2c-fast");
    }

    private static void assertNothingRestsOnTheFineGrid(CaptureResult result) {
        assertThat(result.setup().header().resolution().period()).isEqualTo(COARSE);
        assertThat(verdict(result, "tLOW min")).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(verdict(result, "tHIGH min")).isEqualTo(Verdict.PASS);
        assertThat(result.count(Severity.ERROR)).isZero();
        assertThat(result.notes()).anyMatch(note -> note.contains("grid of 250 ns"));
    }

    @Test
    void aFileIsCheckedAgainAtTheCoarserResolution() throws Exception {
        Path file = Files.writeString(folder.resolve("a.csv"), joined(1300, 150));
        assertNothingRestsOnTheFineGrid(Analysis.check(file, settings(), Listener.NONE));
        CaptureResult given = Analysis.check(file, settings().set("sample-rate", "100MHz"), Listener.NONE);
        assertThat(verdict(given, "tLOW min")).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aTimelineNeverHearsOfTheFalseFailures() throws Exception {
        Trial trial = Trial.onI2c("spec i2c-fast").runText(joined(1300, 150));
        assertNothingRestsOnTheFineGrid(trial.result());
        assertThat(trial.events(Finding.class))
                .noneMatch(finding -> finding.rule().equals("timing.tLOW"));
        assertThat(trial.messages()).hasSize(153);
    }

    @Test
    void aPassThatOnlyTheFineGridProvesIsInconclusive() throws Exception {
        Path file = Files.writeString(folder.resolve("a.csv"), joined(750, 150));
        assertThat(verdict(Analysis.check(file, settings(), Listener.NONE), "tHIGH min"))
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void aPipeThatIsTooLongToKeepLosesTheVerdictsThatRestOnIt() throws Exception {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(joined(1300, 50_000).getBytes(StandardCharsets.US_ASCII)));
        try {
            CaptureResult result = Analysis.check(Path.of("-"), settings(), Listener.NONE);
            assertNothingRestsOnTheFineGrid(result);
            assertThat(result.transfers()).isEqualTo(50_003);
            assertThat(result.timing()).anyMatch(row -> row.note().contains("later edges contradict"));
        } finally {
            System.setIn(before);
        }
    }
}
