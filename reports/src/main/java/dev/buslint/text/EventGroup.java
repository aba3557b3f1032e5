package dev.buslint.text;

import dev.buslint.model.ChipCommand;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Ending;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A transfer with the events that it causes; where a filter hides the transfers, a single event. Groups are compared
 * without being put into words. Times, doubt and what findings say are left out of that, since they vary with where
 * the samples fall.
 */
final class EventGroup {
    private static final int LONGEST_POINTER = 4;

    /** After a STOP, a read belongs to a write if it starts within so many times the write's length. */
    private static final int LONGEST_PAUSE = 4;

    private final List<Event> events = new ArrayList<>(4);

    private @Nullable Words words;

    /** The read that follows the write of a pointer. */
    private @Nullable I2cMessage reply;

    private int hash;
    private boolean isPiece;

    EventGroup(Event first) {
        add(first);
        if (first instanceof I2cMessage message) {
            transfer(message.address(), message.data(), message.offset(), message.ended());
        } else if (first instanceof SpiFrame frame) {
            transfer(frame.bits(), frame.words(), frame.offset(), frame.ended());
        } else if (first instanceof RegisterAccess access) {
            hash = 31 * access.address() + Long.hashCode(access.value());
        }
    }

    private void transfer(long head, Words ownWords, long offset, Ending ending) {
        words = ownWords;
        isPiece = offset > 0 || ending == Ending.CONTINUES;
        hash = hash(Long.hashCode(head), ownWords);
    }

    void add(Event event) {
        events.add(event);
    }

    /** Whether the event belongs here, and begins no group of its own. */
    boolean takes(Event event) {
        if (event instanceof Finding) {
            return !(events.get(0) instanceof Finding);
        }
        return words != null && !isTransfer(event);
    }

    /** Takes a read that follows the write of a pointer to the same address, and says whether it did. */
    boolean join(Event event) {
        if (reply != null || !(events.get(0) instanceof I2cMessage write && event instanceof I2cMessage answer)) {
            return false;
        }
        int length = write.data().size();
        boolean pointer =
                !write.read() && write.ack() && length > 0 && length <= LONGEST_POINTER && write.acked(length - 1);
        boolean follows = write.ended() == Ending.RESTART
                || (write.ended() == Ending.STOP
                        && answer.start() - write.end() <= LONGEST_PAUSE * (write.end() - write.start()));
        if (pointer
                && follows
                && answer.read()
                && answer.ack()
                && answer.ended() != Ending.CONTINUES
                && answer.address() == write.address()
                && answer.tenBit() == write.tenBit()
                && answer.bus().equals(write.bus())) {
            reply = answer;
            hash = hash(hash, answer.data());
        }
        return reply != null;
    }

    /** Writes the line of its first event, with a remark unless that is empty. */
    void writeFirst(EventText text, String remark) throws IOException {
        text.write(events.get(0), reply, remark);
    }

    /** The end of its transfers, or of its only event. */
    long end() {
        return reply == null ? events.get(0).end() : reply.end();
    }

    static boolean isTransfer(Event event) {
        return event instanceof I2cMessage || event instanceof SpiFrame;
    }

    List<Event> events() {
        return events;
    }

    boolean doubtful() {
        boolean doubtful = reply != null && isDoubtful(reply);
        for (int i = 0; i < events.size(); i++) {
            doubtful |= isDoubtful(events.get(i));
        }
        return doubtful;
    }

    private static boolean isDoubtful(Event event) {
        return (event instanceof I2cMessage message
                        && (message.doubtful() || message.data().anyDoubtful()))
                || (event instanceof SpiFrame frame
                        && (frame.doubtful() || frame.words().anyDoubtful()))
                || (event instanceof RegisterAccess access && access.doubtful())
                || (event instanceof ChipCommand command && command.doubtful())
                || (event instanceof MemoryAccess memory && memory.doubtful());
    }

    /** Whether it is only a part of a very long transfer. */
    boolean isPiece() {
        return isPiece;
    }

