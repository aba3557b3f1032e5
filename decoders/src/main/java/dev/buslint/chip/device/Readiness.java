package dev.buslint.chip.device;

import dev.buslint.bus.signal.TickThresholds;
import dev.buslint.capture.Time;
import dev.buslint.model.Finding;
import dev.buslint.model.Rule;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Follows until when a device may be busy, and until when it must be left alone. */
public final class Readiness {
    private static final long NEVER = Long.MIN_VALUE;

    private final Placement placement;
    private final TickThresholds thresholds;
    private final IdentityHashMap<Time, long[]> ticks = new IdentityHashMap<>();
    private final Time longestBusy;
    private long busyUntil = NEVER;
    private Time busyFor = Time.ZERO;
    private String busyWith = "";
    private long delayFrom = NEVER;
    private Time delay = Time.ZERO;
    private String delayAfter = "";
    private boolean delaysReply;

    Readiness(Placement placement) {
        this.placement = placement;
        thresholds = new TickThresholds(placement.header());
        longestBusy = placement.chip().behaviour().longestBusy();
    }

    /** The fewest ticks that are certainly this long, and the most that are certainly not. */
    private long[] ticks(Time time) {
        long[] both = ticks.get(time);
        if (both == null) {
            both = new long[] {
                thresholds.certainlyAtLeast(time), thresholds.certainlyAtMost(time) - (thresholds.exact() ? 1 : 0)
            };
            ticks.put(time, both);
        }
        return both;
    }

    /** {@code cause} completes "busy with". */
    public void busy(long from, Time longest, String cause) {
        if (from + ticks(longest)[0] >= busyUntil) {
            busyUntil = from + ticks(longest)[0];
            busyFor = longest;
            busyWith = cause;
        }
    }

    /** Something that the capture does not show may have made it busy by now. */
    public void mayBeBusy(long tick) {
        if (longestBusy.signum() > 0) {
            busy(tick, longestBusy, "something that the capture does not show");
        }
    }

    public void ready() {
        busyUntil = NEVER;
    }

    public boolean mayStillBeBusy(long tick) {
        return tick < busyUntil;
    }

    /** Such as {@code a write, which takes up to 5 ms}. */
    public String cause() {
        return busyWith + ", which takes up to " + busyFor;
    }

    /** Nothing may come for a while; without {@code holdsReply}, a read of the reply may. */
    public void delay(long from, Time least, String cause, boolean holdsReply) {
        delayFrom = from;
        delay = least;
        delayAfter = cause;
        delaysReply = holdsReply;
    }

    /** Takes the start of a command, a reply or an access, and gives a finding unless it certainly comes late enough. */
    @Nullable
    Finding tooSoon(String device, String what, long tick, boolean isReply, boolean doubtful) {
        if (delayFrom == NEVER || (isReply && !delaysReply)) {
            return null;
        }
        long waited = Math.max(0, tick - delayFrom);
        delayFrom = NEVER;
        return waited >= ticks(delay)[0]
                ? null
                : Rule.TOO_SOON
                        .at(
                                device,
                                tick,
                                tick,
                                what + " comes " + placement.header().tick().times(waited) + " after " + delayAfter
                                        + ", which needs " + delay)
                        .about(what + " after " + delayAfter)
                        .inconclusiveIf(doubtful || waited > ticks(delay)[1]);
    }
}
