package dev.buslint.chip.suggest;

import dev.buslint.bus.spi.SpiTransfer;
import dev.buslint.capture.BusHint;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.Ending;
import dev.buslint.model.Event;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the first transfers of a bus and of each address on it, and later ones that begin as none has yet. */
public final class TrafficSample implements Listener {
    private static final int FIRST_TRANSFERS = 400;
    private static final int LATER_TRANSFERS = 400;
    private static final int FIRST_OF_AN_ADDRESS = 32;
    private static final int LONGEST = 300;
    private static final int MOST_WORDS = 20_000;

    private final List<Kept<I2cMessage>> messages = new ArrayList<>();
    private final List<Kept<SpiFrame>> frames = new ArrayList<>();
    /** By address, then first byte. */
    private final BitSet beginnings = new BitSet();

    private final int[] keptByAddress = new int[1 << 7];
    private int words;

    /** By address: whether transfers were left out since the last one that was kept. */
    private final BitSet skipped = new BitSet();

    private int followers;
    private boolean marksData;

    /** A transfer, and whether some before it, to the same address, were left out. A frame may come with its marks. */
    public record Kept<T extends Event>(
            T transfer, boolean afterGap, @Nullable SpiTransfer marked) {
        /** A frame as a chip takes it. */
        public SpiTransfer onSpi(BusHint.Spi wiring) {
            return marked != null ? marked : SpiTransfer.of((SpiFrame) transfer, wiring);
        }
    }

    @Override
    public void event(Event event) {
        if (event instanceof I2cMessage message && message.offset() == 0 && !message.tenBit() && message.ack()) {
            if (keeps(message.data(), message.address(), message.read())) {
                messages.add(new Kept<>(message, skipped.get(message.address()), null));
                skipped.set(message.address(), message.ended() == Ending.CONTINUES);
            }
        } else if (event instanceof SpiFrame frame) {
            add(frame, null);
        }
    }

    /** Takes a frame together with the levels of its data/command line. */
    public void frame(SpiTransfer transfer) {
        add(transfer.frame(), transfer);
    }

    /** Whether a data/command line has marked any byte as data. */
    boolean marksData() {
        return marksData;
    }

    private void add(SpiFrame frame, @Nullable SpiTransfer marked) {
        if (frame.offset() == 0 && frame.bits() > 0 && keeps(frame.words(), 0, false)) {
            for (int i = 0; marked != null && !marksData && i < frame.words().size(); i++) {
                marksData = marked.has(i, SpiTransfer.DATA_MODE);
            }
            frames.add(new Kept<>(frame, skipped.get(0), marksData ? marked : null));
            skipped.set(0, frame.ended() == Ending.CONTINUES);
        }
    }

    private boolean keeps(Words data, int address, boolean read) {
        int count = messages.size() + frames.size();
        boolean isNew =
                !read && data.size() > 0 && !beginnings.get(address << Byte.SIZE | ((int) data.value(0) & 0xFF));
        // The reply to something new comes in the transfer after it.
        followers = isNew
                ? 2
                : Math.max(
                        followers - 1,
                        count >= FIRST_TRANSFERS && keptByAddress[address] < FIRST_OF_AN_ADDRESS ? 1 : 0);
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
        keptByAddress[address] += keeps ? 1 : 0;
        if (!keeps) {
            skipped.set(address);
        }
        return keeps;
    }

    /** Those whose address was acknowledged. */
    public List<Kept<I2cMessage>> messages() {
        return messages;
    }

    public List<Kept<SpiFrame>> frames() {
        return frames;
    }

    public int size() {
        return messages.size() + frames.size();
    }
}
