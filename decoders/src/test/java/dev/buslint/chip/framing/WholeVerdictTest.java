package dev.buslint.chip.framing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.chip.description.Guard;
import dev.buslint.chip.file.ChipFile;
import dev.buslint.chip.file.ChipFiles;
import dev.buslint.chip.file.Library;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Limit;
import dev.buslint.model.Severity;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.TextFiles;
import dev.buslint.samples.Waveform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * For every built-in chip on each of its buses: legal traffic never fails, however it is sampled and cut, and the same
 * traffic with one fault never passes. {@code -Dseeds=N} tries more, and {@code -Dchip=NAME} only one chip.
 */
class WholeVerdictTest {
    private static final int SEEDS = Integer.getInteger("seeds", 12);
    private static final int TRANSFERS = 18;

    /** These say how the random settings leave a display and place its pixels, or are about the recording. */
    private static final List<String> NO_FAULTS = List.of(
            "display.left-in",
            "display.misplaced",
            "ports.left-in",
            "device.no-effect",
            "signal.glitch",
            "spi.ambiguous-bit");

    private static final Map<String, Integer> COUNTS = new TreeMap<>();

    @TempDir
    Path folder;

    static Stream<String> chips() {
        // LegalTraffic knows neither marked arguments nor nibbles; ScreenSoundnessTest has those chips.
        return Library.entries().stream()
                .filter(entry -> !List.of("ili9341", "hd44780").contains(entry.family()))
                .flatMap(entry -> entry.buses().stream().map(bus -> entry.name() + " " + bus.label()))
                .filter(chip -> chip.startsWith(System.getProperty("chip", "")));
    }

    @AfterAll
    static void showCounts() {
        if (System.getProperty("seeds") != null) {
            System.out.println(COUNTS);
        }
    }

    /** One chip's traffic for one seed. */
    private final class Round {
        final Random random;
        final ChipFile file;
        final String option;
        final int address;
        final List<LegalTraffic.Transfer> transfers;
        final TrafficPlayer player;

        Round(String chip, int seed) throws InputException {
            String[] nameAndBus = chip.split(" ", -1);
            random = new Random(new SplittableRandom(31L * chip.hashCode() + seed).nextLong());
            file = ChipFiles.open(nameAndBus[0], Path.of(""), Map.of("bus", nameAndBus[1]));
            // From 0x78 on, the first byte is that of a 10-bit address.
            List<Integer> addresses = file.chip().addresses().keySet().stream()
                    .filter(each -> each < 0x78)
                    .toList();
            address = addresses.isEmpty() ? 0x20 : addresses.get(random.nextInt(addresses.size()));
            SpiInput spi = file.framing().spi();
            option = "chip " + nameAndBus[0]
                    + (spi == null ? "@" + address : spi.isShiftRegister() ? ",chain=1" : ",cs=CS");
            transfers = new ArrayList<>(LegalTraffic.of(file, address, TRANSFERS, random));
            player = new TrafficPlayer(file, random);
        }

        /** In whole kilohertz, with so many samples in some nanoseconds. */
        Sampling sampling(double samples, double nanos) {
            return Sampling.at(1000 * Math.max(1, Math.round(samples / nanos * 1e6 / 20) * 20));
        }

        Trial run(Sampling sampling, boolean fromReset) throws Exception {
            // The random traffic keeps to the registers, busy times and delays, but not to the other rules of the file.
            List<String> unheeded = file.chip().behaviour().rules().all().stream()
                    .filter(rule -> rule.listed()
                            && rule.guard() != null
                            && rule.guard().check() != Guard.Plain.EXCUSE)
                    .map(rule -> rule.guard().rule())
                    .toList();
            return new Trial(player.bus(), option, "from-reset " + fromReset, "sample-rate " + sampling.hertz() + "Hz")
                    .ignoring(unheeded)
                    .run(TextFiles.vcd(player.waveform(), sampling, folder.resolve("traffic.vcd")));
        }
    }

    private static List<String> faults(List<String> rules) {
        return rules.stream()
                .filter(rule -> NO_FAULTS.stream().noneMatch(rule::startsWith))
                .toList();
    }

    private static List<String> errors(Trial trial) {
        return trial.result().findings().stream()
                .map(FindingGroup::first)
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(finding -> finding.rule() + ": " + finding.message())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("chips")
    void legalTrafficNeverFails(String chip) throws Exception {
        List<String> wrong = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Round round = new Round(chip, seed);
            Random random = round.random;
            TrafficPlayer player = round.player;
            round.transfers.forEach(transfer -> player.play(transfer, TrafficPlayer.Slip.NONE, null));
            // From a sample in three pulses to a hundred in one.
            double samples = Math.pow(300, random.nextDouble()) / 3;
            Sampling sampling = round.sampling(samples, player.shortestPulse());
            Time filter = round.file.chip().spikeFilter();
            if (filter != null && random.nextBoolean()) {
                player.addSpikes(filter.nanos().doubleValue(), 2e9 / sampling.hertz());
            }
            boolean cut = random.nextBoolean();
            long start = cut ? instantIn(player, random.nextInt(TRANSFERS / 3), random) : random.nextLong(1_000_000);
            if (random.nextBoolean()) {
                player.waveform().endAt(instantIn(player, TRANSFERS - 2 - random.nextInt(TRANSFERS / 3), random));
            }
            Trial trial = round.run(sampling.from(start), !cut && random.nextBoolean());
            COUNTS.merge("legal: " + trial.result().verdict().label(), 1, Integer::sum);
            if (trial.result().verdict() == Verdict.FAIL
                    || (samples > 4 && !faults(trial.faults()).isEmpty())) {
                wrong.add("seed %d at %.2f samples a pulse: %s %s"
                        .formatted(seed, samples, errors(trial), faults(trial.faults())));
            }
        }
        assertThat(wrong).isEmpty();
    }

