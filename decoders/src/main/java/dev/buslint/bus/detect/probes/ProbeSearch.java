package dev.buslint.bus.detect.probes;

import dev.buslint.bus.detect.names.NamedLines;
import dev.buslint.bus.detect.names.Naming;
import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.bus.detect.signals.EdgeCollector;
import dev.buslint.bus.detect.signals.Lines;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Finds the buses among an analyzer's probes. */
public final class ProbeSearch extends BusSearch {
    private static final int MAX_PROBES = 4096;

    private final boolean outputIsMosi;

    /** With {@code outputIsMosi}, a lone "data out" is taken to be the master's. */
    public ProbeSearch(EdgeCollector reader, boolean outputIsMosi) {
        super(reader, Naming.PROBES);
        this.outputIsMosi = outputIsMosi;
    }

    @Override
    public void findStated() throws InputException {
        List<NamedLines> groups = NamedLines.in(names, new BitSet());
        List<List<Channel>> wires = NamedLines.channels(groups);
        List<BusHint> saved = new ArrayList<>();
        for (BusHint hint : reader.header().hints()) {
            if (Buses.hasDistinctChannels(hint)) {
                saved.add(hint);
                wires.add(Buses.channels(hint));
            }
        }
        Lines lines = reader.buses(wires);
        for (NamedLines group : groups) {
            if (lines.hasAll(group.channels())) {
                stated.addAll(new LinePicker(group, lines).pick(outputIsMosi));
            }
        }
        for (BusHint bus : saved) {
            if (lines.hasAll(Buses.channels(bus))) {
                stated.add(StatedBus.savedAnalyzer(bus));
            }
        }
        StatedBusCheck check = new StatedBusCheck(stated, lines);
        List<BusCandidate> named = check.checkNamed();
        buses.addAll(named.size() > 1 ? new DistinctBuses(lines).among(named) : named);
        for (StatedBus bus : stated) {
            if (bus.saved() && !isNamedAndFits(bus.bus())) {
                buses.add(check.check(bus));
            }
        }
    }

    private boolean isNamedAndFits(BusHint saved) {
        boolean found = false;
        for (BusCandidate bus : buses) {
            found |= bus.convincing()
                    && (bus.saved() ? Buses.sameLines(saved, bus.bus()) : Buses.overlap(saved, bus.bus()));
        }
        return found;
    }

    @Override
    protected List<Channel> searchable(Stream<Channel> left) {
        return left.limit(MAX_PROBES).toList();
    }

    @Override
    protected BehaviourSearch search(Lines lines) {
        return new BehaviourSearch(lines, reader.header(), names).findAll(outputIsMosi);
    }
}
