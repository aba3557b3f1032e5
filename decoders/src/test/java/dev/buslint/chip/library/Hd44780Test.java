package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.check.policy.Expectation;
import dev.buslint.chip.display.Screenshot;
import dev.buslint.common.image.Bitmap;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The HD44780 on its backpack, with the instructions of Table 6 and the start-up of Figure 24. */
class Hd44780Test {
    static final String START = "3; 5ms; 3; 1ms; 3; 2; 28; 0C; 01; 2ms; 06; ";

    /** Each step is a nibble, an instruction, {@code *} and a byte of data, {@code '} and a text, {@code busy} or a wait. */
    static String traffic(String steps) {
        StringJoiner script = new StringJoiner("; ");
        for (String step : steps.split("; ", -1)) {
            if (step.startsWith("'")) {
                step.substring(1)
                        .chars()
                        .forEach(code -> script.add(strobe(code >> 4, 1) + "; " + strobe(code & 15, 1)));
            } else if (step.equals("busy")) {
                script.add(strobe(15, 2) + "; " + strobe(15, 2));
            } else if (step.endsWith("s")) {
                script.add(step);
            } else {
                step.replace("*", "")
                        .chars()
                        .forEach(digit -> script.add(strobe(Character.digit(digit, 16), step.startsWith("*") ? 1 : 0)));
            }
        }
        return script.toString();
    }

    private static String strobe(int nibble, int control) {
        return "27W %02X %02X".formatted(nibble << 4 | 0xC | control, nibble << 4 | 0x8 | control);
    }

    private static Trial play(String chip, String steps, Expectation.Claim... claims) throws Exception {
        I2cSynth bus = new I2cSynth();
        for (I2cSynth.Span span : I2cSynth.Span.values()) {
            bus.with(span, span.name().contains("DATA") ? 500 : 5200);
        }
        return Trial.onI2c("chip " + chip)
                .expecting(claims)
                .runExactly(Script.play(bus, traffic(steps)).waveform());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            8x2  | 'Hi; C3; 'there              | Hi______/___there
            8x2  | A7; 'xyz                     | ________/yz______
            8x2  | 83; 04; 'abc                 | _cba____/________
            8x2  | 'abc; 18                     | bc______/________
            8x2  | 'abc; 1C; 10; 'X             | _abX____/________
            8x2  | 88; 07; 'ab                  | ______ab/________
            8x2  | 'abc; 18; 02; 2ms; 'X        | Xbc_____/________
            8x2  | 'abc; 01; busy; 'd           | d_______/________
            8x2  | *DF; *5C; *7E; *01; *09; *E4 | °¥→₁₁µ__/________
            4x4  | 'abcde; C4; 'f               | abcd/____/e___/f___
            8x2  | 20; 'a; C0; 'b               | a_______/________
            8x2  | 'a; 3; 5ms; 3; 3; 2; 28; 'b  | ab______/________
            """)
    void textGoesWhereTheAddressCounterTakesIt(String size, String steps, String lines) throws Exception {
        Trial trial = play("hd44780,size=" + size, START + steps);
        assertThat(String.join("/", trial.display().lines()).replace(' ', '_')).isEqualTo(lines);
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void aCustomCharacterIsDrawnWithItsOwnDots() throws Exception {
        Bitmap picture = Screenshot.of(play("hd44780", START + "48; *10; *00; *00; *00; *00; *00; *00; *01; 81; *01")
                .display());
        assertThat(picture.size()).isEqualTo("95x17");
        assertThat(IntStream.range(0, 95 * 17).filter(at -> picture.at(at / 95, at % 95) != 0))
                .containsExactly(6, 7 * 95 + 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C0; 'ok", "*5; C0; 'ok", "1; 'x; C0; 'ok", "03; 5ms; 03; 03; 02; 28; C0; 'ok"})
    void aCaptureThatBeginsAnywhereFindsItsStep(String steps) throws Exception {
        Trial trial = play("hd44780,size=4x2", steps);
        assertThat(trial.display().lines()).containsExactly("????", "ok??");
        assertThat(trial.faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            3; 4ms; 3; 3; 2; 28                | ""
            3; 3ms; 3; 3; 2; 28                | command.too-soon
            3; 5ms; 3; 3; 2; 28; 01; 0C        | command.too-soon
            3; 5ms; 3; 3; 2; 28; 02; 0C        | command.too-soon
            3; 5ms; 3; 3; 2; 28; A8            | register.forbidden-value
            3; 5ms; 3; 3; 2; 28; 0C; 0; *4     | command.incomplete
            3; 5ms; 3; 3; 2; 28; 08; 80; 'a    | display.left-in-shutdown
            """)
    void itsWaitsAndRangesAreChecked(String steps, String outcome) throws Exception {
        assertThat(play("hd44780", steps).outcome()).isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource({"ok, false, PASS", "Hi, false, FAIL", "Hi, true, PASS", "Ho, true, FAIL", "o, false, FAIL"})
    void aLineCanBeExpected(String text, boolean sometime, Verdict verdict) throws Exception {
        Trial trial = play("hd44780", START + "'Hi; 01; 2ms; C2; 'ok", new Expectation.Shows(text, sometime));
        assertThat(trial.result().expectations().get(0).verdict()).isEqualTo(verdict);
    }

    @Test
    void itCanSitOnAnotherExpanderWithOtherPins(@TempDir Path folder) throws Exception {
        String chip = Script.chip(folder, """
                extends: hd44780
                framing: {expander: tca6408a, pins: {rs: P4, e: P5, data: [P0, P1, P2, P3]}, follow: {backlight: P7}}
                """);
        Trial trial = Trial.onI2c(chip + "@0x20", "from-reset true")
                .play("20W 01 00; 20W 03 00; 20W 01 22; 20W 01 02; 20W 01 34; 20W 01 14; 20W 01 31; 20W 01 11");
        assertThat(trial.display().lines().get(0)).startsWith("A ");
    }
}
