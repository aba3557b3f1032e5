package dev.buslint.picture;

import dev.buslint.common.panel.Panel;
import dev.buslint.model.Display;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** A dot matrix or a pixel display of any size, as it looks. */
public final class DotGrid {
    private final int width;
    private final boolean isPixels;
    private final Light[] lights;

    /** Asks {@code bits} for each row and column, from the top left: 1, 0 or {@link Panel#UNKNOWN}. */
    DotGrid(int width, int height, boolean isPixels, Display.Mode mode, IntBinaryOperator bits) {
        this(width, isPixels, new Light[width * height]);
        for (int at = 0; at < lights.length; at++) {
            lights[at] = Light.of(mode, bits.applyAsInt(at / width, at % width), false);
        }
    }

    private DotGrid(int width, boolean isPixels, Light[] lights) {
        this.width = width;
        this.isPixels = isPixels;
        this.lights = lights;
    }

    /** Modules of one size, from left to right. */
    static DotGrid sideBySide(List<DotGrid> modules) {
        int each = modules.get(0).width;
        int width = each * modules.size();
        Light[] lights = new Light[width * modules.get(0).height()];
        Arrays.setAll(lights, at -> modules.get(at % width / each).at(at / width, at % each));
        return new DotGrid(width, false, lights);
    }

    public int width() {
        return width;
    }

    public int height() {
        return lights.length / width;
    }

    public Light at(int row, int column) {
        return lights[row * width + column];
    }

    /** Whether its dots are the pixels of a screen, and not each an LED of its own. */
    public boolean isPixels() {
        return isPixels;
    }

    public boolean has(Light light) {
        return Arrays.asList(lights).contains(light);
    }
}
