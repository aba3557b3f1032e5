package dev.buslint.chip.display;

import dev.buslint.chip.description.PanelSize;
import dev.buslint.common.panel.Panel;
import dev.buslint.common.panel.Raster;
import dev.buslint.common.panel.RasterPanel.Area;
import org.jspecify.annotations.Nullable;

/** A screen's memory: what it likely holds, what it certainly holds, and where in it the panel lies. */
final class PixelMemory {
    private final int width;
    private final int height;
    private final Raster.Writer likely;
    private final Raster.Writer certain;
    private final @Nullable PanelSize size;

    // The bounds of all that has been written.
    private int left = Integer.MAX_VALUE;
    private int top = Integer.MAX_VALUE;
    private int right = -1;
    private int bottom = -1;

    private @Nullable Area fullWindow;
    private boolean changed;
    private boolean anyCertain;

    /** With no size, the panel is as large as the memory. */
    PixelMemory(int width, int height, @Nullable PanelSize size) {
        this.width = width;
        this.height = height;
        likely = new Raster.Writer(width, height);
        certain = new Raster.Writer(width, height);
        this.size = size;
    }

    void set(int row, int column, int pixel, boolean doubtful) {
        likely.set(row, column, pixel);
        certain.set(row, column, doubtful ? Panel.UNKNOWN : pixel);
        anyCertain |= !doubtful;
        left = Math.min(left, column);
        right = Math.max(right, column);
        top = Math.min(top, row);
        bottom = Math.max(bottom, row);
        changed = true;
    }

    /** A window of just the panel's size shows where the driver takes the panel to lie. */
    void noteWindow(Area window) {
        if (size != null && window.width() == size.width() && window.height() == size.height()) {
            fullWindow = window;
        }
    }

    void markDoubtful() {
        if (anyCertain) {
            certain.markUnknown();
        }
        anyCertain = false;
    }

    void markUnknown() {
        likely.markUnknown();
        markDoubtful();
        changed = true;
    }

    /** Whether it has been written since this was last asked. */
    boolean takeChanged() {
        boolean was = changed;
        changed = false;
        return was;
    }

    Raster snapshot(boolean certainOnly) {
        return (certainOnly ? certain : likely).snapshot();
    }

    Area panel() {
        if (size == null) {
            return new Area(0, 0, width, height);
        }
        if (size.hasOffset()) {
            return new Area(size.left(), size.top(), size.width(), size.height());
        }
        // A glass that is far narrower than the memory is bonded to its middle.
        boolean centred = size.width() < width - width / 4;
        return fullWindow != null
                ? fullWindow
                : new Area(
                        offset(width - size.width(), left, right - size.width() + 1, centred),
                        offset(height - size.height(), top, bottom - size.height() + 1, centred),
                        size.width(),
                        size.height());
    }

    /** Panels lie at the start, in the middle or at the end of a memory. It is the first of those that shows all that was written. */
    private static int offset(int spare, int latest, int earliest, boolean centred) {
        for (int offset : new int[] {centred ? spare / 2 : 0, spare / 2, (spare + 1) / 2, 0, spare}) {
            if (offset >= earliest && offset <= latest) {
                return offset;
            }
        }
        return Math.min(spare, latest);
    }
}
