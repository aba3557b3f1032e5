package dev.buslint.bus.spi;

import dev.buslint.common.listen.Listener;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** Reports a bus's frames as events, and counts the whole ones of each length. */
public final class FrameLog implements SpiTarget {
    private static final int MOST_LENGTHS = 1024;
    private static final int MOST_LISTED = 8;

    private final Listener listener;
    private final Map<Long, long[]> counts = new HashMap<>();
    private long lastLength;
    private long[] lastCount = new long[1];

    public FrameLog(Listener listener) {
        this.listener = listener;
    }

    @Override
    public void frame(SpiTransfer transfer) {
        long bits = transfer.frame().bits();
        if (bits > 0 || transfer.isWhole()) {
            listener.event(transfer.frame());
        }
        if (bits > 0 && transfer.isWhole()) {
            count(bits);
        }
    }

    private void count(long bits) {
        if (bits != lastLength) {
            lastLength = bits;
            lastCount = counts.size() < MOST_LENGTHS
                    ? counts.computeIfAbsent(bits, length -> new long[1])
                    : counts.getOrDefault(bits, new long[1]);
        }
        lastCount[0]++;
    }

    /** The commonest few lengths in bits, commonest first, each with its count. */
    public Map<Long, Long> commonest() {
        TreeMap<Long, long[]> left = new TreeMap<>(counts);
        Map<Long, Long> listed = new LinkedHashMap<>();
        while (!left.isEmpty() && listed.size() < MOST_LISTED) {
            Map.Entry<Long, long[]> best = left.firstEntry();
            for (Map.Entry<Long, long[]> entry : left.entrySet()) {
                best = entry.getValue()[0] > best.getValue()[0] ? entry : best;
            }
            listed.put(best.getKey(), best.getValue()[0]);
            left.remove(best.getKey());
        }
        return listed;
    }
}
