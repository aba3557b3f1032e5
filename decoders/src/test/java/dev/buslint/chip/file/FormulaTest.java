package dev.buslint.chip.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.capture.InputException;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    @TempDir
    Path folder;

    private Trial trial(String values, String options) throws Exception {
        return Trial.onI2c(Script.chip(folder, """
                bus: i2c
                addresses: 0x20
                options: {gain: {default: 3, min: 1}, load: {unit: Ω}, range: [2, 4], package: [small, large]}
                framing: {type: pointer}
                registers:
                  - {name: data, address: 0, volatile: true}
                  - {name: trim, address: 1, fields: [{name: step, bits: [3:0], encoding: signed, scale: 0.5}, {name: rest, bits: 7}]}
                  - {name: real, address: 2, bits: 32, volatile: true, fields: [{name: real, bits: [31:0], encoding: float}]}
                values:
                """ + values) + options);
    }

    private Trial withFormula(String formula, String options) throws Exception {
        return trial(
                "  - {name: x, of: data, formula: \"" + formula
                        + "\"}\n  - {name: later, hidden: true, formula: data + 1}",
                options);
    }

    /** The data is 10, and the step is -1.5. */
    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            raw - 4 - 3: x=3
            raw / 4 / 5: x=0.5
            2 + raw * 3: x=32
            -raw^2: x=-100
            2^3^2 + 2^-1: x=512.5
            (raw + 0x10) * 1e-1: x=2.6
            0.1 + 0.2: x=0.3
            min(raw, 3) + max(raw, 30) + floor(trim.step): x=31
            raw * gain * range + later: x=71
            raw * load: x_raw=10
            load^0: x_raw=10
            min(5, 1 / (raw - 10)): x_raw=10
            """)
    void itIsPlainArithmetic(String formula, String shown) throws Exception {
        assertThat(withFormula(formula, "").play("20W 01 0D; 20W 00 20R 0A").meanings())
                .endsWith(shown);
    }

    @Test
    void itIsRawWhileAnInputIsUnknown() throws Exception {
        Trial trial =
                withFormula("raw * trim.step / load", ",load=0.5Ω").play("20W 00 20R 0A; 20W 01 02; 20W 00 20R 0A");
        assertThat(trial.meanings()).containsExactly("x_raw=10", "step=1", "x=20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            raw +          | needs a number or a name at its end
            (raw           | needs ')'
            raw 2          | needs an operator before '2'
            raw > 2        | needs an operator
            2x             | '2x' is no number
            sqrt(raw)      | no function 'sqrt'
            min(raw)       | needs ','
            gian           | Did you mean
            trim.stop      | has no field 'stop'
            package        | is no number
            x + 1          | go round in a circle
            """)
    void aMistakeIsNamed(String formula, String problem) {
        assertThatThrownBy(() -> withFormula(formula, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(problem);
    }

    @ParameterizedTest
    @CsvSource({"load=big", "gain=0", "load=1e99"})
    void aBadOptionIsRefused(String option) {
        assertThatThrownBy(() -> withFormula("raw", "," + option))
                .hasMessageContainingAll("cannot be", "Give a number");
    }

    @Test
    void workIsBounded() {
        StringBuilder doubling = new StringBuilder("  - {name: v0, formula: data}\n");
        for (int i = 1; i < 60; i++) {
            doubling.append("  - {name: v%d, formula: v%d + v%d}\n".formatted(i, i - 1, i - 1));
        }
        assertThatThrownBy(() -> trial(doubling.toString(), "")).hasMessageContaining("steps");
        assertThatThrownBy(() -> withFormula("(".repeat(400) + "1" + ")".repeat(400), ""))
                .hasMessageContaining("nested");
    }

    @ParameterizedTest
    @CsvSource({
        "43 C8 00 00, 400",
        "3D CC CC CD, 0.1",
        "C0 20 00 00, -2.5",
        "7F C0 00 00, not a number",
        "FF 80 00 00, not a number"
    })
    void aFloatShowsItsShortestDigits(String bytes, String shown) throws Exception {
        assertThat(withFormula("raw", "").play("20W 02 20R " + bytes).meanings())
                .containsExactly(shown);
    }
}
