package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.check.policy.Expectation;
import dev.buslint.model.Finding;
import dev.buslint.model.Payload;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An operation counts as done only if the chip can have carried it out, and what a chip answers corrects its model. */
class TrueStateTest {
    private static final Expectation.Claim HOLDS_41 = new Expectation.Holds(0x40, new Payload(new byte[] {0x41}, 1));

    private static Trial play(String chip, Expectation.Claim claim, String script) throws Exception {
        return Script.isI2c(script)
                ? Trial.onI2c("chip " + chip)
                        .expecting(claim)
                        .runExactly(Script.i2c(script).waveform())
                : Trial.onSpiWithMiso("chip " + chip)
                        .expecting(claim)
                        .runExactly(Script.spi(script).waveform());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            25lc256    | 06; 02 00 40 41; 6ms; 05 <00                      | pass
            25lc256    | 06; 02 00 40 41; 6ms; 05 <02                      | inconclusive
            25lc256    | HOLD=0; 06; 02 00 40 41; 6ms; 05 <00              | inconclusive
            25lc256    | 06; 02 00 7F 00 41; 6ms; 05 <00                   | pass
            w25q32     | 06; 20 00 00 00; 500ms; 05 <00                    | fail
            25lc256    | 06; 02 00 40 41; 6ms; 05 <0C                      | inconclusive
            25lc256    | 06; 02 00 40 41; 6ms; 05 <03; 20ms; 04            | inconclusive
            w25q32     | 06; 20 00 00 00; 500ms; 05 <1C                    | inconclusive
            w25q32     | 06; 20 00 00 00; 500ms; 04; 05 <00                | fail
            w25q32     | 06; 20 00 00 00; 500ms; 04; 05 <1C                | inconclusive
            w25q80     | 06; 20 00 00 00; 500ms; 04; 05 <24                | inconclusive
            spi-nor    | 06; 20 00 00 00; 500ms; 04; 05 <1C                | inconclusive
            25lc256    | 06; 02 00 40 41; 6ms; 04; 05 <00                  | pass
            25lc256    | 06; 02 00 40 41; 6ms; 04; 05 <0C                  | inconclusive
            w25q32     | 06; 20 00 00 00; 500ms; 05 <FF                    | inconclusive
            24c02@0x50 | 50W 40 41; 50W-; 50W-                             | inconclusive
            24c02@0x50 | 50W 40 41; 50W-; 3ms; 50W                         | pass
            24c02@0x50 | 50W 47 00 41; 6ms; 50W                            | inconclusive
            """)
    void aMemoryHoldsOnlyWhatItCanHaveStored(String chip, String script, String verdict) throws Exception {
        assertThat(play(chip, HOLDS_41, script).expectations()).containsExactly(verdict);
    }

    @ParameterizedTest
    @CsvSource({"24c256, inconclusive", "mb85rc256v, pass"})
    void aStopInsideAByteMayCancelAnEepromsWrite(String chip, String verdict) throws Exception {
        I2cSynth bus = new I2cSynth()
                .start()
                .send(0xA0, 0x00, 0x40, 0x41)
                .bits(0b101, 3)
                .stop();
        assertThat(Trial.onI2c("chip " + chip + "@0x50")
                        .expecting(HOLDS_41)
                        .run(bus)
                        .expectations())
                .containsExactly(verdict);
    }

    @Test
    void advisesAnotherPageOnlyWhereTheChipTakesOne() throws Exception {
        assertThat(play("25lc256", HOLDS_41, "06; 02 00 7F 00 41")
                        .finding("memory.page-wrap")
                        .remedy())
                .doesNotContain("page=");
        assertThat(play("24c02@0x50", HOLDS_41, "50W 47 00 41")
                        .finding("memory.page-wrap")
                        .remedy())
                .contains("page=");
    }

    @ParameterizedTest
    @CsvSource({"06; 20 00 00 00, pass", "06; 20 00 00 00 00, inconclusive"})
    void aCommandWithAByteTooManyDoesNotCount(String script, String verdict) throws Exception {
        Expectation.Claim erases = new Expectation.Commands(List.of(new Expectation.Sent("sector_erase", Map.of())));
        assertThat(play("w25q80", erases, script).expectations()).containsExactly(verdict);
    }

    @ParameterizedTest
    @CsvSource({"62W 3F 86; 62W- 36- 15-, fail", "62W 3F 86; 62W-, pass"})
    void aCommandToABusyChipWasStillSent(String script, String verdict) throws Exception {
        assertThat(play("scd4x", new Expectation.NeverSent("persist_settings"), script)
                        .expectations())
                .containsExactly(verdict);
    }

    @Test
    void aStrobeLeavesTheRadiosStateUnknown() throws Exception {
        Expectation.Claim idle = new Expectation.FinalValue("status.state", "idle");
        assertThat(play("cc1101", idle, "3D/0F").expectations()).containsExactly("pass");
        assertThat(play("cc1101", idle, "34/0F").expectations()).containsExactly("inconclusive");
    }

    @Test
    void aSensorThatAnswersIsAwake() throws Exception {
        // 0xBEEF has the CRC 0x92 in the data sheet's example.
        RuleCheck.of("shtc3")
                .finds("command.not-enabled", "70W B0 98; 9ms; 70W 78 66; 13ms; [|70R BE EF 92; 70W 78 66]");
    }

    @Test
    void aFlashThatAnswersIsNoLongerBusy() throws Exception {
        RuleCheck.of("w25q32").finds("device.busy", "06; 20 00 00 00; 05 <03; 100ms; 9F [|<EF <40 <16]");
    }

    @ParameterizedTest
    @CsvSource({"05 <9C; 06; 01 00; 20ms; 04, inconclusive", "WP=1; 05 <9C; 06; 01 00; 20ms; 04, pass"})
    void aStatusThatItsPinMayLockIsInDoubt(String script, String verdict) throws Exception {
        Expectation.Claim open = new Expectation.FinalValue("status.block_protect", "0");
        assertThat(play("w25q32", open, script).expectations()).containsExactly(verdict);
    }

    @Test
    void aSwitchsResetPinClosesItsChannels() throws Exception {
        Finding refusal = RuleCheck.of("pca9548a@0x70", "chip lm75@0x48")
                .finds("device.no-ack", "RESET=1; 70W 01; 48W 00; RESET=0; 10us; RESET=1; 10us; [48W-|70W 01; 48W 00]");
        assertThat(refusal.remedy()).contains("Every channel of the switch is closed");
    }

    @ParameterizedTest
    @CsvSource({"w25q32", "25lc256"})
    void aStatusShowsThatItsWriteWasRefused(String chip) throws Exception {
        RuleCheck.of(chip).finds("memory.refused", "05 <8C; 06; 01 00; 20ms; 05 <[8E|00]");
    }

    @Test
    void anExpanderInResetTakesNothing() throws Exception {
        RuleCheck.of("mcp23s17").finds("register.no-effect", "RESET=[0|1]; 40 00 0F");
    }

    @ParameterizedTest
    @CsvSource({"305000", "320000", "340000", "430000"})
    void wholeMessagesAreCertainAtAFewSamplesAClock(long hertz) throws Exception {
        I2cSynth bus = new I2cSynth();
        for (I2cSynth.Span span : I2cSynth.Span.values()) {
            bus.with(span, span == I2cSynth.Span.DATA_HOLD ? 300 : 5000);
        }
        Script.play(
                bus.with(I2cSynth.Span.BUS_FREE, 30_000), "50W 40 41; 50W- 20- 41-; 6ms; 50W 40 50R 41; 50W 40 50R 41");
        Trial trial = Trial.onI2c("chip 24c02@0x50").expecting(HOLDS_41).run(bus.waveform(), Sampling.at(hertz));
        assertThat(trial.expectations()).containsExactly("pass");
        assertThat(trial.faults()).contains("i2c.nack-ignored");
    }
}
