package dev.buslint.run.plan;

import dev.buslint.bus.i2c.I2cSegment;
import dev.buslint.bus.signal.BusLines;
import dev.buslint.capture.InputException;
import dev.buslint.check.diagnosis.AddressTable;
import dev.buslint.check.diagnosis.AddressText;
import dev.buslint.check.diagnosis.MessageRules;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.device.Placement;
import dev.buslint.chip.framing.ChainCounter;
import dev.buslint.chip.framing.SpiInput;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Setup;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Connection;
import dev.buslint.run.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Places the chips, taking from the traffic what the user has left out: a chain's length or a chip's address. */
public final class ChipPlacer {
    /** A chain is inferred from at least this many of its own frames, however late they come. */
    private static final int ENOUGH_FRAMES = 16;

    /** This bounds the memory that the devices of a run take. Each chip of a chain and each channel of a switch has its own. */
    private static final int MOST_REGISTERS = 150_000;

    private final Setup setup;
    private final Settings settings;
    private final TrafficPreview traffic;

    private ChipPlacer(Setup setup, Settings settings, TrafficPreview traffic) {
        this.setup = setup;
        this.settings = settings;
        this.traffic = traffic;
    }

    public static List<PlacedChip> place(BusPlan plan, Settings settings, TrafficPreview traffic)
            throws InputException {
        ChipPlacer placer = new ChipPlacer(plan.setup(), settings, traffic);
        List<PlacedChip> placed = new ArrayList<>();
        long registers = 0;
        for (BusDecoders bus : plan.buses()) {
            for (ChipRequest request : bus.chips()) {
                SpiInput spi = request.framing().spi();
                PlacedChip added = spi == null ? placer.onI2c(bus, request) : placer.onSpi(bus, request, spi);
                for (PlacedChip other : placed) {
                    refuseClash(other, added);
                }
                placed.add(added);
                boolean perChannel = added.channel() == Connection.ANY_CHANNEL
                        && request.chip().channels().isEmpty();
                int devices = added.placement().chain()
                        + (perChannel ? bus.switchChannels().size() : 0);
                registers += (long) devices * request.chip().stateSize();
                if (registers > MOST_REGISTERS) {
                    throw new InputException(
                            "with " + English.count(devices, "device") + " for " + added.name()
                                    + ", the chips have more than the " + MOST_REGISTERS
                                    + " registers that one run may have",
                            "Name fewer chips, shorten the chain, or give a chip behind a switch its channel=N.");
                }
            }
        }
        return placed;
    }

    private static void refuseClash(PlacedChip other, PlacedChip added) throws InputException {
        Integer one = other.placement().address();
        Integer two = added.placement().address();
        int blockBits =
                other.framing().blockBits(other.chip()) | added.framing().blockBits(added.chip());
        boolean apart = other.channel() >= 0 && added.channel() >= 0 && other.channel() != added.channel();
        if (other.placement().bus().equals(added.placement().bus())
                && one != null
                && two != null
                && ((one ^ two) & ~blockBits) == 0
                && !apart) {
            throw new InputException(
                    other.name() + " and " + added.name() + " have the same address",
                    "Give each device once, at its own address. Behind a switch, channel=N tells two apart.");
        }
        if (other.name().equals(added.name())) {
            throw new InputException("two devices are named " + added.name(), "Give one of them name=NAME.");
        }
    }

    private PlacedChip onI2c(BusDecoders bus, ChipRequest request) throws InputException {
        String chip = request.chip().name();
        int address = request.address() != null ? request.address() : answeringAddress(bus, request);
        List<String> choices = request.address() != null
                ? List.of()
                : List.of("taking " + chip + " to be at " + Hex.address(address)
                        + ", the only one of its addresses that answers");
        int channel = request.connection().channel();
        List<String> channels = bus.switchChannels();
        if (channel >= channels.size()) {
            throw new InputException(
                    chip + " is to sit behind channel " + channel + ", but "
                            + (channels.isEmpty()
                                    ? "its bus has no switch"
                                    : "the last channel is " + (channels.size() - 1)),
                    channels.isEmpty()
                            ? "Name the switch too, like --chip pca9548a@0x70."
                            : "Channels start at 0. With two 8-channel switches, the second has channels 8 to 15.");
        }
        return placed(
                bus,
                request,
                name(
                        request,
                        chip + "@" + Hex.address(address) + (channel < 0 ? "" : "[" + channels.get(channel) + "]")),
                address,
                1,
                choices);
    }

