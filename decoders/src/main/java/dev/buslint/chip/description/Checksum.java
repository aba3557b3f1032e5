package dev.buslint.chip.description;

/**
 * A CRC that follows each run of data bytes.
 *
 * @param reflected whether it takes each byte from its lowest bit, and is sent with its low byte first
 * @param coversTransfer whether it covers all since the START, addresses included, as the SMBus PEC does
 * @param every how many bytes of a command's arguments or reply make a run; 0 for all of them
 * @param required whether the chip drops what the host writes without one
 */
public record Checksum(
        int bits,
        int polynomial,
        int initial,
        int finalXor,
        boolean reflected,
        boolean coversTransfer,
        int every,
        boolean required) {
    public static Checksum pec(boolean required) {
        return new Checksum(Byte.SIZE, 0x07, 0, 0, false, true, 0, required);
    }

    /** The remainder after one more byte. */
    public int update(int remainder, int value) {
        int crc = remainder
                ^ ((reflected ? Integer.reverse(value) >>> (Integer.SIZE - Byte.SIZE) : value) << (bits - Byte.SIZE));
        for (int i = 0; i < Byte.SIZE; i++) {
            crc = (crc << 1) ^ ((crc >> (bits - 1) & 1) != 0 ? polynomial : 0);
        }
        return crc & ((1 << bits) - 1);
    }

    /** What is sent for a remainder. */
    public int result(int remainder) {
        return (reflected ? Integer.reverse(remainder) >>> (Integer.SIZE - bits) : remainder) ^ finalXor;
    }
}
