package dev.buslint.chip.device;

import dev.buslint.model.Payload;

/** Tells a reply from a line that nothing drives, which rests at one level or drifts to the other once. */
final class DrivenLine {
    private DrivenLine() {}

    /** Takes the bits of a reply that lie under a mask, and the payload that followed. */
    static boolean shows(long reply, long replyMask, Payload data) {
        long changes = (reply ^ reply >>> 1) & replyMask & replyMask >>> 1;
        int count = Long.bitCount(changes);
        for (int i = 0; i < data.size() && count < 2; i++) {
            int bits = (i == 0 ? data.get(i) >> 7 : data.get(i - 1) & 1) << Byte.SIZE | data.get(i);
            count += Integer.bitCount((bits ^ bits >> 1) & 0xFF);
        }
        return count >= 2;
    }
}
