package dev.buslint.chip.display;

import dev.buslint.common.panel.CharacterPanel;
import dev.buslint.common.panel.Panel;
import java.util.HashMap;
import java.util.Map;

/** The characters of the HD44780's usual ROM, A00. Shapes are those of a common 5x7 font, and only its Latin part has any. */
final class CharacterRom {
    private static final int FIRST_KANA = 0xA1;
    private static final int FIRST_SYMBOL = 0xDF;
    private static final String SYMBOLS = "°αäβεµσρg√ʹjˣ¢£ñöpqθ∞ΩüΣπxy¤¤¤÷ █";
    private static final int COLUMN_DIGITS = 2;

    /** Each character, then its five columns in hexadecimal with the top row in bit 0. */
    private static final String SHAPES = """
            !00004F0000 "0007000700 #147F147F14 $242A7F2A12 %2313086462 &3649552250 '0005030000 (001C224100 )0041221C00
            *14083E0814 +08083E0808 ,0050300000 -0808080808 .0060600000 /2010080402 03E5149453E 100427F4000 24261514946
            32141454B31 41814127F10 52745454539 63C4A494930 70171090503 83649494936 9064949291E :0036360000 ;0056360000
            <0814224100 =1414141414 >0041221408 ?0201510906 @324979413E A7E1111117E B7F49494936 C3E41414122 D7F4141221C
            E7F49494941 F7F09090901 G3E4149497A H7F0808087F I00417F4100 J2040413F01 K7F08142241 L7F40404040 M7F020C027F
            N7F0408107F O3E4141413E P7F09090906 Q3E4151215E R7F09192946 S4649494931 T01017F0101 U3F4040403F V1F2040201F
            W3F4038403F X6314081463 Y0708700807 Z6151494543 [007F414100 ¥15167C1615 ]0041417F00 ^0402010204 _4040404040
            `0001020400 a2054545478 b7F48444438 c3844444420 d384444487F e3854545418 f087E090102 g0C5252523E h7F08040478
            i00447D4000 j2040443D00 k7F10284400 l00417F4000 m7C04180478 n7C08040478 o3844444438 p7C14141408 q081414187C
            r7C08040408 s4854545420 t043F444020 u3C4040207C v1C2040201C w3C4030403C x4428102844 y0C5050503C z4464544C44
            {0008364100 |00007F0000 }0041360800 →08082A1C08 ←081C2A0808 °0705070000 █FFFFFFFFFF µFC4040207C Ω5864046458
            ･0018180000 ÷08082A0808 ä2055545578 ö3845444538 ü3C4140217C π443C047C44 ñ7A11090A70 α3844483048 ｰ0808080808
            """;

    private static final Map<Character, Long> BY_CHARACTER = new HashMap<>(Map.of(' ', 0L));

    static {
        for (int at = 0; at < SHAPES.length(); at += COLUMN_DIGITS * CharacterPanel.CELL_WIDTH + 2) {
            long shape = 0;
            for (int row = 0; row < CharacterPanel.CELL_HEIGHT; row++) {
                for (int column = 0; column < CharacterPanel.CELL_WIDTH; column++) {
                    int from = at + 1 + COLUMN_DIGITS * column;
                    shape = shape << 1 | (Integer.parseInt(SHAPES, from, from + COLUMN_DIGITS, 16) >> row & 1);
                }
            }
            BY_CHARACTER.put(SHAPES.charAt(at), shape);
        }
    }

    private CharacterRom() {}

    /** For a code from 0x10 on. The ROM leaves 0x10 to 0x1F and 0x80 to 0xA0 blank. */
    static char character(int code) {
        if (code >= FIRST_KANA) {
            return code >= FIRST_SYMBOL ? SYMBOLS.charAt(code - FIRST_SYMBOL) : (char) ('｡' + code - FIRST_KANA);
        }
        return switch (code) {
            case '\\' -> '¥';
            case 0x7E -> '→';
            case 0x7F -> '←';
            default -> code < ' ' || code > 0x7F ? ' ' : (char) code;
        };
    }

    /** As {@link CharacterPanel#shapes} has it. */
    static long shape(int code) {
        return BY_CHARACTER.getOrDefault(character(code), (long) Panel.UNKNOWN);
    }
}
