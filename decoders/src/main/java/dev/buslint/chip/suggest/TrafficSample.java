package dev.buslint.chip.suggest;

import dev.buslint.common.listen.Listener;
import dev.buslint.model.Ending;
import dev.buslint.model.Event;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Keeps the first transfers of a capture, and later ones that begin as none has yet. */
public final class TrafficSample implements Listener {
    private static final int FIRST_TRANSFERS = 400;
    private static final int LATER_TRANSFERS = 400;
    private static final int LONGEST = 300;
    private static final int MOST_WORDS = 20_000;

    private final List<Kept<I2cMessage>> messages = new ArrayList<>();
    private final List<Kept<SpiFrame>> frames = new ArrayList<>();
    /** By address, then first byte. */
    private final BitSet beginnings = new BitSet();

    private int words;
    private boolean skipped;
    private int followers;

    /** A transfer, and whether some before it were left out. */
    public record Kept<T extends Event>(T transfer, boolean afterGap) {}

    @Override
    public void event(Event event) {
        if (event instanceof I2cMessage message && message.offset() == 0 && !message.tenBit() && message.ack()) {
            if (keeps(message.data(), message.address(), message.read())) {
                messages.add(new Kept<>(message, skipped));
                skipped = message.ended() == Ending.CONTINUES;
            }
        } else if (event instanceof SpiFrame frame
                && frame.offset() == 0
                && frame.bits() > 0
                && keeps(frame.words(), 0, false)) {
            frames.add(new Kept<>(frame, skipped));
            skipped = frame.ended() == Ending.CONTINUES;
        }
    }

    private boolean keeps(Words data, int address, boolean read) {
        int count = messages.size() + frames.size();
        boolean isNew =
                !read && data.size() > 0 && !beginnings.get(address << Byte.SIZE | ((int) data.value(0) & 0xFF));
        // The reply to something new comes in the transfer after it.
        followers = isNew ? 2 : followers - 1;
        boolean keeps = count < FIRST_TRANSFERS + LATER_TRANSFERS
                && (followers > 0
                        ? words < 2 * MOST_WORDS
                        : count < FIRST_TRANSFERS
                                && words < MOST_WORDS
                                && (data.size() <= LONGEST || words < MOST_WORDS / 4));
        followers = Math.max(0, followers);
        if (isNew) {
            beginnings.set(address << Byte.SIZE | ((int) data.value(0) & 0xFF));
        }
        words += keeps ? data.size() : 0;
        skipped |= !keeps;
        return keeps;
    }

    /** Those whose address was acknowledged. */
    List<Kept<I2cMessage>> messages() {
        return messages;
    }

    public List<Kept<SpiFrame>> frames() {
        return frames;
    }
}
