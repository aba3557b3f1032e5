package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.SpiSynth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The 74HC595, MCP23S17, MB85RC256V and 25LC256, against their datasheets' sequences and rules. */
class PortsAndMemoriesTest {
    @Test
    void theFirstByteGoesFarthestInAChainOf74hc595() throws Exception {
        Trial trial = RuleCheck.of("74hc595").play("80 00 01; 03 02 01");
        assertThat(trial.accesses("[2]")).containsExactly("W 00 80", "W 00 03");
        assertThat(trial.meanings()).startsWith("QA", "none", "QH");
        assertThat(trial.outcome()).isEmpty();
    }

    /** Figure 3-7. */
    @Test
    void anMcp23s17TakesAControlByteAndAnAddress() throws Exception {
        Trial trial = RuleCheck.of("mcp23s17", "from-reset true").play("40 00 FE FF; 40 12 01; 41 14 <01");
        assertThat(trial.accesses()).containsExactly("W 00 FE", "W 01 FF", "W 12 01", "R 14 01");
        assertThat(trial.port("GPA0").value()).isEqualTo(1);
        assertThat(trial.outcome()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"mcp23s17, 4", "'mcp23s17,address=1', 3", "'mcp23s17,address=2', 2"})
    void twoMcp23s17OnOneSelectAreNotMixed(String chip, int accesses) throws Exception {
        Trial trial = RuleCheck.of(chip).play("40 0A 08; 42 00 11; 44 00 22; 43 00 <11");
        assertThat(trial.accesses()).hasSize(accesses);
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void anFramHasNoPagesAndNeedsNoStop() throws Exception {
        Trial trial = RuleCheck.of("mb85rc256v@0x50").play("50W 00 FE 11 22 33 44 50W 01 00 50R 33 44");
        assertThat(trial.memory())
                .containsExactly("write 4 bytes at 0xFE: 11 22 33 44", "read 2 bytes at 0x100: 33 44");
        assertThat(trial.outcome()).isEmpty();
        assertThat(trial.remarks()).isEmpty();
    }

    /** Figures 3-1 to 3-6. */
    @Test
    void a25lc256IsEnabledWrittenPolledAndRead() throws Exception {
        Trial trial = RuleCheck.of("25lc256").play("06; 02 12 34 48 69; 05 <03; 3ms; 05 <00; 03 12 34 <48 <69");
        assertThat(trial.memory()).containsExactly("write 2 bytes at 0x1234: 48 69", "read 2 bytes at 0x1234: 48 69");
        assertThat(trial.outcome()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            74hc595,chain=2: frame.short: 01 02; [03|03 04]
            74hc595: register.no-effect: SRCLR=[0|1]; 01
            74hc595: register.no-effect: OE=[1|0]; 01
            mcp23s17: command.unknown: [20|40] 00 FE
            mcp23s17: command.not-enabled: [|40 0A 08]; 42 00 FE
            mcp23s17,address=1: command.not-enabled: [42|40] 0A 08; 42 00 FE
            mcp23s17: register.readback: 40 0A 08; 42 00 FE; 43 00 [<FF|<FE]
            mb85rc256v@0x50: memory.readback: 50W 7F FF 11 22; 50W 00 00 50R [FF|22]
            mb85rc256v@0x50: device.no-ack: 50W 00 00 11; [50W-|50W]
            25lc256: command.not-enabled: [|06]; 02 00 00 11
            25lc256: command.not-enabled: 06; 02 00 00 11; 6ms; [|06]; 02 00 01 22
            25lc256: register.no-effect: 06[|;] 02 00 00 11
            mb85rc256v@0x50: register.no-effect: WP=[1|0]; 50W 00 00 11
            25lc256: command.not-enabled: 06; 01 04; 6ms; 06; 02 [60 00|5F FF] 11
            25lc256: command.not-enabled: 06; 01 08; 6ms; 06; 02 [40 00|3F FF] 11
            25lc256: command.not-enabled: 06; 01 [0C|00]; 6ms; 06; 02 00 00 11
            25lc256: command.not-enabled: WP=[0|1]; 05 <80; 06; 01 00
            25lc256: command.too-soon: 06; 02 00 00 11; [1ms|5ms]; 06
            25lc256,grade=high-temperature: command.too-soon: 06; 02 00 00 11; [5500us|6ms]; 06
            25lc256: memory.page-wrap: 06; 02 00 [3F|3E] 11 22
            25lc256: register.no-effect: HOLD=[0|1]; 06
            """)
    void eachHasItsRules(String chip, String rule, String script) throws Exception {
        RuleCheck.of(chip, "from-reset true").finds(rule, script);
    }

    @ParameterizedTest
    @CsvSource({"5, 8, PASS", "5, 12, FAIL", "3.3, 4, PASS", "3.3, 8, FAIL"})
    void a25lc256TakesHalfTheClockAtALowSupply(String volts, double megahertz, Verdict verdict) throws Exception {
        SpiSynth bus = new SpiSynth().clock(megahertz).with(SpiSynth.Span.DATA_SETUP, 30);
        Trial trial = Trial.onSpiWithMiso("chip 25lc256,supply=" + volts)
                .runExactly(Script.play(bus, "06").waveform());
        assertThat(trial.row("fCLK max").verdict()).isEqualTo(verdict);
        assertThat(trial.row("tCH min").verdict()).isEqualTo(verdict);
    }
}
