package dev.buslint.export.timeline;

/**
 * One number of a device, followed over time.
 *
 * @param index counts from 0, in the order of the first readings in the range
 * @param unit empty for a plain number
 */
public record Series(int index, String device, String name, String unit) {}
