package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Outside;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The accelerometers and the gyroscope, against their datasheets' scales. */
class MotionSensorsTest {
    @ParameterizedTest
    @CsvSource({"0x00, 256", "0x01, 128", "0x02, 64", "0x03, 32", "0x0B, 256", "0x04, 16384", "0x0F, 2048"})
    void anAdxl345ScalesOneGByItsFormat(int format, int counts) throws Exception {
        I2cSynth bus = new I2cSynth()
                .write(0x53, 0x31, format)
                .readAt(0x53, 0x32, counts & 0xFF, counts >> 8, -counts & 0xFF, (-counts >> 8) & 0xFF);
        Trial trial = Trial.onI2c("chip adxl345").run(bus);
        assertThat(Readings.of(trial, "x")).containsExactly(1.0);
        assertThat(Readings.of(trial, "y")).containsExactly(-1.0);
    }

    @Test
    void anAdxl345OnSpiMovesOnOnlyWithItsMultipleByteBit() throws Exception {
        SpiSynth bus = new SpiSynth(new Waveform(), 3)
                .select()
                .exchange(0xF20000, 0xD1FF, 24)
                .release();
        bus.select().exchange(0xB20000, 0xD1D1, 24).release();
        Trial trial = new Trial("spi clk=CLK,mosi=DIN,miso=MISO,cs=CS,mode=3", "chip adxl345").run(bus);
        assertThat(trial.accesses()).containsExactly("R 32 D1", "R 33 FF", "R 32 D1", "R 32 D1");
        assertThat(Readings.of(trial, "x_raw")).containsExactly(-47.0);
        assertThat(trial.faults()).containsExactly("register.wrong-pointer");
    }

    /** At 5 MHz the command byte takes only 1.6 of the 5 µs that the FIFO needs. */
    @ParameterizedTest
    @CsvSource({
        "4, 38 80; F2 <00 <00 <00 <00 <00 <01; F2 <00 <00, command.too-soon",
        "4, 38 80; F2 <00 <00 <00 <00 <00 <01; 4us; F2 <00 <00, ''",
        "4, 38 00; F2 <00 <00 <00 <00 <00 <01; F2 <00 <00, ''",
        "4, 38 80; F2 <00 <00 <00 <00 <00 <01 <80 <01, ''",
        "4, 31 4B; F2 <00 <00, value.invalid",
        "4, 31 0B; F2 <00 <00, ''",
        "3, 31 0B; F2 00 00, value.invalid",
        "3, 31 4B; F2 00 00, ''"
    })
    void anAdxl345OnSpiNeedsItsWiresSetAndTimeForItsFifo(int wires, String script, String outcome) throws Exception {
        SpiSynth bus = Script.play(new SpiSynth(new Waveform(), 3).clock(5), script);
        Trial trial = new Trial("spi clk=CLK,mosi=DIN,miso=MISO,cs=CS,mode=3", "chip adxl345,wires=" + wires);
        assertThat(trial.runExactly(bus.waveform()).outcome()).isEqualTo(outcome);
    }

    @Test
    void anAdxl345OnThreeWiresRepliesOnItsInput() throws Exception {
        Trial trial = new Trial("spi clk=CLK,mosi=DIN,cs=CS,mode=3", "chip adxl345,wires=3")
                .run(new SpiSynth(new Waveform(), 3).words(0x3140, 0x80E5));
        assertThat(trial.accesses()).containsExactly("W 31 40", "R 00 E5");
    }

    @Test
    void theRecordingOfAnAdxl345ReadsItsReservedAddressesToo() throws Exception {
        Path capture = Outside.corpus("sigrok/spi/adxl345/adxl345_registers.sr");
        Trial trial = new Trial("chip adxl345").run(capture);
        assertThat(trial.meanings()).contains("rate=100 Hz", "full_resolution, range=±2 g");
        assertThat(trial.faults()).isEmpty();
        assertThat(new Trial("spi clk=0,mosi=1,miso=2,cs=3,mode=3")
                        .run(capture)
                        .result()
                        .suggestions())
                .containsExactly("adxl345");
    }

    @ParameterizedTest
    @CsvSource({"0, 16384, 1310", "1, 8192, 655", "2, 4096, 328", "3, 2048, 164"})
    void anMpu6050ScalesByItsRanges(int range, int oneG, int tenDegrees) throws Exception {
        I2cSynth bus = new I2cSynth().write(0x68, 0x1B, range << 3, range << 3);
        bus.readAt(0x68, 0x3F, oneG >> 8, 0, 0xFD, 0xF7, tenDegrees >> 8, tenDegrees & 0xFF);
        Trial trial = Trial.onI2c("chip mpu6050").run(bus);
        assertThat(Readings.of(trial, "accel_z")).containsExactly(1.0);
        // Section 6.3 gives -521 at 35 °C.
        assertThat(Readings.of(trial, "temperature")).containsExactly(35.0);
        assertThat(Readings.of(trial, "gyro_x")).containsExactly(10.0);
        assertThat(Trial.onI2c().run(bus).result().suggestions()).startsWith("mpu6050@0x68");
    }

    @Test
    void anMpu6050IsPolledThroughItsResetAndThenHasItsFirstRanges() throws Exception {
        I2cSynth bus = new I2cSynth()
                .readAt(0x68, 0x3B, 0x40, 0x00)
                .write(0x68, 0x1C, 0x18)
                .write(0x68, 0x6B, 0x80);
        bus.start()
                .sendByte(0xD0, false)
                .stop()
                .readAt(0x68, 0x6B, 0x80)
                .readAt(0x68, 0x6B, 0x40)
                .readAt(0x68, 0x3B, 0x40, 0x00);
        Trial trial = Trial.onI2c("chip mpu6050").run(bus);
        assertThat(Readings.of(trial, "accel_x_raw")).containsExactly(16384.0);
        assertThat(Readings.of(trial, "accel_x")).containsExactly(1.0);
        assertThat(trial.faults()).containsExactly("value.not-ready");
    }

    @Test
    void anMpu6050KeepsABurstInItsFifoAndItsProgramMemory() throws Exception {
        I2cSynth bus = new I2cSynth()
                .write(0x68, 0x6D, 0x00, 0x00, 0xFB, 0x00, 0x3E)
                .write(0x68, 0x6A, 0xCC)
                .readAt(0x68, 0x6A, 0xC0);
        bus.write(0x68, 0x06, 0xF1, 0x22)
                .readAt(0x68, 0x72, 0x00, 0x2A)
                .readAt(0x68, 0x74, 0x3F, 0xFF)
                .readAt(0x68, 0x75, 0x68);
        Trial trial = Trial.onI2c("chip mpu6050").run(bus);
        assertThat(trial.accesses())
                .containsSequence("W 6F FB", "W 6F 00", "W 6F 3E")
                .containsSequence("R 74 3F", "R 74 FF");
        assertThat(Readings.of(trial, "fifo_count")).containsExactly(42.0);
        assertThat(trial.faults()).isEmpty();
    }

    @Test
    void anMpu6050HasEveryAddressUpToItsIdentity() throws Exception {
        I2cSynth bus = new I2cSynth();
        for (int address = 0; address <= 0x75; address++) {
            bus.readAt(0x69, address, 0x70);
        }
        assertThat(Trial.onI2c("chip mpu6050").run(bus).faults()).containsExactly("device.wrong-part");
    }
}
