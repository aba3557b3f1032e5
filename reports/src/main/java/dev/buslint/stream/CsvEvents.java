package dev.buslint.stream;

import dev.buslint.capture.BusHint;
import dev.buslint.common.listen.EventVisitor;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.Display;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.Payload;
import dev.buslint.model.Quantity;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Setup;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import dev.buslint.output.Printable;
import dev.buslint.output.TickFormat;
import dev.buslint.output.ValueText;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes each event as a row that is safe to open in a spreadsheet. */
public final class CsvEvents implements EventWriter, EventVisitor<IOException> {
    private static final String HEADER = "type,start_ns,end_ns,source,access,address,name,value,reply,status,text\r\n";

    private final Writer out;
    private final Setup setup;
    private final TickFormat times;
    private final StringBuilder row = new StringBuilder();

    public CsvEvents(Setup setup, OutputStream stream) throws IOException {
        this.setup = setup;
        times = new TickFormat(setup.header());
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write(HEADER);
    }

    @Override
    public void write(Event event) throws IOException {
        begin(event.type(), event.start(), event.end());
        visit(event);
        out.append(row.append("\r\n"));
    }

    /** A row for one number, which stays a number to a spreadsheet even with a minus sign. */
    public void reading(long start, long end, String device, boolean read, Quantity quantity, boolean doubtful)
            throws IOException {
        begin("reading", start, end);
        cells(device, access(read), "", quantity.name());
        row.append(',').append(quantity.value().toPlainString());
        cells("", doubtful ? "in doubt" : "", quantity.unit());
        out.append(row.append("\r\n"));
    }

    private void begin(String type, long start, long end) {
        row.setLength(0);
        row.append(type).append(',').append(times.nanos(start)).append(',').append(times.nanos(end));
    }

    @Override
    public void message(I2cMessage message) {
        cells(
                message.bus(),
                access(message.read()),
                Hex.address(message.address()),
                "",
                hex(message.data(), Byte.SIZE, false),
                acknowledgements(message),
                message.ended().label(),
                marked(
                        message.tenBit() ? "10-bit address" : "",
                        message.doubtful() || message.data().anyDoubtful()));
    }

    @Override
    public void frame(SpiFrame frame) {
        BusHint.Spi wiring = (BusHint.Spi) setup.bus(frame.bus()).wiring();
        cells(
                frame.bus(),
                "",
                "",
                "",
                wiring.mosi() == null ? "" : hex(frame.words(), wiring.wordBits(), false),
                wiring.miso() == null ? "" : hex(frame.words(), wiring.wordBits(), true),
                frame.ended().label(),
                marked(
                        English.count(frame.bits(), "bit"),
                        frame.doubtful() || frame.words().anyDoubtful()));
    }

    @Override
    public void register(RegisterAccess access) {
        cells(
                access.device(),
                access(access.read()),
                Hex.address(access.address()),
                access.register(),
                Hex.of(access.value(), access.width()),
                "",
                "",
                marked(access.meaning(), access.doubtful()));
    }

    @Override
    public void command(ChipCommand command) {
        cells(
                command.device(),
                access(command.read()),
                command.opcode() == ChipCommand.NO_OPCODE ? "" : Hex.address(command.opcode()),
                command.name(),
                hex(command.data()),
                "",
                "",
                marked(command.meaning(), command.doubtful()));
    }

    @Override
    public void memory(MemoryAccess access) {
        cells(
                access.device(),
                access.kind().label(),
                access.address() == MemoryAccess.UNKNOWN ? "" : Hex.address(access.address()),
                "",
                hex(access.data()),
                "",
                "",
                marked(English.count(access.length(), "byte"), access.doubtful()));
    }

    @Override
    public void display(DisplayChange change) {
        Display.Assumed assumed = change.display().assumed();
        cells(
                change.device(),
                "",
                "",
                "",
                "",
                "",
                change.display().mode().label(),
                ValueText.display(change.display())
                        + (assumed == null
                                ? ""
                                : " (" + String.join(", ", assumed.registers()) + " as after a reset)"));
    }

    @Override
    public void finding(Finding finding) {
        cells(finding.device(), "", "", finding.rule(), "", "", finding.label(), finding.message());
    }

    /** Doubt is marked in the text, so that the values stay numbers to a script. */
    private static String marked(String text, boolean doubtful) {
        return doubtful ? (text + " (in doubt)").strip() : text;
    }

    private static String access(boolean read) {
        return read ? "read" : "write";
    }

    /** The prefix keeps a spreadsheet from taking 04 or 1E5 for a number. */
    private static String hex(Words words, int bits, boolean replies) {
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < words.size(); i++) {
            text.add(Hex.of(replies ? words.reply(i) : words.value(i), bits));
        }
        return text.toString();
    }

    private static String hex(Payload data) {
        return data.size() == 0 ? "" : "0x" + data.hex(0, data.size()).replace(" ", " 0x");
    }

    /** A for ACK and N for NACK: the address's, then each byte's. */
    private static String acknowledgements(I2cMessage message) {
        StringBuilder text = new StringBuilder(message.offset() > 0 ? "" : message.ack() ? "A" : "N");
        for (int i = 0; i < message.data().size(); i++) {
            text.append(message.acked(i) ? 'A' : 'N');
        }
        return text.toString();
    }

    private void cells(@Nullable String... cells) {
        for (String cell : cells) {
            row.append(',');
            if (cell != null && !cell.isEmpty()) {
                text(Printable.of(cell));
            }
        }
    }

    private void text(String cell) {
        String trimmed = cell.stripLeading();
        // A spreadsheet runs a cell that begins like a formula; after an apostrophe it is text.
        boolean formula = !trimmed.isEmpty() && "=+-@".indexOf(trimmed.charAt(0)) >= 0;
        boolean quoted = cell.indexOf(',') >= 0 || cell.indexOf('"') >= 0 || cell.indexOf(';') >= 0;
        row.append(quoted ? "\"" : "")
                .append(formula ? "'" : "")
                .append(quoted ? cell.replace("\"", "\"\"") : cell)
                .append(quoted ? "\"" : "");
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }
}
