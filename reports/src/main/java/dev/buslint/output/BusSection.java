package dev.buslint.output;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.Time;
import dev.buslint.common.wording.English;
import dev.buslint.model.BusSummary;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Parameter;
import dev.buslint.model.TimingRow;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * What was measured on one bus, in the words that every report uses.
 *
 * @param tables the intervals and the I2C addresses; none that would be empty
 */
public record BusSection(String name, String wiring, List<Fact> facts, List<Table> tables) {
    /** So many addresses that never answer are listed one by one. */
    private static final int MOST_UNANSWERED = 4;

    /** A scan may try each address with a write and a read. */
    private static final int TRIES_IN_A_SCAN = 2;

    /** With more than these, a brief section leaves the intervals out. */
    private static final int FEW_BUSES = 3;

    private static final Set<Parameter> MAIN_INTERVALS = EnumSet.of(
            Parameter.LOW,
            Parameter.HIGH,
            Parameter.DATA_SETUP,
            Parameter.DATA_HOLD,
            Parameter.BUS_FREE,
            Parameter.CLOCK_HIGH,
            Parameter.CLOCK_LOW,
            Parameter.SELECT_SETUP,
            Parameter.SELECT_IDLE,
            Parameter.INPUT_SETUP,
            Parameter.INPUT_HOLD);

    /** One line. */
    public record Fact(String label, String text) {}

    /** {@code alignment} has an {@code l} or {@code r} for each column. */
    public record Table(String alignment, List<String> headings, List<List<String>> rows) {}

    /** A section for each bus. */
    public static List<BusSection> of(CaptureResult result) {
        List<BusSection> sections = new ArrayList<>();
        for (BusSummary bus : result.buses()) {
            sections.add(of(result, bus));
        }
        return sections;
    }

    /** A few lines for each bus: only the shortest intervals, and no mode but the one that its clock suggests. */
    public static List<BusSection> brief(CaptureResult result) {
        List<BusSection> sections = new ArrayList<>();
        for (BusSummary bus : result.buses()) {
            List<Fact> facts = traffic(bus);
            if (!bus.addresses().isEmpty()) {
                facts.add(new Fact("addresses", addressesInALine(bus.addresses())));
            }
            if (result.buses().size() <= FEW_BUSES && !shortest(bus).isEmpty() && !hasLimits(result, bus)) {
                facts.add(new Fact("shortest", shortest(bus)));
            }
            Fact mode = SpeedModeText.brief(result, bus);
            if (mode != null) {
                facts.add(mode);
            }
            sections.add(new BusSection(bus.bus().name(), ValueText.wiring(bus.bus()), facts, List.of()));
        }
        return sections;
    }

    private static List<Fact> traffic(BusSummary bus) {
        List<Fact> facts = new ArrayList<>();
        boolean isSpi = bus.bus().wiring() instanceof BusHint.Spi;

        facts.add(new Fact("traffic", English.count(bus.transfers(), isSpi ? "frame" : "message") + clock(bus)));
        if (!bus.frameLengths().isEmpty()) {
            facts.add(new Fact("lengths", frameLengths(bus)));
        }
        return facts;
    }

    private static BusSection of(CaptureResult result, BusSummary bus) {
        List<Fact> facts = traffic(bus);
        List<Table> tables = new ArrayList<>();
        facts.addAll(SpeedModeText.facts(result, bus));
        if (!shown(bus).isEmpty()) {
            if (hasLimits(result, bus)) {
                facts.add(new Fact("intervals", ranges(bus)));
            } else {
                tables.add(intervals(bus));
            }
        }
        if (!bus.addresses().isEmpty()) {
            tables.add(addresses(bus.addresses(), bus.bus().isDecoded() ? "not shown" : "none"));
        }
        return new BusSection(bus.bus().name(), ValueText.wiring(bus.bus()), facts, tables);
    }

    /** Whether a table of limits already shows the intervals one by one. */
    static boolean hasLimits(CaptureResult result, BusSummary bus) {
        for (TimingRow row : result.timing()) {
            if (row.measured() > 0 && row.bus().equals(bus.bus().name())) {
                return true;
            }
        }
        return false;
    }

    private static String frameLengths(BusSummary bus) {
        StringJoiner lengths = new StringJoiner(", ");
        long others = bus.transfers();
        for (Map.Entry<Long, Long> length : bus.frameLengths().entrySet()) {
            lengths.add(length.getValue() + " of " + English.count(length.getKey(), "bit"));
            others -= length.getValue();
        }
        English.addCount(lengths, others, "other", "");
        return lengths.toString();
    }

    private static String clock(BusSummary bus) {
        Time period = bus.clockPeriod();
        if (period == null || period.signum() == 0) {
            return "";
        }
        return ", clock " + period.asRate("Hz")
                + (SpeedModeText.mayLackEdges(bus) ? ", or faster if edges were missed" : "");
    }

