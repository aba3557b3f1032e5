package dev.buslint.chip.display;

import dev.buslint.capture.InputException;
import dev.buslint.common.panel.DigitPanel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A text as seven-segment digits can show it. A character matches each of its usual shapes, in either letter case. */
public final class SegmentText {
    private static final int POINT = 0x80;

    /** Each character, and then the segments of its shapes. */
    private static final List<String> SHAPES = List.of(
            " ",
            "0abcdef",
            "1bc",
            "2abdeg",
            "3abcdg",
            "4bcfg",
            "5acdfg",
            "6acdefg",
            "7abc abcf",
            "8abcdefg",
            "9abcdfg abcfg",
            "Aabcefg abcdeg",
            "Bcdefg",
            "Cadef deg",
            "Dbcdeg",
            "Eadefg abdefg",
            "Faefg",
            "Gacdef abcdfg",
            "Hbcefg cefg",
            "Ibc ef c e",
            "Jbcde bcd",
            "Ldef",
            "Nceg abcef",
            "Oabcdef cdeg",
            "Pabefg",
            "Qabcfg",
            "Reg aef",
            "Sacdfg",
            "Tdefg",
            "Ubcdef cde",
            "Ybcdfg",
            "Zabdeg",
            "-g",
            "_d",
            "=dg",
            "°abfg",
            "[adef",
            "]abcd",
            "'f b",
            "\"bf");

    /** For each digit, the values of its segments and point that match. */
    private final List<BitSet> digits = new ArrayList<>();

    /** A {@code ?} stands for any segments that make no character of the chips' own fonts. */
    public SegmentText(String text, boolean hasPoints) throws InputException {
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character == '.' && !hasPoints) {
                throw new InputException(
                        "the digits have no point, so they cannot show \"" + text + '"',
                        "Leave the point out, or expect the register that lights it.");
            }
            boolean point = character == '.' || text.startsWith(".", at + 1);
            BitSet plain = shapes(character == '.' ? ' ' : character, text);
            BitSet matching = new BitSet();
            plain.stream().forEach(segments -> matching.set(segments | (point ? POINT : 0)));
            digits.add(matching);
            at += hasPoints && point && character != '.' ? 1 : 0;
        }
    }

    private static BitSet shapes(char character, String text) throws InputException {
        BitSet shapes = new BitSet();
        for (int segments = 0; character == '?' && segments < POINT; segments++) {
            shapes.set(segments, !Glyphs.isInFont(segments));
        }
        for (String entry : SHAPES) {
            for (String shape : entry.charAt(0) == Character.toUpperCase(character)
                    ? entry.substring(1).split(" ", -1)
                    : new String[0]) {
                shapes.set(shape.chars().map(segment -> 0x40 >> (segment - 'a')).sum());
            }
        }
        if (shapes.isEmpty()) {
            throw new InputException(
                    "seven segments cannot show the '" + character + "' of \"" + text + '"',
                    "Write ? for that digit, or expect the value of its register.");
        }
        return shapes;
    }

    /** How many digits it takes. */
    public int length() {
        return digits.size();
    }

    /** Whether a digit's segments, as {@link DigitPanel.Digit} has them, show the text's character at a place. */
    public boolean matches(int place, int segments) {
        return digits.get(place).get(segments);
    }
}
