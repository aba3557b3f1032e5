package dev.buslint.text;

import dev.buslint.common.panel.CharacterPanel;
import dev.buslint.common.panel.Panel;
import dev.buslint.common.panel.PortPanel;
import dev.buslint.model.Display;
import dev.buslint.picture.DisplayPicture;
import dev.buslint.picture.DotGrid;
import dev.buslint.picture.Light;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Paints displays in characters: seven-segment digits, dot matrices, pixels, text and a table of ports. */
final class DisplayArt {
    /** A digit's three rows of four cells, each naming the segment that lights it. */
    private static final String[] SEGMENT_BITS = {" 6  ", "105 ", "2347"};

    private static final String[] SEGMENT_MARKS = {" _  ", "|_| ", "|_|."};

    /** A cell of two pixels, by the upper one plus twice the lower one. */
    private static final String HALF_BLOCKS = " ▀▄█";

    private static final int DIGIT_CHIPS_PER_ROW = 3;
    private static final int MOST_WIDE_DOTS = 48;
    private static final int PORT_COLUMNS = 2;

    private DisplayArt() {}

    static void draw(Display display, Page page, int indent) {
        draw(List.of(DisplayPicture.of(display)), page, indent);
    }

    /** Draws the pictures of one chain. Digits stand side by side, as many chips in a row as fit. */
    static void draw(List<DisplayPicture> leftToRight, Page page, int indent) {
        List<DisplayPicture.Segments> digits = new ArrayList<>();
        for (DisplayPicture picture : leftToRight) {
            if (picture instanceof DisplayPicture.Segments segments) {
                digits.add(segments);
            } else if (picture instanceof DisplayPicture.Pins pins) {
                ports(pins.ports(), page, indent);
            } else if (picture instanceof DisplayPicture.Colours colours) {
                ColourArt.draw(colours, page, indent);
            } else {
                for (String line : lines(picture)) {
                    page.tab(indent).add(ink(picture), line).end();
                }
            }
        }
        for (int from = 0; from < digits.size(); from += DIGIT_CHIPS_PER_ROW) {
            if (from > 0) {
                page.end();
            }
            for (int row = 0; row < SEGMENT_BITS.length; row++) {
                page.tab(indent);
                for (DisplayPicture.Segments chip :
                        digits.subList(from, Math.min(from + DIGIT_CHIPS_PER_ROW, digits.size()))) {
                    page.add(ink(chip), segments(chip.digits(), row)).add("  ");
                }
                page.end();
            }
        }
    }

    private static Ink ink(DisplayPicture picture) {
        return picture.powered() ? Ink.LIT : Ink.FAINT;
    }

    private static List<String> lines(DisplayPicture picture) {
        if (picture instanceof DisplayPicture.Characters text) {
            return characters(text.cells());
        }
        DotGrid dots = ((DisplayPicture.Dots) picture).grid();
        // A long chain of modules is drawn as finely as a screen, so that it stays in one piece.
        return dots.isPixels() || dots.width() > MOST_WIDE_DOTS
                ? pixels(dots)
                : IntStream.range(0, dots.height())
                        .mapToObj(row -> dots(dots, row))
                        .toList();
    }

    /** The lines in a frame, and below them the shape of each custom character that they hold. */
    private static List<String> characters(CharacterPanel cells) {
        List<String> lines = framed(cells.lines());
        String all = String.join("", cells.lines());
        String[] shapes = new String[CharacterPanel.CELL_HEIGHT / 2];
        Arrays.fill(shapes, "");
        for (int code = 0; code < CharacterPanel.CUSTOM.length(); code++) {
            char mark = CharacterPanel.CUSTOM.charAt(code);
            long shape = all.indexOf(mark) < 0 ? Panel.UNKNOWN : cells.shapes().get(all.indexOf(mark));
            for (int line = 0; line < shapes.length && shape != Panel.UNKNOWN; line++) {
                StringBuilder text = new StringBuilder(line == 0 ? " " + mark + " " : "   ");
                for (int column = 0; column < CharacterPanel.CELL_WIDTH; column++) {
                    text.append(HALF_BLOCKS.charAt(CharacterPanel.dotOf(shape, 2 * line, column)
                            + 2 * CharacterPanel.dotOf(shape, 2 * line + 1, column)));
                }
                shapes[line] += text + " ";
            }
        }
        lines.addAll(shapes[0].isEmpty() ? List.of() : List.of(shapes));
        return lines;
    }

    private static List<String> framed(List<String> inner) {
        String edge = "─".repeat(inner.get(0).length());
        List<String> lines = new ArrayList<>(List.of("┌" + edge + "┐"));
        inner.forEach(line -> lines.add("│" + line + "│"));
        lines.add("└" + edge + "┘");
        return lines;
    }

    private static String segments(List<List<Light>> digits, int row) {
        StringBuilder line = new StringBuilder();
        for (List<Light> digit : digits) {
            if (digit.contains(Light.UNKNOWN)) {
                line.append(row == 1 ? " ?  " : "    ");
                continue;
            }
            for (int cell = 0; cell < SEGMENT_BITS[row].length(); cell++) {
                char bit = SEGMENT_BITS[row].charAt(cell);
                line.append(bit != ' ' && digit.get(bit - '0').isSet() ? SEGMENT_MARKS[row].charAt(cell) : ' ');
            }
        }
        return line.toString();
    }

    private static String dots(DotGrid dots, int row) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < dots.width(); column++) {
            Light light = dots.at(row, column);
            line.append(light.isSet() ? "██" : light == Light.UNKNOWN ? "? " : "· ");
        }
        return line.toString();
    }

    /** Two rows to a line, in a frame. A cell with an unknown pixel is shaded, so that it cannot pass for dark. */
    private static List<String> pixels(DotGrid dots) {
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < dots.height(); row += 2) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < dots.width(); column++) {
                Light upper = dots.at(row, column);
                Light lower = row + 1 < dots.height() ? dots.at(row + 1, column) : Light.DARK;
                int set = (upper.isSet() ? 1 : 0) + (lower.isSet() ? 2 : 0);
                boolean unknown = upper == Light.UNKNOWN || lower == Light.UNKNOWN;
                line.append(!unknown ? HALF_BLOCKS.charAt(set) : set == 0 ? '░' : '▒');
            }
            lines.add(line.toString());
        }
        return framed(lines);
    }

    private static void ports(List<PortPanel.Port> ports, Page page, int indent) {
        TextTable table = new TextTable(
                "llrrllllrrl", "port", "mode", "bit", "current", "pin", " ", "port", "mode", "bit", "current", "pin");
        int height = (ports.size() + PORT_COLUMNS - 1) / PORT_COLUMNS;
        for (int row = 0; row < height; row++) {
            table.row();
            port(ports.get(row), table);
            if (row + height < ports.size()) {
                port(ports.get(row + height), table.cells(""));
            }
        }
        table.writeTo(page, indent);
    }

    private static void port(PortPanel.Port port, TextTable table) {
        String current =
                port.sixteenths() != null ? port.sixteenths() + "/16" : port.mode() == PortPanel.Mode.LED ? "?" : "";
        table.cells(port.name(), port.modeLabel(), Objects.toString(port.value(), "?"), current)
                .cell(port.pin() == PortPanel.Pin.LIT ? Ink.LIT : Ink.PLAIN, port.pinLabel());
    }
}
