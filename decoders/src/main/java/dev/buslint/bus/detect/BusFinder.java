package dev.buslint.bus.detect;

import dev.buslint.bus.detect.names.ChannelNames;
import dev.buslint.bus.detect.names.LineName;
import dev.buslint.bus.detect.probes.BehaviourSearch;
import dev.buslint.bus.detect.probes.BusCandidate;
import dev.buslint.bus.detect.probes.BusCandidate.SignalFit;
import dev.buslint.bus.detect.probes.BusSearch;
import dev.buslint.bus.detect.probes.ProbeSearch;
import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.bus.detect.signals.EdgeCollector;
import dev.buslint.bus.detect.signals.I2cFit;
import dev.buslint.bus.detect.signals.Line;
import dev.buslint.bus.detect.signals.Lines;
import dev.buslint.bus.detect.signals.SelectFit;
import dev.buslint.bus.detect.simulation.DesignSearch;
import dev.buslint.bus.detect.simulation.Nets;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.edge.Capture;
import dev.buslint.edge.Thresholds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Finds the buses of a capture: by name, then from saved analyzers, then by behaviour. */
public final class BusFinder {
    private BusFinder() {}

    /**
     * Where the signals fit a named or saved bus, reads a few thousand edges of those lines and no others.
     *
     * @throws InputException only if the capture cannot be read
     */
    public static Detection find(Capture capture, Map<Channel, Thresholds> thresholds) throws InputException {
        return find(capture, thresholds, WantedBus.ANY);
    }

    /** Finds the buses of the wanted kind. Those that lack a needed line are given only if there are no others. */
    public static Detection find(Capture capture, Map<Channel, Thresholds> thresholds, WantedBus wanted)
            throws InputException {
        return search(new EdgeCollector(capture, thresholds), wanted, false);
    }

    /** The channels whose names say that they tell a display's data from its commands. */
    public static List<Channel> dataCommandLines(CaptureHeader header) {
        ChannelNames names = new ChannelNames(header, Nets.namingOf(header));
        List<Channel> lines = new ArrayList<>(header.channels());
        lines.removeIf(channel -> !names.says(channel, LineName.Role.DC));
        return lines;
    }

    /** Also searches the lines that are left when names or saved analyzers give a bus. */
    public static Detection findAll(Capture capture, Map<Channel, Thresholds> thresholds) throws InputException {
        return search(new EdgeCollector(capture, thresholds), WantedBus.ANY, true);
    }

    /**
     * Whether these lines read as I2C only with SCL and SDA exchanged. It reads a few thousand edges of the two.
     *
     * @throws InputException only if the capture cannot be read
     */
    public static boolean areSwapped(Capture capture, Map<Channel, Thresholds> thresholds, BusHint.I2c bus)
            throws InputException {
        Lines lines = new EdgeCollector(capture, thresholds).buses(List.of(List.of(bus.sda(), bus.scl())));
        Line scl = lines.of(bus.scl());
        Line sda = lines.of(bus.sda());
        return !I2cFit.of(scl, sda).convincing()
                && I2cFit.of(/* scl= */ sda, /* sda= */ scl).convincing();
    }

    private static Detection search(EdgeCollector reader, WantedBus wanted, boolean everywhere) throws InputException {
        List<Channel> channels = reader.header().channels();
        BusSearch search = Nets.areOfADesign(reader.header())
                ? new DesignSearch(reader, wanted.needsSelect())
                : new ProbeSearch(reader, wanted.needsMosi());
        search.findStated();
        List<BusCandidate> settled = new ArrayList<>();
        List<BusCandidate> open = new ArrayList<>();
        BitSet taken = new BitSet();
        for (Channel pin : wanted.pins()) {
            taken.set(pin.index());
        }
        boolean found = false;
        boolean doubt = false;
        for (BusCandidate candidate : search.buses) {
            BusHint bus = candidate.bus();
            // A line that has no telling name may still be among the others.
            boolean mayLackALine = (!wanted.hasItsLines(bus) || (bus instanceof BusHint.Spi spi && spi.cs() == null))
                    && Buses.channels(bus).size() < channels.size();
            if (candidate.convincing() && !mayLackALine) {
                settled.add(candidate);
                found |= wanted.isKindOf(bus);
                for (Channel channel : Buses.channels(bus)) {
                    taken.set(channel.index());
                }
            } else {
                open.add(candidate);
                doubt |= candidate.fit() != SignalFit.NONE;
            }
        }
        BusChoice choice = new BusChoice(search.names, wanted, settled, search.offers);
        if (found && !doubt && !everywhere) {
            return choice.among(open);
        }
        BehaviourSearch behaviour = search.findByBehaviour(taken);
        if (!wanted.mayLatch() && takeLatches(behaviour, taken)) {
            behaviour = search.findByBehaviour(taken);
        }
        Lines later = open.isEmpty() ? null : behaviour.lines.laterHalf();
        for (int i = 0; later != null && i < open.size(); i++) {
            open.set(i, search.recheck(open.get(i), later));
        }
        return choice.among(open, behaviour);
    }

    /** A reset pulse before all traffic looks like a latch. Says whether any select was low at no clock. */
    private static boolean takeLatches(BehaviourSearch behaviour, BitSet taken) {
        boolean any = false;
        for (BusCandidate candidate : behaviour.found) {
            if (candidate.bus() instanceof BusHint.Spi spi && spi.cs() != null && !spi.csActiveHigh()) {
                Lines lines = behaviour.lines;
                if (new SelectFit(lines.of(spi.clk()).asClock(), lines.of(spi.cs()), false).frames == 0) {
                    taken.set(spi.cs().index());
                    any = true;
                }
            }
        }
        return any;
    }
}
