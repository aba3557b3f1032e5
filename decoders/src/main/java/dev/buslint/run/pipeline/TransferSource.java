package dev.buslint.run.pipeline;

import dev.buslint.capture.InputException;
import dev.buslint.check.limits.LevelChecks;
import dev.buslint.check.limits.TimingChecks;
import dev.buslint.check.result.EventLog;
import dev.buslint.edge.Capture;
import dev.buslint.edge.ReadSummary;
import dev.buslint.run.plan.BusPlan;
import dev.buslint.run.plan.TrafficPreview;
import dev.buslint.transfer.TransferTable;

/** Where the messages and frames of a capture come from. The targets above it cannot tell one source from another. */
public interface TransferSource extends TrafficPreview {
    static TransferSource of(Capture capture, BusPlan plan) {
        TransferTable table = capture.table();
        return table == null ? new EdgeSource(capture, plan) : new TableSource(table, plan);
    }

    /** Gives every transfer to the pipeline's targets, until the capture ends or the pipeline stops. */
    ReadSummary feed(Pipeline pipeline, Measurements measurements) throws InputException;

    /** Raises what only this kind of source can say once the targets have finished. */
    default void finish(ReadSummary summary, EventLog log) throws InputException {}

    /** The checks that need edges. A source that has none leaves them alone. */
    record Measurements(TimingChecks timing, LevelChecks levels) {}
}
