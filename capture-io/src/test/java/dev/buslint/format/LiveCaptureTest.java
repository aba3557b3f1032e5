package dev.buslint.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.edge.Capture;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.OpenOptions;
import dev.buslint.edge.ReadSummary;
import dev.buslint.fixtures.OpenPipe;
import dev.buslint.fixtures.Reading;
import dev.buslint.fixtures.Trace;
import dev.buslint.samples.Outside;
import dev.buslint.transfer.TransferSink;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pipe that stays open. A reader that waited for its end would hang, which the timeout turns into a failure. */
@Timeout(60)
class LiveCaptureTest {
    private static final Path STANDARD_INPUT = Path.of("-");
    private static final String VCD =
            "$timescale 1 us $end $var wire 1 ! a $end $var wire 1 # b $end $enddefinitions $end\n";

    private final OpenPipe pipe = new OpenPipe();
    private final AtomicBoolean stop = new AtomicBoolean();

    /** Keeps rows as text, such as {@code 4:1}, in microseconds. */
    private static class Kept implements EdgeSink {
        final List<String> rows = new ArrayList<>();
        final long perMicrosecond;

        Kept(Capture capture) {
            perMicrosecond = Time.ofNanos(1000).floorDiv(capture.header().tick());
        }

        @Override
        public boolean accept(EdgeBatch batch) {
            for (int row = 0; row < batch.size; row++) {
                rows.add(batch.ticks[row] / perMicrosecond + ":" + (batch.states[row] & 1));
            }
            return true;
        }
    }

    @AfterEach
    void restoreStandardInput() {
        pipe.close();
    }

    private Capture open(String format) throws InputException {
        boolean raw = format.startsWith("raw");
        return Captures.open(
                STANDARD_INPUT,
                new OpenOptions(raw ? format : null, raw ? Time.ofNanos(1000) : null, false).until(stop::get));
    }

    @Test
    void aTableGivesATransferWhileItsPipeIsOpen() throws Exception {
        pipe.write(
                "i2c-1: Start\ni2c-1: Address write: 48\ni2c-1: ACK\ni2c-1: Data write: 07\ni2c-1: ACK\ni2c-1: Stop\ni2c-1: Sta");
        List<Long> bytes = new ArrayList<>();
        try (Capture capture = open("table")) {
            capture.table()
                    .readTransfers(
                            bus -> new TransferSink() {
                                @Override
                                public void word(long start, long end, long value, long reply, int flags) {
                                    bytes.add(value);
                                }

                                @Override
                                public void end(long tick, End end) {
                                    stop.set(true);
                                }

                                @Override
                                public void lost(long tick) {
                                    bytes.clear();
                                }
                            },
                            true);
        }
        assertThat(bytes).containsExactly(7L);
    }

    private static String head(String format) {
        return switch (format) {
            case "vcd" -> VCD;
            case "changes" -> "Time [us],a,b\n";
            case "samples" -> "; Samplerate: 1 MHz\na,b\n";
            default -> "";
        };
    }

    private static String sample(String format, long tick, long level) {
        return switch (format) {
            case "vcd" -> "#" + tick + " " + level + "! 0#\n";
            case "changes" -> tick + "," + level + ",0\n";
            case "samples" -> level + ",0\n";
            case "raw" -> String.valueOf((char) level);
            default -> (char) level + "\200";
        };
    }

    /** Line a toggles with each sample. */
    private static String toggles(String format, int from, int to) {
        StringBuilder text = new StringBuilder();
        for (int tick = from; tick < to; tick++) {
            text.append(sample(format, tick, tick % 2));
        }
        return text.toString();
    }

