package dev.buslint.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.module.ModuleReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Run once by the launcher or the build: does the usual jobs on a few samples, so that Java can archive the classes that they load. */
public final class WarmUp {
    private static final String CLASS = ".class";

    private WarmUp() {}

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        runJobs("max7219-short-frame.sr", "max7219", "--spi=clk=CLK,mosi=DIN,cs=CS");
        runJobs("max6959-clean.sr", "max6959@0x38", "--i2c=scl=SCL,sda=SDA");
        runJobs("ssd1306-clean.sr", "ssd1306", "--i2c=scl=SCL,sda=SDA");
        for (String entry : entries()) {
            if (entry.startsWith("dev/buslint/")
                    && entry.endsWith(CLASS)
                    && !entry.contains("-")
                    && !entry.contains("/export/")) {
                Class.forName(
                        entry.substring(0, entry.length() - CLASS.length()).replace('/', '.'),
                        false,
                        WarmUp.class.getClassLoader());
            }
        }
    }

    /** The files of the jar, or of the module in a runtime of its own. They hold the readers that the samples do not need. */
    private static List<String> entries() throws IOException {
        Module module = WarmUp.class.getModule();
        if (module.isNamed()) {
            try (ModuleReader reader = ModuleLayer.boot()
                            .configuration()
                            .findModule(module.getName())
                            .orElseThrow()
                            .reference()
                            .open();
                    Stream<String> names = reader.list()) {
                return names.toList();
            }
        }
        try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }

    private static void runJobs(String sample, String chip, String bus) throws IOException {
        Console silent = new Console(
                OutputStream.nullOutputStream(),
                new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8),
                false,
                false);
        Path folder = Files.createTempDirectory("buslint-");
        Path capture = folder.resolve(sample);
        List<Path> reports = Stream.of(".html", ".xml", ".md")
                .map(extension -> Path.of(capture + extension))
                .toList();
        try (InputStream in = Objects.requireNonNull(WarmUp.class.getResourceAsStream(sample))) {
            Files.copy(in, capture);
            String file = capture.toString();
            Main.run(silent, "decode", file, "--no-config", "--chip", chip);
            Main.run(silent, "decode", file, "--no-config", bus, "--format", "jsonl");
            Main.run(silent, "check", file, "--no-config", "--chip", chip);
            Main.run(silent, "check", file, file, "--no-config", bus, "--chip", chip, "--format", "json");
            Main.run(silent, "info", file);
            // The other lines are read without Picocli.
            Main.run(silent, "check", "--help");
            Main.run(silent, file, "--no-config");
            Main.run(
                    silent, "decode", file, "--no-config", "--chip", bus.startsWith("--spi") ? "w25q80" : "24c02@0x50");
            for (Path report : reports) {
                Main.run(silent, file, "--no-config", bus, "--chip", chip, "--report", report.toString());
            }
        } finally {
            Files.deleteIfExists(capture);
            for (Path report : reports) {
                Files.deleteIfExists(report);
            }
            Files.delete(folder);
        }
    }
}
