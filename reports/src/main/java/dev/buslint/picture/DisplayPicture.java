package dev.buslint.picture;

import dev.buslint.common.panel.DigitPanel;
import dev.buslint.common.panel.Panel;
import dev.buslint.common.panel.PortPanel;
import dev.buslint.common.panel.RasterPanel;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Display;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** What a display shows, in the form in which it is painted. */
public sealed interface DisplayPicture {
    /**
     * Seven-segment digits.
     *
     * @param digits from left to right, each as its segments g to a and then its point
     */
    record Segments(boolean powered, List<List<Light>> digits) implements DisplayPicture {
        @Override
        public boolean has(Light light) {
            return digits.stream().anyMatch(digit -> digit.contains(light));
        }
    }

    /** A matrix, or a screen of one colour. */
    record Dots(boolean powered, DotGrid grid) implements DisplayPicture {
        @Override
        public boolean has(Light light) {
            return grid.has(light);
        }
    }

    /** The ports of an expander. */
    record Pins(boolean powered, List<PortPanel.Port> ports) implements DisplayPicture {
        /** Null if the port is known to drive no LED. */
        public static @Nullable Light light(PortPanel.Port port) {
            PortPanel.Pin pin = port.pin();
            return pin == null
                    ? Light.UNKNOWN
                    : pin == PortPanel.Pin.LIT ? Light.LIT : pin == PortPanel.Pin.OFF ? Light.DARK : null;
        }
    }

    /** Whether the chip is known to drive its LEDs. */
    boolean powered();

    /** Whether any segment or dot does this. */
    default boolean has(Light light) {
        return false;
    }

    static DisplayPicture of(Display seen) {
        Display display = seen.drawn();
        Display.Mode mode = display.mode();
        if (display.panel() instanceof DigitPanel digits) {
            return digits.matrix() == null
                    ? new Segments(isPowered(mode), segments(digits, mode))
                    : ofDots(DigitPanel.MATRIX_SIZE, DigitPanel.MATRIX_SIZE, mode, digits::dot);
        }
        if (display.panel() instanceof RasterPanel raster) {
            return ofDots(
                    raster.width(), raster.height(), mode, (row, column) -> Integer.signum(raster.shown(row, column)));
        }
        return new Pins(isPowered(mode), ((PortPanel) display.panel()).ports());
    }

    /** Takes what {@link DotGrid} does. */
    static DisplayPicture ofDots(int width, int height, Display.Mode mode, IntBinaryOperator bits) {
        return new Dots(isPowered(mode), new DotGrid(width, height, mode, bits));
    }

    /** The devices of a daisy chain, given nearest the host first, as they stand on the board. */
    static List<DeviceState> leftToRight(List<DeviceState> chain) {
        List<DeviceState> ordered = new ArrayList<>(chain);
        Display nearest = chain.get(0).display();
        if (nearest != null && nearest.farthestOnLeft()) {
            Collections.reverse(ordered);
        }
        return ordered;
    }

    /** The daisy chains, and each other device as a chain of one. */
    static Collection<List<DeviceState>> chains(List<DeviceState> devices) {
        Map<String, List<DeviceState>> chains = new LinkedHashMap<>();
        for (DeviceState device : devices) {
            chains.computeIfAbsent(device.group(), group -> new ArrayList<>()).add(device);
        }
        return chains.values();
    }

    private static boolean isPowered(Display.Mode mode) {
        return mode == Display.Mode.ON || mode == Display.Mode.TEST;
    }

    private static List<List<Light>> segments(DigitPanel panel, Display.Mode mode) {
        List<List<Light>> digits = new ArrayList<>();
        for (DigitPanel.Digit digit : panel.leftToRight()) {
            List<Light> segments = new ArrayList<>();
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                int value = digit.isKnown() ? (digit.segments() >> bit) & 1 : Panel.UNKNOWN;
                segments.add(Light.of(mode, value, ((digit.blinking() >> bit) & 1) != 0));
            }
            digits.add(segments);
        }
        return digits;
    }
}
