package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.Finding;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Tests a chip's rule with a faulty and a mended capture, which one {@link Script} gives as {@code [faulty|mended]}. */
public final class RuleCheck {
    private static final String CHOICE = "\\[([^|\\]]*)\\|([^\\]]*)]";

    private final List<String> options = new ArrayList<>();

    private RuleCheck(String chip, String... others) {
        options.add(chip.startsWith("chip ") ? chip : "chip " + chip);
        options.addAll(List.of(others));
    }

    /** Takes the value of {@code --chip}, and other options as {@link Trial} does. */
    public static RuleCheck of(String chip, String... options) {
        return new RuleCheck(chip, options);
    }

    /** The faulty capture raises the rule for certain, and the mended one neither that nor any fault or doubt. */
    public Finding finds(String rule, String script) throws Exception {
        Trial mended = play(script.replaceAll(CHOICE, "$2"));
        assertThat(mended.outcome()).as("mended: %s", script).isEmpty();
        assertThat(mended.remarks()).as("mended: %s", script).doesNotContain(rule);
        List<Finding> found = play(script.replaceAll(CHOICE, "$1")).events(Finding.class);
        assertThat(found.stream().map(finding -> finding.rule() + (finding.inconclusive() ? "?" : "")))
                .as("faulty: %s", script)
                .contains(rule);
        return found.stream()
                .filter(finding -> finding.rule().equals(rule) && !finding.inconclusive())
                .findFirst()
                .orElseThrow();
    }

    /** Plays one script, in which steps may be empty. */
    public Trial play(String script) throws Exception {
        String steps = Arrays.stream(script.split(";", -1))
                .map(String::strip)
                .filter(step -> !step.isEmpty())
                .collect(Collectors.joining("; "));
        String[] all = options.toArray(String[]::new);
        Trial trial = Script.isI2c(steps) ? Trial.onI2c(all) : Trial.onSpiWithMiso(all);
        // Edges alone keep a wait of seconds cheap.
        return trial.runExactly(
                Script.isI2c(steps)
                        ? Script.i2c(steps).waveform()
                        : Script.spi(steps).waveform());
    }
}
