package dev.buslint.bus.detect;

import dev.buslint.capture.BusHint;
import dev.buslint.model.BusKind;
import org.jspecify.annotations.Nullable;

/**
 * What the chips or the specification that the user named say about the bus.
 *
 * @param kind null for any
 * @param needsMosi whether an SPI bus is of no use without MOSI
 * @param needsSelect whether it is of no use without a chip select
 */
public record WantedBus(@Nullable BusKind kind, boolean needsMosi, boolean needsSelect) {
    static final WantedBus ANY = new WantedBus(null, false, false);

    boolean isKindOf(BusHint bus) {
        return kind == null || (kind == BusKind.I2C) == (bus instanceof BusHint.I2c);
    }

    boolean hasItsLines(BusHint bus) {
        return !(bus instanceof BusHint.Spi spi)
                || ((!needsMosi || spi.mosi() != null) && (!needsSelect || spi.cs() != null));
    }
}