    private static long instantIn(TrafficPlayer player, int transfer, Random random) {
        long length = player.startOf(transfer + 1) - player.startOf(transfer);
        // Most of a long wait is alike, so half of the cuts come early.
        return player.startOf(transfer)
                + random.nextLong(
                        random.nextBoolean() ? length : Math.min(length, Waveform.picos(80 * player.shortestPulse())));
    }

    @ParameterizedTest
    @MethodSource("chips")
    void trafficWithOneFaultNeverPasses(String chip) throws Exception {
        List<String> wrong = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Round round = new Round(chip, seed);
            Random random = round.random;
            List<Limit> limits = round.file.chip().limits(null).stream()
                    .filter(limit -> limit.isLowerBound()
                            && limit.time().signum() > 0
                            && TrafficPlayer.BREAKABLE.contains(limit.parameter()))
                    .toList();
            Limit limit = limits.isEmpty() ? null : limits.get(random.nextInt(limits.size()));
            Fault fault = addFault(round, seed, limit != null);
            for (int i = 0; i < round.transfers.size(); i++) {
                round.player.play(
                        round.transfers.get(i), i == fault.transfer() ? fault.slip() : TrafficPlayer.Slip.NONE, limit);
            }
            boolean ofTiming = fault.slip() == TrafficPlayer.Slip.BROKEN_LIMIT;
            double shortest = Math.min(
                    round.player.shortestStep(), ofTiming ? limit.time().nanos().doubleValue() / 4 : Double.MAX_VALUE);
            Trial trial = round.run(
                    round.sampling(6 + random.nextDouble(30), shortest).from(random.nextLong(1_000_000)),
                    random.nextBoolean());
            boolean proved = ofTiming
                    ? trial.row(limit.name()).verdict() == Verdict.FAIL
                    : !faults(trial.faults()).isEmpty();
            boolean doubted = !ofTiming
                    && !faults(trial.doubts()).isEmpty()
                    && trial.result().verdict() != Verdict.PASS;
            COUNTS.merge(
                    fault.name() + ": " + (proved ? "found" : doubted ? "inconclusive" : "missed"), 1, Integer::sum);
            if (!proved && !doubted) {
                wrong.add("seed " + seed + ": " + fault
                        + (ofTiming ? " " + limit.name() : " " + round.transfers.get(fault.transfer())));
            }
        }
        assertThat(wrong).isEmpty();
    }

    private record Fault(String name, int transfer, TrafficPlayer.Slip slip) {}

    /** The seed chooses the kind. Where the traffic has no place for that, a bit is dropped, or a limit broken. */
    private static Fault addFault(Round round, int seed, boolean hasLimit) {
        List<LegalTraffic.Transfer> transfers = round.transfers;
        SpiInput spi = round.file.framing().spi();
        List<int[]> proven = new ArrayList<>();
        List<Integer> written = new ArrayList<>();
        for (int at = 0; at < transfers.size(); at++) {
            List<LegalTraffic.Item> items = transfers.get(at).items();
            for (int bit = 0; bit < Byte.SIZE * items.size(); bit++) {
                if ((items.get(bit / Byte.SIZE).proven() >> (bit % Byte.SIZE) & 1) != 0) {
                    proven.add(new int[] {at, bit / Byte.SIZE, 1 << (bit % Byte.SIZE)});
                }
            }
            if (items.get(items.size() - 1).role() == LegalTraffic.Role.HOST && at > 0 && at + 1 < transfers.size()) {
                written.add(at);
            }
        }
        int any = 1 + round.random.nextInt(transfers.size() - 2);
        if (seed % 4 == 0 && !proven.isEmpty()) {
            int[] place = proven.get(round.random.nextInt(proven.size()));
            List<LegalTraffic.Item> items = transfers.get(place[0]).items();
            LegalTraffic.Item right = items.get(place[1]);
            items.set(place[1], new LegalTraffic.Item(right.value() ^ place[2], right.role(), 0));
            return new Fault("wrong bit", place[0], TrafficPlayer.Slip.NONE);
        }
        if (seed % 4 == 1 && spi == null) {
            double rest =
                    round.file.chip().behaviour().rules().longestBusy().nanos().doubleValue() + 1e5;
            transfers.set(
                    any,
                    new LegalTraffic.Transfer(
                            transfers.get(any).items(), transfers.get(any).pause() + rest));
            transfers.add(
                    any + 1,
                    new LegalTraffic.Transfer(
                            List.of(new LegalTraffic.Item(round.address << 1, LegalTraffic.Role.REFUSED_ADDRESS, 0)),
                            0));
            return new Fault("no acknowledge", any + 1, TrafficPlayer.Slip.NONE);
        }
        if (seed % 4 == 1 && spi.isShiftRegister()) {
            return new Fault("lost latch", any, TrafficPlayer.Slip.LOST_LATCH);
        }
        return (seed % 4 == 2 && hasLimit) || written.isEmpty()
                ? new Fault("broken limit", any, TrafficPlayer.Slip.BROKEN_LIMIT)
                : new Fault(
                        "dropped bit",
                        written.get(round.random.nextInt(written.size())),
                        TrafficPlayer.Slip.DROPPED_BIT);
    }
}
