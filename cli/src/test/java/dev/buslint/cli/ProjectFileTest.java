package dev.buslint.cli;

import static dev.buslint.cli.Invocation.sample;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectFileTest {
    private static final String THERMOMETER = "captures: max7219-clean.sr\nchips: [max7219]\n";

    @TempDir
    Path folder;

    @BeforeEach
    void copySamples() throws IOException {
        for (String name : List.of(
                "max7219-clean",
                "max7219-short-frame",
                "max7219-too-fast",
                "max7219-undecided",
                "max6951-clean",
                "max6959-clean")) {
            Files.copy(sample(name), folder.resolve(name + ".sr"));
        }
    }

    private Invocation check(String content, Object... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("buslint.yaml"), "version: 1\n" + content);
        return Invocation.of(Stream.concat(Stream.of("check", "--config", file, "--format", "json"), Stream.of(flags))
                .toArray());
    }

    private static JsonNode row(Invocation run, String parameter) throws IOException {
        for (JsonNode row : run.json().at("/captures/0/timing")) {
            if (row.get("parameter").asText().equals(parameter)) {
                return row;
            }
        }
        throw new AssertionError("no row " + parameter);
    }

    @Test
    void globsAndEntriesOfTheirOwnChooseCapturesAndSettings() throws IOException {
        Files.move(
                folder.resolve("max6959-clean.sr"),
                Files.createDirectories(folder.resolve("a/b")).resolve("keys.sr"));
        Invocation run = check("""
                chips: max7219
                captures:
                  - max7219-*n.sr
                  - {files: "**/keys.sr", i2c: {scl: SCL, sda: SDA}, chips: [{chip: max6959, address: 0x38, supply: 5V}]}
                reports: [out/report.json]
                """);
        assertThat(run.exit()).isZero();
        assertThat(run.json().get("captures"))
                .extracting(capture -> capture.at("/devices/0/name").asText())
                .containsExactly("max7219", "max6959@0x38");
        assertThat(folder.resolve("out/report.json")).hasContent(run.out());
    }

    @Test
    void flagsOverrideTheFile() throws IOException {
        String content = "captures: max7219-undecided.sr\nchips: [max7219]\nstrict: true\n";
        assertThat(check(content).exit()).isEqualTo(3);
        assertThat(check(content, "--no-strict").exit()).isZero();
        assertThat(check(content, sample("max7219-clean"), "--chip", "max7221")
                        .json()
                        .at("/captures/0/devices/0/name")
                        .asText())
                .isEqualTo("max7221");
    }

    @Test
    void severitiesMoveRulesAndLimitsBothWays() throws IOException {
        assertThat(check("captures: max7219-too-fast.sr\nchips: [max7219]\nseverities: {tCP: warning}")
                        .exit())
                .isZero();
        assertThat(check("captures: max7219-short-frame.sr\nchips: [max7219]\nseverities: {frame.short: info}")
                        .exit())
                .isZero();
        assertThat(check(
                                "captures: max6951-clean.sr\nchips: [max7221]\nseverities: {display.digit-current: error, tCH min: info}")
                        .json()
                        .at("/captures/0/timing/1/severity")
                        .asText())
                .isEqualTo("info");
    }

    /** The clock period is 500 ns, and the high time 250 ns, at a resolution of 41.667 ns. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            limits: [{parameter: tCP, min: 1us}]                   | tCP  | 1000 | fail
            limits: [{parameter: tCP, min: 400ns, device: max7219}] | tCP  | 400  | pass
            limits: [{parameter: tCSS, min: 2us}]                  | tCSS | 2000 | fail
            margin: 10%                                            | tCH  | 55   | pass
            margin: 250ns                                          | tCH  | 300  | fail
            """)
    void limitsCanBeTightenedOrGivenAMargin(String line, String parameter, int limit, String verdict)
            throws IOException {
        JsonNode row = row(check(THERMOMETER + line), parameter);
        assertThat(List.of(row.get("limit_ns").asInt(), row.get("verdict").asText()))
                .containsExactly(limit, verdict);
    }

    /** The sample sets up, wakes the chip, shows 21.5, and about 100 µs later shows 21.6. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {register: intensity, equals: 0xF7}              | pass
            {register: intensity, equals: 8}                 | fail
            {register: intensity.duty, equals: 15/32}        | pass
            {register: 0x0C, equals: shutdown}               | fail
            {register: digit7, equals: 0}                    | inconclusive
            {display: "21.6"}                                | pass
            {display: "21.5"}                                | fail
            {display: "21.5", when: sometime}                | pass
            {display: "216", when: sometime}                 | fail
            {writes: [display_test: 0, intensity, shutdown: normal]} | pass
            {writes: [shutdown: normal, intensity]}          | fail
            {never-written: digit7}                          | pass
            {never-written: digit0}                          | fail
            {refresh: digit0, within: 200us}                 | pass
            {refresh: any, within: 100us}                    | fail
            {refresh: intensity, within: 50us}               | fail
            {refresh: digit7, within: 1s}                    | inconclusive
            """)
    void expectationsGetTheirVerdicts(String expectation, String verdict) throws IOException {
        Invocation run = check(THERMOMETER + "expect: [" + expectation + "]");
        assertThat(run.json().at("/captures/0/expectations/0/verdict").asText())
                .as(run.err())
                .isEqualTo(verdict);
        assertThat(run.exit()).isEqualTo(verdict.equals("fail") ? 1 : 0);
    }

    @Test
    void requireExpectationsFailsOneThatTheCaptureDoesNotProve() throws IOException {
        String strict = THERMOMETER + "require-expectations: true\n";
        Invocation run = check(strict + "expect: [{refresh: digit7, within: 1s}]");
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        assertThat(run.json().at("/captures/0/expectations/0/observed").asText())
                .startsWith("not proved");
        assertThat(check(strict + "expect: [{writes: [intensity]}]").exit()).isZero();
    }

    @Test
    void aWriteThroughAnAliasCountsAndAnUnknownModeProvesNoText() throws IOException {
        Invocation alias = check("captures: max6951-clean.sr\nchips: [max6951]\nexpect: [{never-written: p1_digit3}]");
        assertThat(alias.json().at("/captures/0/expectations/0/verdict").asText())
                .isEqualTo("fail");
        SrFile.write(
                new SpiSynth().words(0x09FF, 0x0B00, 0x0107).waveform(),
                Sampling.at(24_000_000),
                folder.resolve("mid.sr"));
        Invocation unknown = check("captures: mid.sr\nchips: [max7219]\nexpect: [{display: '7'}, {display: '8'}]");
        assertThat(unknown.json().at("/captures/0/expectations"))
                .extracting(each -> each.get("verdict").asText())
                .containsExactly("inconclusive", "fail");
    }

    @Test
    void waivedFindingsStayVisibleAndAWaiverThatMatchesNothingIsReported() throws IOException {
        Invocation run = check("""
                captures: [max7219-short-frame.sr, max7219-too-fast.sr]
                chips: [max7219]
                waivers:
                  - {rule: frame.short, device: max7219, reason: known}
                  - {rule: timing.*, capture: "*-fast.sr", reason: overclocked}
                  - {rule: frame.long, reason: stale}
                """);
        assertThat(run.exit()).isZero();
        assertThat(run.json().get("captures"))
                .extracting(
                        capture -> capture.get("findings").findValue("waiver").asText())
                .containsExactly("known", "overclocked");
        assertThat(run.json().get("unused_waivers"))
                .extracting(JsonNode::asText)
                .containsExactly("frame.long (stale)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            stirct: true                                      | Did you mean strict?
            strict: maybe                                     | cannot be 'maybe'
            limits: [{parameter: fSCL, max: 100kHz}]          | none of its captures has
            margin: 10                                        | 0% to 100%
            supply: five                                      | is not a voltage
            i2c: {scl: A}                                     | lacks sda=
            severities: {frame.shrot: info}                   | Did you mean frame.short?
            limits: [{parameter: tCP, min: 50ns}]             | looser
            limits: [{parameter: tCP, min: 1us, device: x}]   | there is no device 'x'
            expect: [{register: intensty, equals: 1}]         | Did you mean intensity?
            expect: [{register: shutdown, equals: nromal}]    | Did you mean normal?
            expect: [{display: '1', device: max6951}]         | there is no device
            expect: [{refresh: any}]                          | 'within' is missing
            waivers: [{rule: frame.long}]                     | 'reason' is missing
            waivers: [{reason: all}]                          | match everything
            waivers: [{rule: frame.lnog, reason: r}]          | Did you mean frame.long?
            reports: [report.pdf]                             | report.pdf
            """)
    void aMistakeIsRefusedWithItsLine(String line, String reason) throws IOException {
        Invocation run = check(THERMOMETER + line);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("buslint.yaml: line 4: ", reason);
    }

    /** Each {@code ~} stands for a no-break space, and each {@code ;} for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            strict:~true                                   | 4
            strict: true~                                  | 4
            margin:~10%;strict: true                       | 4
            severities:;~~frame.long: info                 | 5
            expect:;  -~{never-written: digit7}            | 5
            expect: [{never-written: ~digit7}]             | 4
            waivers: [{rule: frame.long,~reason: padded}]  | 4
            """)
    void aNoBreakSpaceIsNamed(String lines, int line) throws IOException {
        Invocation run = check(THERMOMETER + lines.replace('~', '\u00A0').replace(';', '\n'));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("Line " + line + " has the no-break space U+00A0");
    }

    @Test
    void aNoBreakSpaceInsideATextIsNoMistake() throws IOException {
        String waiver = THERMOMETER + "waivers: [{rule: tCP, reason: runs at 11\u00A0MHz}]\n";
        assertThat(check(waiver).exit()).isZero();
        assertThat(check(waiver + "stirct: true").err()).contains("stirct").doesNotContain("no-break");
    }

    @Test
    void aProjectsReportIsRenewedWhenItsCaptureCannotBeRead() throws IOException {
        check(THERMOMETER + "reports: [report.json]");
        Files.writeString(folder.resolve("max7219-clean.sr"), "");
        assertThat(check(THERMOMETER + "reports: [report.json]").exit()).isEqualTo(2);
        assertThat(new ObjectMapper()
                        .readTree(folder.resolve("report.json").toFile())
                        .get("verdict")
                        .asText())
                .isEqualTo("fail");
    }

    @Test
    void diffGivesAFreshRecordingTheEntryOfItsBaseline() throws IOException {
        check("captures: [{files: max6959-clean.sr, chips: [max6959@0x38]}]");
        Invocation run = Invocation.of(
                "diff",
                folder.resolve("max6959-clean.sr"),
                sample("max6959-clean"),
                "--config",
                folder.resolve("buslint.yaml"));
        assertThat(run.exit()).as(run.out()).isZero();
    }

    @Test
    void aPatternThatMatchesNothingIsAnError() throws IOException {
        assertThat(check("captures: [nightly/*.sr]").err()).contains("line 2: no file matches");
    }

    @Test
    void initWritesAFileThatChecksAndAssumesNoChip() throws IOException {
        Path file = folder.resolve("buslint.yaml");
        assertThat(Invocation.of("init", folder.resolve("max6959-clean.sr"), "-o", file)
                        .exit())
                .isZero();
        assertThat(Files.readString(file))
                .contains(
                        "- \"max6959-clean.sr\"",
                        "\ni2c:\n  - \"scl=SCL,sda=SDA\"",
                        "# chips:\n#   - \"max6959@0x38\"");
        assertThat(Invocation.of("init", sample("max7219-matrix"), "-o", file).err())
                .contains("--force");

        Invocation.of("init", sample("max7219-matrix"), "-o", file, "--force", "--chip", "max7219", "--from-reset");
        assertThat(Files.readString(file)).contains("max7219,chain=2", "from-reset: true");
        assertThat(Invocation.of("check", "--config", file).exit()).isZero();
        assertThat(folder.resolve("buslint-reports/junit.xml")).exists();
        assertThat(Schemas.faults("buslint", Files.readString(file))).isEmpty();
    }
}
