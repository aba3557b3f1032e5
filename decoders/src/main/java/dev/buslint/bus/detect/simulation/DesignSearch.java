package dev.buslint.bus.detect.simulation;

import dev.buslint.bus.detect.names.ChannelNames;
import dev.buslint.bus.detect.names.LineName;
import dev.buslint.bus.detect.names.LineName.Role;
import dev.buslint.bus.detect.names.NamedLines;
import dev.buslint.bus.detect.probes.BehaviourSearch;
import dev.buslint.bus.detect.probes.BusSearch;
import dev.buslint.bus.detect.probes.StatedBus;
import dev.buslint.bus.detect.probes.StatedBusCheck;
import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.bus.detect.signals.Clock;
import dev.buslint.bus.detect.signals.DataFit;
import dev.buslint.bus.detect.signals.EdgeCollector;
import dev.buslint.bus.detect.signals.Line;
import dev.buslint.bus.detect.signals.Lines;
import dev.buslint.bus.detect.signals.SelectFit;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.edge.EdgeBatch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;

/** Finds the buses of a design: a simulation, or the nets that an FPGA's own analyzer recorded. */
public final class DesignSearch extends BusSearch {
    /** The most nets that one SPI bus has. A dump in which no more than these move holds no internal ones. */
    private static final int NETS_OF_A_BUS = 4;

    private final boolean needsSelect;
    private boolean onlyPins;

    /** With {@code needsSelect}, an SPI bus is of no use without a chip select. */
    public DesignSearch(EdgeCollector reader, boolean needsSelect) {
        super(reader, NetNaming.PATHS);
        this.needsSelect = needsSelect;
    }

    @Override
    public void findStated() throws InputException {
        BitSet oscillators = new BitSet();
        List<NamedLines> groups = NamedLines.in(names, oscillators);
        List<NamedLines> onSystemClocks = new ArrayList<>();
        if (findOscillators(groups, oscillators)) {
            groups = new ArrayList<>();
            for (NamedLines group : NamedLines.in(names, oscillators)) {
                boolean system = oscillators.get(group.clock.channel.index()) && !group.clock.isSerial();
                (system ? onSystemClocks : groups).add(group);
            }
        }
        add(groups);
        addThoseOnSystemClocks(onSystemClocks);
    }

    private void add(List<NamedLines> groups) throws InputException {
        stated.clear();
        Lines lines = reader.buses(NamedLines.channels(groups));
        for (NamedLines group : groups) {
            if (lines.hasAll(group.channels())) {
                stated.addAll(withoutUnusedSelects(new NetPicker(group, lines, names.outermost).pick(), lines));
            }
        }
        OutermostBuses outermost = new OutermostBuses(new StatedBusCheck(stated, lines).checkNamed(), lines);
        buses.addAll(outermost.kept);
        offers.addAll(outermost.inner);
    }

    /** Marks the SPI clocks of a design that never pause, and says whether there are any. */
    private boolean findOscillators(List<NamedLines> groups, BitSet oscillators) throws InputException {
        boolean spi = false;
        for (NamedLines group : groups) {
            spi |= !group.i2c;
        }
        List<Channel> clocks = new ArrayList<>();
        BitSet listed = new BitSet();
        for (LineName name : names.lineNames) {
            if (spi && name.role == Role.CLK && !listed.get(name.channel.index())) {
                listed.set(name.channel.index());
                clocks.add(name.channel);
            }
        }
        for (Line line : reader.glance(clocks).all) {
            oscillators.set(line.channel.index(), line.asClock().isOscillator());
        }
        return !oscillators.isEmpty();
    }

    /** A core may have 32 selects in a vector, of which a bench uses one. Only the whole dump shows which. */
    private List<StatedBus> withoutUnusedSelects(List<StatedBus> picked, Lines lines) throws InputException {
        List<Channel> quiet = new ArrayList<>();
        for (StatedBus bus : picked) {
            Channel cs = Buses.select(bus.bus());
            if (cs != null && ChannelNames.isVectorBit(cs) && isUnused(lines.of(cs))) {
                quiet.add(cs);
            }
        }
        if (picked.size() < 2 || quiet.isEmpty()) {
            return picked;
        }
        Lines whole = reader.fully(List.copyOf(new LinkedHashSet<>(quiet)));
        List<StatedBus> used = new ArrayList<>();
        for (StatedBus bus : picked) {
            Channel cs = Buses.select(bus.bus());
            if (cs == null || !whole.hasAll(List.of(cs)) || !isUnused(whole.of(cs))) {
                used.add(bus);
            }
        }
        return used.isEmpty() ? picked.subList(0, 1) : used;
    }

    private static boolean isUnused(Line select) {
        return select.count() == 0 || (select.count() == 1 && select.isHighAfter(1));
    }

    /** Some designs do shift on their own clock. It takes whole bytes in each frame, at one bit a period, to show it. */
    private void addThoseOnSystemClocks(List<NamedLines> groups) throws InputException {
        for (NamedLines group : groups) {
            if (buses.isEmpty() && !group.selects.isEmpty() && group.clock.netDepth == names.outermost) {
                add(List.of(group));
                Lines lines = reader.buses(List.of(group.channels()));
                buses.removeIf(bus -> !isShiftedBy(group.clock, (BusHint.Spi) bus.bus(), lines));
                buses.replaceAll(bus -> bus.with(bus.fit(), "its clock never pauses"));
            }
        }
    }

    private static boolean isShiftedBy(LineName clockName, BusHint.Spi bus, Lines lines) {
        Channel cs = bus.cs();
        if (cs == null) {
            return false;
        }
        Clock clock = lines.of(bus.clk()).asClock();
        Line select = lines.of(cs);
        Line data = lines.of(Buses.data(bus));
        boolean oneBit = false;
        for (int pulse = 1; pulse < data.pulseAt(clock.line.end()); pulse++) {
            oneBit |= clock.line.pulseAt(data.pulseEnd(pulse)) - clock.line.pulseAt(data.pulseStart(pulse)) == 2;
        }
        boolean framed = false;
        for (SelectFit fit : List.of(new SelectFit(clock, select, false), new SelectFit(clock, select, true))) {
            // A clock that is sent out is more likely the bus's, however faulty the frames are.
            framed |= clockName.output ? fit.framesWords() : fit.framesBytes();
        }
        return oneBit && framed && select.count() > 1 && new DataFit(clock, data, List.of(), null).inStep();
    }

    @Override
    protected List<Channel> searchable(Stream<Channel> left) throws InputException {
        if (reader.header().channels().size() <= EdgeBatch.MAX_CHANNELS) {
            int moving = 0;
            for (Line line : reader.fully(reader.header().channels()).all) {
                moving += line.count() > 1 ? 1 : 0;
            }
            onlyPins = moving <= NETS_OF_A_BUS;
            if (onlyPins) {
                return left.toList();
            }
        }
        return DesignFilter.searchable(left.iterator(), names, buses);
    }

    @Override
    protected BehaviourSearch search(Lines lines) {
        BehaviourSearch search = new BehaviourSearch(lines, reader.header(), names);
        if (onlyPins) {
            return search.findAll(/* outputIsMosi= */ true);
        }
        search.findI2c(List.of());
        search.found.removeIf(bus -> !bus.convincing());
        InternalSpiSearch.addTo(search, names, needsSelect);
        return search;
    }
}
