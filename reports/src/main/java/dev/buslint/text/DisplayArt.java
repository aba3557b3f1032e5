package dev.buslint.text;

import dev.buslint.common.panel.PortPanel;
import dev.buslint.model.Display;
import dev.buslint.picture.DisplayPicture;
import dev.buslint.picture.DotGrid;
import dev.buslint.picture.Light;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Paints displays in characters: seven-segment digits, dot matrices, pixels and a table of ports. */
final class DisplayArt {
    /** A digit's three rows of four cells, each naming the segment that lights it. */
    private static final String[] SEGMENT_BITS = {" 6  ", "105 ", "2347"};

    private static final String[] SEGMENT_MARKS = {" _  ", "|_| ", "|_|."};

    /** A cell of two pixels, by the upper one plus twice the lower one. */
    private static final String HALF_BLOCKS = " ▀▄█";

    private static final int DIGIT_CHIPS_PER_ROW = 3;
    private static final int MODULES_PER_ROW = 6;
    private static final int PORT_COLUMNS = 2;

    private DisplayArt() {}

    static void draw(Display display, Page page, int indent) {
        draw(List.of(DisplayPicture.of(display)), page, indent);
    }

    /** Draws pictures side by side, as many in a row as fit. */
    static void draw(List<DisplayPicture> leftToRight, Page page, int indent) {
        List<DisplayPicture> lights = new ArrayList<>();
        for (DisplayPicture picture : leftToRight) {
            if (picture instanceof DisplayPicture.Pins pins) {
                ports(pins.ports(), page, indent);
            } else {
                lights.add(picture);
            }
        }
        for (int from = 0; from < lights.size(); ) {
            DotGrid dots = lights.get(from) instanceof DisplayPicture.Dots lit ? lit.grid() : null;
            int fitting = dots == null ? DIGIT_CHIPS_PER_ROW : dots.isPixels() ? 1 : MODULES_PER_ROW;
            int to = Math.min(from + fitting, lights.size());
            drawRow(lights.subList(from, to), page, indent);
            if (to < lights.size()) {
                page.end();
            }
            from = to;
        }
    }

    private static void drawRow(List<DisplayPicture> pictures, Page page, int indent) {
        List<List<String>> blocks = pictures.stream().map(DisplayArt::lines).toList();
        int height = blocks.stream().mapToInt(List::size).max().orElse(0);
        for (int line = 0; line < height; line++) {
            page.tab(indent);
            for (int i = 0; i < blocks.size(); i++) {
                List<String> block = blocks.get(i);
                String text = line < block.size()
                        ? block.get(line)
                        : " ".repeat(block.get(0).length());
                page.add(pictures.get(i).powered() ? Ink.LIT : Ink.FAINT, text).add("  ");
            }
            page.end();
        }
    }

    private static List<String> lines(DisplayPicture picture) {
        if (picture instanceof DisplayPicture.Segments segments) {
            return IntStream.range(0, SEGMENT_BITS.length)
                    .mapToObj(row -> segments(segments.digits(), row))
                    .toList();
        }
        DotGrid dots = ((DisplayPicture.Dots) picture).grid();
        return dots.isPixels()
                ? pixels(dots)
                : IntStream.range(0, dots.height())
                        .mapToObj(row -> dots(dots, row))
                        .toList();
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
        String edge = "─".repeat(dots.width());
        List<String> lines = new ArrayList<>(List.of("┌" + edge + "┐"));
        for (int row = 0; row < dots.height(); row += 2) {
            StringBuilder line = new StringBuilder("│");
            for (int column = 0; column < dots.width(); column++) {
                Light upper = dots.at(row, column);
                Light lower = row + 1 < dots.height() ? dots.at(row + 1, column) : Light.DARK;
                int set = (upper.isSet() ? 1 : 0) + (lower.isSet() ? 2 : 0);
                boolean unknown = upper == Light.UNKNOWN || lower == Light.UNKNOWN;
                line.append(!unknown ? HALF_BLOCKS.charAt(set) : set == 0 ? '░' : '▒');
            }
            lines.add(line + "│");
        }
        lines.add("└" + edge + "┘");
        return lines;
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