    private int answeringAddress(BusDecoders bus, ChipRequest request) throws InputException {
        Chip chip = request.chip();
        int blocks = request.framing().blockBits(chip);
        Set<Integer> possible = new TreeSet<>();
        for (int address : possibleAddresses(bus, chip)) {
            for (int block = 0; block <= blocks; block++) {
                possible.add(address | block);
            }
        }
        MessageRules rules = new MessageRules(bus.context(Listener.NONE));
        I2cSegment segment = new I2cSegment(List.of(), rules, Listener.NONE);
        AddressTable log = rules.addresses();
        traffic.previewMessages(bus, segment, () -> possible.stream().anyMatch(each -> each != 0 && log.answers(each)));
        List<Integer> used = new ArrayList<>(log.usedAmong(possible));
        if (used.size() > 1) {
            // A chip that lists address 0 answers there beside its own.
            used.removeIf(address -> address == 0);
        }
        if (used.stream().noneMatch(log::answers) || ((used.get(0) ^ used.get(used.size() - 1)) & ~blocks) != 0) {
            throw new InputException(
                    setup.header().file(),
                    null,
                    chip.name() + " needs its address, since the first of the traffic does not single one out"
                            + AddressText.describe(log, used),
                    "Add @ADDRESS to its --chip. " + ChipRequest.addressChoices(chip));
        }
        return used.get(0) & ~blocks;
    }

    /** The addresses that a chip can have, less those that the user has given to others. */
    public static Set<Integer> possibleAddresses(BusDecoders bus, Chip chip) {
        Set<Integer> possible = new TreeSet<>(chip.addresses().keySet());
        for (ChipRequest other : bus.chips()) {
            if (other.address() != null) {
                possible.remove(other.address());
            }
        }
        return possible;
    }

    private PlacedChip onSpi(BusDecoders bus, ChipRequest request, SpiInput input) throws InputException {
        String chip = request.chip().name();
        int namesakes = 0;
        for (ChipRequest other : settings.chips()) {
            namesakes += other.name() == null && other.chip().name().equals(chip) ? 1 : 0;
        }
        int position = request.connection().position();
        int line = bus.lines().select() == BusLines.ABSENT
                ? bus.lines().clock()
                : bus.lines().select();
        String name = name(
                request,
                chip
                        + (namesakes < 2
                                ? ""
                                : "@" + setup.lines().get(line).name() + (position < 0 ? "" : ":" + position)));
        if (!infersChain(request, input)) {
            return placed(bus, request, name, null, Math.max(1, request.chain()), List.of());
        }
        ChainCounter counter = new ChainCounter(input);
        traffic.previewFrames(
                bus,
                bus.chipClocking(input, name, input.latchedBits()),
                counter,
                () -> counter.frames() >= ENOUGH_FRAMES);
        int chain = counter.length();
        List<String> choices = chain == 1
                ? List.of()
                : List.of("taking " + name + " to be a chain of " + chain + ", since frames of "
                        + chain * input.latchedBits() + " bits are the commonest");
        return placed(bus, request, name, null, chain, choices);
    }

    private static boolean infersChain(ChipRequest request, SpiInput input) {
        return request.chain() == 0 && input.passesOn() && request.connection().position() < 0;
    }

    private static String name(ChipRequest request, String usual) {
        return request.name() == null ? usual : request.name();
    }

    private PlacedChip placed(
            BusDecoders bus,
            ChipRequest request,
            String name,
            @Nullable Integer address,
            int chain,
            List<String> choices) {
        Chip chip = request.chip();
        String wiring = address == null ? "" : chip.addresses().getOrDefault(address, "");
        SpiInput input = request.framing().spi();
        boolean inferred = input == null ? request.address() == null : infersChain(request, input);
        String description = chip.title() + (wiring.isEmpty() ? "" : "; " + wiring);
        Placement placement = new Placement(
                chip,
                setup.header(),
                name,
                description,
                bus.bus().name(),
                address,
                chain,
                inferred,
                request.board(),
                settings.fromReset());
        return new PlacedChip(
                placement,
                request.framing(),
                settings.supplyOf(request),
                request.connection().channel(),
                choices,
                request);
    }
}
