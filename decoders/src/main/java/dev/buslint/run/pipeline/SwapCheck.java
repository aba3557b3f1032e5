package dev.buslint.run.pipeline;

import dev.buslint.bus.detect.BusFinder;
import dev.buslint.bus.detect.FoundBus;
import dev.buslint.bus.detect.SwappedLines;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.InputException;
import dev.buslint.check.result.EventLog;
import dev.buslint.edge.Capture;
import dev.buslint.edge.ReadSummary;
import dev.buslint.model.Rule;
import dev.buslint.run.plan.BusDecoders;
import dev.buslint.run.plan.BusPlan;

/** Says when two lines of a bus carry each other's signals. */
final class SwapCheck {
    private SwapCheck() {}

    /** Line finding has put such lines the right way round; lines that the user gave are tested if they decoded badly. */
    static void run(Capture capture, BusPlan plan, ReadSummary summary, EventLog log) throws InputException {
        for (BusDecoders bus : plan.buses()) {
            FoundBus found = bus.found();
            SwappedLines swapped = found == null ? null : found.swapped();
            String message = null;
            if (swapped != null) {
                message = "the lines named " + swapped.first().name() + " and "
                        + swapped.second().name()
                        + " carry each other's signals; they were decoded the right way round";
            } else if (found == null
                    && !capture.live()
                    && bus.bus().wiring() instanceof BusHint.I2c lines
                    && log.count(Rule.PARTIAL_BYTE) >= log.transfers(bus.bus().name())
                    && BusFinder.areSwapped(capture, plan.thresholds(), lines)) {
                message = lines.scl().name() + " carries the data and "
                        + lines.sda().name() + " the clock: exchange them in --i2c";
            }
            if (message != null) {
                log.event(Rule.SWAPPED_LINES.at(null, summary.startTick(), summary.endTick(), message));
            }
        }
    }
}
