package dev.buslint.picture;

import dev.buslint.common.panel.Panel;
import dev.buslint.model.Display;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** A dot matrix or a pixel display of any size, as it looks. */
public final class DotGrid {
    private static final int MOST_ROUND_DOTS = 16;

    private final int width;
    private final int height;
    private final Light[] lights;

    /** Asks {@code bits} for each row and column, from the top left: 1, 0 or {@link Panel#UNKNOWN}. */
    public DotGrid(int width, int height, Display.Mode mode, IntBinaryOperator bits) {
        this.width = width;
        this.height = height;
        lights = new Light[width * height];
        for (int at = 0; at < lights.length; at++) {
            lights[at] = Light.of(mode, bits.applyAsInt(at / width, at % width), false);
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public Light at(int row, int column) {
        return lights[row * width + column];
    }

    /** Whether it has too many dots to draw each as an LED of its own. */
    public boolean isPixels() {
        return Math.max(width, height) > MOST_ROUND_DOTS;
    }

    public boolean has(Light light) {
        return Arrays.asList(lights).contains(light);
    }
}
