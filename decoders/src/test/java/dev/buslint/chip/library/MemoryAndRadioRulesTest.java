package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.check.policy.Expectation;
import dev.buslint.model.Payload;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.SpiSynth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of the EEPROMs, the flashes and the radio. The figures are those of their data sheets. */
class MemoryAndRadioRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            w25q32  # command.too-soon         # 06; 20 00 00 00; [44ms|46ms]; 06
            w25q32  # command.too-soon         # 06; 20 00 00 00; [|05 <00]; 06
            w25q32  # command.too-soon         # 06; 52 00 00 00; [119ms|121ms]; 06
            w25q32  # command.too-soon         # 06; D8 00 00 00; [149ms|151ms]; 06
            w25q32  # command.too-soon         # 06; C7; [9999ms|10001ms]; 06
            w25q80  # command.too-soon         # 06; C7; [1999ms|2001ms]; 06
            w25q128 # command.too-soon         # 06; C7; [39999ms|40001ms]; 06
            w25q32  # command.too-soon         # 06; 02 00 00 00 01 02 03 04; [35us|41us]; 06
            w25q32  # command.too-soon         # [06|50]; 01 00; 06
            w25q32  # command.too-soon         # B9; [1us|3us]; AB
            w25q32  # command.too-soon         # B9; 5us; AB; [1.5us|3us]; 06
            w25q32  # command.too-soon         # B9; 5us; AB 00 00 00 <15; [|1.5us]; 06
            w25q32  # command.too-soon         # 06; C7; 05 <03; [|05 <00]; 66; 99
            w25q32  # command.too-soon         # 06; 20 00 00 00; 05 <03; 75; [|20us]; 03 00 10 00 <FF
            w25q32  # command.too-soon         # 7A; [|20us]; 75
            w25q32  # command.not-enabled      # [|66]; 04; [|66]; 99
            w25q32  # command.not-enabled      # 66; [04|]; 99
            spi-nor # command.not-enabled      # B9; 5us; [|AB]; 4B 00 00 00 00 <FF
            spi-nor # memory.refused           # 06; 20 00 00 00; 05 [<02|<00]
            spi-nor # memory.not-erased        # 03 00 00 00 <12; [|06; 20 00 00 00; 05 <00]; 06; 02 00 00 00 48; 05 <00
            spi-nor # memory.not-erased        # 06; 02 00 00 00 0F; 05 <00; 06; 02 00 00 00 [F0|FF]; 05 <00
            spi-nor # register.no-effect       # 06; 20 00 00 10[ 00|]; 05 <00
            spi-nor # register.no-effect       # 06[|;] 02 00 00 00 11; 05 <00
            w25q32  # register.no-effect       # 05 [<1C|<00]; 06; 02 00 00 00 11
            w25q32  # register.no-effect       # 05 <1C; 35 [<00|<40]; 06; 02 00 00 00 11
            w25q32  # register.no-effect       # 05 <04; 06; 02 [3F 00 00|3E FF FF] 11
            w25q32  # register.no-effect       # 05 <2C; 06; 02 [03 FF FF|04 00 00] 11
            w25q32  # register.no-effect       # 05 <48; 06; 02 [3F E0 00|3F DF FF] 11
            w25q128 # register.no-effect       # 05 <04; 06; 02 [FC 00 00|FB FF FF] 11
            w25q80  # register.no-effect       # 05 <10; 06; 02 [08 00 00|07 FF FF] 11
            w25q32  # register.no-effect       # 05 [<04|<00]; 06; C7
            w25q32  # register.no-effect       # WP=[0|1]; 05 <80; 06; 01 00
            w25q32  # register.no-effect       # 35 [<00|<02]; 6B 00 00 00 00
            w25q32  # register.no-effect       # 06; 20 00 00 00; 05 <03; 75; 20us; 05 <00; [|7A; 05 <00]; 06; 20 00 10 00
            w25q32  # register.no-effect       # 06; 02 00 00 00 11; 05 <03; 75; 20us; 05 <00; [|7A; 05 <00]; 06; 02 00 10 00 11
            w25q32  # register.forbidden-value # 06; 44 00 [01|10] 00
            24c02   # register.no-effect       # WP=[1|0]; 50W 00 11
            24c256  # register.no-effect       # WC=1; [|WC=0]; 50W 00 00 11; WC=1
            nrf24l01 # command.too-soon        # CE=0; 20 0C; 20 0E; [1.4ms|1.5ms]; CE=1
            nrf24l01 # command.too-soon        # CE=0; 20 0E; CE=1; [9us|10us]; CE=0
            nrf24l01 # command.too-soon        # CE=0; FF; CE=1; [2us|4us]; FF
            nrf24l01 # value.not-ready         # CE=0; 20 0F; CE=1; [150us|170us]; 09 <00
            nrf24l01 # value.not-ready         # 61/[0E|40] <11
            nrf24l01 # value.not-ready         # 60/40 [<21|<20]; 61/40 <11
            nrf24l01 # register.no-effect      # CE=[1|0]; 20 0F; 25 4C
            nrf24l01 # register.no-effect      # CE=[1|0]; 20 0F; 22 03
            nrf24l01 # register.no-effect      # A0/[0F|0E] 11
            nrf24l01 # register.no-effect      # CE=0; 20/1E 0E; [|27/1E 10]; CE=1
            nrf24l01 # register.no-effect      # A0/[1E|0E] 11
            nrf24l01 # register.no-effect      # 3D [00|01]; B0 11
            nrf24l01 # register.no-effect      # 3D [04|06]; A8 11
            nrf24l01 # register.no-effect      # 3D [02|06]; A8 11
            nrf24l01 # register.no-effect      # 3C 01; 3D [00|04]; A0 11
            nrf24l01 # register.no-effect      # CE=0; 20 0F; 22 03; 3D 00; 31 00; 32 [00|20]; CE=1
            nrf24l01 # radio.no-acknowledge    # 20 0E; 21 01; 2A 01 02 03 04 05; 30 [09|01] 02 03 04 05; A0 11
            nrf24l01 # radio.no-acknowledge    # 21 01; 26 26; 24 [03|13]; A0 11
            nrf24l01 # register.forbidden-value # 33 [21|20]
            nrf24l01 # register.forbidden-value # 33 [40|00]
            nrf24l01 # register.forbidden-value # 25 [7E|7D]
            nrf24l01 # register.forbidden-value # 25 [82|02]
            nrf24l01 # register.forbidden-value # 20 [8C|0C]
            nrf24l01 # register.forbidden-value # 21 [FF|3F]
            nrf24l01 # register.forbidden-value # 23 [07|03]
            nrf24l01 # register.forbidden-value # 3D [08|07]
            nrf24l01 # register.forbidden-value # 26 [2E|26]
            """)
    void eachRuleFindsItsFault(String chip, String rule, String script) throws Exception {
        RuleCheck.of(chip).finds(rule, script);
    }

    @Test
    void aPayloadHasAtMost32Bytes() throws Exception {
        assertThat(RuleCheck.of("nrf24l01")
                        .finds("register.forbidden-value", "A0" + " 11".repeat(32) + "[ 11|]")
                        .message())
                .contains("33", "0 to 32");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            w25q32   # command.too-soon # [10us|20us]; 05 <00
            w25q80   # command.too-soon # [1us|10us]; 05 <00
            w25q32   # command.too-soon # [4ms|5ms]; 06
            nrf24l01 # command.too-soon # [99ms|100ms]; 25 02
            """)
    void aChipNeedsTimeAfterPowerUp(String chip, String rule, String script) throws Exception {
        RuleCheck.of(chip, "from-reset true").finds(rule, script);
    }

    @Test
    void anEepromMayRefuseItsAddressJustAfterPowerUp() throws Exception {
        RuleCheck.of("24c02@0x50", "from-reset true").finds("device.no-ack", "[100us|10us]; 50W-; 50W 00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            w25q32  | pass         | 06; 20 00 00 00; 05 <00
            w25q32  | pass         | 06; 20 00 00 00; 401ms; 04
            w25q32  | pass         | 06; 20 00 00 00; 50ms; 9F <EF <40 <16
            w25q32  | pass         | 05 <02; 20 00 00 00; 05 <00
            w25q32  | inconclusive | 06; 20 00 00 00; 399ms; 04
            spi-nor | inconclusive | 06; 20 00 00 00; 999ms; 04
            w25q32  | inconclusive | 06; 20 00 00 00; 05 <03
            w25q32  | inconclusive | 06; 20 00 00 00; 05 <02
            w25q32  | inconclusive | 06; 20 00 00 00; 66; 99; 30us; 05 <00
            w25q32  | inconclusive | 06; 20 00 00 00; 75; 20us; 05 <00
            w25q32  | inconclusive | 20 00 00 00; 05 <00
            w25q32  | inconclusive | 06; 20 00 00 00 00; 05 <00
            w25q32  | inconclusive | 05 <1C; 06; 20 00 00 00; 05 <1C
            spi-nor | inconclusive | 05 <1C; 06; 20 00 00 00; 05 <1C
            w25q32  | fail         | 06; 02 00 00 10 7F; 05 <00
            """)
    void anEraseCountsOnlyIfItIsSeenToBeDone(String chip, String verdict, String script) throws Exception {
        Trial trial = Trial.onSpiWithMiso("chip " + chip)
                .expecting(new Expectation.Holds(0x10, new Payload(new byte[] {-1}, 1)))
                .runExactly(Script.spi(script).waveform());
        assertThat(trial.expectations()).containsExactly(verdict);
    }

    @ParameterizedTest
    @CsvSource({"06; 01 1C; 16ms; 04, pass", "06; 01 1C, inconclusive", "01 1C; 16ms; 04, inconclusive"})
    void soDoesAWriteOfTheStatus(String script, String verdict) throws Exception {
        Trial trial = Trial.onSpiWithMiso("chip w25q32")
                .expecting(new Expectation.FinalValue("status.block_protect", "7"))
                .runExactly(Script.spi(script).waveform());
        assertThat(trial.expectations()).containsExactly(verdict);
    }

    @Test
    void aFlashThatAnswersIsAwake() throws Exception {
        assertThat(RuleCheck.of("w25q32").play("B9; 1ms; 9F <EF <40 <16; 06").outcome())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"03, 60, FAIL", "03, 40, PASS", "0B, 60, NOT_EXERCISED"})
    void readDataHasALowerClockLimit(String opcode, double megahertz, Verdict verdict) throws Exception {
        Trial trial = Trial.onSpiWithMiso("chip w25q32")
                .runExactly(Script.play(new SpiSynth().clock(megahertz), opcode + " 00 00 00 00; 05 00")
                        .waveform());
        assertThat(trial.result().timing())
                .filteredOn(row -> row.limit().name().equals("fCLK max"))
                .extracting(row -> row.device() + " " + row.verdict())
                .containsExactly("w25q32 PASS", "w25q32[read_data] " + verdict);
    }
}
