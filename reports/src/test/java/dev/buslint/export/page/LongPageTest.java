package dev.buslint.export.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.buslint.capture.InputException;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.export.Browser;
import dev.buslint.export.timeline.Annotator;
import dev.buslint.export.timeline.Lane;
import dev.buslint.export.timeline.OtherChannels;
import dev.buslint.export.timeline.Timeline;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Event;
import dev.buslint.run.analysis.Analysis;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SrFile;
import dev.buslint.samples.Waveform;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pages that are given small limits, and read back as their script would. */
class LongPageTest {
    private static final Sampling RATE = Sampling.at(10_000_000);
    private static final PageLimits SMALL = new PageLimits(40_000, 56_000_000, 1_000_000);

    @TempDir
    Path folder;

    private final List<JsonNode> notes = new ArrayList<>();
    private final List<Span> marks = new ArrayList<>();
    private final List<Double> points = new ArrayList<>();
    private final List<TreeMap<Long, Integer>> lines = List.of(new TreeMap<>(), new TreeMap<>());

    private record Span(int lane, long start, int note) {}

    /** Polls of 20 °C, then of 21 °C, and among those one that acknowledges its last byte. Gives where these two start. */
    private static long[] poll(I2cSynth bus) {
        long[] ticks = new long[2];
        bus.write(0x48, 0);
        for (int i = 0; i < 3000; i++) {
            if (i == 1000 || i == 2000) {
                ticks[i / 1000 - 1] = RATE.sampleOf(bus.now());
            }
            if (i == 2000) {
                bus.start().send(0x91, 21, 0).stop();
            } else {
                bus.read(0x48, i < 1000 ? 20 : 21, 0);
            }
        }
        return ticks;
    }

    @Test
    void edgesAreExactOutsideTheGapsAndKeptAroundChangesAndFindings() throws Exception {
        I2cSynth bus = new I2cSynth();
        long[] places = poll(bus);
        read(write(bus.waveform(), SMALL));

        JsonNode gaps = summary().at("/leftOut/gaps");
        assertThat(gaps).hasSize(3);
        for (long place : places) {
            assertThat(List.of(place - 1000, place, place + 1500)).noneMatch(tick -> isIn(gaps, tick));
        }
        long[] kept = {0};
        bus.waveform().sample(RATE, (tick, levels) -> {
            if (!isIn(gaps, tick)) {
                kept[0]++;
                assertThat(lines.get(0).floorEntry(tick).getValue()).isEqualTo((int) levels & 1);
                assertThat(lines.get(1).floorEntry(tick).getValue()).isEqualTo((int) levels >> 1);
            }
        });
        assertThat(kept[0]).isBetween(500L, 3000L);
    }

    @Test
    void foldedEventsAddUpToAllThatWereSent() throws Exception {
        I2cSynth bus = new I2cSynth();
        poll(bus);
        Path page = write(bus.waveform(), SMALL);
        read(page);

        assertThat(counts("messages"))
                .containsExactlyInAnyOrderEntriesOf(
                        Map.of("0x48 write: 00", 1L, "0x48 read: 14 00", 1000L, "0x48 read: 15 00", 2000L));
        assertThat(marks.stream().filter(mark -> mark.lane() == lane("messages")))
                .hasSizeLessThan(40);
        try (Browser browser = new Browser()) {
            browser.open(page, "q=times");
            assertThat(browser.evaluate("document.getElementById('left-out').textContent")
                            .toString())
                    .contains("SCL, SDA are left out in 3 shaded spans");
            assertThat(browser.evaluate("document.getElementById('rows').textContent")
                            .toString())
                    .containsPattern("0x48 read: 14 00 \\(99\\d times\\)");
            assertThat(browser.console()).isEmpty();
        }
    }

    @Test
    void aFullPageStillCountsEveryEventAndKeepsTheExtremesOfAPlot() throws Exception {
        I2cSynth bus = new I2cSynth().write(0x48, 0);
        Random random = new Random(7);
        for (int i = 0; i < 20_000; i++) {
            bus.read(0x48, i == 7777 ? 120 : i == 12_345 ? 0xF0 : 20 + random.nextInt(40), i % 8 << 5);
        }
        Waveform waveform = bus.pause(1e6).waveform();
        read(write(waveform, new PageLimits(40_000, 200_000, 500)));

        Map<String, Long> messages = counts("messages");
        assertThat(messages.values().stream().mapToLong(Long::longValue).sum()).isEqualTo(20_001);
        assertThat(points).hasSizeLessThanOrEqualTo(500).contains(120.125, -15.875);
        assertThat(summary().at("/leftOut/points").asBoolean()).isTrue();
        assertThat(lines.get(0).size() + lines.get(1).size()).isLessThan(80_000);
        assertThat(messages).containsKey("left out, since the page is full");
    }

