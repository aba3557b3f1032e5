package dev.buslint.bus.detect;

import dev.buslint.bus.detect.BusCandidate.SignalFit;
import dev.buslint.bus.detect.LineName.Role;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds buses from what their lines do. I2C goes first, as its framing is the harder to meet by chance. */
final class BehaviourSearch {
    private static final int MAX_PROBES = 4096;
    static final String EVIDENCE = "by behaviour";

    private static final double MAX_SPI_IRREGULARITY = 0.1;
    /** Higher, since stretching and the time around START and STOP make SCL uneven. */
    private static final double MAX_I2C_IRREGULARITY = 0.25;

    /** The most nets that one SPI bus has. A dump with no more that move holds no internal ones. */
    private static final int NETS_OF_A_BUS = 4;

    final Lines lines;
    final List<BusCandidate> found = new ArrayList<>();

    /** Nets of a design that behave as SPI, with no name to say so. They are listed, and never decoded unasked. */
    final List<BusCandidate> offers = new ArrayList<>();

    private final ChannelNames names;
    private final WantedBus wanted;
    private final boolean amongInternalNets;
    private final List<Clock> i2cClocks = new ArrayList<>();
    private final List<Line> free = new ArrayList<>();
    private final List<Clock> clocks = new ArrayList<>();

    private BehaviourSearch(Lines lines, CaptureHeader header, ChannelNames names, WantedBus wanted) {
        this.lines = lines;
        this.names = names;
        this.wanted = wanted;
        amongInternalNets = names.design && header.channels().size() > NETS_OF_A_BUS;
        long sample = Math.max(1, header.resolution().period().ceilDiv(header.tick()));
        for (Line line : lines.all) {
            if (line.count() > 0
                    && !names.says(line.channel, Role.DC)
                    && free.stream().noneMatch(line::mirrors)) {
                add(line, sample);
            }
        }
        clocks.sort(Comparator.comparingInt(clock -> -clock.line.count()));
        findI2c();
        findSpi();
        List<BusCandidate> all = List.copyOf(found);
        found.removeIf(bus -> all.stream().anyMatch(other -> isBetter(other, bus)));
    }

    private void add(Line line, long sample) {
        free.add(line);
        Clock clock = line.asClock();
        double irregularity = clock.hasAByte() ? clock.irregularity(sample) : 1;
        if (irregularity <= MAX_SPI_IRREGULARITY
                && !clock.freeRunning()
                && !(amongInternalNets && clock.isOscillator())) {
            clocks.add(clock);
        }
        if (irregularity <= MAX_I2C_IRREGULARITY) {
            i2cClocks.add(clock);
        }
    }

    /** Searches the digital channels that are not taken, and the analog ones too if that finds nothing. */
    static BehaviourSearch in(
            EdgeCollector reader, ChannelNames names, WantedBus wanted, BitSet taken, List<BusCandidate> stated)
            throws InputException {
        // A dump makes its channels on demand, and may have too many to hold.
        Stream<Channel> left = reader.header().channels().stream().filter(channel -> !taken.get(channel.index()));
        List<Channel> channels = names.design
                ? DesignFilter.searchable(left.iterator(), names, stated)
                : new ArrayList<>(left.limit(MAX_PROBES).toList());
        List<Channel> digital = ChannelLookup.preferDigital(channels);
        BehaviourSearch search = among(digital, reader, names, wanted);
        if (search.found.isEmpty() && digital.size() < channels.size()) {
            channels.sort(Comparator.comparing(Channel::analog));
            return among(channels, reader, names, wanted);
        }
        return search;
    }

    private static BehaviourSearch among(
            List<Channel> channels, EdgeCollector reader, ChannelNames names, WantedBus wanted) throws InputException {
        Lines lines = reader.fully(channels.size() < 2 ? List.of() : channels);
        BehaviourSearch search = new BehaviourSearch(lines, reader.header(), names, wanted);
        Lines later = search.hasConvincing() ? null : lines.laterHalf();
        BehaviourSearch again = later == null ? search : new BehaviourSearch(later, reader.header(), names, wanted);
        return again.hasConvincing() ? again : search;
    }

    private boolean hasConvincing() {
        return found.stream().anyMatch(BusCandidate::convincing);
    }

