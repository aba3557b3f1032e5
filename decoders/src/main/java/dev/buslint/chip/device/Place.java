package dev.buslint.chip.device;

import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.Slice;
import org.jspecify.annotations.Nullable;

/**
 * Where an access goes.
 *
 * @param address as on the wire
 * @param register null for an address that the map lacks
 * @param part the bits of the register that the access moves
 */
public record Place(int address, @Nullable Register register, Slice part) {
    public static Place of(Register register) {
        return new Place(register.address(), register, new Slice(0, register.width()));
    }

    boolean isWhole() {
        return register == null || part.width() == register.width();
    }
}
