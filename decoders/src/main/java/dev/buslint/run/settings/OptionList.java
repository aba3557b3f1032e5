package dev.buslint.run.settings;

import dev.buslint.capture.InputException;
import dev.buslint.common.wording.English;
import dev.buslint.common.yaml.Quantities;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The {@code key=value,key=value} lists that buses and chips are given with. */
final class OptionList {
    private OptionList() {}

    static Map<String, String> parse(String text, String owner, String example) throws InputException {
        Map<String, String> options = new LinkedHashMap<>();
        for (String part : text.split(",", -1)) {
            int equals = part.indexOf('=');
            if (equals <= 0 || equals == part.length() - 1) {
                throw new InputException(
                        "'" + part + "' in " + owner + " is not key=value", "Write it like " + example + ".");
            }
            String key = part.substring(0, equals).strip().toLowerCase(Locale.ROOT);
            if (options.put(key, part.substring(equals + 1).strip()) != null) {
                throw new InputException(
                        owner + " has " + key + "= twice", "Keep one; for a second bus or chip, repeat the option.");
            }
        }
        return options;
    }

    static void allow(Map<String, String> options, List<String> keys, String owner) throws InputException {
        for (String key : options.keySet()) {
            if (!keys.contains(key)) {
                throw new InputException(owner + " has no option '" + key + "'", English.choices(key, keys));
            }
        }
    }

    static int number(Map<String, String> options, String key, int lowest, int highest, int fallback)
            throws InputException {
        String text = options.get(key);
        Long number = text == null ? Long.valueOf(fallback) : Quantities.wholeNumber(text);
        if (number == null || (text != null && (number < lowest || number > highest))) {
            throw new InputException(
                    key + " cannot be '" + text + "'", "Give a number from " + lowest + " to " + highest + ".");
        }
        return number.intValue();
    }

    /** One of some words, the first being the default. */
    static String choice(Map<String, String> options, String key, String... words) throws InputException {
        String word = options.getOrDefault(key, words[0]).toLowerCase(Locale.ROOT);
        if (!Arrays.asList(words).contains(word)) {
            throw new InputException(key + " cannot be '" + word + "'", English.choices(word, Arrays.asList(words)));
        }
        return word;
    }
}
