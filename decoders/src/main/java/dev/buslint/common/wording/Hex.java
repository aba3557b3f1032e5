package dev.buslint.common.wording;

/** Hexadecimal as buslint writes it everywhere. */
public final class Hex {
    private Hex() {}

    /** Upper-case digits, as many as {@code bits} needs. */
    public static String digits(long value, int bits) {
        char[] digits = new char[(bits + 3) / 4];
        for (int i = 0; i < digits.length; i++) {
            digits[digits.length - 1 - i] = "0123456789ABCDEF".charAt((int) (value >>> (4 * i)) & 0xF);
        }
        return new String(digits);
    }

    public static String of(long value, int bits) {
        return "0x" + digits(value, bits);
    }

    /** A bus or register address: two digits, or as many more as it needs. */
    public static String address(long address) {
        int bits = Math.max(Byte.SIZE, Long.SIZE - Long.numberOfLeadingZeros(address));
        return of(address, bits);
    }
}
