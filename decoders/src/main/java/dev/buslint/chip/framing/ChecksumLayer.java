package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Checksum;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Span;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Ending;
import dev.buslint.model.Rule;
import dev.buslint.model.Words;
import java.util.ArrayList;
import java.util.List;

/** Takes the checksums out of a transfer and checks them. The bytes before a wrong one go on as in doubt. */
final class ChecksumLayer extends ByteLayer {
    private static final long NO_RESTART = Long.MIN_VALUE;

    private final Checksum checksum;
    private final Device device;
    private final List<BusByte> run = new ArrayList<>();
    private int runBytes;
    private int remainder;
    private int sent;
    private int sentBytes;
    private long sentStart;
    private boolean doubtful;
    private boolean checked;

    /** The repeated START after which a checksum of the whole transfer goes on. */
    private long restartTick = NO_RESTART;

    /** Whether the next message may go on from one that the capture does not show. */
    private boolean startUnseen;

    ChecksumLayer(Checksum checksum, ByteTarget inner, Device device) {
        super(inner);
        this.checksum = checksum;
        this.device = device;
        startUnseen = !device.placement().fromReset();
    }

    @Override
    public void begin(long tick, int address, boolean read, boolean inDoubt) {
        if (tick != restartTick) {
            remainder = checksum.initial();
            doubtful = read && startUnseen && checksum.coversTransfer();
        }
        doubtful |= inDoubt;
        startUnseen = false;
        checked = false;

        if (checksum.coversTransfer() && address != NO_ADDRESS) {
            remainder = checksum.update(remainder, address << 1 | (read ? 1 : 0));
        }
        inner.begin(tick, address, read, inDoubt);
    }

    @Override
    public void take(BusByte data) {
        if (run.isEmpty()) {
            runBytes = inner.checkedBytes();
            remainder = checksum.coversTransfer() ? remainder : checksum.initial();
        }
        doubtful |= data.doubtful() || data.value() < 0 || inner.isPlaceInDoubt();
        if (runBytes > 0 && run.size() == runBytes) {
            takeChecksum(data);
            return;
        }
        remainder = checksum.update(remainder, data.value() & 0xFF);
        if (runBytes == 0) {
            inner.take(data);
        } else {
            run.add(data);
        }
    }

    private void takeChecksum(BusByte data) {
        sentStart = sentBytes == 0 ? data.start() : sentStart;
        int value = data.value() & 0xFF;
        sent = sentBytes == 0 ? value : checksum.reflected() ? sent | value << Byte.SIZE : sent << Byte.SIZE | value;
        if (++sentBytes * Byte.SIZE < checksum.bits()) {
            return;
        }
        int expected = checksum.result(remainder);
        boolean unknown = data.value() < 0;
        passRun(sent != expected && !unknown);
        if (sent == expected) {
            device.evidence().checksumHeld();
        } else if (!unknown) {
            device.report(
                    Rule.WRONG_CHECKSUM,
                    new Span(sentStart, data.end(), Doubt.NONE),
                    doubtful,
                    (data.isRead() ? "the chip" : "the host") + " sends the "
                            + (checksum.coversTransfer() ? "PEC " : "CRC ") + Hex.of(sent, checksum.bits())
                            + ", but the bytes before it give " + Hex.of(expected, checksum.bits()));
        }
        doubtful &= checksum.coversTransfer();
        checked = true;
    }

    /** A chip may refuse a checksum because it is wrong. */
    @Override
    public void refused(BusByte data) {
        if (run.isEmpty()) {
            inner.refused(data);
        }
        run.replaceAll(BusByte::doubted);
        if (runBytes > 0 && run.size() == runBytes) {
            take(data);
        }
        doubt(Doubt.UNSEEN);
    }

    @Override
    public void unheard(Words written) {
        inner.unheard(written);
    }

    private void passRun(boolean inDoubt) {
        for (BusByte data : run) {
            inner.take(inDoubt ? data.doubted() : data);
        }
        run.clear();
        sentBytes = 0;
    }

    /** A host may stop a read before the checksum, and leave out the PEC. A write without its CRC may not be taken. */
    @Override
    public void end(long tick, Ending ending) {
        // A command with no data has its PEC next, and a right one leaves no remainder.
        boolean onlyPec = checksum.coversTransfer() && run.size() == 1 && runBytes == 1 && remainder == 0;
        boolean unchecked = !run.isEmpty() && !run.get(0).isRead() && !onlyPec;
        if (unchecked
                && checksum.required()
                && run.size() == runBytes
                && ending != Ending.CAPTURE_END
                && ending != Ending.UNKNOWN_LEVEL) {
            device.report(
                    Rule.WRONG_CHECKSUM,
                    new Span(run.get(0).start(), tick, Doubt.NONE),
                    doubtful,
                    "the host sends no " + (checksum.coversTransfer() ? "PEC" : "CRC")
                            + " after its data, which the chip needs to take the write");
        }
        passRun(unchecked && (checksum.required() || !checksum.coversTransfer()));
        restartTick = ending == Ending.RESTART && checksum.coversTransfer() && !checked ? tick : NO_RESTART;
        inner.end(tick, ending);
    }

    @Override
    public void doubt(Doubt kind) {
        if (kind == Doubt.UNSEEN) {
            passRun(!run.isEmpty() && !run.get(0).isRead());
        }
        startUnseen = true;
        inner.doubt(kind);
    }
}
