package dev.buslint.run.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.capture.InputException;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Verdict;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManyDevicesTest {
    @Test
    void anI2cBusAndTwoChipSelectsShareOneCaptureInOrderOfTime() throws Exception {
        Waveform waveform = new Waveform();
        new I2cSynth(waveform, "SCL", "SDA").write(0x38, 0x02, 0x11).write(0x40, 0x02, 0x02);
        new SpiSynth(waveform, 0)
                .words(0x0A03)
                .pause(100_000)
                .chipSelect("CS2")
                .words(0x0204)
                .pause(100_000)
                .chipSelect("CS3")
                .words(0x0A05);
        Trial trial = new Trial(
                        "i2c scl=SCL,sda=SDA",
                        "spi clk=CLK,mosi=DIN",
                        "chip max6958@0x38",
                        "chip max6956",
                        "chip max7221,cs=CS",
                        "chip max6951,cs=CS2",
                        "chip max7221,cs=CS3")
                .run(waveform, Sampling.at(50_000_000));
        assertThat(trial.events(RegisterAccess.class))
                .extracting(access -> access.device() + " " + access.value())
                .containsExactly("max7221@CS 3", "max6958@0x38 17", "max6951 4", "max6956@0x40 2", "max7221@CS3 5");
        assertThat(trial.result().verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aChipIsNotPutOnOneOfSeveralChipSelectsByGuess() {
        SpiSynth bus = new SpiSynth().words(0x0A03, 0x0B07).chipSelect("CS2").words(0x0204, 0x0401);
        assertThatThrownBy(() -> new Trial("chip max7219").run(bus))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(",cs=CS or ,cs=CS2");
    }

    @Test
    void chipsThatFitTheTrafficAreSuggestedAndNoneIsAssumed() throws Exception {
        Trial i2c = Trial.onI2c()
                .run(new I2cSynth()
                        .write(0x39, 0x01, 0x0F, 0x10)
                        .readAt(0x39, 0x04, 0x02)
                        .write(0x48, 0x01, 0x60)
                        .write(0x48, 0x03, 0x50, 0x00)
                        .readAt(0x48, 0x00, 0x19, 0x80));
        assertThat(i2c.result().suggestions()).startsWith("max6959@0x39", "lm75@0x48");
        assertThat(i2c.accesses()).isEmpty();
        assertThat(Trial.onSpi()
                        .run(new SpiSynth().words(0x09FF, 0x0B07, 0x0C01, 0x0A04, 0x0F00))
                        .result()
                        .suggestions())
                .containsExactly("max7219", "max7221");
        assertThat(Trial.onSpi()
                        .run(new SpiSynth().words(0x0401, 0x6007, 0x6103, 0x0207, 0x0304))
                        .result()
                        .suggestions())
                .containsExactly("max6950", "max6951");
        assertThat(Trial.onSpi()
                        .run(new SpiSynth().words(0x9E00, 0xAC00, 0xC812))
                        .result()
                        .suggestions())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chip max6985@0x38          | Did you mean max6958?
            chip max6958@0x70          | did you mean 0x38?
            chip max6958@38            | did you mean 0x38?
            chip max6958@0x10          | It can have 0x38, 0x39.
            chip max7219@0x38          | has no address
            chip max7219,chian=2       | Did you mean chain?
            chip max7219,chain=0       | from 1 to 256
            chip max7219,chain         | is not key=value
            chip max6956,ports=24      | Choose from: 28, 20.
            chip max6951,supply=high   | is not a voltage
            spi clk=A,mosi=B,mode=4    | from 0 to 3
            spi mosi=B                 | lacks clk=
            i2c scl=A,sad=B            | Did you mean sda?
            spec i2c-fats              | Did you mean i2c-fast?
            glitch 50                  | not a time with a unit
            """)
    void aMistakeInASettingIsRefusedWithItsRemedy(String option, String remedy) {
        assertThatThrownBy(() -> new Trial(option))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(remedy);
    }
}
