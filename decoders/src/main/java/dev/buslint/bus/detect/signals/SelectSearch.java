package dev.buslint.bus.detect.signals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Finds the chip selects of a clock: lines that are never active together, and that hold all its pulses. */
public final class SelectSearch {
    private final List<SelectFit> options = new ArrayList<>();
    private final List<SelectFit> latches = new ArrayList<>();

    public SelectSearch(Clock clock, List<Line> lines) {
        for (Line line : lines) {
            SelectFit low = new SelectFit(clock, line, false);
            SelectFit high = new SelectFit(clock, line, true);
            if (low.holdsAllClocks() || high.holdsAllClocks()) {
                SelectFit holding = low.holdsAllClocks() ? low : high;
                if (holding.framesWords() && holding.movesBetweenBursts() && line.pulseAt(clock.line.end()) > 0) {
                    options.add(holding);
                    if (holding.activeHigh && high.restsLongerThan(low) && !high.isActiveOnlyForWords(low)) {
                        latches.add(holding);
                    }
                }
            } else {
                SelectFit tighter = high.isTighterThan(low) ? high : low;
                if (tighter.framesBytes() && tighter.movesBetweenBursts()) {
                    options.add(tighter);
                }
            }
        }
        options.sort(Comparator.comparingInt(option -> -option.frames));
    }

    /**
     * The sets of selects that explain the clock, the one with the most frames first. A line that spans many frames at
     * a time, such as an enable or a port pin, is left out.
     */
    public List<List<SelectFit>> covers() {
        List<List<SelectFit>> covers = new ArrayList<>();
        for (SelectFit seed : options) {
            List<SelectFit> cover = new ArrayList<>(List.of(seed));
            BitSet held = (BitSet) seed.clocks.clone();
            for (SelectFit option : options) {
                if (!option.clocks.intersects(held)) {
                    cover.add(option);
                    held.or(option.clocks);
                }
            }
            cover.sort(Comparator.comparingInt(select -> select.line.channel.index()));
            if (seed.isNearlyAll(held.cardinality()) && !covers.contains(cover)) {
                covers.add(cover);
            }
        }
        covers.sort(Comparator.comparingInt(cover -> -weight(cover)));
        List<SelectFit> best = covers.isEmpty() ? List.of() : covers.get(0);
        covers.removeIf(cover -> 3 * weight(cover) < 2 * weight(best) && !cutsFrames(cover.get(0), best.get(0)));
        return covers;
    }

    /** Whether it is pulsed only inside the other's frames, as when each shift register on a bus has its own strobe. */
    private boolean cutsFrames(SelectFit select, SelectFit other) {
        boolean inside = select.frames > 2 && select.framesBytes() && other.holdsAllClocks() && !isLatch(select);
        for (int edge = 0; inside && edge < select.line.count(); edge++) {
            inside = other.isActiveAt(select.line.edge(edge));
        }
        return inside;
    }

    /** Lines that frame a part of the clocks, as on a bus whose other selects were not recorded. */
    public List<SelectFit> partial() {
        return options.stream().filter(option -> option.frames > 1).toList();
    }

    /** Whether it rests high and is pulsed low after the clocks, which makes it active low though it frames them. */
    public boolean isLatch(SelectFit select) {
        return latches.contains(select);
    }

    /** A latch's frames count for less, as any interrupt line looks like one. */
    private int weight(List<SelectFit> cover) {
        return cover.stream()
                .mapToInt(select -> select.frames * (isLatch(select) ? 1 : 3))
                .sum();
    }
}
