package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.Finding;
import dev.buslint.model.Severity;
import dev.buslint.run.analysis.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kinds of fault from public bug reports about drivers, as synthetic traffic. */
class ReportedBugsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " : ", textBlock = """
            nrf24l01      : radio.not-sent         : 20 [00|02]; 2ms; A0 01 02; 20ms; FF
            nrf24l01      : radio.not-sent         : 20 00; A0 01 02; [20ms|2ms]; FF
            nrf24l01      : radio.not-sent         : CE=0; 20 02; 2ms; A0 01 02; 20ms; [|CE=1; 20us; CE=0]; FF
            sht2x         : value.invalid          : 40W F5; 30ms; 40R 6A[; 40R 6A| 3E]
            si7021        : value.invalid          : 40W F5; 30ms; 40R 6A; [|40W F5; 30ms]; 40R 6A
            aht20         : command.unknown        : 38W [E1 08 00; 38R-|BE 08 00]; 10ms; 38R 18
            ds1307        : register.pointer-moved : 68W 08 11; [|68W 08] 68R 11
            mcp23017@0x20 : register.pointer-moved : 20W 0A 00; 20W 00 FE; [|20W 00] 20R FE
            ssd1306@0x3C  : display.misplaced      : 3CW 00 20 [02|00] B0 0F 17; 3CW 40 01 02
            ssd1306@0x3C  : display.misplaced      : 3CW 00 20 02 B0 0F 17; 3CW 40 01; [|3CW 00 B1]; 3CW 40 02
            ssd1306@0x3C  : display.misplaced      : 3CW 00 20 02 B0 0F 17; 3CW 40 01 [02|00]
            """)
    void theCauseIsNamed(String chip, String rule, String script) throws Exception {
        RuleCheck.of(chip).finds(rule, script);
    }

    @Test
    void textRightAfterACustomCharacterIsMisplaced() throws Exception {
        String shape = Hd44780Test.START + "40; *0A; *00; *0E; *08; *08; *0E; *08; *0E; ";
        RuleCheck lcd = RuleCheck.of("hd44780@0x27");
        assertThat(lcd.play(Hd44780Test.traffic(shape + "'Hi")).events(Finding.class))
                .extracting(Finding::rule)
                .containsOnlyOnce("display.misplaced");
        assertThat(lcd.play(Hd44780Test.traffic(shape + "*1F; 80; 'Hi")).events(Finding.class))
                .extracting(Finding::rule)
                .doesNotContain("display.misplaced");
    }

    @Test
    void aStatusOfAllOnesDoesNotProveAFlashBusy() throws Exception {
        Trial trial = RuleCheck.of("w25q128").play("05 00/FF; 06; 05 00/02");
        assertThat(trial.outcome()).isEmpty();
        assertThat(trial.remarks()).contains("value.invalid");
    }

    @Test
    void anSh1106PassesOverTheSetUpOfAnSsd1306() throws Exception {
        Trial trial = RuleCheck.of("sh1106@0x3C").play("3CW 00 8D 14 20 00 2E");
        assertThat(trial.events(Finding.class)).extracting(Finding::severity).containsOnly(Severity.INFO);
    }
}
