package dev.buslint.chip.device;

import dev.buslint.chip.description.Behaviour;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Identities;

/** Counts what the traffic has shown that speaks for a chip being this one. */
public final class Evidence {
    private int identityBits;
    private int checksums;
    private int readBacks;
    private int strayBits;
    private int plainWrites;
    private long ignoredBits;

    /** How many names and identity bits traffic could show of a chain. Checksums and a memory give evidence without end. */
    public static int mostPossible(Chip chip, int chain) {
        Behaviour behaviour = chip.behaviour();
        int names = 1 + chip.registers().all().size() + behaviour.commands().size();
        return behaviour.checksum() != null || behaviour.memory() != null
                ? Integer.MAX_VALUE
                : names + chain * Identities.widest(chip);
    }

    void identified(int bits) {
        identityBits = Math.max(identityBits, bits);
    }

    public void checksumHeld() {
        checksums++;
    }

    public void readBack() {
        readBacks++;
    }

    /** The traffic has something that is no fault, but that this chip and its drivers would hardly do. */
    public void strayBits() {
        strayBits++;
    }

    /** A word had bits set that the chip ignores. A driver sets the same ones each time, where another chip's would vary. */
    public void ignoredBits(long bits) {
        strayBits += ignoredBits == 0 || bits == ignoredBits ? 0 : 1;
        ignoredBits = ignoredBits == 0 ? bits : ignoredBits;
    }

    public boolean sawIgnoredBits() {
        return ignoredBits != 0;
    }

    /** A write with just the bytes of a chip that has no pointer followed another write. As a pointer, that one was of no use. */
    public void plainWrite() {
        plainWrites++;
    }

    public int plainWrites() {
        return plainWrites;
    }

    /** The most identity bits that one read matched. */
    public int identityBits() {
        return identityBits;
    }

    public int checksums() {
        return checksums;
    }

    public int readBacks() {
        return readBacks;
    }

    public int strays() {
        return strayBits;
    }
}
