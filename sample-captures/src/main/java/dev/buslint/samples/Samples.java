package dev.buslint.samples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes the synthetic samples that the project ships: a clean and a faulty one for each family of chips, and common bus faults. */
public final class Samples {
    private static final Sampling CHEAP_ANALYZER = Sampling.at(24_000_000);
    private static final Sampling FAST_ANALYZER = Sampling.at(100_000_000);
    private static final double MILLISECOND = 1e6;

    private Samples() {}

    public static void main(String[] arguments) throws IOException {
        writeAll(Path.of(arguments[0]));
    }

    /** Writes every sample into a folder and gives their paths. */
    public static List<Path> writeAll(Path folder) throws IOException {
        return List.of(
                SrFile.write(thermometer(2, false), CHEAP_ANALYZER, folder.resolve("max7219-clean.sr")),
                SrFile.write(thermometer(2, true), CHEAP_ANALYZER, folder.resolve("max7219-short-frame.sr")),
                SrFile.write(thermometer(11, false), CHEAP_ANALYZER, folder.resolve("max7219-too-fast.sr")),
                SrFile.write(thermometer(8, false), CHEAP_ANALYZER, folder.resolve("max7219-undecided.sr")),
                SrFile.write(matrixChain(), CHEAP_ANALYZER, folder.resolve("max7219-matrix.sr")),
                SrFile.write(blinkingClock(0x09), FAST_ANALYZER, folder.resolve("max6951-clean.sr")),
                SrFile.write(blinkingClock(0x0B), FAST_ANALYZER, folder.resolve("max6951-reserved-bit.sr")),
                SrFile.write(keypadPanel(false), CHEAP_ANALYZER, folder.resolve("max6959-clean.sr")),
                SrFile.write(keypadPanel(true), CHEAP_ANALYZER, folder.resolve("max6959-burst-overrun.sr")),
                SrFile.write(barGraph(1200), CHEAP_ANALYZER, folder.resolve("max6956-clean.sr")),
                SrFile.write(barGraph(620), CHEAP_ANALYZER, folder.resolve("max6956-short-high.sr")),
                SrFile.write(OledScreen.thermometer(), CHEAP_ANALYZER, folder.resolve("ssd1306-clean.sr")),
                SrFile.write(GuideTraffic.thermometer(), CHEAP_ANALYZER, folder.resolve("example-thermometer.sr")),
                SrFile.write(GuideTraffic.accelerometer(), FAST_ANALYZER, folder.resolve("example-accelerometer.sr")),
                SrFile.write(GuideTraffic.hygrometer(), CHEAP_ANALYZER, folder.resolve("example-hygrometer.sr")),
                SrFile.write(GuideTraffic.switched(), CHEAP_ANALYZER, folder.resolve("example-switch.sr")),
                SrFile.write(GuideTraffic.mixedChain(), CHEAP_ANALYZER, folder.resolve("example-chain.sr")),
                SrFile.write(GuideTraffic.banks(), CHEAP_ANALYZER, folder.resolve("example-banks.sr")),
                SrFile.write(GuideTraffic.flash(), CHEAP_ANALYZER, folder.resolve("w25q32-not-enabled.sr")),
                SrFile.write(warmingRoom(), Sampling.at(4_000_000), folder.resolve("lm75-warming.sr")),
                SrFile.write(neverWoken(), CHEAP_ANALYZER, folder.resolve("mpu6050-asleep.sr")),
                SrFile.write(FaultyBuses.hung(), Sampling.at(4_000_000), folder.resolve("i2c-hung.sr")),
                SrFile.write(FaultyBuses.unanswered(), CHEAP_ANALYZER, folder.resolve("i2c-no-answer.sr")),
                SrFile.write(FaultyBuses.shortLow(), FAST_ANALYZER, folder.resolve("i2c-short-low.sr")),
                SrFile.write(FaultyBuses.polled(), CHEAP_ANALYZER, folder.resolve("i2c-polling.sr")),
                SrFile.write(FaultyBuses.ringing(), FAST_ANALYZER, folder.resolve("spi-ringing.sr")),
                SrFile.write(FaultyBuses.wrongMode(), FAST_ANALYZER, folder.resolve("max7219-wrong-mode.sr")));
    }

    /** Shows 21.5 and then 21.6; the fault drops the address byte of the last write. */
    private static Waveform thermometer(double megahertz, boolean dropsByte) {
        SpiSynth bus = new SpiSynth().clock(megahertz).with(SpiSynth.Span.CS_IDLE, 4000);
        bus.words(0x0F00, 0x09FF, 0x0A07, 0x0B03, 0x040F, 0x0302, 0x0281, 0x0C01, 0x0105)
                .pause(MILLISECOND / 10);
        if (dropsByte) {
            bus.frame(8, 0x06);
        } else {
            bus.words(0x0106);
        }
        return bus.waveform();
    }

