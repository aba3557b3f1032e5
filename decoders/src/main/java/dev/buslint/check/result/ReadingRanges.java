package dev.buslint.check.result;

import dev.buslint.common.listen.Readings;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Event;
import dev.buslint.model.ReadingRange;
import dev.buslint.model.RegisterAccess;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Keeps the range of each number that the devices read or are written. */
public final class ReadingRanges implements Consumer<Event> {
    /** A chip can have thousands of plain registers, such as a display's memory. Those with units are always kept. */
    private static final int MOST_PLAIN = 512;

    private final Map<String, DeviceTallies> devices = new HashMap<>();

    @Override
    public void accept(Event event) {
        if (event instanceof RegisterAccess access) {
            Readings.of(event, of(access.device()));
        } else if (event instanceof ChipCommand command) {
            Readings.of(event, of(command.device()));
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

    private static final class DeviceTallies implements Readings.Sink {
        private final Map<String, Tally> byName = new LinkedHashMap<>();

        @Override
        public void reading(String name, BigDecimal value, String unit, boolean read, boolean doubtful) {
            Tally tally = byName.get(name);
            if (tally == null && (byName.size() < MOST_PLAIN || !unit.isEmpty())) {
                tally = new Tally(name, unit, value);
                byName.put(name, tally);
            }
            if (tally != null) {
                tally.add(value, read, doubtful);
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
        private boolean minIsSure;
        private boolean maxIsSure;

        Tally(String name, String unit, BigDecimal first) {
            this.name = name;
            this.unit = unit;
            min = first;
            max = first;
            last = first;
        }

        void add(BigDecimal value, boolean read, boolean doubtful) {
            count++;
            reads += read ? 1 : 0;
            last = value;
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
