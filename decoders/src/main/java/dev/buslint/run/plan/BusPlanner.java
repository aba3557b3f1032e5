package dev.buslint.run.plan;

import dev.buslint.bus.detect.BusFinder;
import dev.buslint.bus.detect.BusText;
import dev.buslint.bus.detect.ChannelLookup;
import dev.buslint.bus.detect.Detection;
import dev.buslint.bus.detect.FoundBus;
import dev.buslint.bus.detect.WantedBus;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.framing.SpiInput;
import dev.buslint.edge.Capture;
import dev.buslint.model.Bus;
import dev.buslint.model.BusKind;
import dev.buslint.run.settings.BusRequest;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Settles which buses a capture has, and which chip sits on which. */
final class BusPlanner {
    private static final int MOST_CANDIDATES = 8;

    private final Capture capture;
    private final CaptureHeader header;
    private final Settings settings;
    private final List<ChipRequest> chips;
    private final List<Draft> drafts = new ArrayList<>();
    private final List<String> choices = new ArrayList<>();

    private static final class Draft {
        private BusHint wiring;
        private final @Nullable String evidence;
        private final @Nullable FoundBus found;
        private final List<ChipRequest> chips = new ArrayList<>();
        private @Nullable Channel dataCommand;

        Draft(BusHint wiring, @Nullable FoundBus found) {
            this.wiring = wiring;
            this.found = found;
            evidence = found == null ? null : found.evidence();
        }

        BusKind kind() {
            return wiring instanceof BusHint.I2c ? BusKind.I2C : BusKind.SPI;
        }

        Map<String, Channel> lines() {
            return new Bus("", wiring, evidence).lines();
        }

        /** The line that tells it from another bus of its kind. */
        Channel key() {
            if (wiring instanceof BusHint.Spi spi) {
                return spi.cs() == null ? spi.clk() : spi.cs();
            }
            return ((BusHint.I2c) wiring).scl();
        }
    }

    /**
     * A bus and the chips on it.
     *
     * @param found what line finding said of it; null when the user gave its lines
     * @param dataCommand the line that tells its chip data from commands
     */
    record Planned(
            Bus bus,
            List<ChipRequest> chips,
            @Nullable FoundBus found,
            @Nullable Channel dataCommand) {
        /** Every channel that is read for it. */
        List<Channel> lines() {
            List<Channel> lines = new ArrayList<>(bus.lines().values());
            if (dataCommand != null) {
                lines.add(dataCommand);
            }
            return lines;
        }
    }

    BusPlanner(Capture capture, Settings settings) throws InputException {
        this.capture = capture;
        this.settings = settings;

        header = capture.header();
        chips = ChipBuses.settle(capture, settings);
    }

    BusPlan plan() throws InputException {
        for (BusRequest request : settings.buses()) {
            drafts.add(new Draft(request.resolve(header), null));
        }
        findMissingBuses();
        List<ChipRequest> unplaced = new ArrayList<>();
        for (ChipRequest chip : chips) {
            String line = chip.connection().line();
            if (line == null) {
                unplaced.add(chip);
            } else {
                place(chip, busAt(chip, ChannelLookup.find(header, line)));
            }
        }
        while (!unplaced.isEmpty()) {
            place(unplaced.get(0), onlyBusFor(unplaced));
            unplaced.remove(0);
        }
        List<Planned> planned = new ArrayList<>();
        for (Draft draft : drafts) {
            String name = draft.kind().label()
                    + (ofKind(draft.kind()).size() > 1 ? "@" + draft.key().name() : "");
            for (Planned other : planned) {
                if (other.bus().name().equals(name)) {
                    throw error("the bus " + name + " is given twice", "Name each bus once.");
                }
            }
            if (chips.isEmpty() && draft.kind() == BusKind.SPI) {
                draft.dataCommand =
                        SpiWiring.dataCommandForTrials(header, draft.lines().values());
            }
            planned.add(new Planned(
                    new Bus(name, draft.wiring, draft.evidence), draft.chips, draft.found, draft.dataCommand));
            if (draft.evidence != null) {
                choices.add("using " + BusText.option(draft.wiring, header) + " (found " + draft.evidence + ")");
            }
        }
        return BusPlan.of(capture, planned, settings, choices);
    }

