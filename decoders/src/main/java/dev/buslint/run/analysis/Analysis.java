package dev.buslint.run.analysis;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Resolution;
import dev.buslint.check.limits.LevelChecks;
import dev.buslint.check.limits.LimitTable;
import dev.buslint.check.limits.TimingChecks;
import dev.buslint.check.policy.Expectation;
import dev.buslint.check.policy.Watch;
import dev.buslint.check.result.AppliedRules;
import dev.buslint.check.result.EventLog;
import dev.buslint.check.result.ReadingRanges;
import dev.buslint.check.result.ResultNotes;
import dev.buslint.check.result.Waivers;
import dev.buslint.chip.device.Device;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.Capture;
import dev.buslint.edge.ReadSummary;
import dev.buslint.format.Captures;
import dev.buslint.model.BusSummary;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.DeviceState;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.LevelRow;
import dev.buslint.model.Rule;
import dev.buslint.model.Setup;
import dev.buslint.model.TimingRow;
import dev.buslint.run.pipeline.AttachedChip;
import dev.buslint.run.pipeline.Pipeline;
import dev.buslint.run.pipeline.TransferSource;
import dev.buslint.run.plan.BusDecoders;
import dev.buslint.run.plan.BusPlan;
import dev.buslint.run.plan.ChipPlacer;
import dev.buslint.run.plan.PlacedChip;
import dev.buslint.run.settings.Settings;
import dev.buslint.run.trial.Trials;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One pass over one capture, in memory that does not depend on its length. */
public final class Analysis {
    private final Path file;
    private final Capture capture;
    private final Settings settings;
    private final Listener listener;
    private final PipeEnd stop;

    private Analysis(Path file, Capture capture, Settings settings, Listener listener, PipeEnd stop) {
        this.stop = stop;
        this.file = file;
        this.capture = capture;
        this.settings = settings;
        this.listener = listener;
    }

    /** Decodes the capture, and checks its timing and the expectations. */
    public static CaptureResult check(Path file, Settings settings, Listener listener) throws InputException {
        return run(file, settings, listener, true);
    }

    /** Only decodes it: the result has neither timing rows nor expectations. */
    public static CaptureResult decode(Path file, Settings settings, Listener listener) throws InputException {
        return run(file, settings, listener, false);
    }

    private static CaptureResult run(Path file, Settings settings, Listener listener, boolean checks)
            throws InputException {
        PipeEnd stop = new PipeEnd(settings.open().stop());
        try (Capture capture = Captures.open(
                file,
                listener.wants(Listener.Detail.FIRST_FAULT_ONLY)
                        ? settings.open().until(stop)
                        : settings.open())) {
            if (capture.header().resolution().source() == Resolution.Source.MISSING) {
                throw new InputException(
                        capture.header().file(),
                        null,
                        "the file states no sample rate, so it has no time axis",
                        "Give the rate at which it was recorded, such as --sample-rate 24MHz.");
            }
            return checks
                    ? ResolutionCheck.run(
                            capture, listener, (view, told) -> new Analysis(file, view, settings, told, stop).run(true))
                    : new Analysis(file, capture, settings, listener, stop).run(false);
        }
    }

