package dev.buslint.text;

import dev.buslint.common.panel.RasterPanel;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.SpiFrame;
import dev.buslint.stream.EventWriter;
import java.io.IOException;

/**
 * Puts events in the order of their times. A decoder reports a transfer when it ends, and a finding when it is sure of
 * it. Only so many are held back, so an event that comes much too late stays where it came.
 */
public final class TimeOrder implements EventWriter {
    /** The most that is held, counted in words of a transfer. */
    private static final int MOST_HELD = 1 << 16;

    private static final int WORDS_OF_AN_EVENT = 16;
    private static final int WORDS_OF_A_DISPLAY = 256;
    private static final int PIXELS_OF_A_WORD = 16;
    private static final int RING = 2 * MOST_HELD / WORDS_OF_AN_EVENT;

    private final EventWriter next;
    private final Event[] events = new Event[RING];
    private final long[] ticks = new long[RING];
    private int oldest;
    private int count;
    private long held;

    public TimeOrder(EventWriter next) {
        this.next = next;
    }

    @Override
    public void write(Event event) throws IOException {
        long tick = EventText.shownAt(event);
        int place = count++;
        while (place > 0 && goesBefore(event, tick, slot(place - 1))) {
            events[slot(place)] = events[slot(place - 1)];
            ticks[slot(place)] = ticks[slot(place - 1)];
            place--;
        }
        events[slot(place)] = event;
        ticks[slot(place)] = tick;
        held += size(event);
        while (held > MOST_HELD) {
            passOldest();
        }
    }

    /** Of a transfer and a finding at one time, the finding is about the transfer. */
    private boolean goesBefore(Event event, long tick, int slot) {
        return tick < ticks[slot]
                || (tick == ticks[slot] && events[slot] instanceof Finding && EventGroup.isTransfer(event));
    }

    private int slot(int place) {
        return (oldest + place) & (RING - 1);
    }

    private static int size(Event event) {
        if (event instanceof I2cMessage message) {
            return WORDS_OF_AN_EVENT + message.data().size();
        } else if (event instanceof SpiFrame frame) {
            return WORDS_OF_AN_EVENT + frame.words().size();
        } else if (event instanceof MemoryAccess access) {
            return WORDS_OF_AN_EVENT + access.data().size();
        } else if (event instanceof ChipCommand command) {
            return WORDS_OF_AN_EVENT + command.data().size();
        } else if (event instanceof DisplayChange change && change.display().panel() instanceof RasterPanel raster) {
            // Each may hold a whole frame of its own.
            return Math.max(
                    WORDS_OF_A_DISPLAY,
                    raster.memory().width() * raster.memory().height() / PIXELS_OF_A_WORD);
        }
        return event instanceof DisplayChange ? WORDS_OF_A_DISPLAY : WORDS_OF_AN_EVENT;
    }

    @SuppressWarnings("NullAway") // A free slot must not keep its event alive.
    private void passOldest() throws IOException {
        Event event = events[oldest];
        events[oldest] = null;
        oldest = slot(1);
        count--;
        held -= size(event);
        next.write(event);
    }

    @Override
    public void flush() throws IOException {
        while (count > 0) {
            passOldest();
        }
        next.flush();
    }
}
