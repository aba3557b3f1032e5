package dev.buslint.output;

import dev.buslint.capture.InputException;
import dev.buslint.edge.OpenOptions;
import dev.buslint.format.Captures;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Refuses an output that would replace an input, or someone's recording. */
public final class OutputGuard {
    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");
    private static final int HEAD_BYTES = 1024;
    private static final List<String> CAPTURE_EXTENSIONS =
            List.of(".csv", ".vcd", ".bin", ".pcapng", ".sr", ".sal", ".dsl", ".gz");

    /** How the files that buslint writes begin, in Latin-1. A format that has no place for a mark is not here. */
    private static final List<String> MARKS = List.of(
            "type,start_ns,end_ns,source,",
            "\\$version\\s+buslint \\d",
            "\\n\\r\\r\\n.*buslint \\d",
            "<!(?i:doctype) html>.*<title>buslint ",
            "<\\?xml [^>]*>\\s*<testsuites name=\"buslint\"",
            "## [^ ]+ buslint: ",
            "\\x89PNG.{33}tEXtSoftware\\x00buslint",
            "\\{\\s*\"schema\": 1,\\s*\"verdict\"");

    private final boolean force;
    private final Set<Path> inputs = new LinkedHashSet<>();

    /** With {@code force}, only the inputs are protected. */
    public OutputGuard(boolean force) {
        this.force = force;
    }

    /** Protects files, folders of per-channel files, or with {@code -} the file behind standard input. */
    public OutputGuard protect(Collection<Path> paths) {
        inputs.addAll(paths);
        return this;
    }

    /** Protects a capture and the files of its chips. */
    public OutputGuard protect(Path capture, Settings settings) {
        inputs.add(capture);
        for (ChipRequest chip : settings.chips()) {
            inputs.addAll(chip.files());
        }
        return this;
    }

    public void check(Path output) throws InputException {
        if (!Files.exists(output)) {
            return;
        }
        try {
            for (Path input : inputs) {
                if (isPartOf(output, input)) {
                    throw new InputException(
                            output.toString(), null, "writing it would overwrite an input", "Choose another name.");
                }
            }
            if (!force && Files.isRegularFile(output) && !isOurs(output) && couldBeCapture(output)) {
                throw new InputException(
                        output.toString(),
                        null,
                        "the file exists, and could be a capture",
                        "Choose another name, or replace it with --force.");
            }
        } catch (IOException failure) {
            throw AtomicFile.unwritable(output, failure);
        }
    }

    /** Whether a regular file is empty, or buslint wrote it. */
    public static boolean isOurs(Path file) throws IOException {
        String head = head(file);
        return head.isEmpty()
                || Pattern.compile(String.join("|", MARKS), Pattern.DOTALL)
                        .matcher(head)
                        .lookingAt();
    }

    /** Under any name: through a link, or by another spelling. */
    private static boolean isPartOf(Path output, Path input) throws IOException {
        if (input.toString().equals("-")) {
            return Files.isRegularFile(STANDARD_INPUT) && Files.isSameFile(output, STANDARD_INPUT);
        }
        if (!Files.isDirectory(input)) {
            return Files.exists(input) && Files.isSameFile(output, input);
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(input, Files::exists)) {
            for (Path file : files) {
                if (Files.isSameFile(output, file)) {
                    return true;
                }
            }
        } catch (AccessDeniedException unreadable) {
            // Then it is no input either, which opening it will say.
        }
        return false;
    }

    /** By its name, or else by its content, as the readers tell it. A damaged recording counts too. */
    private static boolean couldBeCapture(Path file) throws IOException {
        for (Path name : List.of(file, file.toRealPath())) {
            if (CAPTURE_EXTENSIONS.stream().anyMatch(name.toString().toLowerCase(Locale.ROOT)::endsWith)) {
                return true;
            }
        }
        try {
            Captures.open(file.toAbsolutePath(), OpenOptions.DEFAULT).close();
            return true;
        } catch (InputException unreadable) {
            return head(file).indexOf(0) >= 0;
        }
    }

    private static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        }
    }
}
