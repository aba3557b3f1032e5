package dev.buslint.run.settings;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.chip.framing.SpiInput;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.model.BusKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a device is connected to its bus, as far as the user has said.
 *
 * @param line the channel that tells its bus from others: its chip select, or SCL
 * @param dataCommand the channel of its data/command line
 * @param gap with no chip select, how long the clock must rest to end a frame
 * @param position its place in a daisy chain of several kinds, from 0 at the host; negative if it is in none
 * @param channel the channel of a switch that it sits behind, {@link #ANY_CHANNEL} or {@link #BEFORE_SWITCHES}
 * @param pins the channels of its other pins, by the names that its file gives them
 */
public record Connection(
        @Nullable String line,
        @Nullable String dataCommand,
        @Nullable Time gap,
        int position,
        int channel,
        Map<String, String> pins) {
    public static final int ANY_CHANNEL = -1;
    public static final int BEFORE_SWITCHES = -2;
    private static final int HIGHEST_CHANNEL = 255;

    /** The channels that were given for lines which are not the bus's own. */
    public List<String> givenPins() {
        List<String> given = new ArrayList<>(dataCommand == null ? List.of() : List.of(dataCommand));
        for (String channel : pins.values()) {
            if (!channel.equalsIgnoreCase("none")) {
                given.add(channel);
            }
        }
        return given;
    }

    /** The options that a chip takes; {@code spi} is null on I2C. */
    static List<String> keys(@Nullable SpiInput spi) {
        if (spi == null) {
            return List.of("scl", "channel");
        }
        List<String> keys =
                new ArrayList<>(spi.isShiftRegister() ? List.of("cs", "chain", "position") : List.of("cs", "gap"));
        if (spi.needs() == SpiInput.Needs.MOSI_AND_DATA_COMMAND) {
            keys.add("dc");
        }
        return keys;
    }

    /** The kind of bus on which alone some options make sense; null if they leave it open. */
    static @Nullable BusKind impliedBus(Map<String, String> options) {
        for (String key : options.keySet()) {
            if (keys(null).contains(key)) {
                return BusKind.I2C;
            }
            if (List.of("cs", "dc", "gap", "chain", "position").contains(key)) {
                return BusKind.SPI;
            }
        }
        return null;
    }

    static Connection read(Map<String, String> options, @Nullable SpiInput spi, List<String> pinNames)
            throws InputException {
        Map<String, String> pins = new HashMap<>(options);
        pins.keySet().retainAll(pinNames);
        String gap = options.get("gap");
        int channel = "none".equalsIgnoreCase(options.get("channel"))
                ? BEFORE_SWITCHES
                : OptionList.number(options, "channel", 0, HIGHEST_CHANNEL, ANY_CHANNEL);
        return new Connection(
                options.get(spi == null ? "scl" : "cs"),
                options.get("dc"),
                gap != null ? Quantities.duration(gap) : spi == null ? null : spi.frameGap(),
                OptionList.number(options, "position", 0, SpiInput.LONGEST_CHAIN - 1, -1),
                channel,
                pins);
    }
}
