package dev.buslint.bus.detect;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.model.BusKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the chips or the specification that the user named say about the bus.
 *
 * @param kind null for any
 * @param needsMosi whether an SPI bus is of no use without MOSI
 * @param needsSelect whether it is of no use without a chip select
 * @param pins the channels that the user gave another job, which are no lines of the bus
 * @param mayLatch whether a select may be pulsed after the clocks, as that of a shift register is
 */
public record WantedBus(
        @Nullable BusKind kind, boolean needsMosi, boolean needsSelect, List<Channel> pins, boolean mayLatch) {
    static final WantedBus ANY = new WantedBus(null, false, false);

    public WantedBus(@Nullable BusKind kind, boolean needsMosi, boolean needsSelect) {
        this(kind, needsMosi, needsSelect, List.of(), true);
    }

    boolean isKindOf(BusHint bus) {
        return kind == null || (kind == BusKind.I2C) == (bus instanceof BusHint.I2c);
    }

    boolean hasItsLines(BusHint bus) {
        return !(bus instanceof BusHint.Spi spi)
                || ((!needsMosi || spi.mosi() != null) && (!needsSelect || spi.cs() != null));
    }
}
