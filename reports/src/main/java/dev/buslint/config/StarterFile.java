package dev.buslint.config;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.buslint.bus.detect.BusText;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Bus;
import dev.buslint.model.BusKind;
import dev.buslint.model.CaptureResult;
import dev.buslint.output.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Words a first {@code buslint.yaml} from what captures showed. It states what was detected, and assumes no chip. */
public final class StarterFile {
    private StarterFile() {}

    /**
     * What one capture showed.
     *
     * @param path from the file's folder
     * @param expectations entries that hold on it, as {@link ProposedExpectations} gives them
     */
    public record Seen(String path, CaptureResult result, List<String> expectations) {}

    /**
     * Writes the file's text. What all captures share stands once, and the rest under each capture.
     *
     * @param chips as the user gave them, with paths from the file's folder
     * @param given the other keys that the user gave as flags
     */
    public static String of(List<Seen> captures, List<String> chips, Map<String, String> given) {
        StringBuilder text = new StringBuilder("version: " + ProjectFile.VERSION + "\n\n")
                .append("# Paths start from this file's folder, and may have *, ? and **.\ncaptures:\n");
        String shared = wiring(captures.get(0).result(), chips);
        boolean alike =
                captures.stream().allMatch(seen -> wiring(seen.result(), chips).equals(shared));
        if (captures.size() == 1) {
            text.append("  - " + quoted(captures.get(0).path()) + "\n" + shared + expectations(captures.get(0)));
        } else {
            for (Seen seen : captures) {
                String own = (alike ? "" : wiring(seen.result(), chips)) + expectations(seen);
                text.append("  - files: " + quoted(seen.path()) + "\n");
                own.lines().filter(line -> !line.isEmpty()).forEach(line -> text.append("    " + line + "\n"));
            }
            text.append(alike ? shared : "");
        }
        text.append("\n# An expectation fails unless the capture proves it.\nrequire-expectations: true\n")
                .append(given.isEmpty() ? "" : "\n");
        given.forEach((key, value) -> text.append(key)
                .append(": ")
                .append(value.equals("true") ? value : quoted(value))
                .append('\n'));
        if (!given.containsKey("spec")
                && captures.stream()
                        .flatMap(seen -> seen.result().setup().buses().stream())
                        .anyMatch(bus -> bus.kind() == BusKind.I2C)) {
            text.append(
                    "\n# Holds all I2C traffic to i2c-standard, i2c-fast, i2c-fast-plus, i2c-high-speed or smbus.\n# spec: i2c-fast\n");
        }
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

    private static String wiring(CaptureResult result, List<String> chips) {
        StringBuilder text = new StringBuilder();
        for (BusKind kind : BusKind.values()) {
            List<String> buses = new ArrayList<>();
            for (Bus bus : result.setup().buses()) {
                if (bus.kind() == kind && !bus.isDecoded()) {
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
        return text.toString();
    }

    private static String expectations(Seen seen) {
        if (seen.expectations().isEmpty()) {
            return "";
        }
        return "\n# These hold in this capture. Take the # off those that every build must meet.\n# expect:\n#   - "
                + String.join("\n#   - ", seen.expectations()) + "\n";
    }

    private static void list(StringBuilder text, String key, List<String> items, String prefix) {
        text.append(items.isEmpty() ? "" : "\n" + prefix + key + ":\n");
        for (String item : items) {
            text.append(prefix).append("  - ").append(quoted(item)).append('\n');
        }
    }

    /** A JSON string is a YAML one too, once the control characters that JSON allows are escaped. */
    static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char c : JsonStringEncoder.getInstance().quoteAsString(text)) {
            quoted.append(Printable.steers(c) ? "\\u" + Hex.digits(c, Character.SIZE) : String.valueOf(c));
        }
        return quoted.append('"').toString();
    }
}
