package dev.buslint.check.result;

import dev.buslint.common.listen.Readings;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Event;
import dev.buslint.model.Quantity;
import dev.buslint.model.ReadingRange;
import dev.buslint.model.RegisterAccess;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the range of each number that the devices read or are written. */
public final class ReadingRanges implements Consumer<Event> {
    /** A chip can have thousands of plain registers, such as a display's memory. Those with units are always kept. */
    private static final int MOST_PLAIN = 512;

    private static final int SLOTS = 1 << 12;

    private final Map<String, DeviceTallies> devices = new HashMap<>();

    /** Drivers write the same few values again and again, and a device gives the same list of quantities for each. */
    private final @Nullable Repeats[] recent = new Repeats[SLOTS];

    private long events;

    /** How often the quantities of an access that was not in doubt have come again. They can move no extreme. */
    private static final class Repeats {
        private final DeviceTallies device;
        private final List<Quantity> quantities;
        private long count;
        private long latest;

        Repeats(DeviceTallies device, List<Quantity> quantities) {
            this.device = device;
            this.quantities = quantities;
        }

        void addToTallies() {
            for (int i = 0; count > 0 && i < quantities.size(); i++) {
                Quantity quantity = quantities.get(i);
                Tally tally = device.byName.get(quantity.name());
                if (tally != null) {
                    tally.count(quantity.value(), quantity.read(), count, latest);
                }
            }
            count = 0;
        }
    }

    @Override
    public void accept(Event event) {
        events++;
        if (event instanceof RegisterAccess access) {
            take(access);
        } else if (event instanceof ChipCommand command) {
            Readings.of(event, of(command.device()));
        }
    }

    @SuppressWarnings("ReferenceEquality") // Looking into the lists is what this spares.
    private void take(RegisterAccess access) {
        int slot = (int) (257L * access.address() + access.value()) & (SLOTS - 1);
        Repeats repeats = recent[slot];
        if (repeats != null && repeats.quantities == access.quantities()) {
            repeats.count++;
            repeats.latest = events;
            return;
        }
        Readings.of(access, of(access.device()));
        if (!access.doubtful()) {
            if (repeats != null) {
                repeats.addToTallies();
            }
            recent[slot] = new Repeats(of(access.device()), access.quantities());
        }
    }

    private DeviceTallies of(String device) {
        DeviceTallies tallies = devices.get(device);
        if (tallies == null) {
            tallies = new DeviceTallies();
            devices.put(device, tallies);
        }
        return tallies;
    }

    /** Gives each device its ranges, in the order of their first readings. */
    public List<DeviceState> addTo(List<DeviceState> states) {
        for (Repeats repeats : recent) {
            if (repeats != null) {
                repeats.addToTallies();
            }
        }
        List<DeviceState> completed = new ArrayList<>();
        for (DeviceState state : states) {
            List<ReadingRange> ranges = new ArrayList<>();
            for (Tally tally : of(state.name()).byName.values()) {
                ranges.add(tally.range());
            }
            completed.add(state.withReadings(ranges));
        }
        return completed;
    }

    private final class DeviceTallies implements Readings.Sink {
        private final Map<String, Tally> byName = new LinkedHashMap<>();

        @Override
        public void reading(String name, BigDecimal value, String unit, boolean read, boolean doubtful) {
            Tally tally = byName.get(name);
            if (tally == null && (byName.size() < MOST_PLAIN || !unit.isEmpty())) {
                tally = new Tally(name, unit, value);
                byName.put(name, tally);
            }
            if (tally != null) {
                tally.count(value, read, 1, events);
                tally.widen(value, doubtful);
            }
        }
    }

    private static final class Tally {
        private final String name;
        private final String unit;
        private long count;
        private long reads;
        private BigDecimal min;
        private BigDecimal max;
        private BigDecimal last;
        private long lastEvent;
        private boolean minIsSure;
        private boolean maxIsSure;

        Tally(String name, String unit, BigDecimal first) {
            this.name = name;
            this.unit = unit;
            min = first;
            max = first;
            last = first;
        }

        /** Takes a value that came so many times, the last of them in this event. */
        void count(BigDecimal value, boolean read, long times, long event) {
            count += times;
            reads += read ? times : 0;
            if (event >= lastEvent) {
                last = value;
                lastEvent = event;
            }
        }

        void widen(BigDecimal value, boolean doubtful) {
            int toMin = value.compareTo(min);
            if (toMin <= 0) {
                min = value;
                minIsSure = !doubtful || (toMin == 0 && minIsSure);
            }
            int toMax = value.compareTo(max);
            if (toMax >= 0) {
                max = value;
                maxIsSure = !doubtful || (toMax == 0 && maxIsSure);
            }
        }

        ReadingRange range() {
            return new ReadingRange(name, unit, count, reads, min, max, last, !minIsSure || !maxIsSure);
        }
    }
}
