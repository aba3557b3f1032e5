package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.run.analysis.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The AHT20, SHTC3, SHT4x and Si7021, against their datasheets' examples and rules. */
class HygrometersTest {
    /** Only the SHTC3's datasheet has an example, in Figure 7. The others follow from the formulas, with round shares. */
    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            shtc3: 23.73: 62.97: 70W 35 17; 240us; 70W 5C 24; 13ms; 70R A1 33 1C 64 8B C7; 70W B0 98
            aht20: 25: 50: 38W AC 33 00; 80ms; 38R 1C 80 00 06 00 00 4E
            aht20: 25: 50: 38W 71; 38R 1C; 38W AC 33 00; 38R 9C; 45ms; 38R 1C; 38R 1C 80 00 06 00 00
            aht20: 25: 50: 38W AC 33 00; 38R 9C 00 00 00 00 00; 45ms; 38R 1C 80 00 06 00 00; 38W AC 33 00
            sht4x@0x44: 25: 69: 44W FD; 5ms; 44R-; 4ms; 44R 66 66 93 99 99 BE
            si7021: 41.01: 56.5: 40W F5; 23ms; 40R 80 00 23; 40W E0 40R 80 00
            """)
    void eachGivesItsReading(String chip, double temperature, double humidity, String script) throws Exception {
        Trial trial = RuleCheck.of(chip).play(script);
        assertThat(Readings.of(trial, "temperature")).containsExactly(temperature);
        assertThat(Readings.of(trial, "humidity")).containsExactly(humidity);
        assertThat(trial.outcome()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            aht20: value.not-ready: 100ms; 38W AC 33 00; [10ms; 38R 9C|80ms; 38R 1C] 80 00 06 00 00
            aht20: value.not-ready: 100ms; [|38W AC 33 00; 80ms]; 38R 1C 80 00 06 00 00
            aht20: value.not-ready: 100ms; 38W AC 33 00; 80ms; 38R [10|1C] 80 00 06 00 00
            aht20: command.too-soon: 100ms; 38W AC 33 00; [10ms|80ms]; 38W AC 33 00
            aht20: command.too-soon: [10ms|100ms]; 38W AC 33 00
            aht20: register.forbidden-value: 100ms; 38W AC [00 33|33 00]
            aht20: command.incomplete: 100ms; 38W AC[| 33 00]
            aht20: checksum.wrong: 100ms; 38W AC 33 00; 80ms; 38R 1C 80 00 06 00 00 [4F|4E]
            shtc3: command.not-enabled: 1ms; 70W B0 98; [|70W 35 17; 240us]; 70W 78 66
            shtc3: command.not-enabled: 1ms; 70W B0 98; [70W-|70W 35 17]
            shtc3: command.too-soon: 1ms; 70W B0 98; 70W 35 17; [20us|240us]; 70W 78 66
            shtc3: command.too-soon: 1ms; 70W 78 66; [2ms|13ms]; 70W B0 98
            shtc3: command.too-soon: 1ms; 70W 60 9C; [100us|1ms]; 70W B0 98
            shtc3: command.too-soon: 1ms; 70W 80 5D; [20us|240us]; 70W EF C8
            shtc3: device.wrong-part: 1ms; 70W EF C8; 70R [00 07 16|08 87 5B]
            sht4x@0x44: command.too-soon: 1ms; 44W FD; [2ms|9ms]; 44W FD
            sht4x@0x44: command.too-soon: 1ms; 44W 39; 100ms; 44W [FD|94]
            sht4x@0x44: command.too-soon: 1ms; 44W 94; [100us|1ms]; 44W FD
            sht4x@0x44: value.not-ready: 1ms; 44W E0; 2ms; 44R 66 66 93; [|44W E0; 2ms]; 44R 66 66 93
            si7021: command.too-soon: 80ms; 40W F5; [10ms|23ms]; 40W F3
            si7021: command.too-soon: 80ms; 40W E6 [3A|BB]; 40W F3; 3ms; 40W F3
            si7021: command.too-soon: 80ms; 40W FE; [1ms|15ms]; 40W F3
            si7021: value.not-ready: 80ms; [|40W E5; 23ms; 40R 80 00]; 40W E0 40R 80 00
            si7021: device.wrong-part: 80ms; 40W FC C9 40R [32|15] FF B5 FF FF CB
            si7021: register.readback: 80ms; 40W 51 04; 40W 11 40R [00|04]
            """)
    void eachHasItsRules(String chip, String rule, String script) throws Exception {
        RuleCheck.of(chip, "from-reset true").finds(rule, script);
    }

    @Test
    void anSi7021MayRefuseForItsLongestTimeWhileItsResolutionIsUnknown() throws Exception {
        assertThat(RuleCheck.of("si7021")
                        .play("40W F5; 22ms; 40R-; 2ms; 40R 80 00")
                        .outcome())
                .isEmpty();
    }
}
