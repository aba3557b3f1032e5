package dev.buslint.format.csv;

import dev.buslint.source.Digits;

/**
 * The texts that a column of volts has held, with their values. An ADC has few steps, so most cells are repeats, and
 * looking them up saves about a tenth of such a job's processor time.
 */
final class KnownVolts {
    private static final int SLOT_BITS = 13;
    private static final long EVERY_BYTE = 0x0101_0101_0101_0101L;

    /** The value of the cell last scanned. */
    float volts;

    /** Two words for each text, padded with zeros. */
    private final long[] texts = new long[2 << SLOT_BITS];

    private final float[] values = new float[1 << SLOT_BITS];
    private final Decimal number = new Decimal();
    private final long separators;
    private final int power;

    /** Takes the column's unit as a power of ten. */
    KnownVolts(byte separator, int power) {
        separators = separator * EVERY_BYTE;
        this.power = power;
    }

    /** Reads a plain number, and gives where it ends, or -1. It needs 16 bytes to spare. */
    int scan(byte[] bytes, int from, byte mark) {
        long low = Digits.word(bytes, from);
        long high = 0;
        long stops = stops(low);
        int length = Long.numberOfTrailingZeros(stops) >>> 3;
        if (stops != 0) {
            low &= (stops ^ (stops - 1)) >>> Byte.SIZE;
        } else {
            high = Digits.word(bytes, from + Long.BYTES);
            stops = stops(high);
            length += Long.numberOfTrailingZeros(stops) >>> 3;
            high &= (stops ^ (stops - 1)) >>> Byte.SIZE;
        }
        int slot = (int) (((low + 31 * high) * 0x9E37_79B9_7F4A_7C15L) >>> (Long.SIZE - SLOT_BITS));
        if (texts[2 * slot] == low && texts[2 * slot + 1] == high && stops != 0 && length > 0) {
            volts = values[slot];
            return from + length;
        }
        int end = parse(bytes, from, mark);
        if (end == from + length && stops != 0) {
            texts[2 * slot] = low;
            texts[2 * slot + 1] = high;
            values[slot] = volts;
        }
        return end;
    }

    private int parse(byte[] bytes, int from, byte mark) {
        int end = number.scanPlain(bytes, from, mark);
        end = end < 0 ? end : number.scanPlainExponent(bytes, end);
        volts = Values.volts(number, power);
        return end;
    }

    /** The lowest bit that this sets is the top one of the first separator, space or control character. */
    private long stops(long word) {
        long other = word ^ separators;
        return (((other - EVERY_BYTE) & ~other) | ((word - 0x21 * EVERY_BYTE) & ~word)) & (EVERY_BYTE << 7);
    }
}
