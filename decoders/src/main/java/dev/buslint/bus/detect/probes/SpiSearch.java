package dev.buslint.bus.detect.probes;

import dev.buslint.bus.detect.names.ChannelNames;
import dev.buslint.bus.detect.names.LineName.Role;
import dev.buslint.bus.detect.probes.BusCandidate.SignalFit;
import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.bus.detect.signals.Clock;
import dev.buslint.bus.detect.signals.DataFit;
import dev.buslint.bus.detect.signals.Line;
import dev.buslint.bus.detect.signals.SelectFit;
import dev.buslint.bus.detect.signals.SelectSearch;
import dev.buslint.bus.detect.signals.SpiMode;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the SPI bus of one clock from behaviour. */
public class SpiSearch {
    private static final String LATCH = "; CS is pulsed low after the clocks, like a latch";
    private static final int MAX_ALTERNATIVES = 3;

    protected final Clock clock;
    private final List<Line> others;
    protected final ChannelNames names;
    private final boolean outputIsMosi;
    private SelectSearch selectSearch;
    private final List<BusCandidate> buses = new ArrayList<>();

    public SpiSearch(Clock clock, List<Line> others, ChannelNames names, boolean outputIsMosi) {
        this.clock = clock;
        this.others = others;
        this.names = names;
        this.outputIsMosi = outputIsMosi;
        selectSearch = new SelectSearch(clock, List.of());
    }

    /** Where the clock's label is right, so is that of an interrupt or a reset that happens to frame it. */
    protected SelectSearch searchSelects(List<Line> lines) {
        List<Line> selects = new ArrayList<>(lines);
        selects.removeIf(line -> names.saysClock(clock.line.channel) && names.saysAnotherJob(line.channel));
        return new SelectSearch(clock, selects);
    }

    /** Whether a line is known to be on a wire. Those that are not give way to those that are. */
    protected boolean isDataWire(Line line) {
        return true;
    }

    /** Every bus that this clock may have; none if nothing carries data for it. */
    public List<BusCandidate> buses() {
        selectSearch = searchSelects(others);
        List<List<SelectFit>> covers = addCovers();
        if (buses.isEmpty() && !covers.isEmpty()) {
            // Data that goes to rest between bytes frames the clocks too, and leaves no line to be the data.
            List<Line> rest = new ArrayList<>(others);
            rest.remove(covers.get(0).get(0).line);
            selectSearch = searchSelects(rest);
            if (!selectSearch.covers().isEmpty()) {
                addCovers();
            }
        }
        return buses;
    }

    private List<List<SelectFit>> addCovers() {
        List<List<SelectFit>> covers = first(selectSearch.covers());
        for (List<SelectFit> cover : covers) {
            add(cover, covers.size() > 1 ? SignalFit.AMBIGUOUS : SignalFit.CERTAIN, "several lines could be CS");
        }
        if (covers.isEmpty()) {
            List<SelectFit> partial = first(selectSearch.partial());
            for (SelectFit select : partial) {
                add(List.of(select), SignalFit.PARTIAL, "this CS leaves some clocks out");
            }
            boolean certain = partial.isEmpty() && clock.burstsAreBytes();
            add(List.of(), certain ? SignalFit.CERTAIN : SignalFit.PARTIAL, "no line frames all the clocks");
        }
        return covers;
    }

    private static <T> List<T> first(List<T> all) {
        return all.subList(0, Math.min(all.size(), MAX_ALTERNATIVES));
    }

    private void add(List<SelectFit> selects, SignalFit signalFit, String doubt) {
        List<DataFit> fits = dataFits(selects);
        boolean framed = signalFit != SignalFit.PARTIAL
                && !selects.isEmpty()
                && selects.stream().allMatch(SelectFit::framesBytes);
        if (fits.isEmpty() || !(framed || fits.get(0).beyondChance())) {
            return;
        }
        DataFit busiest = fits.get(0);
        fits.removeIf(fit -> busiest.beyondChance() && !fit.beyondChance() && !fit.movesLike(busiest));
        List<Line> data = first(fits).stream().map(fit -> fit.line).toList();
        List<BusCandidate> found = new ArrayList<>();
        boolean unnamedNets = !isDataWire(data.get(0));
        List<Direction> directions = new ArrayList<>(unnamedNets ? eachAlone(data) : directions(data));
        if (!unnamedNets && directions.size() > 1 && !fits.get(1).beyondChance()) {
            // The quieter line may be an interrupt or a port pin that happened to move at the right moment.
            directions.addAll(directions(data.subList(0, 1)));
        }
        for (Direction direction : directions) {
            List<Line> used = data.stream().filter(direction::uses).toList();
            if (selects.isEmpty()) {
                addModes(found, direction, used, null);
            }
            for (SelectFit select : selects) {
                addModes(found, direction, used, select);
            }
        }
        String caveat = caveatOf(directions, unnamedNets);
        boolean modeInDoubt = found.size() > directions.size() * Math.max(1, selects.size());
        for (BusCandidate plain : found) {
            BusCandidate bus = signalFit == SignalFit.CERTAIN ? plain : plain.with(signalFit, doubt);
            bus = caveat.isEmpty()
                    ? bus
                    : bus.with(directions.size() > 1 ? oneOfSeveral(signalFit) : signalFit, caveat);
            buses.add(modeInDoubt ? bus.with(oneOfSeveral(signalFit), "the sampling edge is unclear") : bus);
        }
    }

