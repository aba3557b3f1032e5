package dev.buslint.capture;

/**
 * How well a capture knows the time of an edge.
 *
 * @param period the sample period T; zero when edge times are exact
 * @param rounding the most by which the distance between two written times can differ from a whole number of samples:
 *     1 ns for 24 MS/s written in whole nanoseconds, and zero where ticks count samples
 */
public record Resolution(Time period, Time rounding, Source source) {
    /** Where the period came from. */
    public enum Source {
        FILE("stated in the file"),
        SIMULATOR("the file comes from a simulator"),
        ESTIMATED("estimated from the grid of edge times"),
        GIVEN("given with --sample-rate"),
        /** The file counts samples and states no rate, so it has no time axis: a tick stands as one second. */
        MISSING("not stated in the file"),
        /** A table of decoded transfers, with no edges. The rounding says how well it knows the waits between them. */
        TABLE("of the table's times"),
        /** A table with no time axis: a row or a sample stands as a microsecond, and the rounding exceeds every wait. */
        UNTIMED_TABLE("the table has no times");

        private final String description;

        Source(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }

    /** Whether the capture holds decoded transfers, and no edges. */
    public boolean isTable() {
        return source == Source.TABLE || isUntimed();
    }

    /** Whether the capture's times only give an order. */
    public boolean isUntimed() {
        return source == Source.UNTIMED_TABLE;
    }

    public boolean exact() {
        return period.signum() == 0;
    }
}
