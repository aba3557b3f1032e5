package dev.buslint.model;

import dev.buslint.capture.Time;
import dev.buslint.common.wording.Hex;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What was measured on a bus, with or without a chip. It is information, and decides no verdict.
 *
 * @param clockPeriod the typical one inside a transfer; null if the clock never ran
 * @param measured each interval that occurred
 * @param modes on I2C, the speed modes from the slowest
 * @param addresses on I2C, those that were sent, in rising order
 * @param frameLengths on SPI, how many whole frames had each number of bits: the commonest few, commonest first
 * @param transfersInDoubt those in which clocks may have been missed or added
 */
public record BusSummary(
        Bus bus,
        long transfers,
        @Nullable Time clockPeriod,
        List<Measured> measured,
        List<SpeedMode> modes,
        List<Address> addresses,
        Map<Long, Long> frameLengths,
        long transfersInDoubt) {
    /** A bus with no transfer in doubt. */
    public BusSummary(
            Bus bus,
            long transfers,
            @Nullable Time clockPeriod,
            List<Measured> measured,
            List<SpeedMode> modes,
            List<Address> addresses,
            Map<Long, Long> frameLengths) {
        this(bus, transfers, clockPeriod, measured, modes, addresses, frameLengths, 0);
    }

    /** The same summary with another count of {@link #transfersInDoubt}. */
    public BusSummary withInDoubt(long count) {
        return new BusSummary(bus, transfers, clockPeriod, measured, modes, addresses, frameLengths, count);
    }

    /** One kind of interval, as measured. */
    public record Measured(Parameter parameter, long count, Time shortest, Time typical, Time longest) {}

    /**
     * How the traffic stands to one mode of the I2C specification.
     *
     * @param suggested whether it is the mode that the clock rate points to
     * @param unmet the limits that failed, and then those that are inconclusive; their counts stop at the first failure
     */
    public record SpeedMode(String name, Verdict verdict, boolean suggested, List<TimingRow> unmet) {}

    /**
     * The messages to one I2C address.
     *
     * @param nacks those whose address was not acknowledged
     * @param longestStretch the longest SCL low period that was over twice its message's shortest; null for none
     */
    public record Address(
            int address,
            boolean tenBit,
            long messages,
            long nacks,
            @Nullable Time longestStretch) {
        /** Such as {@code 0x68}, or {@code 0x068} for a 10-bit address. */
        public String label() {
            return Hex.of(address, tenBit ? 10 : Byte.SIZE);
        }
    }
}
