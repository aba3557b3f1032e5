package dev.buslint.analog;

import dev.buslint.capture.InputException;
import dev.buslint.edge.ReadAhead;
import dev.buslint.edge.ReadSummary;

/** Reads samples ahead of finding their levels, thresholding and decoding. It pays where volts are parsed from text. */
public final class SamplesAhead extends ReadAhead<SamplesAhead.Block> implements SampleSink {
    private static final int BLOCKS = 4;
    private static final int DIGITAL = -1;

    private final SampleSource source;
    private final SampleSink sink;

    /** Only the reader uses this. */
    private Block filling;

    // Only the caller uses these: the ticks that the sink has had.
    private long firstTick = Long.MAX_VALUE;
    private long lastTick;

    /** Calls of a sink, in order. */
    protected static final class Block {
        private static final int CAPACITY = 1 << 14;

        private final long[] ticks = new long[CAPACITY];

        /** A state, or the bits of a float. */
        private final long[] values = new long[CAPACITY];

        private final byte[] bits = new byte[CAPACITY];
        private int size;

        private Block() {}
    }

    private SamplesAhead(SampleSource source, SampleSink sink) {
        super(BLOCKS);
        this.source = source;
        this.sink = sink;
        filling = emptyBlock();
    }

    /** Streams as the source would, but asks the sink only after each block whether it has had enough. */
    public static ReadSummary stream(SampleSource source, SampleSink sink) throws InputException {
        SamplesAhead ahead = new SamplesAhead(source, sink);
        ReadSummary whole = ahead.run();
        return whole != null ? whole : new ReadSummary(ahead.firstTick, ahead.lastTick);
    }

    @Override
    protected Block newBlock() {
        return new Block();
    }

    @Override
    protected ReadSummary produce() throws InputException {
        try {
            return source.stream(this);
        } finally {
            handOver(filling);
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

    private void add(int bit, long tick, long value) {
        Block block = filling;
        block.bits[block.size] = (byte) bit;
        block.ticks[block.size] = tick;
        block.values[block.size] = value;
        if (++block.size == Block.CAPACITY) {
            handOver(block);
            filling = emptyBlock();
            filling.size = 0;
        }
    }

    @Override
    protected boolean consume(Block block) {
        replay(block.bits, block.ticks, block.values, block.size, sink);
        if (block.size < Block.CAPACITY) {
            return true;
        }
        firstTick = firstTick == Long.MAX_VALUE ? block.ticks[0] : firstTick;
        lastTick = block.ticks[block.size - 1];
        return !sink.stopped();
    }

    /** Reads no field, since the block may share a cache line with the one that is being filled. */
    private static void replay(byte[] bits, long[] ticks, long[] values, int size, SampleSink sink) {
        for (int i = 0; i < size; i++) {
            if (bits[i] == DIGITAL) {
                sink.digital(ticks[i], values[i]);
            } else {
                sink.analog(bits[i], ticks[i], Float.intBitsToFloat((int) values[i]));
            }
        }
    }

    @Override
    protected void showProgress(double share) {
        sink.progress(share);
    }
}