    /** Whether a bus that fits only in part is not worth listing beside another. */
    private boolean isBetter(BusCandidate better, BusCandidate worse) {
        if (worse.convincing()) {
            return false;
        }
        if (better.convincing()) {
            return Buses.overlap(better.bus(), worse.bus()) || Buses.sameKind(better.bus(), worse.bus());
        }
        // Any I2C also looks a little like SPI with no select.
        return better.bus() instanceof BusHint.I2c i2c
                && worse.bus() instanceof BusHint.Spi spi
                && spi.cs() == null
                && Buses.same(spi.clk(), i2c.scl());
    }

    private void findI2c() {
        Map<BusHint, Integer> soundClocks = new LinkedHashMap<>();
        i2cClocks.removeIf(clock -> servesAnSpiClock(clock.line, clock.line));
        for (Clock clock : i2cClocks) {
            Line scl = clock.line;
            for (Line sda : free) {
                if (scl == sda || sda.outruns(scl)) {
                    continue;
                }
                I2cFit fit = I2cFit.of(scl, sda);
                // An SCL that never pauses is an oscillator, unless messages account for all of it.
                if ((clock.freeRunning() && 2 * fit.soundClocks() < scl.count() - 2)
                        || !(fit.convincing() || fit.possible())
                        || servesAnSpiClock(sda, scl)) {
                    continue;
                }
                BusHint bus = new BusHint.I2c(scl.channel, sda.channel);
                if (fit.convincing()) {
                    soundClocks.put(bus, fit.soundClocks());
                } else if (!amongInternalNets && clock.irregularity(0) <= MAX_I2C_IRREGULARITY) {
                    found.add(new BusCandidate(bus, EVIDENCE + "; many of its messages are faulty", SignalFit.PARTIAL));
                }
            }
        }
        List<BusHint> convincing = new ArrayList<>(soundClocks.keySet());
        soundClocks.forEach((better, count) -> convincing.removeIf(
                bus -> Buses.overlap(better, bus) && 3 * soundClocks.getOrDefault(bus, 0) < 2 * count));
        for (BusHint bus : convincing) {
            BusCandidate candidate = new BusCandidate(bus, EVIDENCE, SignalFit.CERTAIN);
            boolean rival = convincing.stream().anyMatch(other -> Buses.contradict(bus, other));
            take(rival ? candidate.with(SignalFit.AMBIGUOUS, "another line fits as well") : candidate);
        }
    }

    /** SPI's data and select can pass for I2C for a message or two, so that what they plainly are goes first. */
    private boolean servesAnSpiClock(Line line, Line scl) {
        for (Clock clock : clocks) {
            if (clock.line != scl && clock.line != line && !amongInternalNets) {
                DataFit data = new DataFit(clock, line, List.of(), null);
                if ((data.beyondChance() && data.carriesData()) || selects(line, clock)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether it frames bytes many times, or each time that it falls, as it does when the frames are long. */
    private static boolean selects(Line line, Clock clock) {
        SelectFit select = new SelectFit(clock, line, false);
        int edges = line.pulseAt(clock.line.end());
        boolean always =
                edges > 0 && edges <= 2 * select.frames && select.holdsAllClocks() && select.movesBetweenBursts();
        return select.framesBytes() && (select.frames > Byte.SIZE || always);
    }

    private void findSpi() {
        if (amongInternalNets) {
            clocks.sort(Comparator.comparing(clock -> !names.saysClock(clock.line.channel)));
        }
        for (Clock clock : clocks) {
            List<Line> others = new ArrayList<>(free);
            if (others.remove(clock.line)) {
                for (BusCandidate bus : new SpiSearch(clock, others, names, amongInternalNets, wanted).buses()) {
                    BusHint.Spi spi = (BusHint.Spi) bus.bus();
                    if (!amongInternalNets
                            || (bus.convincing() && DesignFilter.hasNames(spi, names, lines.carryBytes(spi)))) {
                        take(bus);
                    } else if (bus.convincing() && isFirstOffer(spi)) {
                        offers.add(bus.with(bus.fit(), "these may be internal nets"));
                    }
                }
            }
        }
        if (!found.isEmpty()) {
            offers.clear();
        }
    }

    /** Only the likeliest clock is worth listing, and only with a select that frames whole bytes. */
    private boolean isFirstOffer(BusHint.Spi bus) {
        return bus.cs() != null
                && !names.saysData(bus.clk())
                && (offers.isEmpty() || Buses.same(Buses.clock(offers.get(0).bus()), bus.clk()))
                && lines.carryBytes(bus);
    }

    private void take(BusCandidate bus) {
        found.add(bus);
        if (bus.convincing()) {
            free.removeIf(line -> Buses.channels(bus.bus()).contains(line.channel));
        }
    }
}
