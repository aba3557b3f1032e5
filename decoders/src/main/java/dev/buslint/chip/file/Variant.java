package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.chip.framing.NibbleFraming;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays a chip file over the one that it extends. */
final class Variant {
    private static final List<String> SECTIONS_TO_OMIT = List.of("rules", "not-checked", "inferences");

    private Variant() {}

    /** Whether an entry of a user's file comes from the built-in chip that it extends. */
    static boolean isInheritedFromLibrary(YamlNode entry, YamlNode root) throws InputException {
        return entry.isPacked() && !root.get("name").isPacked();
    }

    /** The name of the expander on whose pins a chip sits; null if it is on a bus itself. */
    static @Nullable YamlNode expanderOf(YamlNode chip) throws InputException {
        YamlNode framing = chip.find("framing");
        return framing == null || !framing.isMapping() ? null : framing.find(NibbleFraming.EXPANDER);
    }

    /** A chip with all that its expander's file says of the bus. */
    static YamlNode onExpander(YamlNode chip, YamlNode expander) throws InputException {
        Map<String, YamlNode> merged = new LinkedHashMap<>(chip.mapping());
        for (String key : List.of("bus", "addresses", "spike-filter", "timing", "ratings")) {
            YamlNode own = chip.find(key);
            YamlNode inherited = expander.find(key);
            if (inherited != null && (own == null || own.list().isEmpty())) {
                merged.put(key, inherited);
            }
        }
        return chip.withEntries(merged);
    }

    static YamlNode merge(YamlNode base, YamlNode variant) throws InputException {
        variant.get("name");
        Map<String, YamlNode> merged = new LinkedHashMap<>(base.mapping());
        merged.putAll(variant.mapping());
        merged.remove("omit");
        // What was tried on the base says nothing about the variant.
        if (variant.find("recording") == null) {
            merged.remove("recording");
        }
        for (String key : List.of("framing", "display", "options", "memory")) {
            YamlNode inherited = base.find(key);
            YamlNode own = variant.find(key);
            // A section that names its type or model stands alone.
            if (inherited != null
                    && own != null
                    && inherited.isMapping()
                    && own.isMapping()
                    && own.find("type") == null
                    && own.find("model") == null) {
                Map<String, YamlNode> section = new LinkedHashMap<>(inherited.mapping());
                section.putAll(own.mapping());
                merged.put(key, own.withEntries(section));
            }
        }
        Set<String> inheritedNames = new LinkedHashSet<>(SECTIONS_TO_OMIT);
        merged.put("registers", overlay(base, variant, "registers", "name", inheritedNames));
        merged.put("commands", overlay(base, variant, "commands", "name", inheritedNames));
        merged.put("values", overlay(base, variant, "values", "name", inheritedNames));
        merged.put("timing", overlay(base, variant, "timing", "parameter", inheritedNames));
        merged.put("rules", overlay(base, variant, "rules", "name", inheritedNames));
        if (variant.withItems(variant.list("bus")).texts().equals(List.of("spi"))) {
            dropI2c(base, variant, merged);
        }
        for (YamlNode omitted : variant.list("omit")) {
            omitted.oneOf(List.copyOf(inheritedNames));
        }
        for (String key : List.of("inferences", "not-checked")) {
            List<YamlNode> both = new ArrayList<>(inherited(base, variant, key));
            both.addAll(variant.list(key));
            merged.put(key, variant.withItems(both));
        }
        return variant.withEntries(merged);
    }

    /** A distant relative may omit a whole section, where the base's would name the wrong datasheet. */
    private static List<YamlNode> inherited(YamlNode base, YamlNode variant, String section) throws InputException {
        boolean omitted = SECTIONS_TO_OMIT.contains(section)
                && variant.withItems(variant.list("omit")).texts().contains(section);
        return omitted ? List.of() : base.list(section);
    }

    /** What the base says of I2C does not hold for its twin on SPI. */
    private static void dropI2c(YamlNode base, YamlNode variant, Map<String, YamlNode> merged) throws InputException {
        if (base.get("bus").texts().equals(List.of("i2c"))) {
            for (String key : List.of("addresses", "shared-addresses", "spike-filter")) {
                if (variant.find(key) == null) {
                    merged.remove(key);
                }
            }
            merged.put("timing", variant.withItems(variant.list("timing")));
        }
    }

    /** The base's entries, less those that the variant omits or gives anew, then the variant's. */
    private static YamlNode overlay(YamlNode base, YamlNode variant, String list, String key, Set<String> inherited)
            throws InputException {
        Set<String> replaced = new HashSet<>();
        for (YamlNode omitted : variant.list("omit")) {
            replaced.add(omitted.text());
        }
        for (YamlNode entry : variant.list(list)) {
            replaced.add(entry.text(key, ""));
        }
        // A rule needs no name, and one without is never replaced.
        replaced.remove("");
        List<YamlNode> entries = new ArrayList<>();
        for (YamlNode entry : inherited(base, variant, list)) {
            String name = entry.text(key, "");
            if (!name.isEmpty()) {
                inherited.add(name);
            }
            if (!replaced.contains(name)) {
                entries.add(entry);
            }
        }
        entries.addAll(variant.list(list));
        return variant.withItems(entries);
    }
}