    private static List<String> toggled(int samples) {
        return Reading.rowsOf(samples, 1, tick -> tick % 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"raw", "raw16", "vcd", "changes", "samples"})
    void replaysItsStartThenFollowsThePipeUntilItIsStoppedInALine(String format) throws Exception {
        pipe.write(head(format) + toggles(format, 0, 30));
        try (Capture capture = open(format)) {
            List<Channel> line = capture.header().channels().subList(0, 1);
            for (int pass = 0; pass < 2; pass++) {
                Kept start = new Kept(capture);
                capture.readStart(line, Map.of(), start);
                assertThat(start.rows).isEqualTo(toggled(30));
            }
            assertThat(capture.live()).isTrue();
            Kept all = new Kept(capture) {
                private int written = 30;

                @Override
                public void reached(long tick) {
                    // The writer goes on only once the reader has handed over all it has, the last row included.
                    if (rows.size() == written && written == 30) {
                        String next = sample(format, 40, 0);
                        pipe.write(toggles(format, 30, 40) + next.substring(0, next.length() / 2));
                        written = 40;
                    } else if (rows.size() >= 39) {
                        stop.set(true);
                    }
                }
            };
            ReadSummary summary = capture.read(line, all);
            assertThat(all.rows).isEqualTo(toggled(40));
            assertThat(summary.salvaged()).isNull();
            assertThat(summary.notes()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"raw", "raw16", "samples"})
    void anIdleStartTakesNoRoomAndTimeGoesOnWhileNoLineMoves(String format) throws Exception {
        pipe.write(head(format));
        byte[] idle = sample(format, 0, 0).repeat(1_000_000).getBytes(StandardCharsets.ISO_8859_1);
        for (int i = 0; i < 40; i++) {
            pipe.write(idle);
        }
        pipe.write(toggles(format, 0, 31)).write(idle);
        try (Capture capture = open(format)) {
            List<Channel> line = capture.header().channels().subList(0, 1);
            Kept start = new Kept(capture);
            capture.readStart(line, Map.of(), start);
            assertThat(start.rows).hasSize(31).contains("40000001:1");
            ReadSummary summary = capture.read(line, new Kept(capture) {
                @Override
                public void reached(long tick) {
                    stop.set(tick >= 41_000_031);
                }
            });
            assertThat(summary.endTick()).isEqualTo(41_000_030);
        }
    }

    @Test
    void aLongPipeIsReadOnceAndHashed() throws Exception {
        byte[] block = new byte[1 << 20];
        new Random(1).nextBytes(block);
        long changes = IntStream.range(0, block.length)
                .filter(i -> ((block[i] ^ block[(i + 1) % block.length]) & 1) != 0)
                .count();
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (int i = 0; i < 80; i++) {
            pipe.write(block);
            digest.update(block);
        }
        pipe.write(new byte[] {block[0]}).end();
        digest.update(block[0]);
        try (Capture capture = open("raw")) {
            List<Channel> line = capture.header().channels().subList(0, 1);
            assertThat(capture.readStart(line, Map.of(), batch -> true).endTick())
                    .isLessThan(32 << 20);
            long[] rows = {0};
            capture.read(line, batch -> {
                rows[0] += batch.size;
                return true;
            });
            assertThat(rows[0]).isEqualTo(1 + 80 * changes);
            assertThat(capture.live()).isTrue();
            assertThat(capture.sha256()).isEqualTo(HexFormat.of().formatHex(digest.digest()));
            assertThatThrownBy(() -> capture.read(line, batch -> true)).isInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void aSinkThatHasHadEnoughEndsASilentPipe() throws Exception {
        pipe.write(VCD + toggles("vcd", 0, 30));
        try (Capture capture = open("vcd")) {
            assertThat(capture.read(capture.header().channels(), batch -> false).endTick())
                    .isBetween(28L, 29L);
        }
    }

    @Test
    void aStopEndsTheWaitForTheFirstByte() {
        stop.set(true);
        assertThatThrownBy(() -> open("vcd")).hasMessageContaining("empty");
    }

    @Test
    void changesThatComeLateForTheirInstantFollowIt() throws Exception {
        pipe.write(VCD + toggles("vcd", 0, 30));
        try (Capture capture = open("vcd")) {
            Kept all = new Kept(capture) {
                @Override
                public void reached(long tick) {
                    if (tick == 30 && rows.size() == 30) {
                        pipe.write("1#\n#50\n").end();
                    }
                }
            };
            assertThat(capture.read(capture.header().channels(), all).notes())
                    .singleElement()
                    .asString()
                    .contains("one step later");
            assertThat(all.rows).endsWith("29:1", "30:1");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vcd", "changes"})
    void aPipeThatClosesInALineIsStillTruncated(String format) {
        pipe.write(head(format) + toggles(format, 0, 30) + "1").end();
        assertThatThrownBy(() -> Trace.of(open(format))).hasMessageContaining("truncated");
    }

    @Test
    void whatMustBeReadTwiceIsCopiedFirst() throws Exception {
        pipe.write("; Samplerate: 1 MHz\na (V)\n")
                .write("0.1\n".repeat(3_000_000))
                .write("0.1\n3.3\n".repeat(5_000_000))
                .end();
        try (Capture capture = open("csv")) {
            assertThat(capture.live()).isFalse();
            assertThat(capture.read(capture.header().channels(), batch -> false)
                            .analog()
                            .values())
                    .singleElement()
                    .satisfies(levels -> assertThat(levels.high()).isBetween(3.29, 3.31));
        }
    }

    @Test
    void definitionsMayOutgrowTheBuffer() throws Exception {
        pipe.write("$comment\n");
        byte[] words = IntStream.range(0, 150_000)
                .mapToObj(i -> i + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.US_ASCII);
        for (int i = 0; i < 40; i++) {
            pipe.write(words);
        }
        pipe.write("$end " + VCD + toggles("vcd", 0, 3)).end();
        assertThat(Reading.of(STANDARD_INPUT, "a").rows()).isEqualTo(toggled(3));
    }

    @Test
    void followsSigrokCliThroughAFifo(@TempDir Path folder) throws Exception {
        Path fifo = folder.resolve("fifo");
        assertThat(new ProcessBuilder(Outside.tool("mkfifo").toString(), fifo.toString())
                        .start()
                        .waitFor())
                .isZero();
        // The demo device counts in Gray code, so exactly one line changes with each sample.
        Process sigrok = new ProcessBuilder(
                        "sh",
                        "-c",
                        "exec \"$0\" -d demo:analog_channels=0:logic_channels=16 -g Logic -c pattern=graycode --continuous -O binary >\"$1\"",
                        Outside.tool("sigrok-cli").toString(),
                        fifo.toString())
                .start();
        try (Capture capture =
                Captures.open(fifo, new OpenOptions("raw16", Time.ofNanos(5000), false).until(stop::get))) {
            List<Long> states = new ArrayList<>();
            ReadSummary summary = capture.read(capture.header().channels(), batch -> {
                Arrays.stream(batch.states, 0, batch.size).forEach(states::add);
                stop.set(states.size() > 70_000);
                return true;
            });

            assertThat(summary.endTick()).isEqualTo(states.size() - 1L).isGreaterThan(65_536);
            assertThat(IntStream.range(1, states.size())
                            .map(i -> Long.bitCount(states.get(i) ^ states.get(i - 1)))
                            .distinct())
                    .containsExactly(1);
        } finally {
            sigrok.destroy();
        }
    }
}
