package dev.buslint.run.pipeline;

import dev.buslint.bus.detect.FoundBus;
import dev.buslint.bus.signal.RowDecoder;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.check.diagnosis.I2cLineRules;
import dev.buslint.check.limits.LevelChecks;
import dev.buslint.check.limits.TimingChecks;
import dev.buslint.check.result.EventLog;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.ReadSummary;
import dev.buslint.edge.VoltageSink;
import dev.buslint.model.BusSummary;
import dev.buslint.model.Rule;
import dev.buslint.run.plan.BusDecoders;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Feeds a capture's edges to the decoders of its buses. */
public final class Pipeline implements EdgeSink {
    /** A dump's last edge waits half a second in its reader and twice this here, and must be shown within a second. */
    private static final long CATCH_UP_NANOS = 140_000_000;

    private final EventLog log;
    private final List<AttachedChip> chips;
    private final TimingChecks timing;
    private final LevelChecks levels;
    private final List<BusRun> runs = new ArrayList<>();
    private final List<RowDecoder> decoders = new ArrayList<>();
    private boolean begun;
    private final boolean stopsAtFault;
    private volatile boolean stopped;
    private long lastCatchUp = System.nanoTime();

    public Pipeline(
            List<BusDecoders> buses, List<AttachedChip> chips, TimingChecks timing, LevelChecks levels, EventLog log) {
        this.timing = timing;
        this.levels = levels;
        this.log = log;
        this.chips = chips;
        stopsAtFault = log.wants(Listener.Detail.FIRST_FAULT_ONLY);
        for (BusDecoders bus : buses) {
            List<AttachedChip> own = new ArrayList<>();
            for (AttachedChip chip : chips) {
                if (chip.placed().isOn(bus)) {
                    own.add(chip);
                }
            }
            BusRun run = bus.bus().wiring() instanceof BusHint.Spi wiring
                    ? new SpiRun(bus, wiring, own, timing.of(bus), log)
                    : new I2cRun(bus, own, timing.of(bus), log);
            runs.add(run);
            FoundBus found = bus.found();
            if (found != null && found.doubtful()) {
                log.doubtLines();
            }
            decoders.addAll(run.decoders());
        }
        decoders.addAll(SpiRun.overlapWatches(buses, log));
    }

    @Override
    public boolean accept(EdgeBatch batch) {
        for (int i = 0; !begun && i < chips.size(); i++) {
            chips.get(i).target().begin(batch.ticks[0]);
        }
        begun = true;
        log.edges(batch);
        timing.beforeDecoding(batch);
        for (RowDecoder decoder : decoders) {
            decoder.preview(batch);
        }
        // Several decoders go in step, which keeps their events in order of time.
        int step = decoders.size() == 1 ? batch.size : 1;
        for (int row = 0; row < batch.size; row += step) {
            for (int i = 0; i < decoders.size(); i++) {
                decoders.get(i).accept(batch.ticks, batch.states, row, row + step);
            }
        }
        timing.afterDecoding();
        stopped |= stopsAtFault && log.hasFault();
        return !stopped;
    }

    @Override
    public void reached(long tick) {
        if (System.nanoTime() - lastCatchUp >= CATCH_UP_NANOS) {
            lastCatchUp = System.nanoTime();
            for (RowDecoder decoder : decoders) {
                decoder.reached(tick);
                RowDecoder.StuckLine hang = stopsAtFault ? decoder.hang(tick) : null;
                stopped |=
                        hang != null && log.wouldFail(I2cLineRules.ruleFor(hang).at(null, tick, tick, ""));
            }
            stopped |= stopsAtFault && log.hasFault();
            log.caughtUp();
        }
    }

    /** Whether it has had enough, having found a fault. Any thread may ask. */
    public boolean hasStopped() {
        return stopped;
    }

    @Override
    public @Nullable VoltageSink voltages(Map<Channel, ReadSummary.Levels> analog) {
        return levels.watch(analog);
    }

    @Override
    public void progress(double fraction) {
        log.progress(fraction);
    }

    /** Gives what was measured on each bus. */
    public List<BusSummary> finish(ReadSummary summary) {
        if (stopped && log.hasFault()) {
            log.doubtTheRest();
        }
        for (RowDecoder decoder : decoders) {
            decoder.finish(summary.endTick());
        }
        timing.afterDecoding();
        if (log.areLinesInDoubt()) {
            log.event(Rule.ASSUMED
                    .at(
                            null,
                            summary.startTick(),
                            summary.endTick(),
                            "the signals fit the lines that were found only in part, so they may be no bus: name them with --i2c or --spi")
                    .inconclusiveIf(true));
        }
        if (summary.salvaged() != null) {
            log.event(Rule.SALVAGED.at(
                    null,
                    summary.endTick(),
                    summary.endTick(),
                    "only the intact part of the file was read: " + summary.salvaged()));
        }
        List<BusSummary> measured = new ArrayList<>();
        for (BusRun run : runs) {
            run.finish(summary);
            BusSummary bus = run.summary();
            if (bus != null) {
                measured.add(bus);
            }
        }
        return measured;
    }
}
