package dev.buslint.cli;

import static dev.buslint.cli.Invocation.sample;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.buslint.model.Rule;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import dev.buslint.samples.TextFiles;
import dev.buslint.samples.Waveform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "max7219-clean, max7219, 0, 0, display.unwritten",
        "max7219-matrix, max7219, 0, 0,",
        "max7219-short-frame, max7219, 1, 1, frame.short",
        "max7219-too-fast, max7219, 1, 1, timing.tCP",
        "max7219-undecided, max7219, 0, 3, signal.undersampled",
        "max6951-clean, max6951, 0, 0,",
        "max6951-reserved-bit, max6951, 1, 1, register.must-be-zero",
        "max6959-clean, max6959, 0, 0,",
        "max6959-burst-overrun, max6959, 1, 1, register.reserved",
        "ssd1306-clean, ssd1306, 0, 0, display.unwritten",
        "max6956-clean, max6956, 0, 0,",
        "max6956-short-high, max6956, 1, 1, timing.tHIGH"
    })
    void eachSampleHasTheFaultThatItWasBuiltWith(String name, String chip, int exit, int strictExit, String rule)
            throws IOException {
        Invocation run = Invocation.of("check", sample(name), "--chip", chip, "--format", "json");
        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.json().at("/captures/0/findings/0/rule").textValue()).isEqualTo(rule);
        assertThat(run.json().get("verdict").asText())
                .isEqualTo(List.of("pass", "fail", "", "inconclusive").get(strictExit));
        assertThat(Invocation.of("check", sample(name), "--chip", chip, "--strict")
                        .exit())
                .isEqualTo(strictExit);
    }

    @Test
    void failFastLeavesTheRestUnreadAndProvesNothingOfIt() throws IOException {
        I2cSynth bus = new I2cSynth().write(0x38, 0x05, 0x00);
        for (int i = 0; i < 2000; i++) {
            bus.write(0x38, 0x20, i & 0x7F);
        }
        Path capture =
                SrFile.write(bus.write(0x38, 0x04, 0x01).waveform(), Sampling.at(8_000_000), folder.resolve("long.sr"));
        String project = "version: 1\nchips: [max6958@0x38]\nexpect: [{never-written: configuration}]\n";
        Path config = Files.writeString(folder.resolve("buslint.yaml"), project);
        JsonNode run = Invocation.of("check", capture, capture, "--config", config, "--fail-fast", "--format", "json")
                .json();
        assertThat(run.get("captures")).hasSize(1);
        assertThat(run.at("/captures/0/findings/0/rule").asText()).isEqualTo("register.reserved");
        assertThat(run.at("/captures/0/transfers").asInt()).isBetween(1, 1000);
        assertThat(run.at("/captures/0/expectations/0/verdict").asText()).isEqualTo("inconclusive");

        Files.writeString(config, project + "waivers: [{rule: register.reserved, reason: known}]\n");
        run = Invocation.of("check", capture, "--config", config, "--fail-fast", "--format", "json")
                .json();
        assertThat(run.at("/captures/0/transfers").asInt()).isEqualTo(2002);
        assertThat(run.at("/captures/0/expectations/0/verdict").asText()).isEqualTo("fail");
    }

    @Test
    void withNoCommandItChecks() {
        Path capture = sample("max7219-short-frame");
        Invocation named = Invocation.of("check", capture, "--chip", "max7219");
        assertThat(named.exit()).isEqualTo(1);
        assertThat(Invocation.of(capture, "--chip", "max7219")).isEqualTo(named);
        assertThat(Invocation.of("--chip", "max7219", capture)).isEqualTo(named);
        assertThat(Invocation.of(capture, capture)).isEqualTo(Invocation.of("check", capture, capture));
        // A plain word that names a file is no mistyped command.
        assertThat(Invocation.of("LICENSE")).isEqualTo(Invocation.of("check", "LICENSE"));
        assertThat(Invocation.of("--help").out()).contains("buslint [OPTIONS] CAPTURE...");
    }

    @Test
    void aWarningFailsOnlyAStrictCheckAndRepeatsAreFolded() throws IOException {
        SpiSynth bus = new SpiSynth();
        for (int frame = 0; frame < 1000; frame++) {
            bus.frame(24, 0x0A01);
        }
        Path capture = SrFile.write(bus.waveform(), Sampling.at(24_000_000), folder.resolve("long.sr"));
        Invocation run = Invocation.of("check", capture, "--chip", "max7219");
        assertThat(run.exit()).isZero();
        assertThat(run.out()).containsOnlyOnce("a frame of 24 bits").contains("(1000 times)", Rule.LONG_FRAME.remedy());
        assertThat(Invocation.of("check", capture, "--chip", "max7219", "--strict")
                        .exit())
                .isEqualTo(1);
    }

    @Test
    void manyCapturesKeepTheirOrderAndAnUnreadableOneStopsNone() throws IOException {
        Path absent = folder.resolve("absent.sr");
        List<Path> files =
                List.of(sample("max7219-too-fast"), absent, sample("max7219-clean"), sample("max7219-undecided"));
        Path report = folder.resolve("out/report.json");
        Invocation run = Invocation.of(Stream.concat(
                        Stream.of("check", "--chip=max7219", "--format=json", "--report=" + report), files.stream())
                .toArray());
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.json().get("captures"))
                .extracting(capture -> Path.of(capture.get("file").asText()))
                .isEqualTo(files);
        assertThat(run.json().get("captures"))
                .extracting(capture -> capture.get("verdict").asText())
                .containsExactly("fail", "fail", "pass", "inconclusive");
        assertThat(run.err()).containsOnlyOnce(absent.toString());
        assertThat(Files.readString(report)).isEqualTo(run.out());
    }

    @Test
    void badInputIsToldInTheReportAndLeavesInputsAlone() throws IOException {
        Path report = Files.writeString(folder.resolve("report.json"), "earlier");
        byte[] whole = Files.readAllBytes(sample("max7219-clean"));
        Path cut = Files.write(folder.resolve("cut.sr"), Arrays.copyOf(whole, whole.length / 2));
        Invocation run = Invocation.of("check", cut, "--chip", "max7219", "--report", report);
        assertThat(List.of(run.exit(), run.out(), run.err().lines().count())).containsExactly(2, "", 1L);
        assertThat(report).content().contains("\"verdict\": \"fail\"", "truncated");

        Path misnamed = Files.write(folder.resolve("capture.json"), whole);
        assertThat(Invocation.of("check", misnamed, "--chip", "max7219", "--report", folder.resolve("./capture.json"))
                        .err())
                .contains("overwrite an input");
        assertThat(misnamed).hasBinaryContent(whole);
    }

    @Test
    void onlyATerminalIsColouredAndACapturesTextCannotSteerIt() throws IOException {
        Waveform waveform = new I2cSynth(new Waveform(), "SCL\033]0;x\007", "SDA")
                .write(0x38, 1)
                .waveform();
        Path capture = TextFiles.csv(waveform, Sampling.at(24_000_000), folder.resolve("a\033[2Jb.csv"));
        Invocation piped = Invocation.of("check", capture, "--i2c", "scl=0,sda=1");
        assertThat(piped.out() + piped.err() + Invocation.of("info", capture).out())
                .doesNotContain("\033", "\007")
                .contains("a\\x1B[2Jb.csv");
        assertThat(Invocation.of("check", sample("max7219-clean"), "--color", "always")
                        .out())
                .contains("\033[32mPASS\033[0m");
        assertThat(Invocation.on(true, "check", sample("max7219-clean"), "--color", "never")
                        .out())
                .doesNotContain("\033");
    }
}
