package dev.buslint.run.pipeline;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.signal.BusLines;
import dev.buslint.bus.signal.RowDecoder;
import dev.buslint.bus.spi.FrameAssembler;
import dev.buslint.bus.spi.FrameLog;
import dev.buslint.bus.spi.IdleFrames;
import dev.buslint.bus.spi.SpiBitTarget;
import dev.buslint.bus.spi.SpiBitTargets;
import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.bus.spi.SpiTargets;
import dev.buslint.capture.BusHint;
import dev.buslint.check.diagnosis.CutFrameRule;
import dev.buslint.check.diagnosis.SelectOverlapRule;
import dev.buslint.check.diagnosis.SpiFrameRules;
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
    private final BusHint.Spi wiring;
    private final FrameLog frames;
    private final @Nullable SpiTarget trials;

    SpiRun(
            BusDecoders bus,
            BusHint.Spi wiring,
            List<AttachedChip> chips,
            @Nullable BusTiming timing,
            EventLog log,
            @Nullable SpiTarget trials) {
        this.trials = trials;
        this.bus = bus;
        this.wiring = wiring;
        this.chips = chips;
        this.timing = timing;
        this.log = log;
        frames = new FrameLog(log);
    }

    /** Where frames enter that are words already. A run takes either this or its {@link #decoders}, once. */
    SpiTarget target() {
        return chips.isEmpty()
                ? busTarget()
                : new SpiTargets(busTarget(), firstChip().target(followingChips()));
    }

    /** What takes the frames whether or not a chip does. */
    private SpiTarget busTarget() {
        BusContext context = bus.context(log);
        SpiTarget target = chips.isEmpty()
                ? new SpiTargets(frames, new SpiFrameRules(context, wiring.wordBits(), frames))
                : frames;
        target = trials == null ? target : new SpiTargets(target, trials);
        return wiring.cs() == null ? target : new SpiTargets(target, new CutFrameRule(context));
    }

    @Override
    public List<RowDecoder> decoders() {
        SpiDecoder.Clocking byBus = SpiDecoder.Clocking.of(wiring);
        if (chips.isEmpty()) {
            return List.of(decoder(byBus, words(target())));
        }
        int latchedBits = 0;
        for (AttachedChip chip : chips) {
            latchedBits += input(chip).latchedBits() * chip.placed().placement().chain();
        }
        SpiDecoder.Clocking byChip =
                bus.chipClocking(input(chips.get(0)), chips.get(0).placed().name(), latchedBits);
        boolean sameEdge = byChip.samplesOnRise() == byBus.samplesOnRise();
        SpiBitTarget chip = firstChip().bitTarget(followingChips());
        if (chip == null && sameEdge && wiring.wordBits() == Byte.SIZE) {
            return List.of(decoder(byChip, words(target())));
        } else if (chip == null) {
            // The chip reads the lines otherwise than the bus's words do, so it needs bytes of its own.
            chip = new FrameAssembler(
                    bus.context(Listener.NONE), Byte.SIZE, false, firstChip().target(followingChips()));
        }
        return sameEdge
                ? List.of(decoder(byChip, new SpiBitTargets(words(busTarget()), chip)))
                : List.of(bus.spiDecoder(byBus, framed(words(busTarget()))), decoder(byChip, chip));
    }

    private RowDecoder decoder(SpiDecoder.Clocking clocking, SpiBitTarget target) {
        return bus.spiDecoder(clocking, framed(target), timing == null ? null : timing.spi(clocking), log);
    }

    private SpiBitTarget words(SpiTarget target) {
        return new FrameAssembler(bus.context(log), wiring.wordBits(), wiring.lsbFirst(), target);
    }

    private SpiInterface firstChip() {
        return (SpiInterface) chips.get(0).target();
    }

    private List<SpiInterface> followingChips() {
        List<SpiInterface> following = new ArrayList<>();
        for (AttachedChip chip : chips.subList(1, chips.size())) {
            following.add((SpiInterface) chip.target());
        }
        return following;
    }

    private static SpiInput input(AttachedChip chip) {
        return Objects.requireNonNull(chip.placed().framing().spi());
    }

    private SpiBitTarget framed(SpiBitTarget target) {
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
                watches.add(new SelectOverlapRule(bus.context(listener), selects, activeHigh));
            }
            watched |= selects;
        }
        return watches;
    }

    @Override
    public void finish(ReadSummary summary) {
        for (AttachedChip chip : chips) {
            chip.finish(summary, "", chip.target().contradiction(), log);
        }
    }

    @Override
    public @Nullable BusSummary summary() {
        return timing == null ? null : timing.summary(log.transfers(bus.bus().name()), List.of(), frames.commonest());
    }
}
