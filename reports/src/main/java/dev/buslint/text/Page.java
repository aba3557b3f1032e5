package dev.buslint.text;

import dev.buslint.output.Printable;

/** Text for a terminal. All that is put on it is made printable, so only its own colours can steer one. */
public final class Page {
    private static final int WRAP_COLUMN = 110;

    private final StringBuilder text = new StringBuilder();
    private final boolean colour;
    private int column;

    public Page(boolean colour) {
        this.colour = colour;
    }

    public Page add(String part) {
        String safe = Printable.of(part);
        text.append(safe);
        column += safe.length();
        return this;
    }

    public Page add(Ink ink, String part) {
        if (!colour || ink == Ink.PLAIN || part.isEmpty()) {
            return add(part);
        }
        text.append("\033[").append(ink.code()).append('m');
        add(part);
        text.append("\033[0m");
        return this;
    }

    /** Adds a cell of two pixels, each {@code 0xRRGGBB}; without colour, a character that stands for them. */
    Page addPixels(int upper, int lower, char plain) {
        text.append(colour ? "\033[38;2;" + rgb(upper) + ";48;2;" + rgb(lower) + "m▀\033[0m" : plain);
        column++;
        return this;
    }

    private static String rgb(int pixel) {
        return (pixel >> 16) + ";" + (pixel >> 8 & 0xFF) + ";" + (pixel & 0xFF);
    }

    /** Adds spaces up to a column, if the line has not passed it. */
    public Page tab(int to) {
        for (; column < to; column++) {
            text.append(' ');
        }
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
        int length = text.length();
        while (length > 0 && text.charAt(length - 1) == ' ') {
            length--;
        }
        text.setLength(length);
        text.append('\n');
        column = 0;
        return this;
    }

    /** Goes back to the end of the line that was just ended. */
    Page resume() {
        text.setLength(text.length() - 1);
        return this;
    }

    public int length() {
        return text.length();
    }

    /** Gives what has been written, and empties the page. */
    public String take() {
        String taken = text.toString();
        text.setLength(0);
        return taken;
    }
}
