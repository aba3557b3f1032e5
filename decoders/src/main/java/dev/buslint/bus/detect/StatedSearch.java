package dev.buslint.bus.detect;

import dev.buslint.bus.detect.LineName.Role;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;

/** Finds the buses that names and saved analyzers give, and reads no other lines. */
final class StatedSearch {
    final List<BusCandidate> buses = new ArrayList<>();

    /** Those to be listed, and never decoded unasked. */
    final List<BusCandidate> offers = new ArrayList<>();

    private final EdgeCollector reader;
    private final ChannelNames names;
    private final WantedBus wanted;
    private final List<StatedBus> stated = new ArrayList<>();

    StatedSearch(EdgeCollector reader, ChannelNames names, WantedBus wanted) throws InputException {
        this.reader = reader;
        this.names = names;
        this.wanted = wanted;
        BitSet oscillators = new BitSet();
        List<NamedLines> groups = NamedLines.in(names.lineNames, names.design, oscillators);
        List<NamedLines> onSystemClocks = new ArrayList<>();
        if (names.design && findOscillators(groups, oscillators)) {
            groups = new ArrayList<>();
            for (NamedLines group : NamedLines.in(names.lineNames, true, oscillators)) {
                boolean system = oscillators.get(group.clock.channel.index()) && !group.clock.isSerial();
                (system ? onSystemClocks : groups).add(group);
            }
        }
        add(groups);
        if (buses.isEmpty()) {
            addThoseOnSystemClocks(onSystemClocks);
        }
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

    private void add(List<NamedLines> groups) throws InputException {
        List<List<Channel>> wires = new ArrayList<>();
        for (NamedLines group : groups) {
            wires.add(group.channels());
        }
        List<StatedBus> saved = new ArrayList<>();
        for (BusHint hint : reader.header().hints()) {
            if (Buses.hasDistinctChannels(hint)) {
                saved.add(StatedBus.saved(hint));
                wires.add(Buses.channels(hint));
            }
        }
        Lines lines = reader.buses(wires);
        for (NamedLines group : groups) {
            if (lines.hasAll(group.channels())) {
                stated.addAll(withoutUnusedSelects(LinePicker.pick(group, lines, names, wanted), lines));
            }
        }
        for (StatedBus bus : saved) {
            if (lines.hasAll(Buses.channels(bus.bus()))) {
                stated.add(bus);
            }
        }
        StatedBusCheck check = new StatedBusCheck(stated, lines);
        List<BusCandidate> named = new ArrayList<>();
        for (StatedBus bus : stated) {
            if (!bus.saved()) {
                named.add(check.check(bus));
            }
        }
        if (named.size() > 1) {
            DistinctBuses distinct = new DistinctBuses(named, lines, names.design);
            named = distinct.kept;
            offers.addAll(distinct.inner);
        }
        buses.addAll(named);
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

    /** A core may have 32 selects in a vector, of which a bench uses one. Only the whole dump shows which. */
    private List<StatedBus> withoutUnusedSelects(List<StatedBus> picked, Lines lines) throws InputException {
        List<Channel> quiet = new ArrayList<>();
        for (StatedBus bus : picked) {
            Channel cs = Buses.select(bus.bus());
            if (names.design && cs != null && Nets.isVectorBit(cs) && isUnused(lines.of(cs))) {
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
                stated.clear();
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

    /** Looks again at an SPI bus that fitted only in part, and takes its mode from there if it fits now. */
    BusCandidate recheck(BusCandidate bus, Lines lines) {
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
