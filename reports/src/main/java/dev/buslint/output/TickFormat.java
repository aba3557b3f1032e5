package dev.buslint.output;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Time;
import java.nio.charset.StandardCharsets;

/** Writes a capture's ticks as times. It runs for every event, so the usual case stays in long arithmetic. */
public final class TickFormat {
    private static final long PICOS_PER_SECOND = 1_000_000_000_000L;
    private static final String[] UNITS = {" ns", " µs", " ms", " s"};
    private static final int SECOND_DIGITS = 12;

    /** A sign, the digits of a long, a point and a unit. */
    private static final int LONGEST = 24;

    private final Time tick;
    private final long picosAbove;
    private final long picosBelow;
    private final long largestFast;

    /** How many of a time's lowest picosecond digits lie below what the capture resolves. */
    private final int hiddenDigits;

    public TickFormat(CaptureHeader header) {
        tick = header.tick();
        Time picos = tick.times(PICOS_PER_SECOND);
        boolean fits = picos.numerator().bitLength() < Long.SIZE - 2
                && picos.denominator().bitLength() < Long.SIZE - 2;
        picosAbove = picos.numerator().longValue();
        picosBelow = picos.denominator().longValue();
        largestFast = fits ? Long.MAX_VALUE / 2 / picosAbove : -1;
        Time step = header.resolution().exact() ? tick : header.resolution().period();
        long stepPicos = Math.max(1, step.times(PICOS_PER_SECOND).floorDiv(Time.SECOND));
        hiddenDigits = Math.min(SECOND_DIGITS, Long.toString(stepPicos).length() - 1);
    }

    /** Nanoseconds as a plain decimal number, to the picosecond. */
    public String nanos(long ticks) {
        if (!isFast(ticks)) {
            return tick.times(ticks).nanos().toPlainString();
        }
        long picos = picos(ticks);
        int hidden = picos % 1000 == 0 ? 3 : picos % 100 == 0 ? 2 : picos % 10 == 0 ? 1 : 0;
        return decimal(ticks < 0, picos, 3, hidden, "");
    }

    /** A point in time with its unit, and with the digits that the capture resolves, such as {@code 1.23456 ms}. */
    public String instant(long ticks) {
        if (!isFast(ticks)) {
            return tick.times(ticks).toString();
        }
        long picos = picos(ticks);
        int unit = picos >= PICOS_PER_SECOND ? 3 : picos >= 1_000_000_000 ? 2 : picos >= 1_000_000 ? 1 : 0;
        int fractionDigits = 3 * (unit + 1);
        return decimal(ticks < 0, picos, fractionDigits, Math.min(hiddenDigits, fractionDigits), UNITS[unit]);
    }

    private boolean isFast(long ticks) {
        return ticks >= -largestFast && ticks <= largestFast;
    }

    private long picos(long ticks) {
        return (Math.abs(ticks) * picosAbove + picosBelow / 2) / picosBelow;
    }

    /** Writes from the right, and leaves out the lowest {@code hidden} digits. The unit must be in Latin-1. */
    private static String decimal(boolean negative, long units, int fractionDigits, int hidden, String unit) {
        byte[] text = new byte[LONGEST];
        int at = LONGEST;
        for (int i = unit.length() - 1; i >= 0; i--) {
            text[--at] = (byte) unit.charAt(i);
        }
        long rest = units;
        for (int place = 0; place <= fractionDigits || rest > 0; place++) {
            if (place == fractionDigits && hidden < fractionDigits) {
                text[--at] = '.';
            }
            if (place >= hidden) {
                text[--at] = (byte) ('0' + rest % 10);
            }
            rest /= 10;
        }
        if (negative && units != 0) {
            text[--at] = '-';
        }
        return new String(text, at, LONGEST - at, StandardCharsets.ISO_8859_1);
    }
}
