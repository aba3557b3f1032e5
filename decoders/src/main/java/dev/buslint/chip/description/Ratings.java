package dev.buslint.chip.description;

import org.jspecify.annotations.Nullable;

/** A chip's supply range in volts, and the levels that its bus inputs need. What the file leaves out is null. */
public record Ratings(
        @Nullable Double minSupply,
        @Nullable Double maxSupply,
        @Nullable Level high,
        @Nullable Level low) {
    public static final Ratings NONE = new Ratings(null, null, null, null);

    /** Those of SMBus 3.0. */
    public static final Ratings SMBUS = new Ratings(null, null, new Level(1.35, 0), new Level(0.8, 0));

    /** The I2C specification's levels. */
    public static final Ratings I2C_BUS = new Ratings(null, null, new Level(0, 0.7), new Level(0, 0.3));

    /** A fixed voltage plus a share of the supply; a datasheet gives one or the other. */
    public record Level(double volts, double shareOfSupply) {
        public double at(double supply) {
            return volts + shareOfSupply * supply;
        }
    }
}
