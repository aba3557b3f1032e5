package dev.buslint.bus.detect;

import dev.buslint.bus.detect.BusCandidate.SignalFit;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Keeps one of each bus that names give: of a bus and its copies inside a design, the outermost. */
final class DistinctBuses {
    /** Fewer are what a reset leaves on an idle net. */
    private static final int EDGES_OF_A_LIVE_CLOCK = 4;

    final List<BusCandidate> kept = new ArrayList<>();

    /** Busy nets inside a design whose outer bus is silent. To decode them would pass a bus that does not work. */
    final List<BusCandidate> inner = new ArrayList<>();

    private final Lines lines;
    private final boolean design;

    DistinctBuses(List<BusCandidate> named, Lines lines, boolean design) {
        this.lines = lines;
        this.design = design;
        List<BusCandidate> sorted = new ArrayList<>();
        for (BusCandidate candidate : named) {
            int place = sorted.size();
            while (place > 0 && order(sorted.get(place - 1)) > order(candidate)) {
                place--;
            }
            sorted.add(place, candidate);
        }
        for (BusCandidate candidate : sorted) {
            if (isCopy(candidate, inner, true)
                    || isCopy(candidate, kept, true)
                    || (design && isIdleBeside(candidate, sorted))) {
                continue;
            }
            if (design && isInsideASilentBus(candidate)) {
                inner.add(candidate.with(candidate.fit(), "inside a design whose own bus is silent"));
            } else if (!isCopy(candidate, kept, false)) {
                kept.add(candidate);
            }
        }
    }

    private long order(BusCandidate candidate) {
        StatedBus stated = stated(candidate);
        int fit = !design || candidate.convincing() ? 0 : isLive(candidate) ? 1 : 2;
        int rank = (stated.remoteness() << 8) + (stated.affixes() == 0 ? 0 : 1 << 7) + (fit << 2) + stated.affixes();
        return (long) rank << Integer.SIZE | clock(candidate).channel.index();
    }

    private static StatedBus stated(BusCandidate candidate) {
        return Objects.requireNonNull(candidate.stated());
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

    private static boolean isFurtherIn(BusCandidate one, BusCandidate other) {
        return stated(one).remoteness() > stated(other).remoteness();
    }

    private static boolean sharesData(BusCandidate one, BusCandidate other) {
        return Buses.same(Buses.data(one.bus()), Buses.data(other.bus()));
    }

    private boolean isCopy(BusCandidate candidate, List<BusCandidate> earlier, boolean live) {
        boolean copy = false;
        for (BusCandidate other : earlier) {
            copy |= isLive(other) == live && (design || other.convincing()) && isCopyOf(candidate, other);
        }
        return copy;
    }

    private boolean isCopyOf(BusCandidate candidate, BusCandidate original) {
        Line clock = clock(candidate);
        Line originalClock = clock(original);
        if (Buses.sameKind(candidate.bus(), original.bus()) && clock == originalClock) {
            // Another select of the same bus, or another line that may be its data.
            return Buses.sameLines(candidate.bus(), original.bus());
        }
        if (design && isFurtherIn(candidate, original)) {
            return !isLive(candidate)
                    || (stated(candidate).secondary() && !candidate.convincing())
                    || Buses.overlap(candidate.bus(), original.bus())
                    || clock.keepsTimeWith(originalClock)
                    || originalClock.keepsTimeWith(clock);
        }
        return (design && sharesData(candidate, original)) || mirrors(candidate, original);
    }

    private boolean mirrors(BusCandidate candidate, BusCandidate original) {
        if (!Buses.sameKind(candidate.bus(), original.bus())
                || !clock(candidate).mirrors(clock(original))) {
            return false;
        }
        Channel cs = Buses.select(candidate.bus());
        Channel originalCs = Buses.select(original.bus());
        long slack = 2 * clock(candidate).delayOf(clock(original));
        return isFurtherIn(candidate, original)
                || (areAlike(Buses.data(candidate.bus()), Buses.data(original.bus()), slack)
                        && (cs == null || (originalCs != null && areAlike(cs, originalCs, slack))));
    }

    private boolean areAlike(Channel a, Channel b, long slack) {
        Line one = lines.of(a);
        Line other = lines.of(b);
        return one.mirrors(other) || (one.count() == other.count() && one.delayOf(other) <= slack);
    }
}
