package dev.buslint.check.diff;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Numbers texts from 0, equal ones alike. They are kept as UTF-8 in one array, at a fifth of what strings would take. */
final class TextPool {
    private byte[] bytes = new byte[1 << 10];
    private int[] starts = new int[1 << 6];
    /** Open addressing; a cell holds a text's number plus 1. */
    private int[] table = new int[1 << 7];

    private int size;

    int numberOf(String text) {
        byte[] sought = text.getBytes(StandardCharsets.UTF_8);
        int cell = cellOf(sought, 0, sought.length);
        if (table[cell] == 0) {
            table[cell] = size + 1;
            append(sought);
            return size - 1;
        }
        return table[cell] - 1;
    }

    String text(int number) {
        return new String(bytes, starts[number], starts[number + 1] - starts[number], StandardCharsets.UTF_8);
    }

    int size() {
        return size;
    }

    /** The bytes that the texts and their index need, without room to grow. */
    long weight() {
        return starts[size] + 3L * Integer.BYTES * size;
    }

    private void append(byte[] text) {
        int end = starts[size] + text.length;
        if (end > bytes.length) {
            bytes = Arrays.copyOf(bytes, end + end / 4);
        }
        System.arraycopy(text, 0, bytes, starts[size], text.length);
        if (++size == starts.length) {
            starts = Arrays.copyOf(starts, size + size / 2);
        }
        starts[size] = end;
        if (size > table.length / 4 * 3) {
            table = new int[2 * table.length];
            for (int number = 0; number < size; number++) {
                table[cellOf(bytes, starts[number], starts[number + 1])] = number + 1;
            }
        }
    }

    /** The cell that holds this text, or else the free one where it belongs. */
    private int cellOf(byte[] text, int from, int to) {
        long hash = 0;
        for (int i = from; i < to; i++) {
            hash = Aligner.mix(hash, text[i]);
        }
        int mask = table.length - 1;
        int cell = (int) hash & mask;
        while (table[cell] != 0
                && !Arrays.equals(bytes, starts[table[cell] - 1], starts[table[cell]], text, from, to)) {
            cell = (cell + 1) & mask;
        }
        return cell;
    }
}
