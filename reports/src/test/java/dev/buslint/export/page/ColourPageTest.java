package dev.buslint.export.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.common.image.Bitmap;
import dev.buslint.common.image.PngReader;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.panel.Orientation;
import dev.buslint.common.panel.Raster;
import dev.buslint.common.panel.RasterPanel;
import dev.buslint.export.Browser;
import dev.buslint.export.timeline.Lane;
import dev.buslint.export.timeline.Mark;
import dev.buslint.export.timeline.OtherChannels;
import dev.buslint.export.timeline.Timeline;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Display;
import dev.buslint.run.analysis.Analysis;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.Outside;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Puts constructed frames of a colour screen on a page, and rebuilds each picture from the images that the browser holds. */
class ColourPageTest {
    private static final int SIDE = 120;
    private static final int NOISY_FRAMES = 300;
    private static final String PATCHES =
            "[...document.querySelectorAll('.leds image')].map(image => ['x', 'y', 'href'].map(name => image.getAttribute(name)).join(' ')).join('|')";

    @TempDir
    Path folder;

    @Test
    void patchesComeBackWholeAndAFloodOfFramesIsThinnedOutOpenly() throws Exception {
        Settings settings = new Settings().chips(List.of(ChipRequest.parse("max7219", Path.of(""))));
        CaptureResult result = Analysis.decode(
                Outside.projectRoot().resolve("sample-captures/max7219-clean.sr"), settings, Listener.NONE);
        Timeline timeline =
                new Timeline(result.setup(), OtherChannels.NONE, EnumSet.of(Lane.Kind.DISPLAY), 0, null, null);
        Lane lane = timeline.lane(Lane.Kind.DISPLAY, "max7219", 0);
        Path page = folder.resolve("page.html");
        Raster.Writer memory = new Raster.Writer(SIDE, SIDE);
        Random random = new Random(5);
        List<int[]> pictures = new ArrayList<>();
        try (OutputStream out = Files.newOutputStream(page);
                PageWriter writer = new PageWriter(timeline, out)) {
            writer.levels(0, 0, 0b111);
            for (int frame = 0; frame < 100 + NOISY_FRAMES; frame++) {
                int side = frame < 100 ? 9 : SIDE;
                int left = random.nextInt(SIDE - side + 1);
                int top = random.nextInt(SIDE - side + 1);
                for (int at = 0; at < side * side; at++) {
                    memory.set(top + at / side, left + at % side, random.nextInt(1 << 24));
                }
                RasterPanel panel = new RasterPanel(
                        memory.snapshot(),
                        RasterPanel.Depth.RGB666,
                        new RasterPanel.Area(0, 0, SIDE, SIDE),
                        Orientation.UPRIGHT,
                        RasterPanel.Scroll.NONE,
                        false);
                pictures.add(new Bitmap(SIDE, SIDE, panel::shown).toArray());
                writer.mark(new Mark(
                        lane,
                        10L * frame,
                        10L * frame + 10,
                        Mark.Tone.SHOWN,
                        List.of("on"),
                        new Mark.Shown(new Display(Display.Mode.ON, panel, List.of()))));
            }
            writer.finish(result, 10L * pictures.size());
        }
        // Noise takes three bytes a pixel however it is packed.
        assertThat(Files.size(page)).isLessThan(3L * SIDE * SIDE * NOISY_FRAMES / 2);
        try (Browser browser = new Browser()) {
            for (int frame : List.of(40, 99, pictures.size() - 2, pictures.size() - 1)) {
                browser.open(page, "a=" + result.setup().time(10L * frame + 5).seconds());
                boolean earlier = browser.evaluate("document.querySelector('.caption').textContent")
                        .toString()
                        .contains("an earlier picture");
                assertThat(earlier).isEqualTo(frame == pictures.size() - 2);
                assertThat(Arrays.equals(laidOver(browser.evaluate(PATCHES).toString()), pictures.get(frame)))
                        .isEqualTo(!earlier);
            }
            assertThat(browser.console()).isEmpty();
        }
    }

    private int[] laidOver(String patches) throws Exception {
        int[] pixels = new int[SIDE * SIDE];
        for (String patch : patches.split("\\|", -1)) {
            String[] parts = patch.split("[ ,]", -1);
            Bitmap image = PngReader.read(
                    Files.write(folder.resolve("patch.png"), Base64.getDecoder().decode(parts[3])));
            for (int row = 0; row < image.height(); row++) {
                for (int column = 0; column < image.width(); column++) {
                    pixels[(Integer.parseInt(parts[1]) + row) * SIDE + Integer.parseInt(parts[0]) + column] =
                            image.at(row, column);
                }
            }
        }
        return pixels;
    }
}
