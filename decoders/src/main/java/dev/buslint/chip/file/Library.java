package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.common.wording.English;
import dev.buslint.common.yaml.YamlNode;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The built-in chips, as {@link LibraryBuilder} packed them. Loading one reads no other but those that it extends. */
public final class Library {
    static final String INDEX = "library.index";
    static final String PACKED = ".packed";

    private static final Map<String, YamlNode> TREES = new ConcurrentHashMap<>();

    private Library() {}

    /** Read on first use. */
    private static final class Index {
        static final List<LibraryEntry> ENTRIES = read();

        private static List<LibraryEntry> read() {
            try (DataInputStream in = Objects.requireNonNull(open(INDEX), "the build did not pack the chips")) {
                List<LibraryEntry> entries = new ArrayList<>();
                for (int left = in.readUnsignedShort(); left > 0; left--) {
                    entries.add(LibraryEntry.read(in));
                }
                return List.copyOf(entries);
            } catch (IOException broken) {
                throw new UncheckedIOException(broken);
            }
        }
    }

    /** By category and name. */
    public static List<LibraryEntry> entries() {
        return Index.ENTRIES;
    }

    public static List<String> names() {
        List<String> names = new ArrayList<>();
        for (LibraryEntry entry : entries()) {
            names.add(entry.name());
        }
        return names;
    }

    /** The text of a built-in chip's file. */
    public static String source(String name) throws InputException, IOException {
        try (DataInputStream in = names().contains(name) ? open(name + ".yaml") : null) {
            if (in == null) {
                throw unknown(name);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static InputException unknown(String name) {
        return new InputException(
                "there is no built-in chip '" + name + "'",
                English.nearest(name, names())
                        + "'buslint chips' lists them. For your own, give the path of its .yaml file.");
    }

    static YamlNode tree(String name) throws InputException {
        YamlNode tree = TREES.get(name);
        if (tree == null) {
            try (DataInputStream in = open(name + PACKED)) {
                if (in == null) {
                    throw unknown(name);
                }
                tree = YamlNode.unpack(name + ".yaml", in);
            } catch (IOException broken) {
                throw new UncheckedIOException(broken);
            }
            TREES.put(name, tree);
        }
        return tree;
    }

    private static @Nullable DataInputStream open(String resource) throws IOException {
        // The module finds it at once, where the class loader would first search the whole runtime.
        try (InputStream in = Library.class.getModule().getResourceAsStream("dev/buslint/chip/file/" + resource)) {
            return in == null ? null : new DataInputStream(new ByteArrayInputStream(in.readAllBytes()));
        }
    }
}
