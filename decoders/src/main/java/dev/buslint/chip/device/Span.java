package dev.buslint.chip.device;

/** When an access took place, and how sure the capture is of it. */
public record Span(long start, long end, Doubt doubt) {
    /** What rests on a bit that is in doubt. */
    public enum Doubt {
        NONE,
        VALUE,
        /** It may have gone to another register, or not have taken place at all. */
        ADDRESS;

        public static Doubt of(boolean address, boolean value) {
            return address ? ADDRESS : value ? VALUE : NONE;
        }
    }

    public boolean valueInDoubt() {
        return doubt != Doubt.NONE;
    }

    public boolean addressInDoubt() {
        return doubt == Doubt.ADDRESS;
    }
}
