package dev.buslint.bus.detect.probes;

import dev.buslint.bus.detect.names.ChannelNames;
import dev.buslint.bus.detect.names.Naming;
import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.bus.detect.signals.EdgeCollector;
import dev.buslint.bus.detect.signals.Lines;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The search for one capture's buses: first for those that its file states, and then by behaviour if need be. */
public abstract class BusSearch {
    public final ChannelNames names;

    /** The stated buses, each with how well the signals fit it. */
    public final List<BusCandidate> buses = new ArrayList<>();

    /** Those to be listed, and never decoded unasked. */
    public final List<BusCandidate> offers = new ArrayList<>();

    protected final EdgeCollector reader;
    protected final List<StatedBus> stated = new ArrayList<>();

    protected BusSearch(EdgeCollector reader, Naming naming) {
        this.reader = reader;
        names = new ChannelNames(reader.header(), naming);
    }

    /** Fills {@link #buses} and {@link #offers}, and reads no lines but theirs. */
    public abstract void findStated() throws InputException;

    /** The channels that are worth searching by behaviour, of those that no bus has yet. */
    protected abstract List<Channel> searchable(Stream<Channel> left) throws InputException;

    protected abstract BehaviourSearch search(Lines lines);

    /** Searches the digital channels that are not taken, and the analog ones too if that finds nothing. */
    public final BehaviourSearch findByBehaviour(BitSet taken) throws InputException {
        // A dump makes its channels on demand, and may have too many to hold.
        List<Channel> channels = new ArrayList<>(
                searchable(reader.header().channels().stream().filter(channel -> !taken.get(channel.index()))));
        List<Channel> digital =
                channels.stream().filter(channel -> !channel.analog()).toList();
        BehaviourSearch search = searchAmong(digital.isEmpty() ? channels : digital);
        if (search.found.isEmpty() && !digital.isEmpty() && digital.size() < channels.size()) {
            channels.sort(Comparator.comparing(Channel::analog));
            return searchAmong(channels);
        }
        return search;
    }

    private BehaviourSearch searchAmong(List<Channel> channels) throws InputException {
        Lines lines = reader.fully(channels.size() < 2 ? List.of() : channels);
        BehaviourSearch search = search(lines);
        Lines later = search.hasConvincing() ? null : lines.laterHalf();
        BehaviourSearch again = later == null ? search : search(later);
        return again.hasConvincing() ? again : search;
    }

    /** Looks again at an SPI bus that fitted only in part, and takes its mode from there if it fits now. */
    public BusCandidate recheck(BusCandidate bus, Lines lines) {
        StatedBus own = bus.stated();
        List<StatedBus> read = new ArrayList<>(stated);
        read.removeIf(other -> !lines.hasAll(Buses.channels(other.bus())));
        if (own == null || bus.convincing() || !(bus.bus() instanceof BusHint.Spi) || !read.contains(own)) {
            return bus;
        }
        BusCandidate again = new StatedBusCheck(read, lines).check(own);
        return again.convincing() ? again : bus;
    }
}
