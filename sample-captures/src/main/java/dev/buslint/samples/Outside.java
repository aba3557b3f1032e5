package dev.buslint.samples;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.opentest4j.TestAbortedException;

/** Finds what a test needs from outside the project. Without it the test is skipped, or fails when CI=true. */
public final class Outside {
    private Outside() {}

    /** The root of the checkout. */
    public static Path projectRoot() {
        return Path.of(System.getProperty("buslint.root", ".")).toAbsolutePath().normalize();
    }

    /**
     * A real recording, or a folder of them, under {@code BUSLINT_CORPUS} or else {@code ../shared/captures}. With
     * {@code BUSLINT_CORPUS=none} the test is skipped, in CI too.
     */
    public static Path corpus(String relative) {
        String chosen = System.getenv("BUSLINT_CORPUS");
        if ("none".equals(chosen)) {
            throw new TestAbortedException("BUSLINT_CORPUS=none leaves out the real capture " + relative);
        }
        Path root = chosen == null ? projectRoot().resolveSibling("shared").resolve("captures") : Path.of(chosen);
        Path path = root.resolve(relative);
        if (!Files.exists(path)) {
            throw missing("the real capture " + relative + " is not at hand; BUSLINT_CORPUS names the corpus");
        }
        return path;
    }

    /** A program on the PATH. */
    public static Path tool(String name) {
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            Path candidate = Path.of(folder, name);
            if (Files.isRegularFile(candidate) && Files.isExecutable(candidate)) {
                return candidate;
            }
        }
        throw missing(name + " is not on the PATH");
    }

    private static RuntimeException missing(String reason) {
        return "true".equals(System.getenv("CI"))
                ? new IllegalStateException(reason)
                : new TestAbortedException(reason);
    }
}
