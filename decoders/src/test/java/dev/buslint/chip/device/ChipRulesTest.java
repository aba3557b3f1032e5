package dev.buslint.chip.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.check.policy.Expectation;
import dev.buslint.chip.library.RuleCheck;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.model.Finding;
import dev.buslint.model.RegisterAccess;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mechanism of a chip's rules, on chips that are made up for it. */
class ChipRulesTest {
    private static final String CONVERTER = """
            bus: i2c
            addresses: 0x48
            framing: {type: pointer}
            registers:
              - {name: result, address: 0, access: read-only, volatile: true}
              - name: config
                address: 1
                reset: 0x02
                fields: [{name: start, bits: 0, kind: volatile}, {name: sleep, bits: 1}, {name: rate, bits: [3:2]}]
              - {name: minutes, address: 2, fields: [{name: minutes, bits: [6:0], encoding: bcd}]}
              - {name: low, address: 3, reset: 5}
              - {name: both, address: 4, alias-of: [low]}
              - {name: reset, pin: [RST]}
            rules:
            """;
    private static final String NOT_READY = "\n- {on: read result, during: run, rule: value.not-ready, source: Page 1}";
    private static final String ASLEEP =
            "\n- {on: read result, if: {config.sleep: 1}, rule: value.not-ready, message: asleep}";
    private static final String READ = "48W 00 48R 11";

    @TempDir
    Path folder;

    private RuleCheck with(String rules, String... options) throws Exception {
        return RuleCheck.of(Script.chip(folder, CONVERTER + rules), options);
    }

    @Test
    void aTimeMayGoByAFieldAndAPollEndsIt() throws Exception {
        RuleCheck chip = with("""
                - {on: write config, if: {config.start: 1}, starts: run, for: {config.rate: [8ms, 4ms, 2ms, 1ms]}}
                - {on: read config, if: {config.start: 0}, ends: run}""" + NOT_READY);
        assertThat(chip.finds("value.not-ready", "48W 01 01; [7ms|8ms]; " + READ)
                        .message())
                .matches("result is read 7\\.\\d+ ms after a write to config, which needs 8 ms \\(Page 1\\)");
        chip.finds("value.not-ready", "48W 01 [01|0D]; 1ms; " + READ);
        chip.finds("value.not-ready", "48W 01 01; 48W 01 48R [01|00]; " + READ);
        assertThat(chip.play("48W 01 01; " + READ + "; 8ms; " + READ).events(RegisterAccess.class))
                .extracting(RegisterAccess::doubtful)
                .containsExactly(false, true, false);
    }

    @Test
    void aTimeMayBeAFormulaAndIsSilentWhileThatIsUnknown() throws Exception {
        RuleCheck chip = with("- {on: write config, starts: run, for: low / 2 ms}" + NOT_READY);
        chip.finds("value.not-ready", "48W 03 [06|02]; 48W 01 00; 2ms; " + READ);
        chip.finds("value.not-ready", "[48W 03 06|]; 48W 01 00; " + READ);
    }

    @Test
    void eachDelayHasItsOwnDeadline() throws Exception {
        Trial trial = with("- {on: write config, delay: 9ms}\n- {on: write low, delay: 1ms}")
                .play("48W 01 00; 48W 03 00; 2ms; 48W 02 00; 9ms; 48W 02 00");
        assertThat(trial.events(Finding.class)).hasSize(1);
        assertThat(trial.outcome()).isEqualTo("command.too-soon");
    }

    @Test
    void aChipThatWasPolledUntilItAnsweredNeedsNoMoreDelay() throws Exception {
        with("- {on: write config, delay: 9ms, busy: 9ms}").finds("command.too-soon", "48W 01 00; [|48W-]; 48W 03 00");
    }

