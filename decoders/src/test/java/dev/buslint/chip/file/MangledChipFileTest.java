package dev.buslint.chip.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.capture.InputException;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import dev.buslint.samples.Waveform;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a slip makes of a chip file, it is refused with a message or it runs. {@code -Dseeds=N} tries more. */
class MangledChipFileTest {
    private static final Pattern WORD = Pattern.compile("[\\w<>+*.;:-]+");
    private static final List<String> ODD_WORDS = List.of(
            "",
            "0",
            "1",
            "-1",
            "7",
            "31",
            "32",
            "65535",
            "0xFFFFFFFFF",
            "[]",
            "{}",
            "[7:0]",
            "~",
            "1e30",
            "<n>",
            "1fs",
            "9999999s");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"max7219", "max6951", "max6958", "max6956"})
    void aMangledFileIsRefusedOrRuns(String name) throws Exception {
        String original;
        try (InputStream in = ChipFiles.class.getResourceAsStream(name + ".yaml")) {
            original = new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("(?m)^\\s*#.*\\n", "");
        }
        Random random = new Random(name.hashCode());
        boolean i2c = original.contains("bus: i2c");
        int address = name.equals("max6956") ? 0x40 : 0x38;
        Path capture = SrFile.write(
                i2c ? i2cTraffic(address, random) : spiTraffic(random),
                Sampling.at(10_000_000),
                folder.resolve("traffic.sr"));
        List<MatchResult> words = WORD.matcher(original).results().toList();
        Set<Boolean> outcomes = new HashSet<>();
        for (int round = 0; round < Integer.getInteger("seeds", 120); round++) {
            MatchResult word = words.get(random.nextInt(words.size()));
            String other = random.nextBoolean()
                    ? words.get(random.nextInt(words.size())).group()
                    : ODD_WORDS.get(random.nextInt(ODD_WORDS.size()));
            Path file = Files.writeString(
                    folder.resolve("chip.yaml"),
                    original.substring(0, word.start()) + other + original.substring(word.end()));
            try {
                (i2c ? Trial.onI2c("chip " + file + "@" + address) : Trial.onSpi("chip " + file)).run(capture);
                outcomes.add(true);
            } catch (InputException refusal) {
                outcomes.add(false);
            } catch (RuntimeException crash) {
                throw new AssertionError(
                        "'" + word.group() + "' at " + word.start() + " became '" + other + "'", crash);
            }
        }
        assertThat(outcomes).containsOnly(true, false);
    }

    private static Waveform i2cTraffic(int address, Random random) {
        int[] bytes = random.ints(0x60, 0, 256).toArray();
        return new I2cSynth()
                .start()
                .send(address << 1, 0)
                .send(bytes)
                .stop()
                .readAt(address, 0, bytes)
                .waveform();
    }

    private static Waveform spiTraffic(Random random) {
        return new SpiSynth()
                .words(IntStream.range(0, 0x68)
                        .map(address -> address << 8 | random.nextInt(256))
                        .toArray())
                .waveform();
    }
}
