package dev.buslint.bus.detect.probes;

import dev.buslint.bus.detect.names.ChannelNames;
import dev.buslint.bus.detect.names.LineName.Role;
import dev.buslint.bus.detect.probes.BusCandidate.SignalFit;
import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.bus.detect.signals.Clock;
import dev.buslint.bus.detect.signals.DataFit;
import dev.buslint.bus.detect.signals.I2cFit;
import dev.buslint.bus.detect.signals.Line;
import dev.buslint.bus.detect.signals.Lines;
import dev.buslint.bus.detect.signals.SelectFit;
import dev.buslint.bus.detect.signals.SpiEvidence;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds buses from what their lines do. I2C goes first, as its framing is the harder to meet by chance. */
public final class BehaviourSearch {
    static final String EVIDENCE = "by behaviour";

    private static final double MAX_SPI_IRREGULARITY = 0.1;
    /** Higher, since stretching and the time around START and STOP make SCL uneven. */
    private static final double MAX_I2C_IRREGULARITY = 0.25;

    public final Lines lines;
    public final List<BusCandidate> found = new ArrayList<>();

    /** Lines that behave as a bus, but may be on no wire. They are listed, and never decoded unasked. */
    public final List<BusCandidate> offers = new ArrayList<>();

    private final ChannelNames names;
    private final List<Clock> i2cClocks = new ArrayList<>();

    /** The lines that move, and that no bus has taken. */
    public final List<Line> free = new ArrayList<>();

    /** The lines that may be SPI clocks, the busiest first. */
    public final List<Clock> clocks = new ArrayList<>();

    public BehaviourSearch(Lines lines, CaptureHeader header, ChannelNames names) {
        this.lines = lines;
        this.names = names;
        long sample = Math.max(1, header.resolution().period().ceilDiv(header.tick()));
        for (Line line : lines.all) {
            if (line.count() > 0
                    && !names.says(line.channel, Role.DC)
                    && free.stream().noneMatch(line::mirrors)) {
                add(line, sample);
            }
        }
        clocks.sort(Comparator.comparingInt(clock -> -clock.line.count()));
    }

    private void add(Line line, long sample) {
        free.add(line);
        Clock clock = line.asClock();
        double irregularity = clock.hasAByte() ? clock.irregularity(sample) : 1;
        if (irregularity <= MAX_SPI_IRREGULARITY && !clock.freeRunning()) {
            clocks.add(clock);
        }
        if (irregularity <= MAX_I2C_IRREGULARITY) {
            i2cClocks.add(clock);
        }
    }

    boolean hasConvincing() {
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

    /** Takes no line that plainly serves one of the SPI clocks. */
    public void findI2c(List<Clock> spiClocks) {
        Map<BusHint, Integer> soundClocks = new LinkedHashMap<>();
        i2cClocks.removeIf(clock -> servesAnSpiClock(clock.line, clock.line, spiClocks));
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
                        || servesAnSpiClock(sda, scl, spiClocks)) {
                    continue;
                }
                BusHint bus = new BusHint.I2c(scl.channel, sda.channel);
                if (fit.convincing()) {
                    soundClocks.put(bus, fit.soundClocks());
                } else if (clock.irregularity(0) <= MAX_I2C_IRREGULARITY) {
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
    private static boolean servesAnSpiClock(Line line, Line scl, List<Clock> spiClocks) {
        for (Clock clock : spiClocks) {
            if (clock.line != scl && clock.line != line) {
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

    /** Searches lines that are all on wires. With {@code outputIsMosi}, a lone "data out" is the master's. */
    public BehaviourSearch findAll(boolean outputIsMosi) {
        findI2c(clocks);
        for (Clock clock : clocks) {
            if (free.contains(clock.line)) {
                new SpiSearch(clock, freeBeside(clock), names, outputIsMosi)
                        .buses()
                        .forEach(this::take);
            }
        }
        List<BusCandidate> all = List.copyOf(found);
        found.removeIf(bus -> all.stream().anyMatch(other -> isBetter(other, bus)));
        return this;
    }

    /** The lines that no bus has taken, but for this clock. */
    public List<Line> freeBeside(Clock clock) {
        List<Line> others = new ArrayList<>(free);
        others.remove(clock.line);
        return others;
    }

    public void take(BusCandidate candidate) {
        BusCandidate bus = candidate;
        for (Channel channel : Buses.channels(bus.bus())) {
            if (bus.bus() instanceof BusHint.Spi
                    && !bus.thin()
                    && !names.saysClock(Buses.clock(bus.bus()))
                    && names.saysAnotherJob(channel)) {
                bus = bus.onThinEvidence(channel.name() + " is named for another job");
            }
        }
        if (bus.bus() instanceof BusHint.Spi spi
                && bus.convincing()
                && !bus.thin()
                && !SpiEvidence.isBeyondChance(spi, lines)) {
            bus = bus.onThinEvidence("other signals may look like this by chance");
        }
        found.add(bus);
        if (bus.convincing()) {
            free.removeIf(line -> Buses.channels(candidate.bus()).contains(line.channel));
        }
    }
}