    @Test
    void aGuardIsSilentOnWhatIsUnknownAndInconclusiveOnWhatIsInDoubt() throws Exception {
        assertThat(with(ASLEEP).play(READ).outcome()).isEmpty();
        assertThat(with(ASLEEP, "from-reset true").play(READ).outcome()).isEqualTo("value.not-ready");
        assertThat(Trial.onI2c(Script.chip(folder, CONVERTER + ASLEEP))
                        .play("48W 01 02?; " + READ)
                        .outcome())
                .contains("value.not-ready?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.101 | 0.103 | 8ms   | value.not-ready
            0.101 | 0.121 | 8ms   | ''
            0.101 | 0.101 | 100us | ''
            """)
    void aTableWithCoarseTimesShowsOnlyLongWaits(String write, String read, String wait, String outcome)
            throws Exception {
        String table = "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n"
                + "%1$s,0,0x90,0x01,Write,ACK\n%1$s,0,0x90,0x00,Write,ACK\n".formatted(write)
                + "%1$s,1,0x90,0x00,Write,ACK\n%1$s,2,0x91,0x11,Read,NAK\n".formatted(read);
        String chip =
                Script.chip(folder, CONVERTER + "- {on: write config, starts: run, for: " + wait + "}" + NOT_READY);
        assertThat(new Trial(chip).runText(table).outcome()).isEqualTo(outcome);
    }

    @Test
    void aTableWithNoTimesShowsOnlyFaultsOfState() throws Exception {
        String table = Stream.of(
                        "Start,Write,Address write: 48,ACK,Data write: 01,ACK,Data write: 02,ACK,Stop",
                        "Start,Write,Address write: 48,ACK,Data write: 00,ACK,Stop",
                        "Start,Read,Address read: 48,ACK,Data read: 11,NACK,Stop")
                .flatMap(message -> Stream.of(message.split(",", -1)))
                .collect(Collectors.joining("\ni2c-1: ", "i2c-1: ", "\n"));
        String timed = CONVERTER + "- {on: write config, delay: 1s, starts: run, for: 1s}" + NOT_READY;
        assertThat(new Trial(Script.chip(folder, timed)).runText(table).outcome())
                .isEmpty();
        assertThat(new Trial(Script.chip(folder, CONVERTER + ASLEEP))
                        .runText(table)
                        .outcome())
                .isEqualTo("value.not-ready");
    }

    @Test
    void aTimerSetsAFieldWhenItIsOver() throws Exception {
        RuleCheck chip = with("- {on: write low, starts: run, for: 2ms..4ms, then: {config.sleep: 1}}" + ASLEEP);
        chip.finds("value.not-ready", "48W 01 00; 48W 03 00; [5ms|1ms]; " + READ);
        chip.finds("value.not-ready", "48W 01 00; 48W 03 00; [5ms|3ms]; " + READ);
        chip.finds("register.readback", "48W 01 00; 48W 03 00; [1ms|3ms]; 48W 01 48R 02");
    }

    @Test
    void aRuleSeesTheValueBeforeAndWritesThroughAnAlias() throws Exception {
        with("- {on: write low, was: {value: not 0}, if: {value: 1..255}, rule: register.no-effect, message: no}")
                .finds("register.no-effect", "48W 03 01; [|48W 03 00]; 48W 03 02");
        with("- {on: change low, starts: run}" + NOT_READY, "from-reset true")
                .finds("value.not-ready", "48W 04 [06|05]; " + READ);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"75|is given 75, but may only be 0 to 59", "1A|is given 0x1A"})
    void aRangeIsInDecodedNumbers(String value, String words) throws Exception {
        assertThat(with("- {allowed: {minutes: 0..59}}")
                        .finds("register.forbidden-value", "48W 02 [" + value + "|59]")
                        .message())
                .contains(words);
    }

    @Test
    void twoFieldsAreComparedAtTheEnd() throws Exception {
        with("- {on: end, if: minutes <= low, rule: own.order, severity: warning, message: out of order}")
                .finds("own.order", "48W 02 01 05; [|48W 02 06]");
    }

    @Test
    void aPinIsFoundByItsNameOrGiven() throws Exception {
        String file = Script.chip(folder, CONVERTER + "- {on: fall reset, resets: true}" + ASLEEP);
        String script = "%1$s=1; 48W 01 00; [%1$s=0; %1$s=1|]; " + READ;
        RuleCheck.of(file).finds("value.not-ready", script.formatted("LCD_nRST"));
        RuleCheck.of(file + ",reset=D5").finds("value.not-ready", script.formatted("D5"));
        String pulsed = "%1$s=1; 48W 01 00; %1$s=0; %1$s=1; " + READ;
        assertThat(RuleCheck.of(file).play(pulsed.formatted("MCU_RST")).outcome())
                .isEmpty();
        assertThat(RuleCheck.of(file + ",reset=none")
                        .play(pulsed.formatted("RST"))
                        .outcome())
                .isEmpty();
    }

    @Test
    void aGeneralCallResetsAChipThatSaysSo() throws Exception {
        with("- {on: general-call-reset, resets: true}" + ASLEEP)
                .finds("value.not-ready", "48W 01 00; 00W [06|04]; " + READ);
    }

    @Test
    void aRuleMayExcuseARefusal() throws Exception {
        with("- {on: refusal, if: {config.sleep: 1}, excuses: true, message: it sleeps}")
                .finds("device.no-ack", "48W 01 [00|02]; 48W-");
    }

    @Test
    void anAcknowledgeEndsABusyTimeThatWasOnlyPossible() throws Exception {
        RuleCheck chip = with("- {on: write low, busy: 50ms}\n- {on: write config, busy: 1ms}");
        chip.finds("device.no-ack", "48W 01 00; [2ms|]; 48W-");
        assertThat(chip.play("48W 01 00; 48W-").finding("device.busy").message())
                .contains("a write to config");
    }

    @ParameterizedTest
    @CsvSource({"48W 01 01, inconclusive", "48W 01 01; 48W 01 48R 01, pass", "48W 01 03, fail"})
    void theLastWriteOfAVolatileFieldIsNotFinal(String script, String verdict) throws Exception {
        Trial trial = Trial.onI2c(Script.chip(folder, CONVERTER + ASLEEP))
                .expecting(new Expectation.FinalValue("config", "1"))
                .play(script);
        assertThat(trial.expectations()).containsExactly(verdict);
    }

    @Test
    void aReplyIsNoRefresh() throws Exception {
        String round = "44W 24 00; 16ms; 44R BE EF 92 BE EF 92; 16ms; ";
        Trial trial = Trial.onI2c("chip sht3x@0x44")
                .expecting(new Expectation.Refreshed("measure_high", Quantities.duration("20ms")))
                .play(round + round + "44W 24 00");
        assertThat(trial.expectations()).containsExactly("fail");
    }

    @Test
    void aVariantOpensWithoutWhatItsBasesRulesName() throws Exception {
        String variant = """
                extends: w25q32
                omit: [read_data, suspend, resume, block_erase_32k, block_erase_64k]
                registers: [{name: status, address: 5, fields: [{name: busy, bits: 0}, {name: wel, bits: 1}]}]
                """;
        RuleCheck.of(Script.chip(folder, variant)).finds("register.no-effect", "06; 20 00 00 00[ 00|]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {on: wirte low, ends: busy}                             | Did you mean write?
            {on: write lwo, ends: busy}                             | there is no register 'lwo'
            {on: write, ends: busy}                                 | takes names
            {on: rise low, ends: busy}                              | low is no pin
            {on: command go, ends: busy}                            | there is no command 'go'
            {on: write low}                                         | the rule does nothing
            {on: read low, during: bussy, rule: value.not-ready}    | no rule starts the timer 'bussy'
            {on: write low, starts: run, for: 4ms..2ms}             | runs backwards
            {on: write low, starts: run, for: 4}                    | unit
            {on: write low, if: low, ends: busy}                    | is no condition
            {on: write low, excuses: true, message: why}            | only a refusal
            """)
    void aMistakeIsRefusedWithItsCause(String rule, String words) {
        assertThatThrownBy(() -> with("- " + rule).play(READ)).hasMessageContaining(words);
    }
}
