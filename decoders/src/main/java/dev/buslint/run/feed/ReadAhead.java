package dev.buslint.run.feed;

import dev.buslint.capture.InputException;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.ReadSummary;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Reads a digital capture on a thread of its own, a few batches ahead of the decoders on the caller's. */
final class ReadAhead implements EdgeSink {
    private static final int BATCHES = 16;
    private static final long PROGRESS_MILLIS = 100;

    /** How many passes are under way in this process. */
    private static final AtomicInteger PASSES = new AtomicInteger();

    private final BlockingQueue<EdgeBatch> filled = new ArrayBlockingQueue<>(BATCHES + 1);
    private final BlockingQueue<EdgeBatch> spare = new ArrayBlockingQueue<>(BATCHES);

    /** Follows the last batch. */
    private final EdgeBatch end = new EdgeBatch();

    private int made;

    private volatile double fraction;

    // Written by the reader before it posts the end, and read after that.
    private @Nullable ReadSummary summary;
    private @Nullable Throwable failure;

    /** One pass over a capture. */
    interface Pass {
        ReadSummary read(EdgeSink sink) throws InputException;
    }

    private ReadAhead() {}

    /** Does what the pass would do on this thread, and does it here if no core is free. The sink must take every batch. */
    static ReadSummary run(Pass pass, EdgeSink sink) throws InputException {
        try {
            return 2 * PASSES.incrementAndGet() <= Runtime.getRuntime().availableProcessors()
                    ? runAhead(pass, sink)
                    : pass.read(sink);
        } finally {
            PASSES.decrementAndGet();
        }
    }

    static ReadSummary runAhead(Pass pass, EdgeSink sink) throws InputException {
        ReadAhead ahead = new ReadAhead();
        Thread reader = new Thread(() -> ahead.produce(pass), "buslint reader");
        reader.setDaemon(true);
        reader.start();
        try {
            return ahead.consume(sink);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InputException("the analysis was interrupted", "Run it again.");
        } finally {
            // If the sink has thrown, this stops the reader at its next read or wait.
            reader.interrupt();
        }
    }

    private void produce(Pass pass) {
        try {
            summary = pass.read(this);
        } catch (InputException | RuntimeException | Error thrown) {
            failure = thrown;
        }
        filled.add(end);
    }

    private ReadSummary consume(EdgeSink sink) throws InputException, InterruptedException {
        while (true) {
            EdgeBatch batch = filled.poll(PROGRESS_MILLIS, TimeUnit.MILLISECONDS);
            sink.progress(fraction);
            if (batch == end) {
                break;
            } else if (batch != null) {
                sink.accept(batch);
                spare.add(batch);
            }
        }
        if (failure instanceof InputException fault) {
            throw fault;
        } else if (failure instanceof RuntimeException bug) {
            throw bug;
        } else if (failure instanceof Error error) {
            throw error;
        }
        return Objects.requireNonNull(summary);
    }

    @Override
    public boolean accept(EdgeBatch batch) {
        try {
            boolean grows = made < BATCHES && spare.isEmpty();
            made += grows ? 1 : 0;
            EdgeBatch copy = grows ? new EdgeBatch() : spare.take();
            filled.add(copy.copyRowsOf(batch));
            return true;
        } catch (InterruptedException abandonedByTheCaller) {
            return false;
        }
    }

    @Override
    public void progress(double share) {
        fraction = share;
    }
}
