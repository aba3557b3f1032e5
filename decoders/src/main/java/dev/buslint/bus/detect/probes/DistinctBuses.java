package dev.buslint.bus.detect.probes;

import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.bus.detect.signals.Line;
import dev.buslint.bus.detect.signals.Lines;
import dev.buslint.capture.Channel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Keeps one of each bus that names give, where the same wires were recorded twice. */
public final class DistinctBuses {
    private final Lines lines;

    public DistinctBuses(Lines lines) {
        this.lines = lines;
    }

    public List<BusCandidate> among(List<BusCandidate> named) {
        List<BusCandidate> kept = new ArrayList<>();
        for (BusCandidate candidate : new NearestTheWires().sorted(named)) {
            boolean copy = false;
            for (BusCandidate other : kept) {
                copy |= other.convincing() && isCopyOf(candidate, other);
            }
            if (!copy) {
                kept.add(candidate);
            }
        }
        return kept;
    }

    /** Orders named buses so that an original comes before its copies. */
    public static class NearestTheWires implements Comparator<BusCandidate> {
        public final List<BusCandidate> sorted(List<BusCandidate> named) {
            List<BusCandidate> sorted = new ArrayList<>(named);
            sorted.sort(this);
            return sorted;
        }

        @Override
        public final int compare(BusCandidate one, BusCandidate other) {
            return Arrays.compare(drawbacks(one), drawbacks(other));
        }

        /** Decides between buses whose names are about as good; the lower comes first. */
        protected int silence(BusCandidate bus) {
            return 0;
        }

        private int[] drawbacks(BusCandidate bus) {
            StatedBus stated = stated(bus);
            return new int[] {
                stated.remoteness(),
                stated.affixes() == 0 ? 0 : 1,
                silence(bus),
                stated.affixes(),
                Buses.clock(bus.bus()).index()
            };
        }
    }

    public static StatedBus stated(BusCandidate candidate) {
        return Objects.requireNonNull(candidate.stated());
    }

    public static boolean isFurtherIn(BusCandidate one, BusCandidate other) {
        return stated(one).remoteness() > stated(other).remoteness();
    }

    /** On one clock, other lines mean another select of the same bus, or another line that may be its data. */
    public boolean isCopyOf(BusCandidate candidate, BusCandidate original) {
        return Buses.shareAClock(candidate.bus(), original.bus())
                ? Buses.sameLines(candidate.bus(), original.bus())
                : mirrors(candidate, original);
    }

    private Line clock(BusCandidate candidate) {
        return lines.of(Buses.clock(candidate.bus()));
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
