package dev.buslint.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Display;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.Pixels;
import dev.buslint.output.Printable;
import dev.buslint.output.TickFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the JSON outputs share: objects and arrays, and the fields that read the same in each. */
public final class JsonParts {
    /** Writes the fields of an object. */
    public interface Fields<T> {
        void write(T value) throws IOException;
    }

    /** JSON itself lets through some characters that steer a terminal, such as U+009B. */
    private static final class ControlEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1L;
        private static final int DELETE = 0x7F;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes[DELETE] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return Printable.steers((char) c) ? new SerializedString("\\u" + Hex.digits(c, Character.SIZE)) : null;
        }
    }

    private JsonParts() {}

    /** A generator that leaves the stream open. */
    public static JsonGenerator generator(OutputStream out) throws IOException {
        return new JsonFactory()
                .createGenerator(out)
                .setCharacterEscapes(new ControlEscapes())
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);
    }

    /** A field that is an object, or null. */
    public static <T> void object(JsonGenerator json, String name, @Nullable T value, Fields<T> fields)
            throws IOException {
        if (value == null) {
            json.writeNullField(name);
        } else {
            json.writeObjectFieldStart(name);
            fields.write(value);
            json.writeEndObject();
        }
    }

    /** A field that is an array of objects. */
    public static <T> void array(JsonGenerator json, String name, List<T> values, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T value : values) {
            json.writeStartObject();
            fields.write(value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    public static void span(JsonGenerator json, TickFormat times, Event event) throws IOException {
        json.writeFieldName("start_ns");
        json.writeNumber(times.nanos(event.start()));
        json.writeFieldName("end_ns");
        json.writeNumber(times.nanos(event.end()));
    }

    public static void finding(JsonGenerator json, Finding finding) throws IOException {
        json.writeStringField("rule", finding.rule());
        json.writeStringField("severity", finding.severity().label());
        json.writeStringField("device", finding.device());
        json.writeStringField("message", finding.message());
        json.writeStringField("remedy", finding.remedy());
        flag(json, "inconclusive", finding.inconclusive());
    }

    /** The field {@code display}, and for an expander also {@code ports}. */
    public static void display(JsonGenerator json, Display display) throws IOException {
        json.writeObjectFieldStart("display");
        json.writeStringField("mode", display.mode().label());
        Pixels pixels = display.pixels();
        if (pixels != null) {
            strings(json, "pixels", pixels.rows());
        } else if (display.layout() == Display.Layout.CHARACTERS) {
            strings(json, "lines", display.lines());
        } else if (display.layout() != Display.Layout.PORTS) {
            json.writeArrayFieldStart("digits");
            for (Display.Digit digit : display.digits()) {
                json.writeString(digit.glyph());
            }
            json.writeEndArray();
            json.writeStringField("text", display.text());
            segments(json, display);
            json.writeBooleanField("scan_known", display.scanKnown());
        }
        strings(json, "details", display.details());
        Display.Assumed assumed = display.assumed();
        if (assumed != null) {
            json.writeObjectFieldStart("assumed");
            strings(json, "registers", assumed.registers());
            json.writeStringField("mode", assumed.display().mode().label());
            optional(
                    json,
                    "text",
                    display.digits().isEmpty() ? null : assumed.display().text());
            json.writeEndObject();
        }
        json.writeEndObject();
        if (display.layout() == Display.Layout.PORTS) {
            ports(json, display.ports());
        }
    }

    private static void segments(JsonGenerator json, Display display) throws IOException {
        json.writeArrayFieldStart("segments");
        for (Display.Digit digit : display.digits()) {
            if (digit.segments() == Display.Digit.UNKNOWN) {
                json.writeNull();
            } else {
                json.writeNumber(digit.segments());
            }
        }
        json.writeEndArray();
        json.writeArrayFieldStart("blinking");
        for (Display.Digit digit : display.digits()) {
            json.writeNumber(digit.blinking());
        }
        json.writeEndArray();
    }

    private static void ports(JsonGenerator json, List<Display.Port> ports) throws IOException {
        json.writeObjectFieldStart("ports");
        for (Display.Port port : ports) {
            json.writeObjectFieldStart(port.name());
            optional(json, "mode", port.mode());
            if (port.value() != null) {
                json.writeNumberField("value", port.value());
            }
            if (port.sixteenths() != null) {
                json.writeNumberField("sixteenths", port.sixteenths());
            }
            optional(json, "pin", port.pin());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    /** Leaves the field out when the text is null or empty. */
    public static void optional(JsonGenerator json, String name, @Nullable String text) throws IOException {
        if (text != null && !text.isEmpty()) {
            json.writeStringField(name, text);
        }
    }

    public static void strings(JsonGenerator json, String name, List<String> texts) throws IOException {
        json.writeArrayFieldStart(name);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }

    /** Leaves the field out when it is false. */
    public static void flag(JsonGenerator json, String name, boolean set) throws IOException {
        if (set) {
            json.writeBooleanField(name, true);
        }
    }
}
