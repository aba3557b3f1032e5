package dev.buslint.text;

import dev.buslint.output.Printable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Text for a terminal. All that is put on it is made printable, so only its own colours can steer one. */
public final class Page {
    private static final int WRAP_COLUMN = 110;
    private static final byte[] HEX_DIGITS = "0123456789ABCDEF".getBytes(StandardCharsets.US_ASCII);

    private final boolean colour;

    /** In UTF-8, as it is written. A decode puts millions of lines through here. */
    private byte[] text = new byte[1 << 10];

    private int length;
    private int column;

    public Page(boolean colour) {
        this.colour = colour;
    }

    public Page add(String part) {
        int count = part.length();
        byte[] into = withRoom(count);
        for (int i = 0; i < count; i++) {
            char c = part.charAt(i);
            if (c < ' ' || c > '~') {
                String safe = Printable.of(part);
                column += safe.length();
                return put(safe);
            }
            into[length + i] = (byte) c;
        }
        return advance(count);
    }

    public Page add(Ink ink, String part) {
        if (!colour || ink == Ink.PLAIN || part.isEmpty()) {
            return add(part);
        }
        return put("\033[" + ink.code() + "m").add(part).put("\033[0m");
    }

    /** Adds a space, and a number in as many hexadecimal digits as its bits need. */
    Page addWord(long value, int bits) {
        withRoom(1)[length] = ' ';
        return advance(1).addHex(value, bits);
    }

    Page addHex(long value, int bits) {
        int count = (bits + 3) / 4;
        byte[] into = withRoom(count);
        for (int i = 0; i < count; i++) {
            into[length + count - 1 - i] = HEX_DIGITS[(int) (value >>> (4 * i)) & 0xF];
        }
        return advance(count);
    }

    /** Adds spaces up to a column, if the line has not passed it. */
    public Page tab(int to) {
        int count = Math.max(0, to - column);
        Arrays.fill(withRoom(count), length, length + count, (byte) ' ');
        return advance(count);
    }

    /** Adds a cell of two pixels, each {@code 0xRRGGBB}; without colour, a character that stands for them. */
    Page addPixels(int upper, int lower, char plain) {
        column++;
        return put(colour ? "\033[38;2;" + rgb(upper) + ";48;2;" + rgb(lower) + "m▀\033[0m" : String.valueOf(plain));
    }

    private static String rgb(int pixel) {
        return (pixel >> 16) + ";" + (pixel >> 8 & 0xFF) + ";" + (pixel & 0xFF);
    }

    private Page put(String anything) {
        byte[] bytes = anything.getBytes(StandardCharsets.UTF_8);
        System.arraycopy(bytes, 0, withRoom(bytes.length), length, bytes.length);
        length += bytes.length;
        return this;
    }

    private byte[] withRoom(int count) {
        if (length + count > text.length) {
            text = Arrays.copyOf(text, 2 * (length + count));
        }
        return text;
    }

    private Page advance(int count) {
        length += count;
        column += count;
        return this;
    }

    /** Adds prose and ends the line. Further lines begin at the column where it began. */
    public Page paragraph(Ink ink, String prose) {
        return paragraph(ink, prose, column);
    }

    /** Adds prose and ends the line. Further lines begin at the given column. */
    Page paragraph(Ink ink, String prose, int indent) {
        int room = room();
        String rest = prose;
        while (rest.length() > room && rest.lastIndexOf(' ', room) > 0) {
            int cut = lastBreak(rest, room);
            add(ink, rest.substring(0, cut)).end().tab(indent);
            rest = rest.substring(cut + 1);
            room = room();
        }
        return add(ink, rest).end();
    }

    private int room() {
        return Math.max(WRAP_COLUMN - column, WRAP_COLUMN / 3);
    }

    /** A quantity such as {@code ≥ 100 ns} stays on one line. */
    private static int lastBreak(String prose, int room) {
        int cut = prose.lastIndexOf(' ', room);
        while (cut > 0 && "0123456789≥≤±=".indexOf(prose.charAt(cut - 1)) >= 0) {
            cut = prose.lastIndexOf(' ', cut - 1);
        }
        return cut > 0 ? cut : prose.lastIndexOf(' ', room);
    }

    /** Starts a section, after an empty line. */
    public Page heading(String title) {
        return end().add(Ink.STRONG, title);
    }

    public Page end() {
        while (length > 0 && text[length - 1] == ' ') {
            length--;
        }
        withRoom(1)[length] = '\n';
        length++;
        column = 0;
        return this;
    }

    /** Goes back to the end of the line that was just ended. */
    Page resume() {
        length--;
        return this;
    }

    /** In bytes. */
    public int length() {
        return length;
    }

    /** Gives what has been written, and empties the page. */
    public String take() {
        String taken = new String(text, 0, length, StandardCharsets.UTF_8);
        length = 0;
        return taken;
    }

    /** Writes the page to a stream, and empties it. */
    void moveTo(OutputStream out) throws IOException {
        int count = length;
        length = 0;
        out.write(text, 0, count);
    }
}
