package dev.buslint.export.page;

import dev.buslint.edge.EdgeBatch;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * The page's data as a stream of records, deflated and in Base64; {@code data.js} reads it. Numbers are unsigned LEB128,
 * and ticks count from the range's start.
 *
 * <ul>
 *   <li>{@code 0, length, UTF-8}: the next note, a JSON object that marks refer to by its number
 *   <li>{@code 1, lane, start, length, note}: a mark, its start in zigzag form and relative to its lane's last
 *   <li>{@code 4 + 1 if in doubt + 2 if written, series, tick, value}: a reading, its value a big-endian double
 *   <li>{@code 128 + 4 * line + level, ticks since the line's last}: a line's level
 * </ul>
 */
final class Records implements Closeable {
    private static final int NOTE = 0;
    private static final int MARK = 1;
    private static final int POINT = 4;
    private static final int LEVEL = 128;
    private static final int LONGEST_NUMBER = 10;

    private final Deflater deflater = new Deflater(3);
    private final OutputStream packed;
    private final byte[] buffer = new byte[1 << 16];
    private final long[] lastStarts;
    private final long[] lastLevels = new long[EdgeBatch.MAX_CHANNELS];
    private int used;
    private long passed;
    private int notes;

    Records(OutputStream out, int lanes) {
        lastStarts = new long[lanes];
        OutputStream keptOpen = new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                out.write(bytes, from, length);
            }

            @Override
            public void close() throws IOException {
                flush();
            }
        };
        packed = new DeflaterOutputStream(Base64.getEncoder().wrap(keptOpen), deflater, buffer.length);
    }

    void level(long tick, int line, int level) throws IOException {
        kind(LEVEL + 4 * line + level);
        number(tick - lastLevels[line]);
        lastLevels[line] = tick;
    }

    void point(int series, long tick, double value, boolean read, boolean doubtful) throws IOException {
        kind(POINT + (doubtful ? 1 : 0) + (read ? 0 : 2));
        number(series);
        number(tick);
        ByteBuffer.wrap(buffer).putDouble(used, value);
        used += Double.BYTES;
    }

    /** The number that the next note will have. */
    int nextNote() {
        return notes;
    }

    /** Gives the note's number. */
    int note(byte[] json) throws IOException {
        kind(NOTE);
        number(json.length);
        pass();
        packed.write(json);
        passed += json.length;
        return notes++;
    }

    void mark(int lane, long start, long length, int note) throws IOException {
        long step = start - lastStarts[lane];
        lastStarts[lane] = start;
        kind(MARK);
        number(lane);
        number(step << 1 ^ step >> (Long.SIZE - 1));
        number(length);
        number(note);
    }

    /** The bytes so far, before they are packed. */
    long size() {
        return passed + used;
    }

    /** Ends the data and leaves the stream open. */
    void finish() throws IOException {
        pass();
        packed.close();
    }

    @Override
    public void close() {
        deflater.end();
    }

    private void kind(int kind) throws IOException {
        if (used > buffer.length - 5 * LONGEST_NUMBER) {
            pass();
        }
        buffer[used++] = (byte) kind;
    }

    private void number(long value) {
        long rest = value;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            buffer[used++] = (byte) (rest | 0x80);
        }
        buffer[used++] = (byte) rest;
    }

    private void pass() throws IOException {
        packed.write(buffer, 0, used);
        passed += used;
        used = 0;
    }
}
