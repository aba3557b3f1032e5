package dev.buslint.common.yaml;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the numbers, times and voltages that people type, in files and on the command line alike. */
public final class Quantities {
    private static final int MAX_SCALE = 30;
    private static final int MAX_VOLTS = 1000;

    private Quantities() {}

    /** Decimal, {@code 0x} hex or {@code 0b} binary; null for anything else. */
    public static @Nullable Long wholeNumber(String text) {
        int radix = text.regionMatches(true, 0, "0x", 0, 2) ? 16 : text.regionMatches(true, 0, "0b", 0, 2) ? 2 : 10;
        String digits = radix == 10 ? text : text.substring(2);
        // Most texts that come here are names, and an exception costs far more than this look.
        if (digits.isEmpty() || Character.digit(digits.charAt(digits.length() - 1), radix) < 0) {
            return null;
        }
        try {
            return Long.parseLong(digits, radix);
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }

    public static @Nullable BigDecimal decimal(String text) {
        try {
            BigDecimal number = new BigDecimal(text.strip());
            return Math.abs((long) number.scale()) > MAX_SCALE ? null : number;
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }

    /** A decimal number, or one divided by another. */
    static @Nullable BigDecimal fraction(String text) {
        int slash = text.indexOf('/');
        BigDecimal above = decimal(slash < 0 ? text : text.substring(0, slash));
        if (slash < 0 || above == null) {
            return above;
        }
        BigDecimal below = decimal(text.substring(slash + 1));
        return below == null || below.signum() == 0 ? null : above.divide(below, MathContext.DECIMAL64);
    }

    /** A point in time, which may be negative. */
    public static Time instant(String text) throws InputException {
        Time time = Time.parse(text).orElse(null);
        if (time == null) {
            throw new InputException(
                    "'" + text + "' is not a time with a unit",
                    "Write a number and one of s, ms, us, ns or ps, such as 38.4ns.");
        }
        return time;
    }

    public static Time duration(String text) throws InputException {
        Time time = instant(text);
        if (time.signum() < 0) {
            throw new InputException("the duration '" + text + "' is negative", "Give zero or more.");
        }
        return time;
    }

    /** The period of a sample rate, or zero for {@code exact}. */
    public static Time samplePeriod(String text) throws InputException {
        Time period = text.equalsIgnoreCase("exact")
                ? Time.ZERO
                : Time.parseRate(text).orElse(null);
        if (period == null) {
            throw new InputException(
                    "'" + text + "' is not a sample rate", "Write it like 24MHz or 500kHz, or 'exact'.");
        }
        return period;
    }

    public static double volts(String text) throws InputException {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        int unit = lower.endsWith("mv") ? 2 : lower.endsWith("v") ? 1 : 0;
        BigDecimal number = decimal(lower.substring(0, lower.length() - unit));
        double volts = number == null
                ? Double.NaN
                : number.movePointLeft(unit == 2 ? 3 : 0).doubleValue();
        if (!(Math.abs(volts) <= MAX_VOLTS)) {
            throw new InputException("'" + text + "' is not a voltage", "Write it like 3.3V or 800mV.");
        }
        return volts;
    }

    public static double positiveVolts(String text) throws InputException {
        double volts = volts(text);
        if (volts <= 0) {
            throw new InputException("the supply cannot be '" + text + "'", "Give a voltage above zero, such as 3.3V.");
        }
        return volts;
    }

    /** The number before a {@code %} sign; null if the text is no percentage. */
    public static @Nullable BigDecimal percentage(String text) {
        return text.endsWith("%") ? decimal(text.substring(0, text.length() - 1)) : null;
    }
}
