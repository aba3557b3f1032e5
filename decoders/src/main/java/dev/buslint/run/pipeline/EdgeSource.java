package dev.buslint.run.pipeline;

import dev.buslint.bus.i2c.I2cSegment;
import dev.buslint.bus.signal.RowDecoder;
import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.check.diagnosis.I2cLineRules;
import dev.buslint.check.limits.LevelChecks;
import dev.buslint.check.limits.TimingChecks;
import dev.buslint.check.result.EventLog;
import dev.buslint.chip.framing.ChainCounter;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.Capture;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.ReadSummary;
import dev.buslint.edge.VoltageSink;
import dev.buslint.run.feed.EdgeFeed;
import dev.buslint.run.plan.BusDecoders;
import dev.buslint.run.plan.BusPlan;
import dev.buslint.run.plan.PinLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Decodes the transfers from a capture's edges, and measures those on the way. */
final class EdgeSource implements TransferSource {
    private final Capture capture;
    private final BusPlan plan;
    private final EdgeFeed edges;
    private final GlitchTrial glitches;

    EdgeSource(Capture capture, BusPlan plan) {
        this.capture = capture;
        this.plan = plan;
        glitches = new GlitchTrial(capture, plan);
        edges = new EdgeFeed(capture, plan.setup().lines(), plan.thresholds());
    }

    @Override
    public void previewMessages(BusDecoders bus, I2cSegment segment, BooleanSupplier enough) throws InputException {
        edges.readStart(bus.i2cDecoder(segment, null, Listener.NONE), enough);
    }

    @Override
    public void previewFrames(
            BusDecoders bus, SpiDecoder.Clocking clocking, ChainCounter lengths, BooleanSupplier enough)
            throws InputException {
        edges.readStart(bus.spiDecoder(clocking, lengths), enough);
    }

    @Override
    public ReadSummary feed(Pipeline pipeline, Measurements measurements) throws InputException {
        List<RowDecoder> decoders = new ArrayList<>();
        for (BusRun run : pipeline.runs()) {
            decoders.addAll(run.decoders());
        }
        decoders.addAll(SpiRun.overlapWatches(plan.buses(), pipeline.log()));
        Decoding decoding = new Decoding(decoders, pinFeeds(pipeline), pipeline, measurements, glitches);
        ReadSummary summary = edges.readAll(decoding, pipeline.log(), pipeline.stopsAtFault());
        pipeline.inputEnds();
        for (RowDecoder decoder : decoders) {
            decoder.finish(summary.endTick());
        }
        measurements.timing().afterDecoding();
        return summary;
    }

    // Two chips may be asked for in the same words, so a request goes by identity.
    @SuppressWarnings("ReferenceEquality")
    private List<PinFeed> pinFeeds(Pipeline pipeline) {
        List<PinFeed> feeds = new ArrayList<>();
        for (AttachedChip chip : pipeline.chips()) {
            for (PinLine pin : plan.pins()) {
                if (pin.chip() == chip.placed().request()) {
                    feeds.add(new PinFeed(
                            chip.target().devices(),
                            pin.pin(),
                            plan.setup().lines().indexOf(pin.channel())));
                }
            }
        }
        return feeds;
    }

    @Override
    public void finish(ReadSummary summary, EventLog log) throws InputException {
        SwapCheck.run(capture, plan, summary, log);
        glitches.advise(summary, log);
    }

    private static final class Decoding implements EdgeSink {
        /** A dump's last edge waits half a second in its reader and twice this here, and must be shown within a second. */
        private static final long CATCH_UP_NANOS = 140_000_000;

        private final List<RowDecoder> decoders;
        private final List<PinFeed> pins;
        private final Pipeline pipeline;
        private final EventLog log;
        private final TimingChecks timing;
        private final LevelChecks levels;
        private final GlitchTrial glitches;
        private long lastCatchUp = System.nanoTime();

        Decoding(
                List<RowDecoder> decoders,
                List<PinFeed> pins,
                Pipeline pipeline,
                Measurements measurements,
                GlitchTrial glitches) {
            this.glitches = glitches;
            this.decoders = decoders;
            this.pins = pins;
            this.pipeline = pipeline;
            log = pipeline.log();
            timing = measurements.timing();
            levels = measurements.levels();
        }

        @Override
        public boolean accept(EdgeBatch batch) {
            pipeline.begin(batch.ticks[0]);
            glitches.see(batch);
            timing.beforeDecoding(batch);
            for (PinFeed pin : pins) {
                pin.accept(batch);
            }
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
            return pipeline.goesOn();
        }

        @Override
        public void reached(long tick) {
            if (System.nanoTime() - lastCatchUp >= CATCH_UP_NANOS) {
                lastCatchUp = System.nanoTime();
                for (RowDecoder decoder : decoders) {
                    decoder.reached(tick);
                    RowDecoder.StuckLine hang = pipeline.stopsAtFault() ? decoder.hang(tick) : null;
                    if (hang != null && log.wouldFail(I2cLineRules.ruleFor(hang).at(null, tick, tick, ""))) {
                        pipeline.stop();
                    }
                }
                pipeline.caughtUp();
            }
        }

        @Override
        public @Nullable VoltageSink voltages(Map<Channel, ReadSummary.Levels> analog) {
            return levels.watch(analog);
        }

        @Override
        public void progress(double fraction) {
            log.progress(fraction);
        }
    }
}
