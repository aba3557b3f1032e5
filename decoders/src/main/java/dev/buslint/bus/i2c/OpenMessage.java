package dev.buslint.bus.i2c;

/** What is known of a message that has begun. Until {@code hasAddress}, the other two mean nothing. */
public record OpenMessage(boolean hasAddress, int address, boolean read) {}
