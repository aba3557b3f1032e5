package dev.buslint.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.api.Buslint;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Setup;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import dev.buslint.samples.Waveform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FoldedEventsTest {
    private static final Pattern RUN = Pattern.compile("(.*) \\((\\d+) times, until .*\\)");
    private static final Pattern CYCLE = Pattern.compile("\\(the (\\d+) transfers above come (\\d+) times, until .*");

    private final I2cSynth i2c = new I2cSynth();
    private final SpiSynth spi = new SpiSynth();
    private final List<Event> events = new ArrayList<>();
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    private FoldedEvents decode(Waveform waveform, String... chips) throws Exception {
        Buslint capture = Buslint.capture(SrFile.write(waveform, Sampling.at(20_000_000), folder.resolve("a.sr")));
        for (String chip : chips) {
            capture.chip(chip);
        }
        if (waveform.names().contains("CLK")) {
            capture.spi("clk=CLK,mosi=DIN,cs=CS");
        }
        events.clear();
        Setup setup = capture.decode(events::add).setup();
        return new FoldedEvents(new EventText(setup, out, false, false, true));
    }

    /** Writes and flushes, and gives the lines without their times. */
    private List<String> lines(FoldedEvents folded, Predicate<Event> filter) throws IOException {
        out.reset();
        for (Event event : events) {
            if (filter.test(event)) {
                folded.write(event);
            }
        }
        folded.flush();
        return out.toString(StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.substring(16).strip().replaceAll(" +", " "))
                .toList();
    }

    private List<String> lines(Waveform waveform, String... chips) throws Exception {
        return lines(decode(waveform, chips), event -> true);
    }

    @Test
    void aRunIsOneLineWithItsCountAndItsEnd() throws Exception {
        spi.frame(8, 6).frame(8, 6);
        for (int i = 0; i < 100; i++) {
            spi.frame(8, 5, 0);
        }
        // 5 µs of lead, then frames of 5.4 µs and 10.2 µs, each with 0.6 µs behind it.
        assertThat(lines(spi.frame(8, 5, 1).waveform()))
                .containsExactly(
                        "spi mosi 06", "spi mosi 06", "spi mosi 05 00 (100 times, until 1.09640 ms)", "spi mosi 05 01");
    }

    @Test
    void aCycleFoldsWithWhatTheChipMakesOfIt() throws Exception {
        for (int i = 0; i < 20; i++) {
            i2c.readAt(0x38, 0x02, 0x1F);
        }
        FoldedEvents folded = decode(i2c.waveform(), "max6958@0x38");
        assertThat(lines(folded, event -> !event.type().equals("display")))
                .hasSize(4)
                .startsWith("i2c 0x38 W 02 (restart)", "i2c 0x38 R 1F", "max6958@0x38 read intensity = 0x1F (32/64)")
                .last()
                .asString()
                .startsWith("(the 2 transfers above come 20 times");
        assertThat(lines(folded, RegisterAccess.class::isInstance))
                .singleElement()
                .asString()
                .contains("intensity", "(20 times");
    }

    @Test
    void theSameBytesFromOtherRegistersAreNoRepeat() throws Exception {
        i2c.write(0x38, 0x01).read(0x38, 0).read(0x38, 0).read(0x38, 0);
        assertThat(String.join("\n", lines(i2c.waveform(), "max6958@0x38")))
                .contains("decode_mode", "intensity", "scan_limit")
                .doesNotContain("times");
    }

    @Test
    void aPollFoldsWithItsFindingAndALoneFindingInTheRunStays() throws Exception {
        for (int i = 0; i < 30; i++) {
            i2c.start().sendByte(0xA0, false).bits(0, i == 17 ? 3 : 0).stop();
        }
        FoldedEvents folded = decode(i2c.write(0x50).waveform());
        assertThat(String.join("\n", lines(folded, event -> true)))
                .hasLineCount(5)
                .containsSubsequence("W NACK (30 times", "i2c.nack", "(30 times", "i2c.partial-byte", "i2c.polling");
        assertThat(lines(folded, Finding.class::isInstance))
                .hasSize(4)
                .filteredOn(line -> line.contains("i2c.nack"))
                .satisfiesExactly(
                        line -> assertThat(line).contains("(18 times"),
                        line -> assertThat(line).contains("(12 times"));
    }

    @Test
    void doubtBreaksNoRunButIsCounted() throws Exception {
        for (int i = 0; i < 10; i++) {
            spi.with(SpiSynth.Span.DATA_SETUP, i % 5 == 4 ? 0 : 150).frame(8, 0x10);
        }
        assertThat(String.join("\n", lines(spi.waveform())))
                .hasLineCount(2)
                .containsSubsequence("mosi 10 (10 times", "; 2 in doubt)", "spi.ambiguous-bit", "(2 times");
    }

    @Test
    void aFlushWritesTheRunSoFar() throws Exception {
        FoldedEvents folded = decode(spi.words(5, 5, 5, 5).waveform());
        for (int pause = 0; pause < 2; pause++) {
            assertThat(lines(folded, event -> true)).singleElement().asString().contains("(4 times");
        }
    }

    @Test
    void unfoldingTheTextGivesBackEveryTransferInOrder() throws Exception {
        Random random = new Random(13);
        List<String> sent = new ArrayList<>();
        while (sent.size() < 5000) {
            int[] cycle = random.ints(1 + random.nextInt(random.nextBoolean() ? 3 : 20), 0, 3)
                    .toArray();
            for (int i = 0, length = random.nextInt(6 * cycle.length); i < length; i++) {
                spi.frame(8, cycle[i % cycle.length]);
                sent.add("spi mosi 0" + cycle[i % cycle.length]);
            }
        }
        List<String> lines = lines(spi.waveform());
        List<String> unfolded = new ArrayList<>();
        for (String line : lines) {
            Matcher run = RUN.matcher(line);
            Matcher cycle = CYCLE.matcher(line);
            if (cycle.matches()) {
                repeatLast(unfolded, Integer.parseInt(cycle.group(1)), Integer.parseInt(cycle.group(2)));
            } else {
                unfolded.add(run.matches() ? run.group(1) : line);
                repeatLast(unfolded, 1, run.matches() ? Integer.parseInt(run.group(2)) : 1);
            }
        }
        assertThat(unfolded).isEqualTo(sent);
        assertThat(lines).hasSizeLessThan(sent.size()).anyMatch(CYCLE.asMatchPredicate());
    }

    private static void repeatLast(List<String> lines, int length, int rounds) {
        for (int i = 0; i < length * (rounds - 1); i++) {
            lines.add(lines.get(lines.size() - length));
        }
    }

    @Test
    void aTransferTooLongToHoldKeepsItsPlace() throws Exception {
        spi.words(5, 5, 5).frame(8, new long[5000]).words(5);
        List<String> lines = lines(spi.waveform());
        assertThat(lines.get(0)).contains("(3 times");
        assertThat(lines).hasSize(3).endsWith("spi mosi 00 ×5000", "spi mosi 00 05");
    }
}
