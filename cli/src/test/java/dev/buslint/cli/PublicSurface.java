package dev.buslint.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Outside;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import dev.buslint.samples.TextFiles;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;

/** Lists what programs can depend on, a line for each item. */
final class PublicSurface {
    private PublicSurface() {}

    static Set<String> javaMembers() {
        Set<String> lines = new TreeSet<>();
        for (JavaClass found : new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.buslint.api", "dev.buslint.model", "dev.buslint.capture")) {
            Class<?> type = found.reflect();
            if (Modifier.isPublic(type.getModifiers())) {
                addMembers(type, lines);
            }
        }
        return lines;
    }

    private static void addMembers(Class<?> type, Set<String> lines) {
        lines.add(type.getName() + " extends " + type.getSuperclass());
        for (Type implemented : type.getGenericInterfaces()) {
            lines.add(type.getName() + " implements " + implemented.getTypeName());
        }
        for (Field field : type.getFields()) {
            lines.add(field.toGenericString());
        }
        Stream.<Executable>concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .forEach(member -> lines.add(member.toGenericString().replace("final ", "")));
    }

    /** Each option with the number of values that it takes. */
    static Set<String> options() {
        Set<String> lines = new TreeSet<>();
        Main.tree(Console.ofProcess()).getSubcommands().forEach((command, line) -> {
            lines.add(command);
            for (OptionSpec option : line.getCommandSpec().options()) {
                for (String name : option.names()) {
                    lines.add(command + " " + name + " " + option.arity().max()
                            + (option.negatable() ? " negatable" : "")
                            + (option.required() ? " required" : ""));
                }
            }
        });
        return lines;
    }

    /** Each field of every JSON output with its type, from runs that between them have all. */
    static Set<String> jsonFields(Path project) throws IOException {
        Set<String> lines = new TreeSet<>();
        Invocation.of("check", "--config", project);
        addFields(
                "report",
                new Invocation(0, Files.readString(project.resolveSibling("out/report.json")), "").json(),
                lines);
        for (String job : List.of(
                "max7219-short-frame max7219-too-fast max7219",
                "max7219-undecided max7219-clean max7219",
                "max6956-clean max6956-short-high max6956@0x40",
                "max6959-clean max6959-burst-overrun max6959@0x38")) {
            String[] words = job.split(" ");
            Path one = Invocation.sample(words[0]);
            Path other = Invocation.sample(words[1]);
            addFields("report", json("check", one, other, "absent.sr", "--chip", words[2]), lines);
            addFields("diff", json("diff", one, other, "--chip", words[2]), lines);
            addEvents(lines, "decode", one, "--chip", words[2]);
        }
        for (String job : List.of(
                "w25q32-not-enabled --chip w25q32",
                "ssd1306-clean --chip ssd1306",
                "max7219-matrix --chip max7219,layout=matrix",
                "i2c-hung --spec i2c-fast",
                "i2c-short-low --spec i2c-fast",
                "max7219-short-frame --chip max7219 --sample-rate 4MHz",
                "spi-ringing --from-reset")) {
            String[] words = job.split(" ");
            Object[] arguments = Stream.concat(
                            Stream.of("check", Invocation.sample(words[0])),
                            Stream.of(words).skip(1))
                    .toArray();
            addFields("report", json(arguments), lines);
            arguments[0] = "decode";
            addEvents(lines, arguments);
        }
        addRareFields(project.getParent(), lines);
        return lines;
    }

