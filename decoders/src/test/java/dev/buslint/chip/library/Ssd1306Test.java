package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.Display;
import dev.buslint.model.Pixels;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.Outside;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The SSD1306, with the pointer's moves as in section 10.1.3 of its data sheet. */
class Ssd1306Test {
    /** Such as {@code 2,5=81}: the page and the column of each byte that is known. */
    private static String bytes(Trial trial) {
        Pixels pixels = trial.display().pixels();
        StringJoiner known = new StringJoiner(" ");
        for (int page = 0; page < 8; page++) {
            for (int column = 0; column < 128; column++) {
                int value = 0;
                for (int bit = 0; bit < 8; bit++) {
                    value |= pixels.stored(8 * page + bit, column) << bit;
                }
                if (value >= 0) {
                    known.add("%d,%d=%02X".formatted(page, column, value));
                }
            }
        }
        return known.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20 02 B2 0E 17 *01 *02 *03                    | 2,0=03 2,126=01 2,127=02
            20 00 21 05 06 22 02 03 *01 *02 *03; *04 *05  | 2,5=05 2,6=02 3,5=03 3,6=04
            20 01 21 05 06 22 02 03 *01 *02 *03; *04 *05  | 2,5=05 2,6=03 3,5=02 3,6=04
            20 10 B2 0F 17 *01 *02                        | 2,127=01 3,0=02
            B2 03 10 *01 *02                              | 2,3=01 2,4=02
            21 05 06 22 02 FF *01 *02 *03                 | 2,5=01 2,6=02 3,5=03
            *01 *02                                       | ''
            20 02 B2 00 10 *01 2F 2E                      | ''
            """)
    void dataGoesWhereTheAddressingModeTakesThePointer(String script, String expected) throws Exception {
        Trial trial = Trial.onSpi("chip ssd1306,dc=DC").play(script);
        assertThat(bytes(trial)).isEqualTo(expected);
        // Only the first script runs past the last column in page mode.
        assertThat(trial.outcome()).isEqualTo(script.startsWith("20 02 B2 0E") ? "display.misplaced" : "");
        assertThat(trial.remarks().contains("device.assumed"))
                .isEqualTo(!script.startsWith("20") && !expected.isEmpty());
    }

    /** The one lit pixel is in row 1 and column 2 of the memory. */
    @ParameterizedTest
    @CsvSource({"A1 C8, 1, 2", "A0 C8, 1, 125", "A1 C0, 62, 2", "A1 C8 41, 0, 2", "A1 C0 A8 1F, 30, 2"})
    void thePanelShowsTheMemoryAsItsSettingsTurnIt(String settings, int row, int column) throws Exception {
        Trial trial = Trial.onSpi("chip ssd1306", "from-reset true").play(settings + " AF *00 *00 *02");
        assertThat(trial.display().mode()).isEqualTo(Display.Mode.ON);
        assertThat(trial.display().pixels().shown(row, column)).isEqualTo(1);
        assertThat(trial.display().pixels().rows().get(1)).startsWith("..#?");
        assertThat(trial.play(settings + " A7 *00 *00 *02").display().pixels().shown(row, column))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3CW 00 A8 0E                | register.forbidden-value
            3CW 00 A8; 3CW 00 0F        | ''
            3CW 00 20 03                | register.forbidden-value
            3CW 00 D9 F0                | register.forbidden-value
            3CW 00 AD 30                | ''
            3CW 00 AC                   | command.unknown
            3CW 40 FF                   | display.left-in-shutdown
            3CW 00 AF A5                | display.left-in-test
            3CW 00 26 00 00 00 07 00 FF | ''
            """)
    void onI2cWhatTheDataSheetRulesOutIsReported(String script, String outcome) throws Exception {
        assertThat(Trial.onI2c("chip ssd1306", "from-reset true").play(script).outcome())
                .isEqualTo(outcome);
    }

    @Test
    void theRecordingGivesNoFaultAndAWholePicture() throws Exception {
        Trial trial = new Trial("chip ssd1306").run(Outside.corpus("sigrok/display/ssd1306/ssd1306-i2c.sr"));
        assertThat(trial.outcome()).isEmpty();
        assertThat(String.join("", trial.display().pixels().rows().subList(0, 40)))
                .contains("#")
                .doesNotContain("?");
    }
}
