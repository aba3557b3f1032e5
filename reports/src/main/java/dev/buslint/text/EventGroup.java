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
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A transfer with the events that it causes; where a filter hides the transfers, a single event. Groups are compared
 * without being put into words. Times, doubt and what findings say are left out of that, since they vary with where
 * the samples fall.
 */
final class EventGroup implements EventVisitor<RuntimeException> {
    private final List<Event> events = new ArrayList<>(4);

    /** What the events say, other than the words of a transfer. */
    private final List<@Nullable Object> content = new ArrayList<>(4);

    private @Nullable Words words;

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
        return events.size() + (words == null ? 0 : words.size());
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
        if (!content.equals(other.content)) {
            return false;
        }
        if (words == null || other.words == null) {
            return words == null && other.words == null;
        }
        boolean same = words.size() == other.words.size();
        for (int i = 0; same && i < words.size(); i++) {
            same = words.value(i) == other.words.value(i) && words.reply(i) == other.words.reply(i);
        }
        return same;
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
        hash = Long.hashCode(head);
        for (int i = 0; i < ownWords.size(); i++) {
            hash = 257 * hash + Long.hashCode(ownWords.value(i) + 65_599 * ownWords.reply(i));
        }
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
