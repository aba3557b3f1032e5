package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.SpiSynth;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules of time that a script cannot express: pulses of nanoseconds, and changes inside a transfer. */
class ShortPulsesTest {
    @ParameterizedTest
    @CsvSource({
        "tca6408a, 20W 03 00, 2, command.too-soon",
        "tca6408a, 20W 03 00, 6, ''",
        "pca9548a@0x70, 70W 01, 2, command.too-soon",
        "pca9548a@0x70, 70W 01, 6, ''"
    })
    void aResetPulseNeedsFourNanoseconds(String chip, String write, int nanos, String outcome) throws Exception {
        I2cSynth bus = Script.i2c("RESET=1; " + write);
        bus.waveform().line("RESET", true).set(bus.now(), false);
        bus.pause(nanos);
        Script.play(bus, "RESET=1; 10us; " + write);
        assertThat(Trial.onI2c("chip " + chip).runExactly(bus.waveform()).outcome())
                .isEqualTo(outcome);
    }

    /** The W25Q128 needs 10 ns between reads, and 50 ns after a write. */
    @ParameterizedTest
    @CsvSource({"02 00 00 00 11, 30, command.too-soon", "02 00 00 00 11, 60, ''", "03 00 00 00 <11, 30, ''"})
    void aFlashIsLeftDeselectedForLongerAfterAWrite(String frame, int nanos, String outcome) throws Exception {
        SpiSynth bus = Script.play(new SpiSynth().with(SpiSynth.Span.CS_IDLE, nanos), "1us; 06; " + frame + "; 05 <00");
        assertThat(Trial.onSpiWithMiso("chip w25q128")
                        .runExactly(bus.waveform())
                        .outcome())
                .isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource({"true, register.no-effect", "false, ''"})
    void theWriteProtectPinOfAnFramRestsDuringAMessage(boolean inside, String outcome) throws Exception {
        I2cSynth bus = Script.i2c("WP=1; 50W 00 00");
        bus.start();
        bus.sendByte(0xA0, true);
        bus.sendByte(0, true);
        bus.waveform().line("WP", true).set(bus.now(), !inside);
        bus.sendByte(0, true);
        bus.stop();
        Script.play(bus, "10us; WP=0; 50W 00 00 11");
        assertThat(Trial.onI2c("chip mb85rc256v@0x50")
                        .runExactly(bus.waveform())
                        .outcome())
                .isEqualTo(outcome);
    }
}