    /**
     * An LM75 with its limit set to 30 °C, read every 100 ms while it warms from 24 to 33.625 °C and cools again. Its OS
     * line goes low above the limit, and high again below the hysteresis of 28 °C.
     */
    private static Waveform warmingRoom() {
        I2cSynth bus = new I2cSynth().with(I2cSynth.Span.BUS_FREE, 20_000);
        Waveform.Line alert = bus.waveform().line("OS", true);
        bus.write(0x48, 0x01, 0x00).write(0x48, 0x02, 28, 0x00).write(0x48, 0x03, 30, 0x00);
        double celsius = 24;
        for (int reading = 0; reading < 80; reading++) {
            int eighths = (int) Math.round(8 * celsius);
            bus.pause(80 * MILLISECOND);
            alert.set(bus.now(), alert.level() ? eighths <= 8 * 30 : eighths < 8 * 28);
            bus.pause(20 * MILLISECOND).readAt(0x48, 0x00, eighths >> 3, (eighths & 7) << 5);
            celsius += 0.05 * ((reading >= 8 && reading < 58 ? 34.4 : 24) - celsius);
        }
        return bus.waveform();
    }

    /** Resets an MPU-6050 and sets its ranges, but leaves it asleep, so each acceleration reads 0. */
    private static Waveform neverWoken() {
        I2cSynth bus = new I2cSynth().with(I2cSynth.Span.BUS_FREE, 20_000);
        bus.readAt(0x68, 0x75, 0x68).write(0x68, 0x6B, 0x80).pause(100 * MILLISECOND);
        bus.write(0x68, 0x1B, 0x08).write(0x68, 0x1C, 0x08);
        for (int reading = 0; reading < 3; reading++) {
            bus.pause(10 * MILLISECOND).readAt(0x68, 0x3B, 0, 0, 0, 0, 0, 0);
        }
        return bus.waveform();
    }

    /** Two 8x8 modules that show "Hi". */
    private static Waveform matrixChain() {
        int[] far = {0x00, 0x66, 0x66, 0x7E, 0x7E, 0x66, 0x66, 0x00};
        int[] near = {0x18, 0x00, 0x38, 0x18, 0x18, 0x18, 0x3C, 0x00};
        SpiSynth bus = new SpiSynth().clock(2).with(SpiSynth.Span.CS_IDLE, 4000);
        for (int word : new int[] {0x0F00, 0x0900, 0x0A03, 0x0B07}) {
            bus.frame(16, word, word);
        }
        for (int row = 0; row < 8; row++) {
            bus.frame(16, (row + 1) << 8 | far[row], (row + 1) << 8 | near[row]);
        }
        return bus.frame(16, 0x0C01, 0x0C01).waveform();
    }

    /** Shows 12.30 with a blinking point, which is lit in plane P0 only. */
    private static Waveform blinkingClock(int configuration) {
        return new SpiSynth()
                .clock(10)
                .words(0x0700, 0x01FF, 0x0208, 0x0303, 0x6301, 0x2282, 0x4202, 0x6103, 0x6000)
                .words(0x0400 | configuration)
                .waveform();
    }

    /** Shows 1234 and polls the keys; the fault bursts from 0x01 to 0x07, through the reserved 0x05. */
    private static Waveform keypadPanel(boolean overruns) {
        I2cSynth bus = new I2cSynth().with(I2cSynth.Span.BUS_FREE, 20_000);
        if (overruns) {
            bus.write(0x38, 0x01, 0x0F, 0x1F, 0x03, 0x01, 0x00, 0x58, 0x00);
        } else {
            bus.write(0x38, 0x01, 0x0F, 0x1F, 0x03, 0x01).write(0x38, 0x06, 0x58, 0x00);
        }
        return bus.write(0x38, 0x20, 1, 2, 3, 4, 0)
                .readAt(0x38, 0x04, 0x03)
                .pause(MILLISECOND / 5)
                .readAt(0x38, 0x08, 0x21)
                .waveform();
    }

    /** Lights five of eight LEDs; 620 ns high meets the I2C specification but not this chip's 700 ns. */
    private static Waveform barGraph(double highNanos) {
        return new I2cSynth()
                .with(I2cSynth.Span.HIGH, highNanos)
                .with(I2cSynth.Span.LOW, 2000)
                .with(I2cSynth.Span.BUS_FREE, 20_000)
                .write(0x40, 0x06, 0x00, 0x00)
                .write(0x40, 0x09, 0x55, 0x55, 0x00, 0x00, 0x55, 0xFF, 0xFF)
                .write(0x40, 0x02, 0x07)
                .write(0x40, 0x4C, 0x1F)
                .write(0x40, 0x54, 0x01)
                .write(0x40, 0x04, 0x01)
                .readAt(0x40, 0x58, 0xFE)
                .waveform();
    }
}
