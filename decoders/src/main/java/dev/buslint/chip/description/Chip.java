package dev.buslint.chip.description;

import dev.buslint.capture.Time;
import dev.buslint.model.BusKind;
import dev.buslint.model.Limit;
import dev.buslint.model.Rule;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A chip, with its options settled.
 *
 * @param spikeFilter the width of the pulses that its inputs ignore
 * @param registerBits the width of an access to an address that the map lacks
 * @param channels for a bus switch, when each of its channels is connected
 */
public record Chip(
        String name,
        About about,
        BusKind bus,
        Addresses i2c,
        @Nullable Time spikeFilter,
        int registerBits,
        RegisterMap registers,
        Behaviour behaviour,
        List<RatedLimit> ratedLimits,
        Ratings ratings,
        @Nullable DisplayWiring display,
        List<Condition> channels) {
    /**
     * What a chip file says of itself.
     *
     * @param recording the real recording that it was checked against; empty for none
     * @param options the values that each of its own options can take, the default first
     * @param inferences what it takes for granted where the datasheet is silent or contradicts itself
     */
    public record About(
            String title,
            String category,
            String datasheet,
            String recording,
            Map<String, List<String>> options,
            List<String> inferences) {}

    /**
     * A chip's I2C addresses.
     *
     * @param own those that it can have, each with how it is selected or else ""; empty for any
     * @param shared those that it may listen to together with other chips
     * @param programmable whether it can be given any other address too
     */
    public record Addresses(Map<Integer, String> own, List<SharedAddress> shared, boolean programmable) {}

    /**
     * A limit and the conditions that it holds under.
     *
     * @param supplyFrom the lowest supply, or 0
     * @param supplyBelow the first that is too high, or infinity. Such a limit is not used when no supply is given.
     * @param highSpeed whether it is for I2C's High-speed mode
     * @param commands those to which alone it applies, from the end of their first byte; empty for all traffic
     * @param opcodes the first bytes of those entries of {@code commands} that are ranges and not names
     */
    public record RatedLimit(
            Limit limit,
            double supplyFrom,
            double supplyBelow,
            boolean highSpeed,
            List<String> commands,
            List<Field.Range> opcodes) {}

    public String title() {
        return about.title();
    }

    public String datasheet() {
        return about.datasheet();
    }

    public Map<String, List<String>> options() {
        return about.options();
    }

    public Map<Integer, String> addresses() {
        return i2c.own();
    }

    /** The limits in force at a supply voltage. */
    public List<Limit> limits(@Nullable Double supply) {
        return limits(supply, false);
    }

    public List<Limit> limits(@Nullable Double supply, boolean highSpeed) {
        return limits(supply, highSpeed, List.of());
    }

    /** The limits that are given for just these commands. */
    public List<Limit> limits(@Nullable Double supply, boolean highSpeed, List<String> commands) {
        double volts = supply == null ? Double.MAX_VALUE : supply;
        List<Limit> limits = new ArrayList<>();
        for (RatedLimit rated : ratedLimits) {
            if (volts >= rated.supplyFrom()
                    && volts < rated.supplyBelow()
                    && rated.highSpeed() == highSpeed
                    && rated.commands().equals(commands)) {
                limits.add(rated.limit());
            }
        }
        return limits;
    }

    /** How much state one device of this chip keeps, counted in registers. */
    public int stateSize() {
        int shown = display instanceof DisplayWiring.Ports ports
                ? 2 * ports.ports().size()
                : display instanceof DisplayWiring.PixelPages pages ? pages.width() * pages.height() / 128 : 0;
        return registers.all().size() + behaviour.values().size() + shown;
    }

    /** The scopes of the rules that this chip can raise. */
    public Set<Rule.Scope> scopes() {
        Set<Rule.Scope> scopes =
                EnumSet.of(Rule.Scope.CHIP, bus == BusKind.I2C ? Rule.Scope.I2C_CHIP : Rule.Scope.SPI_CHIP);
        if (display != null) {
            scopes.add(Rule.Scope.DISPLAY);
        }
        for (Register register : registers.all()) {
            register.addScopes(scopes);
        }
        behaviour.addScopes(scopes);
        return scopes;
    }

    /** The shortest clock pulse that any of its limits allows; zero if it has no such limit. */
    public Time shortestClockPulse() {
        Time shortest = null;
        for (RatedLimit rated : ratedLimits) {
            Limit limit = rated.limit();
            Time pulse = switch (limit.parameter()) {
                case HIGH, LOW, CLOCK_HIGH, CLOCK_LOW -> limit.time();
                case F_SCL, F_CLK, CLOCK_PERIOD -> limit.time().dividedBy(2);
                default -> null;
            };
            if (pulse != null && limit.isLowerBound() && (shortest == null || pulse.compareTo(shortest) < 0)) {
                shortest = pulse;
            }
        }
        return shortest == null ? Time.ZERO : shortest;
    }
}
