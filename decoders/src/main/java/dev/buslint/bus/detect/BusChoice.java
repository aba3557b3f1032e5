package dev.buslint.bus.detect;

import dev.buslint.bus.detect.names.ChannelNames;
import dev.buslint.bus.detect.names.LineName.Role;
import dev.buslint.bus.detect.probes.BehaviourSearch;
import dev.buslint.bus.detect.probes.BusCandidate;
import dev.buslint.bus.detect.probes.BusCandidate.SignalFit;
import dev.buslint.bus.detect.probes.StatedBus;
import dev.buslint.bus.detect.probes.StatedBusCheck;
import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.bus.detect.signals.I2cFit;
import dev.buslint.bus.detect.signals.Lines;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides between the buses that names or saved analyzers state and those that behaviour shows. */
final class BusChoice {
    private final ChannelNames names;
    private final WantedBus wanted;
    private final List<BusCandidate> settled;
    private final List<BusCandidate> offers;

    /**
     * Starts from what is known before any search by behaviour.
     *
     * @param settled stated buses that the signals fit
     * @param offers those to be listed, and never decoded unasked
     */
    BusChoice(ChannelNames names, WantedBus wanted, List<BusCandidate> settled, List<BusCandidate> offers) {
        this.names = names;
        this.wanted = wanted;
        this.settled = settled;
        this.offers = new ArrayList<>(offers);
    }

    /** Chooses without a search by behaviour, given the other stated buses. */
    Detection among(List<BusCandidate> open) {
        return choose(open, List.of(), new Lines(List.of()));
    }

    Detection among(List<BusCandidate> open, BehaviourSearch behaviour) {
        for (BusCandidate offer : behaviour.offers) {
            if (settled.isEmpty() && open.isEmpty()) {
                offers.add(offer);
            }
        }
        return choose(open, behaviour.found, behaviour.lines);
    }

    private Detection choose(List<BusCandidate> open, List<BusCandidate> observed, Lines lines) {
        List<BusCandidate> stated = new ArrayList<>(settled);
        List<BusCandidate> replaced = new ArrayList<>();
        for (BusCandidate bus : open) {
            if (givesWay(bus, settled, lines) || givesWay(bus, observed, lines)) {
                replaced.add(bus);
            } else if (!isRepeat(bus, stated)) {
                stated.addAll(completed(bus, observed, lines));
            }
        }
        List<BusCandidate> sure = new ArrayList<>();
        List<BusCandidate> unsure = new ArrayList<>();
        for (BusCandidate bus : stated) {
            boolean rival = false;
            for (BusCandidate other : stated) {
                rival |= areRivals(bus.bus(), other.bus());
            }
            if (rival) {
                unsure.add(bus.with(SignalFit.AMBIGUOUS, "another line is named as well"));
            } else if (isImpossible(bus, lines)) {
                unsure.add(bus.with(SignalFit.PARTIAL, "its data line moves more often than its clock"));
            } else {
                (bus.fit() == SignalFit.AMBIGUOUS ? unsure : sure).add(bus);
            }
        }
        for (BusCandidate bus : observed) {
            boolean free = !overlapsAny(bus, stated) || contradictsAny(bus, unsure, lines);
            if (free && (bus.convincing() || !hasKind(bus, settled))) {
                (bus.fit() == SignalFit.CERTAIN ? sure : unsure).add(inPlaceOf(replaced, bus));
            }
        }
        return detection(sure, unsure);
    }

    /** One reading that nothing rivals is taken, as a decode with a stated doubt helps more than a refusal. */
    private Detection detection(List<BusCandidate> sure, List<BusCandidate> unsure) {
        List<BusCandidate> all = new ArrayList<>(sure);
        all.addAll(unsure);
        boolean someWhole = false;
        for (BusCandidate bus : all) {
            someWhole |= wanted.isKindOf(bus.bus()) && wanted.hasItsLines(bus.bus());
        }
        List<FoundBus> buses = wantedOf(sure, someWhole);
        List<FoundBus> candidates = wantedOf(unsure, someWhole);
        if (buses.isEmpty() && candidates.size() == 1) {
            FoundBus only = candidates.remove(0);
            buses.add(new FoundBus(only.bus(), only.evidence(), true, only.swapped()));
        }
        candidates.addAll(wantedOf(offers, false));
        return new Detection(buses, candidates);
    }

