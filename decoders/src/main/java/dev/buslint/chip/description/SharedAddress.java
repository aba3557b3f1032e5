package dev.buslint.chip.description;

import org.jspecify.annotations.Nullable;

/**
 * An I2C address to which a chip may listen together with others.
 *
 * @param usual the address, or with a {@code setting} that holds it, its value at power-up; negative if that is not known
 * @param listens when the chip takes the writes to it; with no terms, it only may
 */
public record SharedAddress(long usual, @Nullable Bits setting, Condition listens) {
    /** Whether the chip takes a write to an address, given what it is likely and what it is certain to hold. */
    public Condition.Truth takes(int address, RegisterView likely, RegisterView certain) {
        long held = setting == null ? usual : likely.get(setting);
        if (address != (held == RegisterView.UNKNOWN ? usual : held) || listens.in(certain) == Condition.Truth.NO) {
            return Condition.Truth.NO;
        }
        return listens.isMetIn(certain) && (setting == null || certain.get(setting) == address)
                ? Condition.Truth.YES
                : Condition.Truth.UNKNOWN;
    }
}
