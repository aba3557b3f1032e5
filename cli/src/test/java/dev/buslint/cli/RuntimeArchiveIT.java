package dev.buslint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive that has its own Java, in a read-only folder with a space in its path, and with no other Java. */
class RuntimeArchiveIT {
    private static Path top;

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeAll
    static void install(@TempDir Path place) throws Exception {
        Shell installer = new Shell(place);
        top = installer.install(Shell.runtimeArchive(), "read only");
        assertThat(installer.run("chmod -R a-w \"$1\"", top).exit()).isZero();
    }

    @BeforeEach
    void openAShell() throws IOException {
        shell = new Shell(folder).withOnly("readlink", "mkfifo", "cat").set("BUSLINT", top.resolve("bin/buslint"));
        Files.copy(Invocation.sample("max7219-clean"), folder.resolve("clean.sr"));
    }

    @Test
    void itIsUnderFortyMegabytes() throws IOException {
        assertThat(Files.size(Shell.runtimeArchive())).isLessThan(40_000_000);
    }

    @Test
    void itRunsThroughALinkFromItsClassArchiveAndWritesNoCache() throws Exception {
        Files.createSymbolicLink(top.resolveSibling("link"), Path.of("read only/bin/buslint"));
        Path sample = Invocation.sample("max7219-short-frame");
        FileTime before = Files.getLastModifiedTime(top.resolve("runtime/lib/server"));
        shell.set("JAVA_HOME", "/absent").set("BUSLINT_OPTS", "-Xshare:on -Xlog:class+load:file=classes.log");
        // Only Picocli reads a negated flag.
        assertThat(shell.run("\"$1\" \"$2\" --chip max7219 --no-strict", top.resolveSibling("link"), sample))
                .isEqualTo(Invocation.of("check", sample, "--chip", "max7219"));
        assertThat(Files.readAllLines(folder.resolve("classes.log")))
                .filteredOn(line -> line.matches(".* (picocli.CommandLine|dev.buslint.cli.Main) .*"))
                .hasSize(2)
                .allMatch(line -> line.endsWith("shared objects file"));
        assertThat(folder.resolve("home")).isEmptyDirectory();
        assertThat(Files.getLastModifiedTime(top.resolve("runtime/lib/server"))).isEqualTo(before);
    }

    @Test
    void theFileBehindStandardInputIsAnInput() throws Exception {
        assertThat(shell.run("\"$BUSLINT\" export clean.sr -o cap.vcd").exit()).isZero();
        String before = Files.readString(folder.resolve("cap.vcd"));
        Invocation run = shell.run("\"$BUSLINT\" export - -o cap.vcd --force <cap.vcd");
        assertThat(run.exit()).isEqualTo(Exit.REFUSED);
        assertThat(run.err()).contains("would overwrite an input");
        assertThat(folder.resolve("cap.vcd")).hasContent(before);
    }

    @Test
    void aCheckThatIsKilledLeavesNoEarlierPass() throws Exception {
        // Opening the FIFO to write returns once the second check has opened it to read.
        shell.run("""
                "$BUSLINT" clean.sr --report summary.md
                cat summary.md >first.md
                mkfifo slow.sr
                "$BUSLINT" slow.sr --report summary.md &
                exec 3>slow.sr
                kill -9 $!
                wait $!""");
        assertThat(folder.resolve("first.md")).content().contains("buslint: pass");
        assertThat(folder.resolve("summary.md")).content().contains("buslint: fail", "has not finished");
    }

    @Test
    void aFullDiskLeavesNoEarlierPass() throws Exception {
        assertThat(shell.run("\"$BUSLINT\" clean.sr --report summary.md --report junit.xml")
                        .exit())
                .isZero();
        // With a size limit of zero, a write to any file fails as on a full disk.
        Invocation run = shell.run("""
                (ulimit -f 0; exec "$BUSLINT" clean.sr --report summary.md --report junit.xml) 2>&1 | cat""");
        assertThat(run.out()).contains("cannot be written");
        assertThat(folder.resolve("summary.md")).doesNotExist();
        assertThat(folder.resolve("junit.xml")).doesNotExist();
    }

    @Test
    void theManualsCommandAndLinksWorkInTheArchive() throws Exception {
        assertThat(shell.run("cd \"$1\" && ./buslint chips max7219 --source", top)
                        .out())
                .contains("name: max7219");
        try (Stream<Path> files = Files.walk(top)) {
            for (Path page : files.filter(
                            file -> file.toString().endsWith(".md") && !file.startsWith(top.resolve("runtime")))
                    .toList()) {
                ManualTest.assertLinksLeadSomewhere(page);
            }
        }
    }

    /** In a quarter of the 128 MB that are promised, so that results have room to grow. */
    @Test
    void tenThousandCapturesFitInASmallHeap() throws Exception {
        Path one = SrFile.write(
                new SpiSynth().words(0x0A07).waveform(), Sampling.at(24_000_000), folder.resolve("one.sr"));
        Path many = Files.createDirectory(folder.resolve("many"));
        for (int i = 0; i < 10_000; i++) {
            Files.createLink(many.resolve(i + ".sr"), one);
        }
        Files.writeString(folder.resolve("buslint.yaml"), """
                version: 1
                captures: many/*.sr
                chips: max7219
                spi: clk=CLK,mosi=DIN,cs=CS
                reports: [junit.xml, summary.md, report.html]
                """);
        Invocation run =
                shell.set("BUSLINT_OPTS", "-Xmx32m -Xmn8m").run("\"$BUSLINT\" check --format json >report.json");
        assertThat(run.exit()).as(run.err()).isZero();
        Map.of("junit.xml", "<testsuite ", "report.html", "<article ", "report.json", "\"file\": ")
                .forEach((report, part) -> assertThat(count(folder.resolve(report), part))
                        .as(report)
                        .isEqualTo(10_000));
        assertThat(folder.resolve("summary.md")).content().contains("10000 captures: 10000 pass");
    }

    private static long count(Path file, String part) {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.filter(line -> line.contains(part)).count();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
