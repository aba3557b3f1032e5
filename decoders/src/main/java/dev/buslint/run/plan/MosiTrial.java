package dev.buslint.run.plan;

import dev.buslint.bus.detect.FoundBus;
import dev.buslint.bus.spi.FrameAssembler;
import dev.buslint.bus.spi.FrameLog;
import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.chip.file.ChipFile;
import dev.buslint.chip.suggest.ChipSuggester;
import dev.buslint.chip.suggest.SampleReplay;
import dev.buslint.chip.suggest.Suggestion;
import dev.buslint.chip.suggest.TrafficSample;
import dev.buslint.edge.Capture;
import dev.buslint.run.feed.EdgeFeed;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lets a named chip settle which of two data lines is MOSI, or the built-in chips hint at it. */
final class MosiTrial {
    private MosiTrial() {}

    /** The reading under which the first traffic makes sense to the chip; null unless all others make none. */
    static @Nullable FoundBus choose(Capture capture, Settings settings, ChipRequest chip, List<FoundBus> candidates)
            throws InputException {
        FoundBus chosen = null;
        Set<Channel> tried = new HashSet<>();
        for (FoundBus candidate : candidates) {
            if (!(candidate.bus() instanceof BusHint.Spi spi)
                    || !sharesClockAndSelect(spi, candidates.get(0).bus())) {
                return null;
            }
            if (spi.mosi() != null && spi.cs() != null && tried.add(spi.mosi()) && fits(capture, settings, chip, spi)) {
                if (chosen != null) {
                    return null;
                }
                chosen = new FoundBus(
                        spi,
                        candidate.evidence() + "; only this order of the data lines makes sense to the "
                                + chip.chip().name(),
                        false,
                        candidate.swapped());
            }
        }
        return tried.size() > 1 ? chosen : null;
    }

    private static boolean sharesClockAndSelect(BusHint.Spi one, BusHint other) {
        return other instanceof BusHint.Spi spi && spi.clk().equals(one.clk()) && Objects.equals(spi.cs(), one.cs());
    }

    private static boolean fits(Capture capture, Settings settings, ChipRequest chip, BusHint.Spi found)
            throws InputException {
        BusHint.Spi wiring = SpiWiring.asTheChipReads(found, chip);
        BusPlan plan = BusPlanner.planFor(capture, wiring, settings);
        return SampleReplay.onSpi(
                        new ChipFile(chip.chip(), chip.framing()),
                        sample(capture, plan, wiring).frames(),
                        plan.setup(),
                        wiring)
                .makesSense();
    }

    /** A clause that names the built-in chip which best fits the first traffic under this reading; empty if none does. */
    static String hint(Capture capture, Settings settings, BusHint reading) throws InputException {
        if (!(reading instanceof BusHint.Spi wiring) || wiring.mosi() == null || wiring.cs() == null) {
            return "";
        }
        BusPlan plan = BusPlanner.planFor(capture, wiring, settings);
        List<Suggestion> chips =
                new ChipSuggester(plan.setup().buses().get(0), plan.setup()).suggestions(sample(capture, plan, wiring));
        return chips.isEmpty()
                ? ""
                : "; read this way, it would fit --chip " + chips.get(0).name();
    }

    private static TrafficSample sample(Capture capture, BusPlan plan, BusHint.Spi wiring) throws InputException {
        BusDecoders bus = plan.buses().get(0);
        TrafficSample sample = new TrafficSample();
        FrameAssembler frames =
                new FrameAssembler(bus.context(sample), wiring.wordBits(), wiring.lsbFirst(), new FrameLog(sample));
        new EdgeFeed(capture, plan.setup().lines(), plan.thresholds())
                .readStart(bus.spiDecoder(SpiDecoder.Clocking.of(wiring), frames), () -> true);
        return sample;
    }
}
