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
            24c16@0x50    : register.pointer-moved : 51W 10; [50|51]R 55
            adxl345@0x53  : value.not-ready        : 53W 32 53R 00 00 00 00 00 [00|01]
            mpu6050@0x68  : value.not-ready        : 68W 3B 68R 00 00 00 00 [00|40] 00
            mpu6050@0x68  : register.no-effect     : 68W 6B [41|01]; 68W 1B 08
            bmp280@0x76   : value.not-ready        : 76W F7 76R [80|65] 00 00 80 00 00
            pcf8563       : register.wrong-pointer : 51W [03 51R|02 51R 00] 30 12 21 00 12 26 80
            ina226@0x40   : register.forbidden-value : 40W 00 [27 43|43 27]
            cc1101        : radio.stalled          : 3D/6F; [|3A/6F]; 20ms; 3D/[6F|0F]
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
