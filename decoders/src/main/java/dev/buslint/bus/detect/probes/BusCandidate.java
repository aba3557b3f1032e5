package dev.buslint.bus.detect.probes;

import dev.buslint.bus.detect.probes.StatedBus.Origin;
import dev.buslint.capture.BusHint;
import org.jspecify.annotations.Nullable;

/**
 * A bus, and how well the signals fit it.
 *
 * @param misnamed the bus as its names had it, where the signals show other roles for its lines
 * @param thin whether so little speaks for it that it may be no bus at all
 * @param stated what names or a saved analyzer said of it; null if only behaviour shows it
 */
public record BusCandidate(
        BusHint bus,
        String evidence,
        SignalFit fit,
        @Nullable StatedBus stated,
        @Nullable BusHint misnamed,
        boolean thin) {

    public BusCandidate(
            BusHint bus, String evidence, SignalFit fit, @Nullable StatedBus stated, @Nullable BusHint misnamed) {
        this(bus, evidence, fit, stated, misnamed, false);
    }

    /** How well the signals fit, from best to worst. */
    public enum SignalFit {
        /** They fit this bus and no other. */
        CERTAIN,
        /** They fit this bus and another on the same lines. */
        AMBIGUOUS,
        /** They fit in part. */
        PARTIAL,
        /** The clock does not move, or never stops. */
        NONE
    }

    public BusCandidate(BusHint bus, String evidence, SignalFit fit) {
        this(bus, evidence, fit, null, null);
    }

    public BusCandidate with(SignalFit newFit, String caveat) {
        return new BusCandidate(bus, evidence + "; " + caveat, newFit, stated, misnamed, thin);
    }

    public BusCandidate onThinEvidence(String caveat) {
        return new BusCandidate(bus, evidence + "; " + caveat, fit, stated, misnamed, true);
    }

    public boolean convincing() {
        return fit == SignalFit.CERTAIN || fit == SignalFit.AMBIGUOUS;
    }

    public boolean saved() {
        return stated != null && stated.saved();
    }

    /** Whether it was stated by names that cannot be out of date. */
    public boolean onNamedNets() {
        return stated != null && stated.origin() == Origin.NET_NAMES;
    }
}
