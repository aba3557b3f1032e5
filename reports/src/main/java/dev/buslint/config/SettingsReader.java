package dev.buslint.config;

import dev.buslint.capture.InputException;
import dev.buslint.check.policy.Waiver;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.BusKind;
import dev.buslint.run.settings.BusRequest;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the keys that can stand at the top of the file or in an entry under {@code captures}. */
final class SettingsReader {
    static final List<String> KEYS = Stream.concat(
                    Stream.of("i2c", "spi", "chips", "severities", "limits", "margin", "expect"),
                    Settings.KEYS.stream())
            .toList();

    private final Path folder;

    /** Each chip is loaded once, however many captures and entries name it. */
    private final Map<Object, ChipRequest> loaded = new LinkedHashMap<>();

    SettingsReader(Path folder) {
        this.folder = folder;
    }

    /** The chips of all that has been read. */
    List<ChipRequest> loadedChips() {
        return List.copyOf(loaded.values());
    }

    Settings read(YamlNode node, List<Waiver> waivers) throws InputException {
        Settings settings = new Settings().buses(buses(node)).chips(chips(node));
        for (Map.Entry<String, YamlNode> entry : node.mapping().entrySet()) {
            try {
                if (Settings.KEYS.contains(entry.getKey())) {
                    settings.set(entry.getKey(), entry.getValue().text());
                }
            } catch (InputException fault) {
                throw entry.getValue().blame(fault);
            }
        }
        return settings.policy(PolicyReader.read(node, settings.chips(), waivers, folder));
    }

    private static List<BusRequest> buses(YamlNode node) throws InputException {
        List<BusRequest> buses = new ArrayList<>();
        for (BusKind kind : BusKind.values()) {
            for (YamlNode entry : node.list(kind.label())) {
                try {
                    buses.add(
                            entry.isMapping()
                                    ? BusRequest.of(kind, texts(entry))
                                    : BusRequest.parse(kind, entry.text()));
                } catch (InputException fault) {
                    throw entry.blame(fault);
                }
            }
        }
        return buses;
    }

    private List<ChipRequest> chips(YamlNode node) throws InputException {
        List<ChipRequest> chips = new ArrayList<>();
        for (YamlNode entry : node.list("chips")) {
            if (!entry.isMapping() && entry.text().matches("[\\w-]+=.*")) {
                throw entry.error(
                        "'" + entry.text() + "' is an option, not a chip",
                        "Inside [...], put the chip and its options in one pair of quotes.");
            }
            try {
                chips.add(chip(entry));
            } catch (InputException fault) {
                throw entry.blame(fault);
            }
        }
        return chips;
    }

    private ChipRequest chip(YamlNode entry) throws InputException {
        Object written = entry.isMapping() ? texts(entry) : entry.text();
        ChipRequest chip = loaded.get(written);
        if (chip == null) {
            chip = entry.isMapping() ? chipOfMapping(entry) : ChipRequest.parse(entry.text(), folder);
            loaded.put(written, chip);
        }
        return chip;
    }

    private ChipRequest chipOfMapping(YamlNode entry) throws InputException {
        Map<String, String> options = texts(entry);
        String address = options.remove("address");
        options.remove("chip");
        return ChipRequest.of(entry.get("chip").text() + (address == null ? "" : "@" + address), options, folder);
    }

    private static Map<String, String> texts(YamlNode entry) throws InputException {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Map.Entry<String, YamlNode> option : entry.mapping().entrySet()) {
            texts.put(option.getKey(), option.getValue().text());
        }
        return texts;
    }
}
