package dev.buslint.output;

import dev.buslint.bus.detect.BusText;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.capture.Resolution;
import dev.buslint.capture.Time;
import dev.buslint.model.Bus;
import dev.buslint.model.Display;
import dev.buslint.model.LevelRow;
import dev.buslint.model.Limit;
import dev.buslint.model.TrialResult;
import dev.buslint.picture.DisplayWords;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Wording that more than one kind of output uses. */
public final class ValueText {
    private ValueText() {}

    /** Such as {@code 41.667 ns (24 MS/s), stated in the file}. */
    public static String resolution(Resolution resolution) {
        Time period = resolution.period();
        if (resolution.isTable()) {
            return resolution.isUntimed()
                    ? "none, since the table has no times"
                    : period + ", in a table with no edges";
        }
        return (resolution.exact() ? "exact" : period + " (" + period.asRate("S/s") + ")") + ", "
                + resolution.source().description();
    }

    /** Such as {@code clk=CLK mosi=DIN cs=CS, mode 0}. */
    public static String wiring(Bus bus) {
        if (bus.isDecoded()) {
            return "decoded by another tool";
        }
        StringJoiner lines = new StringJoiner(" ");
        for (Map.Entry<String, Channel> line : bus.lines().entrySet()) {
            lines.add(line.getKey() + "=" + line.getValue().name());
        }
        return lines + (bus.wiring() instanceof BusHint.Spi spi ? ", mode " + spi.mode() : "");
    }

    /** A row's requirement; for a frequency with its period, since the row's other values are periods. */
    public static String requirement(Limit limit) {
        return limit.requirement() + (limit.parameter().isFrequency() ? " (" + limit.time() + ")" : "");
    }

    /** A margin with its sign. */
    public static String margin(Time margin) {
        return (margin.signum() > 0 ? "+" : "") + margin;
    }

    public static String margin(LevelRow row) {
        return (row.marginVolts() > 0 ? "+" : "") + LevelRow.volts(row.marginVolts());
    }

    /** A display in one line, such as {@code "21.5", on, intensity 15/32}. */
    public static String display(Display display) {
        return DisplayWords.state(List.of(display));
    }

    /** The sentence that offers chips which fit the traffic. */
    public static String suggestion(List<String> chips) {
        return "The traffic would fit " + options(chips) + ".";
    }

    /** Such as {@code --chip max7219 or --chip max7221}. */
    public static String options(List<String> chips) {
        StringJoiner options = new StringJoiner(" or ");
        for (String chip : chips) {
            options.add(option(chip));
        }
        return options.toString();
    }

    private static String option(String chip) {
        return "--chip " + BusText.quoted(chip);
    }

    /** Such as {@code If this is mpu6050@0x68}. */
    public static String supposition(TrialResult trial) {
        return "If this is " + trial.option();
    }

    /** A clause on what a trial's findings count for, or that it has none. */
    public static String standing(TrialResult trial, boolean clean) {
        return (clean ? "its rules find no fault" : "these count only with " + option(trial))
                + (trial.whole() ? "" : " (it was tried on a part of the traffic)");
    }

    /** What to do for a trial's findings to count. */
    public static String option(TrialResult trial) {
        return option(trial.option());
    }
}
