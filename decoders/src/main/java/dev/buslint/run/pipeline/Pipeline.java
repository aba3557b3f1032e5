package dev.buslint.run.pipeline;

import dev.buslint.bus.detect.FoundBus;
import dev.buslint.capture.BusHint;
import dev.buslint.check.limits.TimingChecks;
import dev.buslint.check.result.EventLog;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.ReadSummary;
import dev.buslint.model.BusSummary;
import dev.buslint.model.Rule;
import dev.buslint.run.plan.BusDecoders;
import dev.buslint.run.trial.Trials;
import java.util.ArrayList;
import java.util.List;

/** The targets of every bus, which a {@link TransferSource} feeds. */
public final class Pipeline {
    private final EventLog log;
    private final List<AttachedChip> chips;
    private final List<BusRun> runs = new ArrayList<>();
    private final boolean stopsAtFault;
    private boolean begun;
    private volatile boolean stopped;

    public Pipeline(
            List<BusDecoders> buses, List<AttachedChip> chips, TimingChecks timing, EventLog log, Trials trials) {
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
                    ? new SpiRun(bus, wiring, own, timing.of(bus), log, trials.frames(bus.bus()))
                    : new I2cRun(bus, own, timing.of(bus), log);
            runs.add(run);
            FoundBus found = bus.found();
            if (found != null && found.doubtful()) {
                log.doubtLines();
            }
        }
    }

    List<BusRun> runs() {
        return runs;
    }

    List<AttachedChip> chips() {
        return chips;
    }

    EventLog log() {
        return log;
    }

    /** Tells the chips when the capture starts. Only the first call counts. */
    void begin(long tick) {
        for (int i = 0; !begun && i < chips.size(); i++) {
            chips.get(i).target().begin(tick);
        }
        begun = true;
    }

    boolean stopsAtFault() {
        return stopsAtFault;
    }

    /** Whether more transfers are wanted. */
    boolean goesOn() {
        stopped |= stopsAtFault && log.hasFault();
        return !stopped;
    }

    void stop() {
        stopped = true;
    }

    /** A pipe has nothing more for now. */
    void caughtUp() {
        stopped |= stopsAtFault && log.hasFault();
        log.caughtUp();
    }

    /** Whether it has had enough, having found a fault. Any thread may ask. */
    public boolean hasStopped() {
        return stopped;
    }

    /** The source has read all that it will, and is about to end the transfers that are open. */
    void inputEnds() {
        if (stopped && log.hasFault()) {
            log.doubtTheRest();
        }
    }

    /** Raises what can only be said at the end, and gives the summary of each bus. */
    public List<BusSummary> finish(ReadSummary summary) {
        if (log.areLinesInDoubt()) {
            log.event(Rule.ASSUMED
                    .at(
                            null,
                            summary.startTick(),
                            summary.endTick(),
                            "too little shows that the lines which were found are a bus; if they are, name them with --i2c or --spi")
                    .withRemedy("")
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
                measured.add(bus.withInDoubt(log.transfersInDoubt(bus.bus().name())));
            }
        }
        return measured;
    }
}
