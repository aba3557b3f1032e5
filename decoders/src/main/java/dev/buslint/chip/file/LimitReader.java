package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.BusKind;
import dev.buslint.model.Limit;
import dev.buslint.model.Parameter;
import dev.buslint.model.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads a timing entry, which has the same form in a chip file and in a project's settings. */
public final class LimitReader {
    private LimitReader() {}

    /** The entry's {@code min}, its {@code max} or both. */
    public static List<Limit> read(YamlNode entry, String defaultSource) throws InputException {
        List<String> symbols = new ArrayList<>();
        for (Parameter known : Parameter.values()) {
            symbols.add(known.symbol());
        }
        Parameter parameter =
                Parameter.of(entry.get("parameter").oneOf(symbols)).orElseThrow();
        List<Limit> limits = new ArrayList<>();
        for (Limit.Bound bound : Limit.Bound.values()) {
            YamlNode value = entry.find(bound.label());
            if (value != null) {
                if (!parameter.isFrequency() && value.text().endsWith("Hz")) {
                    throw value.error(
                            "'" + value.text() + "' is not a time with a unit",
                            "A clock rate is the max of " + (parameter.bus() == BusKind.SPI ? "fCLK." : "fSCL."));
                }
                Time time = parameter.isFrequency() ? period(value) : value.time();
                Severity severity = entry.constant("severity", Limit.usualSeverity(parameter, bound));
                limits.add(new Limit(parameter, bound, time, severity, entry.text("source", defaultSource)));
            }
        }
        if (limits.isEmpty()) {
            throw entry.error(parameter.symbol() + " has no limit", "Give 'min:', 'max:' or both.");
        }
        if (limits.size() == 2 && limits.get(0).margin(limits.get(1).time()).signum() < 0) {
            throw entry.error("the min of " + parameter.symbol() + " lies above its max", "Swap them.");
        }
        return limits;
    }

    private static Time period(YamlNode frequency) throws InputException {
        String text = frequency.text();
        Time period = text.toLowerCase(Locale.ROOT).endsWith("hz")
                ? Time.parseRate(text).orElse(null)
                : null;
        if (period == null) {
            throw frequency.error("'" + text + "' is not a frequency with a unit", "Write it like 400kHz.");
        }
        return period;
    }
}
