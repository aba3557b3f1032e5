package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.Outside;
import dev.buslint.samples.SpiSynth;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class Max7301Test {
    private static Path recording() {
        return Outside.corpus("sigrok/spi/max7301/max7301_config_and_count_4_pin_outputs.sr");
    }

    @Test
    void theModelledOutputsEqualTheRecordedPinsAfterEachWrite() throws Exception {
        Trial trial = new Trial("chip max7301").run(recording());
        RecordedPins pins = new RecordedPins(recording(), "P1[2-5]");
        assertThat(pins.count()).isEqualTo(4);
        // P12 is the ninth port, and the fifth word is the first to write it.
        assertThat(pins.compare(trial, 8, 4)).isGreaterThan(4000);
        assertThat(trial.faults()).isEmpty();
    }

    @Test
    void itsRecordingSuggestsItAlone() throws Exception {
        assertThat(new Trial().run(recording()).result().suggestions()).containsExactly("max7301");
    }

    @Test
    void aPortModeOfZeroIsForbidden() throws Exception {
        Trial trial = Trial.onSpi("chip max7301").run(new SpiSynth().words(0x0401, 0x0B51));
        assertThat(trial.faults()).containsExactly("register.forbidden-value");
        assertThat(trial.finding("register.forbidden-value").message()).contains("P13");
    }

    @Test
    void anInputReadsItsPinAndAnOutputItsRegister() throws Exception {
        // P12 and P13 are outputs, and P14 and P15 inputs.
        assertThat(readP12To19(0x0D).faults()).isEmpty();
        assertThat(readP12To19(0x0D).port("P14").pin()).isEqualTo("read high");
        assertThat(readP12To19(0x0E).faults()).containsExactly("register.readback");
    }

    private static Trial readP12To19(int answer) throws Exception {
        SpiSynth bus = new SpiSynth().words(0x0401, 0x0BA5, 0x4C01, 0xCC00);
        bus.select().exchange(0, 0xCC00 | answer, 16).release();
        return new Trial("spi clk=CLK,mosi=DIN,miso=MISO,cs=CS", "chip max7301").run(bus);
    }
}
