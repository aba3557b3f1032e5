package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.SpiSynth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The MCP9808, MAX31855, MCP3008 and MPU-6500, against their datasheets' examples and rules. */
class SensorExamplesTest {
    @Test
    void anMcp9808ReadsAsInItsFigures54And55() throws Exception {
        Trial trial = RuleCheck.of("mcp9808@0x18")
                .play("18W 06 18R 00 54; 18W 07 18R 04 00; 18W 02 05 A0; 18W 08 03; 18W 05 18R 01 94; 18R 3F F0");
        assertThat(Readings.of(trial, "limit")).containsExactly(90.0);
        assertThat(Readings.of(trial, "temperature")).containsExactly(25.25, -1.0);
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void aLockedMcp9808MayKeepItsSettings() throws Exception {
        Trial trial = RuleCheck.of("mcp9808@0x18").play("18W 01 00 48; 18W 01 01 02; 18R 00 48");
        assertThat(trial.faults()).containsExactly("register.no-effect");
    }

    /** Tables 4 and 5. */
    @ParameterizedTest
    @CsvSource({"<64 <00 <7F <00, 1600, 127", "<06 <4C <64 <90, 100.75, 100.5625", "<FF <FC <EC <00, -0.25, -20"})
    void aMax31855GivesBothTemperatures(String script, double thermocouple, double junction) throws Exception {
        Trial trial = RuleCheck.of("max31855").play(script);
        assertThat(List.of("temperature", "junction_temperature"))
                .flatMap(name -> Readings.of(trial, name))
                .containsExactly(thermocouple, junction);
    }

    @Test
    void fourteenClocksGiveTheWholeTemperature() throws Exception {
        SpiSynth bus = new SpiSynth();
        bus.select();
        bus.exchange(0, 0b0000_0110_0100_11, 14);
        bus.release();
        Trial trial = Trial.onSpiWithMiso("chip max31855").run(bus);
        assertThat(Readings.of(trial, "temperature")).containsExactly(100.75);
        assertThat(trial.outcome()).isEmpty();
    }

    /** Figure 6-1, and the same with the start bit elsewhere. Before its 0 the output floats. */
    @ParameterizedTest
    @CsvSource({"01/FF B0/FA <5A", "D8/FD <2D <34", "00 06/FF C0/E9 <69", "1B/FF <A5 <A0"})
    void anMcp3008FindsItsStartBit(String script) throws Exception {
        Trial trial = RuleCheck.of("mcp3008,vref=4.096").play(script);
        assertThat(Readings.of(trial, "ch3")).containsExactly(602.0);
        assertThat(Readings.of(trial, "ch3_voltage")).containsExactly(2.408);
        assertThat(trial.outcome()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"200, value.skewed", "10, ''"})
    void anMcp3008LosesItsSampleInAPause(int hundredthsOfMs, String outcome) throws Exception {
        SpiSynth bus = new SpiSynth();
        bus.select();
        bus.pause(5e6);
        bus.exchange(0x0180, 0x02, 16);
        bus.pause(hundredthsOfMs * 1e4);
        bus.exchange(0, 0x5A, 8);
        bus.release();
        assertThat(Trial.onSpiWithMiso("chip mcp3008")
                        .runExactly(bus.waveform())
                        .outcome())
                .isEqualTo(outcome);
    }

    /** 16384 steps are 1 g, and a temperature of 0 steps is 21 °C. */
    @ParameterizedTest
    @CsvSource({"mpu6500@0x68, 68W 1C 00; 68W 3F 68R 40 00 00 00", "'mpu6500,bus=spi', 1C 00; BF <40 <00 <00 <00"})
    void anMpu6500ReadsOnEitherBus(String chip, String script) throws Exception {
        Trial trial = RuleCheck.of(chip, "from-reset true").play("200ms;" + script);
        assertThat(List.of("accel_z", "temperature"))
                .flatMap(name -> Readings.of(trial, name))
                .containsExactly(1.0, 21.0);
        assertThat(trial.outcome()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1C 00, true", "F5 <70, true", "9C <00, true", "BA <01, false", "BF <40 <00, false", "F2 <00 <0C, false"
    })
    void onlyTheResultsOfAnMpu6500AreReadAbove1Mhz(String script, boolean fails) throws Exception {
        Trial trial = Trial.onSpiWithMiso("chip mpu6500,bus=spi")
                .runExactly(Script.spi(script).waveform());
        assertThat(trial.result().timing().stream().anyMatch(row -> row.verdict() == Verdict.FAIL))
                .isEqualTo(fails);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            mcp9808@0x18: value.not-ready: 300ms; 18W 01 [01|00] 00; 18W 05 18R 01 94
            mcp9808@0x18: value.not-ready: 300ms; 18W 08 01; 18W 01 01 00; 18W 01 00 00; [60ms|66ms]; 18W 05 18R 01 94
            mcp9808@0x18: value.not-ready: [10ms|251ms]; 18W 05 18R 01 94
            mcp9808@0x18: command.not-enabled: 18W 01 00 [40|80]; 18W 02 05 A0
            mcp9808@0x18: command.not-enabled: 18W 01 00 [80|40]; 18W 04 05 A0
            mcp9808@0x18: register.no-effect: 18W 01 00 80; 18W 01 00 [88|A0]
            mcp9808@0x18: register.no-effect: 18W 01 00 40; 18W 01 00 [44|40]
            mcp9808@0x18: register.no-effect: 18W 01 00 80; 18W 01 00 [00|80]
            mcp9808@0x18: register.no-effect: 18W 01 [00|01] 40; 18W 01 [01|00] 40
            mcp9808@0x18: register.reserved: 18W [09|06] 18R 00 54
            max31855: value.not-ready: 200ms; [<7F <FD <19 <01|<06 <4C <19 <00]
            max31855: value.not-ready: [1ms|200ms]; <06 <4C
            max31855: value.not-ready: 200ms; <06 <4C; [10ms|100ms]; <06 <4C
            max31855: frame.short: 200ms; <06[| <4C]
            mcp3008: value.not-ready: 01 80/[FF|FB] <FF
            mcp3008: value.not-ready: 01 10/[FF|FB] <FF
            mcp3008: frame.short: 01 80/02[| <5A]
            mcp3008: frame.short: [00 00|01 80] 00
            mpu6500@0x68: register.forbidden-value: 200ms; 68W 1E [0C|0B]
            mpu6500@0x68: register.forbidden-value: 200ms; 68W 6A [10|00]
            mpu6500@0x68: command.too-soon: [1ms|200ms]; 68W 1C 00
            mpu6500@0x68: command.too-soon: 200ms; 68W 6B 80; [1ms|11ms]; 68W 1C 00
            mpu6500,bus=spi: command.too-soon: 200ms; 6B 80; [50ms|100ms]; 1C 00
            mpu6500,bus=spi: value.not-ready: 200ms; 68 07; [50ms|100ms]; BB <01 <02
            mpu6500@0x68: value.not-ready: 200ms; [68W 6B 41|]; 68W 3B 68R 01 02
            mpu6500@0x68: value.not-ready: 200ms; 68W 6B [07|01]; 68W 3B 68R 01 02
            mpu6500@0x68: value.not-ready: 200ms; 68W 6B 41; 68W 6B 01; [10ms|21ms]; 68W 3B 68R 01 02
            mpu6500@0x68: value.not-ready: 200ms; 68W 6B 41; 68W 6B 01; [30ms|36ms]; 68W 43 68R 01 02
            mpu6500@0x68: value.not-ready: 200ms; 68W 6B [11|01]; 68W 43 68R 01 02
            mpu6500@0x68: value.not-ready: 200ms; 68W 6B [09|01]; 68W 41 68R 01 02
            mpu6500@0x68: value.not-ready: 200ms; 68W 6C [10|20]; 68W 3D 68R 01 02
            mpu6500@0x68: value.not-ready: 200ms; 68W 6C [01|02]; 68W 47 68R 01 02
            mpu6500@0x68: value.not-ready: 200ms; 68W 6A [00|40]; 68W 74 68R 01 02
            """)
    void eachHasItsRules(String chip, String rule, String script) throws Exception {
        RuleCheck.of(chip, "from-reset true").finds(rule, script);
    }
}
