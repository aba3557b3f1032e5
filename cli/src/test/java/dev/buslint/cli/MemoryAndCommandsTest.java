package dev.buslint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.buslint.api.Buslint;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands, memories and pictures as the command line and the API show them, on synthetic captures. */
class MemoryAndCommandsTest {
    private static final String TEXT = "<b>, \"flash\"";

    @TempDir
    Path folder;

    /** Erases a sector of a flash and programs a text at its start. */
    private Path flash(String text, int sector, int polls) throws IOException {
        SpiSynth bus = new SpiSynth().frame(8, 0x06).frame(8, 0x20, 0, sector << 4, 0);
        for (int left = polls; left >= 0; left--) {
            bus.select().exchange(0x0500, left > 0 ? 3 : 0, 16).release();
        }
        bus.frame(8, 0x06).select().bits(0x02000000 | sector << 12, 32);
        text.chars().forEach(letter -> bus.bits(letter, 8));
        // The capture goes on until the program must have ended.
        return SrFile.write(
                bus.release().waveform().endAt(bus.pause(4e6).now()),
                Sampling.at(20_000_000),
                Files.createTempFile(folder, "flash", ".sr"));
    }

    private Path flash() throws IOException {
        return flash(TEXT, 1, 1);
    }

    @Test
    void textShowsBytesAsAHexDump() throws IOException {
        assertThat(Invocation.of("decode", flash(), "--chip", "w25q80").out())
                .containsSubsequence(
                        "sector_erase (address=0x001000)",
                        "erase 4096 bytes at 0x1000",
                        "page_program (address=0x001000)",
                        "write 12 bytes at 0x1000",
                        "1000  3C 62 3E 2C 20 22 66 6C 61 73 68 22",
                        TEXT);
    }

