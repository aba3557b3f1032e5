package dev.buslint.bus.detect.simulation;

import static dev.buslint.bus.detect.probes.DistinctBuses.isFurtherIn;
import static dev.buslint.bus.detect.probes.DistinctBuses.stated;

import dev.buslint.bus.detect.probes.BusCandidate;
import dev.buslint.bus.detect.probes.BusCandidate.SignalFit;
import dev.buslint.bus.detect.probes.DistinctBuses;
import dev.buslint.bus.detect.probes.StatedBus;
import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.bus.detect.signals.Line;
import dev.buslint.bus.detect.signals.Lines;
import dev.buslint.capture.BusHint;
import java.util.ArrayList;
import java.util.List;

/** Of a bus and its copies inside a design, keeps the outermost. */
final class OutermostBuses {
    /** Fewer are what a reset leaves on an idle net. */
    private static final int EDGES_OF_A_LIVE_CLOCK = 4;

    final List<BusCandidate> kept = new ArrayList<>();

    /** Busy nets inside a design whose outer bus is silent. To decode them would pass a bus that does not work. */
    final List<BusCandidate> inner = new ArrayList<>();

    private final Lines lines;

    OutermostBuses(List<BusCandidate> named, Lines lines) {
        this.lines = lines;
        List<BusCandidate> sorted = new DistinctBuses.NearestTheWires() {
            @Override
            protected int silence(BusCandidate bus) {
                return bus.convincing() ? 0 : isLive(bus) ? 1 : 2;
            }
        }.sorted(named);
        for (BusCandidate candidate : sorted) {
            if (isCopy(candidate, inner, true)
                    || isCopy(candidate, kept, true)
                    || isIdleBeside(candidate, sorted)
                    || drivesAnother(candidate, sorted)) {
                continue;
            }
            if (isInsideASilentBus(candidate)) {
                inner.add(candidate.with(candidate.fit(), "inside a design whose own bus is silent"));
            } else if (!isCopy(candidate, kept, false)) {
                kept.add(candidate);
            }
        }
    }

    private Line clock(BusCandidate candidate) {
        return lines.of(Buses.clock(candidate.bus()));
    }

    private boolean isLive(BusCandidate candidate) {
        boolean gated = candidate.bus() instanceof BusHint.Spi spi
                && spi.cs() != null
                && lines.of(spi.cs()).count() > 1;
        return clock(candidate).count() >= EDGES_OF_A_LIVE_CLOCK && (candidate.fit() != SignalFit.NONE || gated);
    }

    /** Whether it is an unused port or instance, in a design that has a bus in use. */
    private boolean isIdleBeside(BusCandidate candidate, List<BusCandidate> all) {
        boolean idle = false;
        StatedBus own = stated(candidate);
        boolean dataIsStill = lines.of(Buses.data(candidate.bus())).count() < EDGES_OF_A_LIVE_CLOCK;
        for (BusCandidate other : all) {
            int further = own.remoteness() - stated(other).remoteness();
            // With data of its own that moves, it is a bus whose clock is stuck.
            boolean rivalPort = further == 0 && (sharesData(candidate, other) ? own.affixes() > 0 : dataIsStill);
            idle |= isLive(other)
                    && (further > 0
                            || (own.secondary() && other.convincing())
                            || (rivalPort && Buses.sameKind(candidate.bus(), other.bus())));
        }
        return idle && !isLive(candidate);
    }

    private boolean isInsideASilentBus(BusCandidate candidate) {
        boolean inside = false;
        for (BusCandidate outer : kept) {
            inside |= !isLive(outer)
                    && Buses.sameKind(candidate.bus(), outer.bus())
                    && (isFurtherIn(candidate, outer) || sharesData(candidate, outer));
        }
        return inside && isLive(candidate);
    }

    private static boolean sharesData(BusCandidate one, BusCandidate other) {
        return Buses.same(Buses.data(one.bus()), Buses.data(other.bus()));
    }

    /** Whether it is one device's drive of an open-drain bus, whose wires are low whenever it is, and more often. */
    private boolean drivesAnother(BusCandidate candidate, List<BusCandidate> all) {
        boolean drives = false;
        for (BusCandidate other : all) {
            if (candidate.bus() instanceof BusHint.I2c own
                    && other.bus() instanceof BusHint.I2c wires
                    && !Buses.sameLines(own, wires)
                    && !isFurtherIn(other, candidate)
                    && isLive(other)) {
                Line sda = lines.of(own.sda());
                Line wire = lines.of(wires.sda());
                boolean part = sda.count() > 0 && sda.isLowOnlyWith(wire) && !wire.isLowOnlyWith(sda);
                drives |= part && clock(candidate).isLowOnlyWith(clock(other));
            }
        }
        return drives;
    }

    private boolean isCopy(BusCandidate candidate, List<BusCandidate> earlier, boolean live) {
        boolean copy = false;
        for (BusCandidate other : earlier) {
            copy |= isLive(other) == live && isCopyOf(candidate, other);
        }
        return copy;
    }

    private boolean isCopyOf(BusCandidate candidate, BusCandidate original) {
        boolean ownClock = !Buses.shareAClock(candidate.bus(), original.bus());
        if (ownClock && isFurtherIn(candidate, original)) {
            return !isLive(candidate)
                    || (stated(candidate).secondary() && !candidate.convincing())
                    || Buses.overlap(candidate.bus(), original.bus())
                    || clock(candidate).keepsTimeWith(clock(original))
                    || clock(original).keepsTimeWith(clock(candidate));
        }
        return (ownClock && sharesData(candidate, original)) || new DistinctBuses(lines).isCopyOf(candidate, original);
    }
}
