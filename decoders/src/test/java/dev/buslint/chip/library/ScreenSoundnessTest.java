package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.check.policy.Expectation;
import dev.buslint.common.image.Bitmap;
import dev.buslint.common.image.PngWriter;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random legal traffic to the screens that have framings of their own: the picture is right, and a cut raises no fault. */
class ScreenSoundnessTest {
    private static final int SEEDS = 12;
    private static final int SIDE = 6;

    @TempDir
    Path folder;

    /** Fills random windows, with chip select released at random places, and keeps the picture that this should give. */
    private static List<String> fills(Random random, int[] picture) {
        List<String> bytes = new ArrayList<>(List.of("3A", "*55"));
        for (int fill = 0; fill < 5; fill++) {
            int left = fill == 0 ? 0 : random.nextInt(SIDE);
            int top = fill == 0 ? 0 : random.nextInt(SIDE);
            int width = fill == 0 ? SIDE : 1 + random.nextInt(SIDE - left);
            int height = fill == 0 ? SIDE : 1 + random.nextInt(SIDE - top);
            bytes.addAll(List.of("2A *00 *%02X *00 *%02X 2B *00 *%02X *00 *%02X 2C"
                    .formatted(left, left + width - 1, top, top + height - 1)
                    .split(" ")));
            for (int pixel = 0, count = width * height + random.nextInt(3); pixel < count; pixel++) {
                int red = random.nextInt(32);
                int green = random.nextInt(64);
                int blue = random.nextInt(32);
                picture[(top + pixel / width % height) * SIDE + left + pixel % width] =
                        red << 19 | green << 10 | blue << 3;
                bytes.addAll(List.of(
                        "*%02X".formatted(red << 3 | green >> 3), "*%02X".formatted((green << 5 | blue) & 0xFF)));
            }
        }
        return bytes;
    }

    private static String framed(List<String> bytes, Random random) {
        return bytes.stream()
                .map(each -> (random.nextInt(4) == 0 ? "; " : " ") + each)
                .collect(Collectors.joining())
                .replaceFirst("^;? ", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"st7735", "st7789", "ili9341"})
    void aColourScreenShowsWhatWasSentAndOtherwiseFails(String chip) throws Exception {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            int[] picture = new int[SIDE * SIDE];
            List<String> bytes = fills(random, picture);
            Path right = Files.write(folder.resolve("right.png"), PngWriter.bytes(Bitmap.of(SIDE, picture)));
            picture[random.nextInt(picture.length)] ^= 0x08;
            Path wrong = Files.write(folder.resolve("wrong.png"), PngWriter.bytes(Bitmap.of(SIDE, picture)));
            Trial trial = Trial.onSpi("chip " + chip + ",size=6x6+0+0")
                    .expecting(new Expectation.ShowsPicture(right, false), new Expectation.ShowsPicture(wrong, false));

            trial.runExactly(
                    Script.spi("11; 121ms; 29; " + framed(bytes, random)).waveform());
            assertThat(trial.outcome()).isEmpty();
            assertThat(trial.result().expectations())
                    .extracting(ExpectationResult::verdict)
                    .containsExactly(Verdict.PASS, Verdict.FAIL);

            trial.runExactly(Script.spi(framed(bytes.subList(random.nextInt(bytes.size()), bytes.size()), random))
                    .waveform());
            assertThat(trial.faults()).isEmpty();
            assertThat(trial.result().expectations().get(0).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        }
    }

    @Test
    void aCharacterDisplayRaisesNoFaultWhereverTheCaptureBegins() throws Exception {
        List<String> writes = List.of(Hd44780Test.traffic(Hd44780Test.START + "'Hi 3; C3; 'there; 80; '0123; C0; 'ok")
                .split("; "));
        for (int first = 0; first < writes.size() - 20; first++) {
            Trial trial = Trial.onI2c("chip hd44780@0x27,size=4x2")
                    .play(String.join("; ", writes.subList(first, writes.size())));
            assertThat(trial.faults()).as("from write %d", first).isEmpty();
            assertThat(trial.display().lines().get(1))
                    .as("from write %d", first)
                    .startsWith("ok");
        }
    }
}
