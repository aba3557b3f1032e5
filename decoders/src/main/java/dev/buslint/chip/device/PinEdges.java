package dev.buslint.chip.device;

import java.util.Arrays;

/** A queue of the edges on a device's pins. It allocates nothing for an edge, and nothing at all for a chip with no pins. */
final class PinEdges {
    /** More than a batch of rows holds, so that an edge is only taken early if no transfer has ended for that long. */
    private static final int MOST = 1 << 16;

    /** For each edge its tick, and then its pin and level. */
    private long[] items = {};

    private int first;
    private int end;

    boolean isEmpty() {
        return first == end;
    }

    boolean isFull() {
        return end - first >= 2 * MOST;
    }

    void add(int pin, long tick, int level) {
        if (end == items.length) {
            int size = end - first;
            long[] other = 2 * size < items.length ? items : Arrays.copyOf(items, Math.max(16, 2 * items.length));
            System.arraycopy(items, first, other, 0, size);
            items = other;
            first = 0;
            end = size;
        }
        // Each pin brings its edges of a batch in turn, so one may belong before others.
        int at = end;
        while (at > first && items[at - 2] > tick) {
            at -= 2;
        }
        System.arraycopy(items, at, items, at + 2, end - at);
        items[at] = tick;
        items[at + 1] = (long) pin << Integer.SIZE | Integer.toUnsignedLong(level);
        end += 2;
    }

    long firstTick() {
        return items[first];
    }

    int firstPin() {
        return (int) (items[first + 1] >> Integer.SIZE);
    }

    int firstLevel() {
        return (int) items[first + 1];
    }

    void removeFirst() {
        first += 2;
    }
}
