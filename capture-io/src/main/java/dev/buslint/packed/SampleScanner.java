package dev.buslint.packed;

import dev.buslint.deflate.Runs;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.EdgeWriter;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Turns little-endian samples of any width into edges. A tick is a sample, and a sample may span pieces. */
public final class SampleScanner {
    /** After this many samples with no edge, a vectorised search for the next change is worth its call. */
    private static final int QUIET_SAMPLES = 48;

    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EVERY_BYTE = 0x0101010101010101L;
    private static final long LOW_SEVEN = 0x7F * EVERY_BYTE;
    private static final int BLOCK = Long.SIZE;

    /** Multiplying by this moves the top bit of each byte into the top byte. */
    private static final long GATHER_TOP_BITS = 0x0002_0408_1020_4081L;

    private final int unit;
    private final SampleBits bits;
    private final EdgeWriter writer;

    /** The latest byte at each place of a sample. */
    private final byte[] latest;

    private long position;

    public SampleScanner(int unit, SampleBits bits, EdgeSink sink) {
        this.unit = unit;
        this.bits = bits;
        this.writer = new EdgeWriter(sink);
        this.latest = new byte[unit];
    }

    /** Reads until the end or until the sink has had enough, and gives the number of whole samples read. */
    public long scan(Runs runs) throws IOException {
        while (!writer.stopped() && runs.next()) {
            take(runs.buffer, runs.from, runs.to);
            position += runs.repeat;
            writer.progress(runs.fraction());
        }
        writer.finish();
        return position / unit;
    }

    /** Gives the sink the rows so far, and says whether it wants more. */
    public boolean handOver() {
        return writer.handOver(position / unit);
    }

    private void take(byte[] buffer, int from, int to) {
        int head = Math.min(Math.floorMod(-position, unit), to - from);
        takeBytes(buffer, from, from + head);
        // The last whole sample goes the slow way too, which leaves it in `latest` for a repeat to continue.
        int start = from + head;
        int end = start + Math.max(0, (to - start) / unit - 1) * unit;
        takeSamples(buffer, unit == 1 ? takeBlocks(buffer, start, end) : start, end);
        takeBytes(buffer, end, to);
    }

    private void takeBytes(byte[] buffer, int from, int to) {
        for (int i = from; i < to; i++) {
            latest[(int) (position++ % unit)] = buffer[i];
            if (position % unit == 0) {
                writer.add(position / unit - 1, bits.state(latest, 0));
            }
        }
    }

    /** Takes one-byte samples a block at a time, which spares a mispredicted branch for each edge. Says how far it got. */
    private int takeBlocks(byte[] buffer, int from, int to) {
        if (to - from <= BLOCK) {
            return from;
        }
        long origin = position - from;
        long wanted = bits.firstByteMask() * EVERY_BYTE;
        writer.add(position, bits.state(buffer, from));
        int at = from + 1;
        while (at <= to - BLOCK) {
            long changes = changes(buffer, at, wanted);
            addEdges(buffer, at, changes, origin);
            at += BLOCK;
            if (changes == 0) {
                int change = Arrays.mismatch(buffer, at - 1, to - 1, buffer, at, to);
                at = change < 0 ? to : at + change;
            }
        }
        position += at - from;
        return at;
    }

    /** A bit for each sample of a block, set where it differs from the sample before. */
    private static long changes(byte[] buffer, int at, long wanted) {
        long changes = 0;
        for (int i = 0; i < BLOCK; i += Long.BYTES) {
            long changed = ((long) EIGHT.get(buffer, at + i) ^ (long) EIGHT.get(buffer, at + i - 1)) & wanted;
            // Sets the top bit of each byte that is not zero, and no other.
            long marks = (((changed & LOW_SEVEN) + LOW_SEVEN) | changed) & ~LOW_SEVEN;
            changes |= (marks * GATHER_TOP_BITS) >>> (Long.SIZE - Byte.SIZE) << i;
        }
        return changes;
    }

    private void addEdges(byte[] buffer, int at, long changes, long origin) {
        for (long left = changes; left != 0; left &= left - 1) {
            int edge = at + Long.numberOfTrailingZeros(left);
            writer.add(origin + edge, bits.state(buffer, edge));
        }
    }

    private void takeSamples(byte[] buffer, int from, int to) {
        long tick = position / unit;
        int at = from;
        while (at < to) {
            int limit = Math.min(to, at + QUIET_SAMPLES * unit);
            writer.add(tick, bits.state(buffer, at));
            int same = bits.countSame(buffer, at, limit, unit);
            if (same == QUIET_SAMPLES) {
                int change = Arrays.mismatch(buffer, limit - unit, to - unit, buffer, limit, to);
                same += (change < 0 ? to - limit : change) / unit;
            }
            tick += same;
            at += same * unit;
        }
        position += to - from;
    }
}
