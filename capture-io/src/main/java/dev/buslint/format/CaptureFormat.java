package dev.buslint.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The formats that can be read. */
enum CaptureFormat {
    SR,
    VCD,
    CSV,
    TABLE,
    SAL,
    SALEAE_BIN,
    DSL,
    RAW,
    RAW16;

    /** Whether it can be read from a pipe as it comes. */
    boolean streams() {
        return this == VCD || this == CSV || this == TABLE || this == RAW || this == RAW16;
    }

    /** As the user writes it. */
    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static List<String> labels() {
        List<String> labels = new ArrayList<>();
        for (CaptureFormat format : values()) {
            labels.add(format.label());
        }
        return List.copyOf(labels);
    }

    /** Takes one of the {@link #labels}. Settings check what a user wrote against those. */
    static CaptureFormat named(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
