package dev.buslint.bus.detect;

import dev.buslint.capture.BusHint;
import org.jspecify.annotations.Nullable;

/**
 * A bus, and how well the signals fit it.
 *
 * @param stated what names or a saved analyzer said of it; null if only behaviour shows it
 */
record BusCandidate(
        BusHint bus,
        String evidence,
        SignalFit fit,
        @Nullable StatedBus stated,
        @Nullable SwappedLines swapped) {
    /** How well the signals fit, from best to worst. */
    enum SignalFit {
        /** They fit this bus and no other. */
        CERTAIN,
        /** They fit this bus and another on the same lines. */
        AMBIGUOUS,
        /** They fit in part. */
        PARTIAL,
        /** The clock does not move, or never stops. */
        NONE
    }

    BusCandidate(BusHint bus, String evidence, SignalFit fit) {
        this(bus, evidence, fit, null, null);
    }

    BusCandidate with(SignalFit newFit, String caveat) {
        return new BusCandidate(bus, evidence + "; " + caveat, newFit, stated, swapped);
    }

    boolean convincing() {
        return fit == SignalFit.CERTAIN || fit == SignalFit.AMBIGUOUS;
    }

    boolean saved() {
        return stated != null && stated.saved();
    }

    FoundBus found(boolean doubtful) {
        return new FoundBus(bus, evidence, doubtful, swapped);
    }
}
