package dev.buslint.format.table;

import dev.buslint.capture.InputException;
import dev.buslint.source.ByteSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The lines of a table, in UTF-8 or Latin-1. A line ends with LF, CR or both. */
final class TextLines {
    /** One line can hold a whole frame, such as the read of a flash. */
    private static final int LONGEST = 4 << 20;

    /** The number of the current line, from 1. */
    long number;

    /** False for a last line that has no line end. */
    boolean ended;

    private final ByteSource source;
    private final InputStream in;
    private byte[] buffer = new byte[1 << 16];
    private int next;
    private int filled;
    private boolean afterReturn;

    TextLines(ByteSource source, InputStream in) {
        this.source = source;
        this.in = in;
    }

    /** Null at the end. */
    @Nullable
    String next() throws IOException, InputException {
        int at = next;
        while (true) {
            while (at < filled && buffer[at] != '\n' && buffer[at] != '\r') {
                at++;
            }
            if (at == filled) {
                at -= next;
                if (!fill()) {
                    return filled == 0 || source.input().endedEarly() ? null : take(filled, false);
                }
            } else if (afterReturn && at == next && buffer[at] == '\n') {
                afterReturn = false;
                next = ++at;
            } else {
                afterReturn = buffer[at] == '\r';
                return take(at, true);
            }
        }
    }

    private String take(int end, boolean hasEnd) {
        String line = decode(buffer, next, end);
        next = hasEnd ? end + 1 : end;
        ended = hasEnd;
        number++;
        return line;
    }

    static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }

    private boolean fill() throws IOException, InputException {
        filled -= next;
        System.arraycopy(buffer, next, buffer, 0, filled);
        next = 0;
        if (filled == LONGEST) {
            throw source.fault(
                    "line " + (number + 1),
                    "the line is longer than the limit of " + LONGEST + " bytes for a table",
                    "Export a row for each word, or give the capture itself.");
        } else if (filled == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * filled);
        }
        int count = in.read(buffer, filled, buffer.length - filled);
        filled += Math.max(count, 0);
        return count >= 0;
    }
}
