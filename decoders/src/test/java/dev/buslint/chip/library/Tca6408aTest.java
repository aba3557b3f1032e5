package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.Display;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Outside;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class Tca6408aTest {
    private static Path recording() {
        return Outside.corpus("sigrok/i2c/ti_tca6408a/tca6408a.sr");
    }

    @Test
    void itsRecordingReadsBackWhatWasWritten() throws Exception {
        Trial trial = new Trial("chip tca6408a@0x20").run(recording());
        assertThat(trial.accesses())
                .startsWith("W 01 01", "W 01 00", "W 01 01", "W 01 00", "R 01 00", "R 03 FE", "W 02 00");
        // The firmware also tries a second expander at 0x21, which is not fitted.
        assertThat(trial.faults()).containsExactly("i2c.no-answer");
        assertThat(trial.register(0x03)).isEqualTo(0xCE);
    }

    @Test
    void itsRecordingSuggestsItBeforeALargerChipThatFitsAsWell() throws Exception {
        assertThat(new Trial().run(recording()).result().suggestions())
                .startsWith("tca6408a@0x20")
                .doesNotContain("pcf8574@0x20");
    }

    @Test
    void thePointerStaysAndAnInvertedInputShowsItsTrueLevel() throws Exception {
        Trial trial = Trial.onI2c("chip tca6408a@0x21", "from-reset true")
                .run(new I2cSynth()
                        .write(0x21, 0x03, 0xFE)
                        .write(0x21, 0x01, 0x01, 0x00)
                        .write(0x21, 0x02, 0x02)
                        .readAt(0x21, 0x00, 0x06)
                        .read(0x21, 0x06));
        assertThat(trial.accesses()).containsExactly("W 03 FE", "W 01 01", "W 01 00", "W 02 02", "R 00 06", "R 00 06");
        assertThat(trial.display().ports().subList(0, 3))
                .extracting(Display.Port::pin)
                .containsExactly("low", "read low", "read high");
        assertThat(trial.faults()).isEmpty();
    }
}
