package dev.buslint.bus.i2c;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.capture.Time;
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

    private final I2cLineObserver observer;
    private final @Nullable I2cTiming timing;
    private final long shortestOff;
    private final List<Fragment> held = new ArrayList<>();

    /** The lines have not been seen idle and in use since the capture began or the power went. */
    private boolean unsettled;

    private boolean wasOff;
    private long crossings;
    private long firstCrossing;
    private long lastCrossing;

    BusPower(BusContext bus, @Nullable I2cTiming timing, I2cLineObserver observer) {
        this.observer = observer;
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
        for (Fragment fragment : held) {
            countCrossing(fragment);
        }
        held.clear();
        settleTiming(false);
        return true;
    }

    /** Takes a START that no whole address followed, or clocks outside any message. */
    void attempt(Fragment fragment, long clocks) {
        if (unsettled && (wasOff || clocks <= 1)) {
            countCrossing(fragment);
            settleTiming(false);
        } else {
            held.add(fragment);
            if (clocks > 1 || held.size() == MOST_HELD) {
                traffic();
            }
        }
    }

    /** The bus is in use, so what was held back were faults. */
    void traffic() {
        if (crossings > 0) {
            observer.powerChanged(firstCrossing, lastCrossing, crossings);
        }
        for (int i = 0; i < held.size(); i++) {
            observer.fragment(held.get(i));
        }
        held.clear();
        settleTiming(true);
        crossings = 0;
        unsettled = false;
        wasOff = false;
    }

    private void countCrossing(Fragment fragment) {
        firstCrossing = crossings++ == 0 ? fragment.start() : firstCrossing;
        lastCrossing = fragment.end();
    }

    private void settleTiming(boolean counts) {
        if (timing != null) {
            timing.settleAttempts(counts);
        }
    }

    /** The capture ends with the power off since this tick. If SDA fell first, that was also a START. */
    void endsOff(long from, long end, boolean afterStart) {
        settleTiming(false);
        observer.poweredOff(crossings > 0 ? Math.min(firstCrossing, from) : from, end, afterStart);
        crossings = 0;
    }
}
