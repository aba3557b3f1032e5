package dev.buslint.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Time;
import dev.buslint.model.BusSummary;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Objects;

/** Writes what was measured on a bus. */
final class BusJson {
    private BusJson() {}

    static void write(JsonGenerator json, BusSummary bus) throws IOException {
        json.writeStringField("name", bus.bus().name());
        json.writeStringField("kind", bus.bus().kind().label());
        json.writeNumberField("transfers", bus.transfers());
        Time period = bus.clockPeriod();
        json.writeNumberField(
                "clock_hz",
                period == null || period.signum() == 0
                        ? null
                        : BigDecimal.valueOf(1 / period.seconds()).round(new MathContext(5)));
        json.writeObjectFieldStart("measured");
        for (BusSummary.Measured measured : bus.measured()) {
            json.writeObjectFieldStart(measured.parameter().symbol());
            json.writeNumberField("min_ns", measured.shortest().nanos());
            json.writeNumberField("typical_ns", measured.typical().nanos());
            json.writeNumberField("max_ns", measured.longest().nanos());
            json.writeNumberField("count", measured.count());
            json.writeEndObject();
        }
        json.writeEndObject();
        if (bus.bus().wiring() instanceof BusHint.Spi spi) {
            if (!bus.bus().isDecoded()) {
                json.writeNumberField("mode", spi.mode());
            }
            json.writeObjectFieldStart("frame_bits");
            for (Map.Entry<Long, Long> length : bus.frameLengths().entrySet()) {
                json.writeNumberField(length.getKey().toString(), length.getValue());
            }
            json.writeEndObject();
        } else {
            modes(json, bus);
            addresses(json, bus);
        }
    }

    private static void modes(JsonGenerator json, BusSummary bus) throws IOException {
        json.writeObjectFieldStart("modes");
        for (BusSummary.SpeedMode mode : bus.modes()) {
            json.writeStringField(mode.name(), mode.verdict().label());
        }
        json.writeEndObject();
        for (BusSummary.SpeedMode mode : bus.modes()) {
            if (mode.suggested()) {
                json.writeStringField("suggested_mode", mode.name());
                JsonParts.array(json, "unmet", mode.unmet(), row -> {
                    json.writeStringField("parameter", row.limit().parameter().symbol());
                    json.writeStringField("bound", row.limit().bound().label());
                    json.writeNumberField("limit_ns", row.limit().time().nanos());
                    json.writeNumberField(
                            "worst_ns",
                            Objects.requireNonNull(row.worst()).measured().nanos());
                    json.writeStringField("verdict", row.verdict().label());
                });
            }
        }
    }

    private static void addresses(JsonGenerator json, BusSummary bus) throws IOException {
        json.writeObjectFieldStart("addresses");
        for (BusSummary.Address address : bus.addresses()) {
            json.writeObjectFieldStart(address.label());
            json.writeNumberField("messages", address.messages());
            json.writeNumberField("nacks", address.nacks());
            if (address.longestStretch() != null) {
                json.writeNumberField(
                        "longest_stretch_ns", address.longestStretch().nanos());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
