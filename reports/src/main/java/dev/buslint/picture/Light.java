package dev.buslint.picture;

import dev.buslint.common.panel.Panel;
import dev.buslint.model.Display;

/** What one segment, dot or pixel does. */
public enum Light {
    DARK,
    LIT,
    /** Its register asks for it, but the chip is shut down, or may be. */
    HELD,
    UNKNOWN,
    /** It blinks, and is lit in the first half of the period. */
    BLINKS_LIT,
    /** It blinks, and is dark in the first half of the period. */
    BLINKS_DARK;

    /** From a bit of display memory: 1, 0 or {@link Panel#UNKNOWN}. */
    static Light of(Display.Mode mode, int bit, boolean blinks) {
        if (mode == Display.Mode.TEST) {
            return LIT;
        }
        if (bit == Panel.UNKNOWN) {
            return UNKNOWN;
        }
        if (mode != Display.Mode.ON) {
            return bit == 0 ? DARK : HELD;
        }
        if (blinks) {
            return bit == 0 ? BLINKS_DARK : BLINKS_LIT;
        }
        return bit == 0 ? DARK : LIT;
    }

    /** Whether a drawing with only two tones shows it. */
    public boolean isSet() {
        return this == LIT || this == HELD || this == BLINKS_LIT;
    }
}
