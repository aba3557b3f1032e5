package dev.buslint.format.csv;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A column's heading, such as {@code Time [µs]}.
 *
 * @param text as written
 * @param name the text without its unit
 * @param unit in lower case; empty if there is none
 */
record Heading(String text, String name, String unit) {
    static final Heading NONE = new Heading("", "", "");

    private static final Set<String> TIME_WORDS =
            words("time times t timestamp x-axis zeit temps tiempo tempo tijd tid czas čas"
                    + " aika idő zaman время час 时间 時間 時刻 시간");
    private static final Set<String> COUNT_WORDS =
            words("sample samples sampleno samplenumber samplenum index sequence");

    /** Takes a heading's cell, and the cell under it in a row of units. */
    static Heading of(String text, String below) {
        String name = text;
        String unit = "";
        int open = Math.max(Math.max(text.lastIndexOf('('), text.lastIndexOf('[')), text.lastIndexOf('（'));
        if (open >= 0 && ")]）".indexOf(text.charAt(text.length() - 1)) >= 0) {
            name = text.substring(0, open).strip();
            unit = lower(text.substring(open + 1, Math.max(open + 1, text.length() - 1)));
            // DSView writes (Unit: mV).
            unit = unit.startsWith("unit:") ? unit.substring("unit:".length()).strip() : unit;
        } else {
            // As in time_us, Time in ms or t/ns.
            int gap = Math.max(Math.max(text.lastIndexOf('_'), text.lastIndexOf(' ')), text.lastIndexOf('/'));
            String last = lower(text.substring(gap + 1));
            if (timePower(last) != null && (gap < 0 ? last.length() > 1 : startsWithTimeWord(text))) {
                name = text.substring(0, Math.max(gap, 0)).strip();
                unit = last;
            }
        }
        return new Heading(text, name, below.isEmpty() ? unit : bare(below));
    }

    /** Whether a row gives units, as {@code Second,Volt} and {@code (ms),(V)} do. */
    static boolean areUnits(List<String> cells) {
        int units = 0;
        for (String cell : cells) {
            String unit = bare(cell);
            boolean known = timePower(unit) != null || voltPower(unit) != null || unit.equals("logic");
            boolean bracketed = unit.length() < cell.length();
            boolean neutral =
                    unit.isEmpty() || unit.equals("-") || unit.equals("trigger") || COUNT_WORDS.contains(unit);
            if (!known && !bracketed && !neutral) {
                // Rigol ends the row with its start time and step.
                return lower(cells.get(0)).equals("sequence");
            }
            units += known ? 1 : 0;
        }
        return units > 0;
    }

    static String lower(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }

    private static String bare(String cell) {
        boolean bracketed = cell.length() >= 2 && "([".indexOf(cell.charAt(0)) >= 0;
        return lower(bracketed ? cell.substring(1, cell.length() - 1) : cell);
    }

    private static Set<String> words(String spaced) {
        return Set.of(spaced.split(" "));
    }

    private static boolean startsWithTimeWord(String text) {
        int end = 0;
        while (end < text.length() && " _/".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return TIME_WORDS.contains(lower(text.substring(0, end)));
    }

    /** A unit of time as a power of ten of a second, or null. */
    static @Nullable Integer timePower(String unit) {
        return switch (unit) {
            case "s", "sec", "secs", "second", "seconds", "秒", "с" -> 0;
            case "ms", "msec", "millisecond", "milliseconds", "毫秒", "мс" -> -3;
            // Of the last three, two are a micro sign read in the wrong code page, and one is DOS's.
            case "us", "µs", "μs", "usec", "µsec", "microsecond", "microseconds", "微秒", "мкс", "âµs", "î¼s", "æs" -> -6;
            case "ns", "nsec", "nanosecond", "nanoseconds", "纳秒", "нс" -> -9;
            case "ps", "psec", "picosecond", "picoseconds" -> -12;
            case "fs", "femtosecond", "femtoseconds" -> -15;
            default -> null;
        };
    }

    /** A unit of voltage as a power of ten of a volt, or null. */
    static @Nullable Integer voltPower(String unit) {
        return switch (unit) {
            case "v", "volt", "volts", "v dc", "voltage" -> 0;
            case "mv", "millivolt", "millivolts" -> -3;
            case "uv", "µv", "μv" -> -6;
            default -> null;
        };
    }

    boolean isTime() {
        return !isTrigger() && (timePower(unit) != null || TIME_WORDS.contains(lower(name)));
    }

    /** Whether the column numbers the samples. */
    boolean isCount() {
        String word = lower(name).replace(" ", "").replace("_", "").replace("#", "");
        return COUNT_WORDS.contains(unit) || (unit.isEmpty() && COUNT_WORDS.contains(word));
    }

    /** Whether this is the column in which Logic 2 gives the time since a waveform's trigger. */
    boolean isTrigger() {
        return lower(name).equals("trigger") && timePower(unit) != null;
    }
}
