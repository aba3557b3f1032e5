package dev.buslint.export.timeline;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.InputException;
import dev.buslint.common.listen.EventVisitor;
import dev.buslint.common.listen.Readings;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.model.Bus;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Display;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Setup;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Violation;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns what an analysis reports into the levels and marks of a range, and hands them to a writer. */
public final class Annotator implements Closeable {
    /** For each device. A chip can have thousands of plain registers; numbers with units are always followed. */
    private static final int MOST_PLAIN_SERIES = 512;

    private final Timeline timeline;
    private final TimelineWriter writer;

    private final ViolationLabels violations = new ViolationLabels();
    private final EventMarks eventMarks = new EventMarks();

    /** The marks of the event in hand. */
    private final List<Mark> marks = new ArrayList<>();

    /** The readings of the event in hand. */
    private final List<SeriesPoint> points = new ArrayList<>();

    /** By device and name. */
    private final Map<String, Map<String, Series>> series = new HashMap<>();

    private int seriesCount;

    private final Map<String, BusMarks> buses = new HashMap<>();

    /** By lane: the display or register value in force, whose mark is only known once it is replaced. */
    private final @Nullable Held[] held;

    private long state;
    private boolean started;

    private record Held(long since, Labeller labeller) {
        private interface Labeller {
            Mark mark(Lane lane, long start, long end);
        }
    }

    public Annotator(Timeline timeline, TimelineWriter writer) throws IOException, InputException {
        this.timeline = timeline;
        this.writer = writer;
        held = new Held[timeline.lanes().size()];
        for (Bus bus : timeline.setup().buses()) {
            if (timeline.lane(Lane.Kind.TRANSFERS, bus.name(), 0) != null) {
                buses.put(
                        bus.name(),
                        bus.wiring() instanceof BusHint.Spi spi
                                ? new SpiMarks(timeline, bus, spi)
                                : new I2cMarks(timeline, bus));
            }
        }
        for (DeviceState device : timeline.setup().devices()) {
            for (DeviceState.RegisterValue register : device.registers()) {
                registerChanged(device.name(), timeline.start(), register);
            }
            if (device.display() != null) {
                displayChanged(device.name(), timeline.start(), device.display());
            }
        }
    }

    public void edges(EdgeBatch batch) throws IOException, InputException {
        for (int row = 0; row < batch.size; row++) {
            long tick = batch.ticks[row];
            long now = batch.states[row];

            if (tick > timeline.start()) {
                start();
            }
            if (started && tick <= timeline.last()) {
                long difference = now ^ state;
                writer.levels(tick, now, (int) (difference | difference >>> EdgeBatch.MAX_CHANNELS));
            }
            state = now;
        }
    }

    private void start() throws IOException, InputException {
        if (!started) {
            started = true;
            writer.levels(
                    timeline.start(), state, (int) ((1L << timeline.lines().size()) - 1));
        }
    }

    public void bit(String bus, long tick, int data, int reply) {
        BusMarks own = buses.get(bus);
        if (own != null) {
            own.bits.add(tick, data, reply);
        }
    }

    public void event(Event event) throws IOException, InputException {
        writer.event(event);
        eventMarks.visit(event);
        writeMarks();
        for (SeriesPoint point : points) {
            writer.reading(point);
        }
        points.clear();
    }

    private void addReadings(String device, Event event) {
        if (!timeline.overlaps(event.start(), event.end())) {
            return;
        }
        Map<String, Series> own = series.computeIfAbsent(device, name -> new HashMap<>());
        Readings.of(event, (name, value, unit, read, doubtful) -> {
            if (!own.containsKey(name) && (own.size() < MOST_PLAIN_SERIES || !unit.isEmpty())) {
                own.put(name, new Series(seriesCount++, device, name, unit));
            }
            Series followed = own.get(name);
            if (followed != null) {
                points.add(new SeriesPoint(followed, event.start(), event.end(), value, read, doubtful));
            }
        });
    }

    private void writeMarks() throws IOException, InputException {
        for (Mark mark : marks) {
            if (mark.subject() instanceof WordBits bits) {
                writer.bits(mark.lane(), bits);
            } else {
                writer.mark(mark);
            }
        }
        marks.clear();
    }

    private final class EventMarks implements EventVisitor<RuntimeException> {
        @Override
        public void message(I2cMessage message) {
            transfer(message.bus(), message);
        }

        @Override
        public void frame(SpiFrame frame) {
            transfer(frame.bus(), frame);
        }

        private void transfer(String bus, Event transfer) {
            BusMarks own = buses.get(bus);
            if (own != null) {
                marks.addAll(own.of(transfer));
            }
        }

        @Override
        public void register(RegisterAccess access) {
            add(Lane.Kind.REGISTERS, access.device(), 0, access, lane -> Labels.access(lane, access));
            addReadings(access.device(), access);
        }

        @Override
        public void command(ChipCommand command) {
            add(
                    Lane.Kind.REGISTERS,
                    command.device(),
                    Timeline.COMMANDS,
                    command,
                    lane -> Labels.command(lane, command));
            addReadings(command.device(), command);
        }

        @Override
        public void memory(MemoryAccess access) {
            add(Lane.Kind.REGISTERS, access.device(), Timeline.MEMORY, access, lane -> Labels.memory(lane, access));
        }

        @Override
        public void display(DisplayChange change) {
            displayChanged(change.device(), change.end(), change.display());
        }

        @Override
        public void finding(Finding finding) {
            Violation violation = finding.violation();
            if (violation == null) {
                add(Lane.Kind.FINDINGS, Lane.CHECKS, 0, finding, lane -> Labels.finding(lane, finding));
            } else {
                add(
                        Lane.Kind.TIMING,
                        Lane.CHECKS,
                        0,
                        finding,
                        lane -> Labels.found(lane, finding, violations.of(finding, violation)));
            }
        }

        private void add(Lane.Kind kind, String group, int number, Event event, Function<Lane, Mark> mark) {
            Lane lane = timeline.lane(kind, group, number);
            if (lane != null && timeline.overlaps(event.start(), event.end())) {
                marks.add(mark.apply(lane));
            }
        }
    }

    public void registerChanged(String device, long tick, DeviceState.RegisterValue register)
            throws IOException, InputException {
        hold(
                timeline.lane(Lane.Kind.STATE, device, register.address()),
                new Held(tick, (lane, start, end) -> Labels.state(lane, start, end, register)));
        writeMarks();
    }

    private void displayChanged(String device, long tick, Display display) {
        hold(
                timeline.lane(Lane.Kind.DISPLAY, device, 0),
                new Held(tick, (lane, start, end) -> Labels.display(lane, start, end, display)));
    }

    private void hold(@Nullable Lane lane, Held next) {
        if (lane != null && next.since() <= timeline.last()) {
            if (next.since() > timeline.start()) {
                release(lane, next.since());
            }
            held[lane.index()] = next;
        }
    }

    private void release(Lane lane, long end) {
        Held last = held[lane.index()];
        if (last != null) {
            marks.add(last.labeller().mark(lane, Math.max(timeline.start(), last.since()), end));
        }
    }

    public void finish(CaptureResult result) throws IOException, InputException {
        long end = Math.min(result.end(), timeline.last());
        if (end < timeline.first()) {
            Setup setup = timeline.setup();
            throw timeline.refusal(
                    "the range holds none of the capture's samples",
                    "Choose one between " + setup.time(result.start()) + " and " + setup.time(result.end()) + ".");
        }
        start();

        for (Lane lane : timeline.lanes()) {
            release(lane, end);
        }
        writeMarks();
        writer.finish(result, end);
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }
}
