package dev.buslint.check.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.common.yaml.Quantities;
import dev.buslint.model.Payload;
import dev.buslint.run.analysis.Trial;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expectations about the commands and the memory of a flash. */
class CommandExpectationTest {
    private static String verdict(Expectation.Claim expected, String script) throws Exception {
        return Trial.onSpiWithMiso("chip w25q32")
                .expecting(expected)
                .play(script)
                .expectations()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            06; 05 <02; 20 00 10 00  | pass
            20 00 10 00; 05 <00; 06  | fail
            06; 20 00 20 00          | fail
            06; 20 00 20? 00         | inconclusive
            06; 04; 20 00 10 00      | fail
            06; 20 00 10             | fail
            """)
    void commandsMustComeInOrderAndBeTaken(String script, String verdict) throws Exception {
        Expectation.Claim expected = new Expectation.Commands(List.of(
                new Expectation.Sent("write_enable", Map.of()),
                new Expectation.Sent("sector_erase", Map.of("address", "0x1000"))));
        assertThat(verdict(expected, script)).isEqualTo(verdict);
    }

    @Test
    void aReplyThatIsNotInTheCaptureDecidesNothing() throws Exception {
        Expectation.Claim expected =
                new Expectation.Commands(List.of(new Expectation.Sent("read_jedec_id", Map.of("type", "0x40"))));
        assertThat(verdict(expected, "9F <EF <40 <16")).isEqualTo("pass");
        assertThat(verdict(expected, "9F <EF <70 <16")).isEqualTo("fail");
        assertThat(Trial.onSpi("chip w25q32")
                        .expecting(expected)
                        .play("9F 00 00 00")
                        .expectations())
                .containsExactly("inconclusive");
    }

    @ParameterizedTest
    @CsvSource({"40W E5 40R 80 00, pass", "40W E5 40R 40 00, fail", "40W E5, inconclusive"})
    void anI2cReplyBelongsToItsCommand(String script, String verdict) throws Exception {
        Expectation.Claim expected = new Expectation.Commands(
                List.of(new Expectation.Sent("measure_humidity_hold", Map.of("humidity", "56.5"))));
        assertThat(Trial.onI2c("chip sht2x").expecting(expected).play(script).expectations())
                .containsExactly(verdict);
    }

    @ParameterizedTest
    @CsvSource({"06; 04, pass", "06; 60, fail", "04; C7, fail", "06; 04?, inconclusive"})
    void aCommandIsNeverSentOnlyIfAllWereSeen(String script, String verdict) throws Exception {
        assertThat(verdict(new Expectation.NeverSent("chip_erase"), script)).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            06; 20 00 00 00; 05 <00; 06; 02 00 00 10 12 34; 05 <00 | pass
            06; 02 00 00 10 12 34                          | inconclusive
            03 00 00 10 <12 <34                            | pass
            03 00 00 10 <12                                | inconclusive
            03 00 00 11 <35                                | fail
            03 00 00 10 <12 <34; 06; 20 00 00 00; 05 <00 | fail
            """)
    void aMemoryHoldsOnlyWhatIsCertain(String script, String verdict) throws Exception {
        assertThat(verdict(new Expectation.Holds(0x10, new Payload(new byte[] {0x12, 0x34}, 2)), script))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"05 <00; 900us; 05 <00, pass", "05 <00; 900us; 06; 900us; 05 <00, fail"})
    void aCommandCanBeExpectedAgainAndAgain(String script, String verdict) throws Exception {
        assertThat(verdict(new Expectation.Refreshed("read_status", Quantities.duration("1ms")), script))
                .isEqualTo(verdict);
    }

    @Test
    void whatTheChipLacksIsRefused() {
        assertThatThrownBy(() -> verdict(new Expectation.NeverSent("chip_erasr"), "06"))
                .hasMessageContaining("Did you mean chip_erase?");
        assertThatThrownBy(() -> verdict(new Expectation.Holds(0x400000, new Payload(new byte[1], 1)), "06"))
                .hasMessageContaining("has only 4194304 bytes");
    }
}
