package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.buslint.model.ChipCommand;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.Outside;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The SHT2x and the BH1750, with the worked examples of their data sheets. */
class LightAndHumidityTest {
    private static double last(Trial trial, String field) {
        List<ChipCommand> commands = trial.events(ChipCommand.class);
        return commands.get(commands.size() - 1).fields().get(field).doubleValue();
    }

    @Test
    void theSht2xReadsItsExampleAndNeedsNoCrcToBeRead() throws Exception {
        assertThat(last(Trial.onI2c("chip sht2x").play("40W E5 40R 63 52"), "humidity"))
                .isCloseTo(42.5, within(0.05));
    }

    /** Sensirion's note on the checksum gives 7C for 68 3A. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            40W E3 40R 68 3A 7C                     | ''
            40W E3 40R 68 3A 7D                     | checksum.wrong
            40W F3; 84ms; 40R-; 40R 68 3A 7C        | ''
            90ms; 40W F5; 30ms; 40R-                | device.no-ack
            40W E6 03; 40W E7 40R 3B                | ''
            40W E6 03; 40W E7 40R 3A                | register.readback
            40W E6 03; 40W FE; 15ms; 40W E7 40R 3A  | ''
            """)
    void theSht2xIsHeldToItsCrcAndItsTimes(String script, String outcome) throws Exception {
        assertThat(Trial.onI2c("chip sht2x").play(script).outcome()).isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            23W 10; 23R 83 90                  | 28067
            23W 23; 23R 01 09                  | 221
            23W 11; 23R 83 90                  | 14033
            23W 44; 23W 6A; 23W 10; 23R 83 90  | 14033
            """)
    void theBh1750ScalesByItsModeAndItsMeasuringTime(String script, double lux) throws Exception {
        assertThat(last(Trial.onI2c("chip bh1750", "from-reset true").play(script), "light"))
                .isCloseTo(lux, within(0.5));
    }

    @Test
    void theBh1750GivesARawCountWhileItsMeasuringTimeIsUnknown() throws Exception {
        assertThat(Trial.onI2c("chip bh1750").play("23W 10; 23R 83 90").commands())
                .endsWith("read_light (count=33680, light_raw=33680)");
    }

    @ParameterizedTest
    @CsvSource({"sht2x, sensirion_sht2x/i2c-sht21-100khz-read-serial-hold", "bh1750, rohm_bh1750/bh1750_hresolutionmode"
    })
    void aRealRecordingGivesNoFault(String chip, String recording) throws Exception {
        Trial trial = new Trial("chip " + chip).run(Outside.corpus("sigrok/i2c/" + recording + ".sr"));
        assertThat(trial.commands()).isNotEmpty();
        assertThat(trial.outcome()).isEmpty();
    }
}
