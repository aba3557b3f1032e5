package dev.buslint.format.table;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The events of Linux's I2C, SMBus and SPI cores, as ftrace, trace-cmd, perf or the kernel's log shows them. */
final class FtraceRows implements RowParser {
    private static final List<String> PREFIXES = List.of("i2c_", "smbus_", "spi_");
    private static final Set<String> EVENTS = Set.of(
            "i2c_write",
            "i2c_read",
            "i2c_reply",
            "i2c_result",
            "smbus_write",
            "smbus_read",
            "smbus_reply",
            "smbus_result",
            "spi_message_submit",
            "spi_message_start",
            "spi_message_done",
            "spi_transfer_start",
            "spi_transfer_stop",
            "spi_set_cs");
    private static final int MOST_BUSES = 1024;
    private static final double LONGEST_SECONDS = 2e9;

    private final Map<String, TracedBus> buses = new LinkedHashMap<>();
    private @Nullable Boolean timed;
    private long latest = Long.MIN_VALUE;

    /** Turns the events of one adapter or chip select into rows. */
    interface TracedBus {
        void event(TraceEvent event, TableRow.Sink rows) throws BadRow;

        /** Events were lost, or the trace ends. */
        void interrupt(long tick, boolean lost, TableRow.Sink rows) throws BadRow;

        void addChoices(Set<String> choices);
    }

    static boolean recognises(String line) {
        return line.startsWith("# tracer: ")
                || (eventAt(line) >= 0 && (line.contains(" i2c-") || line.contains(" spi")));
    }

    /** Where the name of a bus's event begins; negative if the line has none. */
    private static int eventAt(String line) {
        for (String prefix : PREFIXES) {
            for (int at = line.indexOf(prefix); at >= 0; at = line.indexOf(prefix, at + 1)) {
                int colon = line.indexOf(':', at);
                if (colon < 0 || colon - at > 20) {
                    continue;
                }
                if ((at == 0 || " :]\t".indexOf(line.charAt(at - 1)) >= 0)
                        && EVENTS.contains(line.substring(at, colon))) {
                    return at;
                }
            }
        }
        return -1;
    }

    /** The last number with a decimal point before a place, in seconds; not a number if there is none. */
    private static double secondsBefore(String line, int place) {
        for (int point = line.lastIndexOf('.', place); point > 0; point = line.lastIndexOf('.', point - 1)) {
            int first = point;
            int end = point + 1;
            while (first > 0 && Character.isDigit(line.charAt(first - 1))) {
                first--;
            }
            while (end < line.length() && Character.isDigit(line.charAt(end))) {
                end++;
            }
            if (first < point
                    && end > point + 1
                    && end < line.length()
                    && ":]".indexOf(line.charAt(end)) >= 0
                    && (first == 0 || " \t[".indexOf(line.charAt(first - 1)) >= 0)) {
                return TableColumns.decimal(line.substring(first, end));
            }
        }
        return Double.NaN;
    }

    @Override
    public LineKind parse(String line, long number, TableRow.Sink rows) throws BadRow {
        int at = line.startsWith("#") ? -1 : eventAt(line);
        if (at >= 0) {
            event(line, at, number, rows);
            return LineKind.ROW;
        } else if (line.startsWith("CPU") && (line.contains("[LOST ") || line.contains("EVENTS DROPPED"))) {
            for (TracedBus bus : buses.values()) {
                bus.interrupt(latest, true, rows);
            }
            return LineKind.ROW;
        } else if (line.startsWith("#")
                || line.startsWith("cpus=")
                || line.contains(" spi_controller_")
                || line.contains(" spi_setup:")) {
            return LineKind.HEADING;
        } else if (line.contains(" a=") && line.contains(" f=") && line.contains("i2c-")) {
            throw BadRow.cell(line.substring(line.indexOf("i2c")), "event of I2C");
        }
        return Double.isNaN(secondsBefore(line, line.length())) ? LineKind.NOTE : LineKind.OTHER_ROW;
    }

    private void event(String line, int at, long number, TableRow.Sink rows) throws BadRow {
        double seconds = secondsBefore(line, at);
        timed = timed == null ? !Double.isNaN(seconds) : timed;
        if (timed && !(seconds < LONGEST_SECONDS)) {
            throw BadRow.cell("", "time");
        }
        // The clocks of two processors may differ a little.
        latest = Math.max(latest, timed ? Math.round(seconds * 1e9) : number);
        int colon = line.indexOf(':', at);
        String name = line.substring(at, colon);
        String rest = line.substring(colon + 1).strip();
        int space = rest.indexOf(' ');
        boolean spi = name.startsWith("spi");
        if (space < 0 || !rest.startsWith(spi ? "spi" : "i2c-")) {
            throw BadRow.cell(rest, "whole event");
        }
        String label = rest.substring(0, space);
        TracedBus bus = buses.get(label);
        if (bus == null) {
            if (buses.size() == MOST_BUSES) {
                throw new BadRow("the trace has more than " + MOST_BUSES + " buses", "Trace fewer of them.");
            }
            bus = spi ? new TracedSpi(label) : new TracedI2c(label);
            buses.put(label, bus);
        }
        bus.event(new TraceEvent(latest, name, label, rest.substring(space)), rows);
    }

    @Override
    public void finish(TableRow.Sink rows) throws BadRow {
        for (TracedBus bus : buses.values()) {
            bus.interrupt(latest, false, rows);
        }
    }

    @Override
    public boolean hasTimes() {
        return !Boolean.FALSE.equals(timed);
    }

    @Override
    public void addChoices(List<String> choices) {
        Set<String> distinct = new LinkedHashSet<>();
        for (TracedBus bus : buses.values()) {
            bus.addChoices(distinct);
        }
        choices.addAll(distinct);
    }
}
