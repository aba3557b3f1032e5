package dev.buslint.cli;

import dev.buslint.capture.InputException;
import dev.buslint.run.settings.Settings;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** How a file is read. */
final class InputOptions {
    private final Syntax.Given<String> sampleRate;
    private final Syntax.Given<String> format;
    private final Syntax.Given<Boolean> salvage;
    private final Syntax.Given<String> supply;
    private final Syntax.Given<String> threshold;
    private final Syntax.Given<String> hysteresis;
    private final Syntax.Given<String> table;

    InputOptions(Syntax syntax) {
        sampleRate = syntax.option(
                40,
                "--sample-rate",
                String.class,
                "RATE",
                "Supply or override the resolution, such as 24MHz, or 'exact'.");
        format = syntax.option(
                41,
                "--input-format",
                String.class,
                "NAME",
                "Only needed for bare samples: 'raw' has 8 channels and 'raw16' has 16.");
        salvage = syntax.flag(42, "--salvage", "Read what is intact in a cut file.");
        supply = syntax.option(
                43, "--supply", String.class, "VOLTS", "The supply of every chip that names none, such as 3.3V.");
        threshold = syntax.option(
                44,
                "--threshold",
                String.class,
                "VOLTS",
                "Where an analog channel's edges lie. Default: half the supply.");
        hysteresis = syntax.option(
                45, "--hysteresis", String.class, "VOLTS", "The band around it that an analog signal must cross.");
        table = syntax.option(
                46,
                "--table",
                String.class,
                "KEY=VALUE,...",
                "What a decoded table leaves open: addresses, radix, gap, words, bits, lines or bus.");
    }

    Settings applyTo(Settings settings) throws InputException {
        for (Map.Entry<String, String> option : given().entrySet()) {
            settings.set(option.getKey(), option.getValue());
        }
        return settings;
    }

    /** What was given, under the keys that the project file has for it. */
    Map<String, String> given() {
        Map<String, String> given = new LinkedHashMap<>();
        given.put("sample-rate", sampleRate.find());
        given.put("input-format", format.find());
        given.put("salvage", salvage.get() ? "true" : null);
        given.put("supply", supply.find());
        given.put("threshold", threshold.find());
        given.put("hysteresis", hysteresis.find());
        given.put("table", table.find());
        given.values().removeAll(Collections.singleton(null));
        return given;
    }
}
