package dev.buslint.chip.framing;

import dev.buslint.bus.spi.SpiTransfer;
import dev.buslint.chip.device.Device;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.Event;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spares a chip the polls that equal the one before. A read that has left the device as it was does the same again until
 * a timer runs out, so its events need only be repeated with new times.
 */
final class RepeatedPolls {
    private static final int MOST_BYTES = 8;

    /** A read is only studied after so many repeats, and then ever more rarely, since most never come to rest. */
    private static final int FEWEST_REPEATS = 4;

    private final Device device;
    private final ByteTarget framing;
    private @Nullable SpiTransfer last;
    private long repeats;

    /** While a read is studied, the state before it. */
    private @Nullable List<Long> before;

    private final List<Event> events = new ArrayList<>();

    /** For each event, the bytes that it starts and ends with. */
    private int[] spans = {};

    private long repeatableBefore = Long.MIN_VALUE;
    private long disturbances;

    RepeatedPolls(Device device, ByteTarget framing) {
        this.device = device;
        this.framing = framing;
    }

    /** Says whether it has dealt with the frame. If not, the chip takes it, and then calls {@link #taken}. */
    boolean repeat(SpiTransfer transfer) {
        SpiFrame frame = transfer.frame();
        boolean same = last != null && frame.words().size() <= MOST_BYTES && transfer.isSureRepeatOf(last);
        last = transfer;
        repeats = same ? repeats + 1 : 0;
        if (same && frame.end() < repeatableBefore && device.disturbances() == disturbances) {
            for (int i = 0; i < events.size(); i++) {
                long start = frame.words().start(spans[2 * i]);
                device.event(moved(events.get(i), start, frame.words().end(spans[2 * i + 1])));
            }
            return true;
        }
        repeatableBefore = Long.MIN_VALUE;
        if (repeats >= FEWEST_REPEATS && Long.bitCount(repeats) == 1 && framing.isAtRest()) {
            events.clear();
            disturbances = device.disturbances();
            before = device.record(events);
        }
        return false;
    }

    /** A frame has come that is no poll. */
    void forget() {
        last = null;
    }

    void taken(SpiFrame frame) {
        if (before != null) {
            if (before.equals(device.record(null)) && framing.isAtRest() && findSpans(frame)) {
                repeatableBefore = device.nextDeadline(frame.start());
            }
            before = null;
        }
    }

    /** False unless the events are all reads, whose times can only be those of certain bytes. */
    private boolean findSpans(SpiFrame frame) {
        Words words = frame.words();
        long[] ticks = new long[2 * words.size()];
        long latest = frame.start();
        for (int i = 0; i < ticks.length; i++) {
            ticks[i] = i % 2 == 0 ? words.start(i / 2) : words.end(i / 2);
            if (ticks[i] <= latest || ticks[i] >= frame.end()) {
                return false;
            }
            latest = ticks[i];
        }
        spans = new int[2 * events.size()];
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            int start = Arrays.binarySearch(ticks, event.start());
            int end = Arrays.binarySearch(ticks, event.end());
            boolean reads = (event instanceof RegisterAccess access && access.read())
                    || (event instanceof ChipCommand command && command.read());
            if (!reads || start < 0 || start % 2 != 0 || end % 2 != 1) {
                return false;
            }
            spans[2 * i] = start / 2;
            spans[2 * i + 1] = end / 2;
        }
        return !events.isEmpty();
    }

    private static Event moved(Event event, long start, long end) {
        if (event instanceof RegisterAccess access) {
            return new RegisterAccess(
                    access.device(),
                    start,
                    end,
                    access.read(),
                    access.address(),
                    access.register(),
                    access.value(),
                    access.width(),
                    access.fields(),
                    access.meaning(),
                    access.doubtful(),
                    access.quantities());
        }
        ChipCommand command = (ChipCommand) event;
        return new ChipCommand(
                command.device(),
                start,
                end,
                command.name(),
                command.opcode(),
                command.fields(),
                command.data(),
                command.meaning(),
                command.read(),
                command.continues(),
                command.passedOn(),
                command.ignored(),
                command.doubtful(),
                command.quantities());
    }
}
