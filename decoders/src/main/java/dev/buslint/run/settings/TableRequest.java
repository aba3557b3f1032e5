package dev.buslint.run.settings;

import dev.buslint.capture.InputException;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.transfer.TableOptions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The value of {@code --table}: what a table of transfers leaves open. */
final class TableRequest {
    private static final List<String> KEYS = List.of("addresses", "radix", "gap", "words", "bits", "lines", "bus");

    private TableRequest() {}

    static TableOptions parse(String text) throws InputException {
        Map<String, String> options = OptionList.parse(text, "--table", "--table addresses=7,radix=decimal");
        OptionList.allow(options, KEYS, "a table");
        String gap = options.get("gap");
        return new TableOptions(
                OptionList.number(options, "addresses", 7, 8, 0),
                options.containsKey("radix")
                        ? TableOptions.Radix.valueOf(constant(options, "radix", "hex", "decimal", "binary", "ascii"))
                        : null,
                gap == null ? null : Quantities.duration(gap),
                OptionList.number(options, "words", 1, Integer.MAX_VALUE, 0),
                OptionList.number(options, "bits", 1, Long.SIZE, 0),
                options.containsKey("lines")
                        ? TableOptions.DataLines.valueOf(constant(options, "lines", "mosi", "miso", "both"))
                        : null,
                options.get("bus"),
                Set.of());
    }

    private static String constant(Map<String, String> options, String key, String... words) throws InputException {
        return OptionList.choice(options, key, words).toUpperCase(Locale.ROOT);
    }
}
