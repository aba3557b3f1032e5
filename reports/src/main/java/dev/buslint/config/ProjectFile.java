package dev.buslint.config;

import dev.buslint.capture.InputException;
import dev.buslint.check.policy.Waiver;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.common.yaml.YamlReader;
import dev.buslint.report.ReportFiles;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code buslint.yaml}. Paths in it start from its own folder. */
public final class ProjectFile {
    public static final String USUAL_NAME = "buslint.yaml";

    /** The version of the file's format. */
    static final int VERSION = 1;

    private final Path path;
    private final Path folder;
    private final YamlNode root;
    private final SettingsReader reader;
    private final List<Waiver> waivers;
    private final List<Group> groups = new ArrayList<>();

    /** Some captures, and the entry whose own keys are laid over the file's for them. */
    private record Group(
            Glob files, YamlNode pattern, @Nullable YamlNode own) {}

    /** Reads the file and refuses any mistake that shows without a capture. */
    public ProjectFile(Path path) throws InputException {
        this.path = path;
        folder = folderOf(path);
        reader = new SettingsReader(folder);
        root = YamlReader.read(path);
        root.requireVersion(VERSION);
        root.allowing(withSettings("version", "captures", "waivers", "reports"));
        for (YamlNode entry : root.list("captures")) {
            YamlNode own = entry.isMapping() ? entry.allowing(withSettings("files")) : null;
            for (YamlNode pattern :
                    own == null ? List.of(entry) : own.get("files").list()) {
                groups.add(new Group(new Glob(folder, pattern), pattern, own));
            }
        }
        Settings common = settingsWith(List.of(), List.of());
        Set<Settings> variants = new LinkedHashSet<>();
        for (Group group : groups) {
            variants.add(group.own() == null ? common : settingsWith(List.of(group), List.of()));
        }
        PolicyReader.refuseIdleLimits(groups.isEmpty() ? List.of(common) : List.copyOf(variants));
        waivers = PolicyReader.waivers(root, reader.loadedChips(), folder);
    }

    /** The reports that a file names, whatever mistakes the rest of it has. */
    public static List<Path> reportsNamedIn(Path path) {
        List<Path> reports = new ArrayList<>();
        try {
            for (YamlNode entry : readAtLeastReports(path).list("reports")) {
                reports.add(path(folderOf(path), entry));
            }
        } catch (InputException | IOException unreadable) {
            // The run has failed already, and says why.
        }
        return reports;
    }

    /** Of a file that is not valid YAML, the key {@code reports} and the lines below it may still be. */
    private static YamlNode readAtLeastReports(Path path) throws InputException, IOException {
        try {
            return YamlReader.read(path);
        } catch (InputException invalid) {
            StringBuilder block = new StringBuilder();
            try (InputStream in = Files.newInputStream(path)) {
                for (String line : new String(in.readNBytes(1 << 20), StandardCharsets.UTF_8)
                        .lines()
                        .toList()) {
                    if (block.isEmpty() ? line.startsWith("reports:") : line.matches("([ #-].*)?")) {
                        block.append(line).append('\n');
                    } else if (!block.isEmpty()) {
                        break;
                    }
                }
            }
            return YamlReader.read(
                    path.toString(), new ByteArrayInputStream(block.toString().getBytes(StandardCharsets.UTF_8)));
        }
    }

    private static Path folderOf(Path file) {
        return file.getParent() == null ? Path.of("") : file.getParent();
    }

    private static String[] withSettings(String... keys) {
        return Stream.concat(Arrays.stream(keys), SettingsReader.KEYS.stream()).toArray(String[]::new);
    }

    static Path path(Path folder, YamlNode node) throws InputException {
        try {
            return folder.resolve(node.text()).normalize();
        } catch (InvalidPathException invalid) {
            throw node.error(
                    "'" + node.text() + "' is no valid path", "Remove the characters that a file name cannot have.");
        }
    }

    /** This file, and the chip files of all its entries. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>(List.of(path));
        for (ChipRequest chip : reader.loadedChips()) {
            files.addAll(chip.files());
        }
        return files;
    }

    public List<Path> reports() throws InputException {
        List<Path> reports = new ArrayList<>();
        for (YamlNode entry : root.list("reports")) {
            reports.add(path(folder, entry));
            try {
                ReportFiles.validate(reports.get(reports.size() - 1));
            } catch (InputException fault) {
                throw entry.error("'" + entry.text() + "': " + fault.problem(), fault.remedy());
            }
        }
        return reports;
    }

    /** Every capture that the file names, once. A pattern that matches nothing is an error, or a build would pass unchecked. */
    public List<Path> captures() throws InputException {
        Set<Path> captures = new LinkedHashSet<>();
        for (Group group : groups) {
            try {
                List<Path> matches = group.files().expand();
                if (matches.isEmpty()) {
                    throw group.pattern()
                            .error(
                                    "no file matches '" + group.pattern().text() + "'",
                                    "Patterns start from this file's folder.");
                }
                captures.addAll(matches);
            } catch (IOException failure) {
                throw group.pattern()
                        .error(
                                "a folder cannot be searched (" + failure.getMessage() + ")",
                                "Narrow the pattern, or check the folder's permissions.");
            }
        }
        return List.copyOf(captures);
    }

    /** The file's settings, with those of each entry that matches this capture laid over them. */
    public Settings settingsFor(Path capture) throws InputException {
        return settingsWith(entriesFor(capture), waivers);
    }

    /** Whether an entry with settings of its own matches the capture. */
    public boolean hasEntryFor(Path capture) {
        return !entriesFor(capture).isEmpty();
    }

    private List<Group> entriesFor(Path capture) {
        return groups.stream()
                .filter(group -> group.own() != null && group.files().test(capture))
                .toList();
    }

    private Settings settingsWith(List<Group> matching, List<Waiver> waived) throws InputException {
        Map<String, YamlNode> merged = new LinkedHashMap<>(root.mapping());
        List<YamlNode> expectations = new ArrayList<>(root.list("expect"));
        Set<YamlNode> seen = new HashSet<>();
        for (Group group : matching) {
            YamlNode own = group.own();
            if (own != null && seen.add(own)) {
                if (own.find("i2c") != null || own.find("spi") != null) {
                    merged.keySet().removeAll(List.of("i2c", "spi"));
                }
                merged.putAll(own.mapping());
                expectations.addAll(own.list("expect"));
            }
        }
        merged.put("expect", root.withItems(expectations));
        return reader.read(root.withEntries(merged), waived);
    }
}
