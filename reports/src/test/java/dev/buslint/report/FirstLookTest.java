package dev.buslint.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.CaptureResult;
import dev.buslint.model.RunResult;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import dev.buslint.samples.Waveform;
import dev.buslint.text.CheckText;
import dev.buslint.text.Verbosity;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every report says of a bus, and how briefly. */
class FirstLookTest {
    private final I2cSynth bus = new I2cSynth();

    @TempDir
    Path folder;

    private Path record(Waveform waveform) throws Exception {
        return SrFile.write(waveform, Sampling.at(50_000_000), folder.resolve("a.sr"));
    }

    /** The report's words, without markup and with single spaces. */
    private String words(String format, Path capture, Settings settings) throws Exception {
        RunResult run = SampleRuns.check(settings, capture);
        String report = format.equals("text")
                ? CheckText.of((CaptureResult) run.outcomes().get(0), Verbosity.VERBOSE, false)
                : SampleRuns.written(run, folder.resolve("report." + format));
        return report.replaceAll("(?s)<style.*</style>|<[^>]*>|[|`*]", " ").replaceAll("\\s+", " ");
    }

    private I2cSynth refused(int address) {
        return bus.start().sendByte(address << 1, false).stop();
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "html", "md", "xml"})
    void anI2cBusIsMeasuredWithNoOption(String format) throws Exception {
        bus.write(0x68, 1, 2).start().send(0xD0).pause(50_000).send(1);
        bus.with(I2cSynth.Span.LOW, 1200).with(I2cSynth.Span.HIGH, 1800).bits(0, 1);
        bus.with(I2cSynth.Span.LOW, 1800)
                .with(I2cSynth.Span.HIGH, 1200)
                .bits(0, 8)
                .stop();
        assertThat(words(format, record(refused(0x50).waveform()), new Settings()))
                .contains(
                        "3 messages, clock 333.3",
                        "i2c-standard fail, i2c-fast fail, i2c-fast-plus pass; the clock suggests i2c-fast",
                        "tLOW is 1.2 µs ± 20 ns at worst, and typically 1.8 µs; i2c-fast needs ≥ 1.3 µs",
                        "tLOW 1.2 µs 1.8 µs 51.8 µs",
                        "0x50 1 1 none 0x68 2 0 51.8 µs",
                        "--spec i2c-fast",
                        "not checked");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "html", "md", "xml"})
    void anSpiBusHasItsModeAndLengthsAndAChipsLimitsShortenIt(String format) throws Exception {
        Path capture = record(new SpiSynth(new Waveform(), 3)
                .words(0x0A07, 0x0B03, 0x0C01)
                .frame(24, 0x0A07)
                .waveform());
        assertThat(words(format, capture, new Settings()))
                .contains("mode 3", "3 of 16 bits, 1 of 24 bits", "tCH 300 ns 300 ns 300 ns CLK rise to CLK fall");
        assertThat(words(format, capture, SampleRuns.chip("max7221")))
                .contains("3 of 16 bits", "tCH 300 ns, tCL 300 ns")
                .doesNotContainIgnoringCase("shortest");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "html", "md", "xml"})
    void aRareViolationStandsBesideTheTypicalValue(String format) throws Exception {
        Settings fast = new Settings().set("spec", "i2c-fast");
        bus.with(I2cSynth.Span.START_HOLD, 400).write(0x68);
        assertThat(words(format, record(bus.waveform()), fast)).doesNotContain("typically");
        bus.with(I2cSynth.Span.START_HOLD, 1000).write(0x68).write(0x68).write(0x68);
        assertThat(words(format, record(bus.waveform()), fast)).contains("(1 of 4; typically 1 µs)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "html", "md"})
    void aScanIsOneFindingAndOneRow(String format) throws Exception {
        for (int address = 0; address < 0x40; address++) {
            refused(address);
        }
        bus.write(0x40);
        for (int attempt = 0; attempt < 9; attempt++) {
            refused(0x11);
        }
        assertThat(words(format, record(bus.waveform()), new Settings()))
                .contains("i2c.scan", "0x11 10 10 none 0x40 1 0 none 63 unanswered 63 63")
                .doesNotContain("nothing acknowledges", "general");
    }

    @Test
    void aResetJustBeforeAScanIsNoPartOfIt() throws Exception {
        bus.write(0, 0x06);
        for (int address = 1; address < 9; address++) {
            refused(address);
        }
        assertThat(words("text", record(bus.waveform()), new Settings()))
                .contains("from 0x01", "every device to reset");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "html", "md"})
    void theCauseLeadsAndTheErrorThatFollowsStaysAnError(String format) throws Exception {
        assertThat(words(format, SampleRuns.sample("i2c-hung"), new Settings()))
                .containsPattern("warning i2c.last-read-acked .* (error|fail) i2c.sda-stuck")
                .containsIgnoringCase("likely from that")
                .doesNotContain("capture.truncated", "nine times");
    }

    @Test
    void aRoutineRemarkTakesOneLine() throws Exception {
        RunResult run = SampleRuns.check(
                new Settings(), record(bus.write(0x68, 1).start().send(0xD0).waveform()));
        assertThat(CheckText.of((CaptureResult) run.outcomes().get(0), false))
                .containsPattern("\nFindings\n  info +capture.truncated .* inside a message on i2c\n\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "html", "md", "xml"})
    void anInconclusiveFindingIsNoInfo(String format) throws Exception {
        Path capture = record(
                new SpiSynth().with(SpiSynth.Span.DATA_SETUP, 0).words(0x0C01).waveform());
        assertThat(words(format, capture, SampleRuns.chip("max6951")))
                .containsPattern("inconclusive:? register.unknown")
                .doesNotContainPattern("info:? register");
        if (format.equals("xml")) {
            assertThat(folder.resolve("report.xml"))
                    .content()
                    .containsPattern("name=\"register.unknown\"[^>]*><skipped message=\"inconclusive: ");
        }
    }
}
