package dev.buslint.check.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.run.analysis.Trial;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingExpectationTest {
    private static Trial expecting(String chip, String reading, BigDecimal min, BigDecimal max) throws Exception {
        return Trial.onI2c("chip " + chip).expecting(new Expectation.InRange(reading, min, max));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            lm75@0x48: temperature: 20: 30: pass: 48W 00 48R 14 00; 48R 1E 00
            lm75@0x48: temperature: 20: 30: fail: 48W 00 48R 14 00; 48R 1E 80; 48R 19 00
            lm75@0x48: temperature: : 30: pass: 48W 00 48R F0 00
            lm75@0x48: temperature: 0: : fail: 48W 00 48R F0 00
            lm75@0x48: temperature: 20: 30: fail: 48W 01 00
            lm75@0x48: temperature: 20: 30: inconclusive: 48W 00 48R 19 00; 48R 59? 00
            lm75@0x48: overtemperature.limit: 70: 90: pass: 48W 03 7F 00; 48W 03 50 00; 48R 50 00; 48W 02 48R 10 00
            ina219@0x40,shunt=0.1: current: 99: 101: pass: 40W 05 10 00; 40W 04 40R 03 E8
            ina219@0x40: current: 99: 101: inconclusive: 40W 05 10 00; 40W 04 40R 03 E8
            ina219@0x40,shunt=0.1: current: 99: 101: inconclusive: 40W 04 40R 03 E8; 40W 05 10 00; 40W 04 40R 03 E8
            mpu6050@0x68: accel_x: : 1: inconclusive: 68W 3B 68R 7F 00; 68W 1C 00; 68W 3B 68R 40 00
            mpu6050@0x68: accel_x: : 1: pass: 68W 1C 00; 68W 3B 68R 40 00
            ds3231@0x68: minutes: 0: 59: inconclusive: 68W 01 68R 12; 68W 01 68R 7F
            mcp9808@0x18: temperature: 20: 30: inconclusive: 18W 01 01 00; 18W 05 18R 01 90
            ina219@0x40: current_raw: 1000: 1000: pass: 40W 04 40R 03 E8
            sht3x@0x44: temperature: 20: 30: pass: 44W 24 00; 16ms; 44R 66 66 93; 2ms; 44W E1 1F; 44R CD 33
            """)
    void everyReadingMustLieInTheRange(
            String chip, String reading, BigDecimal min, BigDecimal max, String verdict, String script)
            throws Exception {
        assertThat(expecting(chip, reading, min, max).play(script).expectations())
                .containsExactly(verdict);
    }

    @Test
    void aSlipInTheNameIsRefused() {
        assertThatThrownBy(
                        () -> expecting("lm75@0x48", "temprature", null, null).play("48W 00 48R 14 00"))
                .hasMessageContainingAll("no reading 'temprature'", "temperature");
    }
}
