package dev.buslint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Picocli is the peer: whatever is read without it must be what it reads. */
class PlainArgumentsTest {
    private static final List<String> USUAL_VALUES = List.of("a.sr", "max7219,chain=2", "-", "x y", "true", "é");
    private static final List<String> ODD_VALUES =
            List.of("", "--", "-1ms", "\"a,b\"", "a,,b", "@file", "${user.home}", "=", "a\0", "-ofile", "--no-strict");

    @ParameterizedTest
    @ValueSource(strings = {"check", "decode", "export", "diff", "info", "chips", "explain", "init"})
    void aPlainLineIsReadAsPicocliReadsIt(String command) {
        List<String> options = List.copyOf(
                syntax(command).commandLine().getCommandSpec().optionsMap().keySet());
        Random random = new Random(command.hashCode());
        int plainLines = 0;
        for (int round = 0; round < 3000; round++) {
            List<String> words = line(options, random);
            Syntax plain = syntax(command);
            if (plain.readPlain(words)) {
                plainLines++;
                Syntax peer = syntax(command);
                CommandLine line = peer.commandLine().setExpandAtFiles(false);
                assertThat(line.parseArgs(words.toArray(new String[0])).isUsageHelpRequested())
                        .isFalse();
                for (int i = 0; i < line.getCommandSpec().args().size(); i++) {
                    assertThat(plain.value(i)).as("%s", words).isEqualTo(peer.value(i));
                }
            }
        }
        assertThat(plainLines).isGreaterThan(20);
    }

    private static Syntax syntax(String command) {
        return Main.command(command, Console.ofProcess()).syntax;
    }

    private static List<String> line(List<String> options, Random random) {
        List<String> words = new ArrayList<>();
        for (int left = random.nextInt(5); left > 0; left--) {
            List<String> values = random.nextInt(5) == 0 ? ODD_VALUES : USUAL_VALUES;
            String value = values.get(random.nextInt(values.size()));
            String option = options.get(random.nextInt(options.size()));
            switch (random.nextInt(5)) {
                case 0 -> words.add(option);
                case 1 -> words.add(option + "=" + value);
                case 2 -> words.addAll(List.of(option, value));
                default -> words.add(value);
            }
        }
        return words;
    }
}
