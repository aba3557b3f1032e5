package dev.buslint.model;

import dev.buslint.common.panel.CharacterPanel;
import dev.buslint.common.panel.DigitPanel;
import dev.buslint.common.panel.Orientation;
import dev.buslint.common.panel.Panel;
import dev.buslint.common.panel.PortPanel;
import dev.buslint.common.panel.RasterPanel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a device drives: digits, pixels or characters for a display driver, ports for an expander. The methods that do
 * not apply to its {@link #layout} give nothing.
 *
 * @param panel buslint's own form of the content, which is not public; the other methods are views of it
 * @param details what else decides the look, in words, such as {@code brightness 9/32}
 * @param assumed null unless drawings take some registers to hold their reset values
 */
@SuppressWarnings("exports") // One component is for the reports alone.
public record Display(
        Mode mode,
        Panel panel,
        List<String> details,
        @Nullable Assumed assumed) {
    /** What it shows if these registers, which the capture has not written, hold their reset values. */
    public record Assumed(List<String> registers, Display display) {}

    public Display(Mode mode, Panel panel, List<String> details) {
        this(mode, panel, details, null);
    }

    /** A display with no pixels. */
    public Display(
            Mode mode,
            List<Digit> digits,
            boolean scanKnown,
            boolean highestFirst,
            Layout layout,
            List<Port> ports,
            List<String> details) {
        this(mode, digits, scanKnown, highestFirst, layout, ports, details, null);
    }

    public Display(
            Mode mode,
            List<Digit> digits,
            boolean scanKnown,
            boolean highestFirst,
            Layout layout,
            List<Port> ports,
            List<String> details,
            @Nullable Pixels pixels) {
        this(
                mode,
                pixels != null
                        ? pixels.panel()
                        : layout == Layout.PORTS
                                ? portPanel(ports)
                                : digitPanel(digits, scanKnown, highestFirst, layout),
                details);
    }

    /** Test overrides shutdown. */
    public enum Mode {
        ON,
        SHUTDOWN,
        TEST,
        UNKNOWN;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How the LEDs are wired. */
    public enum Layout {
        DIGITS("digits"),
        /** An 8x8 module: a digit is a row, and bit 7 is on the left. */
        MATRIX("matrix"),
        /** An 8x8 module: a digit is a column, and bit 0 is on top. */
        MATRIX_COLUMNS("matrix-columns"),
        PORTS("ports"),
        PIXELS("pixels"),
        CHARACTERS("characters");

        private final String label;

        Layout(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /**
     * One digit.
     *
     * @param glyph a character, a space or {@code ?}, then {@code .} if the point is lit
     * @param segments the point in bit 7, then a to g in bits 6 to 0; or {@link #UNKNOWN}
     * @param blinking the segments that differ in the other half of a blink period
     */
    public record Digit(String glyph, int segments, int blinking) {
        public static final int UNKNOWN = Panel.UNKNOWN;
    }

    /**
     * One port. What is null is unknown.
     *
     * @param mode {@code led}, {@code output}, {@code input} or {@code input-pullup}
     * @param value the port register's bit
     * @param sixteenths an LED's current in force, 1 to 16
     * @param pin what the pin does: {@code lit}, {@code off}, {@code high}, {@code low}, {@code input}, {@code irq}, or
     *     {@code read high} and {@code read low} for an input's last reading
     */
    public record Port(
            String name,
            @Nullable String mode,
            @Nullable Integer value,
            @Nullable Integer sixteenths,
            @Nullable String pin) {}

    /** What text and drawings show: this, with any {@link #assumed} reset values. */
    public Display drawn() {
        return assumed == null ? this : assumed.display();
    }

    /** Those of a character display, each padded to its width. */
    public List<String> lines() {
        return panel instanceof CharacterPanel cells ? cells.lines() : List.of();
    }

    public Layout layout() {
        if (panel instanceof DigitPanel digits) {
            Orientation matrix = digits.matrix();
            return matrix == null ? Layout.DIGITS : matrix.transposes() ? Layout.MATRIX_COLUMNS : Layout.MATRIX;
        }
        return panel instanceof PortPanel
                ? Layout.PORTS
                : panel instanceof RasterPanel ? Layout.PIXELS : Layout.CHARACTERS;
    }

    /**
     * From digit 0 over those that are scanned; all that exist while the scan limit is unknown. They hold the registers'
     * content in any mode.
     */
    public List<Digit> digits() {
        return panel instanceof DigitPanel digits ? view(digits.digits()) : List.of();
    }

    /** The digits as they stand from left to right. */
    public List<Digit> leftToRight() {
        return panel instanceof DigitPanel digits ? view(digits.leftToRight()) : List.of();
    }

    public String text() {
        return panel instanceof DigitPanel digits ? digits.glyphs() : "";
    }

    public boolean scanKnown() {
        return !(panel instanceof DigitPanel digits) || digits.scanKnown();
    }

    /** Whether the highest digit stands on the left; in a matrix, whether it is the first line. */
    public boolean highestFirst() {
        return panel instanceof DigitPanel digits && digits.highestFirst();
    }

    /** Whether a daisy chain of such displays has its farthest device on the left. */
    public boolean farthestOnLeft() {
        return panel instanceof DigitPanel digits && digits.farthestOnLeft();
    }

    public boolean isMatrix() {
        return panel instanceof DigitPanel digits && digits.matrix() != null;
    }

    /** A dot of an 8x8 module, counted from the top left: 1 lit, 0 dark or {@link Digit#UNKNOWN}. */
    public int dot(int row, int column) {
        return panel instanceof DigitPanel digits ? digits.dot(row, column) : 0;
    }

    public List<Port> ports() {
        List<Port> view = new ArrayList<>();
        for (PortPanel.Port port : panel instanceof PortPanel ports ? ports.ports() : List.<PortPanel.Port>of()) {
            view.add(new Port(
                    port.name(),
                    port.mode() == null ? null : port.modeLabel(),
                    port.value(),
                    port.sixteenths(),
                    port.pin() == null ? null : port.pinLabel()));
        }
        return view;
    }

    /** Null unless its layout is {@link Layout#PIXELS}. */
    public @Nullable Pixels pixels() {
        return panel instanceof RasterPanel raster ? new Pixels(raster) : null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Display display
                && mode == display.mode
                && details.equals(display.details)
                && panel.equals(display.panel)
                && (assumed == null ? display.assumed == null : drawn().equals(display.drawn()));
    }

    @Override
    public int hashCode() {
        return Objects.hash(mode.name(), panel, details);
    }

    private static List<Digit> view(List<DigitPanel.Digit> digits) {
        List<Digit> view = new ArrayList<>(digits.size());
        for (DigitPanel.Digit digit : digits) {
            view.add(new Digit(digit.glyph(), digit.segments(), digit.blinking()));
        }
        return view;
    }

    private static Panel digitPanel(List<Digit> digits, boolean scanKnown, boolean highestFirst, Layout layout) {
        return new DigitPanel(
                digits.stream()
                        .map(digit -> new DigitPanel.Digit(digit.glyph(), digit.segments(), digit.blinking()))
                        .toList(),
                scanKnown,
                highestFirst,
                layout == Layout.MATRIX
                        ? Orientation.UPRIGHT
                        : layout == Layout.MATRIX_COLUMNS ? Orientation.ANTICLOCKWISE : null,
                DigitPanel.Hint.NONE);
    }

    private static Panel portPanel(List<Port> ports) {
        return new PortPanel(ports.stream()
                .map(port -> new PortPanel.Port(
                        port.name(),
                        PortPanel.Mode.labelled(port.mode()),
                        port.value(),
                        port.sixteenths(),
                        PortPanel.Pin.labelled(port.pin())))
                .toList());
    }
}
