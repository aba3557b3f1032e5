package dev.buslint.export.timeline;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.model.Bus;
import dev.buslint.model.BusKind;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Setup;
import dev.buslint.output.Printable;
import dev.buslint.output.TickFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known of a timeline before it is filled: its lanes and its range. */
public final class Timeline {
    /** A line's levels, as {@link #level} numbers them. */
    public static final String LEVELS = "01xz";

    // The numbers of a device's lanes beside that of its registers.
    static final int COMMANDS = 1;
    static final int MEMORY = 2;

    private final Setup setup;
    private final OtherChannels others;
    private final List<Channel> lines = new ArrayList<>();
    private final Set<Lane.Kind> kinds;
    private final List<Lane> lanes = new ArrayList<>();
    private final Map<Key, Lane> byKey = new HashMap<>();
    private final long captureStart;
    private final long first;
    private final long start;
    private final long last;
    private final boolean ranged;

    private record Key(Lane.Kind kind, String group, int number) {}

    public Timeline(
            Setup setup,
            OtherChannels others,
            Set<Lane.Kind> kinds,
            long captureStart,
            @Nullable Time from,
            @Nullable Time to) {
        this.setup = setup;
        this.others = others;
        lines.addAll(setup.lines());
        lines.addAll(others.channels());
        this.kinds = kinds;
        this.captureStart = captureStart;
        Time tick = setup.header().tick();
        first = from == null ? captureStart : Math.max(captureStart, from.ceilDiv(tick));
        start = Math.max(
                captureStart,
                first - Math.max(1, setup.header().resolution().period().floorDiv(tick)));
        last = to == null ? Long.MAX_VALUE : to.floorDiv(tick);
        ranged = from != null || to != null;
        for (Bus bus : setup.buses()) {
            addLanes(bus);
        }
        for (DeviceState device : setup.devices()) {
            addAccessLanes(device);
            if (device.display() != null) {
                add(Lane.Kind.DISPLAY, device.name(), 0, "display");
            }
            for (DeviceState.RegisterValue register : device.registers()) {
                add(Lane.Kind.STATE, device.name(), register.address(), register.name());
            }
        }
        add(Lane.Kind.FINDINGS, Lane.CHECKS, 0, "findings");
        add(Lane.Kind.TIMING, Lane.CHECKS, 0, "timing");
    }

    private void addAccessLanes(DeviceState device) {
        boolean hasRegisters = !device.takesCommands() && device.memory() == null;
        for (DeviceState.RegisterValue register : device.registers()) {
            hasRegisters |= register.address() >= 0;
        }
        if (device.takesCommands()) {
            add(Lane.Kind.REGISTERS, device.name(), COMMANDS, "commands");
        }
        if (hasRegisters) {
            add(Lane.Kind.REGISTERS, device.name(), 0, "registers");
        }
        if (device.memory() != null) {
            add(Lane.Kind.REGISTERS, device.name(), MEMORY, "memory");
        }
    }

    private void addLanes(Bus bus) {
        String unit = bus.wiring() instanceof BusHint.Spi spi && spi.wordBits() != Byte.SIZE ? "words" : "bytes";
        List<String> roles = dataRoles(bus);
        for (int i = 0; i < roles.size(); i++) {
            String prefix = roles.size() > 1 ? roles.get(i).toUpperCase(Locale.ROOT) + " " : "";
            if (!lines.isEmpty()) {
                add(Lane.Kind.BITS, bus.name(), i, prefix + "bits");
            }
            add(Lane.Kind.WORDS, bus.name(), i, prefix + unit);
        }
        add(Lane.Kind.TRANSFERS, bus.name(), 0, bus.kind() == BusKind.I2C ? "messages" : "frames");
    }

    /** The roles of a bus's lines that carry data, in the order of their lanes. */
    static List<String> dataRoles(Bus bus) {
        List<String> roles = new ArrayList<>(List.of("sda", "mosi", "miso"));
        roles.retainAll(bus.lines().keySet());
        return roles;
    }

    private void add(Lane.Kind kind, String group, int number, String name) {
        if (kinds.contains(kind)) {
            Lane lane = new Lane(lanes.size(), kind, group, name);
            lanes.add(lane);
            byKey.put(new Key(kind, group, number), lane);
        }
    }

    /** Null if the format does not show it. The number is a data line's place, a register's address, one of the above, or 0. */
    public @Nullable Lane lane(Lane.Kind kind, String group, int number) {
        return byKey.get(new Key(kind, group, number));
    }

    public Setup setup() {
        return setup;
    }

    /** The lines that are decoded, and then the other channels. The i-th is bit i of the levels. */
    public List<Channel> lines() {
        return Collections.unmodifiableList(lines);
    }

    public OtherChannels others() {
        return others;
    }

    /** A bit for each line that belongs to a bus. */
    public int busLines() {
        int bits = 0;
        for (Bus bus : setup.buses()) {
            for (Channel line : bus.lines().values()) {
                bits |= lines.contains(line) ? 1 << lines.indexOf(line) : 0;
            }
        }
        return bits;
    }

    /** Those of each bus, then of each device, then the checks. */
    public List<Lane> lanes() {
        return Collections.unmodifiableList(lanes);
    }

    /** The first tick that is both in the range and in the capture. */
    public long first() {
        return first;
    }

    /** Where the lines start: a sample before {@link #first}, so that an edge on the range's first tick is one. */
    public long start() {
        return start;
    }

    /** The range's last tick, which may lie beyond the capture's. */
    long last() {
        return last;
    }

    /** The tick that stands as 0 in a format with no negative times. */
    public long zero() {
        return Math.min(0, captureStart);
    }

    public boolean overlaps(long from, long to) {
        return to >= first && from <= last;
    }

    /** A line's level in a row's state, as its place in {@link #LEVELS}. */
    public static int level(long state, int line) {
        return (int) (state >>> line & 1) | (int) (state >>> (EdgeBatch.MAX_CHANNELS + line) & 1) << 1;
    }

    /** The capture's name without its folder, which is nobody else's business when the file is passed on. */
    public String title() {
        return Printable.of(String.valueOf(Path.of(setup.header().file()).getFileName()));
    }

    public InputException refusal(String problem, String remedy) {
        return new InputException(setup.header().file(), null, problem, remedy);
    }

    /** The refusal of a format that is full at a tick. It names a range that ends well before. */
    public InputException tooLarge(String limit, long tick) {
        return refusal(
                limit + ", and this " + (ranged ? "range" : "capture") + " has more",
                "Choose a range such as --from " + option(first) + " --to " + option(first + (tick - first) / 10 * 9)
                        + ", or export to .html or .vcd, which take any length.");
    }

    private String option(long tick) {
        return new TickFormat(setup.header()).instant(tick).replace(" ", "").replace('µ', 'u');
    }
}
