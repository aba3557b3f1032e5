package dev.buslint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Outside;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.TextFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No output replaces an input or a recording, and no failed check leaves a passing report. */
class OutputSafetyTest {
    private static final Path CAPTURE = Invocation.sample("max6959-clean");
    private static final List<String> REPORTS = List.of("r.xml", "r.md", "r.html", "r.json");

    @TempDir
    Path folder;

    private static void assertKept(Path file, String reason, Object... arguments) throws IOException {
        byte[] before = Files.readAllBytes(file);
        Invocation run = Invocation.of(arguments);
        assertThat(run.exit()).isEqualTo(Exit.REFUSED);
        assertThat(run.err()).contains(reason);
        assertThat(file).hasBinaryContent(before);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void noInputIsReplacedEvenByForce() throws IOException {
        Path base = write("base.json", "{\"version\": 1, \"name\": \"base\", \"extends\": \"max6959\"}");
        Path chip = write("chip.json", "{\"version\": 1, \"name\": \"mine\", \"extends\": \"./base.json\"}");
        Path project = write("project.json", "{version: 1, captures: [{files: other.sr, chips: ./chip.json}]}");
        Path link = Files.createSymbolicLink(folder.resolve("link.svg"), base);
        Path hardLink = Files.createLink(folder.resolve("hard.md"), project);
        String reason = "would overwrite an input";
        assertKept(chip, reason, "check", CAPTURE, "--chip", chip, "--report", chip, "--force");
        assertKept(base, reason, "check", CAPTURE, "--chip", chip, "--report", base, "--force");
        assertKept(base, reason, "check", CAPTURE, "--config", project, "--report", base, "--force");
        assertKept(project, reason, "check", CAPTURE, "--config", project, "--report", hardLink, "--force");
        assertKept(base, reason, "export", CAPTURE, "--chip", chip, "-o", link, "--force");
        assertKept(base, reason, "init", CAPTURE, "--chip", chip, "-o", base, "--force");
        // The run fails before it learns that the file is an input.
        assertKept(base, "no built-in chip", "check", CAPTURE, "--chip=none", "--chip", chip, "--report", base);

        Path channels = Files.createDirectory(folder.resolve("channels"));
        Path channel = write("scl.csv", "Time [s],SCL\n0,1\n");
        Files.createSymbolicLink(channels.resolve("scl.csv"), channel);
        assertKept(channel, reason, "export", channels, "-o", channel, "--force");
    }

    @ParameterizedTest
    @ValueSource(strings = {"other.csv", "other.VCD", "other.pcapng", "other.svg"})
    void aRecordingIsOnlyReplacedByForceButAnEarlierExportAlways(String name) throws IOException {
        Path file =
                TextFiles.csv(new I2cSynth().write(0x38, 1).waveform(), Sampling.at(24_000_000), folder.resolve(name));
        assertKept(
                file,
                "could be a capture. Choose another name, or replace it with --force",
                "export",
                CAPTURE,
                "-o",
                file);
        assertThat(Invocation.of("export", CAPTURE, "-o", file, "--force").exit())
                .isZero();
        long bare = Files.size(file);
        assertThat(Invocation.of("export", CAPTURE, "-o", file, "--chip", "max6959")
                        .exit())
                .isZero();
        assertThat(Files.size(file)).isGreaterThan(bare);
    }

    @Test
    void aReportReplacesNoRecordingUnderAnotherName() throws IOException {
        Path cut = Files.write(folder.resolve("cut.json"), Arrays.copyOf(Files.readAllBytes(CAPTURE), 100));
        assertKept(cut, "could be a capture", "check", CAPTURE, "--report", cut);
        Path raw = write("dump.bin", "0123");
        assertKept(
                raw,
                "could be a capture",
                "check",
                CAPTURE,
                "--report",
                Files.createSymbolicLink(folder.resolve("r.md"), raw));
    }

    @Test
    void aLinkIsFollowedAndPermissionsAreKept() throws IOException {
        Path real =
                Files.setPosixFilePermissions(write("real.md", "old"), PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.md"), Path.of("real.md"));
        Path dangling = Files.createSymbolicLink(folder.resolve("dangling.md"), Path.of("new/made.md"));
        assertThat(Invocation.of("check", CAPTURE, "--report", link, "--report", dangling)
                        .exit())
                .isZero();
        assertThat(List.of(link, dangling)).allMatch(Files::isSymbolicLink);
        assertThat(real)
                .hasSameBinaryContentAs(folder.resolve("new/made.md"))
                .content()
                .contains("buslint: pass");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-------");

        Path circle = Files.createSymbolicLink(folder.resolve("circle.md"), Path.of("circle.md"));
        assertThat(Invocation.of("check", CAPTURE, "--report", circle).err()).contains("links go round in a circle");
    }

    @ParameterizedTest
    @CsvSource({
        "check, --report, pipe.md, buslint: pass",
        "check, --chip=none --report, pipe.md, buslint: fail",
        "export, -o, pipe.csv, 'i2c,'"
    })
    void aFifoIsWrittenOnceAndStays(String command, String options, String name, String content) throws Exception {
        Path fifo = folder.resolve(name);
        assertThat(new ProcessBuilder(Outside.tool("mkfifo").toString(), fifo.toString())
                        .start()
                        .waitFor())
                .isZero();
        Path received = folder.resolve("received");
        Process reader = new ProcessBuilder(Outside.tool("cat").toString(), fifo.toString())
                .redirectOutput(received.toFile())
                .start();
        try {
            Invocation.of(Stream.of(List.of(command, CAPTURE), List.of(options.split(" ")), List.of(fifo))
                    .flatMap(List::stream)
                    .toArray());
            assertThat(reader.waitFor(1, TimeUnit.MINUTES)).isTrue();
        } finally {
            reader.destroy();
        }
        assertThat(received).content().contains(content);
        assertThat(Files.exists(fifo) && !Files.isRegularFile(fifo)).isTrue();
    }

    /** A project whose reports tell of a pass. */
    private Path passedProject() throws IOException {
        Path project = write("buslint.yaml", "version: 1\nreports: " + REPORTS + "\ncaptures: '" + CAPTURE + "'\n");
        assertThat(Invocation.of("check", "--config", project).exit()).isZero();
        assertThat(folder.resolve("r.md")).content().contains("buslint: pass");
        return project;
    }

    private void assertAllReportsFail(String reason) throws IOException {
        assertThat(folder.resolve("r.xml")).content().contains("tests=\"1\" failures=\"0\" errors=\"1\"", reason);
        assertThat(folder.resolve("r.md")).content().contains("buslint: fail", reason);
        assertThat(folder.resolve("r.html")).content().contains("<title>buslint fail", reason);
        assertThat(folder.resolve("r.json")).content().contains("\"verdict\": \"fail\"", reason);
        assertThat(Schemas.faults("report", Files.readString(folder.resolve("r.json"))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            captures: nightly/*.sr | --strict     | no file matches
            captures: absent.sr    | --strict     | does not exist
            captures: [a.sr        | --strict     | buslint.yaml
            stirct: true           | --strict     | unknown key
            captures: absent.sr    | --chip=none  | no built-in chip
            captures: absent.sr    | --stirct     | there is no option
            """)
    void aProjectsReportsTellOfAnyFailure(String line, String flag, String reason) throws IOException {
        Path project = Files.writeString(passedProject(), "version: 1\nreports: " + REPORTS + "\n" + line);
        assertThat(Invocation.of("check", "--config", project, flag).exit()).isEqualTo(Exit.REFUSED);
        assertAllReportsFail(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "absent.sr, does not exist",
        "--config=absent.yaml, no such file",
        "--report=r.pdf, names no report format",
        "--report=pom.xml/r.md, is not a folder"
    })
    void soDoThoseOfTheFlag(String argument, String reason) throws IOException {
        passedProject();
        List<Object> arguments =
                new ArrayList<>(argument.startsWith("-") ? List.of(CAPTURE, argument) : List.of(argument));
        REPORTS.forEach(report -> arguments.add("--report=" + folder.resolve(report)));
        assertThat(Invocation.of(arguments.toArray()).exit()).isEqualTo(Exit.REFUSED);
        assertAllReportsFail(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json"})
    void andOfAStandardOutputThatCannotBeWritten(String format) throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        Console console = new Console(
                closed, new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8), false, false);
        assertThat(Main.run(console, "check", "--config=" + passedProject(), "--format=" + format))
                .isEqualTo(Exit.REFUSED);
        assertAllReportsFail("the output cannot be written");
    }

    @Test
    void jsonSpellsOutWhatCouldSteerATerminal() throws IOException {
        String name = "a\u009B\u007F\u202E\u2028é\uD83D\uDE00";
        String spelled = "a\\u009B\\u007F\\u202E\\u2028é";
        String chip = "--chip=max6959,name=" + name;
        Invocation check = Invocation.of("check", CAPTURE, chip, "--format=json");
        assertThat(check.json().at("/captures/0/devices/0/name").asText()).isEqualTo(name);
        Path trace = folder.resolve("t.trace.json");
        Invocation.of("export", CAPTURE, chip, "-o", trace);
        Path project = folder.resolve("buslint.yaml");
        Invocation.of("init", CAPTURE, chip, "-o", project);
        assertThat(List.of(
                        check.out(),
                        Invocation.of("check", "--config", project, "--format=json")
                                .out(),
                        Invocation.of("decode", CAPTURE, chip, "--format=jsonl").out(),
                        Invocation.of("diff", CAPTURE, CAPTURE, chip, "--format=json")
                                .out()))
                .allMatch(text -> text.contains(spelled));
        assertThat(trace).content().doesNotContain("\u009B", "\u202E");
    }
}
