package dev.buslint.check.diff;

import dev.buslint.capture.BusHint;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Bus;
import dev.buslint.model.Ending;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Turns the transfers of a bus with no chip into steps. A long one is cut up, so that a change in it can be shown. */
final class TransferSteps {
    private static final int WORDS_PER_STEP = 16;
    private static final int LONGEST_POINTER = 4;

    /** Takes a step; {@code read} says that it changes nothing, so that repeats of it are polling. */
    interface Sink {
        void step(String target, String value, boolean read, long start);
    }

    private final Bus bus;
    private final Sink sink;

    /** A short write that ended in a repeated START. If a read of that device follows, the two are one step. */
    private @Nullable I2cMessage pointer;

    /** An address that was refused. If the device is asked again at once, that was polling while it was busy. */
    private @Nullable I2cMessage refused;

    TransferSteps(Bus bus, Sink sink) {
        this.bus = bus;
        this.sink = sink;
    }

    void message(I2cMessage message) {
        if (refused != null && refused.address() == message.address()) {
            refused = null;
        }
        I2cMessage held = pointer;
        if (held != null && message.read() && message.address() == held.address()) {
            pointer = null;
            steps(message, " from " + bytes(held, 0));
            return;
        }
        flush();
        int size = message.data().size();
        if (!message.ack() && size == 0 && message.offset() == 0) {
            refused = message;
        } else if (!message.read()
                && message.ended() == Ending.RESTART
                && message.offset() == 0
                && size > 0
                && size <= LONGEST_POINTER) {
            pointer = message;
        } else {
            steps(message, "");
        }
    }

    /** Gives up waiting for a read, or for another try. */
    void flush() {
        if (refused != null) {
            steps(refused, "");
            refused = null;
        }
        if (pointer != null) {
            steps(pointer, "");
            pointer = null;
        }
    }

    private void steps(I2cMessage message, String place) {
        String address = message.tenBit() ? Hex.of(message.address(), 10) : Hex.address(message.address());
        String target = bus.name() + " " + address + (message.read() ? " read" : " write") + place;
        int size = message.data().size();
        if (size == 0 && message.offset() == 0) {
            // Asking whether a busy device answers yet is polling too.
            sink.step(target, message.ack() ? "no data" : "no ACK", true, message.start());
        }
        for (int from = 0; from < size; from += WORDS_PER_STEP) {
            long offset = message.offset() + from;
            sink.step(
                    piece(target, offset),
                    (message.ack() || offset > 0 ? "" : "no ACK, ") + bytes(message, from),
                    message.read(),
                    offset == 0 ? message.start() : message.data().start(from));
        }
    }

    private static String bytes(I2cMessage message, int from) {
        StringJoiner text = new StringJoiner(" ");
        int size = message.data().size();
        for (int i = from; i < Math.min(size, from + WORDS_PER_STEP); i++) {
            text.add(Hex.digits(message.data().value(i), Byte.SIZE) + (message.refused(i) ? " (no ACK)" : ""));
        }
        return text.toString();
    }

    void frame(SpiFrame frame) {
        BusHint.Spi wiring = (BusHint.Spi) bus.wiring();
        String target = bus.name() + " frame";
        Words words = frame.words();
        for (int from = 0; from < words.size(); from += WORDS_PER_STEP) {
            StringJoiner sent = new StringJoiner(" ");
            StringJoiner answered = new StringJoiner(" ", wiring.mosi() == null ? "MISO " : ", MISO ", "");
            for (int i = from; i < Math.min(words.size(), from + WORDS_PER_STEP); i++) {
                sent.add(Hex.digits(words.value(i), wiring.wordBits()));
                answered.add(Hex.digits(words.reply(i), wiring.wordBits()));
            }
            long offset = frame.offset() + from;
            String value =
                    (wiring.mosi() == null ? "" : sent.toString()) + (wiring.miso() == null ? "" : answered.toString());
            sink.step(piece(target, offset), value, false, offset == 0 ? frame.start() : words.start(from));
        }
        long spare = frame.bits() % wiring.wordBits();
        if (spare > 0 && frame.ended() != Ending.CONTINUES) {
            sink.step(target + " end", English.count(spare, "spare bit"), false, frame.end());
        }
    }

    private static String piece(String target, long offset) {
        return offset == 0 ? target : target + " +" + offset;
    }
}
