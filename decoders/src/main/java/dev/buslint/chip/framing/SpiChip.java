package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.chip.device.Device;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.wording.English;
import dev.buslint.model.Ending;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import dev.buslint.model.Words;
import java.util.List;

/**
 * An SPI chip that takes bytes. It gathers a frame and passes it to its framing at the end, when it is known whether
 * the frame's clocks are in doubt, and after the frame itself has been reported.
 */
final class SpiChip extends SpiInterface implements SpiTarget {
    private static final int MOSI_UNKNOWN = 1 << 4;
    private static final int MISO_UNKNOWN = 1 << 5;

    private final ByteTarget bytes;
    private final SpiInput input;
    private final int shortestFrame;

    /** For each byte: MOSI with the flags above it, MISO, and the ticks. */
    private final Words.Builder gathered = new Words.Builder();

    private boolean open;
    private boolean begun;
    private boolean cutAtStart;
    private boolean doubtful;
    private boolean hasBitInDoubt;
    private long start;
    private long bits;
    private int out;
    private int in;
    private int flagsInByte;
    private long byteStart;

    /** A frame of fewer than {@code shortestFrame} bits ends inside its command. */
    SpiChip(Device device, ByteTarget bytes, SpiInput input, int shortestFrame, Listener listener) {
        super(device.placement(), List.of(device), listener);
        this.bytes = bytes;
        this.input = input;
        this.shortestFrame = shortestFrame;
    }

    @Override
    public SpiTarget target(List<SpiInterface> following) {
        return this;
    }

    @Override
    public void select(long tick, boolean alreadyOpen) {
        open = true;
        begun = false;
        cutAtStart = alreadyOpen;
        start = tick;
        bits = 0;
        hasBitInDoubt = false;
    }

    @Override
    public void bit(long tick, int mosi, int miso, int flags) {
        if ((flags & SELECTED) == 0) {
            return;
        }
        if (bits % Byte.SIZE == 0) {
            if (gathered.isFull()) {
                pass();
            }
            byteStart = tick;
            flagsInByte = 0;
        }
        out = out << 1 | (mosi & 1);
        in = in << 1 | (miso & 1);
        // A chip looks at its data/command line on a byte's last clock.
        flagsInByte = (flagsInByte & ~DATA_MODE)
                | flags
                | (mosi >= UNKNOWN ? MOSI_UNKNOWN : 0)
                | (miso >= UNKNOWN ? MISO_UNKNOWN : 0);
        if (++bits % Byte.SIZE == 0) {
            gathered.add((long) flagsInByte << Byte.SIZE | (out & 0xFF), in & 0xFF, byteStart, tick);
        }
    }

    @Override
    public void doubtClocks(boolean inFrame) {
        doubtful |= inFrame;
    }

    private void pass() {
        Words words = gathered.take();
        // In a frame that was open before the capture, the first byte seen need not be the command.
        if (cutAtStart) {
            return;
        }
        if (!begun) {
            bytes.begin(start, ByteTarget.NO_ADDRESS, false, doubtful);
        }
        begun = true;
        for (int i = 0; i < words.size(); i++) {
            int flags = (int) (words.value(i) >> Byte.SIZE);
            hasBitInDoubt |= (flags & MOSI_MOVED) != 0;
            boolean reply = bytes.repliesNext();
            boolean onMiso = reply && !input.repliesOnMosi();
            int answer = (flags & MISO_UNKNOWN) != 0 ? -1 : ordered(words.reply(i));
            int value = onMiso ? answer : (flags & MOSI_UNKNOWN) != 0 ? -1 : ordered(words.value(i));
            BusByte.Kind kind = reply
                    ? BusByte.Kind.FROM_CHIP
                    : (flags & DATA_MODE) != 0 ? BusByte.Kind.DATA : BusByte.Kind.FROM_HOST;
            bytes.take(new BusByte(
                    value,
                    kind,
                    doubtful || (flags & (onMiso ? MISO_MOVED : MOSI_MOVED)) != 0,
                    words.start(i),
                    words.end(i),
                    answer));
        }
    }

    private int ordered(long value) {
        return input.lsbFirst() ? Integer.reverse((int) value) >>> (Integer.SIZE - Byte.SIZE) : (int) value & 0xFF;
    }

    @Override
    public void end(long tick, Ending ending) {
        boolean mayStop = false;
        if (open && (doubtful || cutAtStart)) {
            doubt(Doubt.MISREAD, tick);
            bytes.doubt(Doubt.MISREAD);
        }
        if (open && bits > 0) {
            sawTraffic();
            pass();
            if (begun) {
                mayStop = bytes.mayStopInsideByte();
                bytes.end(tick, ending);
            }
        }
        boolean whole = open && ending == Ending.CHIP_SELECT && !cutAtStart;
        if (ending == Ending.UNKNOWN_LEVEL) {
            bytes.doubt(Doubt.UNSEEN);
            doubt(Doubt.UNSEEN, tick);
        } else if (whole) {
            checkLength(tick, mayStop);
        } else if (open && bits == 0) {
            doubt(Doubt.MISREAD, tick);
        }
        open = false;
        doubtful = false;
    }

    /** With {@code mayStop}, the host may end the frame inside a byte. */
    private void checkLength(long tick, boolean mayStop) {
        if (bits == 0) {
            report(Rule.EMPTY_FRAME, start, tick, false, "chip select was pulsed with no clock");
        } else if (bits < shortestFrame || (bits % Byte.SIZE > input.spareClocks() && !mayStop)) {
            report(
                    Rule.SHORT_FRAME,
                    start,
                    tick,
                    doubtful || (hasBitInDoubt && bits >= shortestFrame),
                    "a frame of " + English.count(bits, "bit") + " ends inside "
                            + (bits < shortestFrame ? "the command" : "a byte"));
            // Some chips carry out the whole bytes of such a frame, and others drop it.
            if (begun && bits >= shortestFrame) {
                doubt(Doubt.MISREAD, tick);
            }
        } else if (bits % Byte.SIZE != 0 && !mayStop) {
            listener.event(Rule.PARTIAL_WORD
                    .at(
                            placement.name(),
                            start,
                            tick,
                            "the chip ignores " + English.count(bits % Byte.SIZE, "clock") + " after the last byte")
                    .withSeverity(Severity.INFO));
        }
    }
}
