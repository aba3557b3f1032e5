package dev.buslint.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.buslint.model.BusKind;
import dev.buslint.run.settings.BusRequest;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.I2cSynth;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceTest {
    @TempDir
    Path folder;

    private final Map<String, List<JsonNode>> tracks = new HashMap<>();

    /** Sorts the events into tracks, named as a viewer would by process and thread. */
    private JsonNode trace(Path capture, Settings settings) throws Exception {
        JsonNode trace = new ObjectMapper()
                .readTree(Fixtures.export(capture, settings, folder.resolve("out.trace.json"))
                        .toFile());
        Map<String, String> names = new HashMap<>();
        for (JsonNode event : trace.get("traceEvents")) {
            String process = "process " + event.get("pid");
            String thread = "thread " + event.get("tid");
            if (event.get("ph").asText().equals("M")) {
                names.put(
                        event.get("name").asText().equals("process_name") ? process : thread,
                        event.at("/args/name").asText());
            } else {
                tracks.computeIfAbsent(names.get(process) + " " + names.get(thread), key -> new ArrayList<>())
                        .add(event);
            }
        }
        return trace;
    }

    private List<String> names(String track) {
        return tracks.get(track).stream()
                .map(event -> event.get("name").asText())
                .toList();
    }

    @Test
    void eachBusAndDeviceHasTracksWhoseSlicesDoNotOverlap() throws Exception {
        trace(
                Fixtures.threeBuses(folder),
                Fixtures.chip("max7219")
                        .buses(List.of(
                                BusRequest.parse(BusKind.I2C, "scl=SCL1,sda=SDA1"),
                                BusRequest.parse(BusKind.I2C, "scl=SCL2,sda=SDA2"))));
        assertThat(names("i2c@SCL1 messages")).containsExactly("0x38 write: 01 02 03", "0x38 write: 04");
        assertThat(names("i2c@SCL2 bytes")).containsExactly("0x50 R", "09");
        assertThat(names("max7219 registers")).first().isEqualTo("write intensity = 0x07 (15/32)");
        assertThat(tracks.get("spi frames").get(0).get("ts").asDouble()).isEqualTo(5);
        tracks.forEach((name, events) -> {
            BigDecimal reached = BigDecimal.ZERO;
            for (JsonNode slice :
                    events.stream().filter(event -> event.has("dur")).toList()) {
                assertThat(slice.get("ts").decimalValue()).as(name).isGreaterThanOrEqualTo(reached);
                reached = slice.get("ts").decimalValue().add(slice.get("dur").decimalValue());
            }
        });
    }

    @Test
    void aViolationIsAPairOfAsynchronousEvents() throws Exception {
        I2cSynth bus = new I2cSynth().with(I2cSynth.Span.START_HOLD, 250).write(0x38, 0x02, 0x1F);
        trace(Fixtures.record(bus.waveform(), folder), Fixtures.chip("max6959@0x38"));
        List<JsonNode> pair = tracks.get("checks timing");
        assertThat(pair)
                .map(event -> event.get("ph").asText() + " " + event.get("name").asText() + " "
                        + event.get("ts").asDouble())
                .containsExactly("b timing.tHD;STA 5.0", "e timing.tHD;STA 5.25");
        assertThat(pair.get(0).get("id2")).isEqualTo(pair.get(1).get("id2"));
        assertThat(pair.get(0).at("/args/message").asText()).contains("250 ns", "600 ns");
    }

    @Test
    void negativeTimesAreShiftedAndTheShiftIsStated() throws Exception {
        JsonNode trace = trace(Fixtures.beforeTrigger(folder), new Settings());
        assertThat(trace.at("/otherData/zero_ns").asLong()).isEqualTo(-100_000);
        assertThat(tracks.get("i2c messages").get(0).get("ts").asDouble()).isEqualTo(5);
    }
}
