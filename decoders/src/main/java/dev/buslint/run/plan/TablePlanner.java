package dev.buslint.run.plan;

import dev.buslint.bus.i2c.TableMessages;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.chip.framing.SpiInput;
import dev.buslint.edge.Capture;
import dev.buslint.model.Bus;
import dev.buslint.model.BusKind;
import dev.buslint.model.Setup;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import dev.buslint.transfer.TransferTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/** Settles which chip sits on which bus of a table. The table says what its buses are, so no lines are looked for. */
final class TablePlanner {
    private static final String EVIDENCE = "in the table";

    private final Capture capture;
    private final TransferTable table;
    private final Settings settings;
    private final List<BusHint> wirings;
    private final IdentityHashMap<BusHint, List<ChipRequest>> chips = new IdentityHashMap<>();
    private final List<String> choices;

    TablePlanner(Capture capture, TransferTable table, Settings settings) {
        this.capture = capture;
        this.table = table;
        this.settings = settings;
        wirings = capture.header().hints();
        choices = new ArrayList<>(table.choices());
    }

    BusPlan plan() throws InputException {
        if (!settings.buses().isEmpty()) {
            choices.add("ignoring --i2c and --spi, since a table has no lines");
        }
        if (settings.spec() != null) {
            requireBuses(BusKind.I2C, "--spec");
        }
        for (ChipRequest request : settings.chips()) {
            ChipRequest chip = onKindOfBus(request);
            place(chip, busOf(chip));
        }
        List<BusPlanner.Planned> planned = new ArrayList<>();
        for (BusHint wiring : wirings) {
            BusKind kind = kindOf(wiring);
            String name = kind.label()
                    + (ofKind(kind).size() > 1 ? "@" + label(wiring).name() : "");
            if (settings.mayDecode(kind)) {
                planned.add(new BusPlanner.Planned(
                        new Bus(name, wiring, EVIDENCE), chips.getOrDefault(wiring, List.of()), null, null));
            }
        }
        if (planned.isEmpty()) {
            requireBuses(
                    settings.buses().get(0).kind(),
                    "--" + settings.buses().get(0).kind().label());
        }
        List<Channel> lines = new ArrayList<>();
        List<Bus> buses = new ArrayList<>();
        for (BusPlanner.Planned each : planned) {
            lines.addAll(each.lines());
            buses.add(each.bus());
        }
        // Findings name the lines that stand in, but nothing may be drawn for them.
        Setup withLines = new Setup(capture.header(), lines, buses, List.of(), choices);
        List<BusDecoders> decoders = new ArrayList<>();
        for (BusPlanner.Planned each : planned) {
            decoders.add(new BusDecoders(each, withLines, settings));
        }
        return new BusPlan(
                new Setup(capture.header(), List.of(), buses, List.of(), choices),
                decoders,
                Map.of(),
                Map.of(),
                List.of());
    }

    private ChipRequest onKindOfBus(ChipRequest chip) throws InputException {
        if (chip.onOtherBus() == null) {
            return chip;
        } else if (!ofKind(BusKind.I2C).isEmpty() && !ofKind(BusKind.SPI).isEmpty()) {
            throw error(
                    chip.chip().name() + " could sit on the I2C bus or on the SPI bus",
                    "Add ,bus=i2c or ,bus=spi to its --chip.");
        }
        return chip.on(kindOf(wirings.get(0)));
    }

    private BusHint busOf(ChipRequest chip) throws InputException {
        BusKind kind = chip.chip().bus();
        List<BusHint> candidates = requireBuses(kind, chip.chip().name());
        StringJoiner options = new StringJoiner(" or ");
        for (BusHint wiring : candidates) {
            if (candidates.size() == 1
                    || label(wiring).name().equalsIgnoreCase(chip.connection().line())) {
                return wiring;
            }
            options.add((kind == BusKind.SPI ? ",cs=" : ",scl=") + label(wiring).name());
        }
        List<BusHint> using = kind == BusKind.I2C && chip.connection().line() == null ? busesUsing(chip) : List.of();
        if (using.size() != 1) {
            throw error(
                    chip.chip().name() + " could sit on more than one " + kind + " bus",
                    "Add " + options + " to its --chip.");
        }
        choices.add("taking " + chip.chip().name() + " to be on "
                + label(using.get(0)).name() + ", where its address is in use");
        return using.get(0);
    }

    /** The buses on which the chip's address answers, or else those on which it is tried. */
    private List<BusHint> busesUsing(ChipRequest chip) throws InputException {
        Set<Integer> addresses =
                chip.address() == null ? chip.chip().addresses().keySet() : Set.of(chip.address());
        IdentityHashMap<BusHint, Boolean> answers = new IdentityHashMap<>();
        table.readTransfers(
                wiring -> wiring instanceof BusHint.I2c
                        ? new TableMessages("", message -> {
                            if (!message.tenBit() && addresses.contains(message.address())) {
                                answers.merge(wiring, message.ack(), Boolean::logicalOr);
                            }
                        })
                        : null,
                false);
        if (answers.containsValue(true)) {
            answers.values().removeIf(answered -> !answered);
        }
        return new ArrayList<>(answers.keySet());
    }

    private void place(ChipRequest chip, BusHint wiring) throws InputException {
        List<ChipRequest> others = chips.computeIfAbsent(wiring, key -> new ArrayList<>());
        SpiInput input = chip.framing().spi();
        if (wiring instanceof BusHint.Spi spi && input != null) {
            boolean onlyAnswers = input.needs() == SpiInput.Needs.MISO;
            if ((onlyAnswers ? spi.miso() : spi.mosi()) == null) {
                throw error(
                        chip.chip().name() + " needs " + (onlyAnswers ? "MISO" : "MOSI") + ", which the table lacks",
                        "Export that line too. For annotations that name no line, --table lines= says which they show.");
            } else if (input.needs() == SpiInput.Needs.MOSI_AND_DATA_COMMAND) {
                throw error(
                        chip.chip().name() + " needs its data/command line on SPI, which no table has",
                        "Give the capture itself.");
            }
            SpiWiring.requireOwnPlace(capture.header(), chip, others, label(wiring));
        }
        others.add(chip);
        others.sort(Comparator.comparingInt(each -> each.connection().position()));
    }

    private List<BusHint> requireBuses(BusKind kind, String user) throws InputException {
        List<BusHint> buses = ofKind(kind);
        if (buses.isEmpty()) {
            throw error(
                    user + " needs an " + kind + " bus, but the table has only " + kindOf(wirings.get(0)),
                    "Leave it out, or give a table of that bus.");
        }
        return buses;
    }

    private List<BusHint> ofKind(BusKind kind) {
        return wirings.stream().filter(wiring -> kindOf(wiring) == kind).toList();
    }

    private static BusKind kindOf(BusHint wiring) {
        return wiring instanceof BusHint.I2c ? BusKind.I2C : BusKind.SPI;
    }

    /** The channel that bears the bus's name in the table. */
    private static Channel label(BusHint wiring) {
        return wiring instanceof BusHint.Spi spi ? Objects.requireNonNull(spi.cs()) : ((BusHint.I2c) wiring).scl();
    }

    private InputException error(String problem, String remedy) {
        return new InputException(capture.header().file(), null, problem, remedy);
    }
}
