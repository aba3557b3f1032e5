package dev.buslint.format.table;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.capture.Resolution;
import dev.buslint.capture.Time;
import dev.buslint.edge.OpenOptions;
import dev.buslint.source.ByteSource;
import dev.buslint.transfer.TableOptions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The first pass over a table, which finds its buses and settles what they leave open. */
final class TableSurvey {
    private static final int MOST_BUSES = 256;
    private static final long COARSEST_STEP = 10_000_000;

    /** Where a table has no times, a row or a sample stands as one of these. */
    private static final Time STAND_IN = Time.ofNanos(1000);

    /** No wait that a chip asks for is this long, so times that are so uncertain decide nothing. */
    private static final Time UNKNOWN = Time.SECOND.times(1_000_000);

    /** The buses that are read, by their names in the table. */
    final Map<String, TableBus> buses = new LinkedHashMap<>();

    final List<String> choices = new ArrayList<>();
    final CaptureHeader header;
    final long startTick;

    private final TableLayout layout;
    private final TableOptions options;
    private long first = Long.MAX_VALUE;

    /** The largest power of ten that divides every time. */
    private long step = COARSEST_STEP;

    TableSurvey(ByteSource source, TableLayout layout, TableRows rows, OpenOptions open) throws InputException {
        this.layout = layout;
        options = open.table();
        TablePass pass = rows.read(this::survey, TableRows.ALL);
        keepWanted(source);
        Time rate = open.samplePeriod() != null && open.samplePeriod().signum() > 0 ? open.samplePeriod() : null;
        boolean countsSamples = layout == TableLayout.ANNOTATIONS && pass.parser.hasTimes();
        boolean timed = countsSamples ? rate != null : pass.parser.hasTimes();
        Time tick = !timed ? STAND_IN : countsSamples && rate != null ? rate : Time.NANOSECOND;
        step = countsSamples || !timed ? 1 : step;
        if (!timed) {
            choices.add(
                    countsSamples
                            ? "showing each sample as 1 µs and checking no wait, since the table has no sample rate (give it with --sample-rate)"
                            : "showing each line as 1 µs and checking no wait, since the table has no times");
        }
        rows.addChoices(choices);
        pass.parser.addChoices(choices);
        List<Channel> channels = new ArrayList<>();
        List<BusHint> hints = new ArrayList<>();
        long blur = 0;
        long lead = 0;
        for (Map.Entry<String, TableBus> bus : buses.entrySet()) {
            List<String> own = new ArrayList<>();
            bus.getValue().settle(new TableBus.Context(source, layout, options, tick, timed, step, own));
            String name = bus.getKey().isEmpty() ? "bus" : ByteSource.printable(bus.getKey());
            for (String choice : own) {
                choices.add(buses.size() > 1 ? "for " + name + ", " + choice : choice);
            }
            hints.add(bus.getValue().wiring(name, channels));
            blur = Math.max(blur, bus.getValue().blur());
            lead = Math.max(lead, bus.getValue().lead());
        }
        startTick = first - lead;
        Time period =
                timed && rate != null ? rate : tick.times(Math.min(step, tick.equals(Time.NANOSECOND) ? 1000 : 1));
        Resolution resolution = timed
                ? new Resolution(period, tick.times(step).plus(tick.times(blur).times(2)), Resolution.Source.TABLE)
                : new Resolution(period, UNKNOWN, Resolution.Source.UNTIMED_TABLE);
        header = new CaptureHeader(source.name(), "table, " + layout.title, channels, tick, resolution, hints);
    }

    private void survey(TableRow row) throws BadRow {
        TableBus bus = buses.get(row.bus);
        first = Math.min(first, row.start);
        if (bus == null && row.kind != TableRow.Kind.LOST && row.kind != TableRow.Kind.UNNAMED) {
            if (buses.size() == MOST_BUSES) {
                throw new BadRow("the table has more than " + MOST_BUSES + " buses", "Export fewer of them.");
            }
            bus = switch (row.kind) {
                case SELECT, RELEASE, WORD, FRAME -> new SpiTableBus(layout, options);
                default -> new I2cTableBus(layout, options);
            };
            buses.put(row.bus, bus);
        }
        // The times of a trace's bytes are not its own.
        boolean ownTime =
                layout != TableLayout.FTRACE || row.kind == TableRow.Kind.STOP || row.kind == TableRow.Kind.RELEASE;
        while (ownTime && row.start % step != 0) {
            step /= 10;
        }
        if (bus != null) {
            bus.survey(row);
        }
    }

    private void keepWanted(ByteSource source) throws InputException {
        for (Map.Entry<String, TableBus> bus : buses.entrySet()) {
            boolean wanted = options.bus() == null || bus.getKey().equalsIgnoreCase(options.bus());
            if (wanted && bus.getValue() instanceof I2cTableBus i2c && i2c.lineWithNoAddress() > 0) {
                throw source.fault(
                        "line " + i2c.lineWithNoAddress(),
                        ByteSource.quote(bus.getKey()) + " has I2C bytes, but no address that says whose they are",
                        "Export the addresses too, or choose another bus with --table bus=NAME.");
            }
        }
        buses.values().removeIf(bus -> !bus.hasTransfers());
        if (buses.isEmpty()) {
            throw source.fault(
                    null,
                    "the table holds no transfer of I2C or SPI",
                    switch (layout) {
                        case FTRACE ->
                            "Enable the events i2c, smbus or spi under /sys/kernel/tracing/events, and trace again.";
                        case ANNOTATIONS, DSVIEW ->
                            "Export the I2C decoder's addresses and data, or the SPI decoder's transfers.";
                        default -> "Export the results of an I2C or SPI analyzer, or give the saved capture.";
                    });
        }
        String wanted = options.bus();
        if (wanted != null) {
            String all = String.join(
                    ", ", buses.keySet().stream().map(ByteSource::printable).toList());
            buses.keySet().removeIf(name -> !name.equalsIgnoreCase(wanted));
            if (buses.isEmpty()) {
                throw source.fault(null, "the table has no bus " + ByteSource.quote(wanted), "It has " + all + ".");
            }
        }
    }
}
