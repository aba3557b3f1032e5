package dev.buslint.export.page;

import dev.buslint.output.Spool;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** Numbers that are written and then read back once, in order. Past a megabyte they wait in a temporary file. */
final class NumberSpool implements Closeable {
    private final byte[] buffer = new byte[1 << 20];
    private @Nullable FileChannel file;
    private long spilled;
    private int position;
    private int limit;

    void add(long value) throws IOException {
        long rest = value;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            put((byte) (rest | 0x80));
        }
        put((byte) rest);
    }

    void addSigned(long value) throws IOException {
        add(value << 1 ^ value >> (Long.SIZE - 1));
    }

    void addBytes(byte[] bytes) throws IOException {
        add(bytes.length);
        for (byte each : bytes) {
            put(each);
        }
    }

    /** The bytes that have been written. */
    long size() {
        return spilled + position;
    }

    private void put(byte value) throws IOException {
        if (position == buffer.length) {
            spill();
        }
        buffer[position++] = value;
    }

    private void spill() throws IOException {
        file = file == null ? Spool.temporaryFile() : file;
        for (ByteBuffer rest = ByteBuffer.wrap(buffer, 0, position); rest.hasRemaining(); ) {
            file.write(rest);
        }
        spilled += position;
        position = 0;
    }

    /** Ends the writing and starts the reading. */
    void rewind() throws IOException {
        if (file != null) {
            spill();
            file.position(0);
        }
        limit = position;
        position = 0;
    }

    boolean hasNext() throws IOException {
        if (position == limit && file != null) {
            limit = Math.max(0, file.read(ByteBuffer.wrap(buffer)));
            position = 0;
        }
        return position < limit;
    }

    long next() throws IOException {
        if (position < limit && buffer[position] >= 0) {
            return buffer[position++];
        }
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = get();
            value |= (part & 0x7FL) << shift;
            if (part >= 0) {
                return value;
            }
        }
    }

    long nextSigned() throws IOException {
        long value = next();
        return value >>> 1 ^ -(value & 1);
    }

    byte[] nextBytes() throws IOException {
        byte[] bytes = new byte[(int) next()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = get();
        }
        return bytes;
    }

    private byte get() throws IOException {
        if (!hasNext()) {
            throw new IOException("a temporary file was cut short");
        }
        return buffer[position++];
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