    /** Two intervals mean something only to the MAX7219 and to SMBus, whose limits show them. */
    private static List<BusSummary.Measured> shown(BusSummary bus) {
        List<BusSummary.Measured> shown = new ArrayList<>();
        for (BusSummary.Measured each : bus.measured()) {
            if (each.parameter() != Parameter.LOAD_TO_CLOCK && each.parameter() != Parameter.LOW_EXTENSION) {
                shown.add(each);
            }
        }
        return shown;
    }

    /** A parameter names the SPI edges of mode 0 with an active-low select, so this names those of the bus. */
    private static String span(Parameter parameter, BusSummary bus) {
        if (!(bus.bus().wiring() instanceof BusHint.Spi spi)) {
            return parameter.span();
        }
        String sample = spi.mode() == 1 || spi.mode() == 2 ? "CLK fall" : "CLK rise";
        String select = spi.csActiveHigh() ? "CS assertion" : "CS fall";
        String release = spi.csActiveHigh() ? "CS release" : "CS rise";
        return switch (parameter) {
            case CLOCK_PERIOD, F_CLK -> sample + " to the next " + sample;
            case SELECT_SETUP -> select + " to the first " + sample;
            case SELECT_HOLD -> "last " + sample + " to " + release;
            case INPUT_SETUP -> "MOSI change to " + sample;
            case INPUT_HOLD -> sample + " to the next MOSI change";
            case SELECT_IDLE -> release + " to " + select;
            default -> parameter.span();
        };
    }

    private static String name(Parameter parameter) {
        return parameter == Parameter.F_SCL ? "1/fSCL" : parameter.symbol();
    }

    /** What a datasheet's minimums are held against. */
    private static String shortest(BusSummary bus) {
        StringJoiner shortest = new StringJoiner(", ");
        for (BusSummary.Measured each : shown(bus)) {
            if (MAIN_INTERVALS.contains(each.parameter())) {
                shortest.add(each.parameter().symbol() + " " + each.shortest());
            }
        }
        return shortest.toString();
    }

    private static String ranges(BusSummary bus) {
        StringJoiner ranges = new StringJoiner(", ");
        for (BusSummary.Measured each : shown(bus)) {
            ranges.add(name(each.parameter()) + " " + each.typical()
                    + (each.shortest().equals(each.longest())
                            ? ""
                            : " (" + each.shortest() + " to " + each.longest() + ")"));
        }
        return ranges.toString();
    }

    private static Table intervals(BusSummary bus) {
        List<List<String>> rows = new ArrayList<>();
        for (BusSummary.Measured each : shown(bus)) {
            rows.add(List.of(
                    name(each.parameter()),
                    each.shortest().toString(),
                    each.typical().toString(),
                    each.longest().toString(),
                    span(each.parameter(), bus)));
        }
        return new Table("lrrrl", List.of("interval", "shortest", "typical", "longest", "from"), rows);
    }

    /** An address that is tried in vain far more often than a scan would keeps its own row. */
    private static List<BusSummary.Address> scanned(List<BusSummary.Address> addresses) {
        long fewestTries = Long.MAX_VALUE / TRIES_IN_A_SCAN;
        for (BusSummary.Address address : addresses) {
            if (address.nacks() == address.messages()) {
                fewestTries = Math.min(fewestTries, address.nacks());
            }
        }
        List<BusSummary.Address> scanned = new ArrayList<>();
        for (BusSummary.Address address : addresses) {
            if (address.nacks() == address.messages() && address.nacks() <= TRIES_IN_A_SCAN * fewestTries) {
                scanned.add(address);
            }
        }
        return scanned.size() > MOST_UNANSWERED ? scanned : List.of();
    }

    private static String addressesInALine(List<BusSummary.Address> addresses) {
        List<BusSummary.Address> scanned = scanned(addresses);
        StringJoiner line = new StringJoiner(", ");
        for (BusSummary.Address address : addresses) {
            if (!scanned.contains(address)) {
                String count = line.length() == 0
                        ? English.count(address.messages(), "message")
                        : Long.toString(address.messages());
                String nacks = address.nacks() == address.messages()
                        ? ", unanswered"
                        : ", " + English.count(address.nacks(), "NACK");
                line.add(address.label() + " (" + count + (address.nacks() == 0 ? "" : nacks) + ")");
            }
        }
        return line + (scanned.isEmpty() ? "" : (line.length() == 0 ? "" : ", and ") + scanned.size() + " unanswered");
    }

    private static Table addresses(List<BusSummary.Address> addresses, String noStretch) {
        List<BusSummary.Address> scanned = scanned(addresses);
        List<List<String>> rows = new ArrayList<>();
        long tries = 0;
        for (BusSummary.Address address : addresses) {
            if (scanned.contains(address)) {
                tries += address.nacks();
            } else {
                Time stretch = address.longestStretch();
                rows.add(List.of(
                        address.label(),
                        Long.toString(address.messages()),
                        Long.toString(address.nacks()),
                        stretch == null ? noStretch : stretch.toString()));
            }
        }
        if (!scanned.isEmpty()) {
            String count = Long.toString(tries);
            rows.add(List.of(scanned.size() + " unanswered", count, count, ""));
        }
        return new Table("lrrr", List.of("address", "messages", "NACKs", "longest stretch"), rows);
    }
}
