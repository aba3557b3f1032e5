package dev.buslint.picture;

import dev.buslint.common.image.Bitmap;
import dev.buslint.common.panel.CharacterPanel;
import dev.buslint.common.panel.DigitPanel;
import dev.buslint.common.panel.Panel;
import dev.buslint.common.panel.PortPanel;
import dev.buslint.common.panel.RasterPanel;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Display;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** What a display, or a daisy chain of them, shows, in the form in which it is painted. */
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

    /** A colour screen. It holds what the memory does, also while the screen is off. */
    record Colours(boolean powered, Bitmap bitmap) implements DisplayPicture {
        @Override
        public boolean has(Light light) {
            return light == Light.UNKNOWN
                    ? Arrays.stream(bitmap.toArray()).anyMatch(pixel -> pixel == Bitmap.TRANSPARENT)
                    : light == (powered ? Light.LIT : Light.HELD);
        }
    }

    /** A character display, as text and as dots. */
    record Characters(boolean powered, CharacterPanel cells, DotGrid grid) implements DisplayPicture {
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

    /** Whether it is made of pixels, and not of single LEDs. */
    default boolean isScreen() {
        return this instanceof Colours
                || this instanceof Characters
                || (this instanceof Dots dots && dots.grid().isPixels());
    }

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
                    : new Dots(
                            isPowered(mode),
                            new DotGrid(DigitPanel.MATRIX_SIZE, DigitPanel.MATRIX_SIZE, false, mode, digits::dot));
        }
        if (display.panel() instanceof RasterPanel raster) {
            return raster.hasColour()
                    ? new Colours(
                            mode != Display.Mode.SHUTDOWN, new Bitmap(raster.width(), raster.height(), raster::shown))
                    : ofDots(
                            raster.width(),
                            raster.height(),
                            mode,
                            (row, column) -> Integer.signum(raster.shown(row, column)));
        }
        if (display.panel() instanceof CharacterPanel cells) {
            return new Characters(
                    isPowered(mode), cells, new DotGrid(cells.width(), cells.height(), true, mode, cells::dot));
        }
        return new Pins(isPowered(mode), ((PortPanel) display.panel()).ports());
    }

    /** A screen of one colour. Takes what {@link DotGrid} does. */
    static DisplayPicture ofDots(int width, int height, Display.Mode mode, IntBinaryOperator bits) {
        return new Dots(isPowered(mode), new DotGrid(width, height, true, mode, bits));
    }

    /**
     * The pictures of a daisy chain from left to right, given its displays with the one nearest the host first. Modules
     * make one picture; digits and ports keep one for each chip.
     */
    static List<DisplayPicture> ofChain(List<Display> chain) {
        List<DisplayPicture> pictures = new ArrayList<>();
        List<DotGrid> modules = new ArrayList<>();
        for (Display display : chain) {
            pictures.add(display.farthestOnLeft() ? 0 : pictures.size(), of(display));
        }
        for (DisplayPicture picture : pictures) {
            if (picture instanceof Dots dots && !dots.grid().isPixels()) {
                modules.add(dots.grid());
            }
        }
        return modules.size() < 2
                ? pictures
                : List.of(new Dots(pictures.stream().anyMatch(DisplayPicture::powered), DotGrid.sideBySide(modules)));
    }

    /** The displays of those of some devices that have one. */
    static List<Display> displays(List<DeviceState> devices) {
        return devices.stream()
                .map(DeviceState::display)
                .filter(Objects::nonNull)
                .toList();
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
