package dev.buslint.packed;

import dev.buslint.deflate.Runs;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.EdgeWriter;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns little-endian samples of any width into edges. A tick is a sample, and a sample may span pieces. */
public final class SampleScanner {
    /** After this many samples with no edge, a vectorised search for the next change is worth its call. */
    private static final int QUIET_SAMPLES = 48;

    /** Scanning by blocks is slow until Java has compiled it, so a small capture does without. */
    private static final int FEW_STEPS = 4096;

    private final int unit;
    private final SampleBits bits;
    private final EdgeWriter writer;

    /** The latest byte at each place of a sample. */
    private final byte[] latest;

    private long position;
    private long singleSteps;
    private @Nullable BlockScanner blocks;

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
        takeSamples(buffer, takeBlocks(buffer, start, end), end);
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

    /** Says how far it got. */
    private int takeBlocks(byte[] buffer, int from, int to) {
        SampleBits.Lane lane = blocks == null && singleSteps > FEW_STEPS ? bits.onlyLane() : null;
        if (lane != null && BlockScanner.takes(unit)) {
            blocks = new BlockScanner(unit, lane, writer);
        }
        if (blocks == null || from == to) {
            return from;
        }
        writer.add(position / unit, bits.state(buffer, from));
        int at = blocks.scan(buffer, from + unit, to, position - from);
        position += at - from;
        return at;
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
            singleSteps++;
            tick += same;
            at += same * unit;
        }
        position += to - from;
    }
}
