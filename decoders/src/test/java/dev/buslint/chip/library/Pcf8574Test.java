package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.Display;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import java.util.List;
import org.junit.jupiter.api.Test;

class Pcf8574Test {
    private static List<String> suggestions(I2cSynth bus) throws Exception {
        return Trial.onI2c().run(bus).result().suggestions();
    }

    @Test
    void aPinThatWasWrittenHighMayReadLow() throws Exception {
        Trial trial = Trial.onI2c("chip pcf8574@0x3F")
                .run(new I2cSynth().write(0x3F, 0x00, 0xFE).read(0x3F, 0xFC));
        assertThat(trial.faults()).isEmpty();
        assertThat(trial.register(0x00)).isEqualTo(0xFE);
        assertThat(trial.display().ports().subList(0, 3))
                .extracting(Display.Port::pin)
                .containsExactly("low", "read low", "read high");
    }

    @Test
    void fastModeIsTooFastForIt() throws Exception {
        Trial trial = Trial.onI2c("chip pcf8574@0x20").run(new I2cSynth().write(0x20, 0x55));
        assertThat(trial.row("fSCL max").verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void theSingleBytesOfACharacterDisplaySuggestIt() throws Exception {
        I2cSynth bus = new I2cSynth();
        for (int value : new int[] {0x49, 0x4D, 0x49, 0x89, 0x8D, 0x89}) {
            bus.write(0x27, value);
        }
        assertThat(suggestions(bus)).containsExactly("pcf8574@0x27");
    }

    @Test
    void trafficThatLooksLikeAPointerDoesNotSuggestIt() throws Exception {
        assertThat(threeTimes("3AW F7; 3AR 77")).containsExactly("pcf8574@0x3A");
        assertThat(threeTimes("3AW F7 3AR 77")).isEmpty();
        assertThat(threeTimes("3AW F7; 3AR 77 12")).isEmpty();
        assertThat(threeTimes("3AW F7; 3AR 7F")).isEmpty();
    }

    private static List<String> threeTimes(String traffic) throws Exception {
        return Trial.onI2c()
                .play(String.join("; ", traffic, traffic, traffic))
                .result()
                .suggestions();
    }
}
