package dev.buslint.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.BusKind;
import dev.buslint.model.Words;
import dev.buslint.output.OutputGuard;
import dev.buslint.run.settings.BusRequest;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Outside;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import dev.buslint.samples.Waveform;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Captures and settings that the tests of several formats use. */
final class Fixtures {
    static final String HOSTILE = "<img/src=x/onerror=alert(1)></script>]]>&\"=cmd()";
    static final Sampling ANALYZER = Sampling.at(24_000_000);

    private Fixtures() {}

    static Path sample(String name) {
        return Outside.projectRoot().resolve("sample-captures/" + name + ".sr");
    }

    static Settings chip(String chip) throws InputException {
        return new Settings().chips(List.of(ChipRequest.parse(chip, Path.of(""))));
    }

    /** I2C on the first two channels. */
    static Settings i2c() throws InputException {
        return new Settings().buses(List.of(BusRequest.parse(BusKind.I2C, "scl=0,sda=1")));
    }

    static Settings spi(String lines) throws InputException {
        return new Settings().buses(List.of(BusRequest.parse(BusKind.SPI, lines)));
    }

    static Path record(Waveform waveform, Path folder) throws IOException {
        return SrFile.write(waveform, ANALYZER, folder.resolve("synthetic.sr"));
    }

    /** One write to 0x38 on lines numbered 0 and 1, of which the clock and the file have hostile names. */
    static Path hostile(Path folder) throws IOException {
        Waveform waveform = new I2cSynth(new Waveform(), HOSTILE, "$end $var")
                .write(0x38, 0x02, 0x1F)
                .waveform();
        return SrFile.write(waveform, ANALYZER, folder.resolve("<b>$end Acquisition with 1 at 1 Hz &.sr"));
    }

    /** A write of 0xA5 to 0x38 from a scope, whose START comes 95 µs before the trigger. */
    static Path beforeTrigger(Path folder) throws IOException {
        StringBuilder text = new StringBuilder("Time [s],SCL,SDA\n");
        Waveform waveform = new I2cSynth().write(0x38, 0xA5).waveform();
        waveform.sample(
                Sampling.at(10_000_000),
                (sample, levels) -> text.append(BigDecimal.valueOf(sample - 1000, 7)
                                .toPlainString() + "," + (levels & 1) + "," + (levels >> 1) + "\n"));
        return Files.writeString(folder.resolve("scope.csv"), text.append("0.0000000,1,1\n"));
    }

    /** Two I2C buses and an SPI bus, all busy at once. */
    static Path threeBuses(Path folder) throws IOException {
        Waveform waveform = new Waveform();
        new I2cSynth(waveform, "SCL1", "SDA1").write(0x38, 1, 2, 3).write(0x38, 4);
        new I2cSynth(waveform, "SCL2", "SDA2").pause(700).read(0x50, 9);
        new SpiSynth(waveform, 0).words(0x0A07, 0x0C01, 0x0105);
        return record(waveform, folder);
    }

    /** Three bytes longer than a piece; byte i is the low bits of i. */
    static Path longMessage(Path folder) throws IOException {
        int[] data = IntStream.range(0, Words.MAX_SIZE + 3).map(i -> i & 0xFF).toArray();
        return SrFile.write(
                new I2cSynth().write(0x50, data).waveform(), Sampling.at(4_000_000), folder.resolve("long.sr"));
    }

    static Path export(Path capture, Settings settings, Path output) throws InputException {
        return export(capture, settings, output, null, null);
    }

    static Path export(Path capture, Settings settings, Path output, @Nullable String from, @Nullable String to)
            throws InputException {
        new Export(output, time(from), time(to)).write(capture, settings, new OutputGuard(true), Listener.NONE);
        return output;
    }

    static @Nullable Time time(@Nullable String text) {
        return text == null ? null : Time.parse(text).orElseThrow();
    }

    /** Runs an outside tool, which must succeed, and gives its output. */
    static String run(String tool, Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Outside.tool(tool).toString()));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as("the exit code of %s", command).isZero();
        return output;
    }
}
