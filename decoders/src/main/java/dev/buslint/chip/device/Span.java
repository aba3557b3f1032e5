package dev.buslint.chip.device;

import dev.buslint.bus.signal.Doubt;

/** When an access took place, and how sure the capture is of it. */
public record Span(long start, long end, Doubt doubt) {
    public boolean valueInDoubt() {
        return doubt != Doubt.NONE;
    }

    public boolean addressInDoubt() {
        return doubt.includes(Doubt.ADDRESS);
    }
}
