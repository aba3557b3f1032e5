package dev.buslint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.samples.Outside;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the README and the docs show. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("^```(\\w+)\\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern FILE_NAME = Pattern.compile("# (\\S+\\.yaml)\\n");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Outside.projectRoot().resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Outside.projectRoot().resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aPagesExamplesWorkAndItsLinksLeadSomewhere(Path page) throws Exception {
        String text = Files.readString(page);
        assertLinksLeadSomewhere(page);
        layOutACheckout();
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            switch (block.group(1)) {
                case "console" -> runSession(block.group(2));
                case "yaml" -> saveAndValidate(block.group(2));
                case "java" -> compileAndRun(block.group(2));
                default -> assertThat(block.group(1)).isIn("sh", "text", "xml", "json");
            }
        }
    }

    static void assertLinksLeadSomewhere(Path page) throws IOException {
        LINK.matcher(Files.readString(page))
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }

    /** The launcher would start a build inside this one, so a script that runs the built classes stands in for it. */
    private void layOutACheckout() throws IOException {
        Outside.tool("sh");
        for (String name : List.of("sample-captures", "examples/chips", "examples/icarus")) {
            Path copy = Files.createDirectories(folder.resolve(name));
            try (Stream<Path> files = Files.list(Outside.projectRoot().resolve(name))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Files.copy(file, copy.resolve(file.getFileName()));
                }
            }
        }
        Files.createDirectory(folder.resolve("target"));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path launcher = Files.writeString(
                folder.resolve("buslint"),
                "#!/bin/sh\nexec '" + java + "' -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    /** Each {@code $} line is a command, and the lines below it are its output, in which {@code ...} skips any. */
    private void runSession(String session) throws Exception {
        for (String step : session.substring("$ ".length()).split("(?m)^\\$ ")) {
            String command = step.lines().findFirst().orElseThrow();
            if (!command.startsWith("./buslint")) {
                Outside.tool(command.split(" ")[0]);
            }
            ProcessBuilder builder = new ProcessBuilder("sh", "-c", command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true);
            builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            String expected = step.lines()
                    .skip(1)
                    .map(line -> line.strip().equals("...") ? "(?s:.*\\n)?" : Pattern.quote(line + "\n"))
                    .collect(Collectors.joining());
            assertThat(Pattern.matches(expected, output))
                    .as("%s%nprinted:%n%s", step, output)
                    .isTrue();
            assertThat(process.waitFor()).as(command).isNotEqualTo(Exit.REFUSED);
        }
    }

    private void saveAndValidate(String yaml) throws IOException {
        Matcher name = FILE_NAME.matcher(yaml);
        if (name.lookingAt() && name.group(1).startsWith("examples/")) {
            // The file's own first line names the schema.
            assertThat(yaml.lines().skip(1).toList())
                    .isEqualTo(Files.readString(folder.resolve(name.group(1)))
                            .lines()
                            .skip(1)
                            .toList());
        } else if (name.lookingAt()) {
            Files.writeString(folder.resolve(name.group(1)), yaml);
            assertThat(Schemas.faults(name.group(1).equals("buslint.yaml") ? "buslint" : "chip", yaml))
                    .isEmpty();
        }
    }

    private void compileAndRun(String source) throws Exception {
        String name = source.replaceFirst("(?s).*?class (\\w+).*", "$1");
        assertThat(Outside.projectRoot().resolve("examples/junit/src/test/java/" + name + ".java"))
                .hasContent(source);
        Path file = Files.writeString(folder.resolve(name + ".java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                file.toString()))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            var constructor = loader.loadClass(name).getDeclaredConstructor();
            constructor.setAccessible(true);
            List<Method> tests = Stream.of(constructor.getDeclaringClass().getDeclaredMethods())
                    .filter(method -> method.isAnnotationPresent(Test.class))
                    .toList();
            assertThat(tests).isNotEmpty();
            for (Method test : tests) {
                test.setAccessible(true);
                test.invoke(constructor.newInstance());
            }
        }
    }
}
