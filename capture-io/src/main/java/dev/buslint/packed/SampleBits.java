package dev.buslint.packed;

import dev.buslint.capture.Channel;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the wanted bits out of a sample, by a table for each byte that holds any. */
public final class SampleBits {
    private final int[] places;
    private final int[] masks;
    private final int[][] tables;

    /** A byte of a sample, its wanted bits, and the state for each of its values. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Lane(int place, int mask, int[] states) {}

    /** Bit i of a state will be the bit of the sample that has the i-th channel's number, or zero for an analog one. */
    public SampleBits(List<Channel> wanted) {
        int[] found = new int[wanted.size()];
        masks = new int[wanted.size()];
        tables = new int[wanted.size()][256];
        int count = 0;
        for (int i = 0; i < wanted.size(); i++) {
            if (wanted.get(i).analog()) {
                continue;
            }
            found[count] = wanted.get(i).number() / Byte.SIZE;
            int lane = 0;
            while (found[lane] != found[count]) {
                lane++;
            }
            count = Math.max(count, lane + 1);
            int bit = wanted.get(i).number() % Byte.SIZE;
            masks[lane] |= 1 << bit;
            for (int value = 0; value < 256; value++) {
                tables[lane][value] |= (value >> bit & 1) << i;
            }
        }
        places = Arrays.copyOf(found, count);
    }

    /** The state of the sample that starts at {@code at}. */
    public long state(byte[] buffer, int at) {
        int state = 0;
        for (int lane = 0; lane < places.length; lane++) {
            state |= tables[lane][buffer[at + places[lane]] & 0xFF];
        }
        return Integer.toUnsignedLong(state);
    }

    /** The byte that holds all the wanted bits; null if there is no such byte. */
    @Nullable
    Lane onlyLane() {
        return places.length == 1 ? new Lane(places[0], masks[0], tables[0]) : null;
    }

    /** How many samples from {@code from} on, and before {@code to}, have the state of the first. */
    int countSame(byte[] buffer, int from, int to, int unit) {
        int end = to;
        int count = 0;
        for (int lane = 0; lane < places.length; lane++) {
            int mask = masks[lane];
            int at = from + places[lane];
            int first = buffer[at];
            count = 0;
            do {
                count++;
                at += unit;
            } while (at < end && ((buffer[at] ^ first) & mask) == 0);
            end = from + count * unit;
        }
        return count;
    }
}
