package dev.buslint.report;

import dev.buslint.common.image.Bitmap;
import dev.buslint.common.image.PictureDifference;
import dev.buslint.common.image.PngWriter;
import dev.buslint.common.panel.PortPanel;
import dev.buslint.picture.DisplayPicture;
import dev.buslint.picture.DotGrid;
import dev.buslint.picture.Light;
import java.util.List;
import java.util.Locale;

/** Paints a display for the HTML report: digits, dots and characters in SVG, colours as an image, or a row of ports. */
final class LedDrawing {
    private static final int MARGIN = 10;
    private static final int DIGIT_WIDTH = 46;
    private static final int DIGIT_HEIGHT = 60;
    private static final int DOT_PITCH = 16;
    private static final int PIXEL_PITCH = 4;
    private static final int IMAGE_SIDE = 330;

    private static final String ACROSS = "l3-3h18l3 3-3 3h-18z";
    private static final String DOWN = "l3 3v19l-3 3-3-3v-19z";
    /** The outline of each bit's LED: g, f, e, d, c, b, a and the point. */
    private static final List<String> SHAPES = List.of(
            "M7 30" + ACROSS,
            "M6 4" + DOWN,
            "M6 31" + DOWN,
            "M7 57" + ACROSS,
            "M32 31" + DOWN,
            "M32 4" + DOWN,
            "M7 3" + ACROSS,
            "M38 57a3 3 0 1 0 6 0a3 3 0 1 0-6 0");

    private LedDrawing() {}

    static void draw(Tags html, DisplayPicture picture, String description) {
        if (picture instanceof DisplayPicture.Pins pins) {
            ports(html, pins.ports());
        } else if (picture instanceof DisplayPicture.Segments segments) {
            openPanel(html, description, segments.digits().size() * DIGIT_WIDTH, DIGIT_HEIGHT);
            digits(html, segments.digits());
        } else if (picture instanceof DisplayPicture.Colours colours) {
            image(html, colours.bitmap(), colours.powered() ? "" : " off", description);
            return;
        } else {
            DotGrid grid = picture instanceof DisplayPicture.Characters text
                    ? text.grid()
                    : ((DisplayPicture.Dots) picture).grid();
            int pitch = grid.isPixels() ? PIXEL_PITCH : DOT_PITCH;
            openPanel(html, description, grid.width() * pitch, grid.height() * pitch);
            if (grid.isPixels()) {
                pixels(html, grid);
            } else {
                matrix(html, grid);
            }
        }
        html.close();
    }

    /** Enlarged by a whole factor, over stripes that show where it is transparent. */
    static void image(Tags html, Bitmap picture, String look, String description) {
        int scale = Math.max(1, IMAGE_SIDE / Math.max(picture.width(), picture.height()));
        html.empty(
                "img",
                "class",
                "screen" + look,
                "src",
                PngWriter.dataUrl(picture),
                "width",
                picture.width() * scale,
                "alt",
                description);
    }

    /** What a failed expectation of a picture wanted, what it got, and where the two differ. */
    static void compare(Tags html, String expectation, PictureDifference pictures) {
        html.leaf("p", "Expected: " + expectation, "class", "aside").open("div", "class", "displays");
        figure(html, pictures.expected(), "Expected. Striped pixels do not count.");
        figure(html, pictures.shown(), "Shown at the end. Striped pixels are unknown.");
        Bitmap difference = pictures.difference();
        if (difference != null) {
            figure(html, difference, "Difference. Pink pixels are wrong, and yellow ones unknown.");
        }
        html.close().newline();
    }

    private static void figure(Tags html, Bitmap picture, String caption) {
        html.open("figure");
        image(html, picture, "", caption);
        html.leaf("figcaption", caption).close();
    }

    private static void digits(Tags svg, List<List<Light>> digits) {
        for (int place = 0; place < digits.size(); place++) {
            List<Light> digit = digits.get(place);
            svg.open("g", "transform", "translate(" + (MARGIN + 2 + place * DIGIT_WIDTH) + " " + MARGIN + ")skewX(-4)");
            for (int bit = 0; bit < digit.size(); bit++) {
                svg.empty("path", "class", look(digit.get(bit)), "d", SHAPES.get(bit));
            }
            if (digit.contains(Light.UNKNOWN)) {
                Html.label(svg, "middle unknown large", 19, 39, "?");
            }
            svg.close();
        }
    }

    private static void matrix(Tags svg, DotGrid dots) {
        for (int row = 0; row < dots.height(); row++) {
            for (int column = 0; column < dots.width(); column++) {
                int x = MARGIN + column * DOT_PITCH + DOT_PITCH / 2;
                int y = MARGIN + row * DOT_PITCH + DOT_PITCH / 2;
                svg.empty("circle", "class", look(dots.at(row, column)), "cx", x, "cy", y, "r", 6);
                if (dots.at(row, column) == Light.UNKNOWN) {
                    Html.label(svg, "middle unknown", x, y + 4, "?");
                }
            }
        }
    }

    /** One path for each kind of pixel, of strokes along the rows. */
    private static void pixels(Tags svg, DotGrid dots) {
        svg.open(
                "g",
                "class",
                "pixels",
                "transform",
                "translate(" + MARGIN + " " + (MARGIN + PIXEL_PITCH / 2) + ")scale(" + PIXEL_PITCH + ")");
        for (Light light : List.of(Light.UNKNOWN, Light.HELD, Light.LIT)) {
            if (dots.has(light)) {
                svg.empty("path", "class", light.name().toLowerCase(Locale.ROOT), "d", strokes(dots, light));
            }
        }
        svg.close();
    }

    private static StringBuilder strokes(DotGrid dots, Light light) {
        StringBuilder path = new StringBuilder();
        for (int row = 0; row < dots.height(); row++) {
            int pen = -1;
            int start = 0;
            for (int column = 0; column <= dots.width(); column++) {
                if (column == dots.width() || dots.at(row, column) != light) {
                    if (column > start) {
                        path.append(pen < 0 ? "M" + start + " " + row : "m" + (start - pen) + " 0");
                        path.append('h').append(column - start);
                        pen = column;
                    }
                    start = column + 1;
                }
            }
        }
        return path;
    }

    private static void openPanel(Tags svg, String description, int width, int height) {
        Html.openDrawing(svg, "leds", width + 2 * MARGIN, height + 2 * MARGIN, description);
        Html.rectangle(svg, "panel", 0, 0, width + 2 * MARGIN, height + 2 * MARGIN);
    }

    private static String look(Light light) {
        return switch (light) {
            case DARK, UNKNOWN -> "dark";
            case LIT -> "lit";
            case HELD -> "held";
            case BLINKS_LIT -> "lit blinks";
            case BLINKS_DARK -> "dark blinks";
        };
    }

    private static void ports(Tags html, List<PortPanel.Port> ports) {
        html.open("ul", "class", "pins");
        for (PortPanel.Port port : ports) {
            String lamp = port.pin() == PortPanel.Pin.LIT
                    ? "lamp lit"
                    : port.mode() == PortPanel.Mode.LED ? "lamp" : "lamp none";
            String current = port.sixteenths() == null ? "" : " " + port.sixteenths() + "/16";
            html.open("li")
                    .leaf("span", "", "class", lamp)
                    .leaf("b", port.name())
                    .leaf("span", port.pinLabel())
                    .leaf("small", port.modeLabel() + current)
                    .close();
        }
    }
}
