package dev.buslint.chip.device;

/** Counts what the traffic has shown that speaks for a chip being this one. */
public final class Evidence {
    private int identityBits;
    private int checksums;
    private int readBacks;
    private int strayBits;
    private int plainWrites;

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
