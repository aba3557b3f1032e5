package dev.buslint.run.settings;

import dev.buslint.bus.i2c.I2cSpec;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.check.policy.Policy;
import dev.buslint.common.wording.English;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.edge.OpenOptions;
import dev.buslint.edge.Thresholds;
import dev.buslint.format.Captures;
import dev.buslint.model.BusKind;
import dev.buslint.transfer.TableOptions;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What the user says about a capture and asks of it. It must not be changed while an analysis reads it. */
public final class Settings {
    /** The settings that are one value each, named as their flags or keys are. */
    public static final List<String> KEYS = List.of(
            "spec",
            "supply",
            "from-reset",
            "strict",
            "require-expectations",
            "sample-rate",
            "input-format",
            "glitch",
            "threshold",
            "hysteresis",
            "salvage",
            "table");

    private List<BusRequest> buses = List.of();
    private List<ChipRequest> chips = List.of();
    private @Nullable I2cSpec spec;
    private boolean fromReset;
    private boolean strict;
    private boolean requiresExpectations;
    private @Nullable Time glitch;
    private OpenOptions open = OpenOptions.DEFAULT;
    private TableOptions table = TableOptions.INFERRED;
    private Thresholds thresholds = Thresholds.AUTOMATIC;
    private Policy policy = Policy.NONE;

    /** Sets one of {@link #KEYS} from the text that a user wrote for it; a switch takes {@code true} or {@code false}. */
    public Settings set(String key, String value) throws InputException {
        switch (key) {
            case "spec" -> spec = I2cSpec.named(value);
            case "from-reset" -> fromReset = isTrue(key, value);
            case "strict" -> strict = isTrue(key, value);
            case "require-expectations" -> requiresExpectations = isTrue(key, value);
            case "glitch" -> glitch = Quantities.duration(value);
            case "input-format" ->
                open = new OpenOptions(inputFormat(value), open.samplePeriod(), open.salvage(), open.stop());
            case "sample-rate" ->
                open = new OpenOptions(open.format(), Quantities.samplePeriod(value), open.salvage(), open.stop());
            case "salvage" ->
                open = new OpenOptions(open.format(), open.samplePeriod(), isTrue(key, value), open.stop());
            case "table" -> table = TableRequest.parse(value);
            case "supply" ->
                thresholds =
                        new Thresholds(Quantities.positiveVolts(value), thresholds.level(), thresholds.hysteresis());
            case "threshold" ->
                thresholds = new Thresholds(thresholds.supply(), Quantities.volts(value), thresholds.hysteresis());
            case "hysteresis" ->
                thresholds = new Thresholds(thresholds.supply(), thresholds.level(), Math.abs(Quantities.volts(value)));
            default -> throw new InputException("there is no setting '" + key + "'", English.choices(key, KEYS));
        }
        return this;
    }

    private static boolean isTrue(String key, String value) throws InputException {
        return OptionList.choice(Map.of(key, value), key, "false", "true").equals("true");
    }

    private static String inputFormat(String name) throws InputException {
        if (!Captures.formatNames().contains(name)) {
            throw new InputException(
                    "there is no input format '" + name + "'", English.choices(name, Captures.formatNames()));
        }
        return name;
    }

    /** With none, the lines are found. */
    public Settings buses(List<BusRequest> requests) {
        buses = List.copyOf(requests);
        return this;
    }

    public List<BusRequest> buses() {
        return buses;
    }

    /** The kinds of bus that the chips and the specification may need. */
    private Set<BusKind> neededBuses() {
        Set<BusKind> kinds = EnumSet.noneOf(BusKind.class);
        for (ChipRequest chip : chips) {
            kinds.add(chip.chip().bus());
            if (chip.onOtherBus() != null) {
                kinds.add(chip.onOtherBus().chip().bus());
            }
        }
        if (spec != null) {
            kinds.add(BusKind.I2C);
        }
        return kinds;
    }

    /** Whether a bus of this kind can be decoded: it is named or needed, or nothing is and any may be found. */
    public boolean mayDecode(BusKind kind) {
        Set<BusKind> kinds = neededBuses();
        for (BusRequest bus : buses) {
            kinds.add(bus.kind());
        }
        return kinds.isEmpty() || kinds.contains(kind);
    }

    public Settings chips(List<ChipRequest> requests) {
        chips = List.copyOf(requests);
        return this;
    }

    public List<ChipRequest> chips() {
        return chips;
    }

    @Nullable
    public I2cSpec spec() {
        return spec;
    }

    public boolean fromReset() {
        return fromReset;
    }

    /** Whether an expectation fails unless the capture proves it. */
    public boolean requiresExpectations() {
        return requiresExpectations;
    }

    public boolean strict() {
        return strict;
    }

    @Nullable
    public Time glitch() {
        return glitch;
    }

    /** Has a pipe end once the condition holds, as on Ctrl-C. */
    public Settings until(BooleanSupplier stop) {
        open = open.until(stop);
        return this;
    }

    public OpenOptions open() {
        Set<Integer> addresses = new HashSet<>();
        for (ChipRequest chip : chips) {
            addresses.addAll(chip.address() == null ? chip.chip().addresses().keySet() : Set.of(chip.address()));
        }
        return open.with(table.withChipAddresses(addresses));
    }

    public Thresholds thresholds() {
        return thresholds;
    }

    /** The thresholds of every analog channel, for a pass that does not know the buses. */
    public Map<Channel, Thresholds> thresholds(CaptureHeader header) {
        Map<Channel, Thresholds> all = new HashMap<>();
        for (Channel channel : header.channels()) {
            if (channel.analog()) {
                all.put(channel, thresholds);
            }
        }
        return all;
    }

    @Nullable
    public Double supplyOf(ChipRequest chip) {
        return chip.supply() != null ? chip.supply() : thresholds.supply();
    }

    public Settings policy(Policy value) {
        policy = value;
        return this;
    }

    public Policy policy() {
        return policy;
    }
}
