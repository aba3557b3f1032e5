package dev.buslint.check.diagnosis;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.signal.BusLines;
import dev.buslint.bus.signal.RowDecoder;
import dev.buslint.common.wording.English;
import dev.buslint.model.Rule;
import java.util.StringJoiner;

/** Finds clocks while two chip selects that share a MISO line are both asserted. */
public final class SelectOverlapRule implements RowDecoder {
    private final BusContext bus;
    private final BusFindings findings;
    private final int clock;
    private final int selects;
    private final int activeHigh;
    private boolean started;
    private int levels;
    private long edges;
    private long first;
    private long last;
    private int involved;

    /** Takes masks: of the selects, and of those among them that are asserted when high. */
    public SelectOverlapRule(BusContext bus, int selects, int activeHigh) {
        this.bus = bus;
        findings = new BusFindings(bus);
        this.selects = selects;
        this.activeHigh = activeHigh;
        clock = BusLines.mask(bus.lines().clock());
    }

    @Override
    public void accept(long[] ticks, long[] states, int from, int to) {
        for (int row = from; row < to; row++) {
            int now = (int) states[row];
            int asserted = ~(now ^ activeHigh) & selects & ~(int) (states[row] >>> Integer.SIZE);
            if (Integer.bitCount(asserted) < 2) {
                report();
            } else if (started && ((now ^ levels) & clock) != 0) {
                first = edges++ == 0 ? ticks[row] : first;
                last = ticks[row];
                involved |= asserted;
            }
            started = true;
            levels = now;
        }
    }

    private void report() {
        // One edge is only the clock going to its idle level.
        if (edges > 1) {
            StringJoiner names = new StringJoiner(" and ");
            for (int rest = involved; rest != 0; rest &= rest - 1) {
                names.add(bus.nameOf(Integer.numberOfTrailingZeros(rest)));
            }
            findings.raise(Rule.SELECT_OVERLAP
                    .at(
                            null,
                            first,
                            last,
                            names + " are asserted together for " + English.count(edges / 2, "clock")
                                    + ", so their devices drive "
                                    + bus.nameOf(bus.lines().reply()) + " against each other")
                    .about(names.toString()));
        }
        edges = 0;
        involved = 0;
    }

    @Override
    public void finish(long endTick) {
        report();
    }
}
