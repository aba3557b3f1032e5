package dev.buslint.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the workloads and prints a line for each: two measurements, their ratio and the target. */
public final class Benchmark {
    private static final List<String> PARTS = List.of(
            "large", "dense", "sparse", "flash", "small", "check", "text", "csv", "pipe", "scale", "memory", "many",
            "diff", "page");
    private static final String I2C = "--i2c=scl=SCL,sda=SDA";
    private static final String FLASH_FILE = "spi/spiflash/winbond_w25q80d/chip_erase_and_writes.sr";
    private static final String CHIP = "--chip=max6958@0x38";
    private static final String SIGROK_I2C = "i2c=address-read:address-write:data-read:data-write";
    private static final int DENSE_BYTES = 600_000;

    private final Path root = Path.of(System.getProperty("buslint.root", "."));
    private final Inputs inputs = new Inputs(root.resolve("benchmark/target/inputs"));
    private final @Nullable Path captures;

    private Benchmark(@Nullable Path captures) throws IOException {
        this.captures = captures;
    }

    public static void main(String[] arguments) throws InterruptedException {
        List<String> words = new ArrayList<>(List.of(arguments));
        Path captures = null;
        if (words.size() >= 2 && words.get(0).equals("--captures")) {
            captures = Path.of(words.remove(1));
            words.remove(0);
        }
        try {
            if (!PARTS.containsAll(words)) {
                throw new IOException("usage: benchmark/run [--captures FOLDER] [" + String.join("|", PARTS) + "]...");
            }
            Benchmark benchmark = new Benchmark(captures);
            System.out.println(
                    "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors()
                            + " cores. Median wall time and peak resident memory; buslint has a 128 MB heap.");
            for (String part : words.isEmpty() ? PARTS : words) {
                benchmark.run(part);
            }
        } catch (IOException failure) {
            System.err.println("benchmark: " + failure.getMessage());
            System.exit(2);
        }
    }

    private void run(String part) throws IOException, InterruptedException {
        switch (part) {
            case "sparse" -> sparse();
            case "large" -> dense("large I2C, synthetic", 10 * DENSE_BYTES, 100);
            case "dense" -> dense("dense I2C, synthetic", DENSE_BYTES, 40);
            case "flash" -> flash();
            case "small" -> small();
            case "check" -> check();
            case "text" -> text();
            case "csv" -> csv();
            case "pipe" -> pipe();
            case "scale" -> scale();
            case "memory" -> memory();
            case "many" -> many();
            case "diff" ->
                alone(
                        "diff of 100,000 random writes",
                        buslint("diff", inputs.refreshes(1), inputs.refreshes(2), "--chip=max7219"));
            default -> page();
        }
    }

    private void dense(String name, int bytes, double target) throws IOException, InterruptedException {
        Path file = inputs.dense(bytes);
        Contender decode = buslint("decode", file, I2C);
        Contender floor = floor(file);
        // The two whose times are close take turns first.
        slower(name + ", to the floor", decode, floor, 1.3);
        faster(name, decode, sigrok(file, "-P", "i2c:scl=SCL:sda=SDA", "-A", SIGROK_I2C), target);
    }

    private void sparse() throws IOException, InterruptedException {
        Path file = captures == null ? inputs.sparse() : captures.resolve("spi/enc28j60/enc28j60-init-and-ping.sr");
        String data = captures == null ? "mosi=DIN" : "mosi=MOSI,miso=MISO";
        faster(
                captures == null ? "sparse SPI, synthetic" : "sparse SPI, enc28j60",
                buslint("decode", file, "--spi=clk=CLK,cs=CS," + data),
                sigrok(
                        file,
                        "-P",
                        "spi:clk=CLK:cs=CS:" + data.replace(',', ':'),
                        "-A",
                        "spi=mosi-transfer:miso-transfer"),
                50);
    }

    private void flash() throws IOException, InterruptedException {
        if (captures == null) {
            System.out.println("flash: left out, since it needs --captures");
            return;
        }
        Path file = captures.resolve(FLASH_FILE);
        faster(
                "flash, w25q80",
                buslint("decode", file, "--chip=w25q80"),
                sigrok(
                        file,
                        "-P",
                        "spi:clk=CLK:mosi=MOSI:miso=MISO:cs=CS,spiflash:chip=winbond_w25q80dv",
                        "-A",
                        "spiflash"),
                30);
    }

