package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Identities;
import dev.buslint.chip.framing.SpiInput;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.common.yaml.YamlReader;
import dev.buslint.model.BusKind;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Run by the build: checks every built-in chip file, packs it, and writes the index. */
public final class LibraryBuilder {
    private final Path folder;
    private final List<Chip> chips = new ArrayList<>();

    private LibraryBuilder(Path folder) {
        this.folder = folder;
    }

    /** Takes the folder of the chip files, and the one to write to. */
    public static void main(String[] arguments) throws IOException, InputException {
        LibraryBuilder builder = new LibraryBuilder(Path.of(arguments[0]));
        Path target = Files.createDirectories(Path.of(arguments[1]));
        SortedMap<String, LibraryEntry> entries = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(builder.folder, "*.yaml")) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName()).replace(".yaml", "");
                try (DataOutputStream out =
                        new DataOutputStream(Files.newOutputStream(target.resolve(name + Library.PACKED)))) {
                    builder.own(name).pack(out);
                }
                LibraryEntry entry = builder.entry(name);
                entries.put(entry.category() + " " + padded(name), entry);
            }
        }
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(target.resolve(Library.INDEX)))) {
            out.writeShort(entries.size());
            for (LibraryEntry entry : entries.values()) {
                entry.write(out);
            }
        }
        builder.chips.sort(Comparator.comparing(Chip::name));
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(target.resolve(Identities.INDEX)))) {
            Identities.write(builder.chips, out);
        }
    }

    /** So that 24c32 sorts before 24c128. */
    private static String padded(String name) {
        return Pattern.compile("[0-9]+")
                .matcher(name)
                .replaceAll(digits -> "0".repeat(Math.max(0, 8 - digits.group().length())) + digits.group());
    }

    private YamlNode own(String name) throws InputException {
        return YamlReader.read(folder.resolve(name + ".yaml"));
    }

    private YamlNode whole(String name) throws InputException {
        YamlNode own = own(name);
        YamlNode base = own.find("extends");
        return base == null ? own : Variant.merge(whole(base.text()), own);
    }

    private LibraryEntry entry(String name) throws InputException {
        YamlNode expander = Variant.expanderOf(whole(name));
        YamlNode tree = expander == null ? whole(name) : Variant.onExpander(whole(name), whole(expander.text()));
        String family = name;
        while (own(family).find("extends") != null) {
            family = own(family).get("extends").text();
        }
        Set<BusKind> buses = EnumSet.noneOf(BusKind.class);
        BitSet addresses = new BitSet();
        BitSet firstBytes = new BitSet();
        BitSet refusedWrites = new BitSet();
        BitSet telltales = new BitSet();
        Set<BusKind> suggestedOn = EnumSet.noneOf(BusKind.class);
        boolean suggested = tree.find("suggested") == null || tree.flag("suggested");

        for (String bus : tree.get("bus").texts()) {
            ChipFile file = new ChipReader(tree, Map.of("bus", bus)).read();
            buses.add(file.chip().bus());
            file.chip().addresses().keySet().forEach(addresses::set);
            chips.add(file.chip());
            firstBytes.or(file.framing().firstBytes(file.chip()));
            refusedWrites.or(file.framing().refusedWrites(file.chip()));
            telltales.or(file.framing().telltales(file.chip()));
            SpiInput spi = file.framing().spi();
            // Without the data/command line, any byte may be data.
            if (suggested && (spi == null || spi.needs() == SpiInput.Needs.MOSI)) {
                suggestedOn.add(file.chip().bus());
            }
        }
        if (!tree.get("name").text().equals(name)) {
            throw tree.get("name").error("the chip is not named after its file", "Name it " + name + ".");
        }
        return new LibraryEntry(
                name,
                tree.get("title").text(),
                tree.get("category").text(),
                tree.text("recording", ""),
                family,
                buses,
                addresses,
                firstBytes,
                refusedWrites,
                telltales,
                suggestedOn);
    }
}
