package dev.buslint.run.pipeline;

import dev.buslint.bus.signal.BusLines;
import dev.buslint.bus.signal.RowDecoder;
import dev.buslint.bus.spi.FrameAssembler;
import dev.buslint.bus.spi.IdleFrames;
import dev.buslint.bus.spi.SelectOverlap;
import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.bus.spi.SpiTargets;
import dev.buslint.capture.BusHint;
import dev.buslint.check.limits.BusTiming;
import dev.buslint.check.result.EventLog;
import dev.buslint.chip.framing.SpiInput;
import dev.buslint.chip.framing.SpiInterface;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.ReadSummary;
import dev.buslint.model.BusSummary;
import dev.buslint.run.plan.BusDecoders;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An SPI bus with one chip select, connected to the chip or chain on it. */
final class SpiRun implements BusRun {
    private final BusDecoders bus;
    private final List<AttachedChip> chips;
    private final @Nullable BusTiming timing;
    private final EventLog log;
    private final FrameAssembler frames;
    private final List<RowDecoder> decoders = new ArrayList<>();

    SpiRun(BusDecoders bus, BusHint.Spi wiring, List<AttachedChip> chips, @Nullable BusTiming timing, EventLog log) {
        this.bus = bus;
        this.chips = chips;
        this.timing = timing;
        this.log = log;
        frames = new FrameAssembler(bus.context(log), wiring, chips.isEmpty());
        SpiDecoder.Clocking clocking = SpiDecoder.Clocking.of(wiring);
        SpiTarget target = frames;
        if (!chips.isEmpty()) {
            List<SpiInterface> chain = new ArrayList<>();
            int latchedBits = 0;
            for (AttachedChip chip : chips) {
                chain.add((SpiInterface) chip.target());
                latchedBits +=
                        input(chip).latchedBits() * chip.placed().placement().chain();
            }
            target = chain.get(0).target(chain.subList(1, chain.size()));
            if (input(chips.get(0)).samplesOnRise() == clocking.samplesOnRise()) {
                target = new SpiTargets(frames, target);
            } else {
                decoders.add(bus.spiDecoder(clocking, framed(frames), null, Listener.NONE));
            }
            clocking =
                    bus.chipClocking(input(chips.get(0)), chips.get(0).placed().name(), latchedBits);
        }
        decoders.add(bus.spiDecoder(clocking, framed(target), timing == null ? null : timing.spi(clocking), log));
    }

    private static SpiInput input(AttachedChip chip) {
        return Objects.requireNonNull(chip.placed().framing().spi());
    }

    private SpiTarget framed(SpiTarget target) {
        return bus.frameGap() == 0 ? target : new IdleFrames(target, bus.frameGap());
    }

    /** A watch for each set of buses that have a clock and a MISO line in common. */
    static List<RowDecoder> overlapWatches(List<BusDecoders> buses, Listener listener) {
        List<RowDecoder> watches = new ArrayList<>();
        int watched = 0;
        for (BusDecoders bus : buses) {
            int selects = 0;
            int activeHigh = 0;
            for (BusDecoders other : buses) {
                if (other.bus().wiring() instanceof BusHint.Spi wiring
                        && wiring.miso() != null
                        && other.lines().reply() == bus.lines().reply()
                        && other.lines().clock() == bus.lines().clock()) {
                    selects |= BusLines.mask(other.lines().select());
                    activeHigh |=
                            wiring.csActiveHigh() ? BusLines.mask(other.lines().select()) : 0;
                }
            }
            if (Integer.bitCount(selects & ~watched) > 1) {
                watches.add(new SelectOverlap(bus.context(listener), selects, activeHigh));
            }
            watched |= selects;
        }
        return watches;
    }

    @Override
    public List<RowDecoder> decoders() {
        return decoders;
    }

    @Override
    public void finish(ReadSummary summary) {
        for (AttachedChip chip : chips) {
            chip.finish(summary, "", chip.target().contradiction(), log);
        }
    }

    @Override
    public @Nullable BusSummary summary() {
        return timing == null
                ? null
                : timing.summary(
                        log.transfers(bus.bus().name()),
                        List.of(),
                        frames.lengths().commonest());
    }
}