    private List<FoundBus> wantedOf(List<BusCandidate> all, boolean onlyWhole) {
        List<FoundBus> found = new ArrayList<>();
        for (BusCandidate bus : all) {
            if (wanted.isKindOf(bus.bus()) && (!onlyWhole || wanted.hasItsLines(bus.bus()))) {
                BusHint misnamed = bus.misnamed();
                found.add(new FoundBus(
                        bus.bus(),
                        bus.evidence(),
                        isThin(bus),
                        misnamed == null ? null : SwappedLines.between(misnamed, bus.bus())));
            }
        }
        return found;
    }

    /** To name a chip for lines with a bus's names is to say that they are that bus. */
    private boolean isThin(BusCandidate bus) {
        return bus.thin() && (bus.stated() == null || wanted.kind() == null);
    }

    /** A silent bus also gives way to a busy one on other probes, as labels outlive wiring. */
    private boolean givesWay(BusCandidate stated, List<BusCandidate> others, Lines lines) {
        boolean contradicted = false;
        boolean confirmed = false;
        for (BusCandidate other : others) {
            if (other.convincing()) {
                boolean contradiction = Buses.contradict(stated.bus(), other.bus())
                        || (stated.saved() && Buses.differInData(stated.bus(), other.bus()));
                confirmed |= Buses.overlap(stated.bus(), other.bus()) && !contradiction;
                contradicted |= contradiction
                        ? mayReplace(other, stated, lines)
                        : (!stated.onNamedNets()
                                && stated.fit() == SignalFit.NONE
                                && Buses.sameKind(stated.bus(), other.bus()));
            }
        }
        return contradicted && !confirmed;
    }

    /** Lines with a bus's names are that bus, most of all when it is broken, so that it takes proof to say otherwise. */
    private boolean mayReplace(BusCandidate seen, BusCandidate stated, Lines lines) {
        if (stated.saved() || seen.stated() != null) {
            return true;
        }
        if (stated.bus() instanceof BusHint.I2c i2c && seen.bus() instanceof BusHint.Spi spi) {
            return wanted.isKindOf(spi) && isSpiOnI2cNames(spi, i2c, stated, lines);
        }
        boolean clear =
                stated.onNamedNets() || !Objects.requireNonNull(stated.stated()).secondary();
        return !(clear && seen.thin())
                && (!clear
                        || SwappedLines.between(stated.bus(), seen.bus()) != null
                        || !Buses.sameKind(stated.bus(), seen.bus()));
    }

    /** Many a display calls its SPI lines SCL and SDA. Faulty I2C beside a port pin must not pass for that. */
    private boolean isSpiOnI2cNames(BusHint.Spi spi, BusHint.I2c i2c, BusCandidate stated, Lines lines) {
        if (!lines.hasAll(Buses.channels(i2c))) {
            return false;
        }
        boolean messages = I2cFit.of(lines.of(i2c.scl()), lines.of(i2c.sda())).isMostlyMessages();
        Channel cs = spi.cs();
        boolean bytes = lines.carryBytes(spi);
        if (cs != null && names.says(cs, Role.CS) && names.isSerial(cs)) {
            return bytes || !messages;
        }
        return !stated.onNamedNets() && bytes && !messages;
    }

    /** Whether a saved analyzer's data line moves more often than its clock. */
    private static boolean isImpossible(BusCandidate bus, Lines lines) {
        List<Channel> channels = Buses.channels(bus.bus());
        return bus.saved()
                && !bus.convincing()
                && channels.size() > 1
                && lines.hasAll(channels)
                && lines.of(channels.get(1)).outruns(lines.of(channels.get(0)));
    }

    private static boolean contradictsAny(BusCandidate seen, List<BusCandidate> stated, Lines lines) {
        boolean found = false;
        for (BusCandidate bus : stated) {
            found |= isImpossible(bus, lines) && Buses.contradict(bus.bus(), seen.bus());
        }
        return found;
    }

    /** A bus that behaviour shows, with what it says about the stated one on its lines. */
    private static BusCandidate inPlaceOf(List<BusCandidate> replaced, BusCandidate seen) {
        for (BusCandidate stated : replaced) {
            if (Buses.overlap(stated.bus(), seen.bus())) {
                SwappedLines swapped = stated.saved() ? null : SwappedLines.between(stated.bus(), seen.bus());
                String caveat = stated.saved()
                        ? "; the saved analyzer does not fit the signals"
                        : swapped == null
                                ? "; the names say otherwise"
                                : "; " + swapped.first().name() + " and "
                                        + swapped.second().name() + " are swapped";
                return new BusCandidate(
                        seen.bus(),
                        seen.evidence() + caveat,
                        seen.fit(),
                        null,
                        swapped == null ? null : stated.bus(),
                        seen.thin());
            }
        }
        return seen;
    }

