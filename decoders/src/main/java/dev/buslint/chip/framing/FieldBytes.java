package dev.buslint.chip.framing;

/** Gathers the bytes of a command's arguments or reply into one number. */
final class FieldBytes {
    private final boolean littleEndian;
    private int size;
    private int count;
    private long value;
    private long mask;
    private boolean doubtful;

    FieldBytes(boolean littleEndian) {
        this.littleEndian = littleEndian;
    }

    void expect(int bytes) {
        size = bytes;
        count = 0;
        value = 0;
        mask = 0;
        doubtful = false;
    }

    void add(BusByte data) {
        int shift = (littleEndian ? count : size - 1 - count) * Byte.SIZE;
        count++;
        if (data.value() >= 0) {
            value |= (long) data.value() << shift;
            mask |= 0xFFL << shift;
            doubtful |= data.doubtful();
        }
    }

    int missing() {
        return size - count;
    }

    long value() {
        return value;
    }

    /** The bits that came and are known. */
    long mask() {
        return mask;
    }

    boolean doubtful() {
        return doubtful;
    }
}
