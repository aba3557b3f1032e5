package dev.buslint.export.page;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.buslint.common.panel.PortPanel;
import dev.buslint.json.JsonParts;
import dev.buslint.output.Printable;
import dev.buslint.picture.DisplayPicture;
import dev.buslint.picture.DotGrid;
import dev.buslint.picture.Light;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes the pictures of one display for the page, a character for each light; {@code data.js} reads them. A pixel
 * display changes thousands of times by a few pixels, so its pictures hold only what differs from the one before.
 */
final class PictureJson {
    /** A gap of no more unchanged dots is cheaper to repeat than to skip. */
    private static final int LONGEST_BRIDGED = 4;

    /** About what reading one more note costs the page, in dots. */
    private static final int DOTS_PER_NOTE = 32;

    /** A picture is whole again once its changes add up to this many grids, so that any is quick to rebuild. */
    private static final int GRIDS_PER_WHOLE = 2;

    private final JsonGenerator json;
    private final ColourJson colours;
    private String last = "";
    private int lastWidth;
    private int lastNote;
    private int changedSinceWhole;

    PictureJson(JsonGenerator json) {
        this.json = json;
        colours = new ColourJson(json);
    }

    /** Writes the field {@code digits}, {@code dots}, {@code colours} or {@code ports}, inside the note that has this number. */
    void write(@Nullable DisplayPicture picture, int note) throws IOException {
        if (picture == null) {
            colours.writeEarlier();
        } else if (picture instanceof DisplayPicture.Colours screen) {
            colours.write(screen.bitmap(), note);
        } else if (picture instanceof DisplayPicture.Characters text) {
            JsonParts.object(json, "dots", text.grid(), grid -> dots(grid, note));
        } else if (picture instanceof DisplayPicture.Dots dots) {
            JsonParts.object(json, "dots", dots.grid(), grid -> dots(grid, note));
        } else if (picture instanceof DisplayPicture.Segments segments) {
            JsonParts.strings(
                    json,
                    "digits",
                    segments.digits().stream().map(PictureJson::codes).toList());
        } else if (picture instanceof DisplayPicture.Pins pins) {
            JsonParts.array(json, "ports", pins.ports(), this::port);
        }
    }

    private void port(PortPanel.Port port) throws IOException {
        Light light = DisplayPicture.Pins.light(port);
        json.writeStringField("name", Printable.of(port.name()));
        json.writeStringField("pin", port.pinLabel());
        json.writeNumberField("sixteenths", Objects.requireNonNullElse(port.sixteenths(), 0));
        JsonParts.optional(json, "light", light == null ? null : String.valueOf(code(light)));
    }

    private void dots(DotGrid dots, int note) throws IOException {
        char[] codes = new char[dots.width() * dots.height()];
        for (int at = 0; at < codes.length; at++) {
            codes[at] = code(dots.at(at / dots.width(), at % dots.width()));
        }
        String now = new String(codes);
        boolean follows = dots.isPixels() && dots.width() == lastWidth && now.length() == last.length();
        if (follows && changedSinceWhole < GRIDS_PER_WHOLE * codes.length) {
            json.writeNumberField("after", lastNote);
            changes(now);
        } else {
            json.writeNumberField("width", dots.width());
            json.writeBooleanField("pixels", dots.isPixels());
            json.writeStringField("lights", now);
            changedSinceWhole = 0;
        }
        last = now;
        lastWidth = dots.width();
        lastNote = note;
    }

    /** Each run of changed dots, with its place. */
    private void changes(String now) throws IOException {
        changedSinceWhole += DOTS_PER_NOTE;
        json.writeArrayFieldStart("changes");
        for (int start = 0; start < now.length(); ) {
            int end = start;
            for (int at = start; at < now.length() && at - end <= (end == start ? 0 : LONGEST_BRIDGED); at++) {
                end = now.charAt(at) == last.charAt(at) ? end : at + 1;
            }
            if (end > start) {
                json.writeStartArray();
                json.writeNumber(start);
                json.writeString(now.substring(start, end));
                json.writeEndArray();
                changedSinceWhole += end - start;
            }
            start = end + 1;
        }
        json.writeEndArray();
    }

    private static String codes(List<Light> lights) {
        StringBuilder codes = new StringBuilder();
        lights.forEach(light -> codes.append(code(light)));
        return codes.toString();
    }

    private static char code(Light light) {
        return switch (light) {
            case DARK -> '.';
            case LIT -> '#';
            case HELD -> 'o';
            case UNKNOWN -> '?';
            case BLINKS_LIT, BLINKS_DARK -> '*';
        };
    }
}
