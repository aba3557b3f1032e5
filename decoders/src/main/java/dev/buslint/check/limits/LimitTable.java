package dev.buslint.check.limits;

import dev.buslint.bus.i2c.I2cSpec;
import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.bus.timing.LimitCheck;
import dev.buslint.capture.InputException;
import dev.buslint.check.policy.Policy;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Ratings;
import dev.buslint.chip.framing.SpiInput;
import dev.buslint.common.wording.English;
import dev.buslint.model.BusKind;
import dev.buslint.model.Limit;
import dev.buslint.run.plan.BusDecoders;
import dev.buslint.run.plan.BusPlan;
import dev.buslint.run.plan.BusSupply;
import dev.buslint.run.plan.PlacedChip;
import dev.buslint.run.settings.Settings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The limits that one device is held to, or all traffic of a bus.
 *
 * @param name the device, the specification, or a bus that has neither
 * @param speed the part of the traffic that it holds for
 * @param supplyDoubts by the name of the limit, for those that the supply as observed leaves open
 * @param supply in volts, if it is given or can be seen
 * @param clocking how an SPI chip reads its lines
 * @param firstBytes the opcodes after which alone it holds; null for all traffic
 */
public record LimitTable(
        String name,
        BusDecoders bus,
        boolean wholeBus,
        Speed speed,
        String datasheet,
        List<Limit> limits,
        Map<String, LimitCheck.SupplyDoubt> supplyDoubts,
        Ratings ratings,
        @Nullable Double supply,
        SpiDecoder.@Nullable Clocking clocking,
        @Nullable BitSet firstBytes) {
    /** The share by which a chip's supply may differ from the level that is seen on its bus. */
    private static final double SUPPLY_ERROR = 0.05;

    /** Follows the name of a device for its limits in High-speed mode. */
    private static final String HIGH_SPEED = "[Hs]";

    /** I2C runs at high speed from a master code to the next STOP. */
    public enum Speed {
        ANY,
        NORMAL,
        HIGH;

        boolean includes(boolean highSpeed) {
            return this == ANY || (this == HIGH) == highSpeed;
        }
    }

    /** The tables of a run, with the project's own limits and margin applied. */
    public static List<LimitTable> of(BusPlan plan, List<PlacedChip> chips, Settings settings) throws InputException {
        List<LimitTable> tables = new ArrayList<>();
        I2cSpec spec = settings.spec();
        Policy policy = settings.policy();
        for (BusDecoders bus : plan.buses()) {
            BusSupply supply = bus.isAnalog() ? plan.supplies().get(bus.bus().name()) : null;
            for (PlacedChip placed : chips) {
                if (placed.isOn(bus)) {
                    boolean twoSpeeds = !placed.chip()
                            .limits(supplyOf(placed, supply), true)
                            .isEmpty();
                    for (Speed speed : twoSpeeds ? List.of(Speed.NORMAL, Speed.HIGH) : List.of(Speed.ANY)) {
                        tables.add(ofChip(placed, bus, speed, supply, policy));
                    }
                    tables.addAll(ofCommands(placed, bus, supply, policy));
                }
            }
            if (spec == I2cSpec.HIGH_SPEED && bus.bus().kind() == BusKind.I2C) {
                tables.add(ofSpec(I2cSpec.FAST, bus, Speed.NORMAL, supply, policy));
                tables.add(ofSpec(spec, bus, Speed.HIGH, supply, policy));
            } else if (spec != null && bus.bus().kind() == BusKind.I2C) {
                tables.add(ofSpec(spec, bus, Speed.ANY, supply, policy));
            } else if (bus.chips().isEmpty()) {
                // It can still have the project's own limits.
                String name = bus.bus().name();
                List<Limit> limits = policy.apply(name, bus.bus().kind(), List.of());
                tables.add(new LimitTable(
                        name, bus, true, Speed.ANY, "", limits, Map.of(), Ratings.NONE, null, null, null));
            }
        }
        for (Policy.OwnLimit own : settings.policy().limits()) {
            refuseStray(own, tables);
        }
        return tables;
    }

    private static LimitTable ofSpec(
            I2cSpec spec, BusDecoders bus, Speed speed, @Nullable BusSupply supply, Policy policy)
            throws InputException {
        Ratings ratings = speed == Speed.HIGH ? Ratings.NONE : spec == I2cSpec.SMBUS ? Ratings.SMBUS : Ratings.I2C_BUS;
        List<Limit> limits = policy.apply(spec.id(), BusKind.I2C, spec.limits());
        Double volts = supply == null ? null : supply.volts();
        return new LimitTable(
                spec.id(), bus, true, speed, spec.document(), limits, Map.of(), ratings, volts, null, null);
    }

    private static @Nullable Double supplyOf(PlacedChip placed, @Nullable BusSupply ofBus) {
        if (placed.supply() != null || ofBus == null) {
            return placed.supply();
        }
        return ofBus.observed() ? working(placed.chip(), ofBus.volts()) : ofBus.volts();
    }

    /** Lines that stay below the lowest supply of a working chip are weak, and must not lower its demands. */
    private static double working(Chip chip, double observed) {
        Double least = chip.ratings().minSupply();
        return least == null ? observed : Math.max(observed, least);
    }

    private static LimitTable ofChip(
            PlacedChip placed, BusDecoders bus, Speed speed, @Nullable BusSupply ofBus, Policy policy)
            throws InputException {
        Chip chip = placed.chip();
        boolean fast = speed == Speed.HIGH;
        String name = placed.name() + (fast ? HIGH_SPEED : "");
        Double supply = supplyOf(placed, ofBus);
        List<Limit> limits = policy.apply(name, chip.bus(), chip.limits(supply, fast));
        Map<String, LimitCheck.SupplyDoubt> doubts = new HashMap<>();
        if (ofBus != null && ofBus.observed()) {
            double volts = ofBus.volts();
            List<List<Limit>> possible = List.of(
                    // A supply for which the file has no table must not lift the limits.
                    chip.limits(supply, fast).isEmpty()
                            ? policy.apply(name, chip.bus(), chip.limits(null, fast))
                            : limits,
                    policy.apply(name, chip.bus(), chip.limits(working(chip, volts * (1 - SUPPLY_ERROR)), fast)),
                    policy.apply(name, chip.bus(), chip.limits(working(chip, volts * (1 + SUPPLY_ERROR)), fast)));
            limits = strictest(possible);
            for (Limit limit : limits) {
                Limit loosest = loosest(limit, possible);
                if (loosest == null || !loosest.time().equals(limit.time())) {
                    doubts.put(limit.name(), new LimitCheck.SupplyDoubt(volts, loosest));
                }
            }
        }
        SpiInput input = placed.framing().spi();
        SpiDecoder.Clocking clocking = input == null
                ? null
                : bus.chipClocking(input, name, placed.placement().chain());
        return new LimitTable(
                name,
                bus,
                false,
                speed,
                chip.datasheet(),
                limits,
                doubts,
                fast ? Ratings.NONE : chip.ratings(),
                supply,
                clocking,
                null);
    }

    /** A table for each set of commands that has limits of its own. */
    private static List<LimitTable> ofCommands(
            PlacedChip placed, BusDecoders bus, @Nullable BusSupply ofBus, Policy policy) throws InputException {
        Chip chip = placed.chip();
        Map<List<String>, List<Field.Range>> groups = new LinkedHashMap<>();
        for (Chip.RatedLimit rated : chip.ratedLimits()) {
            groups.put(rated.commands(), rated.opcodes());
        }
        groups.remove(List.of());
        List<LimitTable> tables = new ArrayList<>();
        for (Map.Entry<List<String>, List<Field.Range>> group : groups.entrySet()) {
            List<String> commands = group.getKey();
            String name = placed.name() + "[" + commands.get(0) + (commands.size() > 1 ? ",...]" : "]");
            List<Limit> own = chip.limits(supplyOf(placed, ofBus), false, commands);
            List<Limit> limits = new ArrayList<>(policy.apply(name, chip.bus(), own));
            // What the project adds is in the chip's main table already.
            limits.removeIf(
                    limit -> own.stream().noneMatch(stated -> stated.name().equals(limit.name())));
            BitSet firstBytes = new BitSet();
            boolean lsbFirst = Objects.requireNonNull(placed.framing().spi()).lsbFirst();
            for (int sent = 0; sent <= 0xFF; sent++) {
                int opcode = lsbFirst ? Integer.reverse(sent) >>> (Integer.SIZE - Byte.SIZE) : sent;
                boolean listed = false;
                for (Field.Range range : group.getValue()) {
                    listed |= range.first() <= opcode && opcode <= range.last();
                }
                for (Command command : chip.behaviour().commands()) {
                    listed |= command.beginsWith(opcode) && commands.contains(command.name());
                }
                firstBytes.set(sent, listed);
            }
            tables.add(new LimitTable(
                    name,
                    bus,
                    false,
                    Speed.ANY,
                    chip.datasheet(),
                    limits,
                    Map.of(),
                    Ratings.NONE,
                    null,
                    null,
                    firstBytes));
        }
        return tables;
    }

    private static List<Limit> strictest(List<List<Limit>> tables) {
        Map<String, Limit> byName = new LinkedHashMap<>();
        for (List<Limit> table : tables) {
            for (Limit limit : table) {
                Limit known = byName.get(limit.name());
                if (known == null || known.margin(limit.time()).signum() > 0) {
                    byName.put(limit.name(), limit);
                }
            }
        }
        return new ArrayList<>(byName.values());
    }

    /** Null if one of the tables has no such limit. */
    private static @Nullable Limit loosest(Limit limit, List<List<Limit>> tables) {
        Limit loosest = limit;
        for (List<Limit> table : tables) {
            boolean found = false;
            for (Limit other : table) {
                if (other.name().equals(limit.name())) {
                    found = true;
                    loosest = loosest.margin(other.time()).signum() < 0 ? other : loosest;
                }
            }
            if (!found) {
                return null;
            }
        }
        return loosest;
    }

    /** Refuses a project's limit that finds no device, since it would pass unseen. */
    private static void refuseStray(Policy.OwnLimit own, List<LimitTable> tables) throws InputException {
        BusKind kind = own.limit().parameter().bus();
        List<String> names = new ArrayList<>();
        for (LimitTable table : tables) {
            if (table.bus.bus().kind() == kind) {
                names.add(table.name);
            }
        }
        String device = own.device();
        if (device != null && names.stream().noneMatch(name -> Policy.names(device, name))) {
            throw own.origin()
                    .error(
                            "there is no device '" + device + "' on an " + kind + " bus",
                            names.isEmpty()
                                    ? "Name a parameter of the device's own bus."
                                    : English.choices(device, names));
        }
    }

    boolean isOf(String device) {
        return name.equals(speed == Speed.HIGH ? device + HIGH_SPEED : device);
    }
}
