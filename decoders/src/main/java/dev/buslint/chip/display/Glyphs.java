package dev.buslint.chip.display;

import dev.buslint.chip.description.DisplayWiring;
import java.util.Arrays;

/** Seven-segment characters. Segments a to g are bits 6 to 0. */
final class Glyphs {
    static final String UNKNOWN = "?";

    private static final String CHARACTERS = "0123456789AbCdEFHLP- ";
    private static final int[] SEGMENTS = {
        0x7E, 0x30, 0x6D, 0x79, 0x33, 0x5B, 0x5F, 0x70, 0x7F, 0x7B, 0x77, 0x1F, 0x4E, 0x3D, 0x4F, 0x47, 0x37, 0x0E,
        0x67, 0x01, 0x00
    };

    /** Letters that no font of these chips has, in the shapes that drivers give them; then other shapes of some characters. */
    private static final String LETTERS = "chiJnortuUy_°" + "iJ79";

    private static final int[] LETTER_SEGMENTS = {
        0x0D, 0x17, 0x10, 0x3C, 0x15, 0x1D, 0x05, 0x0F, 0x1C, 0x3E, 0x3B, 0x08, 0x63, 0x04, 0x38, 0x72, 0x73
    };
    private static final String CODE_B = "0123456789-EHLP ";
    private static final int POINT = 0x80;
    private static final String[] BY_SEGMENTS = new String[2 * POINT];

    static {
        Arrays.fill(BY_SEGMENTS, 0, POINT, UNKNOWN);
        Arrays.fill(BY_SEGMENTS, POINT, 2 * POINT, UNKNOWN + ".");
        for (int i = 0; i < SEGMENTS.length; i++) {
            name(SEGMENTS[i], CHARACTERS.charAt(i));
        }
        for (int i = 0; i < LETTER_SEGMENTS.length; i++) {
            name(LETTER_SEGMENTS[i], LETTERS.charAt(i));
        }
    }

    private Glyphs() {}

    private static void name(int segments, char character) {
        BY_SEGMENTS[segments] = String.valueOf(character);
        BY_SEGMENTS[segments | POINT] = character + ".";
    }

    static boolean isCharacter(int segments) {
        return !of(segments).startsWith(UNKNOWN);
    }

    /** Whether one of the chips' fonts lights these segments. */
    static boolean isInFont(int segments) {
        return Arrays.stream(SEGMENTS).anyMatch(shape -> shape == segments);
    }

    /** The segments that a font lights for a register value: it looks at the low four bits, and passes the point. */
    static int decode(DisplayWiring.Font font, int value) {
        int index = font == DisplayWiring.Font.HEX ? value & 0xF : CHARACTERS.indexOf(CODE_B.charAt(value & 0xF));
        return SEGMENTS[index] | (value & POINT);
    }

    static String of(int segments) {
        return BY_SEGMENTS[segments];
    }

    static boolean hasPoint(long value) {
        return (value & POINT) != 0;
    }

    /** Such as {@code segments a d g dp}. */
    static String spell(int segments) {
        StringBuilder names = new StringBuilder("segments");
        for (int segment = 0; segment < 7; segment++) {
            if ((segments & (0x40 >> segment)) != 0) {
                names.append(' ').append((char) ('a' + segment));
            }
        }
        return hasPoint(segments) ? names + " dp" : names.toString();
    }
}