    private void scale() throws IOException, InterruptedException {
        scale("registers", inputs::dense, CHIP, I2C);
        scale("a memory", inputs::eeprom, "--chip=24c512@0x50", I2C);
        scale("pixels", inputs::screen, "--chip=ssd1306@0x3C", I2C);
        scale("colour", inputs::colourScreen, "--chip=st7789,dc=DC", "--spi=clk=CLK,mosi=DIN,cs=CS");
        scale("a table", inputs::table, CHIP, "--table=addresses=7");
    }

    private interface SizedInput {
        Path of(int bytes) throws IOException;
    }

    private void scale(String name, SizedInput input, String chip, String bus)
            throws IOException, InterruptedException {
        slower(
                "ten times the input in 32 MB, " + name,
                buslintWith("-Xmx32m", "decode", input.of(3_000_000), bus, chip),
                buslintWith("-Xmx32m", "decode", input.of(300_000), bus, chip),
                11);
    }

    private Path smallFile() {
        return captures == null
                ? root.resolve("sample-captures/max7219-clean.sr")
                : captures.resolve("spi/max7219/max7219.sr");
    }

    private void small() throws IOException, InterruptedException {
        Path file = smallFile();
        String lines = captures == null ? "mosi=DIN:cs=CS" : "mosi=MOSI:cs=CS#";
        slower(
                captures == null ? "small, synthetic" : "small, max7219",
                buslint("decode", file, "--chip=max7219"),
                sigrok(file, "-P", "spi:clk=CLK:" + lines + ",max7219", "-A", "max7219"),
                1.75);
    }

    /** Each is against a decode with the chip, which a check with no options finds and tries by itself. */
    private void check() throws IOException, InterruptedException {
        Path dense = inputs.dense(DENSE_BYTES);
        slower(
                "check with no options, small",
                buslint("check", smallFile()),
                buslint("decode", smallFile(), "--chip=max7219"),
                1.3);
        slower("check with no options, dense", buslint("check", dense), buslint("decode", dense, CHIP), 1.3);
        slower("check with a chip, dense", buslint("check", dense, CHIP), buslint("decode", dense, CHIP), 1.3);
        if (captures != null) {
            Path flash = captures.resolve(FLASH_FILE);
            slower(
                    "check with no options, flash",
                    buslint("check", flash),
                    buslint("decode", flash, "--chip=w25q80"),
                    1.3);
        }
    }

    /** sigrok-cli only reads the file here, while buslint also decodes it. */
    private void text() throws IOException, InterruptedException {
        Path vcd = inputs.largeVcd();
        faster(
                "VCD of " + Files.size(vcd) / 1_000_000 + " MB",
                buslint("decode", vcd, I2C),
                sigrok(vcd, "-I", "vcd:downsample=125000", "-O", "null"),
                5);
        Path csv = inputs.largeCsv();
        faster(
                "CSV of " + Files.size(csv) / 1_000_000 + " MB",
                buslint("decode", csv, I2C),
                sigrok(csv, "-I", "csv:header=true:samplerate=8000000", "-O", "null"),
                5);
    }

    /** As in {@link #text}, sigrok-cli only reads. buslint reads volts twice, to find their levels first. */
    private void csv() throws IOException, InterruptedException {
        for (CsvKind kind : CsvKind.values()) {
            Path csv = inputs.csv(kind);
            String name = "CSV, " + kind.label + ", " + Files.size(csv) / 1_000_000 + " MB";
            if (kind.sigrokColumns.isEmpty()) {
                alone(name, buslint("decode", csv, I2C));
            } else {
                faster(
                        name,
                        buslint("decode", csv, I2C),
                        sigrok(csv, "-I", "csv:samplerate=8000000:column_formats=" + kind.sigrokColumns, "-O", "null"),
                        5);
            }
        }
    }

