package dev.buslint.export.page;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.buslint.common.image.Bitmap;
import dev.buslint.common.image.PngWriter;
import dev.buslint.common.panel.RasterPanel;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes the pictures of one colour screen, each as a PNG of the rectangle in which it differs from the one before. */
final class ColourJson {
    /** A picture is whole again after so many patches, or once they add up to two pictures, so that any is quick to draw. */
    private static final int MOST_PATCHES = 48;

    private final JsonGenerator json;
    private int[] last = {};
    private int lastWidth;
    private int lastNote;
    private int patches;
    private long patchedPixels;

    ColourJson(JsonGenerator json) {
        this.json = json;
    }

    /** Stands for a picture that the page leaves out. */
    void writeEarlier() throws IOException {
        json.writeObjectFieldStart("colours");
        json.writeNumberField("after", lastNote);
        json.writeBooleanField("earlier", true);
        json.writeEndObject();
    }

    void write(Bitmap picture, int note) throws IOException {
        int[] now = picture.toArray();
        int width = picture.width();
        RasterPanel.Area changed =
                width == lastWidth && now.length == last.length && patches < MOST_PATCHES ? changedArea(now) : null;
        patchedPixels += changed == null ? 0 : (long) changed.width() * changed.height();
        boolean whole =
                changed == null || patchedPixels >= 2L * now.length || changed.width() * changed.height() == now.length;
        RasterPanel.Area area =
                changed == null || whole ? new RasterPanel.Area(0, 0, width, picture.height()) : changed;
        json.writeObjectFieldStart("colours");
        if (whole) {
            patches = 0;
            patchedPixels = 0;
        } else {
            json.writeNumberField("after", lastNote);
            patches++;
        }
        json.writeObjectFieldStart("patch");
        json.writeNumberField("x", area.left());
        json.writeNumberField("y", area.top());
        json.writeNumberField("width", area.width());
        json.writeNumberField("height", area.height());
        json.writeStringField(
                "href",
                PngWriter.dataUrl(new Bitmap(
                        area.width(),
                        area.height(),
                        (row, column) -> now[(area.top() + row) * width + area.left() + column])));
        json.writeEndObject();
        json.writeEndObject();
        last = now;
        lastWidth = width;
        lastNote = note;
    }

    /** Null if a pixel has become unknown, which no patch laid over the picture can show. */
    private RasterPanel.@Nullable Area changedArea(int[] now) {
        int left = lastWidth;
        int right = 0;
        int first = -1;
        int latest = 0;
        for (int at = 0; at < now.length; at++) {
            if (now[at] != last[at]) {
                if (now[at] == Bitmap.TRANSPARENT) {
                    return null;
                }
                left = Math.min(left, at % lastWidth);
                right = Math.max(right, at % lastWidth);
                first = first < 0 ? at : first;
                latest = at;
            }
        }
        return first < 0
                ? new RasterPanel.Area(0, 0, 1, 1)
                : new RasterPanel.Area(
                        left, first / lastWidth, right - left + 1, latest / lastWidth - first / lastWidth + 1);
    }
}
