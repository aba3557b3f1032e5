package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.Finding;
import dev.buslint.model.RegisterAccess;
import dev.buslint.run.analysis.Trial;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sensors whose readings need a calibration, against their datasheets' examples and rules. */
class CalibratedSensorsTest {
    /** The example of the BMP280's section 3.12, which gives 25.08 °C and 100653 Pa. */
    private static final String CALIBRATION =
            "76W 88 76R 70 6B 43 67 18 FC 7D 8E 43 D6 D0 0B 27 0B 8C 00 F9 FF 8C 3C F8 C6 70 17 00 4B;";

    private static final String BURST = "76W F7 76R 65 5A C0 7E ED 00";

    /** The settings of oversampling have the same names as the readings, but series of their own. */
    private static List<Double> series(Trial trial, String name) {
        return trial.events(RegisterAccess.class).stream()
                .flatMap(access -> access.quantities().stream())
                .filter(quantity -> quantity.name().equals(name))
                .map(quantity -> quantity.value().doubleValue())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"bmp280@0x76", "bme280@0x76"})
    void aBoschSensorIsRawUntilItsCalibrationIsSeen(String chip) throws Exception {
        Trial trial = RuleCheck.of(chip).play(BURST + ";" + CALIBRATION + "76W E0 B6; 2ms; 76W F4 27; 7ms;" + BURST);
        assertThat(Readings.of(trial, "temperature_raw")).containsExactly(519_888.0, 519_888.0);
        assertThat(series(trial, "temperature")).containsExactly(25.08);
        assertThat(series(trial, "pressure")).containsExactly(1006.53);
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void aPressureTakesTheTemperatureOfItsOwnBurstOrElseTheLast() throws Exception {
        Trial trial = RuleCheck.of("bmp280@0x76")
                .play(CALIBRATION + "76W FA 76R 70 00 00;" + BURST + "; 76W F7 76R 65 5A C0");
        assertThat(series(trial, "pressure")).containsExactly(1006.53, 1006.53);
    }

    /** With only dig_H2 = 2^14 and dig_H4 = 16, section 8.1 leaves (raw - 1024) / 4. */
    @ParameterizedTest
    @CsvSource({"04 C8, 50", "00 00, 0", "FF FF, 100"})
    void aHumidityStaysWithinItsRange(String raw, double percent) throws Exception {
        Trial trial = RuleCheck.of("bme280@0x76")
                .play(CALIBRATION + "76W A1 76R 00; 76W E1 76R 00 40 00 01 00 00 00;" + BURST + " " + raw);
        assertThat(series(trial, "humidity")).containsExactly(percent);
    }

    @Test
    void aSkippedPressureStaysRaw() throws Exception {
        Trial trial = RuleCheck.of("bmp280@0x76").play(CALIBRATION + "76W F4 21; 5ms; 76W F7 76R 80 00 00 7E ED 00");
        assertThat(series(trial, "pressure")).isEmpty();
        assertThat(series(trial, "temperature")).containsExactly(25.08);
        assertThat(trial.outcome()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            bmp280@0x76: value.not-ready: 76W F4 55; [36ms|38ms]; BURST
            bmp280@0x76: value.not-ready: 76W F4 55; 76W F3 76R [08|00]; BURST
            bmp280@0x76: value.not-ready: [|76W F4 27; 7ms]; BURST
            bmp280@0x76: value.not-ready: 76W F4 27; [1ms|7ms]; BURST
            bmp280@0x76: value.not-ready: 76W F4 [07|27]; 7ms; BURST
            bmp280@0x76: value.not-ready: 76W F4 [23|27]; 7ms; BURST
            bmp280@0x76: register.no-effect: 76W F4 [27|24]; 76W F5 10
            bmp280@0x76: register.no-effect: 76W E0 [6B|B6]
            bmp280@0x76: command.too-soon: 76W E0 B6; [100us|2ms]; 76W F4 27
            bmp280,bus=spi: register.forbidden-value: 75 [01|00]
            bme280@0x76: value.not-ready: 76W F2 05; 76W F4 25; [30ms|39ms]; BURST 6E 80
            bme280@0x76: value.not-ready: [|76W F2 01]; 76W F4 27; 10ms; BURST 80 00
            bme280@0x76: value.not-ready: 76W F2 [00|01]; 76W F4 27; 10ms; BURST 80 00
            bme280@0x76: register.no-effect: [76W F4 27; 76W F2 01|76W F2 01; 76W F4 27]; 10ms; BURST 80 00
            ina219@0x40: value.not-ready: [|40W 05 10 00]; 40W 04 40R 00 00
            ina219@0x40: value.not-ready: 40W 00 39 [98|9F]; 1ms; 40W 01 40R 07 D0
            ina219@0x40: value.not-ready: 40W 00 39 [9E|9F]; 1ms; 40W 01 40R 07 D0
            ina219@0x40: value.not-ready: 40W 05 10 00; 40W 00 39 [9D|9F]; 2ms; 40W 03 40R 00 00
            ina219@0x40: value.not-ready: 40W 00 39 F9; [60ms|70ms]; 40W 01 40R 07 D0
            ina219@0x40: value.not-ready: 40W 05 10 00; 40W 00 3F 9B; 40W 02 40R 5D [98|9A]; 40W 03 40R 00 00
            ina219@0x40: value.not-ready: 40W 00 3F 9A; 40W 02 40R 5D 98; [|70ms; 40R 5D 9A]
            ina219@0x40: value.not-ready: 40W 05 10 00; [00W 06|]; 40W 04 40R 00 00
            ina219@0x40: value.invalid: 40W 02 40R 5D [9B|9A]
            ina226@0x40: value.not-ready: [|40W 05 0A 00]; 40W 03 40R 00 00
            ina226@0x40: value.not-ready: 40W 00 41 [24|27]; 3ms; 40W 02 40R 25 70
            ina226@0x40: value.not-ready: 40W 00 41 [25|27]; 3ms; 40W 02 40R 25 70
            ina226@0x40: value.not-ready: 40W 00 41 [26|27]; 3ms; 40W 01 40R 1F 40
            ina226@0x40: value.not-ready: 40W 00 45 23; [34ms|36ms]; 40W 02 40R 25 70
            ina226@0x40: value.not-ready: 40W 00 49 21; [139ms|141ms]; 40W 01 40R 1F 40
            ina226@0x40: value.not-ready: 40W 00 45 22; 40W 06 40R 00 [00|08]; 40W 02 40R 25 70
            ina226@0x40: value.invalid: 40W 06 40R 00 [04|00]
            ina226@0x40: register.no-effect: 40W 06 [A0|80] 00
            ina226@0x40: device.wrong-part: 40W FF 40R 22 [70|60]
            """)
    void eachHasItsRules(String chip, String rule, String script) throws Exception {
        RuleCheck.of(chip, "from-reset true").finds(rule, script.replace("BURST", BURST));
    }

    /** Table 8 of the INA219 and Table 6-1 of the INA226 measure the same load. */
    @ParameterizedTest
    @CsvSource({"ina219, 50 00, 07 D0, 5D 98, 17 66", "ina226, 0A 00, 1F 40, 25 70, 12 B8"})
    void aShuntGivesCurrentAndPower(String chip, String calibration, String shunt, String bus, String power)
            throws Exception {
        String script = "40W 05 %s; 40W 01 40R %s; 40W 02 40R %s; 40W 04 40R 27 10; 40W 03 40R %s"
                .formatted(calibration, shunt, bus, power);
        Trial trial = RuleCheck.of(chip + "@0x40,shunt=0.002").play(script);
        assertThat(List.of("shunt_voltage", "shunt_current", "bus_voltage", "current", "current_raw", "power"))
                .flatMap(name -> Readings.of(trial, name))
                .containsExactly(20.0, 10_000.0, 11.98, 10_000.0, 10_000.0, 119_800.0);
        assertThat(Readings.of(RuleCheck.of(chip + "@0x40").play(script), "current"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            bme280@0x76: bmp280@0x76: 76W D0 76R [58|60]
            bmp280@0x77: bme280@0x77: 77W D0 77R [60|58]
            mpu6050@0x68: mpu6500@0x68: 68W 75 68R [70|68]
            mpu6500@0x69: mpu6050@0x69: 69W 75 69R [68|70]
            bme280,bus=spi: bmp280: D0 [<58|<60]
            w25q32: w25q80: 9F <EF <40 [<14|<16]
            """)
    void aWrongIdentityNamesTheChipThatHasIt(String declared, String found, String script) throws Exception {
        Finding finding = RuleCheck.of(declared).finds("device.wrong-part", script);
        assertThat(finding.message()).endsWith("the identity of the " + found.split("@", -1)[0]);
        assertThat(finding.remedy()).endsWith("--chip " + found + ".");
    }

    @Test
    void anIdentityThatNoChipHasNamesNone() throws Exception {
        Finding finding = RuleCheck.of("bme280@0x76").finds("device.wrong-part", "76W D0 76R [61|60]");
        assertThat(finding.message()).doesNotContain("identity of");
    }
}
