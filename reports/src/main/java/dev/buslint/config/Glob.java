package dev.buslint.config;

import dev.buslint.capture.InputException;
import dev.buslint.common.yaml.YamlNode;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A pattern of paths that starts from a folder: {@code *} and {@code ?} stay in one name, and {@code **} spans folders. */
final class Glob implements Predicate<Path> {
    private final Path start;
    private final @Nullable Pattern rest;
    private final int depth;

    Glob(Path folder, YamlNode node) throws InputException {
        String pattern = node.text().replace('\\', '/');
        int wildcard = 0;
        while (wildcard < pattern.length() && "*?".indexOf(pattern.charAt(wildcard)) < 0) {
            wildcard++;
        }
        int split = wildcard == pattern.length() ? wildcard : pattern.lastIndexOf('/', wildcard) + 1;
        String tail = pattern.substring(split);
        start = ProjectFile.path(folder, node.withText(pattern.substring(0, split)));
        rest = tail.isEmpty() ? null : Pattern.compile(regex(tail));
        depth = tail.contains("**") ? Integer.MAX_VALUE : tail.split("/", -1).length;
    }

    private static String regex(String glob) {
        StringBuilder regex = new StringBuilder();
        for (int at = 0; at < glob.length(); at++) {
            if (glob.startsWith("**/", at)) {
                regex.append("(?:.*/)?");
                at += 2;
            } else if (glob.startsWith("**", at)) {
                regex.append(".*");
                at++;
            } else {
                char c = glob.charAt(at);
                // As in a shell, a wildcard does not match a hidden file.
                regex.append(c == '*' && (at == 0 || glob.charAt(at - 1) == '/') ? "(?!\\.)" : "");
                regex.append(c == '*' ? "[^/]*" : c == '?' ? "[^/]" : Pattern.quote(String.valueOf(c)));
            }
        }
        return regex.toString();
    }

    @Override
    public boolean test(Path file) {
        Path base = start.toAbsolutePath().normalize();
        Path whole = file.toAbsolutePath().normalize();
        if (rest == null || whole.equals(base)) {
            return rest == null && whole.equals(base);
        }
        return whole.startsWith(base)
                && rest.matcher(base.relativize(whole).toString().replace(File.separatorChar, '/'))
                        .matches();
    }

    /** What matches, in order of name. A path with no wildcard is given whether it exists or not. */
    List<Path> expand() throws IOException {
        if (rest == null) {
            return List.of(start);
        }
        if (!Files.isDirectory(start)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(start, depth, FileVisitOption.FOLLOW_LINKS)) {
            // A folder can be a capture, but not one that a wildcard merely passes through.
            return paths.filter(this)
                    .filter(path -> depth < Integer.MAX_VALUE || !Files.isDirectory(path))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }
}
