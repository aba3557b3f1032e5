package dev.buslint.check.diagnosis;

import dev.buslint.capture.Time;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Words;
import java.util.StringJoiner;

/** The write that a device accepted last, which is the likeliest reason for a NACK that follows. */
public final class LastWrite {
    private static final int MOST_SHOWN = 4;

    private final int[] bytes = new int[MOST_SHOWN];
    private long length;
    private long end;

    /** Takes each piece of each message to the device. After an acknowledged read, no write is to blame. */
    public void follow(I2cMessage piece) {
        if (piece.ack()) {
            Words data = piece.data();
            for (int i = 0; i < data.size() && piece.offset() + i < MOST_SHOWN; i++) {
                bytes[(int) piece.offset() + i] = (int) data.value(i);
            }
            length = piece.read() ? 0 : piece.offset() + data.size();
            end = piece.end();
        }
    }

    /** Such as {@code , 1.2 ms after it accepted a write of 10 A5}; empty if its last message was no such write. */
    public String before(long tick, Time tickLength) {
        if (length == 0) {
            return "";
        }
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < Math.min(length, MOST_SHOWN); i++) {
            text.add(Hex.digits(bytes[i], Byte.SIZE));
        }
        String when = tick == end ? "right" : tickLength.times(tick - end).toString();
        return ", " + when + " after it accepted a write of " + text
                + (length > MOST_SHOWN ? " and " + English.count(length - MOST_SHOWN, "more byte") : "");
    }
}