    /** A plan for one bus with no chip, with which to look at its first traffic. */
    static BusPlan planFor(Capture capture, BusHint wiring, Settings settings) throws InputException {
        BusKind kind = wiring instanceof BusHint.I2c ? BusKind.I2C : BusKind.SPI;
        Planned planned = new Planned(new Bus(kind.label(), wiring, null), List.of(), null, null);
        return BusPlan.of(capture, List.of(planned), settings, List.of());
    }

    private void findMissingBuses() throws InputException {
        Set<BusKind> missing = settings.spec() == null ? EnumSet.noneOf(BusKind.class) : EnumSet.of(BusKind.I2C);
        List<ChipRequest> onSpi = new ArrayList<>();
        boolean needsMosi = false;
        boolean needsSelect = false;
        boolean mayLatch = false;
        List<Channel> pins = new ArrayList<>();
        for (ChipRequest chip : chips) {
            missing.add(chip.chip().bus());
            for (String pin : chip.connection().givenPins()) {
                pins.add(ChannelLookup.find(header, pin));
            }
            SpiInput input = chip.framing().spi();
            if (input != null) {
                onSpi.add(chip);
                mayLatch |= chip.connection().gap() == null;
                needsMosi |= input.needs() != SpiInput.Needs.MISO;
                needsSelect |=
                        chip.connection().line() == null && chip.connection().gap() == null;
            }
        }
        for (Draft draft : drafts) {
            missing.remove(draft.kind());
        }
        if (missing.isEmpty() && drafts.isEmpty()) {
            adopt(
                    BusFinder.find(capture, settings.thresholds(header)),
                    "I2C or SPI",
                    BusRequest.example(BusKind.I2C) + " or " + BusRequest.example(BusKind.SPI));
        }
        for (BusKind kind : missing) {
            Detection detection = BusFinder.find(
                    capture,
                    settings.thresholds(header),
                    new WantedBus(kind, needsMosi, needsSelect, pins, mayLatch || kind != BusKind.SPI));
            for (ChipRequest chip : kind == BusKind.SPI ? onSpi : List.<ChipRequest>of()) {
                SpiWiring.requireDataCommand(header, chip, detection);
            }
            FoundBus settled = detection.buses().isEmpty() && onSpi.size() == 1
                    ? MosiTrial.choose(capture, settings, onSpi.get(0), detection.candidates())
                    : null;
            adopt(
                    settled == null ? detection : new Detection(List.of(settled), List.of()),
                    kind.name(),
                    BusRequest.example(kind));
        }
    }

    private void adopt(Detection detection, String kind, String example) throws InputException {
        StringBuilder candidates = new StringBuilder();
        for (FoundBus found : detection
                .candidates()
                .subList(0, Math.min(MOST_CANDIDATES, detection.candidates().size()))) {
            candidates
                    .append("\n  ")
                    .append(BusText.option(found.bus(), header))
                    .append("  (")
                    .append(found.evidence())
                    .append(
                            detection.buses().isEmpty() && chips.isEmpty()
                                    ? MosiTrial.hint(capture, settings, found.bus())
                                    : "")
                    .append(')');
        }
        if (detection.buses().isEmpty() && candidates.isEmpty()) {
            throw error(
                    "no " + kind + " bus was found by the channels' names or behaviour",
                    "'buslint info' lists the channels; name the lines like " + example + ".");
        }
        if (detection.buses().isEmpty()) {
            throw error(
                    "the signals leave the lines of the " + kind + " bus in doubt", "Give one of these:" + candidates);
        }
        for (FoundBus found : detection.buses()) {
            drafts.add(new Draft(found.bus(), found));
        }
        if (!candidates.isEmpty()) {
            FoundBus first = detection.candidates().get(0);
            choices.add("not decoded, being in doubt: " + BusText.option(first.bus(), header) + " (" + first.evidence()
                    + ")");
        }
    }

