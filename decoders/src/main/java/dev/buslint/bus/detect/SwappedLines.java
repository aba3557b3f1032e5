package dev.buslint.bus.detect;

import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import org.jspecify.annotations.Nullable;

/**
 * Two lines of a bus, each of which carries the signal that the other is named for.
 *
 * @param first the one that carries the earlier of SCL and SDA, or of CLK, MOSI, MISO and CS
 */
public record SwappedLines(Channel first, Channel second) {
    /** The two lines whose exchange turns the named bus into the one that was seen, if there are such. */
    static @Nullable SwappedLines between(BusHint named, BusHint seen) {
        @Nullable Channel[] was = Buses.byRole(named);
        @Nullable Channel[] is = Buses.byRole(seen);
        for (int i = 0; Buses.sameKind(named, seen) && i < is.length; i++) {
            for (int j = i + 1; j < is.length; j++) {
                Channel first = is[i];
                Channel second = is[j];
                if (first != null && second != null && Buses.same(first, was[j]) && Buses.same(second, was[i])) {
                    return new SwappedLines(first, second);
                }
            }
        }
        return null;
    }
}
