package dev.buslint.bus.detect.simulation;

import dev.buslint.bus.detect.names.ChannelNames;
import dev.buslint.bus.detect.probes.BehaviourSearch;
import dev.buslint.bus.detect.probes.BusCandidate;
import dev.buslint.bus.detect.probes.SpiSearch;
import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.bus.detect.signals.Clock;
import dev.buslint.bus.detect.signals.Line;
import dev.buslint.bus.detect.signals.SelectFit;
import dev.buslint.bus.detect.signals.SelectSearch;
import dev.buslint.capture.BusHint;
import java.util.Comparator;
import java.util.List;

/** Finds the SPI bus of one clock among nets of which most are internal, so that behaviour needs the help of names. */
final class InternalSpiSearch extends SpiSearch {
    private final boolean needsSelect;

    private InternalSpiSearch(Clock clock, List<Line> others, ChannelNames names, boolean needsSelect) {
        super(clock, others, names, /* outputIsMosi= */ true);
        this.needsSelect = needsSelect;
    }

    /** Adds the buses that names support. If there are none, it offers those of the likeliest clock. */
    static void addTo(BehaviourSearch search, ChannelNames names, boolean needsSelect) {
        search.clocks.sort(Comparator.comparing(clock -> !names.saysClock(clock.line.channel)));
        for (Clock clock : search.clocks) {
            if (clock.isOscillator() || !search.free.contains(clock.line)) {
                continue;
            }
            for (BusCandidate bus :
                    new InternalSpiSearch(clock, search.freeBeside(clock), names, needsSelect).buses()) {
                BusHint.Spi spi = (BusHint.Spi) bus.bus();
                if (bus.convincing() && DesignFilter.hasNames(spi, names, search.lines.carryBytes(spi))) {
                    search.take(bus);
                } else if (bus.convincing() && isWorthOffering(spi, search, names)) {
                    search.offers.add(bus.with(bus.fit(), "these may be internal nets"));
                }
            }
        }
        if (!search.found.isEmpty()) {
            search.offers.clear();
        }
    }

    /** Only the likeliest clock is worth listing, and only with a select that frames whole bytes. */
    private static boolean isWorthOffering(BusHint.Spi bus, BehaviourSearch search, ChannelNames names) {
        return bus.cs() != null
                && !names.saysData(bus.clk())
                && (search.offers.isEmpty()
                        || Buses.shareAClock(search.offers.get(0).bus(), bus))
                && search.lines.carryBytes(bus);
    }

    @Override
    protected boolean isDataWire(Line line) {
        return DesignFilter.isData(line.channel, names);
    }

    /** A design's busy flag frames a named clock as well as a select would, so it counts only if one is needed. */
    @Override
    protected SelectSearch searchSelects(List<Line> lines) {
        SelectSearch named = new SelectSearch(
                clock,
                lines.stream()
                        .filter(line -> DesignFilter.isSelect(line.channel, names))
                        .toList());
        if (!named.covers().isEmpty() || (names.saysClock(clock.line.channel) && !needsSelect)) {
            return named;
        }
        // A start pulse also leaves all the clocks at one level, but it rests at that level.
        SelectSearch restingHigh = new SelectSearch(
                clock, lines.stream().filter(this::isLowOnlyForClocks).toList());
        return restingHigh.covers().isEmpty() ? new SelectSearch(clock, lines) : restingHigh;
    }

    private boolean isLowOnlyForClocks(Line line) {
        SelectFit high = new SelectFit(clock, line, true);
        return !high.holdsAllClocks() && high.restsLongerThan(new SelectFit(clock, line, false));
    }
}
