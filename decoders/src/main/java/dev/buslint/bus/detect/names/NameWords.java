package dev.buslint.bus.detect.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Splits names into words. */
public final class NameWords {
    private static final String[] BUS_NAMES = {"spi", "qspi", "i2c", "iic", "twi"};

    private NameWords() {}

    /** Splits at punctuation, at digits, in camelCase and after a bus's name: {@code SPI1nCS} is spi, 1, n, cs. */
    public static List<String> of(String name) {
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < name.length()) {
            int end = wordEnd(name, at);
            if (Character.isLetterOrDigit(name.charAt(at))) {
                words.add(name.substring(at, end).toLowerCase(Locale.ROOT));
            }
            at = end;
        }
        return words;
    }

    private static int wordEnd(String name, int start) {
        for (String bus : BUS_NAMES) {
            if (name.regionMatches(true, start, bus, 0, bus.length())) {
                return start + bus.length();
            }
        }
        int end = start + 1;
        while (end < name.length() && continuesWord(name.charAt(end - 1), name.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean continuesWord(char last, char next) {
        return Character.isDigit(last)
                ? Character.isDigit(next)
                : Character.isLetter(last)
                        && Character.isLetter(next)
                        && !(Character.isLowerCase(last) && Character.isUpperCase(next));
    }

    public static boolean isNumber(String word) {
        return Character.isDigit(word.charAt(0));
    }

    static boolean anyIn(List<String> words, Set<String> list) {
        for (String word : words) {
            if (list.contains(word)) {
                return true;
            }
        }
        return false;
    }

    /** Removes the words that are in the list, and says whether there were any. */
    public static boolean remove(List<String> words, Set<String> list) {
        int before = words.size();
        for (int i = before - 1; i >= 0; i--) {
            if (list.contains(words.get(i))) {
                words.remove(i);
            }
        }
        return words.size() < before;
    }
}
