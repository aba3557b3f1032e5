package dev.buslint.edge;

import dev.buslint.capture.InputException;
import java.util.Objects;

/** Reads a digital capture's edges ahead of the decoders. */
public final class EdgesAhead extends ReadAhead<EdgeBatch> implements EdgeSink {
    private static final int BATCHES = 16;

    private final Source source;
    private final EdgeSink sink;

    /** One read of a capture. */
    public interface Source {
        ReadSummary read(EdgeSink sink) throws InputException;
    }

    EdgesAhead(Source source, EdgeSink sink) {
        super(BATCHES);
        this.source = source;
        this.sink = sink;
    }

    /** Reads as the source would. The sink must take every batch. */
    public static ReadSummary read(Source source, EdgeSink sink) throws InputException {
        return Objects.requireNonNull(new EdgesAhead(source, sink).run());
    }

    @Override
    protected EdgeBatch newBlock() {
        return new EdgeBatch();
    }

    @Override
    protected ReadSummary produce() throws InputException {
        return source.read(this);
    }

    @Override
    public boolean accept(EdgeBatch batch) {
        handOver(emptyBlock().copyRowsOf(batch));
        return !stopped();
    }

    @Override
    protected boolean consume(EdgeBatch batch) {
        sink.accept(batch);
        return true;
    }

    @Override
    protected void showProgress(double share) {
        sink.progress(share);
    }
}
