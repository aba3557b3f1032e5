package dev.buslint.cli;

import static dev.buslint.cli.Invocation.sample;
import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.file.ChipFiles;
import dev.buslint.chip.file.Library;
import dev.buslint.model.Parameter;
import dev.buslint.model.Rule;
import dev.buslint.samples.Outside;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HelpTest {
    @ParameterizedTest
    @ValueSource(strings = {"check", "decode", "export", "diff", "info", "chips", "explain", "init"})
    void everyCommandIsListedAndHasExamples(String command) {
        assertThat(Invocation.of("--help").out()).contains("  " + command + " ");
        Invocation help = Invocation.of(command, "--help");
        assertThat(help.exit()).isZero();
        assertThat(help.out()).contains("Examples:\n  buslint " + command);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chekc a.sr                   | there is no command 'chekc'. Did you mean check?
            absent.sr                    | absent.sr: the file does not exist
            --chp max7219 a.sr           | Did you mean --chip?
            --chip max7219 decode a.sr   | Begin with 'buslint decode'
            --kind read decode a.sr      | Begin with 'buslint decode'
            check a.sr --chp max7219     | Did you mean --chip?
            check a.sr --chip max7291    | Did you mean max7219?
            decode a.sr --format json    | Did you mean jsonl?
            explain frame.shrot          | Did you mean frame.short?
            --verison                    | Did you mean --version?
            decode                       | CAPTURE
            decode a.sr b.sr             | one argument too many
            check                        | no capture is named
            decode a.sr --from 2s --to 1s | lies after
            """)
    void aSlipGetsOneLineWithASuggestion(String arguments, String advice) {
        Invocation run = Invocation.of((Object[]) arguments.split(" "));
        assertThat(List.of(run.exit(), run.out(), run.err().lines().count())).containsExactly(2, "", 1L);
        assertThat(run.err()).startsWith("buslint: ").contains(advice);
    }

    @Test
    void helpOnHelpIsTheHelp() {
        assertThat(Invocation.of("help", "help")).isEqualTo(Invocation.of("--help"));
    }

    @Test
    void theVersionIsTheBuilds() throws IOException {
        String number = Invocation.of("--version").out().strip().replace("buslint ", "");
        assertThat(Files.readString(Outside.projectRoot().resolve("pom.xml")))
                .contains("<version>" + number + "</version>");
    }

    @Test
    void everyRuleAndParameterIsExplained() throws InputException {
        for (Rule rule : Rule.values()) {
            assertThat(Invocation.of("explain", rule.id()).out())
                    .contains("means", "causes", rule.severity().label());
        }
        for (Parameter parameter : Parameter.values()) {
            assertThat(Invocation.of("explain", parameter.rule()).out()).contains(parameter.span());
        }
        for (String chip : Library.names()) {
            assertThat(ChipFiles.load(chip).behaviour().rules().findingRules())
                    .allMatch(rule -> Invocation.of("explain", rule).exit() == 0);
        }
    }

    @Test
    void chipsListsThemAllAndPrintsEachMapAndLimits() throws InputException {
        assertThat(Invocation.of("chips").out()).contains(Library.names());
        for (String name : Library.names()) {
            Chip chip = ChipFiles.load(name);
            String printed = Invocation.of("chips", name).out();
            assertThat(chip.registers().all())
                    .filteredOn(register ->
                            chip.registers().isDescribed() && !register.role().isForRules())
                    .extracting(Register::name)
                    .allMatch(printed::contains);
            assertThat(chip.ratedLimits())
                    .allMatch(rated -> printed.contains(rated.limit().requirement()));
        }
    }

    @Test
    void infoCountsEdgesAndNamesTheBus() {
        // Ten frames of sixteen clocks.
        assertThat(Invocation.of("info", sample("max7219-clean")).out())
                .containsPattern("CLK +0 +320 ")
                .containsPattern("CS +1 +20 ")
                .contains("24 MS/s", "--spi clk=CLK,mosi=DIN,cs=CS");
    }

    @Test
    void theProgressBarWaitsASecondAndLeavesNoTrace() {
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        long[] now = {0};
        ProgressBar bar = new ProgressBar(new PrintStream(terminal, true, StandardCharsets.UTF_8), () -> now[0]);
        bar.show(0.1);
        bar.clear();
        assertThat(terminal.size()).isZero();
        now[0] = 1_000_000_000;
        bar.show(0.5);
        bar.clear();
        assertThat(terminal.toString(StandardCharsets.UTF_8)).contains("] 50 %").endsWith("\r\033[K");
    }
}
