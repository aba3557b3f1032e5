package dev.buslint.model;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A bus of a capture. An SPI bus with several chip selects is one of these for each.
 *
 * @param name {@code i2c} or {@code spi}; with its clock or chip select where there are several, as in {@code spi@CS1}
 * @param evidence how its lines were found; null when the user named them
 */
public record Bus(String name, BusHint wiring, @Nullable String evidence) {
    public BusKind kind() {
        return wiring instanceof BusHint.I2c ? BusKind.I2C : BusKind.SPI;
    }

    /** Whether it comes from a table of decoded transfers, so that its lines and its SPI mode only stand in. */
    public boolean isDecoded() {
        return lines().values().iterator().next().number() < 0;
    }

    /** Its lines by role: {@code scl} and {@code sda}, or those recorded of {@code clk, mosi, miso, cs}. */
    public Map<String, Channel> lines() {
        Map<String, Channel> lines = new LinkedHashMap<>();
        if (wiring instanceof BusHint.I2c i2c) {
            lines.put("scl", i2c.scl());
            lines.put("sda", i2c.sda());
        } else if (wiring instanceof BusHint.Spi spi) {
            lines.put("clk", spi.clk());
            putIfRecorded(lines, "mosi", spi.mosi());
            putIfRecorded(lines, "miso", spi.miso());
            putIfRecorded(lines, "cs", spi.cs());
        }
        return lines;
    }

    private static void putIfRecorded(Map<String, Channel> lines, String role, @Nullable Channel channel) {
        if (channel != null) {
            lines.put(role, channel);
        }
    }
}
