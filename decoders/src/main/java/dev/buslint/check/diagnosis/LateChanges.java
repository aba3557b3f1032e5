package dev.buslint.check.diagnosis;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.timing.Meter;
import dev.buslint.model.Finding;
import dev.buslint.model.Rule;
import org.jspecify.annotations.Nullable;

/** Counts how many of a data line's changes come just after the sampling edge, where the mode allows none. */
final class LateChanges {
    private static final int FEWEST = 4;

    /** A change is just after the edge within this part of the half period. */
    private final int part;

    private final long oneSample;
    private long changes;
    private long late;
    private long firstLate;
    private long lastLate;
    private long longestDelay;
    private long pending = Meter.NO_EDGE;

    LateChanges(int part, long oneSample) {
        this.part = part;
        this.oneSample = oneSample;
    }

    /** The line changes inside a frame: in the half period that a sampling edge begins, or else in the other. */
    void change(long tick, boolean afterSample) {
        if (!afterSample) {
            changes++;
        } else if (pending == Meter.NO_EDGE) {
            pending = tick;
        }
    }

    /** The half period after a sampling edge is over. */
    void halfEnds(long sample, long half) {
        if (pending != Meter.NO_EDGE) {
            // With a sample or two in each half period every change is near every edge, and one in the edge's sample
            // may precede it.
            boolean tells = half > 2 * oneSample && pending > sample;
            changes += tells ? 1 : 0;
            if (tells && (pending - sample) * part < half) {
                firstLate = late++ == 0 ? sample : firstLate;
                lastLate = pending;
                longestDelay = Math.max(longestDelay, pending - sample);
            }
            pending = Meter.NO_EDGE;
        }
    }

    void frameEnds() {
        pending = Meter.NO_EDGE;
    }

    boolean keepsChangingLate() {
        return late >= FEWEST && 4 * late >= 3 * changes;
    }

    boolean keepsToTheMode() {
        return 4 * late <= changes;
    }

    /** A finding whose message goes on from how the line changes. */
    Finding finding(Rule rule, @Nullable String device, BusContext bus, int line, String rest) {
        return rule.at(
                device,
                firstLate,
                lastLate,
                bus.nameOf(line) + " changes within " + bus.setup().time(longestDelay) + " after the sampling edge in "
                        + late + " of " + changes + " changes" + rest);
    }
}
