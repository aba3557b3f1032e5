package dev.buslint.model;

import java.math.BigDecimal;

/**
 * One number that a device sent or was sent.
 *
 * @param name the same for all numbers of one series: that of a value, a field or a register, or {@code register.field}
 *     where the field's name alone would fit several
 * @param unit empty for a plain number
 * @param read whether the chip sent it, and not the host
 */
public record Quantity(String name, BigDecimal value, String unit, boolean read) {}
