package dev.buslint.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.capture.Resolution;
import dev.buslint.capture.Time;
import dev.buslint.edge.Capture;
import dev.buslint.edge.OpenOptions;
import dev.buslint.fixtures.Reading;
import dev.buslint.fixtures.Zips;
import dev.buslint.samples.Outside;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapturesTest {
    private static final String VCD = "$timescale 1 ns $end $var wire 1 ! a $end $enddefinitions $end\n#0 0!\n#2 1!\n";
    private static final String CSV = "Time [s],a\n0.0,0\n0.5,1\n";

    @TempDir
    Path folder;

    private Path save(byte[] content) throws IOException {
        return Files.write(folder.resolve("capture.dat"), content);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] session(String rate) {
        return Zips.sigrok(rate + "\nunitsize=1\nprobe1=a\n")
                .add("logic-1-1", "001")
                .deflated();
    }

    private static OpenOptions period(Time period) {
        return new OpenOptions(null, period, false);
    }

    @Test
    void tellsFormatsByContentAlsoThroughGzipAndStandardInput() throws Exception {
        byte[] dsview = Zips.dsview(4, 1, "probe0 = a\n").add("L-0/0", "\14").deflated();
        InputStream standardInput = System.in;
        for (byte[] plain : List.of(bytes(VCD), session("samplerate=1 MHz"), dsview)) {
            for (byte[] content : List.of(plain, Zips.gzip(plain))) {
                assertThat(Reading.of(save(content)).rows()).containsExactly("0:0", "2:1");
                System.setIn(new ByteArrayInputStream(content));
                try (Capture capture = Captures.open(Path.of("-"), OpenOptions.DEFAULT)) {
                    assertThat(capture.header().file()).isEqualTo("standard input");
                    assertThat(capture.read(capture.header().channels(), batch -> true)
                                    .endTick())
                            .isBetween(2L, 3L);
                    assertThat(capture.sha256())
                            .isEqualTo(HexFormat.of()
                                    .formatHex(
                                            MessageDigest.getInstance("SHA-256").digest(content)));
                } finally {
                    System.setIn(standardInput);
                }
            }
        }
    }

    @Test
    void readsANamedPipe() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder(Outside.tool("mkfifo").toString(), pipe.toString())
                        .start()
                        .waitFor())
                .isZero();
        Process writer = new ProcessBuilder(
                        Outside.tool("cp").toString(), save(bytes(VCD)).toString(), pipe.toString())
                .start();

        assertThat(Reading.of(pipe).rows()).containsExactly("0:0", "2:1");
        assertThat(writer.waitFor()).isZero();
    }

    @Test
    void opensTheDigitalCsvOfAnExportFolder() throws Exception {
        Files.writeString(folder.resolve("digital.csv"), CSV);
        Files.writeString(folder.resolve("decoded.csv"), "name,type,start_time,duration\n");
        assertThat(Reading.of(folder).names()).containsExactly("a");
    }

    @Test
    void readsRawSamplesGivenARate() throws Exception {
        Path file = save(new byte[] {1, 1, -128, 3});

        assertThat(Reading.of(file, new OpenOptions("raw", Time.NANOSECOND, false), "D7", "D0")
                        .rows())
                .containsExactly("0:01", "2:10", "3:01");
        assertThatThrownBy(() -> Reading.of(file, new OpenOptions("raw", null, false)))
                .hasMessageContaining("--sample-rate");
    }

    @Test
    void rawSamplesMayBeTwoBytesWideAndFollowSigroksRateLine() throws Exception {
        Reading reading = Reading.of(
                save(bytes("META samplerate: 2000000\n\1\0\1\0\0\200\1")),
                new OpenOptions("raw16", null, false),
                "D15",
                "D0");
        assertThat(reading.rows()).containsExactly("0:01", "2:10");
        assertThat(reading.header().resolution())
                .isEqualTo(new Resolution(Time.ofNanos(500), Time.ZERO, Resolution.Source.FILE));
    }

    @Test
    void takesTheEscapesOutOfASessionsNames() throws Exception {
        byte[] session = Zips.sigrok("unitsize=1\nprobe1=\\\\CS\nprobe2=\\sa\\tb\nprobe3=c\\d\n")
                .add("logic-1-1", "0")
                .deflated();
        assertThat(Reading.of(save(session)).names()).containsExactly("\\CS", "a b", "c\\d");
    }

    @ParameterizedTest
    @CsvSource({
        "a.logicdata, Logic 1",
        "a.kvdat, Kingst VIS",
        "a.atkdl, ATK-Logic",
        "A.DWF3WORK, WaveForms",
        "a.fst, fst2vcd",
        "a.ols, OLS",
        "a.ghw, --vcd",
        "a.wlf.gz, wlf2vcd"
    })
    void namesTheToolOfAFormatThatItCannotRead(String name, String tool) throws IOException {
        for (byte[] content :
                List.of(bytes("\1\2 anything"), new Zips().add("set.ini", "a").deflated())) {
            Path file = Files.write(folder.resolve(name), content);
            assertThatThrownBy(() -> Reading.of(file)).hasMessageContaining(tool);
        }
    }

    @Test
    void aGivenRateSetsTheTimeAxisOnlyWhereTheFileHasNone() throws Exception {
        Time given = Time.ofNanos(5000);
        Path untimed = save(session(""));
        assertThat(Reading.of(untimed).header().resolution().source()).isEqualTo(Resolution.Source.MISSING);
        assertThat(Reading.of(untimed, period(given)).header().tick()).isEqualTo(given);
        assertThatThrownBy(() -> Reading.of(untimed, period(Time.ZERO))).hasMessageContaining("no time axis");

        Reading timed = Reading.of(save(session("samplerate=1 MHz")), period(given));
        assertThat(timed.header().tick()).isEqualTo(Time.ofNanos(1000));
        assertThat(timed.header().resolution()).isEqualTo(new Resolution(given, Time.ZERO, Resolution.Source.GIVEN));
    }

    @Test
    void aGivenRateOffTheTimescaleHasRounding() throws Exception {
        Path file = save(bytes(VCD));
        assertThat(Reading.of(file, period(Time.of(1, 24_000_000)))
                        .header()
                        .resolution()
                        .rounding())
                .isEqualTo(Time.NANOSECOND);
        assertThat(Reading.of(file, period(Time.ZERO)).header().resolution())
                .isEqualTo(new Resolution(Time.ZERO, Time.ZERO, Resolution.Source.GIVEN));
    }

    @Test
    void refusesACutGzipOrSalvagesItsStart() throws Exception {
        StringBuilder text = new StringBuilder(VCD);
        for (int i = 2; i < 5000; i++) {
            text.append("#" + 2 * i + " " + i % 2 + "!\n");
        }
        byte[] whole = Zips.gzip(bytes(text.toString()));
        Path file = save(Arrays.copyOf(whole, whole.length / 2));

        assertThatThrownBy(() -> Reading.of(file)).hasMessageContainingAll("truncated", "gzip", "--salvage");
        Reading reading = Reading.of(file, Reading.SALVAGE);
        assertThat(reading.rows()).hasSizeBetween(2000, 3000);
        assertThat(reading.rows()).isEqualTo(Reading.rowsOf(2 * reading.rows().size(), 1, i -> i / 2 % 2));
        assertThat(reading.summary().salvaged()).contains("truncated");

        whole[whole.length - 6] ^= 1;
        assertThatThrownBy(() -> Reading.of(save(whole))).hasMessageContainingAll("damaged", "checksum");
    }

    @Test
    void saysWhyAFileCannotBeUsed() {
        assertThatThrownBy(() -> Reading.of(folder.resolve("absent.sr")))
                .hasMessageContainingAll("absent.sr", "does not exist");
        assertThatThrownBy(() -> Reading.of(save(new byte[0]))).hasMessageContaining("empty");
        assertThatThrownBy(() -> Reading.of(save(bytes("\0\0\0\0\0\0\0\1I\0\0"))))
                .hasMessageContaining("fst2vcd");
        assertThatThrownBy(() -> Reading.of(save(bytes("\177\1\n\1\nData save2\0"))))
                .hasMessageContaining("Logic 1");
        assertThatThrownBy(() -> Reading.of(save(bytes("version https://git-lfs.github.com/spec/v1\n"))))
                .hasMessageContaining("git lfs pull");
        assertThatThrownBy(() -> Reading.of(save(new Zips().add("a.txt", "a").deflated())))
                .hasMessageContaining("format is not recognised");
        assertThatThrownBy(() -> Reading.of(save(bytes(VCD)), new OpenOptions("sr", null, false)))
                .hasMessageContaining("not in the format sr");
    }
}
