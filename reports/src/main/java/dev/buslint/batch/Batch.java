package dev.buslint.batch;

import dev.buslint.capture.InputException;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.Outcome;
import dev.buslint.run.analysis.Analysis;
import dev.buslint.run.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Checks many captures on all cores, and gives their results in order. Only a few wait to be taken at any time. */
final class Batch implements AutoCloseable {
    /** The heap that one analysis is allowed when deciding how many may run at once. */
    private static final long HEAP_PER_JOB = 48L << 20;

    /** Enough that one long capture does not leave the other cores idle at once. */
    private static final int WAITING_PER_THREAD = 16;

    private final Deque<CompletableFuture<Result>> pending = new ArrayDeque<>();
    private final @Nullable ExecutorService pool;
    private final int mostPending;

    /** An outcome, with the fault if the capture could not be read. */
    record Result(Outcome outcome, @Nullable InputException fault) {}

    Batch(int captures) {
        Runtime runtime = Runtime.getRuntime();
        int threads =
                (int) Math.min(Math.min(runtime.availableProcessors(), captures), runtime.maxMemory() / HEAP_PER_JOB);
        pool = threads > 1 ? Executors.newFixedThreadPool(threads) : null;
        mostPending = threads > 1 ? threads * WAITING_PER_THREAD : 1;
    }

    boolean hasRoom() {
        return pending.size() < mostPending;
    }

    /** The listener is called on whichever thread checks the capture. */
    void add(Path file, Settings settings, Listener listener) {
        pending.add(
                pool == null
                        ? CompletableFuture.completedFuture(check(file, settings, listener))
                        : CompletableFuture.supplyAsync(() -> check(file, settings, listener), pool));
    }

    /** Waits for the oldest. */
    Result take() {
        return pending.remove().join();
    }

    private static Result check(Path file, Settings settings, Listener listener) {
        String name = file.toString();
        try {
            return new Result(Analysis.check(file, settings, listener), null);
        } catch (InputException fault) {
            return new Result(
                    new Outcome.Unreadable(
                            name, String.valueOf(fault.at(name, null).getMessage())),
                    fault);
        } finally {
            listener.progress(1);
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
