package dev.buslint.check.diff;

import dev.buslint.chip.description.Command;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Event;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * On a bus with chips, turns the bytes that no access or command accounts for into steps. Without them, two captures
 * that differ only in a quad payload or in a write that the chip refused would be called the same.
 */
final class UndecodedSteps {
    private static final int BYTES_PER_STEP = 16;
    private static final int LONGEST_POINTER = 2;

    /** A chip reports a long payload in pieces too, and each may come one piece late. */
    private static final int MOST_WAITING = 2;

    private final String bus;
    private final List<DeviceState> devices;
    private final Volatility volatility;
    private final TransferSteps.Sink sink;
    private final Deque<Piece> waiting = new ArrayDeque<>();
    private long decodedUntil = Long.MIN_VALUE;

    /** The latest event if it is a command of a fixed length, whose span also takes in any bytes after that length. */
    private long commandStart;

    private int commandBytes = -1;
    private boolean lastUnknown;

    /** By device, a short write that is no step if a read follows, since it was then a pointer. */
    private final Map<String, Piece> pointers = new HashMap<>();

    /** A transfer or a part of a long one. {@code message} is null on SPI. */
    private record Piece(
            String device,
            Words words,
            long offset,
            long end,
            @Nullable I2cMessage message) {}

    UndecodedSteps(String bus, List<DeviceState> devices, Volatility volatility, TransferSteps.Sink sink) {
        this.bus = bus;
        this.devices = devices;
        this.volatility = volatility;
        this.sink = sink;
    }

    void message(I2cMessage message) {
        for (DeviceState device : devices) {
            if (volatility.answersAt(device, message.address()) && !message.tenBit()) {
                add(new Piece(device.name(), message.data(), message.offset(), message.end(), message));
                return;
            }
        }
    }

    void frame(SpiFrame frame) {
        add(new Piece(devices.get(0).name(), frame.words(), frame.offset(), frame.end(), null));
    }

    private void add(Piece piece) {
        while (waiting.size() > (piece.offset() == 0 ? 0 : MOST_WAITING)) {
            settle(waiting.remove());
        }
        waiting.add(piece);
    }

    /** Takes an access or a command of one of the devices, before it becomes a step. */
    void decoded(Event event) {
        if (!waiting.isEmpty() && event.start() > waiting.getLast().end()) {
            flush();
        }
        decodedUntil = Math.max(decodedUntil, event.end());
        if (event instanceof ChipCommand sent) {
            Command command = volatility.command(sent);
            boolean fixed = command != null && command.target() == Command.Target.NONE && !command.answers();
            commandStart = sent.start();
            lastUnknown = command == null;
            commandBytes = command != null && fixed
                    ? command.opcodeBytes() + command.arguments().bytes() + command.dummyBytes()
                    : -1;
        }
    }

    void flush() {
        while (!waiting.isEmpty()) {
            settle(waiting.remove());
        }
    }

    private void settle(Piece piece) {
        Words words = piece.words();
        int first = firstUndecoded(words);
        I2cMessage message = piece.message();
        boolean read = message != null && message.read();
        // A checksum has no event, and follows from the bytes before it. A pointer shows in the read that uses it.
        boolean checksum = first > 0 && !lastUnknown && volatility.hasChecksum(piece.device());
        boolean pointer = message != null && !read && message.ack() && first == 0 && words.size() <= LONGEST_POINTER;
        if (words.size() > 0 || read) {
            Piece unused = pointers.remove(piece.device());
            if (unused != null && !read) {
                steps(unused, 0, false);
            }
        }
        if (pointer && words.size() > 0) {
            pointers.put(piece.device(), piece);
        } else if (!checksum && !(read && first > 0)) {
            steps(piece, first, read);
        }
    }

    private void steps(Piece piece, int first, boolean read) {
        Words words = piece.words();
        I2cMessage message = piece.message();
        String target = (message == null ? bus + " frame" : piece.device() + (read ? " read" : " write"))
                + ", not decoded from byte ";
        for (int from = first; from < words.size(); from += BYTES_PER_STEP) {
            StringJoiner sent = new StringJoiner(" ");
            StringJoiner answered = new StringJoiner(" ", ", MISO ", "");
            for (int i = from; i < Math.min(words.size(), from + BYTES_PER_STEP); i++) {
                sent.add(Hex.digits(words.value(i), Byte.SIZE));
                answered.add(Hex.digits(words.reply(i), Byte.SIZE));
            }
            sink.step(
                    target + (piece.offset() + from),
                    sent + (message == null ? answered.toString() : ""),
                    // A write that is refused changes nothing, so repeating it is polling.
                    read || (message != null && !message.ack()),
                    words.start(from));
        }
    }

    private int firstUndecoded(Words words) {
        int first = words.size();
        while (first > 0 && words.start(first - 1) >= decodedUntil) {
            first--;
        }
        for (int i = 0; commandBytes >= 0 && i < first; i++) {
            if (words.start(i) == commandStart) {
                return Math.min(first, i + commandBytes);
            }
        }
        return first;
    }
}
