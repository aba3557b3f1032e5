package dev.buslint.chip.device;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.bus.signal.TickThresholds;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Time;
import dev.buslint.chip.description.Action;
import dev.buslint.chip.description.RuleSet;
import dev.buslint.chip.description.Wait;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The timers of a device, each with its own deadline. */
final class Timers {
    private static final long OVER = Long.MIN_VALUE;
    private static final long ENDLESS = Long.MAX_VALUE;
    private static final int MOST_CACHED = 256;

    private final TickThresholds thresholds;
    private final Timer[] timers;
    private final Time longestBusy;

    /** A table's times cannot show a wait of this length to be too short, so it would put every one in doubt. */
    private final Time unseenUpTo;

    /** For a time: the fewest ticks that are certainly so long, and the most that are certainly shorter. */
    private final Map<Time, long[]> ticks = new HashMap<>();

    /** Until when the chip may be busy with something that the capture does not show. */
    private long unseenBusyUntil = OVER;

    /** One timer, as it was last started. */
    static final class Timer {
        /** How sure it is that it was started and has not been ended. */
        Certainty started = Certainty.NO;

        long from;
        String cause = "";

        /** Null if it runs until a rule ends it. */
        Wait.@Nullable Between time;

        /** What is still to be set when the time is over, and how sure that is. */
        List<Action.Setting> then = List.of();

        Certainty thenFollows = Certainty.NO;

        /** It certainly runs before the first of these ticks, may by the sampling before the second, and is over from the last. */
        long certainlyUntil = OVER;

        long leastUntil = OVER;
        long until = OVER;

        /** Whether it is running at a tick. */
        Certainty at(long tick) {
            if (tick >= until) {
                return Certainty.NO;
            }
            return started.and(
                    tick < certainlyUntil ? Certainty.YES : tick < leastUntil ? Certainty.LIKELY : Certainty.UNKNOWN);
        }
    }

    Timers(RuleSet rules, CaptureHeader header) {
        thresholds = new TickThresholds(header);
        longestBusy = rules.longestBusy();
        unseenUpTo = header.resolution().isTable() ? thresholds.uncertainty() : Time.ZERO;
        timers = new Timer[rules.timers().size()];
        for (int i = 0; i < timers.length; i++) {
            timers[i] = new Timer();
        }
    }

    Timer get(int index) {
        return timers[index];
    }

    int size() {
        return timers.length;
    }

    /** Adds how each timer stands. */
    @SuppressWarnings("EnumOrdinal") // The numbers are only compared.
    void addTo(List<Long> state) {
        state.add(unseenBusyUntil);
        for (Timer timer : timers) {
            state.add((long) timer.started.ordinal());
            state.add((long) timer.thenFollows.ordinal());
            state.add((long) timer.then.size());
            state.add(timer.from);
            state.add(timer.until);
        }
    }

    long nextDeadline(long tick) {
        long next = unseenBusyUntil > tick ? unseenBusyUntil : ENDLESS;
        for (Timer timer : timers) {
            for (long deadline : new long[] {timer.certainlyUntil, timer.leastUntil, timer.until}) {
                next = deadline > tick ? Math.min(next, deadline) : next;
            }
        }
        return next;
    }

    private long[] ticks(Time time) {
        long[] both = ticks.get(time);
        if (both == null) {
            if (ticks.size() == MOST_CACHED) {
                ticks.clear();
            }
            both = new long[] {
                thresholds.certainlyAtLeast(time), thresholds.certainlyAtMost(time) - (thresholds.exact() ? 1 : 0)
            };
            ticks.put(time, both);
        }
        return both;
    }

    private static long after(long tick, long more) {
        return tick > 0 && more > ENDLESS - tick ? ENDLESS : tick + more;
    }

    /** {@code cause} is what starts it, such as {@code a write to config}. */
    void start(Action.Start start, Wait.@Nullable Between time, long tick, String cause, Certainty certainty) {
        Timer timer = timers[start.timer()];
        long until = time == null || time.most() == null ? ENDLESS : after(tick, ticks(time.most())[0]);
        boolean running = tick < timer.until;
        if (running && start.timer() == RuleSet.BUSY && timer.from == tick && (time == null || timer.time == null)) {
            // One rule may say that an event makes the chip busy, and another for how long.
            if (time == null) {
                return;
            }
            running = false;
        }
        // A start that may not have happened leaves a running timer as it is, and nothing makes a chip ready sooner.
        if (running
                && (!certainty.atLeast(Certainty.LIKELY) || (start.timer() == RuleSet.BUSY && until < timer.until))) {
            timer.until = Math.max(timer.until, until);
            return;
        }
        timer.started = certainty.atLeast(Certainty.LIKELY) ? certainty : Certainty.UNKNOWN;
        timer.from = tick;
        timer.cause = cause;
        timer.time = time;
        timer.then = start.then();
        timer.thenFollows = certainty;
        timer.until = until;
        if (time == null) {
            // Only the chip can say whether it is still busy.
            timer.certainlyUntil = start.timer() == RuleSet.BUSY ? OVER : ENDLESS;
            timer.leastUntil = timer.certainlyUntil;
        } else if (time.least().compareTo(unseenUpTo) <= 0) {
            timer.certainlyUntil = OVER;
            timer.leastUntil = OVER;
        } else {
            timer.certainlyUntil = after(tick, ticks(time.least())[1] + 1);
            timer.leastUntil = after(tick, ticks(time.least())[0]);
        }
    }

    void end(int index, Certainty certainty) {
        Timer timer = timers[index];
        if (certainty == Certainty.YES) {
            timer.started = Certainty.NO;
            timer.until = OVER;
            timer.then = List.of();
            unseenBusyUntil = index == RuleSet.BUSY ? OVER : unseenBusyUntil;
        } else {
            Certainty left = certainty == Certainty.UNLIKELY ? Certainty.LIKELY : Certainty.UNKNOWN;
            timer.started = timer.started.and(left);
            timer.thenFollows = timer.thenFollows.and(left);
        }
    }

    /** Traffic that was misread or unseen may have ended any timer. */
    void doubt(Doubt kind) {
        for (int i = 0; i < timers.length; i++) {
            end(i, kind == Doubt.UNSEEN ? Certainty.UNKNOWN : Certainty.UNLIKELY);
        }
    }

    /** Something that the capture does not show may have made the chip busy by now. */
    void mayBeBusy(long tick) {
        if (longestBusy.signum() > 0) {
            unseenBusyUntil = Math.max(unseenBusyUntil, after(tick, ticks(longestBusy)[0]));
        }
    }

    /** The chip has taken its address, so nothing unseen keeps it busy. */
    void answered() {
        unseenBusyUntil = OVER;
    }

    boolean mayStillBeBusy(long tick) {
        return tick < Math.max(unseenBusyUntil, timers[RuleSet.BUSY].until);
    }

    /** Whether the chip may still be busy for no longer than a stated time. */
    boolean isWithinBusyTime(long tick) {
        return mayStillBeBusy(tick) && timers[RuleSet.BUSY].until != ENDLESS;
    }

    /** Such as {@code a write, which takes up to 5 ms}. */
    String busyCause(long tick) {
        Timer busy = timers[RuleSet.BUSY];
        if (tick >= busy.until) {
            return "something that the capture does not show, which takes up to " + longestBusy;
        }
        return busy.cause
                + (busy.time == null || busy.time.most() == null ? "" : ", which takes up to " + busy.time.most());
    }
}
