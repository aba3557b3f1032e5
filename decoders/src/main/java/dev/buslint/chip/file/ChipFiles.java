package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.framing.NibbleFraming;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.common.yaml.YamlReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds a chip file, and joins it with the files that it extends. */
public final class ChipFiles {
    /** The version of the chip file format. */
    public static final int VERSION = 1;

    private static final int MAX_BASES = 8;

    private ChipFiles() {}

    /** Whether a chip is named by the path of its file. */
    public static boolean isPath(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.contains("/") || lower.contains("\\") || lower.endsWith(".yaml") || lower.endsWith(".yml");
    }

    /**
     * Loads a built-in chip, or a file whose path starts from {@code folder}, with values for its own options.
     *
     * @param files takes the path of each file that is read
     */
    public static ChipFile open(String nameOrPath, Path folder, Map<String, String> options, List<Path> files)
            throws InputException {
        YamlNode tree = tree(nameOrPath, folder, 0, 0, files);
        YamlNode name = Variant.expanderOf(tree);
        if (name == null) {
            return new ChipReader(tree, options).read();
        }
        YamlNode expander;
        try {
            expander = tree(Names.read(name), folder, 0, 0, files);
        } catch (InputException fault) {
            throw name.blame(fault);
        }
        ChipFile file = new ChipReader(Variant.onExpander(tree, expander), options).read();
        if (file.framing() instanceof NibbleFraming nibbles) {
            ChipFile port =
                    new ChipReader(expander, Map.of("bus", file.chip().bus().label())).read();
            nibbles.putOn(port.chip(), port.framing());
        }
        return file;
    }

    public static ChipFile open(String nameOrPath, Path folder, Map<String, String> options) throws InputException {
        return open(nameOrPath, folder, options, new ArrayList<>());
    }

    /** Loads a chip with its default options. */
    public static Chip load(String nameOrPath) throws InputException {
        return open(nameOrPath, Path.of(""), Map.of()).chip();
    }

    /** {@code values} counts those of the files that extend this one. */
    private static YamlNode tree(String name, Path folder, int depth, int values, List<Path> files)
            throws InputException {
        Path path;
        try {
            path = isPath(name) ? folder.resolve(name) : null;
        } catch (InvalidPathException invalid) {
            throw new InputException("'" + name + "' is no valid path", "Check the chip file's name.");
        }
        YamlNode own = path == null ? Library.tree(name.toLowerCase(Locale.ROOT)) : YamlReader.read(path);
        if (path != null) {
            files.add(path);
        }
        own.requireVersion(VERSION);
        int total = values + (path == null ? 0 : own.size());
        if (total > YamlReader.MAX_VALUES) {
            throw own.error(
                    "with the files that extend it, it has more than " + YamlReader.MAX_VALUES + " values",
                    "Use 'repeat:' for what recurs so often.");
        }
        YamlNode base = own.find("extends");
        if (base != null && depth == MAX_BASES) {
            throw base.error("'extends' goes round in a circle", "Let the chain end at a chip that extends none.");
        }
        try {
            Path beside = path == null || path.getParent() == null ? folder : path.getParent();
            return base == null ? own : Variant.merge(tree(base.text(), beside, depth + 1, total, files), own);
        } catch (InputException fault) {
            throw base == null ? fault : base.blame(fault);
        }
    }
}
