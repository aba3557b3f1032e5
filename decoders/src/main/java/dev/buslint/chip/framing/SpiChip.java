package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.bus.spi.SpiTransfer;
import dev.buslint.chip.device.Device;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.wording.English;
import dev.buslint.model.Ending;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import java.util.ArrayList;
import java.util.List;

/** An SPI chip that takes bytes. It checks each frame's length, and passes the bytes to its framing. */
final class SpiChip extends SpiInterface implements SpiTarget {
    private final ByteTarget bytes;
    private final SpiInput input;
    private final int shortestFrame;
    private final RepeatedPolls polls;

    /** Pieces wait for the end of their frame, when it is known whether its clocks are in doubt. */
    private final List<SpiTransfer> pieces = new ArrayList<>();

    private int waitingBytes;
    private boolean begun;
    private boolean hasBitInDoubt;

    /** A frame of fewer than {@code shortestFrame} bits ends inside its command. */
    SpiChip(Device device, ByteTarget bytes, SpiInput input, int shortestFrame, Listener listener) {
        super(device.placement(), List.of(device), listener);
        this.bytes = bytes;
        this.input = input;
        this.shortestFrame = shortestFrame;
        polls = new RepeatedPolls(device, bytes);
    }

    @Override
    public SpiTarget target(List<SpiInterface> following) {
        return this;
    }

    @Override
    public void frame(SpiTransfer transfer) {
        SpiTransfer piece = transfer.inBytes();
        if (piece.frame().bits() < shortestFrame) {
            polls.forget();
            take(piece);
        } else if (!polls.repeat(piece)) {
            take(piece);
            polls.taken(piece.frame());
        }
    }

    private void take(SpiTransfer piece) {
        if (piece.frame().bits() > 0) {
            pieces.add(piece);
            waitingBytes += piece.frame().words().size();
        }
        if (piece.frame().ended() != Ending.CONTINUES) {
            end(piece);
        } else if (waitingBytes >= Words.MAX_SIZE) {
            pass(piece);
        }
    }

    /** In a frame that was open before the capture, only a data/command line tells which bytes are commands. */
    private boolean isReadable(SpiTransfer piece) {
        return !piece.cutAtStart()
                || (input.needs() == SpiInput.Needs.MOSI_AND_DATA_COMMAND
                        && piece.firstInStep() != SpiTransfer.NEVER_IN_STEP);
    }

    private void pass(SpiTransfer last) {
        SpiFrame latest = last.frame();
        if (!isReadable(last)) {
            pieces.clear();
        }
        if (!begun && !pieces.isEmpty()) {
            begun = true;
            bytes.begin(latest.start(), ByteTarget.NO_ADDRESS, false, latest.doubtful());
        }
        for (int i = 0; i < pieces.size(); i++) {
            SpiTransfer piece = pieces.get(i);
            devices().get(0).values().expect(piece.frame().words());
            int first = (int) Math.max(0, last.firstInStep() - piece.frame().offset());
            for (int word = first; word < piece.frame().words().size(); word++) {
                take(piece, word, latest.doubtful());
            }
        }
        pieces.clear();
        waitingBytes = 0;
    }

    private void take(SpiTransfer piece, int index, boolean doubtful) {
        Words words = piece.frame().words();
        boolean reversed = piece.lsbFirst() != input.lsbFirst();
        int sent = piece.has(index, SpiTransfer.MOSI_UNKNOWN) ? -1 : ordered(words.value(index), reversed);
        int answer = piece.has(index, SpiTransfer.MISO_UNKNOWN) ? -1 : ordered(words.reply(index), reversed);
        hasBitInDoubt |= piece.has(index, SpiTransfer.MOSI_IN_DOUBT);
        boolean reply = bytes.repliesNext();
        boolean onMiso = reply && !input.repliesOnMosi();
        BusByte.Kind kind = reply
                ? BusByte.Kind.FROM_CHIP
                : piece.has(index, SpiTransfer.DATA_MODE) ? BusByte.Kind.DATA : BusByte.Kind.FROM_HOST;
        bytes.take(new BusByte(
                onMiso ? answer : sent,
                kind,
                doubtful || piece.has(index, onMiso ? SpiTransfer.MISO_IN_DOUBT : SpiTransfer.MOSI_IN_DOUBT),
                words.start(index),
                words.end(index),
                answer));
    }

    private static int ordered(long value, boolean reversed) {
        return reversed ? Integer.reverse((int) value) >>> (Integer.SIZE - Byte.SIZE) : (int) value;
    }

    private void end(SpiTransfer last) {
        SpiFrame frame = last.frame();
        boolean mayStop = false;
        if (frame.doubtful() || !isReadable(last)) {
            doubt(Doubt.MISREAD, frame.end());
            bytes.doubt(Doubt.MISREAD);
        }
        if (frame.bits() > 0) {
            sawTraffic();
            pass(last);
        }
        if (begun) {
            mayStop = bytes.mayStopInsideByte();
            bytes.end(frame.end(), frame.ended());
            devices().get(0).endTransfer(frame.end(), frame.doubtful());
        }
        if (last.isWhole()) {
            checkLength(frame, mayStop);
        } else if (frame.bits() == 0 && frame.ended() != Ending.UNKNOWN_LEVEL) {
            doubt(Doubt.MISREAD, frame.end());
        }
        begun = false;
        hasBitInDoubt = false;
    }

    @Override
    public void interrupted(long tick, Ending cause) {
        if (cause == Ending.UNKNOWN_LEVEL) {
            bytes.doubt(Doubt.UNSEEN);
            doubt(Doubt.UNSEEN, tick);
        }
    }

    /** With {@code mayStop}, the host may end the frame inside a byte. */
    private void checkLength(SpiFrame frame, boolean mayStop) {
        long bits = frame.bits();
        if (bits == 0) {
            report(Rule.EMPTY_FRAME, frame.start(), frame.end(), false, "chip select was pulsed with no clock");
        } else if (bits < shortestFrame || (bits % Byte.SIZE > input.spareClocks() && !mayStop)) {
            report(
                    Rule.SHORT_FRAME,
                    frame.start(),
                    frame.end(),
                    frame.doubtful() || (hasBitInDoubt && bits >= shortestFrame),
                    "a frame of " + English.count(bits, "bit") + " ends inside "
                            + (bits < shortestFrame ? "the command" : "a byte"),
                    bits < shortestFrame ? "command" : "byte");
            // Some chips carry out the whole bytes of such a frame, and others drop it.
            if (bits >= shortestFrame) {
                doubt(Doubt.MISREAD, frame.end());
            }
        } else if (bits % Byte.SIZE != 0) {
            listener.event(Rule.PARTIAL_WORD
                    .at(
                            placement.name(),
                            frame.start(),
                            frame.end(),
                            "the chip ignores " + English.count(bits % Byte.SIZE, "clock") + " after the last byte")
                    .about("spare clocks")
                    .withSeverity(Severity.INFO));
        }
    }
}