    @Test
    void jsonLinesHaveTheFieldsOfEachEvent() throws IOException {
        List<JsonNode> lines = Invocation.of("decode", flash("Hi", 1, 0), "--chip", "w25q80", "--format", "jsonl")
                .jsonLines();
        lines.removeIf(line -> !line.has("data"));
        assertThat(lines.subList(lines.size() - 2, lines.size()))
                .extracting(line -> Stream.of(
                                "type", "device", "name", "opcode", "fields", "access", "address", "data", "length")
                        .map(key -> line.path(key).toString())
                        .filter(value -> !value.isEmpty())
                        .collect(Collectors.joining(" "))
                        .replace("\"", ""))
                .containsExactly(
                        "command w25q80 page_program 2 {address:4096} [72,105]", "memory w25q80 write 4096 [72,105] 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "vcd", "trace.json", "svg"})
    void everyExportNamesTheCommands(String extension) throws IOException {
        Path file = folder.resolve("out." + extension);
        assertThat(Invocation.of("export", flash(), "--chip", "w25q80", "-o", file)
                        .exit())
                .isZero();
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                .contains("page_program")
                .doesNotContain("<b>,");
    }

    @Test
    void aBinaryImageHoldsWhatWasSeenAndSaysWhatWasNot() throws IOException {
        Path file = folder.resolve("flash.bin");
        Invocation run = Invocation.of("export", flash(), "--chip", "w25q80", "-o", file);
        byte[] expected = new byte[1 << 20];
        Arrays.fill(expected, (byte) 0xFF);
        System.arraycopy(TEXT.getBytes(StandardCharsets.US_ASCII), 0, expected, 0x1000, TEXT.length());
        assertThat(Arrays.mismatch(Files.readAllBytes(file), expected)).isEqualTo(-1);
        assertThat(run.err()).contains("4096 of the 1048576 bytes", "0x00 to 0xFFF, 0x2000 to 0xFFFFF");
        assertThat(Invocation.of("export", flash(), "-o", folder.resolve("none.bin"))
                        .err())
                .contains("no chip with a memory");
        assertThat(folder.resolve("none.bin")).doesNotExist();
    }

    @Test
    void theProjectFileAndTheApiExpectTheSame() throws Exception {
        Path project = Files.writeString(folder.resolve("buslint.yaml"), """
                version: 1
                chips: w25q80
                expect:
                  - commands: [write_enable, sector_erase: {address: 0x1000}, page_program]
                  - never-sent: chip_erase
                  - {memory: 0x1000, equals: [0x48, 0x69]}
                """);
        Map<Path, String> verdicts = Map.of(
                flash("Hi", 1, 0),
                "pass pass pass",
                flash("Ho", 1, 0),
                "pass pass fail",
                flash("Hi", 2, 0),
                "fail pass inconclusive");
        for (Map.Entry<Path, String> capture : verdicts.entrySet()) {
            String[] expected = capture.getValue().split(" ", -1);
            assertThat(Invocation.of("check", capture.getKey(), "--config", project, "--format", "json")
                            .json()
                            .at("/captures/0/expectations")
                            .findValuesAsText("verdict"))
                    .containsExactly(expected);
            assertThat(Buslint.capture(capture.getKey())
                            .chip("w25q80")
                            .expectCommands("write_enable", "sector_erase address=0x1000", "page_program")
                            .expectNeverSent("chip_erase")
                            .expectMemory(0x1000, new byte[] {0x48, 0x69})
                            .check()
                            .expectations())
                    .extracting(result -> result.verdict().label())
                    .containsExactly(expected);
        }
    }

    @Test
    void diffSeesOtherBytesAndOtherArgumentsButNotLongerPolling() throws IOException {
        assertThat(Invocation.of("diff", flash(), flash(TEXT, 1, 5), "--chip", "w25q80")
                        .exit())
                .isZero();
        Invocation bytes = Invocation.of("diff", flash("Hi", 1, 1), flash("Ho", 1, 1), "--chip", "w25q80");
        assertThat(bytes.exit()).isOne();
        assertThat(bytes.out()).contains("write memory at 0x1000", "48 69", "48 6F");
        assertThat(Invocation.of("diff", flash(), flash(TEXT, 2, 1), "--chip", "w25q80")
                        .out())
                .contains("sector_erase", "0x001000", "0x002000");
    }

    private Path screen(int column) throws IOException {
        I2cSynth bus = new I2cSynth().write(0x3C, 0x00, 0xA1, 0xC8, 0xAF).write(0x3C, 0x40, 0xFF, column);
        return SrFile.write(bus.waveform(), Sampling.at(20_000_000), Files.createTempFile(folder, "screen", ".sr"));
    }

    @Test
    void aPacketCaptureHasTheCommandsAsComments() throws IOException {
        Path file = folder.resolve("out.pcapng");
        Invocation.of("export", screen(1), "--chip", "ssd1306", "-o", file);
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).contains("display_on", "write_data");
    }

    @Test
    void diffSeesOnePixel() throws IOException {
        assertThat(Invocation.of("diff", screen(1), screen(1), "--chip", "ssd1306", "--from-reset")
                        .exit())
                .isZero();
        Invocation run = Invocation.of("diff", screen(1), screen(3), "--chip", "ssd1306", "--from-reset");
        assertThat(run.exit()).isOne();
        assertThat(run.out()).contains("write_data", "FF 01", "FF 03");
    }

    @Test
    void chipsSearchesByWordsAndByAddress() {
        assertThat(Invocation.of("chips", "spi flash").out())
                .contains("spi-nor", "w25q128")
                .doesNotContain("24c02");
        assertThat(Invocation.of("chips", "0x3C").out()).contains("ssd1306").doesNotContain("24c02");
        assertThat(Invocation.of("chips", "24c02,page=16").out()).contains("256 bytes in pages of 16");
        assertThat(Invocation.of("chips", "w25q32").out()).containsPattern("0x20 +sector_erase .*erases 4096 bytes");
        assertThat(Invocation.of("chips", "ssd1307").err()).contains("Did you mean ssd1306?");
    }
}
