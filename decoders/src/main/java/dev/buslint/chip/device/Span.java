package dev.buslint.chip.device;

import dev.buslint.bus.signal.Doubt;

/** When an access took place, and how sure the capture is of it. */
public record Span(long start, long end, Doubt doubt) {
    public boolean valueInDoubt() {
        return doubt != Doubt.NONE;
    }

    Span withValueInDoubt() {
        return valueInDoubt() ? this : new Span(start, end, Doubt.VALUE);
    }

    public boolean addressInDoubt() {
        return doubt.includes(Doubt.ADDRESS);
    }
}
