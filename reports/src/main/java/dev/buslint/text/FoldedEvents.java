package dev.buslint.text;

import dev.buslint.model.Event;
import dev.buslint.stream.EventWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes events as text, and a run of the same transfer, or of the same few in turn, only once with its count. */
public final class FoldedEvents implements EventWriter {
    /** Room for a display's refresh loop. */
    private static final int LONGEST_CYCLE = 16;

    private static final int FEWEST_ROUNDS = 3;
    private static final int MOST_HELD = LONGEST_CYCLE * FEWEST_ROUNDS;
    private static final int RING = 64;

    /** The words and events that may be held back, in one group and in all. */
    private static final int LARGEST_GROUP = 1 << 12;

    private static final int LARGEST_HELD = FEWEST_ROUNDS * LARGEST_GROUP;

    private final EventText text;

    /** The latest groups, which may yet prove to begin a run: those from {@link #oldest} up to {@link #next}. */
    private final EventGroup[] held = new EventGroup[RING];

    private final int[] hashes = new int[RING];
    private long oldest;
    private long next;
    private int heldSize;

    /** By distance: how many of the latest groups in a row were the same as the one that far before them. */
    private final int[] matches = new int[LONGEST_CYCLE + 1];

    private @Nullable EventGroup open;
    private @Nullable RepeatedGroups run;

    public FoldedEvents(EventText text) {
        this.text = text;
    }

    @Override
    public void write(Event event) throws IOException {
        if (open != null && open.takes(event)) {
            open.add(event);
        } else if (open == null || !text.joinsReads() || !open.join(event)) {
            closeGroup();
            open = new EventGroup(event);
        }
        if (open.isPiece() || open.size() > LARGEST_GROUP) {
            EventGroup large = open;
            open = null;
            writeHeld();
            writeGroup(large);
        }
    }

    private void closeGroup() throws IOException {
        EventGroup group = open;
        open = null;
        if (group != null && (run == null || !run.add(group))) {
            endRun();
            offer(group);
        }
    }

    private void endRun() throws IOException {
        if (run != null) {
            RepeatedGroups ended = run;
            run = null;
            ended.writeTo(text);
            // Less than a round, so none of these can begin a run that the round did not hold.
            for (EventGroup group : ended.rest()) {
                hold(group);
            }
        }
    }

    private void offer(EventGroup group) throws IOException {
        int cycle = hold(group);
        if (cycle > 0) {
            while (next - oldest > FEWEST_ROUNDS * (long) cycle) {
                writeGroup(takeOldest());
            }
            List<EventGroup> rounds = new ArrayList<>();
            while (oldest < next) {
                rounds.add(takeOldest());
            }
            run = new RepeatedGroups(rounds, cycle);
            Arrays.fill(matches, 0);
        }
        while (next - oldest >= MOST_HELD || heldSize > LARGEST_HELD) {
            writeGroup(takeOldest());
        }
    }

    /** Gives the length of the shortest cycle whose last round the group completes, or 0. */
    private int hold(EventGroup group) {
        int cycle = 0;
        int count = (int) (next - oldest);
        int hash = group.hash();
        for (int distance = LONGEST_CYCLE; distance > 0; distance--) {
            int slot = slot(next - distance);
            if (hashes[slot] != hash || distance > count || !group.saysTheSameAs(held[slot])) {
                matches[distance] = 0;
            } else if (++matches[distance] >= (FEWEST_ROUNDS - 1) * distance && count + 1 >= FEWEST_ROUNDS * distance) {
                cycle = distance;
            }
        }
        held[slot(next)] = group;
        hashes[slot(next++)] = hash;
        heldSize += group.size();
        return cycle;
    }

    private EventGroup takeOldest() {
        EventGroup group = held[slot(oldest++)];
        heldSize -= group.size();
        return group;
    }

    private static int slot(long place) {
        return (int) place & (RING - 1);
    }

    private void writeGroup(EventGroup group) throws IOException {
        List<Event> events = group.events();
        group.writeFirst(text, "");
        for (int i = 1; i < events.size(); i++) {
            text.write(events.get(i));
        }
    }

    private void writeHeld() throws IOException {
        endRun();
        while (oldest < next) {
            writeGroup(takeOldest());
        }
    }

    /** Also writes the run so far. If that goes on, it is counted anew. */
    @Override
    public void flush() throws IOException {
        closeGroup();
        writeHeld();
        text.flush();
    }
}
