package dev.buslint.bus.timing;

import dev.buslint.capture.Channel;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.RowRing;
import dev.buslint.model.Setup;
import dev.buslint.model.Snippet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The most recent rows of a capture, from which the worst intervals are drawn. */
public final class EdgeHistory {
    /** More than the rows for which an I2C message can hold its intervals back. */
    private static final int KEPT = 1 << 16;

    private static final int CONTEXT_ROWS = 5;
    private static final int MOST_ROWS = 80;

    private final RowRing ring = new RowRing(KEPT);

    public void add(EdgeBatch batch) {
        for (int row = 0; row < batch.size; row++) {
            ring.add(batch.ticks[row], batch.states[row]);
        }
    }

    /** Whether rows that are yet to come would belong to the drawing of an interval that ends here. */
    boolean isNearItsEnd(long tick) {
        return ring.firstFrom(tick) + CONTEXT_ROWS >= ring.count();
    }

    @Nullable
    Snippet around(long start, long end, TimedBus bus, Endpoints ends) {
        long oldest = ring.oldest();
        if (ring.count() == 0 || (oldest > 0 && ring.tick(oldest) > start)) {
            return null;
        }
        List<Channel> channels = List.copyOf(bus.setup().bus(bus.bus()).lines().values());
        int mask = bus.lines().mask();
        long row = ring.firstFrom(start) - 1;
        for (int seen = 0; row > oldest && seen < CONTEXT_ROWS; row--) {
            seen += ((int) ring.moved(row) & mask) != 0 ? 1 : 0;
        }
        List<Snippet.Row> rows = new ArrayList<>();
        for (int after = 0; row < ring.count() && after < CONTEXT_ROWS; row++) {
            if (rows.isEmpty() || ((int) ring.moved(row) & mask) != 0) {
                rows.add(new Snippet.Row(ring.tick(row), pick((int) ring.state(row), channels, bus.setup())));
                after += ring.tick(row) > end ? 1 : 0;
            }
            if (rows.size() > MOST_ROWS) {
                return null;
            }
        }
        return new Snippet(bus.channel(ends.from()), bus.channel(ends.to()), channels, rows);
    }

    private static int pick(int all, List<Channel> channels, Setup setup) {
        int picked = 0;
        for (int i = 0; i < channels.size(); i++) {
            picked |= ((all >> setup.lines().indexOf(channels.get(i))) & 1) << i;
        }
        return picked;
    }
}
