package dev.buslint.common.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The ports of an expander. */
public record PortPanel(List<Port> ports) implements Panel {
    /** What a port is set up as. */
    public enum Mode {
        LED,
        OUTPUT,
        INPUT,
        INPUT_PULLUP;

        private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

        /** Its name in chip files and reports. */
        public String label() {
            return label;
        }

        public static @Nullable Mode labelled(@Nullable String label) {
            for (Mode mode : values()) {
                if (mode.label.equals(label)) {
                    return mode;
                }
            }
            return null;
        }

        public boolean isInput() {
            return this == INPUT || this == INPUT_PULLUP;
        }
    }

    /** What a pin does. */
    public enum Pin {
        LIT,
        OFF,
        HIGH,
        LOW,
        /** An input that has not been read. */
        INPUT,
        IRQ,
        READ_HIGH,
        READ_LOW;

        private final String label = name().toLowerCase(Locale.ROOT).replace('_', ' ');

        public String label() {
            return label;
        }

        public static @Nullable Pin labelled(@Nullable String label) {
            for (Pin pin : values()) {
                if (pin.label.equals(label)) {
                    return pin;
                }
            }
            return null;
        }
    }

    /**
     * One port. What is null is unknown.
     *
     * @param value the port register's bit
     * @param sixteenths an LED's current in force, 1 to 16
     */
    public record Port(
            String name,
            @Nullable Mode mode,
            @Nullable Integer value,
            @Nullable Integer sixteenths,
            @Nullable Pin pin) {
        public String modeLabel() {
            return mode == null ? "?" : mode.label();
        }

        public String pinLabel() {
            return pin == null ? "?" : pin.label();
        }
    }

    @Override
    public String parts() {
        return "ports";
    }

    /** The level at an input is not the firmware's doing. */
    @Override
    public Object driven() {
        List<Port> driven = new ArrayList<>();
        for (Port port : ports) {
            boolean drives = port.mode() != null && !port.mode().isInput();
            driven.add(new Port(port.name(), port.mode(), drives ? port.value() : null, port.sixteenths(), null));
        }
        return driven;
    }
}
