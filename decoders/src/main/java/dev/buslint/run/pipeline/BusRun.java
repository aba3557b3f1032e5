package dev.buslint.run.pipeline;

import dev.buslint.bus.signal.RowDecoder;
import dev.buslint.edge.ReadSummary;
import dev.buslint.model.BusSummary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One bus, connected from its lines to its targets. */
interface BusRun {
    /** Builds the decoders that feed its targets from edges. */
    List<RowDecoder> decoders();

    /** Raises what can only be said once the decoders have finished. */
    void finish(ReadSummary summary);

    /** Null if the bus was not measured. */
    @Nullable
    BusSummary summary();
}
