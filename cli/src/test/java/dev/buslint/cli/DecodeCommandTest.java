package dev.buslint.cli;

import static dev.buslint.cli.Invocation.sample;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.buslint.model.Words;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodeCommandTest {
    @TempDir
    Path folder;

    private static List<String> types(Object... options) throws IOException {
        Stream<Object> command =
                Stream.of("decode", sample("max6959-clean"), "--chip", "max6959@0x38", "--format", "jsonl");
        return Invocation.of(Stream.concat(command, Stream.of(options)).toArray()).jsonLines().stream()
                .map(event -> event.path("register").asText(event.get("type").asText()))
                .toList();
    }

    @Test
    void jsonLinesHaveTheFieldsOfEachKind() throws IOException {
        Path capture = SrFile.write(
                new I2cSynth().write(0x38, 0x02, 0x1F).waveform(), Sampling.at(100_000_000), folder.resolve("a.sr"));
        List<JsonNode> events = Invocation.of("decode", capture, "--chip", "max6958@0x38", "--format", "jsonl")
                .jsonLines();
        ObjectMapper json = new ObjectMapper();
        assertThat(events.get(0)).isEqualTo(json.readTree("""
                {"type": "i2c", "start_ns": 5000, "end_ns": 89800, "bus": "i2c", "address": 56, "ten_bit": false,
                 "read": false, "ack": true, "data": [2, 31], "acks": [true, true], "ended": "stop"}"""));
        assertThat(events.get(1)).isEqualTo(json.readTree("""
                {"type": "register", "start_ns": 61800, "end_ns": 85800, "device": "max6958@0x38", "access": "write",
                 "address": 2, "register": "intensity", "value": 31, "fields": {"duty": 32}, "meaning": "32/64"}"""));
        assertThat(events.get(2).at("/display/text").asText()).isEqualTo("????");
    }

    @Test
    void aFrameOfAnyLengthIsOneLineWithUnsignedWords() throws IOException {
        long[] words = new Random(5).longs(Words.MAX_SIZE / 32 + 3).toArray();
        Path capture = SrFile.write(
                new SpiSynth().frame(64, words).waveform(), Sampling.at(10_000_000), folder.resolve("a.sr"));
        JsonNode wide = Invocation.of("decode", capture, "--spi", "clk=CLK,mosi=DIN,cs=CS,bits=64", "--format", "jsonl")
                .jsonLines()
                .get(0);
        assertThat(wide.get("mosi"))
                .extracting(JsonNode::asText)
                .isEqualTo(LongStream.of(words).mapToObj(Long::toUnsignedString).toList());
        assertThat(wide.has("miso")).isFalse();

        List<JsonNode> narrow = Invocation.of(
                        "decode", capture, "--spi", "clk=CLK,miso=DIN,cs=CS,bits=1", "--format", "jsonl")
                .jsonLines();
        assertThat(narrow).hasSize(1);
        assertThat(narrow.get(0).get("miso"))
                .extracting(JsonNode::asLong)
                .isEqualTo(IntStream.range(0, 64 * words.length)
                        .mapToObj(bit -> words[bit / 64] >>> (63 - bit % 64) & 1)
                        .toList());
    }

    @Test
    void filtersPickByKindRegisterDeviceAndTime() throws IOException {
        assertThat(types("--kind", "read")).containsExactly("configuration", "key_debounced");
        assertThat(types("--register", "digit*,0x02"))
                .containsExactly("intensity", "digit0", "digit1", "digit2", "digit3");
        assertThat(types("--from", "800us", "--device", "max6959")).containsExactly("i2c", "i2c", "key_debounced");
        assertThat(types("--to", "70us")).containsExactly("i2c", "decode_mode");
        assertThat(types("--device", "0x39")).isEmpty();
        assertThat(Invocation.of("decode", sample("max6959-clean"), "--chip", "max6959", "--register", "intensty")
                        .err())
                .contains("Did you mean intensity?");
    }

    @Test
    void onlyTextFoldsRepeatsAndAllListsThem() {
        Path polled = sample("i2c-polling");
        assertThat(Invocation.of("decode", polled).out())
                .containsOnlyOnce("W NACK")
                .contains("(30 times");
        assertThat(Invocation.of("decode", polled, "--kind=i2c", "--to=1ms").out())
                .hasLineCount(2)
                .contains("(5 times");
        assertThat(Invocation.of("decode", polled, "--kind=i2c", "--all").out()).hasLineCount(33);
        assertThat(Invocation.of("decode", polled, "--kind=i2c", "--format=jsonl")
                        .out())
                .hasLineCount(33);
    }

    @Test
    void aDisplayIsDrawnAsDigitsOrAsAMatrixWithTheFarthestModuleOnTheLeft() {
        assertThat(Invocation.of("decode", sample("max7219-clean"), "--chip", "max7219")
                        .out())
                .contains("""
                       _       _
                       _|   | |_
                      |_    |.|_|
                """);
        assertThat(Invocation.of("decode", sample("max7219-matrix"), "--chip", "max7219,layout=matrix")
                        .out())
                .contains("  · ████· · ████· · · ██████· · ·\n  · ████████████· · · · ████· · ·\n");
    }

    @Test
    void csvKeepsANameThatLooksLikeAFormulaAsText() {
        String csv = Invocation.of(
                        "decode",
                        sample("max7219-clean"),
                        "--chip",
                        "max7219,name==cmd(\"x\")",
                        "--format",
                        "csv",
                        "--register",
                        "intensity")
                .out();
        assertThat(csv.lines().toList().get(1)).endsWith(",\"'=cmd(\"\"x\"\")\",write,0x0A,intensity,0x07,,,15/32");
    }

    @ParameterizedTest
    @CsvSource({
        "decode, Broken pipe, 0, false",
        "check, Broken pipe, 1, false",
        "decode, No space left on device, 2, true"
    })
    void aClosedPipeEndsQuietlyAndAFullDiskDoesNot(String command, String reason, int exit, boolean complains) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException(reason);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(failing, new PrintStream(err, true, StandardCharsets.UTF_8), false, false);
        assertThat(Main.run(
                        console,
                        command,
                        sample("max7219-short-frame").toString(),
                        "--spi=clk=CLK,mosi=DIN,cs=CS",
                        "--chip=max7219"))
                .isEqualTo(exit);
        assertThat(err.size() > 0).isEqualTo(complains);
    }
}