    /** Logic levels, waivers of each kind, suggestions, MISO, what is unknown, and what only one side of a diff has. */
    private static void addRareFields(Path folder, Set<String> lines) throws IOException {
        Path scope =
                TextFiles.scope(new I2cSynth().write(0x38, 0x04, 0x01).waveform(), 1.9, folder.resolve("scope.csv"));
        Path waiving = Files.writeString(folder.resolve("waiving.yaml"), """
                version: 1
                chips: ["max6958@0x38,supply=3.3V"]
                limits: [{parameter: tLOW, min: 1ms}]
                expect: [{display: HELP}]
                waivers: [{device: max6958, reason: known}, {rule: frame.long, reason: stale}]
                """);
        addFields("report", json("check", scope, "--config", waiving), lines);
        addFields("report", json("check", Invocation.sample("max6959-clean")), lines);

        Path stray = record(new SpiSynth().words(0x0D01, 0x0C01), folder.resolve("stray.sr"));
        addFields("report", json("check", stray, "--chip", "max7219"), lines);
        addEvents(lines, "decode", stray, "--chip", "max7219");
        addEvents(lines, "decode", stray, "--spi", "clk=CLK,miso=DIN,cs=CS");

        Path idle = record(new SpiSynth().words(0), folder.resolve("idle.sr"));
        Path ports = SrFile.write(
                new I2cSynth()
                        .write(0x40, 0x04, 0x00)
                        .write(0x40, 0x0B, 0x00)
                        .write(0x40, 0x16, 0x01)
                        .write(0x40, 0x4C, 0x00)
                        .waveform(),
                Sampling.at(24_000_000),
                folder.resolve("ports.sr"));
        Path mixed = Files.writeString(folder.resolve("mixed.yaml"), """
                version: 1
                captures: [{files: idle.sr, chips: max7219}, {files: ports.sr, chips: max6956@0x40, from-reset: true}]
                """);
        addFields("diff", json("diff", idle, ports, "--config", mixed), lines);
        addFields("diff", json("diff", ports, idle, "--config", mixed), lines);
    }

    private static Path record(SpiSynth bus, Path file) throws IOException {
        return SrFile.write(bus.waveform(), Sampling.at(24_000_000), file);
    }

    private static void addEvents(Set<String> lines, Object... arguments) throws IOException {
        for (JsonNode event : run("jsonl", arguments).jsonLines()) {
            addFields(event.get("type").asText(), event, lines);
        }
    }

    private static Invocation run(String format, Object... arguments) {
        return Invocation.of(Stream.concat(Stream.of(arguments), Stream.of("--format", format))
                .toArray());
    }

    private static JsonNode json(Object... arguments) throws IOException {
        return run("json", arguments).json();
    }

    private static void addFields(String path, JsonNode node, Set<String> lines) {
        lines.add(path + " " + node.getNodeType().name().toLowerCase(Locale.ROOT));
        if (node.isArray()) {
            node.forEach(item -> addFields(path + "[]", item, lines));
        }
        boolean keysAreData = Stream.of(".registers", ".fields", ".ports", ".settings", ".addresses", ".frame_bits")
                .anyMatch(path::endsWith);
        node.properties()
                .forEach(
                        field -> addFields(path + "." + (keysAreData ? "*" : field.getKey()), field.getValue(), lines));
    }

    /** The registers, fields and limits that {@code chips} lists for a file, whatever the width of its columns. */
    static List<String> chipListing(Path file) {
        return Invocation.of("chips", file)
                .out()
                .lines()
                .dropWhile(line -> !line.equals("Registers"))
                .takeWhile(line -> !line.startsWith("Inferred"))
                .flatMap(line -> Stream.of(line.strip().split("\\s+")))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The names and numbers that {@code chips} lists for a file, without the words that buslint puts around them. */
    static List<String> chipFacts(Path file) throws IOException {
        Set<String> own = new TreeSet<>(List.of(Files.readString(file).split("[^\\w;]+")));
        return Stream.of(Invocation.of("chips", file).out().split("[^\\w;]+"))
                .filter(word -> own.contains(word) && word.matches(".*[_\\d].*|[tf][A-Z].*"))
                .distinct()
                .toList();
    }

    static Path released(String name) {
        return Outside.projectRoot().resolve("cli/src/test/resources/released").resolve(name);
    }
}
