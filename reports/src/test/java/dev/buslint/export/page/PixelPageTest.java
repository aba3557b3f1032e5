package dev.buslint.export.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.common.listen.Listener;
import dev.buslint.export.Browser;
import dev.buslint.export.timeline.Lane;
import dev.buslint.export.timeline.Mark;
import dev.buslint.export.timeline.OtherChannels;
import dev.buslint.export.timeline.Timeline;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Display;
import dev.buslint.picture.DisplayPicture;
import dev.buslint.run.analysis.Analysis;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.Outside;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Puts constructed pictures of 128 x 64 pixels on a page, and reads back what the browser draws. */
class PixelPageTest {
    private static final int WIDTH = 128;
    private static final int PIXELS = WIDTH * 64;
    private static final int CHANGES = 5000;

    /** Each pixel of the drawing: 1 lit, 0 dark or ? unknown. */
    private static final String DRAWN = """
            (pixels => {
              for (const path of document.querySelectorAll('.pixels path'))
                for (const [, x, y, length] of path.getAttribute('d').matchAll(/M(\\d+) (\\d+)[.]5h(\\d+)/g))
                  pixels.fill(path.matches('.lit') ? '1' : '?', 128 * y + +x, 128 * y + +x + +length);
              return pixels.join('');
            })(Array(8192).fill('0'))""";

    @Test
    void thousandsOfSmallChangesStaySmallAndEachPictureComesBack(@TempDir Path folder) throws Exception {
        Settings settings = new Settings().chips(List.of(ChipRequest.parse("max7219", Path.of(""))));
        CaptureResult result = Analysis.decode(
                Outside.projectRoot().resolve("sample-captures/max7219-clean.sr"), settings, Listener.NONE);
        Timeline timeline =
                new Timeline(result.setup(), OtherChannels.NONE, EnumSet.of(Lane.Kind.DISPLAY), 0, null, null);
        Lane lane = timeline.lane(Lane.Kind.DISPLAY, "max7219", 0);
        Mark.Shown shown = new Mark.Shown(result.devices().get(0).display());
        Path page = folder.resolve("page.html");
        Map<Integer, String> expected = new TreeMap<>();
        char[] pixels = "?".repeat(PIXELS).toCharArray();
        Random random = new Random(3);
        try (OutputStream out = Files.newOutputStream(page);
                PageWriter writer = new PageWriter(timeline, out)) {
            writer.levels(0, 0, 0b111);
            for (int change = 0; change < CHANGES; change++) {
                // A byte of such a display is a column of eight pixels; some changes are a run along a row.
                int step = change % 5 == 0 ? 1 : WIDTH;
                int first = change == 0 ? PIXELS - 8 : random.nextInt(PIXELS - 7 * step);
                for (int bit = 0; bit < 8; bit++) {
                    pixels[first + bit * step] = random.nextBoolean() ? '1' : '0';
                }
                Mark mark = new Mark(lane, 10L * change, 10L * change + 10, Mark.Tone.SHOWN, List.of("on"), shown);
                writer.mark(
                        mark,
                        display -> DisplayPicture.ofDots(
                                WIDTH,
                                64,
                                Display.Mode.ON,
                                (row, column) -> "?01".indexOf(pixels[row * WIDTH + column]) - 1));
                if (change < 2 || change % 1666 == 1) {
                    expected.put(change, new String(pixels));
                }
            }
            writer.finish(result, 10L * CHANGES);
        }
        // Whole pictures would take a kilobyte each, even at one bit a pixel.
        assertThat(Files.size(page)).isLessThan(100_000 + 60L * CHANGES);
        try (Browser browser = new Browser()) {
            expected.forEach((change, picture) -> {
                browser.open(page, "a=" + result.setup().time(10L * change + 5).seconds());
                assertThat(browser.evaluate(DRAWN))
                        .as("after change %d", change)
                        .isEqualTo(picture);
            });
            assertThat(browser.console()).isEmpty();
        }
    }
}