    private static boolean isIn(JsonNode gaps, long tick) {
        return gaps.valueStream()
                .anyMatch(gap -> gap.get("start").asLong() <= tick
                        && tick <= gap.get("end").asLong());
    }

    private JsonNode summary() {
        return notes.get(notes.size() - 1);
    }

    private int lane(String name) {
        return summary().get("lanes").findValuesAsText("name").indexOf(name);
    }

    private Map<String, Long> counts(String laneName) {
        Map<String, Long> counts = new TreeMap<>();
        int lane = lane(laneName);
        for (Span mark : marks) {
            JsonNode note = notes.get(mark.note());
            if (mark.lane() == lane) {
                JsonNode worded = note.has("of") ? notes.get(note.get("of").asInt()) : note;
                counts.merge(worded.at("/labels/0").asText(), note.path("times").asLong(1), Long::sum);
            }
        }
        return counts;
    }

    private Path write(Waveform waveform, PageLimits limits) throws Exception {
        Path capture = SrFile.write(waveform, RATE, folder.resolve("long.sr"));
        Settings settings = new Settings().chips(List.of(ChipRequest.parse("lm75@0x48", folder)));
        Timeline timeline = new Timeline(
                Analysis.decode(capture, settings, Listener.NONE).setup(),
                OtherChannels.NONE,
                EnumSet.allOf(Lane.Kind.class),
                0,
                null,
                null);
        Path page = folder.resolve("long.html");
        try (OutputStream out = Files.newOutputStream(page);
                Annotator annotator = new Annotator(timeline, new PageWriter(timeline, out, limits))) {
            CaptureResult result = Analysis.check(capture, settings, new Listener() {
                @Override
                public boolean wants(Detail detail) {
                    return detail == Detail.BITS;
                }

                @Override
                public void bit(String bus, long tick, int data, int reply) {
                    annotator.bit(bus, tick, data, reply);
                }

                @Override
                public void edges(EdgeBatch batch) {
                    try {
                        annotator.edges(batch);
                    } catch (IOException | InputException failure) {
                        throw new AssertionError(failure);
                    }
                }

                @Override
                public void event(Event event) {
                    try {
                        annotator.event(event);
                    } catch (IOException | InputException failure) {
                        throw new AssertionError(failure);
                    }
                }
            });
            annotator.finish(result);
        }
        return page;
    }

    private void read(Path page) throws IOException {
        String html = Files.readString(page);
        int from = html.indexOf('>', html.indexOf("<script id=\"data\"")) + 1;
        byte[] packed = Base64.getDecoder()
                .decode(html.substring(from, html.indexOf('<', from)).strip());
        ByteBuffer data = ByteBuffer.wrap(new InflaterInputStream(new ByteArrayInputStream(packed)).readAllBytes());
        long[] starts = new long[100];
        ObjectMapper mapper = new ObjectMapper();
        while (data.hasRemaining()) {
            int kind = data.get() & 0xFF;
            if (kind >= 128) {
                TreeMap<Long, Integer> line = lines.get((kind - 128) / 4);
                line.put((line.isEmpty() ? 0 : line.lastKey()) + number(data), kind % 4);
            } else if (kind == 0) {
                byte[] json = new byte[(int) number(data)];
                data.get(json);
                notes.add(mapper.readTree(json));
            } else if (kind == 1) {
                int lane = (int) number(data);
                long step = number(data);
                starts[lane] += step >>> 1 ^ -(step & 1);
                number(data);
                marks.add(new Span(lane, starts[lane], (int) number(data)));
            } else {
                number(data);
                number(data);
                points.add(data.getDouble());
            }
        }
    }

    private static long number(ByteBuffer data) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = data.get();
            value |= (part & 0x7FL) << shift;
            if (part >= 0) {
                return value;
            }
        }
    }
}