    /** Whether the same lines are stated already, as when a saved analyzer agrees with the names. */
    private static boolean isRepeat(BusCandidate bus, List<BusCandidate> others) {
        boolean repeat = false;
        for (BusCandidate other : others) {
            repeat |= Buses.sameLines(bus.bus(), other.bus());
        }
        return repeat;
    }

    /** Adds the select, or a needed MOSI, that only behaviour shows. A saved select that frames nothing is replaced. */
    private List<BusCandidate> completed(BusCandidate stated, List<BusCandidate> observed, Lines lines) {
        if (!(stated.bus() instanceof BusHint.Spi spi)) {
            return List.of(stated);
        }
        List<BusCandidate> completed = new ArrayList<>();
        for (BusCandidate other : observed) {
            if (other.convincing()
                    && other.bus() instanceof BusHint.Spi seen
                    && Buses.same(seen.clk(), spi.clk())
                    && !Buses.contradict(seen, spi)) {
                BusCandidate whole = completed(stated, spi, other, lines);
                if (whole == null && spi.cs() != null && Buses.same(seen.cs(), spi.cs()) && stated.saved()) {
                    return List.of(stated);
                }
                if (whole != null && !isRepeat(whole, completed)) {
                    completed.add(whole);
                }
            }
        }
        if (completed.size() == 1) {
            BusCandidate only = completed.get(0);
            return List.of(new BusCandidate(
                    only.bus(), only.evidence(), SignalFit.CERTAIN, stated.stated(), null, only.thin()));
        }
        return completed.isEmpty() ? List.of(stated) : completed;
    }

    private @Nullable BusCandidate completed(BusCandidate stated, BusHint.Spi spi, BusCandidate observed, Lines lines) {
        BusHint.Spi seen = (BusHint.Spi) observed.bus();
        boolean addsSelect = seen.cs() != null
                && !Buses.same(seen.cs(), spi.cs())
                && (spi.cs() == null || (stated.saved() && !stated.convincing()));
        boolean addsMosi =
                wanted.needsMosi() && spi.mosi() == null && seen.mosi() != null && !Buses.same(seen.mosi(), spi.miso());
        if (!addsSelect && !addsMosi) {
            return null;
        }
        BusHint.Spi selected = addsSelect ? seen : spi;
        BusHint bus = new BusHint.Spi(
                spi.clk(),
                addsMosi ? seen.mosi() : spi.mosi(),
                spi.miso(),
                selected.cs(),
                stated.convincing() ? spi.mode() : seen.mode(),
                spi.wordBits(),
                spi.lsbFirst(),
                selected.csActiveHigh());
        String evidence = stated.evidence();
        StatedBus own = Objects.requireNonNull(stated.stated());
        if (addsSelect && !own.saved() && stated.convincing() && lines.hasAll(Buses.channels(bus))) {
            // What was said of the mode did not reckon with the release of this select, which may cut a last bit off.
            StatedBus whole = own.withLines(bus);
            BusCandidate checked = new StatedBusCheck(List.of(whole), lines).check(whole);
            bus = checked.bus();
            evidence = checked.evidence();
        }
        String added = addsSelect && addsMosi ? "MOSI and CS" : addsSelect ? "CS" : "MOSI";
        return new BusCandidate(
                bus,
                evidence + "; " + added + " by behaviour",
                observed.fit(),
                own,
                null,
                stated.thin() && observed.thin());
    }

    /** Buses may share a clock and data under different selects; any other shared line means that one is wrong. */
    private static boolean areRivals(BusHint a, BusHint b) {
        boolean twoDevices = a instanceof BusHint.Spi one
                && b instanceof BusHint.Spi other
                && !Buses.contradict(a, b)
                && !Buses.same(one.cs(), other.cs());
        return Buses.overlap(a, b) && !Buses.sameLines(a, b) && !twoDevices;
    }

    private static boolean overlapsAny(BusCandidate bus, List<BusCandidate> others) {
        boolean overlap = false;
        for (BusCandidate other : others) {
            overlap |= Buses.overlap(bus.bus(), other.bus());
        }
        return overlap;
    }

    private static boolean hasKind(BusCandidate bus, List<BusCandidate> others) {
        boolean found = false;
        for (BusCandidate other : others) {
            found |= Buses.sameKind(bus.bus(), other.bus());
        }
        return found;
    }
}
