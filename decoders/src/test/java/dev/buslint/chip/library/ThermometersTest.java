package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.RegisterAccess;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Outside;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sensors of temperature, humidity and pressure, against their datasheets' examples. */
class ThermometersTest {
    @ParameterizedTest
    @CsvSource({"0x3F7, 126.875", "0x0C8, 25", "0x001, 0.125", "0x7FF, -0.125", "0x649, -54.875"})
    void anLm75ReadsAsInItsTable10(int code, double degrees) throws Exception {
        Trial trial = Trial.onI2c("chip lm75").run(new I2cSynth().readAt(0x48, 0, code >> 3, (code << 5) & 0xFF));
        assertThat(Readings.of(trial, "temperature")).containsExactly(degrees);
    }

    @Test
    void oneByteOfAnLm75GivesWholeDegrees() throws Exception {
        Trial trial = Trial.onI2c("chip lm75")
                .run(new I2cSynth().readAt(0x48, 0, 0xE7).read(0x48, 0x19, 0x80));
        assertThat(Readings.of(trial, "temperature")).containsExactly(-25.0, 25.5);
        assertThat(trial.faults()).isEmpty();
    }

    @Test
    void anLm75StartsWithItsLimitsAt75And80() throws Exception {
        Trial trial = Trial.onI2c("chip lm75", "from-reset true")
                .run(new I2cSynth().readAt(0x48, 2, 0x4B, 0x00).readAt(0x48, 3, 0x50, 0x00));
        assertThat(Readings.of(trial, "limit")).containsExactly(75.0, 80.0);
        assertThat(trial.faults()).isEmpty();
    }

    @Test
    void theWiderConfigurationOfACompatiblePartIsNoFault() throws Exception {
        Trial trial = Trial.onI2c("chip lm75", "from-reset true")
                .run(new I2cSynth()
                        .readAt(0x48, 1, 0x60, 0xA0)
                        .write(0x48, 1, 0x01, 0xA0)
                        .readAt(0x48, 1, 0x61, 0xA0));
        assertThat(trial.accesses()).containsExactly("R 01 60", "W 01 01", "R 01 61");
        assertThat(trial.remarks()).contains("register.excess");
        assertThat(trial.faults()).isEmpty();
    }

    @Test
    void anLm75IsRecognisedByTheZerosAfterItsReading() throws Exception {
        I2cSynth bus = new I2cSynth().readAt(0x48, 0, 0x19, 0x80).readAt(0x48, 0, 0x19, 0x80);
        assertThat(Trial.onI2c().run(bus).result().suggestions()).containsExactly("lm75@0x48");
        assertThat(Trial.onI2c().run(bus.readAt(0x48, 0, 0x19, 0x83)).result().suggestions())
                .isEmpty();
    }

    @Test
    void aRecordingThatOnlyReadsIsRecognisedAsAnLm75() throws Exception {
        Path capture = Outside.corpus("sigrok/i2c/rding_temper/rding_temper_i2c_usb_led_sensor_5s.sr");
        assertThat(new Trial().run(capture).result().suggestions()).containsExactly("lm75@0x4F");
        assertThat(new Trial("chip lm75")
                        .run(capture)
                        .finding("register.pointer-unknown")
                        .message())
                .contains("--from-reset");
        assertThat(Readings.of(new Trial("chip lm75", "from-reset true").run(capture), "temperature"))
                .containsOnly(29.5);
    }

    /** The datasheet gives 0x92 as the CRC of 0xBEEF, which is 74.58 % of full scale. */
    @Test
    void anSht3xMayRefuseAReadWhileItMeasures() throws Exception {
        I2cSynth bus = new I2cSynth()
                .write(0x44, 0x24, 0x00)
                .start()
                .sendByte(0x89, false)
                .stop()
                .pause(15e6);
        bus.read(0x44, 0xBE, 0xEF, 0x92, 0xBE, 0xEF, 0x92);
        Trial trial = Trial.onI2c("chip sht3x@0x44").run(bus);
        assertThat(Readings.of(trial, "temperature")).containsExactly(85.52);
        assertThat(Readings.of(trial, "humidity")).containsExactly(74.58);
        assertThat(trial.faults()).isEmpty();
        assertThat(Trial.onI2c().run(bus).result().suggestions()).containsExactly("sht3x@0x44");
    }

    @ParameterizedTest
    @CsvSource({"0xE0, 0", "0x24, 1"})
    void anSht3xMayHaveNothingToFetchButMustFinishAMeasurement(int opcode, int faults) throws Exception {
        I2cSynth bus = new I2cSynth()
                .write(0x44, opcode, 0x00)
                .pause(20e6)
                .start()
                .sendByte(0x89, false)
                .stop();
        assertThat(Trial.onI2c("chip sht3x@0x44").run(bus).faults()).hasSize(faults);
    }

