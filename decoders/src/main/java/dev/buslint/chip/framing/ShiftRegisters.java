package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.bus.spi.SpiBitTarget;
import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Placement;
import dev.buslint.chip.device.Span;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Finding;
import dev.buslint.model.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Chips of one kind in a row, each a shift register. When chip select is released, each executes the word that it holds. */
final class ShiftRegisters extends SpiInterface {
    /** Marks a held bit that is in doubt. */
    static final int IN_DOUBT = 4;

    private static final int NO_READ = -1;

    private final ShiftWordFraming framing;

    /** A ring of the bits in the row; {@code oldest} is the next to leave its far end. */
    private final byte[] held;

    private int oldest;
    private final int[] awaitedReads;
    private final BitSet readsInDoubt = new BitSet();
    private final NoOpWatch noOps;
    private @Nullable ChainCounter lengths;
    private long executed;
    private boolean feedsAnother;

    ShiftRegisters(Placement placement, ShiftWordFraming framing, Listener listener) {
        super(placement, devices(placement, listener), listener);
        this.framing = framing;
        held = new byte[placement.chain() * framing.wordBits()];
        awaitedReads = new int[placement.chain()];
        noOps = new NoOpWatch(framing, placement.chip().registers());
        forgetBits();
    }

    private static List<Device> devices(Placement placement, Listener listener) {
        List<Device> devices = new ArrayList<>();
        for (int i = 0; i < placement.chain(); i++) {
            devices.add(
                    new Device(placement.name() + (placement.chain() == 1 ? "" : "[" + i + "]"), placement, listener));
        }
        return devices;
    }

    @Override
    public SpiTarget target(List<SpiInterface> following) {
        return new WordShifter(bitTarget(following));
    }

    @Override
    public SpiBitTarget bitTarget(List<SpiInterface> following) {
        List<ShiftRegisters> rows = new ArrayList<>(List.of(this));
        for (SpiInterface next : following) {
            rows.get(rows.size() - 1).feedsAnother = true;
            rows.add((ShiftRegisters) next);
        }
        lengths = new ChainCounter(framing.spi());
        return new ShiftChain(rows, lengths);
    }

    SpiInput input() {
        return framing.spi();
    }

    int bits() {
        return held.length;
    }

    /** Takes a bit in, and gives the one that leaves the far end. */
    int shift(int bit) {
        int leaving = held[oldest];
        held[oldest] = (byte) bit;
        oldest = oldest + 1 == held.length ? 0 : oldest + 1;
        return leaving;
    }

    void forgetBits() {
        Arrays.fill(held, (byte) SpiBitTarget.UNKNOWN);
        Arrays.fill(awaitedReads, NO_READ);
    }

    /**
     * Executes what it holds.
     *
     * @param answers what has come out of the whole chain since the last latch, of which its own begin at {@code first}
     */
    void latch(byte[] answers, int first, int answered, Span frame) {
        for (int at = 0; frame.addressInDoubt() && at < held.length; at++) {
            held[at] |= IN_DOUBT;
        }
        for (int device = 0; device < awaitedReads.length; device++) {
            int answerAt = first + held.length - (device + 1) * framing.wordBits();
            if (awaitedReads[device] != NO_READ && answerAt + framing.wordBits() <= answered) {
                answerRead(device, answers, answerAt, frame);
            }
            awaitedReads[device] = NO_READ;
            long word = word(device);
            if (word >= 0) {
                long doubted = gather(held, placeOf(device), IN_DOUBT) & ~framing.ignoredBits();
                execute(
                        device,
                        word,
                        new Span(
                                frame.start(),
                                frame.end(),
                                Doubt.of((doubted & ~framing.data().mask()) != 0, doubted != 0)));
                devices().get(device).endTransfer(frame.end(), doubted != 0);
            } else {
                // The chip executed a word that the capture does not show.
                devices().get(device).doubt(Doubt.UNSEEN, frame.end());
            }
        }
    }

    private int placeOf(int device) {
        return (oldest + held.length - (device + 1) * framing.wordBits()) % held.length;
    }

