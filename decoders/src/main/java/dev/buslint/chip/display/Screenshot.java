package dev.buslint.chip.display;

import dev.buslint.common.image.Bitmap;
import dev.buslint.common.panel.CharacterPanel;
import dev.buslint.common.panel.DigitPanel;
import dev.buslint.common.panel.Panel;
import dev.buslint.common.panel.PortPanel;
import dev.buslint.common.panel.Raster;
import dev.buslint.common.panel.RasterPanel;
import dev.buslint.model.Display;
import java.util.ArrayList;
import java.util.List;

/** A display as it looks: dark is black, and unknown is transparent. One whose mode is unknown is drawn as if on. */
public final class Screenshot {
    private static final int LED = 0xFF3020;
    private static final int DIGIT_WIDTH = 44;
    private static final int DIGIT_HEIGHT = 68;
    private static final int STROKE = 3;
    private static final int HALF_LENGTH = 12;
    private static final int PORT_PITCH = 16;

    /** The middles of the segments g to a and of the point, as column and row. */
    private static final int[][] MIDDLES = {{20, 34}, {7, 21}, {7, 47}, {20, 60}, {33, 47}, {33, 21}, {20, 8}, {39, 62}
    };

    private Screenshot() {}

    /** Takes the displays of a daisy chain with the one nearest the host first, and makes one picture of them. */
    public static Bitmap ofChain(List<Display> chain) {
        List<Bitmap> parts = new ArrayList<>();
        for (Display display : chain) {
            parts.add(chain.get(0).farthestOnLeft() ? 0 : parts.size(), of(display));
        }
        return Bitmap.sideBySide(parts);
    }

    public static Bitmap of(Display display) {
        Display.Mode mode = display.mode();
        if (display.panel() instanceof RasterPanel raster) {
            return new Bitmap(
                    raster.width(),
                    raster.height(),
                    (row, column) -> look(mode, raster.shown(row, column), Raster.WHITE));
        }
        if (display.panel() instanceof CharacterPanel cells) {
            return new Bitmap(
                    cells.width(), cells.height(), (row, column) -> lamp(mode, cells.dot(row, column), Raster.WHITE));
        }
        if (display.panel() instanceof PortPanel ports) {
            return new Bitmap(
                    PORT_PITCH * Math.max(1, ports.ports().size()),
                    PORT_PITCH,
                    (row, column) -> port(ports, row, column));
        }
        DigitPanel digits = (DigitPanel) display.panel();
        if (digits.matrix() != null) {
            return new Bitmap(
                    DigitPanel.MATRIX_SIZE,
                    DigitPanel.MATRIX_SIZE,
                    (row, column) -> lamp(mode, digits.dot(row, column), LED));
        }
        List<DigitPanel.Digit> ordered = digits.leftToRight();
        return new Bitmap(DIGIT_WIDTH * ordered.size(), DIGIT_HEIGHT, (row, column) -> {
            int segment = segmentAt(row, column % DIGIT_WIDTH);
            DigitPanel.Digit digit = ordered.get(column / DIGIT_WIDTH);
            return segment < 0 ? 0 : lamp(mode, digit.isKnown() ? digit.segments() >> segment & 1 : Panel.UNKNOWN, LED);
        });
    }

    private static int lamp(Display.Mode mode, int bit, int colour) {
        return look(mode, bit == 1 ? colour : bit, colour);
    }

    private static int look(Display.Mode mode, int pixel, int inTest) {
        return mode == Display.Mode.SHUTDOWN ? 0 : mode == Display.Mode.TEST ? inTest : pixel;
    }

    /** The bit of the segment that covers a pixel of a digit, or -1. A segment is a bar with pointed ends. */
    private static int segmentAt(int row, int column) {
        for (int bit = 0; bit < MIDDLES.length; bit++) {
            int x = Math.abs(column - MIDDLES[bit][0]);
            int y = Math.abs(row - MIDDLES[bit][1]);
            boolean isPoint = bit == MIDDLES.length - 1;
            int across = bit % 3 == 0 ? y : x;
            if (isPoint ? x * x + y * y < STROKE * STROKE : across < STROKE && x + y <= HALF_LENGTH) {
                return bit;
            }
        }
        return -1;
    }

    /** A round lamp for each port: red for a lit LED, white for a pin that is high, and transparent where that is open. */
    private static int port(PortPanel panel, int row, int column) {
        int x = 2 * (column % PORT_PITCH) + 1 - PORT_PITCH;
        int y = 2 * row + 1 - PORT_PITCH;
        if (panel.ports().isEmpty() || x * x + y * y > (PORT_PITCH - 4) * (PORT_PITCH - 4)) {
            return 0;
        }
        PortPanel.Pin pin = panel.ports().get(column / PORT_PITCH).pin();
        return switch (pin == null ? PortPanel.Pin.INPUT : pin) {
            case LIT -> LED;
            case HIGH, READ_HIGH -> Raster.WHITE;
            case OFF, LOW, READ_LOW -> 0;
            case INPUT, IRQ -> Bitmap.TRANSPARENT;
        };
    }
}
