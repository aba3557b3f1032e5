package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.chip.display.Screenshot;
import dev.buslint.model.Display;
import dev.buslint.run.analysis.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of order of the SSD1306, and what differs in its variants. */
class OledRulesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " : ", textBlock = """
            ssd1306 : register.no-effect       : RES=1; 1ms; RES=0; [1us|4us]; RES=1; 1ms; AE
            ssd1306 : register.no-effect       : RES=[0|1]; AE
            ssd1306 : register.no-effect       : 8D [10|14] AF
            ssd1306 : register.no-effect       : 8D 14 AF 20 [02|00] 21 00 3F *00
            ssd1306 : register.no-effect       : 8D 14 AF 1[8|7] *00
            ssd1306 : register.no-effect       : [E3|26 00 00 00 07 00 FF] 2F
            ssd1306 : register.no-effect       : 26 00 00 00 07 00 FF 2F [E3|2E] 27 00 00 00 07 00 FF 2F
            ssd1306 : register.no-effect       : 26 00 00 00 07 00 FF 2F [E3|2E] *00
            ssd1306 : register.no-effect       : 26 00 00 00 07 00 FF 2F 2E [E3|*00]
            ssd1306 : register.no-effect       : DA [02|12] D6 01
            ssd1306 : register.forbidden-value : 26 00 05 00 [04|05] 00 FF
            ssd1306 : register.forbidden-value : A8 1F A3 00 [21|20]
            ssd1306 : register.forbidden-value : A3 00 10 29 00 00 00 07 [10|0F]
            ssd1306 : register.forbidden-value : A3 00 10 [50|4F] 29 00 00 00 07 01 2F
            ssd1315 : register.forbidden-value : 29 01 00 00 07 01 10 [0F|10]
            ssd1315 : register.forbidden-value : 2C 00 03 01 [02|03] 00 7F
            sh1106  : register.no-effect       : [AF|AE] AD 8B
            sh1106  : register.no-effect       : E0 [E3|EE] E0 EE
            sh1106  : register.no-effect       : RES=1; 1ms; RES=0; [4us|6us]; RES=1; 1ms; AE
            sh1106  : command.too-soon         : AF; [1ms|101ms]; *00
            sh1106  : command.unknown          : [21|E3]
            sh1106  : command.unknown          : [20|E3]
            """)
    void eachRuleTellsAFaultyDriverFromAMendedOne(String chip, String rule, String script) throws Exception {
        RuleCheck.of(chip + ",dc=DC", "from-reset true").finds(rule, "*00; " + script);
    }

    @Test
    void theSh1106ShowsItsMemoryFromColumnTwo() throws Exception {
        Trial trial = Trial.onI2c("chip sh1106").play("3CW 00 A1 C8 B1 02 10 AF; 3CW 40 01");
        assertThat(trial.display().pixels().rows().get(8)).hasSize(132).startsWith("??#?");
        assertThat(Screenshot.of(trial.display().drawn()).size()).isEqualTo("128x64");
        assertThat(trial.display().pixels().shown(8, 0)).isEqualTo(1);
    }

    @Test
    void theSsd1315CannotBeFollowedThroughAScrollOfItsContent() throws Exception {
        Trial trial = Trial.onI2c("chip ssd1315", "from-reset true").play("3CW 40 FF; 3CW 00 2C 00 00 01 07 00 7F");
        assertThat(trial.display().pixels().stored(0, 0)).isEqualTo(Display.Digit.UNKNOWN);
    }
}
