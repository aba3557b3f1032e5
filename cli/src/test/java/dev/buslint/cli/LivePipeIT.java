package dev.buslint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Outside;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SrFile;
import dev.buslint.samples.TextFiles;
import dev.buslint.samples.Waveform;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Feeds the command through a pipe that stays open, so that whatever it prints has not waited for the end. */
@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LivePipeIT {
    private static final String RAW = " - --input-format raw --sample-rate 8MHz --i2c scl=0,sda=1";
    private static final Sampling SAMPLING = Sampling.at(8_000_000);

    @TempDir
    static Path folder;

    private static Path launcher;
    private Process process;

    @BeforeAll
    static void install() throws Exception {
        launcher = new Shell(folder).install(Shell.plainArchive(), "plain").resolve("bin/buslint");
    }

    @AfterEach
    void stop() {
        process.destroyForcibly();
    }

    private ProcessBuilder buslint(String arguments) {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(arguments.split(" ")));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        // No temporary file can be made there.
        builder.environment()
                .putAll(Map.of(
                        "BUSLINT_CACHE",
                        "off",
                        "BUSLINT_OPTS",
                        "-Xmx64m -Djava.io.tmpdir=" + folder.resolve("absent")));
        return builder;
    }

    private void start(String arguments, byte[] input) throws IOException {
        process = buslint(arguments).start();
        process.getOutputStream().write(input);
        process.getOutputStream().flush();
    }

    private static byte[] raw(Waveform waveform) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int[] before = {0};
        waveform.sample(SAMPLING, (sample, levels) -> {
            while (out.size() < sample) {
                out.write(before[0]);
            }
            before[0] = (int) levels;
        });
        while (out.size() < SAMPLING.sampleOf(waveform.end())) {
            out.write(before[0]);
        }
        return out.toByteArray();
    }

    private String readUntil(String text) throws IOException {
        BufferedReader lines = process.inputReader(StandardCharsets.UTF_8);
        StringBuilder read = new StringBuilder();
        while (read.indexOf(text) < 0) {
            String line = lines.readLine();
            assertThat(line).as("'%s' after %s", text, read).isNotNull();
            read.append(line).append('\n');
        }
        return read.toString();
    }

    @Test
    void theLastMessageOfADumpIsShownAlthoughNoTimePassesAfterIt() throws Exception {
        Waveform waveform =
                new I2cSynth().write(0x38, 0x04, 0x01).write(0x38, 0x20, 0x5A).waveform();
        String dump = Files.readString(TextFiles.vcd(waveform, Sampling.at(100_000_000), folder.resolve("a.vcd")));
        start(
                "decode - --chip max6958@0x38",
                dump.substring(0, dump.lastIndexOf('#')).getBytes(StandardCharsets.UTF_8));
        assertThat(readUntil("digit0 = 0x5A")).contains("0x38 W 04 01");
    }

    @Test
    void theBytesOfAMessageThatNeverEndsAreShown() throws Exception {
        start("decode" + RAW, raw(new I2cSynth().start().send(0x70, 0x12, 0x34).waveform()));
        readUntil("0x38 W 12 34");
        process.getOutputStream().close();
        assertThat(readUntil("capture.truncated")).doesNotContain("12 34");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void aSignalEndsTheCaptureAndTheCheckGivesItsVerdictAndReport() throws Exception {
        start(
                "check" + RAW + " --chip max6958@0x38 --report signal.xml",
                raw(new I2cSynth()
                        .write(0x38, 0x05, 0x00)
                        .write(0x38, 0x04, 0x01)
                        .waveform()));
        assertThat(readUntil("register.reserved")).contains("watching the pipe");
        process.toHandle().destroy();
        assertThat(readUntil("FAIL")).contains("2 transfers");
        assertThat(process.waitFor()).isOne();
        assertThat(folder.resolve("signal.xml")).content().contains("register.reserved");
    }

    @Test
    void failFastStopsAtAnError() throws Exception {
        start(
                "check" + RAW + " --chip max6958@0x38 --fail-fast",
                raw(new I2cSynth().write(0x38, 0x05, 0x00).waveform()));
        assertThat(readUntil("FAIL")).contains("stopped at its first fault");
        assertThat(process.waitFor()).isOne();
    }

    @Test
    void failFastStopsWhenTheBusHangs() throws Exception {
        start(
                "check" + RAW + " --fail-fast --strict",
                raw(new I2cSynth()
                        .write(0x38, 0x04)
                        .start()
                        .send(0x70)
                        .waveform()
                        .endAt(Waveform.picos(1.1e9))));
        assertThat(readUntil("FAIL")).contains("i2c.scl-stuck");
        assertThat(process.waitFor()).isOne();
    }

    @Test
    void sigrokReplaysACaptureIntoThePipe() throws Exception {
        Path capture = SrFile.write(
                new I2cSynth().write(0x68, 0x6B, 0x00).readAt(0x68, 0x75, 0x68).waveform(),
                SAMPLING,
                folder.resolve("replayed.sr"));
        Process sigrok = new ProcessBuilder(
                        Outside.tool("sigrok-cli").toString(), "-i", capture.toString(), "-O", "binary")
                .start();
        start("decode" + RAW, sigrok.getInputStream().readAllBytes());
        assertThat(readUntil("R 68")).containsSubsequence("0x68 W 6B 00", "0x68 W 75", "R 68");
    }

    @Test
    void sigrokAcquiresWithoutEnd() throws Exception {
        List<Process> both = ProcessBuilder.startPipeline(List.of(
                new ProcessBuilder(
                        Outside.tool("sigrok-cli").toString(),
                        "-d",
                        "demo:analog_channels=0",
                        "-c",
                        "samplerate=100k",
                        "--continuous",
                        "-O",
                        "binary"),
                buslint("check - --input-format raw --sample-rate 100kHz --spi clk=0,mosi=1,cs=2 --format json")));
        process = both.get(1);
        try {
            readUntil("watching the pipe");
            process.toHandle().destroy();
            assertThat(readUntil("\"verdict\"")).doesNotContain("\"error\":");
            assertThat(process.waitFor()).isIn(0, 1);
        } finally {
            both.get(0).destroy();
        }
    }
}
