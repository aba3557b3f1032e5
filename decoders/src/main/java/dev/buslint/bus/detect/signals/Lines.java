package dev.buslint.bus.detect.signals;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lines that have been read. */
public final class Lines {
    /** With fewer edges than this, half of them prove too little. */
    private static final int EDGES_TO_HALVE = 512;

    public final List<Line> all;

    private final Map<Integer, Line> byIndex = new HashMap<>();

    public Lines(List<Line> all) {
        this.all = all;
        for (Line line : all) {
            byIndex.put(line.channel.index(), line);
        }
    }

    public Line of(Channel channel) {
        return Objects.requireNonNull(byIndex.get(channel.index()));
    }

    public boolean hasAll(List<Channel> channels) {
        boolean has = true;
        for (Channel channel : channels) {
            has &= byIndex.containsKey(channel.index());
        }
        return has;
    }

    /** Whether the clocks of an SPI bus come in whole bytes. */
    public boolean carryBytes(BusHint.Spi bus) {
        Clock clock = of(bus.clk()).asClock();
        Channel cs = bus.cs();
        if (cs == null) {
            return clock.burstsAreBytes();
        }
        // A latch counts as active low, though the clocks come while it is high.
        return new SelectFit(clock, of(cs), false).framesBytes() || new SelectFit(clock, of(cs), true).framesBytes();
    }

    /** The lines from the middle of their traffic on, which leaves out the noise of power-up; null if that is short. */
    @Nullable
    public Lines laterHalf() {
        Line busiest = null;
        for (Line line : all) {
            if (line.count() >= (busiest == null ? EDGES_TO_HALVE : busiest.count())
                    && !line.asClock().freeRunning()) {
                busiest = line;
            }
        }
        if (busiest == null) {
            return null;
        }
        List<Line> later = new ArrayList<>();
        for (Line line : all) {
            later.add(line.after(busiest.edge(busiest.count() / 2)));
        }
        return new Lines(later);
    }
}
