package dev.buslint.bus.i2c;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.capture.Time;
import dev.buslint.model.Finding;
import dev.buslint.model.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a bus whose power comes or goes from a broken one. While the pull-ups' supply moves, the lines cross the
 * threshold in any order, which looks like STARTs and STOPs with no address. So such attempts wait here until it is
 * clear which they were.
 */
final class BusPower {
    private static final int MOST_HELD = 1024;

    private final BusContext bus;
    private final @Nullable I2cTiming timing;
    private final long shortestOff;
    private final List<Finding> held = new ArrayList<>();

    /** The lines have not been seen idle and in use since the capture began or the power went. */
    private boolean unsettled;

    private boolean wasOff;
    private long wiggles;
    private long firstWiggle;
    private long lastWiggle;

    BusPower(BusContext bus, @Nullable I2cTiming timing) {
        this.bus = bus;
        this.timing = timing;
        shortestOff = Time.of(1, 1000).ceilDiv(bus.setup().header().tick());
    }

    /** The capture begins with a line low. */
    void beginsLow() {
        unsettled = true;
    }

    /** Both lines were low for a while, outside any message. Says whether that was long enough to be the power. */
    boolean bothLow(long from, long to) {
        if (to - from < shortestOff) {
            return false;
        }
        unsettled = true;
        wasOff = true;
        for (Finding finding : held) {
            wiggle(finding);
        }
        held.clear();
        settleTiming(false);
        return true;
    }

    /** Takes the finding about a START that no whole address followed, or about clocks outside any message. */
    void attempt(Finding finding, long clocks) {
        if (unsettled && (wasOff || clocks <= 1)) {
            wiggle(finding);
            settleTiming(false);
        } else {
            held.add(finding);
            if (clocks > 1 || held.size() == MOST_HELD) {
                traffic();
            }
        }
    }

    /** The bus is in use, so what was held back were faults. */
    void traffic() {
        if (wiggles > 0) {
            bus.report(
                    Rule.POWER,
                    firstWiggle,
                    lastWiggle,
                    "the lines of " + bus.bus() + " cross the threshold out of order "
                            + (wiggles == 1 ? "once" : wiggles + " times") + ", as when their power comes or goes");
        }
        for (int i = 0; i < held.size(); i++) {
            bus.listener().event(held.get(i));
        }
        held.clear();
        settleTiming(true);
        wiggles = 0;
        unsettled = false;
        wasOff = false;
    }

    private void wiggle(Finding finding) {
        firstWiggle = wiggles++ == 0 ? finding.start() : firstWiggle;
        lastWiggle = finding.end();
    }

    private void settleTiming(boolean counts) {
        if (timing != null) {
            timing.settleAttempts(counts);
        }
    }

    /** The capture ends with the power off since this tick. If SDA fell first, that was also a START. */
    void endsOff(long from, long end, boolean afterStart) {
        settleTiming(false);
        bus.report(
                Rule.POWER,
                wiggles > 0 ? Math.min(firstWiggle, from) : from,
                end,
                "both lines of " + bus.bus() + " go low and stay low: their power goes off"
                        + (afterStart ? ", or the master stops after a START" : ""));
        wiggles = 0;
    }

    /** Both lines are low from the first sample to the last. */
    void neverOn(long from, long end) {
        bus.report(
                Rule.POWER,
                from,
                end,
                "both lines of " + bus.bus() + " are low throughout: the bus has no power or no pull-ups",
                "Check that each line has a pull-up resistor to a supply that is on, and that the probes are on them.");
    }
}
