package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.device.Device;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Ending;
import dev.buslint.model.Rule;

/** Takes the first bytes of a write as a pointer, and all others as data from there on. */
final class PointerTarget implements ByteTarget {
    private final PointerFraming framing;
    private final Device device;
    private final RegisterCursor cursor;
    private int pointer;
    private int pointerBytesDue;
    private boolean doubtful;
    private boolean unmapped;
    private long start;

    /** Whether this transfer has brought nothing since its pointer. */
    private boolean onlyPointed;

    /** Whether the last byte that the chip moved was data that the host wrote. */
    private boolean wroteLast;

    private boolean awaitsReply;
    private boolean replies;

    /** Whether the one register that this transfer can move has passed. */
    private boolean complete;

    private int excess;

    PointerTarget(PointerFraming framing, Device device) {
        this.framing = framing;
        this.device = device;
        cursor = new RegisterCursor(device, framing.addressing(), framing.mask());
        if (device.placement().fromReset() && framing.reset() >= 0) {
            cursor.point(framing.reset(), true, false);
        }
    }

    @Override
    public void begin(long tick, int address, boolean read, boolean inDoubt) {
        device.beginTransfer(tick, inDoubt, false);
        start = tick;
        replies = read || awaitsReply;
        pointerBytesDue = replies ? 0 : framing.pointerBits() / Byte.SIZE;
        onlyPointed = false;
        complete = false;
        excess = 0;
        doubtful = inDoubt;
        unmapped = false;
        if (inDoubt) {
            cursor.doubt(Doubt.MISREAD);
        }
    }

    @Override
    public boolean repliesNext() {
        return replies;
    }

    @Override
    public boolean turnsAround() {
        return replies;
    }

    @Override
    public boolean isPlaceInDoubt() {
        return cursor.isInDoubt();
    }

    @Override
    public int checkedBytes() {
        return pointerBytesDue > 0 || complete ? 0 : cursor.nextBytes();
    }

    @Override
    public void take(BusByte data) {
        if (complete) {
            excess++;
            return;
        }
        onlyPointed = pointerBytesDue == 1;
        if (pointerBytesDue == 0) {
            if (data.isRead() && wroteLast) {
                checkMoved(data);
            }
            wroteLast = !data.isRead();
            unmapped |= data.isRead() && !cursor.isKnown();
            boolean ended = cursor.take(data);
            complete = ended && framing.singleRegister();
            if (ended && framing.pairs() && !data.isRead()) {
                pointerBytesDue = framing.pointerBits() / Byte.SIZE;
            }
            return;
        }
        wroteLast = false;
        pointer = pointer << Byte.SIZE | data.value();
        doubtful |= data.doubtful();
        if (--pointerBytesDue == 0) {
            cursor.point(pointer & framing.mask(), true, doubtful);
            replies = (pointer & framing.mask()) == framing.replyFollows();
        } else {
            cursor.doubt(Doubt.UNSEEN);
        }
    }

    /** Drivers let the pointer come round to 0 on purpose, but seldom read on from where a write has left it. */
    private void checkMoved(BusByte first) {
        int written = pointer & framing.mask();
        if (cursor.address() > 0 && cursor.address() != written) {
            device.event(Rule.MOVED_POINTER
                    .at(
                            device.name(),
                            start,
                            first.end(),
                            "this read sets no pointer, so it starts at " + Hex.address(cursor.address())
                                    + ", where the write to " + Hex.address(written) + " left it")
                    .about("moved"));
        }
    }

    @Override
    public void end(long tick, Ending ending) {
        if (unmapped) {
            device.event(Rule.UNKNOWN_POINTER.at(
                    device.name(),
                    start,
                    tick,
                    "the register pointer is unknown, so this read cannot be mapped"
                            + (framing.reset() < 0
                                    ? ""
                                    : "; --from-reset takes it to be " + Hex.address(framing.reset())
                                            + ", as at power-up")));
        }
        if (excess > 0) {
            device.event(Rule.EXCESS_REGISTER_BYTES
                    .at(
                            device.name(),
                            start,
                            tick,
                            "the chip moves one register in a transfer, and this one goes on for "
                                    + English.count(excess, "byte"))
                    .about("excess"));
            if (!replies) {
                device.doubt(Doubt.ADDRESS, tick);
            }
        }
        if (framing.singleRegister() && !replies && !complete && !onlyPointed && pointerBytesDue == 0) {
            // Such a chip may wait for the whole register before it takes any of it.
            cursor.doubt(Doubt.MISREAD);
        }
        awaitsReply = framing.ignoresReadBit() && onlyPointed && ending == Ending.RESTART;
        unmapped = false;
        cursor.end(tick, ending);
    }

    @Override
    public void doubt(Doubt kind) {
        wroteLast = false;
        cursor.doubt(kind);
    }
}
