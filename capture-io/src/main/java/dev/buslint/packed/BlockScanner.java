package dev.buslint.packed;

import dev.buslint.edge.EdgeWriter;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Finds the edges in samples whose wanted bits all lie in one byte. It has no branch for an edge, since the processor
 * cannot predict one: it lists the places that change in a block, eight bytes at a time, and then looks those up.
 */
final class BlockScanner {
    /** A place in a block fits into a byte. */
    private static final int BLOCK = 256;

    private static final int MOST_ROWS = 4 * BLOCK;
    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EVERY_BYTE = 0x0101010101010101L;
    private static final long LOW_SEVEN = 0x7F * EVERY_BYTE;

    /** Multiplying by this moves the top bit of each byte into the top byte. */
    private static final long GATHER_TOP_BITS = 0x0002_0408_1020_4081L;

    /** For each value of a byte, the numbers of its bits that are set, a byte for each. */
    private static final long[] SET_BITS = new long[1 << Byte.SIZE];

    static {
        for (int value = 1; value < SET_BITS.length; value++) {
            SET_BITS[value] = SET_BITS[value & (value - 1)] << Byte.SIZE | Integer.numberOfTrailingZeros(value);
        }
    }

    private final int unit;
    private final int unitShift;
    private final int[] stateOfByte;
    private final EdgeWriter writer;
    private final byte[] places = new byte[BLOCK + Long.BYTES];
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
        int at = from;
        int rows = 0;
        while (at <= to - BLOCK) {
            int count = listChanges(buffer, at);
            addRows(buffer, at, count, origin, rows);
            rows += count;
            at += BLOCK;
            if (count == 0) {
                int change = Arrays.mismatch(buffer, at - unit, to - unit, buffer, at, to);
                at = change < 0 ? to : at + (change & -unit);
            }
            if (rows > MOST_ROWS - BLOCK) {
                writer.addEdges(ticks, states, rows);
                rows = 0;
            }
        }
        writer.addEdges(ticks, states, rows);
        return at;
    }

    private int listChanges(byte[] buffer, int at) {
        int count = 0;
        long firstPlaces = 0;
        for (int i = at; i < at + BLOCK; i += Long.BYTES) {
            long changed = ((long) EIGHT.get(buffer, i) ^ (long) EIGHT.get(buffer, i - unit)) & wanted;
            // Sets the top bit of each byte that is not zero, and no other.
            long marks = (((changed & LOW_SEVEN) + LOW_SEVEN) | changed) & ~LOW_SEVEN;
            int gathered = (int) ((marks * GATHER_TOP_BITS) >>> (Long.SIZE - Byte.SIZE));
            EIGHT.set(places, count, firstPlaces + SET_BITS[gathered]);
            count += Integer.bitCount(gathered);
            firstPlaces += Long.BYTES * EVERY_BYTE;
        }
        return count;
    }

    private void addRows(byte[] buffer, int at, int count, long origin, int firstRow) {
        for (int i = 0; i < count; i++) {
            int edge = at + (places[i] & 0xFF);
            ticks[firstRow + i] = (origin + edge) >> unitShift;
            states[firstRow + i] = stateOfByte[buffer[edge] & 0xFF] & 0xFFFF_FFFFL;
        }
    }
}