    /** A measure of the memory that it holds. */
    int size() {
        return events.size()
                + (words == null ? 0 : words.size())
                + (reply == null ? 0 : reply.data().size());
    }

    /** Equal for groups that say the same. */
    int hash() {
        return hash;
    }

    boolean saysTheSameAs(EventGroup other) {
        if (hash != other.hash || !sayTheSame(reply, other.reply)) {
            return false;
        }
        int own = 0;
        int others = 0;
        while (own < events.size() && others < other.events.size()) {
            if (!sayTheSame(events.get(own), other.events.get(others))) {
                return false;
            }
            own = nextCompared(own);
            others = other.nextCompared(others);
        }
        return own == events.size() && others == other.events.size();
    }

    /** A finding only counts if it begins the group. */
    private int nextCompared(int place) {
        int next = place + 1;
        while (next < events.size() && events.get(next) instanceof Finding) {
            next++;
        }
        return next;
    }

    /** Compares all that the lines of two events show, but for their times and their doubt. */
    private static boolean sayTheSame(@Nullable Event one, @Nullable Event other) {
        if (one instanceof I2cMessage a && other instanceof I2cMessage b) {
            return areEqual(a, b);
        } else if (one instanceof SpiFrame a && other instanceof SpiFrame b) {
            return areEqual(a, b);
        } else if (one instanceof RegisterAccess a && other instanceof RegisterAccess b) {
            return areEqual(a, b);
        } else if (one instanceof ChipCommand a && other instanceof ChipCommand b) {
            return areEqual(a, b);
        } else if (one instanceof MemoryAccess a && other instanceof MemoryAccess b) {
            return areEqual(a, b);
        } else if (one instanceof DisplayChange a && other instanceof DisplayChange b) {
            return a.device().equals(b.device()) && a.display().equals(b.display());
        } else if (one instanceof Finding a && other instanceof Finding b) {
            return a.rule().equals(b.rule())
                    && Objects.equals(a.device(), b.device())
                    && a.label().equals(b.label());
        }
        return one == null && other == null;
    }

    private static boolean areEqual(I2cMessage a, I2cMessage b) {
        return a.address() == b.address()
                && a.tenBit() == b.tenBit()
                && a.read() == b.read()
                && a.ack() == b.ack()
                && a.ended() == b.ended()
                && a.bus().equals(b.bus())
                && areEqual(a.data(), b.data());
    }

    private static boolean areEqual(SpiFrame a, SpiFrame b) {
        return a.bits() == b.bits()
                && a.ended() == b.ended()
                && a.bus().equals(b.bus())
                && areEqual(a.words(), b.words());
    }

    private static boolean areEqual(RegisterAccess a, RegisterAccess b) {
        return a.value() == b.value()
                && a.address() == b.address()
                && a.read() == b.read()
                && a.device().equals(b.device())
                && Objects.equals(a.register(), b.register())
                && a.meaning().equals(b.meaning());
    }

    private static boolean areEqual(ChipCommand a, ChipCommand b) {
        return a.opcode() == b.opcode()
                && a.device().equals(b.device())
                && Objects.equals(a.name(), b.name())
                && a.meaning().equals(b.meaning())
                && a.data().equals(b.data());
    }

    private static boolean areEqual(MemoryAccess a, MemoryAccess b) {
        return a.kind() == b.kind()
                && a.address() == b.address()
                && a.length() == b.length()
                && a.device().equals(b.device())
                && a.data().equals(b.data());
    }

    private static boolean areEqual(Words one, Words other) {
        boolean same = one.size() == other.size();
        for (int i = 0; same && i < one.size(); i++) {
            same = one.value(i) == other.value(i) && one.reply(i) == other.reply(i);
        }
        return same;
    }

    private static int hash(int seed, Words words) {
        int hash = seed;
        for (int i = 0; i < words.size(); i++) {
            hash = 257 * hash + Long.hashCode(words.value(i) + 65_599 * words.reply(i));
        }
        return hash;
    }
}
