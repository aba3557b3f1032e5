package dev.buslint.benchmark;

import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import dev.buslint.samples.TextFiles;
import dev.buslint.samples.Waveform;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The benchmark's synthetic captures. Each is made once and kept in the build folder. */
final class Inputs {
    static final Sampling EIGHT_MEGASAMPLES = Sampling.at(8_000_000);

    static final long RAW_RATE = 24_000_000;
    private static final int DENSE_MEMBER_BYTES = 350_000;
    private static final long TEXT_BYTES = 500_000_000;

    private final Path folder;

    private interface Maker {
        void make(Path file) throws IOException;
    }

    Inputs(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
    }

    private Path cached(String name, Maker maker) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.exists(file)) {
            Path draft = folder.resolve(name + ".part");
            maker.make(draft);
            Files.move(draft, file);
        }
        return file;
    }

    private static I2cSynth fastI2c(double lowNanos) {
        return new I2cSynth()
                .with(I2cSynth.Span.LOW, lowNanos)
                .with(I2cSynth.Span.HIGH, 1000)
                .with(I2cSynth.Span.BUS_FREE, 1500);
    }

    /** Back-to-back writes of random digits to a MAX6958, six bytes a message with the address. */
    private static Waveform busyI2c(int bytes, double lowNanos) {
        Random random = new Random(1);
        I2cSynth bus = fastI2c(lowNanos);
        bus.write(0x38, 0x01, 0x0F, 0x1F, 0x03, 0x01).write(0x38, 0x07, 0x00);
        for (int sent = 9; sent < bytes; sent += 6) {
            bus.write(0x38, 0x20, random.nextInt(256), random.nextInt(256), random.nextInt(256), random.nextInt(256));
        }
        return bus.waveform();
    }

    Path dense(int bytes) throws IOException {
        return cached(
                "dense-" + bytes + ".sr",
                file -> SrFile.write(busyI2c(bytes, 2125), EIGHT_MEGASAMPLES, DENSE_MEMBER_BYTES, file));
    }

    /** Pages of random bytes that are written to a 24C512 and read back. */
    Path eeprom(int bytes) throws IOException {
        return cached("eeprom-" + bytes + ".sr", file -> {
            Random random = new Random(5);
            I2cSynth bus = fastI2c(1500);
            for (int sent = 0; sent < bytes; sent += 256) {
                int[] data = random.ints(128, 0, 256).toArray();
                int high = sent >> 9 & 0xFF;
                int low = sent >> 1 & 0x80;
                bus.start()
                        .send(0xA0, high, low)
                        .send(data)
                        .stop()
                        .write(0x50, high, low)
                        .read(0x50, data);
            }
            SrFile.write(bus.waveform(), EIGHT_MEGASAMPLES, file);
        });
    }

    /** Frames of random pixels for an SSD1306, in messages of 32 bytes. */
    Path screen(int bytes) throws IOException {
        return cached("screen-" + bytes + ".sr", file -> {
            Random random = new Random(6);
            I2cSynth bus = fastI2c(1500).write(0x3C, 0x00, 0x20, 0x00, 0x21, 0, 127, 0x22, 0, 7, 0xA4, 0xAF);
            for (int sent = 0; sent < bytes; sent += 32) {
                bus.start()
                        .send(0x78, 0x40)
                        .send(random.ints(32, 0, 256).toArray())
                        .stop();
            }
            SrFile.write(bus.waveform(), EIGHT_MEGASAMPLES, file);
        });
    }

    /** Frames of 240 x 320 random pixels of 16 bits for an ST7789, with a frame of the bus for each row. */
    Path colourScreen(int bytes) throws IOException {
        return cached("colour-" + bytes + ".sr", file -> {
            Random random = new Random(7);
            SpiSynth bus = new SpiSynth().clock(1);
            Waveform.Line dataMode = bus.waveform().line("DC", false);
            bus.frame(8, 0x11).pause(130_000_000).frame(8, 0x29).frame(8, 0x3A);
            dataMode.set(bus.now(), true);
            bus.frame(8, 0x55);
            for (int row = 0; row < bytes / 480; row++) {
                if (row % 320 == 0) {
                    dataMode.set(bus.now(), false);
                    bus.frame(8, 0x2C);
                    dataMode.set(bus.now(), true);
                }
                bus.frame(8, random.longs(480, 0, 256).toArray());
            }
            SrFile.write(bus.waveform(), EIGHT_MEGASAMPLES, file);
        });
    }

    /** Messages like those of {@link #dense}, as the data table of Saleae Logic 2. */
    Path table(int bytes) throws IOException {
        return cached("table-" + bytes + ".csv", file -> {
            Random random = new Random(8);
            try (Writer out = Files.newBufferedWriter(file)) {
                out.write("name,type,start_time,duration,ack,address,read,data\n");
                for (long micros = 0; micros < 30L * bytes; micros += 180) {
                    out.write(tableRow("start", micros, "1e-07,,,,"));
                    out.write(tableRow("address", micros + 2, "2.5e-05,true,0x38,false,"));
                    for (int i = 1; i <= 5; i++) {
                        String value = HexFormat.of().toHexDigits((byte) (i == 1 ? 0x20 : random.nextInt(256)));
                        out.write(tableRow("data", micros + 2 + 28L * i, "2.5e-05,true,,,0x" + value));
                    }
                    out.write(tableRow("stop", micros + 172, "1e-07,,,,"));
                }
            }
        });
    }

    private static String tableRow(String type, long micros, String rest) {
        return "I2C," + type + "," + BigDecimal.valueOf(micros, 6).toPlainString() + "," + rest + "\n";
    }

    /** A billion samples with a few hundred frames in them. */
    Path sparse() throws IOException {
        return cached("sparse.sr", file -> {
            Random random = new Random(2);
            SpiSynth bus = new SpiSynth().clock(8);
            for (int frame = 0; frame < 250; frame++) {
                bus.frame(8, random.longs(16, 0, 256).toArray()).pause(3_980_000);
            }
            SrFile.write(bus.waveform().endAt(1_000_000_000_000L), Sampling.at(1_000_000_000), file);
        });
    }

    /** Every low period and every clock period is too short. */
    Path violations() throws IOException {
        return cached("violations.sr", file -> SrFile.write(busyI2c(600_000, 750), EIGHT_MEGASAMPLES, file));
    }

    /** One frame of five million bytes, with its data on the sampling edge. */
    Path endlessFrame() throws IOException {
        return cached("endless.sr", file -> {
            Random random = new Random(3);
            SpiSynth bus =
                    new SpiSynth().clock(4).with(SpiSynth.Span.DATA_SETUP, 0).select();
            for (int word = 0; word < 5_000_000 / Long.BYTES; word++) {
                bus.bits(random.nextLong(), Long.SIZE);
            }
            SrFile.write(bus.waveform(), EIGHT_MEGASAMPLES, file);
        });
    }

    /** Its timescale is 1 ps, so a reader that expands samples must be told to take every 125,000th. */
    Path largeVcd() throws IOException {
        return cached("large.vcd", file -> TextFiles.vcd(busyI2c(1_190_000, 1500), EIGHT_MEGASAMPLES, file));
    }

    /** A row for each sample, which is the only kind of CSV that sigrok-cli reads. */
    Path largeCsv() throws IOException {
        return cached("large.csv", file -> {
            byte[][] rows = Stream.of("0,0\n", "1,0\n", "0,1\n", "1,1\n")
                    .map(row -> row.getBytes(StandardCharsets.US_ASCII))
                    .toArray(byte[][]::new);
            long[] sampleAndLevels = {0, 0};
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                out.write("; Samplerate: 8 MHz\nSCL,SDA\n".getBytes(StandardCharsets.US_ASCII));
                busyI2c(650_000, 1500).sample(EIGHT_MEGASAMPLES, (sample, levels) -> {
                    for (; sampleAndLevels[0] < Math.min(sample, TEXT_BYTES / rows[0].length); sampleAndLevels[0]++) {
                        out.write(rows[(int) sampleAndLevels[1]]);
                    }
                    sampleAndLevels[1] = levels;
                });
            }
        });
    }

    /** Some 300 to 450 MB. */
    Path csv(CsvKind kind) throws IOException {
        int bytes = kind == CsvKind.ISO_TIMES ? 450_000 : 64_000;
        return cached(kind.name().toLowerCase(Locale.ROOT) + ".csv", file -> kind.write(busyI2c(bytes, 1500), file));
    }

    /** A busy bus as bare samples at 24 MS/s, in which the lines are D0 and D1. */
    Path raw(int unit) throws IOException {
        return cached("busy-" + unit + ".bin", file -> {
            long[] sampleAndLevels = {0, 0};
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                busyI2c(400_000, 1500).sample(Sampling.at(RAW_RATE), (sample, levels) -> {
                    for (; sampleAndLevels[0] < sample * unit; sampleAndLevels[0]++) {
                        out.write(sampleAndLevels[0] % unit == 0 ? (int) sampleAndLevels[1] : 0);
                    }
                    sampleAndLevels[1] = levels;
                });
            }
        });
    }

    /** 100,000 writes that refresh a MAX7219 with digits drawn from the seed. */
    Path refreshes(int seed) throws IOException {
        return cached("refreshes-" + seed + ".sr", file -> {
            Random random = new Random(seed);
            int[] words = IntStream.range(0, 100_000)
                    .map(write -> ((write % 8 + 1) << 8) | random.nextInt(10))
                    .toArray();
            SrFile.write(new SpiSynth().words(words).waveform(), EIGHT_MEGASAMPLES, file);
        });
    }

    /** About a million edges. */
    Path millionEdges() throws IOException {
        return dense(44_500);
    }

    Path scratch(String name) {
        return folder.resolve(name);
    }
}