    /** Raw samples through a pipe, with the writer and all of buslint's threads on one core. */
    private void pipe() throws IOException, InterruptedException {
        for (int unit = 1; unit <= 2; unit++) {
            Path raw = inputs.raw(unit);
            String script =
                    "cat \"$1\" | \"$0\" check - --input-format $2 --sample-rate $3 --i2c scl=D0,sda=D1 " + CHIP;
            Contender piped = new Contender(
                    List.of(
                            "taskset",
                            "-c",
                            "0",
                            "sh",
                            "-c",
                            script,
                            root.resolve("buslint").toString(),
                            raw.toString(),
                            unit == 1 ? "raw" : "raw16",
                            Long.toString(Inputs.RAW_RATE)),
                    "-Xmx128m");
            Contender.race(piped);
            double rate = (double) Files.size(raw) / unit / piped.medianSeconds();
            System.out.printf(
                    Locale.ROOT,
                    "%-40s %s | %.0f MS/s%s%n",
                    "pipe of " + Byte.SIZE * unit + " channels, on one core",
                    piped,
                    rate / 1e6,
                    rate >= Inputs.RAW_RATE ? "" : " MISSED");
        }
    }

    private void memory() throws IOException, InterruptedException {
        String spi = "--spi=clk=CLK,mosi=DIN,cs=CS";
        alone("one endless SPI frame, decode", buslint("decode", inputs.endlessFrame(), spi, "--format=jsonl"));
        alone("one endless SPI frame, check", buslint("check", inputs.endlessFrame(), spi, "--chip=max7219"));
        alone(
                "a violation on every clock, check",
                buslint("check", inputs.violations(), I2C, CHIP, "--report=" + inputs.scratch("violations.html")));
    }

    private void many() throws IOException, InterruptedException {
        List<Object> arguments = new ArrayList<>(List.of("check", I2C, CHIP));
        arguments.addAll(Collections.nCopies(8, inputs.dense(DENSE_BYTES)));
        faster(
                "8 captures, all cores against one",
                buslint(arguments.toArray()),
                buslintWith("-Xmx128m -XX:ActiveProcessorCount=1", arguments.toArray()),
                1);
    }

    private void page() throws IOException, InterruptedException {
        Path page = inputs.scratch("timeline.html");
        alone("timeline of a million edges, export", buslint("export", inputs.millionEdges(), I2C, CHIP, "-o", page));
        if (!Files.isDirectory(root.resolve("reports/node_modules"))) {
            throw new IOException("to measure the page in Chromium, first run 'npm ci' in reports");
        }
        String script = root.resolve("reports/tools/measure-page.js").toString();
        if (new ProcessBuilder("node", script, page.toString())
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException("the page could not be measured");
        }
    }

    private Contender buslint(Object... arguments) {
        return buslintWith("-Xmx128m", arguments);
    }

    private Contender buslintWith(String javaOptions, Object... arguments) {
        return new Contender(
                Stream.concat(Stream.of(root.resolve("buslint")), Stream.of(arguments))
                        .map(Object::toString)
                        .toList(),
                javaOptions);
    }

    /** It gets the collector that buslint has, which starts sooner than the usual one. */
    private static Contender floor(Path file) {
        return new Contender(
                List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Floor.class.getName(),
                        file.toString()),
                "");
    }

    private static Contender sigrok(Path file, String... arguments) {
        return new Contender(
                Stream.concat(Stream.of("sigrok-cli", "-i", file.toString()), Stream.of(arguments))
                        .toList(),
                "");
    }

    private static void faster(String name, Contender first, Contender second, double target)
            throws IOException, InterruptedException {
        Contender.race(first, second);
        double ratio = second.medianSeconds() / first.medianSeconds();
        line(name, first, second, ratio, "faster, target " + target + (ratio >= target ? "" : " MISSED"));
    }

    private static void slower(String name, Contender first, Contender second, double target)
            throws IOException, InterruptedException {
        Contender.race(first, second);
        double ratio = first.medianSeconds() / second.medianSeconds();
        line(name, first, second, ratio, "the time, at most " + target + (ratio <= target ? "" : " MISSED"));
    }

    private static void line(String name, Contender first, Contender second, double ratio, String remark) {
        System.out.printf(Locale.ROOT, "%-40s %s | %s | %6.2fx %s%n", name, first, second, ratio, remark);
    }

    private static void alone(String name, Contender contender) throws IOException, InterruptedException {
        Contender.race(contender);
        System.out.printf(Locale.ROOT, "%-40s %s%n", name, contender);
    }
}
