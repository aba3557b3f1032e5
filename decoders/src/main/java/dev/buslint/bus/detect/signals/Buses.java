package dev.buslint.bus.detect.signals;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares buses by their channels. It goes by index, as a record's first {@code equals} costs start-up time. */
public final class Buses {
    private Buses() {}

    /** The channels that a bus uses, its clock first. */
    public static List<Channel> channels(BusHint bus) {
        List<Channel> channels = new ArrayList<>();
        for (Channel channel : byRole(bus)) {
            if (channel != null) {
                channels.add(channel);
            }
        }
        return channels;
    }

    /** SCL and SDA; or CLK, MOSI, MISO and CS, with null for a line that the bus lacks. */
    public static @Nullable Channel[] byRole(BusHint bus) {
        if (bus instanceof BusHint.I2c i2c) {
            return new @Nullable Channel[] {i2c.scl(), i2c.sda()};
        }
        BusHint.Spi spi = (BusHint.Spi) bus;
        return new @Nullable Channel[] {spi.clk(), spi.mosi(), spi.miso(), spi.cs()};
    }

    public static Channel clock(BusHint bus) {
        return channels(bus).get(0);
    }

    /** SDA, MOSI, or else MISO. */
    public static Channel data(BusHint bus) {
        return channels(bus).get(1);
    }

    public static @Nullable Channel select(BusHint bus) {
        return bus instanceof BusHint.Spi spi ? spi.cs() : null;
    }

    public static boolean same(@Nullable Channel a, @Nullable Channel b) {
        return a == null ? b == null : (b != null && a.index() == b.index());
    }

    public static boolean sameKind(BusHint a, BusHint b) {
        return (a instanceof BusHint.I2c) == (b instanceof BusHint.I2c);
    }

    public static boolean hasDistinctChannels(BusHint bus) {
        return sharedChannels(bus, bus) == channels(bus).size();
    }

    public static boolean overlap(BusHint a, BusHint b) {
        return sharedChannels(a, b) > 0;
    }

    private static int sharedChannels(BusHint a, BusHint b) {
        int shared = 0;
        for (Channel one : channels(a)) {
            for (Channel other : channels(b)) {
                shared += same(one, other) ? 1 : 0;
            }
        }
        return shared;
    }

    public static boolean sameLines(BusHint a, BusHint b) {
        @Nullable Channel[] ones = byRole(a);
        @Nullable Channel[] others = byRole(b);
        boolean same = sameKind(a, b);
        for (int i = 0; same && i < ones.length; i++) {
            same = same(ones[i], others[i]);
        }
        return same;
    }

    /** Whether both are SPI on one clock, and have no data line in common. */
    public static boolean differInData(BusHint a, BusHint b) {
        return a instanceof BusHint.Spi one
                && b instanceof BusHint.Spi other
                && same(one.clk(), other.clk())
                && !isData(one.mosi(), other)
                && !isData(one.miso(), other);
    }

    /** Whether they share lines but cannot both be right: their kind or clock differs, or data is taken for a select. */
    public static boolean contradict(BusHint a, BusHint b) {
        if (a instanceof BusHint.Spi one && b instanceof BusHint.Spi other && same(one.clk(), other.clk())) {
            return isData(one.cs(), other) || isData(other.cs(), one);
        }
        return overlap(a, b) && !sameLines(a, b);
    }

    private static boolean isData(@Nullable Channel channel, BusHint.Spi bus) {
        return channel != null && (same(channel, bus.mosi()) || same(channel, bus.miso()));
    }

    public static boolean shareAClock(BusHint a, BusHint b) {
        return sameKind(a, b) && same(clock(a), clock(b));
    }
}
