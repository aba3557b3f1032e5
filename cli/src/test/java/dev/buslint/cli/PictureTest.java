package dev.buslint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.api.Buslint;
import dev.buslint.capture.InputException;
import dev.buslint.common.image.Bitmap;
import dev.buslint.common.image.PngReader;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Verdict;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Screenshots and the expectation of a picture. The JDK's own PNG codec is the peer. */
class PictureTest {
    private static final String MODULE = "max7219,layout=fc16";

    @TempDir
    Path folder;

    /** Shows a dot in row 0 and column 1 for a millisecond, and then one in row 2 and column 7. */
    private Path capture(boolean writesTest) throws IOException {
        SpiSynth bus =
                new SpiSynth().words(writesTest ? 0x0F00 : 0).words(0x0900).words(0x0B07);
        for (int digit = 1; digit <= 8; digit++) {
            bus.words(digit << 8);
        }
        bus.words(0x0140).words(0x0C01).pause(1e6).words(0x0100).words(0x0301);
        return SrFile.write(bus.waveform(), Sampling.at(24_000_000), folder.resolve("dots.sr"));
    }

    private BufferedImage export(Object... options) throws IOException {
        Path file = folder.resolve("shot.png");
        Invocation run = Invocation.of(Stream.concat(Stream.of("export", capture(true), "-o", file), Stream.of(options))
                .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return ImageIO.read(file.toFile());
    }

    private static List<String> lit(BufferedImage image) {
        return IntStream.range(0, image.getWidth() * image.getHeight())
                .filter(at -> image.getRGB(at % image.getWidth(), at / image.getWidth()) != 0xFF000000)
                .mapToObj(at -> at / image.getWidth() + " " + at % image.getWidth())
                .toList();
    }

    private Path saved(int row, int column) throws IOException {
        BufferedImage image = new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_BINARY);
        image.setRGB(column, row, -1);
        ImageIO.write(image, "png", folder.resolve("saved.png").toFile());
        return folder.resolve("saved.png");
    }

    @ParameterizedTest
    @CsvSource({"fc16, 2 7", "parola, 2 0", "icstation, 5 0", "generic, 7 5", "matrix-columns, 0 2"})
    void eachLayoutTurnsTheModule(String layout, String dot) throws IOException {
        assertThat(lit(export("--chip", "max7219,layout=" + layout))).containsExactly(dot);
    }

    @Test
    void anEarlierTimeGivesTheEarlierPictureAndReplacesAnOwnFile() throws IOException {
        export("--chip", MODULE);
        assertThat(lit(export("--chip", MODULE, "--to", "900us"))).containsExactly("0 1");
    }

    @Test
    void aProjectThatExpectsThePictureCanMakeItAndThenHolds() throws IOException {
        Path project = Files.writeString(folder.resolve("buslint.yaml"), "version: 1\nexpect: [{picture: shot.png}]\n");
        Invocation missing = Invocation.of("check", capture(true), "--chip", MODULE, "--config", project);
        assertThat(missing.exit()).isEqualTo(2);
        assertThat(missing.err()).contains("shot.png does not exist", "buslint export");
        export("--chip", MODULE, "--config", project);
        assertThat(Invocation.of("check", capture(true), "--chip", MODULE, "--config", project, "--strict")
                        .exit())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "true, 2, 7, false, PASS",
        "true, 0, 1, false, FAIL",
        "true, 0, 1, true, PASS",
        "true, 4, 4, true, FAIL",
        "false, 2, 7, false, INCONCLUSIVE",
        "false, 0, 1, true, INCONCLUSIVE",
        "false, 4, 4, false, FAIL"
    })
    void aVerdictNeverRestsOnAnAssumedRegister(
            boolean writesTest, int row, int column, boolean sometime, Verdict verdict) throws Exception {
        Buslint check = Buslint.capture(capture(writesTest)).chip(MODULE);
        Path picture = saved(row, column);
        CaptureResult result = (sometime ? check.expectPictureSometime(picture) : check.expectPicture(picture)).check();
        assertThat(result.expectations().get(0).verdict()).isEqualTo(verdict);
    }

    @Test
    void aFailureShowsBothPicturesAndTheirDifferenceInTheReport() throws Exception {
        Path report = folder.resolve("report.html");
        Buslint.capture(capture(true))
                .chip(MODULE)
                .expectPicture(saved(4, 4))
                .report(report)
                .check();
        List<BufferedImage> images = new ArrayList<>();
        for (MatchResult found : Pattern.compile("data:image/png;base64,([^\"]*)")
                .matcher(Files.readString(report))
                .results()
                .toList()) {
            images.add(ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(found.group(1)))));
        }
        assertThat(images.stream().map(PictureTest::lit))
                .containsExactly(List.of("4 4"), List.of("2 7"), List.of("2 7", "4 4"));
    }

    @Test
    void transparentPixelsDoNotCount() throws Exception {
        BufferedImage image = new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(1, 0, 0xFF000000);
        ImageIO.write(image, "png", folder.resolve("mask.png").toFile());
        Buslint.capture(capture(true))
                .chip(MODULE)
                .strict()
                .expectPicture(folder.resolve("mask.png"))
                .assertPasses();
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_INT_RGB,
                BufferedImage.TYPE_INT_ARGB,
                BufferedImage.TYPE_BYTE_INDEXED,
                BufferedImage.TYPE_BYTE_BINARY,
                BufferedImage.TYPE_BYTE_GRAY,
                BufferedImage.TYPE_USHORT_GRAY
            })
    void readsEachKindOfFileThatThePeerWrites(int type) throws Exception {
        Random random = new Random(type);
        BufferedImage image = new BufferedImage(13, 11, type);
        boolean grey = type == BufferedImage.TYPE_BYTE_GRAY || type == BufferedImage.TYPE_USHORT_GRAY;
        for (int at = 0; at < 13 * 11; at++) {
            image.setRGB(
                    at % 13,
                    at / 13,
                    at % 7 == 0 ? 0 : 0xFF000000 | (grey ? -random.nextInt(2) : random.nextInt(1 << 24)));
        }
        for (int interlacing : List.of(ImageWriteParam.MODE_DISABLED, ImageWriteParam.MODE_DEFAULT)) {
            Path file = folder.resolve(interlacing + ".png");
            ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setProgressiveMode(interlacing);
            try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
                writer.setOutput(out);
                writer.write(null, new IIOImage(image, null, null), settings);
            }
            assertThat(PngReader.read(file).toArray())
                    .containsExactly(Arrays.stream(image.getRGB(0, 0, 13, 11, null, 0, 13))
                            .map(pixel -> pixel < 0 ? pixel & 0xFFFFFF : Bitmap.TRANSPARENT)
                            .toArray());
        }
    }

    @Test
    void aFileThatIsCutOrChangedAnywhereIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(saved(1, 1));
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 0x40;
            for (byte[] bytes : List.of(changed, Arrays.copyOf(whole, at))) {
                Path file = Files.write(folder.resolve("bad.png"), bytes);
                assertThatThrownBy(() -> PngReader.read(file)).isInstanceOf(InputException.class);
            }
        }
    }
}
