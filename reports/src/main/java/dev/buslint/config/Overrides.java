package dev.buslint.config;

import dev.buslint.capture.InputException;
import dev.buslint.check.policy.Policy;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.BusKind;
import dev.buslint.model.Severity;
import dev.buslint.run.settings.BusRequest;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What flags or a program say, to be laid over the project file if there is one. */
public final class Overrides {
    private final List<BusRequest> buses = new ArrayList<>();
    private final List<ChipRequest> chips = new ArrayList<>();
    private final Map<String, String> values = new LinkedHashMap<>();

    // The policy is kept in the file's own shape, so that the file's reader checks it.
    private final Map<String, Object> policy = new LinkedHashMap<>();
    private @Nullable BooleanSupplier stop;
    private final Map<String, String> severities = new LinkedHashMap<>();
    private final Map<String, List<Map<String, ?>>> entries = new LinkedHashMap<>();

    /** Any bus replaces those of the file. */
    public void addBus(BusKind kind, String lines) throws InputException {
        buses.add(BusRequest.parse(kind, lines));
    }

    /** Any chip replaces those of the file. */
    public void addChip(String chip) throws InputException {
        chips.add(ChipRequest.parse(chip, Path.of("")));
    }

    /** Sets one of {@link Settings#KEYS}, and refuses a wrong value at once. */
    public void set(String key, String value) throws InputException {
        new Settings().set(key, value);
        values.put(key, value);
    }

    public void setSeverity(String rule, Severity severity) {
        severities.put(rule, severity.label());
        policy.put("severities", severities);
    }

    public void setMargin(String margin) {
        policy.put("margin", margin);
    }

    /** Adds to the file's {@code limits}, {@code expect} or {@code waivers}. */
    public void addEntry(String list, Map<String, ?> entry) {
        entries.computeIfAbsent(list, key -> new ArrayList<>()).add(entry);
        policy.putAll(entries);
    }

    /** The settings of one capture. */
    public Settings settingsFor(Path capture, @Nullable ProjectFile project) throws InputException {
        Settings settings = project == null ? new Settings() : project.settingsFor(capture);
        for (Map.Entry<String, String> value : values.entrySet()) {
            settings.set(value.getKey(), value.getValue());
        }
        settings.buses(buses.isEmpty() ? settings.buses() : buses).chips(chips.isEmpty() ? settings.chips() : chips);
        if (stop != null) {
            settings.until(stop);
        }
        return policy.isEmpty() ? settings : withPolicy(settings);
    }

    /** Has a pipe end once the condition holds, as on Ctrl-C. */
    public void until(BooleanSupplier condition) {
        stop = condition;
    }

    private Settings withPolicy(Settings settings) throws InputException {
        Policy under = settings.policy();
        YamlNode node = YamlNode.of("the settings", policy);
        Policy over = PolicyReader.read(
                node, settings.chips(), PolicyReader.waivers(node, settings.chips(), Path.of("")), Path.of(""));
        PolicyReader.refuseIdleLimits(List.of(settings.policy(over)));
        Map<String, Severity> both = new HashMap<>(under.severities());
        both.putAll(over.severities());
        return settings.policy(new Policy(
                both,
                joined(under.limits(), over.limits()),
                over.margin() == null ? under.margin() : over.margin(),
                joined(under.expectations(), over.expectations()),
                joined(under.waivers(), over.waivers())));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