    @Test
    void anSht3xChecksTheCrcOfALimit() throws Exception {
        I2cSynth bus = new I2cSynth().write(0x44, 0x61, 0x1D, 0xBE, 0xEF, 0x92);
        assertThat(Trial.onI2c("chip sht3x").run(bus).faults()).isEmpty();
        assertThat(Trial.onI2c("chip sht3x")
                        .run(bus.write(0x44, 0x61, 0x1D, 0xBE, 0xEF, 0x93))
                        .faults())
                .containsExactly("checksum.wrong");
    }

    /** The application note's default of 80 % and 60 °C, cut to 7 and 9 bits. */
    @Test
    void anSht3xPacksBothQuantitiesInALimit() throws Exception {
        Trial trial = Trial.onI2c("chip sht3x")
                .run(new I2cSynth().write(0x44, 0xE1, 0x1F).read(0x44, 0xCD, 0x33));
        assertThat(Readings.of(trial, "humidity")).containsExactly(79.7);
        assertThat(Readings.of(trial, "temperature")).containsExactly(59.9);
    }

    @Test
    void anMlx90614ReadsAsInItsExampleWithOrWithoutThePec() throws Exception {
        I2cSynth bus = new I2cSynth()
                .readAt(0x5A, 0x07, 0xD2, 0x3A, 0x30)
                .readAt(0x5A, 0x06, 0xAD, 0x27)
                .readAt(0x5A, 0x07, 0x01, 0x80);
        Trial trial = Trial.onI2c("chip mlx90614").run(bus);
        assertThat(Readings.of(trial, "temperature")).containsExactly(28.01, -70.01);
        assertThat(trial.meanings()).endsWith("error");
        assertThat(trial.faults()).containsExactly("value.invalid");
        assertThat(Trial.onI2c().run(bus).result().suggestions()).containsExactly("mlx90614@0x5A");
    }

    /** The application note's change of address, with its PECs. */
    @Test
    void anMlx90614IsFollowedAtZeroAndAtItsOwnAddressAlike() throws Exception {
        Trial trial = RuleCheck.of("mlx90614").play("00W 06 00R 3C 3A BC; 5AW 24 5AR FF FF D6; 00W 24 00R 00 00");
        assertThat(trial.accesses("@0x5A")).containsExactly("R 06 3A3C", "R 24 FFFF", "R 24 00");
        assertThat(trial.faults()).containsExactly("register.readback");
        assertThat(trial.remarks()).doesNotContain("i2c.general-call");
    }

    @Test
    void aReadOfAnMlx90614AtZeroResetsNoOtherChip() throws Exception {
        RuleCheck.of("mlx90614@0x5A", "chip pca9685@0x40")
                .finds("register.readback", "40W 00 20; 00W 06 00R 3C 3A; 40W 00 40R [11|20]");
    }

    /** Section 8.4.5. The master may stop after the first byte. */
    @Test
    void anMlx90614SendsItsFlagsWithNoRepeatedStart() throws Exception {
        Trial trial = RuleCheck.of("mlx90614").play("5AW F0 10 00 FB-; 5AW F0 90-; 5AW F0 5AR 10 00 30");
        assertThat(trial.accesses()).startsWith("R F0 10").endsWith("R F0 10");
        assertThat(trial.outcome()).isEmpty();
    }

    /** Section 8.4.8. */
    @ParameterizedTest
    @CsvSource({"34, ''", "20, command.too-soon"})
    void anMlx90614IsWokenByALongPulseOfSda(int millis, String outcome) throws Exception {
        I2cSynth bus = new I2cSynth().write(0x5A, 0xFF, 0xE8).pause(1e8);
        bus.waveform().line("SDA", true).spike(bus.now(), millis * 1_000_000_000L);
        bus.pause(1e8).readAt(0x5A, 0x07, 0xD2, 0x3A, 0x30);
        Trial trial = Trial.onI2c("chip mlx90614").runExactly(bus.waveform());
        assertThat(trial.outcome()).isEqualTo(outcome);
        assertThat(trial.finding("value.not-ready").message()).contains("250 ms");
        assertThat(Trial.onI2c().runExactly(bus.waveform()).faults()).containsExactly("i2c.partial-byte");
    }

    @Test
    void anMlx90614AnswersAtZeroAndAtAnyAddressThatItIsGiven() throws Exception {
        Trial trial = Trial.onI2c("chip mlx90614")
                .run(new I2cSynth().write(0, 0x2E, 0, 0, 0x6F).pause(5e6).write(0, 0x2E, 0x5A, 0, 0xE1));
        assertThat(trial.accesses()).containsExactly("W 2E 00", "W 2E 5A");
        assertThat(trial.faults()).isEmpty();
        assertThat(Trial.onI2c("chip mlx90614@0x2B")
                        .run(new I2cSynth().readAt(0x2B, 0x07, 0xD2, 0x3A))
                        .accesses())
                .containsExactly("R 07 3AD2");
    }

