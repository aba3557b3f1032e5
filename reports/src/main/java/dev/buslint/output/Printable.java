package dev.buslint.output;

import dev.buslint.common.wording.Hex;

/** Keeps text from a capture or a setting from steering a terminal or breaking a line. */
public final class Printable {
    private Printable() {}

    /** The text with each control or direction character spelled as its code. */
    public static String of(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (steers(text.charAt(i))) {
                return spelled(text);
            }
        }
        return text;
    }

    /** Whether it is a control or direction character. */
    public static boolean steers(char c) {
        return c < 0x20
                || (c >= 0x7F
                        && (c <= 0x9F || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069) || c >= 0xFFFE));
    }

    private static String spelled(String text) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (steers(c)) {
                safe.append(c <= 0xFF ? "\\x" + Hex.digits(c, Byte.SIZE) : "\\u" + Hex.digits(c, Character.SIZE));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }
}
