package dev.buslint.bus.detect;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a bus as the option that selects it. */
public final class BusText {
    private static final String SAFE_IN_A_SHELL = "_-+=,./:@%#";

    private BusText() {}

    /** The option, ready to paste into a POSIX shell, such as {@code --spi clk=CLK,mosi=MOSI,cs=CS#,mode=3}. */
    public static String option(BusHint bus, CaptureHeader header) {
        return (bus instanceof BusHint.I2c ? "--i2c " : "--spi ") + quoted(value(bus, header));
    }

    /** The option's value alone and unquoted, for a configuration file. */
    public static String value(BusHint bus, CaptureHeader header) {
        List<Channel> all = header.channels();
        if (bus instanceof BusHint.I2c i2c) {
            return line("scl=", i2c.scl(), all) + line(",sda=", i2c.sda(), all);
        }
        BusHint.Spi spi = (BusHint.Spi) bus;
        return line("clk=", spi.clk(), all)
                + line(",mosi=", spi.mosi(), all)
                + line(",miso=", spi.miso(), all)
                + line(",cs=", spi.cs(), all)
                + (spi.mode() == 0 ? "" : ",mode=" + spi.mode())
                + (spi.wordBits() == Byte.SIZE ? "" : ",bits=" + spi.wordBits())
                + (spi.lsbFirst() ? ",order=lsb" : "")
                + (spi.csActiveHigh() && spi.cs() != null ? ",cs-active=high" : "");
    }

    /** What tells this bus from others of its kind in a value of {@code --chip}, such as {@code ,cs=CS2}. */
    public static String place(BusHint bus, CaptureHeader header) {
        return bus instanceof BusHint.Spi spi
                ? line(",cs=", spi.cs(), header.channels())
                : line(",scl=", ((BusHint.I2c) bus).scl(), header.channels());
    }

    private static String line(String key, @Nullable Channel channel, List<Channel> all) {
        if (channel == null) {
            return "";
        }
        String name = channel.name();
        boolean usable = name.equals(name.strip());
        for (int i = 0; i < name.length(); i++) {
            usable &= name.charAt(i) != ',' && !Character.isISOControl(name.charAt(i));
        }
        List<Channel> matches = usable ? ChannelLookup.matches(all, name) : List.of();
        return key + (matches.size() == 1 && matches.get(0).index() == channel.index() ? name : channel.number());
    }

    /** The text as one word of a POSIX shell. */
    public static String quoted(String value) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (!Character.isLetterOrDigit(c) && SAFE_IN_A_SHELL.indexOf(c) < 0) {
                return "'" + value.replace("'", "'\\''") + "'";
            }
        }
        return value;
    }
}
