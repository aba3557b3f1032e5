package dev.buslint.format.csv;

import dev.buslint.capture.InputException;
import dev.buslint.format.session.IniSection;
import dev.buslint.source.ByteSource;
import java.util.List;
import java.util.Set;

/** Tells the tables of decoded bytes whose layout is none of those that can be read. */
final class DecodedTables {
    private static final int SAMPLED_LINES = 50;
    private static final Set<String> WORDS =
            Set.of("ack", "nak", "nack", "start", "stop", "address", "read", "write", "result", "i2c", "spi");

    private DecodedTables() {}

    static InputException refusal(ByteSource source) {
        return source.fault(
                null,
                "this is a table of already decoded bytes, but not one of I2C or SPI with a heading that buslint knows",
                "Give the export of Saleae, PulseView or DSView unchanged, or the raw channels (in Logic 2: File, Export Raw Data).");
    }

    /** Takes a line in lower case. */
    static boolean isHeading(String line) {
        return line.contains("time")
                && (line.contains("packet id")
                        || line.contains("analyzer name")
                        || line.contains("decoded protocol")
                        || (line.contains("start_time") && line.contains("duration"))
                        || (line.contains("start time") && line.contains("address")));
    }

    /** Refuses lines with no heading if most of them hold a decoder's words or bytes. */
    static void refuseRows(ByteSource source, List<byte[]> lines) throws InputException {
        int filled = 0;
        int decoded = 0;
        for (byte[] line : lines.subList(0, Math.min(lines.size(), SAMPLED_LINES))) {
            String text = Heading.lower(Text.decode(line, 0, line.length));
            filled += text.isEmpty() ? 0 : 1;
            decoded += isDecodedRow(text) ? 1 : 0;
        }
        if (2 * decoded > filled) {
            throw refusal(source);
        }
    }

    private static boolean isDecodedRow(String line) {
        boolean number = false;
        boolean word = false;
        int start = 0;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || !Character.isLetterOrDigit(line.charAt(at))) {
                word |= line.startsWith("0x", start) || WORDS.contains(line.substring(start, at));
                number |= at < line.length()
                        && at > start
                        && ".,;\t".indexOf(line.charAt(at)) >= 0
                        && IniSection.number(line.substring(start, at)) >= 0;
                start = at + 1;
            }
        }
        return number && word;
    }
}
