package dev.buslint.run.pipeline;

import dev.buslint.bus.signal.RowDecoder;
import dev.buslint.bus.signal.TickThresholds;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.check.policy.Policy;
import dev.buslint.check.result.EventLog;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.Capture;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.ReadSummary;
import dev.buslint.model.Ending;
import dev.buslint.model.Event;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Rule;
import dev.buslint.model.Setup;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import dev.buslint.run.plan.BusDecoders;
import dev.buslint.run.plan.BusPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Decodes a capture that has runts again with a few widths of {@code --glitch}, and advises only one that works. */
final class GlitchTrial {
    private static final int MOST_WIDTHS = 4;

    /** A file is tried up to this many batches past its first runt, and a pipe on this many at its start. */
    private static final int MOST_BATCHES = 128;

    private final Capture capture;
    private final BusPlan plan;

    /** A pipe cannot be read again. */
    private final List<EdgeBatch> startOfPipe = new ArrayList<>();

    /** One decoding of all buses, with no chips. */
    private static final class Reading {
        private final EventLog log = new EventLog(Listener.NONE, Policy.NONE);
        private final List<RowDecoder> decoders = new ArrayList<>();
        private final Setup setup;
        private final @Nullable Time glitch;
        private long brokenFrames;

        /** How many transfers have each hash of their words. */
        private final int[] byContent = new int[1 << 12];

        Reading(BusPlan plan, @Nullable Time glitch) {
            this.glitch = glitch;
            setup = plan.setup();
            log.subscribe(this::count);
            for (BusDecoders given : plan.buses()) {
                BusDecoders bus = glitch == null ? given : given.withFilter(glitch);
                BusRun run = bus.bus().wiring() instanceof BusHint.Spi wiring
                        ? new SpiRun(bus, wiring, List.of(), null, log, null)
                        : new I2cRun(bus, List.of(), null, log);
                decoders.addAll(run.decoders());
            }
        }

        private void count(Event event) {
            if (event instanceof I2cMessage message) {
                count(2L * message.address() + (message.ack() ? 1 : 0), message.data());
            } else if (event instanceof SpiFrame frame
                    && frame.bits() > 0
                    && setup.bus(frame.bus()).wiring() instanceof BusHint.Spi wiring) {
                count(frame.bits(), frame.words());
                brokenFrames += frame.ended() == Ending.CHIP_SELECT && frame.bits() % wiring.wordBits() != 0 ? 1 : 0;
            }
        }

        private void count(long head, Words data) {
            long hash = head;
            for (int i = 0; i < data.size(); i++) {
                hash = 31 * (31 * hash + data.value(i)) + data.reply(i);
            }
            byContent[Long.hashCode(hash) & (byContent.length - 1)]++;
        }

        void accept(EdgeBatch batch) {
            for (RowDecoder decoder : decoders) {
                decoder.preview(batch);
                decoder.accept(batch.ticks, batch.states, 0, batch.size);
            }
        }

        long runts() {
            return log.count(Rule.RUNT);
        }

        long broken() {
            return brokenFrames + log.count(Rule.PARTIAL_BYTE) + log.count(Rule.STRAY_CLOCKS);
        }

        /** It must drop nearly all runts, and change no more transfers than it mends. A runt may be a real clock. */
        boolean mends(Reading plain) {
            long changed = 0;
            for (int i = 0; i < byContent.length; i++) {
                changed += Math.max(0, plain.byContent[i] - byContent[i]);
            }
            return plain.runts() > 0 && 10 * runts() <= plain.runts() && changed <= plain.broken() - broken();
        }
    }

    GlitchTrial(Capture capture, BusPlan plan) {
        this.capture = capture;
        this.plan = plan;
    }

    /** Takes each batch of the first reading. */
    void see(EdgeBatch batch) {
        if (!capture.live()) {
            return;
        }
        EdgeBatch last = startOfPipe.isEmpty() ? null : startOfPipe.get(startOfPipe.size() - 1);
        if (last != null && startOfPipe.size() < MOST_BATCHES && last.size + batch.size <= EdgeBatch.CAPACITY) {
            System.arraycopy(batch.ticks, 0, last.ticks, last.size, batch.size);
            System.arraycopy(batch.states, 0, last.states, last.size, batch.size);
            last.size += batch.size;
        } else if (startOfPipe.size() < MOST_BATCHES) {
            startOfPipe.add(new EdgeBatch().copyRowsOf(batch));
        }
    }

    /** Adds the best width, if any works, to the first finding about a runt. */
    void advise(ReadSummary summary, EventLog log) throws InputException {
        if (log.count(Rule.RUNT) == 0) {
            return;
        }
        Reading plain = new Reading(plan, null);
        List<Reading> readings = new ArrayList<>(List.of(plain));
        for (long nanos : widths()) {
            readings.add(new Reading(plan, Time.ofNanos(nanos)));
        }
        read(readings, summary);
        Reading best = null;
        for (Reading reading : readings) {
            if (reading.mends(plain)
                    && (best == null || reading.runts() + reading.broken() < best.runts() + best.broken())) {
                best = reading;
            }
        }
        if (best != null) {
            String which = best.runts() > 0 ? "nearly all" : log.count(Rule.RUNT) == 1 ? "it" : "them";
            long nanos = Objects.requireNonNull(best.glitch).ceilDiv(Time.NANOSECOND);
            log.addToFirst(Rule.RUNT, "; if the chips do not see it, --glitch " + nanos + "ns drops " + which);
        }
    }

    /** In nanoseconds, the narrowest few that are certain to drop some of the runts. */
    private List<Long> widths() {
        Time uncertainty = new TickThresholds(plan.setup().header()).uncertainty();
        Set<Long> widths = new TreeSet<>();
        for (BusDecoders bus : plan.buses()) {
            for (long ticks : bus.runtWidths().all()) {
                widths.add(
                        Math.max(1, plan.setup().time(ticks).plus(uncertainty).ceilDiv(Time.NANOSECOND)));
            }
        }
        return new ArrayList<>(widths).subList(0, Math.min(MOST_WIDTHS, widths.size()));
    }

    private void read(List<Reading> readings, ReadSummary summary) throws InputException {
        int[] batchesWithRunts = {0};
        EdgeSink sink = batch -> {
            for (Reading reading : readings) {
                reading.accept(batch);
            }
            return readings.get(0).runts() == 0 || ++batchesWithRunts[0] < MOST_BATCHES;
        };
        if (capture.live()) {
            startOfPipe.forEach(sink::accept);
        } else {
            capture.read(plan.setup().lines(), plan.thresholds(), sink);
        }
        for (Reading reading : readings) {
            for (RowDecoder decoder : reading.decoders) {
                decoder.finish(summary.endTick());
            }
        }
    }
}
