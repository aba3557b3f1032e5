package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of the clocks, sensors, port expanders and LED drivers. Times and values come from their datasheets. */
class DatasheetRulesTest {
    private static RuleCheck check(String options) {
        String chip = options.split(" ", 2)[0];
        return options.endsWith(" from-reset") ? RuleCheck.of(chip, "from-reset true") : RuleCheck.of(chip);
    }

    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvFileSource(resources = "faulty-and-mended.txt", delimiter = ':')
    void aRuleTellsTheFaultyTrafficFromTheMended(String options, String rule, String words, String script)
            throws Exception {
        assertThat(check(options).finds(rule, script).message()).contains(words);
    }

    /** Refusing a read is no fault in itself, since a driver may poll. */
    @ParameterizedTest
    @CsvSource({"sht2x, 40W F5, 40R-, 40R 63 52 64", "sht3x, 44W 24 00, 44R-, 44R BE EF 92"})
    void aResultThatIsRefusedAndNeverFetchedIsAWarning(String chip, String measure, String refused, String read)
            throws Exception {
        String start = measure + "; " + refused + "; 30ms; ";
        assertThat(check(chip).play(start + measure).outcome()).isEqualTo("device.busy");
        assertThat(check(chip).play(start + read + "; " + measure).outcome()).isEmpty();
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvFileSource(resources = "working-drivers.txt", delimiter = ':')
    void aWorkingDriverStaysClean(String options, String style, String script) throws Exception {
        assertThat(check(options).play(script).outcome()).as(style).isEmpty();
    }
}
