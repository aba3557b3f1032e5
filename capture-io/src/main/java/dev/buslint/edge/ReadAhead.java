package dev.buslint.edge;

import dev.buslint.capture.InputException;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Reads a capture on a thread of its own, a few blocks ahead of the work on the caller's thread. While no core is free,
 * the caller's thread does both. The blocks are the same either way, so no result depends on the machine's load.
 *
 * @param <B> a block of what is read, which is reused
 */
public abstract class ReadAhead<B> {
    private static final long PROGRESS_MILLIS = 100;

    /** How many reads are under way in this process. Each wants one core for its reader and one for its caller. */
    private static final AtomicInteger READS = new AtomicInteger();

    private final BlockingQueue<Parcel<B>> filled;
    private final BlockingQueue<B> spare;
    private final Semaphore free;
    private boolean threaded;

    /** The blocks that have been worked on, and that the reader may not yet fill again. */
    private int used;

    private volatile boolean stopped;
    private volatile double fraction;

    // The reader writes these before it posts the end, and the caller reads them after that.
    private @Nullable ReadSummary summary;
    private @Nullable Throwable failure;

    /** A filled block, or null for the end. */
    private record Parcel<B>(@Nullable B block) {}

    /** The reader may be up to {@code blocks} ahead. */
    protected ReadAhead(int blocks) {
        filled = new ArrayBlockingQueue<>(blocks + 1);
        spare = new ArrayBlockingQueue<>(blocks);
        free = new Semaphore(blocks);
    }

    protected abstract B newBlock();

    /** Does the reading. It fills each {@link #emptyBlock} and gives it to {@link #handOver}, until it is {@link #stopped}. */
    protected abstract ReadSummary produce() throws InputException;

    /** Works on a block, on the caller's thread, and says whether more are wanted. */
    protected abstract boolean consume(B block);

    /** Passes on the share that has been read, on the caller's thread. */
    protected abstract void showProgress(double share);

    protected final B emptyBlock() {
        free.acquireUninterruptibly();
        B block = spare.poll();
        return block != null ? block : newBlock();
    }

    protected final void handOver(B block) {
        if (stopped) {
            free.release();
        } else if (threaded) {
            filled.add(new Parcel<>(block));
        } else {
            work(block);
        }
    }

    /** Takes the share of the file that the reader has read. */
    public final void progress(double share) {
        fraction = share;
        if (!threaded) {
            showProgress(share);
        }
    }

    /** Whether the reader can stop. */
    public final boolean stopped() {
        return stopped;
    }

    /**
     * Reads, and gives null if {@link #consume} had enough before the end. How far the reader had got by then is chance,
     * so neither its summary nor its fault counts.
     */
    protected final @Nullable ReadSummary run() throws InputException {
        try {
            return run(2 * READS.incrementAndGet() <= Runtime.getRuntime().availableProcessors());
        } finally {
            READS.decrementAndGet();
        }
    }

    final @Nullable ReadSummary run(boolean ownThread) throws InputException {
        threaded = ownThread;
        if (ownThread) {
            Thread reader = new Thread(this::readToTheEnd, "buslint reader");
            reader.setDaemon(true);
            reader.start();
            workToTheEnd();
        } else {
            readToTheEnd();
        }
        if (stopped) {
            return null;
        } else if (failure instanceof InputException fault) {
            throw fault;
        } else if (failure instanceof RuntimeException bug) {
            throw bug;
        } else if (failure instanceof Error error) {
            throw error;
        }
        return Objects.requireNonNull(summary);
    }

    private void readToTheEnd() {
        try {
            summary = produce();
        } catch (InputException | RuntimeException | Error thrown) {
            failure = thrown;
        }
        filled.add(new Parcel<>(null));
    }

    private void workToTheEnd() throws InputException {
        boolean ended = false;
        try {
            while (!ended && !stopped) {
                Parcel<B> parcel = filled.poll(PROGRESS_MILLIS, TimeUnit.MILLISECONDS);
                showProgress(fraction);
                if (parcel != null && parcel.block() != null) {
                    work(parcel.block());
                } else {
                    ended = parcel != null;
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InputException("the read was interrupted", "Run it again.");
        } finally {
            // The reader is told by a flag, since an interrupt would close the file under all who read it.
            stopped = !ended;
            free.release();
        }
    }

    private void work(B block) {
        stopped = !consume(block);
        spare.add(block);
        // Waking the reader is slow, so it gets its blocks back several at a time.
        if (++used >= filled.size() || stopped) {
            free.release(used);
            used = 0;
        }
    }
}
