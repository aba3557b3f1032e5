package dev.buslint.stream;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.buslint.capture.BusHint;
import dev.buslint.common.listen.EventVisitor;
import dev.buslint.json.JsonParts;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Ending;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.Payload;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Setup;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import dev.buslint.output.TickFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes each event as a JSON object on a line of its own. */
public final class JsonLines implements EventWriter, EventVisitor<IOException> {
    private final JsonGenerator json;
    private final Setup setup;
    private final TickFormat times;
    private final Map<String, WordSpool> longTransfers = new HashMap<>();

    public JsonLines(Setup setup, OutputStream out) throws IOException {
        this.setup = setup;
        times = new TickFormat(setup.header());
        json = JsonParts.generator(out);
        json.setRootValueSeparator(null);
    }

    @Override
    public void write(Event event) throws IOException {
        if (event instanceof I2cMessage message && message.ended() == Ending.CONTINUES) {
            spool(message.bus(), Byte.SIZE, message.data());
        } else if (event instanceof SpiFrame frame && frame.ended() == Ending.CONTINUES) {
            spool(frame.bus(), wiring(frame).wordBits(), frame.words());
        } else {
            json.writeStartObject();
            json.writeStringField("type", event.type());
            JsonParts.span(json, times, event);
            visit(event);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    @Override
    public void display(DisplayChange change) throws IOException {
        json.writeStringField("device", change.device());
        JsonParts.display(json, change.display());
    }

    @Override
    public void finding(Finding finding) throws IOException {
        JsonParts.finding(json, finding);
    }

    @Override
    public void message(I2cMessage message) throws IOException {
        json.writeStringField("bus", message.bus());
        json.writeNumberField("address", message.address());
        json.writeBooleanField("ten_bit", message.tenBit());
        json.writeBooleanField("read", message.read());
        json.writeBooleanField("ack", message.ack());
        try (WordSpool earlier = longTransfers.remove(message.bus())) {
            numbers("data", earlier, message.data(), false);
            json.writeArrayFieldStart("acks");
            if (earlier != null) {
                earlier.replay(true, ninthBit -> json.writeBoolean(ninthBit == 0));
            }
        }
        for (int i = 0; i < message.data().size(); i++) {
            json.writeBoolean(message.acked(i));
        }
        json.writeEndArray();
        json.writeStringField("ended", message.ended().label());
        JsonParts.flag(json, "doubtful", message.doubtful() || message.data().anyDoubtful());
    }

    @Override
    public void frame(SpiFrame frame) throws IOException {
        json.writeStringField("bus", frame.bus());
        json.writeNumberField("bits", frame.bits());
        try (WordSpool earlier = longTransfers.remove(frame.bus())) {
            if (wiring(frame).mosi() != null) {
                numbers("mosi", earlier, frame.words(), false);
            }
            if (wiring(frame).miso() != null) {
                numbers("miso", earlier, frame.words(), true);
            }
        }
        json.writeStringField("ended", frame.ended().label());
        JsonParts.flag(json, "doubtful", frame.doubtful() || frame.words().anyDoubtful());
    }

    @Override
    public void register(RegisterAccess access) throws IOException {
        json.writeStringField("device", access.device());
        json.writeStringField("access", access.read() ? "read" : "write");
        json.writeNumberField("address", access.address());
        json.writeStringField("register", access.register());
        json.writeNumberField("value", access.value());
        fields(access.fields());
        json.writeStringField("meaning", access.meaning());
        JsonParts.flag(json, "doubtful", access.doubtful());
    }

    @Override
    public void command(ChipCommand command) throws IOException {
        json.writeStringField("device", command.device());
        json.writeStringField("name", command.name());
        numberOrNull("opcode", command.opcode());
        fields(command.fields());
        data(command.data());
        json.writeStringField("meaning", command.meaning());
        JsonParts.flag(json, "ignored", command.ignored());
        JsonParts.flag(json, "doubtful", command.doubtful());
    }

    @Override
    public void memory(MemoryAccess access) throws IOException {
        json.writeStringField("device", access.device());
        json.writeStringField("access", access.kind().label());
        numberOrNull("address", access.address());
        data(access.data());
        json.writeNumberField("length", access.length());
        JsonParts.flag(json, "doubtful", access.doubtful());
    }

    private void numberOrNull(String name, long number) throws IOException {
        if (number < 0) {
            json.writeNullField(name);
        } else {
            json.writeNumberField(name, number);
        }
    }

    private void fields(Map<String, BigDecimal> fields) throws IOException {
        json.writeObjectFieldStart("fields");
        for (Map.Entry<String, BigDecimal> field : fields.entrySet()) {
            json.writeNumberField(field.getKey(), field.getValue());
        }
        json.writeEndObject();
    }

    private void data(Payload data) throws IOException {
        json.writeArrayFieldStart("data");
        for (int i = 0; i < data.size(); i++) {
            json.writeNumber(data.get(i));
        }
        json.writeEndArray();
    }

    private void numbers(String name, @Nullable WordSpool earlier, Words words, boolean replies) throws IOException {
        json.writeArrayFieldStart(name);
        if (earlier != null) {
            earlier.replay(replies, this::unsigned);
        }
        for (int i = 0; i < words.size(); i++) {
            unsigned(replies ? words.reply(i) : words.value(i));
        }
        json.writeEndArray();
    }

    private void unsigned(long word) throws IOException {
        if (word >= 0) {
            json.writeNumber(word);
        } else {
            json.writeNumber(Long.toUnsignedString(word));
        }
    }

    private void spool(String bus, int wordBits, Words words) throws IOException {
        WordSpool spool = longTransfers.get(bus);
        if (spool == null) {
            spool = new WordSpool(wordBits);
            longTransfers.put(bus, spool);
        }
        spool.add(words);
    }

    private BusHint.Spi wiring(SpiFrame frame) {
        return (BusHint.Spi) setup.bus(frame.bus()).wiring();
    }

    @Override
    public void flush() throws IOException {
        json.flush();
    }
}