    private CaptureResult run(boolean checks) throws InputException {
        BusPlan plan = BusPlan.of(capture, settings);
        TransferSource source = TransferSource.of(capture, plan);
        List<PlacedChip> placed = ChipPlacer.place(plan, settings, source);
        List<LimitTable> tables = checks ? LimitTable.of(plan, placed, settings) : List.of();

        EventLog log = new EventLog(listener, settings.policy());
        List<AttachedChip> chips = AttachedChip.all(plan.buses(), placed, log);
        List<Device> devices = new ArrayList<>();
        List<String> choices = new ArrayList<>(plan.setup().choices());
        for (AttachedChip chip : chips) {
            devices.addAll(chip.target().devices());
            choices.addAll(chip.placed().choices());
        }
        Setup setup = new Setup(
                capture.header(), plan.setup().lines(), plan.setup().buses(), firstStates(plan, devices), choices);
        TimingChecks timing = new TimingChecks(setup, checks ? plan.buses() : List.of(), tables, log);
        LevelChecks levels = new LevelChecks(setup, tables, settings.policy(), log);
        List<Watch> watches = checks ? watch(devices, log) : List.of();
        ReadingRanges ranges = new ReadingRanges();
        if (checks) {
            log.subscribe(ranges);
        }
        boolean suggests = placed.isEmpty() && listener.wants(Listener.Detail.SUGGESTIONS);
        Trials trials = new Trials(
                suggests ? setup.buses() : List.of(),
                setup,
                settings.fromReset(),
                listener.wants(Listener.Detail.TRIALS));
        if (suggests) {
            log.subscribe(trials::event);
        }

        listener.begin(setup);
        Pipeline pipeline = new Pipeline(plan.buses(), chips, timing, log, trials);
        Waivers waivers = new Waivers(file, settings.policy(), settings.requiresExpectations());
        if (listener.wants(Listener.Detail.FIRST_FAULT_ONLY)) {
            log.lookForFault(finding -> waivers.fails(finding, settings.strict()));
        }
        stop.also(pipeline);
        ReadSummary summary = source.feed(pipeline, new TransferSource.Measurements(timing, levels));
        List<BusSummary> measured = pipeline.finish(summary);
        source.finish(summary, log);
        trials.finish(summary.startTick(), summary.endTick());
        if (checks && placed.isEmpty() && log.transfers() == 0) {
            log.event(Rule.NO_BUS_TRAFFIC.at(
                    null, summary.startTick(), summary.endTick(), "no message or frame was decoded"));
        }

        List<Device> used = new ArrayList<>();
        for (AttachedChip chip : chips) {
            used.addAll(chip.target().usedDevices());
        }
        List<LevelRow> levelRows = waivers.levels(levels.finish());
        List<TimingRow> timingRows = waivers.timing(timing.all(), log);
        List<FindingGroup> findings = waivers.findings(timing.all(), log);
        return new CaptureResult(
                setup,
                listener.wants(Listener.Detail.DIGEST) ? capture.sha256() : null,
                summary.startTick(),
                summary.endTick(),
                log.transfers(),
                timingRows,
                levelRows,
                findings,
                checks ? AppliedRules.of(plan.buses(), settings, findings) : List.of(),
                waivers.expectations(watches, summary, log),
                ranges.addTo(states(used)),
                ResultNotes.of(setup, placed, timingRows, summary, pipeline.hasStopped()),
                trials.suggestions(),
                settings.strict(),
                measured,
                trials.results());
    }

    /** An export draws a lane for each device, so behind a switch a first pass finds the channels that have one. */
    private List<DeviceState> firstStates(BusPlan plan, List<Device> devices) throws InputException {
        List<DeviceState> states = states(devices);
        boolean switched = false;
        for (BusDecoders bus : plan.buses()) {
            switched |= !bus.switchChannels().isEmpty();
        }
        if (switched && listener.wants(Listener.Detail.FINAL_FINDINGS) && !capture.live()) {
            Set<String> used = new HashSet<>();
            for (DeviceState device : new Analysis(file, capture, settings, Listener.NONE, stop)
                    .run(false)
                    .devices()) {
                used.add(device.name());
            }
            states.removeIf(state -> !used.contains(state.name()));
        }
        return states;
    }

    private List<Watch> watch(List<Device> devices, EventLog log) throws InputException {
        List<Watch> watches = new ArrayList<>();
        for (Expectation expectation : settings.policy().expectations()) {
            Watch watch = Watch.of(expectation, devices, capture.header());
            log.subscribe(watch::event);
            watches.add(watch);
        }
        return watches;
    }

    private static List<DeviceState> states(List<Device> devices) {
        List<DeviceState> states = new ArrayList<>();
        for (Device device : devices) {
            states.add(device.state());
        }
        return states;
    }
}
