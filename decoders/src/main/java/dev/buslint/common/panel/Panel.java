package dev.buslint.common.panel;

import org.jspecify.annotations.Nullable;

/** The content of a display at one instant, whether or not the chip is switched on. */
public sealed interface Panel permits DigitPanel, RasterPanel, CharacterPanel, PortPanel {
    /** Stands for segments, a pixel or a character that the capture does not show. */
    int UNKNOWN = -1;

    /** What it is made of, in the plural, such as {@code digits}. */
    String parts();

    /** What it reads as on one line; null if it holds no text. */
    default @Nullable String text() {
        return null;
    }

    /** The part of it that the firmware decides, by which two captures are compared. */
    default Object driven() {
        return this;
    }
}
