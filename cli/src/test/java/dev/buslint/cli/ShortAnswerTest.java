package dev.buslint.cli;

import static dev.buslint.cli.Invocation.sample;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import dev.buslint.samples.Waveform;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What check and decode say to someone who gives few options. */
class ShortAnswerTest {
    @TempDir
    Path folder;

    private Path record(Waveform waveform) throws IOException {
        return SrFile.write(waveform, Sampling.at(8_000_000), folder.resolve("a.sr"));
    }

    /** Sets a MAX6958 up, with the ignored bits of its intensity set. */
    private static I2cSynth display(I2cSynth bus) {
        return bus.write(0x38, 0x04, 0x01)
                .write(0x38, 0x01, 0x0F)
                .write(0x38, 0x02, 0xFF)
                .write(0x38, 0x03, 0x03)
                .write(0x38, 0x20, 1, 2, 3, 4);
    }

    @Test
    void aHealthyCaptureFitsAScreenAndVerboseHasTheRest() {
        assertThat(Invocation.of(sample("max6959-clean")).out().lines())
                .hasSizeLessThan(25)
                .endsWith("PASS");
        assertThat(Invocation.of(sample("max6959-clean"), "--chip", "max6959").out())
                .contains("not-measurable: tR, tF")
                .containsPattern("traffic +pass .*\\ntiming +pass ")
                .doesNotContain("intervals", "i2c-standard");
        assertThat(Invocation.of(sample("max6959-clean"), "--chip", "max6959", "--verbose")
                        .out())
                .contains("intervals", "i2c-standard", "scan_limit");
    }

    @Test
    void quietGivesALineForEachRuleAndTheVerdict() {
        assertThat(Invocation.of(sample("max7219-short-frame"), "--chip", "max7219", "--quiet")
                        .out()
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("error  frame.short"),
                        line -> assertThat(line).startsWith("FAIL").endsWith("traffic fail, timing pass"));
        assertThat(Invocation.of(sample("max7219-clean"), "--quiet", "--verbose")
                        .exit())
                .isEqualTo(Exit.REFUSED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "md", "xml", "json"})
    void aTrialsFindingsAreShownEverywhereAndCountNowhere(String format) throws IOException {
        Path report = folder.resolve("report." + format);
        Invocation run = Invocation.of(sample("max7219-short-frame"), "--strict", "--report", report);
        assertThat(run.exit()).isZero();
        assertThat(run.out()).containsSubsequence("If this is max7219", "--chip max7219", "frame.short", "PASS");
        assertThat(report).content().contains("frame.short");
    }

    @Test
    void aTrialFindsAFaultLongAfterTheChipWasChosen() throws IOException {
        I2cSynth bus = display(new I2cSynth());
        for (int i = 0; i < 8000; i++) {
            bus.write(0x38, 0x20, i & 0x0F);
        }
        JsonNode trial = Invocation.of(record(bus.write(0x38, 0x05, 0x00).waveform()), "--format", "json")
                .json()
                .at("/captures/0/trials/0");
        assertThat(trial.get("chip").asText()).isEqualTo("max6958@0x38");
        assertThat(trial.get("whole").asBoolean()).isTrue();
        assertThat(trial.at("/findings/0/rule").asText()).isEqualTo("register.reserved");
    }

    @Test
    void aChipThatFirstShowsLateIsTriedOnAPartAndSaysSo() throws IOException {
        I2cSynth bus = new I2cSynth();
        for (int i = 0; i < 8000; i++) {
            bus.write(0x10, 0x20, i & 0x0F);
        }
        assertThat(Invocation.of(record(display(bus).write(0x38, 0x05, 0x00).waveform()))
                        .out())
                .containsSubsequence("If this is max6958@0x38", "a part of the traffic", "register.reserved");
    }

    @Test
    void fourWritesSuggestNothing() throws IOException {
        I2cSynth bus = new I2cSynth()
                .write(0x4A, 0x21, 0)
                .write(0x4A, 0x22, 1)
                .write(0x4A, 0x12, 0x33)
                .write(0x4A, 0x09, 0x55);
        assertThat(Invocation.of(record(bus.waveform())).out()).doesNotContain("If this is", "would fit");
    }

    @Test
    void aChipGoesOnTheBusWhereItAnswers() throws IOException {
        Waveform waveform = new Waveform();
        new I2cSynth(waveform, "a_SCL", "a_SDA")
                .write(0x10, 1, 2)
                .start()
                .sendByte(0x70, false)
                .stop();
        display(new I2cSynth(waveform, "b_SCL", "b_SDA"));
        Invocation run = Invocation.of(record(waveform), "--chip", "max6958@0x38");
        assertThat(run.err()).contains("on the bus of b_SCL");
        assertThat(run.out()).contains("\"1234\"").doesNotContain("device.no-ack");
    }

    @Test
    void theEventsOfTwoBusesComeInTimeOrder() throws IOException {
        Waveform waveform = new Waveform();
        new I2cSynth(waveform, "a_SCL", "a_SDA").write(0x10, new int[40]);
        new I2cSynth(waveform, "b_SCL", "b_SDA")
                .pause(50_000)
                .readAt(0x11, 0x0E, 0x1F)
                .write(0x11, 0x0E, 0x1C);
        Path capture = record(waveform);
        assertThat(Invocation.of("decode", capture).out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).endsWith("0x10 W 00 ×40"),
                        line -> assertThat(line).endsWith("0x11 W 0E  R 1F"),
                        line -> assertThat(line).endsWith("0x11 W 0E 1C"));
        assertThat(Invocation.of("decode", capture, "--all").out())
                .contains("(restart)")
                .doesNotContain("×");
    }

    @Test
    void aCommandThatOnlyCarriesARegisterIsShownOnce() throws IOException {
        Path capture = record(new SpiSynth().words(0x2505).waveform());
        assertThat(Invocation.of("decode", capture, "--chip", "nrf24l01").out())
                .contains("write rf_ch")
                .doesNotContain("w_register");
        assertThat(Invocation.of("decode", capture, "--chip", "nrf24l01", "--kind", "command")
                        .out())
                .contains("w_register");
    }
}
