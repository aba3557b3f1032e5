package dev.buslint.check.limits;

import dev.buslint.bus.signal.EdgeShapes;
import dev.buslint.bus.signal.TickThresholds;
import dev.buslint.bus.timing.EdgeHistory;
import dev.buslint.bus.timing.LimitCheck;
import dev.buslint.bus.timing.Meter;
import dev.buslint.bus.timing.TimedBus;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.model.Setup;
import dev.buslint.run.plan.BusDecoders;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The timing checks of every bus. */
public final class TimingChecks {
    private final Map<BusDecoders, BusTiming> byBus = new HashMap<>();
    private final List<LimitCheck> all = new ArrayList<>();
    private final @Nullable EdgeShapes shapes;
    private final @Nullable EdgeHistory history;

    /** Measures the given buses, and holds them to the tables. */
    public TimingChecks(Setup setup, List<BusDecoders> buses, List<LimitTable> tables, Listener listener) {
        boolean analog = false;
        for (BusDecoders bus : buses) {
            analog |= bus.isAnalog();
        }
        shapes = analog ? new EdgeShapes(setup.lines()) : null;
        history = listener.wants(Listener.Detail.SNIPPETS) ? new EdgeHistory() : null;
        for (BusDecoders bus : buses) {
            List<LimitTable> own = new ArrayList<>();
            for (LimitTable table : tables) {
                if (table.bus().equals(bus)) {
                    own.add(table);
                }
            }
            TimedBus timed = new TimedBus(setup, bus.bus().name(), bus.lines(), bus.isAnalog(), listener);
            Meter meter = new Meter(bus.lines(), bus.isAnalog() ? shapes : null, new TickThresholds(setup.header()));
            BusTiming timing = new BusTiming(timed, bus.bus().kind(), own, meter);
            byBus.put(bus, timing);
            all.addAll(timing.checks());
        }
    }

    /** Null for a bus that is not measured. */
    public @Nullable BusTiming of(BusDecoders bus) {
        return byBus.get(bus);
    }

    public void beforeDecoding(EdgeBatch batch) {
        if (shapes != null) {
            shapes.add(batch);
        }
        if (history != null) {
            history.add(batch);
        }
    }

    public void afterDecoding() {
        for (int i = 0; history != null && i < all.size(); i++) {
            all.get(i).keepSnippet(history);
        }
    }

    /** In the order of the tables. */
    public List<LimitCheck> all() {
        return all;
    }
}
