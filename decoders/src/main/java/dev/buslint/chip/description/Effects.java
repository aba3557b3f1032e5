package dev.buslint.chip.description;

import java.util.List;

/**
 * What an access to a register does to others.
 *
 * @param targets of an alias, the registers that take its value; of a window, the register behind each of its fields
 * @param readClears what a read sets to zero, after it has been answered
 * @param writeClears what a write sets to zero
 */
public record Effects(List<Register> targets, List<Bits> readClears, List<Clearing> writeClears) {
    public static final Effects NONE = new Effects(List.of(), List.of(), List.of());

    /** Bits that are cleared by a write in which every bit of {@code trigger} is 1. */
    public record Clearing(long trigger, List<Bits> cleared) {}

    /** The bits of its own register that a written 1 clears, and that a written 0 so leaves alone. */
    public long clearedByOnes(Register own) {
        long mask = 0;
        for (int i = 0; i < writeClears.size(); i++) {
            Clearing clearing = writeClears.get(i);
            for (Bits bits : clearing.cleared()) {
                mask |= bits.register().index() == own.index() && bits.slice().mask() == clearing.trigger()
                        ? clearing.trigger()
                        : 0;
            }
        }
        return mask;
    }
}