    /** Negative if a bit is unknown. */
    private long word(int device) {
        return gather(held, placeOf(device), SpiBitTarget.UNKNOWN) != 0 ? -1 : gather(held, placeOf(device), 1);
    }

    /** A 1 for each bit of a word in a ring that has a mark. */
    private long gather(byte[] ring, int first, int mark) {
        long word = 0;
        int at = first;
        for (int i = 0; i < framing.wordBits(); i++) {
            word = (word << 1) | ((ring[at] & mark) != 0 ? 1 : 0);
            at = at + 1 == ring.length ? 0 : at + 1;
        }
        return framing.spi().lsbFirst() ? Long.reverse(word) >>> (Long.SIZE - framing.wordBits()) : word;
    }

    private void execute(int index, long word, Span span) {
        Device device = devices().get(index);
        int address = (int) framing.address().of(word);
        executed++;
        noOps.executed(word, span.addressInDoubt());
        device.beginTransfer(span.start(), span.addressInDoubt(), false);
        if ((word & framing.ignoredBits()) != 0) {
            device.evidence().ignoredBits(word & framing.ignoredBits());
        }
        if (!framing.isRead(word)) {
            device.write(
                    device.locate(address),
                    framing.data().of(word),
                    device.bankInDoubt(address, span.start())
                            ? new Span(span.start(), span.end(), Doubt.ADDRESS)
                            : span);
            return;
        }
        if (span.addressInDoubt()) {
            device.doubt(Doubt.ADDRESS, span.end());
        }
        awaitedReads[index] = address;
        readsInDoubt.set(index, span.addressInDoubt() || device.bankInDoubt(address, span.start()));
        // The chip puts its answer in the place of the data bits.
        for (int bit = framing.data().lsb();
                bit < framing.data().lsb() + framing.data().width();
                bit++) {
            held[(placeOf(index) + (framing.spi().lsbFirst() ? bit : framing.wordBits() - 1 - bit)) % held.length] =
                    SpiBitTarget.UNKNOWN;
        }
    }

    private void answerRead(int index, byte[] answers, int at, Span frame) {
        if (gather(answers, at, SpiBitTarget.UNKNOWN) == 0) {
            Device device = devices().get(index);
            Doubt doubt =
                    Doubt.of(frame.addressInDoubt() || readsInDoubt.get(index), gather(answers, at, IN_DOUBT) != 0);
            device.read(
                    device.locate(awaitedReads[index]),
                    framing.data().of(gather(answers, at, 1)),
                    new Span(frame.start(), frame.end(), doubt));
        }
    }

    /** Adds its words as they would be sent, so the farthest device's first. */
    void listWords(StringJoiner words) {
        for (int device = awaitedReads.length - 1; device >= 0; device--) {
            long word = word(device);
            words.add(word < 0 ? "?".repeat((framing.wordBits() + 3) / 4) : Hex.digits(word, framing.wordBits()));
        }
    }

    /** A clause for the write that its first device holds; empty if that holds none. */
    String describeWord() {
        long word = word(0);
        return word < 0 || framing.isRead(word)
                ? ""
                : ", "
                        + devices()
                                .get(0)
                                .describeWrite(
                                        (int) framing.address().of(word),
                                        framing.data().of(word));
    }

    @Override
    public void finish(long startTick, long endTick, String otherTraffic) {
        if ((placement.chain() > 1 || feedsAnother) && !framing.spi().passesOn()) {
            report(
                    Rule.NO_CHAIN,
                    startTick,
                    endTick,
                    false,
                    "a " + placement.chip().name() + " has no data output, so it can only be the last of a chain");
        }
        Finding noEffect = noOps.finding(placement.name(), executed, startTick, endTick);
        if (noEffect != null) {
            listener.event(noEffect);
        }
        super.finish(startTick, endTick, otherTraffic);
    }

    @Override
    public @Nullable String contradiction() {
        return !placement.inferred()
                        || lengths == null
                        || lengths.frames() == 0
                        || lengths.length() == placement.chain()
                ? null
                : "its first frames suggested a chain of " + placement.chain()
                        + ", but in the whole capture frames for " + lengths.length() + " are the commonest";
    }
}
