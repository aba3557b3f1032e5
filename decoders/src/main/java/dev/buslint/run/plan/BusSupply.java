package dev.buslint.run.plan;

import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.edge.Capture;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.ReadSummary;
import dev.buslint.edge.Thresholds;
import dev.buslint.run.settings.ChipRequest;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The supply that all lines of a bus are measured against, so that a weak line cannot pass against itself.
 *
 * @param observed whether nobody gave it, and the highest level at which an analog line settles stands for it
 */
public record BusSupply(double volts, boolean observed) {
    /** By the name of the bus. The first chip that names a supply gives it. */
    static Map<String, BusSupply> of(Capture capture, List<BusPlanner.Planned> planned, Thresholds given)
            throws InputException {
        Map<String, BusSupply> supplies = new HashMap<>();
        Set<Channel> toSurvey = new LinkedHashSet<>();
        for (BusPlanner.Planned each : planned) {
            Double named = null;
            for (ChipRequest chip : each.chips()) {
                named = named != null ? named : chip.supply();
            }
            named = named != null ? named : given.supply();
            if (named != null) {
                supplies.put(each.bus().name(), new BusSupply(named, false));
            }
            for (Channel line : each.lines()) {
                if (named == null && line.analog()) {
                    toSurvey.add(line);
                }
            }
        }
        if (toSurvey.isEmpty()) {
            return supplies;
        }
        Map<Channel, ReadSummary.Levels> levels =
                capture.readStart(List.copyOf(toSurvey), Map.of(), new NoRows()).analog();
        for (BusPlanner.Planned each : planned) {
            double highest = 0;
            boolean switches = false;
            for (Channel line : each.lines()) {
                ReadSummary.Levels seen = levels.get(line);
                if (seen != null) {
                    highest = Math.max(highest, seen.high());
                    switches |= seen.low() < seen.high();
                }
            }
            // Lines that show no logic levels show no supply either.
            if (switches) {
                supplies.putIfAbsent(each.bus().name(), new BusSupply(highest, true));
            }
        }
        return supplies;
    }

    private static final class NoRows implements EdgeSink {
        @Override
        public boolean accept(EdgeBatch batch) {
            return false;
        }

        @Override
        public boolean wantsRows() {
            return false;
        }
    }
}
