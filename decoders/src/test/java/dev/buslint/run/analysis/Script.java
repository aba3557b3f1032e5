package dev.buslint.run.analysis;

import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Plays traffic that is written as text. Steps are parted by {@code ;}, and one may be a wait such as {@code 5ms} or
 * {@code 20us}, or a pin such as {@code CE=1}. Bytes are hexadecimal. A {@code ?} after one makes its data change with the sampling edge.
 */
public final class Script {
    private static final double PIN_NANOS = 200;

    private Script() {}

    /** Whether a script names an address. */
    public static boolean isI2c(String script) {
        return script.matches("(?s).*\\b\\p{XDigit}{2}[WR].*");
    }

    /** The first step that names a pin gives its level from the start. */
    private static void drive(Waveform waveform, String step, long now) {
        boolean level = step.endsWith("1");
        waveform.line(step.substring(0, step.indexOf('=')), level).set(now, level);
    }

    /** Saves a chip file named {@code part}, and gives the option that names it. */
    public static String chip(Path folder, String body) throws IOException {
        return "chip "
                + Files.writeString(Files.createTempFile(folder, "part", ".yaml"), "version: 1\nname: part\n" + body);
    }

    /** Such as {@code 50W 00 50R 11 22; 50W-}: each address is a START, and {@code -} is a NACK. */
    public static I2cSynth i2c(String script) {
        return play(new I2cSynth(), script);
    }

    public static I2cSynth play(I2cSynth bus, String script) {
        for (String step : script.strip().split("\\s*;\\s*", -1)) {
            if (step.endsWith("s")) {
                bus.pause(nanos(step));
                continue;
            }
            if (step.contains("=")) {
                drive(bus.waveform(), step, bus.now());
                bus.pause(PIN_NANOS);
                continue;
            }
            String[] words = step.split("\\s+", -1);
            boolean read = false;
            for (int i = 0; i < words.length; i++) {
                int value = Integer.parseInt(words[i].substring(0, 2), 16);
                boolean last = i + 1 == words.length || isAddress(words[i + 1]);
                if (isAddress(words[i])) {
                    read = words[i].contains("R");
                    value = value << 1 | (read ? 1 : 0);
                    bus.start();
                }
                if (words[i].contains("?")) {
                    bus.with(I2cSynth.Span.DATA_HOLD, 1800);
                }
                bus.sendByte(value, !words[i].contains("-") && !(read && last && !isAddress(words[i])));
                if (words[i].contains("?")) {
                    bus.with(I2cSynth.Span.DATA_HOLD, 500);
                }
            }
            bus.stop();
        }
        return bus;
    }

    private static boolean isAddress(String word) {
        return word.contains("W") || word.contains("R");
    }

    /**
     * Such as {@code 06; 05 <02; 61/0E *AA +3}: each step is a frame. {@code <} is a byte on MISO, {@code /} parts MOSI
     * from MISO, {@code *} is a byte with the line DC high, and {@code +} some more clocks.
     */
    public static SpiSynth spi(String script) {
        return play(new SpiSynth(), script);
    }

    public static SpiSynth play(SpiSynth bus, String script) {
        Waveform.Line dataCommand = bus.waveform().line("DC", false);
        for (String step : script.strip().split("\\s*;\\s*", -1)) {
            if (step.endsWith("s")) {
                bus.pause(nanos(step));
                continue;
            }
            if (step.contains("=")) {
                drive(bus.waveform(), step, bus.now());
                bus.pause(PIN_NANOS);
                continue;
            }
            bus.select();
            for (String word : step.split("\\s+", -1)) {
                dataCommand.set(bus.now() + 1, word.startsWith("*"));
                exchange(bus, word);
            }
            bus.release();
        }
        return bus;
    }

    private static void exchange(SpiSynth bus, String word) {
        String[] bytes = word.replace("<", "00/").replaceAll("[*?]", "").split("/", -1);
        if (word.startsWith("+")) {
            bus.exchange(0, 0, Integer.parseInt(word));
            return;
        }
        if (word.contains("?")) {
            bus.with(SpiSynth.Span.DATA_SETUP, 0);
        }
        bus.exchange(Integer.parseInt(bytes[0], 16), bytes.length > 1 ? Integer.parseInt(bytes[1], 16) : 0, 8);
        if (word.contains("?")) {
            bus.with(SpiSynth.Span.DATA_SETUP, 150);
        }
    }

    private static double nanos(String wait) {
        return Double.parseDouble(wait.substring(0, wait.length() - 2)) * (wait.endsWith("ms") ? 1e6 : 1e3);
    }
}
