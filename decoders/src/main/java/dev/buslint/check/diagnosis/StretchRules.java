package dev.buslint.check.diagnosis;

import dev.buslint.bus.i2c.ReservedAddresses;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Rule;
import org.jspecify.annotations.Nullable;

/** Keeps each address's longest clock stretch, and reports the longest of all. */
final class StretchRules {
    /** A low period of fewer clock pulses than this is only an uneven clock. */
    private static final int NOTABLE_STRETCH = 5;

    private final BusFindings findings;
    private @Nullable AddressUse latest;
    private @Nullable AddressUse mostStretched;

    StretchRules(BusFindings findings) {
        this.findings = findings;
    }

    void begin(AddressUse use, I2cMessage message) {
        // The clock speeds up inside the message of a master code, which is no stretch.
        latest = ReservedAddresses.startsHighSpeed(message) ? null : use;
    }

    void add(long start, long end, long shortestLow) {
        if (latest != null && end - start > latest.stretch) {
            latest.stretch = end - start;
            latest.stretchStart = start;
            boolean notable = latest.stretch / NOTABLE_STRETCH >= shortestLow;
            if (notable && (mostStretched == null || latest.stretch > mostStretched.stretch)) {
                mostStretched = latest;
            }
        }
    }

    void finish() {
        if (mostStretched != null) {
            findings.raise(
                    Rule.STRETCH,
                    mostStretched.stretchStart,
                    mostStretched.stretchStart + mostStretched.stretch,
                    "the longest stretch is " + findings.time(mostStretched.stretch) + ", in a message to "
                            + Hex.address(mostStretched.address())
                            + ": that device held the clock low, or the master paused");
        }
    }
}
