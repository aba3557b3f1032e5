package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Outside;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real-time clocks, against their datasheets and real recordings. */
class ClocksTest {
    private static Path recording(String name) {
        return Outside.corpus("sigrok/i2c/" + name + ".sr");
    }

    @ParameterizedTest
    @CsvSource({
        "rtc_dallas_ds1307/rtc_ds1307_200khz, ds1307@0x68, 2013",
        "rtc_dallas_ds1307/rtc_ds1307_500khz_sqw32khz_mode12h_pm, ds1307@0x68, 2019",
        "rtc_dallas_ds3231/ds3231_ex1, ds3231@0x68, 2020",
        "rtc_epson_8564je/8564je_alarm_min1_int_pin, pcf8563@0x51, 2000",
        "rtc_epson_8564je/8564je_continous_reg_read_100, pcf8563@0x51, 2014",
        "rtc_epson_8564je/8564je_continous_reg_read_100_onei2cread, pcf8563@0x51, 2014"
    })
    void aRecordingIsRecognisedAndHasNoFault(String name, String chip, double year) throws Exception {
        assertThat(new Trial().run(recording(name)).result().suggestions())
                .startsWith(chip)
                .noneMatch(other -> other.startsWith("mpu6050"));
        Trial trial = new Trial("chip " + chip, "from-reset true").run(recording(name));
        // The driver that leaves the year at 2000 writes zeros to the date and the month too.
        assertThat(trial.faults()).isEqualTo(year == 2000 ? List.of("register.forbidden-value") : List.of());
        assertThat(Readings.of(trial, "year")).containsOnly(year);
    }

    @Test
    void aClockThatIsSetToZerosIsRecognised() throws Exception {
        I2cSynth bus = new I2cSynth().write(0x51, 0x02, 0, 0, 0, 0, 0, 0, 0);
        assertThat(Trial.onI2c().run(bus).result().suggestions()).startsWith("pcf8563@0x51");
    }

    @Test
    void anErasedEepromIsNoClock() throws Exception {
        I2cSynth bus = new I2cSynth().write(0x51, 0x00, 0x00).read(0x51, 0xFF);
        assertThat(Trial.onI2c().run(bus).result().suggestions()).doesNotContain("pcf8563@0x51");
    }

    @Test
    void aDs1307BurstRunsFromItsRamIntoTheSeconds() throws Exception {
        Trial trial = Trial.onI2c("chip ds1307")
                .run(new I2cSynth().write(0x68, 0x3E, 0xAA, 0x55).readAt(0x68, 0x3E, 0xAA, 0x55, 0xD9, 0x00, 0x71));
        assertThat(trial.accesses()).endsWith("R 3F 55", "R 00 D9", "R 01 00", "R 02 71");
        assertThat(trial.meanings()).contains("seconds=59, clock_halt", "twelve_hour, hours=11, half=PM");
        assertThat(trial.faults()).containsExactly("clock.halted");
    }

    @Test
    void aDs1307MustKeepItsRamButNotItsUnusedBits() throws Exception {
        assertThat(Trial.onI2c("chip ds1307")
                        .run(new I2cSynth().write(0x68, 0x07, 0xFF).readAt(0x68, 0x07, 0x93))
                        .faults())
                .isEmpty();
        assertThat(Trial.onI2c("chip ds1307")
                        .run(new I2cSynth().write(0x68, 0x08, 0xFF).readAt(0x68, 0x08, 0x93))
                        .faults())
                .containsExactly("register.readback");
    }

    @Test
    void aDs3231GivesItsTemperatureAndWrapsAfterIt() throws Exception {
        Trial trial = Trial.onI2c("chip ds3231")
                .run(new I2cSynth().readAt(0x68, 0x11, 0x19, 0x40).readAt(0x68, 0x11, 0xFF, 0xC0, 0x30));
        assertThat(Readings.of(trial, "temperature")).containsExactly(25.25, -0.25);
        assertThat(trial.accesses()).endsWith("R 00 30");
    }

    @Test
    void aDs3231ChangesItsFlagsButNotItsAlarms() throws Exception {
        I2cSynth bus = new I2cSynth().write(0x68, 0x0D, 0x43, 0x3C, 0x0B).readAt(0x68, 0x0D, 0x43, 0x1C, 0x8C);
        Trial trial = Trial.onI2c("chip ds3231").run(bus);
        assertThat(trial.meanings()).startsWith("weekly, day=3");
        assertThat(trial.faults()).isEmpty();
        assertThat(Trial.onI2c("chip ds3231").run(bus.readAt(0x68, 0x0D, 0x44)).faults())
                .containsExactly("register.readback");
    }

    @Test
    void aPcf8563TakesFourBitsOfItsPointerAndMayReadOnesInUnusedBits() throws Exception {
        Trial trial = Trial.onI2c("chip pcf8563")
                .run(new I2cSynth()
                        .write(0x51, 0x1E, 0x83, 0x10, 0x00, 0x0E)
                        .readAt(0x51, 0x0E, 0xFF, 0x0F, 0x57, 0xE2, 0xD9, 0xB0));
        assertThat(trial.meanings()).startsWith("rate=1/60 Hz, enabled").endsWith("seconds=59, voltage_low", "30");
        assertThat(trial.faults()).isEmpty();
    }
}
