package dev.buslint.run.settings;

import dev.buslint.bus.detect.ChannelLookup;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.model.BusKind;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A bus as the user names it, before its channels have been looked up in a capture. */
public final class BusRequest {
    private static final List<String> I2C_KEYS = List.of("scl", "sda");
    private static final List<String> SPI_KEYS =
            List.of("clk", "mosi", "miso", "cs", "din", "load", "mode", "bits", "order", "cs-active");

    private final BusKind kind;
    private final Map<String, String> options;
    private final int mode;
    private final int wordBits;
    private final boolean lsbFirst;
    private final boolean csActiveHigh;

    private BusRequest(BusKind kind, Map<String, String> given) throws InputException {
        this.kind = kind;
        OptionList.allow(given, kind == BusKind.I2C ? I2C_KEYS : SPI_KEYS, "an " + kind + " bus");
        options = new LinkedHashMap<>(given);
        rename("din", "mosi");
        rename("load", "cs");
        for (String key :
                kind == BusKind.I2C ? I2C_KEYS : List.of("clk", options.containsKey("miso") ? "miso" : "mosi")) {
            if (!options.containsKey(key)) {
                throw new InputException(
                        "the " + kind + " bus lacks " + key + "=", "Write it like " + example(kind) + ".");
            }
        }
        mode = OptionList.number(options, "mode", 0, 3, 0);
        wordBits = OptionList.number(options, "bits", 1, Long.SIZE, Byte.SIZE);
        lsbFirst = OptionList.choice(options, "order", "msb", "lsb").equals("lsb");
        csActiveHigh = OptionList.choice(options, "cs-active", "low", "high").equals("high");
    }

    /** Reads the value of {@code --i2c} or {@code --spi}. */
    public static BusRequest parse(BusKind kind, String text) throws InputException {
        return new BusRequest(kind, OptionList.parse(text, "--" + kind.label(), example(kind)));
    }

    public static BusRequest of(BusKind kind, Map<String, String> options) throws InputException {
        return new BusRequest(kind, options);
    }

    public BusKind kind() {
        return kind;
    }

    public static String example(BusKind kind) {
        return kind == BusKind.I2C ? "--i2c scl=SCL,sda=SDA" : "--spi clk=CLK,mosi=DIN,cs=CS";
    }

    private void rename(String alias, String key) throws InputException {
        String value = options.remove(alias);
        if (value != null && options.put(key, value) != null) {
            throw new InputException(alias + "= and " + key + "= are the same line", "Give one of them.");
        }
    }

    public BusHint resolve(CaptureHeader header) throws InputException {
        Map<String, Channel> lines = new HashMap<>();
        for (String role : List.of("scl", "sda", "clk", "mosi", "miso", "cs")) {
            String name = options.get(role);
            Channel channel = name == null ? null : ChannelLookup.find(header, name);
            if (channel != null && lines.containsValue(channel)) {
                throw new InputException(
                        header.file(),
                        null,
                        "the channel " + channel.name() + " is given for two lines of one bus",
                        "Give each line its own.");
            }
            if (channel != null) {
                lines.put(role, channel);
            }
        }
        if (kind == BusKind.I2C) {
            return new BusHint.I2c(Objects.requireNonNull(lines.get("scl")), Objects.requireNonNull(lines.get("sda")));
        }
        return new BusHint.Spi(
                Objects.requireNonNull(lines.get("clk")),
                lines.get("mosi"),
                lines.get("miso"),
                lines.get("cs"),
                mode,
                wordBits,
                lsbFirst,
                csActiveHigh);
    }
}