    @Test
    void anMlx90614GoesToSleep() throws Exception {
        Trial trial = Trial.onI2c("chip mlx90614").run(new I2cSynth().write(0x5A, 0xFF, 0xE8));
        assertThat(trial.events(RegisterAccess.class))
                .extracting(RegisterAccess::register)
                .containsExactly("sleep");
        assertThat(trial.faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, false", "false, true"})
    void anMlx90614RepliesWithoutTheReadBit(boolean acknowledged, boolean doubtful) throws Exception {
        I2cSynth bus = new I2cSynth()
                .start()
                .send(0, 0x07)
                .start()
                .send(0)
                .sendByte(0xD2, acknowledged)
                .sendByte(0x3A, false)
                .stop();
        Trial trial = Trial.onI2c("chip mlx90614").run(bus);
        assertThat(trial.accesses()).containsExactly("R 07 3AD2");
        assertThat(trial.events(RegisterAccess.class).get(0).doubtful()).isEqualTo(doubtful);
        assertThat(trial.faults()).isEmpty();
    }

    @Test
    void aBme280IsWrittenInPairsAndReadInBursts() throws Exception {
        I2cSynth bus = new I2cSynth()
                .readAt(0x76, 0xD0, 0x60)
                .readAt(0x76, 0x88, 0x70, 0x6B, 0x43, 0x67, 0x18, 0xFC)
                .readAt(0x76, 0xE4, 0x13, 0x29, 0x03)
                .write(0x76, 0xF2, 0x01, 0xF4, 0x25)
                .readAt(0x76, 0xF2, 0x01, 0x00, 0x24, 0x00, 0x00, 0x65, 0x5A, 0xC0, 0x7E, 0xED, 0x00, 0x80, 0x00);
        Trial trial = Trial.onI2c("chip bme280").run(bus);
        assertThat(trial.accesses()).containsSequence("W F2 01", "W F4 25");
        assertThat(List.of("dig_t1", "dig_t3", "dig_h4", "dig_h5", "pressure_raw", "temperature_raw", "humidity_raw"))
                .map(name -> Readings.of(trial, name).get(0).intValue())
                .containsExactly(0x6B70, -1000, 0x139, 0x032, 0x655AC, 0x7EED0, 0x8000);
        assertThat(trial.faults()).isEmpty();
        assertThat(Trial.onI2c().run(bus).result().suggestions()).containsExactly("bme280@0x76");
    }

    @ParameterizedTest
    @CsvSource({"0", "3"})
    void aBme280OnSpiLosesBit7OfItsAddressesAndIsReset(int mode) throws Exception {
        SpiSynth bus = new SpiSynth(new Waveform(), mode)
                .select()
                .exchange(0xD000, 0x0060, 16)
                .release();
        bus.frame(8, 0x74, 0x27, 0x60, 0xB6).select().exchange(0xF400, 0, 16).release();
        Trial trial = new Trial("spi clk=CLK,mosi=DIN,miso=MISO,cs=CS,mode=" + mode, "chip bme280").run(bus);
        assertThat(trial.accesses()).containsExactly("R D0 60", "W F4 27", "W E0 B6", "R F4 00");
        assertThat(trial.faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0x27, register.no-effect", "0x24, register.readback"})
    void aBme280MayIgnoreItsConfigOnlyInNormalMode(int control, String fault) throws Exception {
        I2cSynth bus = new I2cSynth().write(0x77, 0xF4, control, 0xF5, 0xA0).readAt(0x77, 0xF5, 0x00);
        assertThat(Trial.onI2c("chip bme280").run(bus).faults()).containsExactly(fault);
    }

    @Test
    void aFlashThatGivesItsIdentityIsNoBme280() throws Exception {
        SpiSynth bus = new SpiSynth()
                .select()
                .exchange(0x900000000000L, 0xFFFFFFFFC214L, 48)
                .release();
        assertThat(new Trial("spi clk=CLK,mosi=DIN,miso=MISO,cs=CS")
                        .run(bus)
                        .result()
                        .suggestions())
                .doesNotContain("bme280");
    }

    @Test
    void aBmp280IsNamedAsTheWrongPart() throws Exception {
        Trial trial = Trial.onI2c("chip bme280").run(new I2cSynth().readAt(0x76, 0xD0, 0x58));
        assertThat(trial.finding("device.wrong-part").message()).contains("bmp280");
    }
}
