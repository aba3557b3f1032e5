package dev.buslint.packed;

import dev.buslint.edge.EdgeWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * Finds the edges in samples whose wanted bits all lie in one byte. It has no branch for a sample, since the processor
 * cannot predict an edge: it marks the places that change in a block, eight bytes at a time, and then looks those up.
 */
final class BlockScanner {
    private static final int BLOCK = 1 << 10;
    private static final int MOST_ROWS = 2 * BLOCK;
    private static final long LOW_SEVEN = 0x7F7F_7F7F_7F7F_7F7FL;
    private static final long TOP_BYTE = 0xFFL << (Long.SIZE - Byte.SIZE);

    /** Multiplying by this moves the top bit of each byte into the top byte. */
    private static final long GATHER_TOP_BITS = 0x0002_0408_1020_4081L;

    private final int unit;
    private final int unitShift;
    private final int[] stateOfByte;
    private final EdgeWriter writer;

    // A block, and the same from a sample earlier. Copying them costs less than a view that Java has yet to compile.
    private final long[] words = new long[BLOCK / Long.BYTES];
    private final long[] earlier = new long[BLOCK / Long.BYTES];

    /** A bit for each byte of the block. */
    private final long[] changes = new long[BLOCK / Long.SIZE];

    private final long[] ticks = new long[MOST_ROWS];
    private final long[] states = new long[MOST_ROWS];

    /** The wanted bits of the samples in eight bytes. */
    private final long wanted;

    BlockScanner(int unit, SampleBits.Lane lane, EdgeWriter writer) {
        this.unit = unit;
        this.writer = writer;
        unitShift = Integer.numberOfTrailingZeros(unit);
        stateOfByte = lane.states();
        long masks = 0;
        for (int place = lane.place(); place < Long.BYTES; place += unit) {
            masks |= (long) lane.mask() << (Byte.SIZE * place);
        }
        wanted = masks;
    }

    static boolean takes(int unit) {
        return Long.BYTES % unit == 0;
    }

    /**
     * Gives the writer the edges of whole blocks, and says how far it got. The writer has had the sample before {@code from}.
     *
     * @param origin the position in the capture of the buffer's first byte
     */
    int scan(byte[] buffer, int from, int to, long origin) {
        LongBuffer samples = view(buffer, from);
        LongBuffer before = view(buffer, from - unit);
        int at = from;
        int rows = 0;
        while (at <= to - BLOCK) {
            samples.get((at - from) / Long.BYTES, words);
            before.get((at - from) / Long.BYTES, earlier);
            markChanges();
            int firstRow = rows;
            rows = addRows(buffer, at, origin, rows);
            at += BLOCK;
            if (rows == firstRow) {
                int change = Arrays.mismatch(buffer, at - unit, to - unit, buffer, at, to);
                at = change < 0 ? to : at + (change & -Long.BYTES);
            }
            if (rows > MOST_ROWS - BLOCK) {
                writer.addEdges(ticks, states, rows);
                rows = 0;
            }
        }
        writer.addEdges(ticks, states, rows);
        return at;
    }

    private static LongBuffer view(byte[] buffer, int from) {
        return ByteBuffer.wrap(buffer)
                .order(ByteOrder.LITTLE_ENDIAN)
                .position(from)
                .asLongBuffer();
    }

    private void markChanges() {
        long mask = 0;
        for (int i = 0; i < words.length; i++) {
            long changed = (words[i] ^ earlier[i]) & wanted;
            // Sets the top bit of each byte that is not zero, and no other.
            long marks = (((changed & LOW_SEVEN) + LOW_SEVEN) | changed) & ~LOW_SEVEN;
            mask = mask >>> Byte.SIZE | (marks * GATHER_TOP_BITS & TOP_BYTE);
            changes[i >> 3] = mask;
        }
    }

    private int addRows(byte[] buffer, int at, long origin, int firstRow) {
        int row = firstRow;
        for (int i = 0; i < changes.length; i++) {
            for (long left = changes[i]; left != 0; left &= left - 1) {
                int edge = at + i * Long.SIZE + Long.numberOfTrailingZeros(left);
                ticks[row] = (origin + edge) >> unitShift;
                states[row++] = stateOfByte[buffer[edge] & 0xFF] & 0xFFFF_FFFFL;
            }
        }
        return row;
    }
}
