package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The chips that give up on a message which pauses for too long. */
class BusTimeoutsTest {
    /** The pause comes after an acknowledge, so both lines are low. */
    @ParameterizedTest
    @CsvSource({
        "ads1115, 0x48, 24, 26, tLOW max",
        "mlx90614, 0x5A, 26, 28, tLOW max",
        "ina219, 0x40, 27, 29, tLOW(SDA) max",
        "ina226, 0x40, 27, 29, tLOW max",
        "mcp9808, 0x18, 24, 26, tLOW max",
        "lm75, 0x48, 74, 76, tLOW(SDA) max",
        "lm75, 0x48, 49, 51, fSCL min",
        "pcf8563, 0x51, 990, 1010, tMSG max"
    })
    void aPauseInsideAMessageIsHeldToTheTimeout(String chip, int address, int legal, int tooLong, String row)
            throws Exception {
        for (int millis : new int[] {legal, tooLong}) {
            I2cSynth bus = new I2cSynth().start().send(address << 1).pause(millis * 1e6);
            Trial trial = Trial.onI2c("chip " + chip)
                    .runExactly(bus.send(0x02).read(address, 0x00).waveform());
            assertThat(trial.row(row).verdict()).isEqualTo(millis == legal ? Verdict.PASS : Verdict.FAIL);
        }
    }

    @Test
    void aPauseWithSdaHighIsNoTimeoutOfSda() throws Exception {
        I2cSynth bus = new I2cSynth().start().send(0x90, 0x01).bits(1, 1).pause(100e6);
        Trial trial = Trial.onI2c("chip lm75").runExactly(bus.bits(0, 8).stop().waveform());
        assertThat(trial.row("tLOW(SDA) max").verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aMessageThatTheCaptureEndsInHasTimedOutAlready() throws Exception {
        I2cSynth bus = new I2cSynth().start().send(0xA2, 0x02);
        Trial trial = Trial.onI2c("chip pcf8563").runExactly(bus.waveform().endAt(1_500_000_000_000L));
        assertThat(trial.row("tMSG max").verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void anotherDevicesPauseDoesNotCount() throws Exception {
        I2cSynth bus = new I2cSynth().write(0x51, 0x02).start().send(0x80).pause(2e9);
        Trial trial = Trial.onI2c("chip pcf8563").runExactly(bus.stop().waveform());
        assertThat(trial.row("tMSG max").verdict()).isEqualTo(Verdict.PASS);
    }
}