    /** The bus with this SCL or chip select. A new chip select joins the clock and data of the only SPI bus. */
    private Draft busAt(ChipRequest chip, Channel line) throws InputException {
        List<Draft> buses = ofKind(chip.chip().bus());
        Set<Channel> clocks = new HashSet<>();
        for (Draft draft : buses) {
            if (draft.key().equals(line)) {
                return draft;
            }
            clocks.add(draft.lines().get("clk"));
        }
        if (clocks.size() > 1
                || !(buses.get(0).wiring instanceof BusHint.Spi spi)
                || buses.get(0).lines().containsValue(line)) {
            throw error(
                    chip.chip().name() + " is to sit at " + line.name() + ", which belongs to no bus as that line",
                    "Name its bus like " + BusRequest.example(chip.chip().bus()) + ".");
        }
        Draft selected = new Draft(
                new BusHint.Spi(
                        spi.clk(),
                        spi.mosi(),
                        spi.miso(),
                        line,
                        spi.mode(),
                        spi.wordBits(),
                        spi.lsbFirst(),
                        spi.csActiveHigh()),
                buses.get(0).found);
        if (spi.cs() == null) {
            drafts.remove(buses.get(0));
        }
        drafts.add(selected);
        return selected;
    }

    /** The bus of the first of some chips that name no line. SPI chips take the buses that the user gave in order. */
    private Draft onlyBusFor(List<ChipRequest> unplaced) throws InputException {
        Chip chip = unplaced.get(0).chip();
        List<Draft> free = ofKind(chip.bus());
        if (free.size() == 1) {
            return free.get(0);
        }
        if (chip.bus() == BusKind.I2C) {
            List<BusHint> wirings = free.stream().map(draft -> draft.wiring).toList();
            int used = AnsweringBus.of(capture, settings, unplaced.get(0), wirings);
            if (used >= 0) {
                choices.add("taking " + chip.name() + " to be on the bus of "
                        + free.get(used).key().name() + ", where its address is in use");
                return free.get(used);
            }
        }
        StringJoiner options = new StringJoiner(" or ");
        for (Draft draft : free) {
            options.add(
                    (chip.bus() == BusKind.SPI ? ",cs=" : ",scl=") + draft.key().name());
        }
        free.removeIf(draft -> !draft.chips.isEmpty());
        long waiting = unplaced.stream()
                .filter(other -> other.chip().bus() == BusKind.SPI)
                .count();
        if (chip.bus() == BusKind.SPI && free.size() == waiting && (waiting == 1 || free.get(0).evidence == null)) {
            return free.get(0);
        }
        throw error(
                chip.name() + " could sit on more than one " + chip.bus() + " bus",
                "Add " + options + " to its --chip.");
    }

    private void place(ChipRequest request, Draft draft) throws InputException {
        if (draft.wiring instanceof BusHint.Spi spi) {
            BusHint.Spi wiring =
                    draft.evidence == null || !draft.chips.isEmpty() ? spi : SpiWiring.asTheChipReads(spi, request);
            SpiWiring.requireLines(header, request, wiring);
            SpiWiring.requireOwnPlace(header, request, draft.chips, draft.key());
            draft.wiring = wiring;
            draft.dataCommand = SpiWiring.dataCommand(header, request, choices);
        }
        int at = draft.chips.size();
        while (at > 0
                && draft.chips.get(at - 1).connection().position()
                        > request.connection().position()) {
            at--;
        }
        draft.chips.add(at, request);
    }

    private List<Draft> ofKind(BusKind kind) {
        List<Draft> matching = new ArrayList<>();
        for (Draft draft : drafts) {
            if (draft.kind() == kind) {
                matching.add(draft);
            }
        }
        return matching;
    }

    private InputException error(String problem, String remedy) {
        return new InputException(header.file(), null, problem, remedy);
    }
}
