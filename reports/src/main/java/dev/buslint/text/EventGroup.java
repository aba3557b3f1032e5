package dev.buslint.text;

import dev.buslint.common.listen.EventVisitor;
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
import org.jspecify.annotations.Nullable;

/**
 * A transfer with the events that it causes; where a filter hides the transfers, a single event. Groups are compared
 * without being put into words. Times, doubt and what findings say are left out of that, since they vary with where
 * the samples fall.
 */
final class EventGroup implements EventVisitor<RuntimeException> {
    private static final int LONGEST_POINTER = 4;

    /** After a STOP, a read belongs to a write if it starts within so many times the write's length. */
    private static final int LONGEST_PAUSE = 4;

    private final List<Event> events = new ArrayList<>(4);

    /** What the events say, other than the words of a transfer. */
    private final List<@Nullable Object> content = new ArrayList<>(4);

    private @Nullable Words words;

    /** The read that follows the write of a pointer. */
    private @Nullable I2cMessage reply;

    /** A transfer's address or length, and its flags. */
    private long head;

    /** How many of the events have been taken into the content. */
    private int read;

    private int hash;
    private boolean doubtful;
    private boolean isPiece;

    EventGroup(Event first) {
        add(first);
        readAll();
    }

    void add(Event event) {
        events.add(event);
    }

    /** Most transfers are like no other, and then what they cause is never looked at. */
    private void readAll() {
        for (; read < events.size(); read++) {
            visit(events.get(read));
        }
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
            content.add(answer.ended());
            hash = hash(hash, answer.data());
            doubtful |= answer.doubtful() || answer.data().anyDoubtful();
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
        readAll();
        return doubtful;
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
        if (hash != other.hash || head != other.head) {
            return false;
        }
        readAll();
        other.readAll();
        return content.equals(other.content)
                && areEqual(words, other.words)
                && areEqual(reply == null ? null : reply.data(), other.reply == null ? null : other.reply.data());
    }

    private static boolean areEqual(@Nullable Words one, @Nullable Words other) {
        if (one == null || other == null) {
            return one == null && other == null;
        }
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

    @Override
    public void message(I2cMessage message) {
        int flags = (message.tenBit() ? 4 : 0) | (message.read() ? 2 : 0) | (message.ack() ? 1 : 0);
        transfer(message.bus(), message.address() << 3 | flags, message.data(), message.offset(), message.ended());
        doubtful |= message.doubtful();
    }

    @Override
    public void frame(SpiFrame frame) {
        transfer(frame.bus(), frame.bits(), frame.words(), frame.offset(), frame.ended());
        doubtful |= frame.doubtful();
    }

    private void transfer(String bus, long ownHead, Words ownWords, long offset, Ending ending) {
        head = ownHead;
        words = ownWords;
        isPiece = offset > 0 || ending == Ending.CONTINUES;
        doubtful = ownWords.anyDoubtful();
        content.add(bus);
        content.add(ending);
        hash = hash(Long.hashCode(head), ownWords);
    }

    @Override
    public void register(RegisterAccess access) {
        says(access.device(), access.read(), access.address(), access.register(), access.value(), access.meaning());
        doubtful |= access.doubtful();
    }

    @Override
    public void command(ChipCommand command) {
        says(command.device(), command.name(), command.opcode(), command.meaning(), command.data());
        doubtful |= command.doubtful();
    }

    @Override
    public void memory(MemoryAccess access) {
        says(access.device(), access.kind(), access.address(), access.length(), access.data());
        doubtful |= access.doubtful();
    }

    @Override
    public void display(DisplayChange change) {
        says(change.device(), change.display());
    }

    @Override
    public void finding(Finding finding) {
        if (read == 0) {
            says(finding.rule(), finding.device(), finding.label());
        }
    }

    /** Takes all that an event's line shows, but for its time and its doubt. Each part must compare by value. */
    private void says(@Nullable Object... parts) {
        for (Object part : parts) {
            content.add(part);
            // A transfer's own hash tells groups apart well enough.
            hash = words != null || part == null ? hash : 31 * hash + part.hashCode();
        }
    }
}
