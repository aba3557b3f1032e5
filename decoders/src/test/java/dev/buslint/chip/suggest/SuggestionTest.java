package dev.buslint.chip.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.check.policy.Expectation;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.TextFiles;
import dev.buslint.samples.Waveform;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the traffic says about the chip, and what a chip says about the lines. */
class SuggestionTest {
    private static final String FLASH =
            "9F <EF <40 <16; 06; 05 <02; 02 00 01 00 5A A5; 05 <03; 05 <00; 03 00 01 00 <5A <A5";

    @Test
    void anIdentityPicksOneOfAFamily() throws Exception {
        assertThat(Trial.onSpiWithMiso().play(FLASH).result().suggestions()).containsExactly("w25q32");
        assertThat(Trial.onSpiWithMiso()
                        .play(FLASH.replace("EF", "C2"))
                        .result()
                        .suggestions())
                .containsExactly("spi-nor");
    }

    @Test
    void aChecksumSpeaksForAChipOrRulesItOut() throws Exception {
        assertThat(Trial.onI2c().play("40W E3 40R 68 3A 7C").result().suggestions())
                .containsExactly("sht2x@0x40");
        assertThat(Trial.onI2c()
                        .play("40W E3 40R 68 3A 7D; 40W E5 40R 68 3A 7D")
                        .result()
                        .suggestions())
                .isEmpty();
    }

    @Test
    void theWidthOfItsAddressesTellsASmallEepromFromALargeOne() throws Exception {
        assertThat(Trial.onI2c()
                        .play("50W 90 01 02 03 04; 5ms; 50W 90 50R 01 02 03 04")
                        .result()
                        .suggestions())
                .containsExactly("24c02@0x50");
        assertThat(Trial.onI2c()
                        .play("50W 01 90 01 02 03 04; 5ms; 50W 01 90 50R 01 02 03 04")
                        .result()
                        .suggestions())
                .containsExactly("24c32@0x50");
    }

    /** The lines have names that say nothing, and either data line could be the master's. */
    private static Trial unnamed(Trial trial, Waveform waveform, Path folder, boolean exchanged) throws Exception {
        Path file = TextFiles.csv(waveform, Sampling.at(20_000_000), folder.resolve("unnamed.csv"));
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("CLK", "a")
                        .replace("CS", "b")
                        .replace("DC", "e")
                        .replace("DIN", exchanged ? "c" : "d")
                        .replace("MISO", exchanged ? "d" : "c"));
        return trial.run(file);
    }

    @Test
    void whatIsFoundOnLinesThatMayBeNoBusFailsNothing() throws Exception {
        Waveform waveform = Script.play(new I2cSynth(new Waveform(), "a", "b"), "39W- 55-; 39W- 55-")
                .waveform();
        Trial found = new Trial("chip max6958@0x39")
                .expecting(new Expectation.NeverWritten("intensity"))
                .run(waveform, Sampling.at(20_000_000));
        assertThat(found.doubts()).contains("device.no-ack");
        assertThat(found.expectations()).containsExactly("inconclusive");
        assertThat(found.row("tLOW min").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(found.result().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(new Trial("i2c scl=a,sda=b", "chip max6958@0x39")
                        .run(waveform, Sampling.at(20_000_000))
                        .result()
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNamedChipSettlesWhichLineIsMosi(boolean exchanged, @TempDir Path folder) throws Exception {
        Waveform waveform = new Waveform();
        waveform.line(exchanged ? "MISO" : "DIN", false);
        Script.play(
                new SpiSynth(waveform, 0),
                "03/A7 00/31 01/C4 00/19 55/5A AA/A5; ".repeat(8) + "9F/A7 33/EF 55/40 AA/16");
        Trial trial = unnamed(new Trial("chip w25q32"), waveform, folder, exchanged);
        assertThat(trial.memory()).hasSize(8).containsOnly("read 2 bytes at 0x100: 5A A5");
        assertThat(trial.outcome()).isEmpty();
    }
}
