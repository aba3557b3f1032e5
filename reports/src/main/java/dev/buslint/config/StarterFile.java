package dev.buslint.config;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.buslint.bus.detect.BusText;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Bus;
import dev.buslint.model.BusKind;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Display;
import dev.buslint.output.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Words a first {@code buslint.yaml} from what a capture showed. It states what was detected, and assumes no chip. */
public final class StarterFile {
    private StarterFile() {}

    /**
     * Writes the file's text.
     *
     * @param capture its path from the file's folder
     * @param chips as the user gave them, with paths from the file's folder
     * @param given the other keys that the user gave as flags
     */
    public static String of(CaptureResult result, String capture, List<String> chips, Map<String, String> given) {
        StringBuilder text = new StringBuilder("version: " + ProjectFile.VERSION + "\n\n")
                .append("# Paths start from this file's folder, and may have *, ? and **.\ncaptures:\n  - ")
                .append(quoted(capture))
                .append('\n');
        for (BusKind kind : BusKind.values()) {
            List<String> buses = new ArrayList<>();
            for (Bus bus : result.setup().buses()) {
                if (bus.kind() == kind) {
                    buses.add(BusText.value(bus.wiring(), result.setup().header()));
                }
            }
            list(text, kind.label(), buses, "");
        }
        list(text, "chips", withChains(chips, result), "");
        if (chips.isEmpty()) {
            text.append(
                    result.suggestions().isEmpty()
                            ? "\n# Name your chips to check registers and timing; 'buslint chips' lists the built-in ones."
                            : "\n# These would fit the traffic. Keep the one that is on your board.");
            list(text, "chips", result.suggestions().isEmpty() ? List.of("./mychip.yaml") : result.suggestions(), "# ");
        }
        text.append(given.isEmpty() ? "" : "\n");
        given.forEach((key, value) -> text.append(key)
                .append(": ")
                .append(value.equals("true") ? value : quoted(value))
                .append('\n'));
        if (!given.containsKey("spec") && result.setup().buses().stream().anyMatch(bus -> bus.kind() == BusKind.I2C)) {
            text.append(
                    "\n# Holds all I2C traffic to i2c-standard, i2c-fast, i2c-fast-plus, i2c-high-speed or smbus.\n# spec: i2c-fast\n");
        }
        expectation(text, result);
        return text.append("\n# waivers:\n#   - {rule: frame.long, reason: why it is acceptable}\n")
                .append(
                        "\nreports:\n  - buslint-reports/junit.xml\n  - buslint-reports/summary.md\n  - buslint-reports/report.html\n")
                .toString();
    }

    /** An inferred chain length is written down, so that a driver which sends the wrong length later is caught. */
    private static List<String> withChains(List<String> chips, CaptureResult result) {
        List<String> pinned = new ArrayList<>();
        for (String chip : chips) {
            long length = result.devices().stream()
                    .filter(device -> device.group().equals(chip.split(",", 2)[0]))
                    .count();
            pinned.add(length > 1 && !chip.contains("chain=") ? chip + ",chain=" + length : chip);
        }
        return pinned;
    }

    private static void expectation(StringBuilder text, CaptureResult result) {
        for (DeviceState device : result.devices()) {
            Display display = device.display();
            if (display != null
                    && display.layout() == Display.Layout.DIGITS
                    && !display.text().contains("?")) {
                text.append("\n# What this capture ends with.\n# expect:\n#   - {device: ")
                        .append(quoted(device.name()))
                        .append(", display: ")
                        .append(quoted(display.text()))
                        .append("}\n");
                return;
            }
        }
    }

    private static void list(StringBuilder text, String key, List<String> items, String prefix) {
        text.append(items.isEmpty() ? "" : "\n" + prefix + key + ":\n");
        for (String item : items) {
            text.append(prefix).append("  - ").append(quoted(item)).append('\n');
        }
    }

    /** A JSON string is a YAML one too, once the control characters that JSON allows are escaped. */
    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char c : JsonStringEncoder.getInstance().quoteAsString(text)) {
            quoted.append(Printable.steers(c) ? "\\u" + Hex.digits(c, Character.SIZE) : String.valueOf(c));
        }
        return quoted.append('"').toString();
    }
}