    private static String caveatOf(List<Direction> directions, boolean unnamedNets) {
        if (directions.size() > 1) {
            return unnamedNets ? "several nets could be MOSI" : "MOSI and MISO cannot be told apart";
        }
        return directions.get(0).miso() == null ? "the only data line that moves is taken as MOSI" : "";
    }

    private static SignalFit oneOfSeveral(SignalFit fit) {
        return fit == SignalFit.PARTIAL ? fit : SignalFit.AMBIGUOUS;
    }

    /** The data lines, busiest first. */
    private List<DataFit> dataFits(List<SelectFit> selects) {
        List<DataFit> fits = new ArrayList<>();
        for (Line line : others) {
            if (selects.stream().noneMatch(select -> select.line == line)) {
                DataFit fit = new DataFit(clock, line, selects, null);
                if (fit.carriesData()) {
                    fits.add(fit);
                }
            }
        }
        if (fits.stream().anyMatch(fit -> isDataWire(fit.line))) {
            fits.removeIf(fit -> !isDataWire(fit.line));
        }
        fits.sort(Comparator.comparingInt(fit -> -fit.changes()));
        return fits;
    }

    /** Any bit of a shift register moves as MISO would, so lines that may be internal are each tried as MOSI. */
    private static List<Direction> eachAlone(List<Line> data) {
        return data.stream().map(line -> new Direction(line.channel, null)).toList();
    }

    /** Both directions look alike on the wire, so only a name, or a line that floats, rules an assignment out. */
    private List<Direction> directions(List<Line> data) {
        if (data.size() == 1) {
            Channel only = data.get(0).channel;
            boolean mastersPin = names.isPinRelative(only) && outputIsMosi;
            return List.of(
                    names.says(only, Role.MISO) && !mastersPin ? new Direction(null, only) : new Direction(only, null));
        }
        List<Direction> likeliest = new ArrayList<>();
        int most = 0;
        for (Line mosi : data) {
            for (Line miso : data) {
                int signs = mosi == miso ? -1 : signsOfDirection(mosi, miso);
                if (signs > most) {
                    most = signs;
                    likeliest.clear();
                }
                if (signs == most) {
                    likeliest.add(new Direction(mosi.channel, miso.channel));
                }
            }
        }
        return likeliest;
    }

    private int signsOfDirection(Line mosi, Line miso) {
        return (names.says(mosi.channel, Role.MOSI) || names.says(mosi.channel, Role.SDA) ? 1 : 0)
                + (names.says(miso.channel, Role.MISO) ? 1 : 0)
                + (miso.floats() && !mosi.floats() ? 1 : 0);
    }

    private void addModes(List<BusCandidate> found, Direction direction, List<Line> used, @Nullable SelectFit select) {
        SpiMode mode = SpiMode.of(clock, used, select);
        boolean latch = select != null && selectSearch.isLatch(select);
        for (int number : mode.clear() ? List.of(mode.mode()) : List.of(mode.mode(), mode.otherPhase())) {
            BusHint bus = new BusHint.Spi(
                    clock.line.channel,
                    direction.mosi(),
                    direction.miso(),
                    select == null ? null : select.line.channel,
                    number,
                    Byte.SIZE,
                    false,
                    select != null && select.activeHigh && !latch);
            found.add(new BusCandidate(
                    bus, BehaviourSearch.EVIDENCE + (latch ? LATCH : "") + mode.caveat(), SignalFit.CERTAIN));
        }
    }

    private record Direction(
            @Nullable Channel mosi, @Nullable Channel miso) {
        boolean uses(Line line) {
            return Buses.same(line.channel, mosi) || Buses.same(line.channel, miso);
        }
    }
}
