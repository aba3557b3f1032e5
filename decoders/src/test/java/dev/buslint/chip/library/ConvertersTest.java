package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The chips that measure voltage and current, against their datasheets' examples. */
class ConvertersTest {
    @Test
    void anIna219ReadsAsInItsTable8() throws Exception {
        I2cSynth bus = new I2cSynth()
                .write(0x40, 0, 0x01, 0x9F)
                .write(0x40, 5, 0x50, 0x00)
                .readAt(0x40, 1, 0x07, 0xD0);
        bus.read(0x40, 0x83, 0x00)
                .readAt(0x40, 2, 0x5D, 0x98)
                .readAt(0x40, 4, 0x27, 0x10)
                .readAt(0x40, 3, 0x17, 0x66);
        Trial trial = Trial.onI2c("chip ina219").run(bus);
        assertThat(Readings.of(trial, "shunt_voltage")).containsExactly(20.0, -320.0);
        assertThat(List.of("calibration", "bus_voltage", "current_raw", "power_raw"))
                .flatMap(name -> Readings.of(trial, name))
                .containsExactly(20480.0, 11.98, 10000.0, 5990.0);
        assertThat(trial.faults()).isEmpty();
        assertThat(Trial.onI2c().run(bus).result().suggestions()).containsExactly("ina219@0x40");
    }

    @Test
    void anIna219DropsTheLowestBitOfItsCalibrationAndIsReset() throws Exception {
        I2cSynth bus = new I2cSynth()
                .write(0x40, 5, 0x34, 0x6D)
                .read(0x40, 0x34, 0x6C)
                .write(0x40, 0, 0x80, 0x00)
                .read(0x40, 0x39, 0x9F);
        assertThat(Trial.onI2c("chip ina219").run(bus).faults()).isEmpty();
        assertThat(Trial.onI2c("chip ina219")
                        .run(bus.readAt(0x40, 5, 0x34, 0x6C))
                        .faults())
                .containsExactly("register.readback");
    }

    /** 1,600 steps of Table 3. */
    @ParameterizedTest
    @CsvSource({"0, 0.3", "1, 0.2", "2, 0.1", "3, 0.05", "4, 0.025", "5, 0.0125", "7, 0.0125"})
    void anAds1115ScalesByItsRange(int range, double volts) throws Exception {
        I2cSynth bus = new I2cSynth()
                .write(0x48, 1, 0xC1 | range << 1, 0x83)
                .read(0x48, 0x41 | range << 1)
                .read(0x48, 0xC1 | range << 1, 0x83);
        Trial trial =
                Trial.onI2c("chip ads1115").run(bus.readAt(0x48, 0, 0x06, 0x40).read(0x48, 0xF9, 0xC0));
        assertThat(Readings.of(trial, "voltage")).containsExactly(volts, -volts);
        assertThat(trial.faults()).isEmpty();
    }

    @Test
    void anAds1115IsRawUntilItsRangeIsKnown() throws Exception {
        I2cSynth bus = new I2cSynth().readAt(0x48, 0, 0x80, 0x00);
        assertThat(Trial.onI2c("chip ads1115").run(bus).meanings()).containsExactly("voltage_raw=-32768");
        assertThat(Trial.onI2c("chip ads1115", "from-reset true").run(bus).meanings())
                .containsExactly("voltage=-2.048 V");
    }

    @Test
    void halfAWriteProvesNothing() throws Exception {
        Trial trial = Trial.onI2c("chip ads1115")
                .run(new I2cSynth().write(0x48, 1, 0xC3).readAt(0x48, 1, 0x85, 0x83));
        assertThat(trial.doubts()).containsExactly("register.readback");
    }

    @Test
    void theQuickStartOfAnAds1115IsRecognised() throws Exception {
        I2cSynth bus = new I2cSynth().write(0x48, 1, 0x84, 0x83).write(0x48, 0).read(0x48, 0x44, 0xC3);
        assertThat(Trial.onI2c().run(bus).result().suggestions()).containsExactly("ads1115@0x48");
    }

    @Test
    void halfAReadIsComparedAndShownAsHalf() throws Exception {
        Trial trial = Trial.onI2c("chip ads1115")
                .run(new I2cSynth().write(0x48, 2, 0x12, 0x34).readAt(0x48, 2, 0x13));
        assertThat(trial.finding("register.readback").message())
                .isEqualTo("lo_thresh[15:8] reads 0x13 but should read 0x12");
    }
}
