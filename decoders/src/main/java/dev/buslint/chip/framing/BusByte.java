package dev.buslint.chip.framing;

import dev.buslint.model.Payload;
import java.util.List;

/**
 * A byte of a transfer.
 *
 * @param value negative if a bit of it is unknown
 * @param doubtful whether a bit of it is in doubt
 * @param answer on SPI, what the chip sent meanwhile; negative if that is unknown
 */
record BusByte(int value, Kind kind, boolean doubtful, long start, long end, int answer) {
    /** Who sent a byte, and as what. */
    enum Kind {
        FROM_HOST,
        /** From the host, and marked as data by a control byte or the data/command line. */
        DATA,
        FROM_CHIP
    }

    BusByte as(Kind other) {
        return new BusByte(value, other, doubtful, start, end, answer);
    }

    BusByte doubted() {
        return new BusByte(value, kind, true, start, end, answer);
    }

    boolean isRead() {
        return kind == Kind.FROM_CHIP;
    }

    static Payload payload(List<BusByte> run) {
        if (run.isEmpty()) {
            return Payload.NONE;
        }
        byte[] bytes = new byte[run.size()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) run.get(i).value();
        }
        return new Payload(bytes, bytes.length);
    }
}
