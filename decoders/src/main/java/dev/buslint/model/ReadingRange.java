package dev.buslint.model;

import java.math.BigDecimal;

/**
 * All the values that one of a device's numbers took in a capture, read or written.
 *
 * @param name as in {@link Quantity}
 * @param unit empty for a plain number
 * @param reads how many of them the device sent
 * @param doubtful whether the lowest or the highest was only seen in a reading that is in doubt
 */
public record ReadingRange(
        String name,
        String unit,
        long count,
        long reads,
        BigDecimal min,
        BigDecimal max,
        BigDecimal last,
        boolean doubtful) {
    public boolean changes() {
        return min.compareTo(max) != 0;
    }

    /** Such as {@code 25 to 34 °C}, with a question mark if it is in doubt. */
    public String describe() {
        return min.toPlainString()
                + (changes() ? " to " + max.toPlainString() : "")
                + (unit.isEmpty() || unit.startsWith("/") ? unit : " " + unit)
                + (doubtful ? " ?" : "");
    }
}
