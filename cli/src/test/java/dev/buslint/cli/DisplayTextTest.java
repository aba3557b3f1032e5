package dev.buslint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What text says of the LED drivers' displays. */
class DisplayTextTest {
    @TempDir
    Path folder;

    private String run(String command, SpiSynth bus, String options) throws IOException {
        Path file = SrFile.write(bus.waveform(), Sampling.at(24_000_000), folder.resolve("panel.sr"));
        return Invocation.of(Stream.<Object>concat(Stream.of(command, file), Stream.of(options.split(" ")))
                        .toArray())
                .out();
    }

    private static SpiSynth frames(int... words) {
        SpiSynth bus = new SpiSynth();
        Arrays.stream(words).forEach(bus::words);
        return bus;
    }

    @Test
    void aPatternIsToldFromAnUnknownDigitAndFromAnotherPattern() throws IOException {
        SpiSynth bus = frames(0x0F00, 0x0900, 0x0B03, 0x0C01, 0x0405, 0x031D, 0x0149, 0x0148);
        assertThat(run("decode", bus, "--chip max7219 --kind display"))
                .contains("shows \"ro?[adg]\"", "shows \"ro?[ad]\"");
        assertThat(run("check", bus, "--chip max7219 --format json")).contains("\"ro??\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "decode"})
    void resetValuesAreDrawnAndSaidOnce(String command) throws IOException {
        SpiSynth bus = frames(0x0B01, 0x0C01, 0x0237, 0x0110);
        assertThat(run(command, bus, "--chip max7219"))
                .contains("\"Hi\", on")
                .containsOnlyOnce("decode_mode, display_test as after a reset")
                .containsOnlyOnce("--from-reset");
        assertThat(run(command, bus, "--chip max7219 --from-reset"))
                .contains("\"Hi\", on")
                .doesNotContain("after a reset");
    }

    @Test
    void aResetValueThatWouldHideTheDigitsIsNotAssumed() throws IOException {
        assertThat(run("check", frames(0x0237, 0x0110), "--chip max7219")).contains("\"??????Hi\", mode unknown");
        assertThat(run("check", frames(0x0204, 0x0102), "--chip max7219")).contains("\"????????\"");
    }

    @Test
    void anOptionIsOnlyOfferedWhileItIsOpen() throws IOException {
        SpiSynth letters = frames(0x0900, 0x0B01, 0x0237, 0x0110);
        assertThat(run("check", letters, "--chip max7219"))
                .contains("order=lowest-first")
                .doesNotContain("layout=");
        assertThat(run("check", letters, "--chip max7219,order=highest-first")).doesNotContain("order=");
        SpiSynth rows = frames(0x0900, 0x0118, 0x0224, 0x0342, 0x0466);
        assertThat(run("check", rows, "--chip max7219")).contains("layout=fc16");
        assertThat(run("check", rows, "--chip max7219,layout=digits")).doesNotContain("layout=");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "8, -1"})
    void aChainIsDrawnInOnePieceOnceForEachRefresh(int firstRow, int step) throws IOException {
        SpiSynth scanned = new SpiSynth().frame(16, 0x0B07, 0x0B07);
        for (int refresh = 0; refresh < 5; refresh++) {
            for (int row = firstRow; row >= 1 && row <= 8; row += step) {
                scanned.frame(16, row << 8 | 1 << refresh, row << 8 | 0x80 >> refresh);
            }
        }
        String text = run("decode", scanned, "--chip max7219,layout=fc16 --from-reset --kind display --draw");
        assertThat(text.lines().filter(line -> line.contains(" shows "))).hasSize(5);
        assertThat(text.lines().filter(line -> line.endsWith("· · · · · · · ████· · · · · · ·")))
                .hasSize(8);
    }

    @Test
    void digitsThatWereNeverWrittenBeforeSwitchingOnAreRemarkedOn() throws IOException {
        assertThat(run("decode", frames(0x09FF, 0x0B01, 0x0100, 0x0C01), "--chip max7219"))
                .contains("info display.unwritten", "1 of its digits");
        assertThat(run("decode", frames(0x09FF, 0x0B01, 0x0100, 0x0200, 0x0C01), "--chip max7219"))
                .doesNotContain("display.unwritten");
        assertThat(run("decode", frames(0x0C01, 0x0B02), "--chip max7219")).contains("3 of its digits");
        assertThat(run("decode", frames(0x0C01), "--chip max7219")).doesNotContain("display.unwritten");
    }
}
