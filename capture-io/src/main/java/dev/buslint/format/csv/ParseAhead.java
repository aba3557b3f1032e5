package dev.buslint.format.csv;

import dev.buslint.analog.SampleSink;
import dev.buslint.analog.SampleSource;
import dev.buslint.capture.InputException;
import dev.buslint.edge.ReadSummary;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Parses on a thread of its own, a few blocks ahead of the sink on the caller's. That takes finding the levels,
 * thresholding and decoding off the longest path, which is the parsing of volts.
 */
final class ParseAhead implements SampleSink {
    private static final int BLOCKS = 4;
    private static final int DIGITAL = -1;

    /** Calls of a sink, in order. */
    private static final class Block {
        static final int CAPACITY = 1 << 14;

        final long[] ticks = new long[CAPACITY];

        /** A state, or the bits of a float. */
        final long[] values = new long[CAPACITY];

        final byte[] bits = new byte[CAPACITY];
        int size;
        double fraction;
        boolean last;

        void replay(SampleSink sink) {
            replay(bits, ticks, values, size, sink);
            sink.progress(fraction);
        }

        /** Reads no field, since this block may share a cache line with the one that the parser is filling. */
        private static void replay(byte[] bits, long[] ticks, long[] values, int size, SampleSink sink) {
            for (int i = 0; i < size; i++) {
                if (bits[i] == DIGITAL) {
                    sink.digital(ticks[i], values[i]);
                } else {
                    sink.analog(bits[i], ticks[i], Float.intBitsToFloat((int) values[i]));
                }
            }
        }
    }

    private final Block[] ring = new Block[BLOCKS];
    private final Semaphore filled = new Semaphore(0);
    private final Semaphore free = new Semaphore(BLOCKS - 1);
    private volatile boolean stopped;

    // The parser's own.
    private Block filling;
    private int produced;
    private double fraction;

    private ParseAhead() {
        for (int i = 0; i < BLOCKS; i++) {
            ring[i] = new Block();
        }
        filling = ring[0];
    }

    /** Streams as the source would, but for checking the sink's wish to stop only after each block. */
    static ReadSummary stream(SampleSource source, SampleSink sink) throws InputException {
        ParseAhead ahead = new ParseAhead();
        FutureTask<ReadSummary> parser = new FutureTask<>(() -> ahead.produce(source));
        Thread thread = new Thread(parser, "buslint parser");
        thread.setDaemon(true);
        thread.start();
        try {
            ReadSummary stoppedEarly = ahead.consume(sink);
            // How far the parser had got by then is chance, so neither its summary nor its fault may count.
            return stoppedEarly != null ? stoppedEarly : parser.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InputException("the read was interrupted", "Run it again.");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof InputException fault) {
                throw fault;
            }
            throw new IllegalStateException(failed.getCause());
        } finally {
            // An interrupt would close the file under all its readers.
            ahead.stopped = true;
            ahead.free.release(BLOCKS);
        }
    }

    private ReadSummary produce(SampleSource source) throws InputException {
        try {
            return source.stream(this);
        } finally {
            filling.last = true;
            filled.release();
        }
    }

    /** Gives a summary only if the sink has had enough before the end. */
    private @Nullable ReadSummary consume(SampleSink sink) throws InterruptedException {
        long start = 0;
        for (int consumed = 0; ; consumed++) {
            filled.acquire();
            Block block = ring[consumed & (BLOCKS - 1)];
            start = consumed == 0 ? block.ticks[0] : start;
            block.replay(sink);
            if (block.last) {
                return null;
            }
            if (sink.stopped()) {
                return new ReadSummary(start, block.ticks[block.size - 1]);
            }
            free.release();
        }
    }

    private void add(int bit, long tick, long value) {
        Block block = filling;
        block.bits[block.size] = (byte) bit;
        block.ticks[block.size] = tick;
        block.values[block.size] = value;
        if (++block.size == Block.CAPACITY) {
            block.fraction = fraction;
            filled.release();
            free.acquireUninterruptibly();
            filling = ring[++produced & (BLOCKS - 1)];
            filling.size = 0;
            filling.fraction = fraction;
        }
    }

    @Override
    public void analog(int bit, long tick, float volts) {
        add(bit, tick, Float.floatToRawIntBits(volts));
    }

    @Override
    public void digital(long tick, long state) {
        add(DIGITAL, tick, state);
    }

    @Override
    public void progress(double share) {
        fraction = share;
    }

    @Override
    public boolean stopped() {
        return stopped;
    }
}
