package dev.buslint.chip.description;

import dev.buslint.capture.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The size of the glass on a display controller, in pixels or characters.
 *
 * @param left where it lies in the memory, with {@code top}; negative if that is not stated
 */
public record PanelSize(int width, int height, int left, int top) {
    /** Reads {@code WxH} or {@code WxH+X+Y}, which must fit a memory of this size. Either side may be named first. */
    public static PanelSize parse(String text, int mostColumns, int mostRows, String example) throws InputException {
        Matcher parts = Pattern.compile("([1-9]\\d{0,3})[xX](\\d{1,4})(?:\\+(\\d{1,4})\\+(\\d{1,4}))?")
                .matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) == 0) {
            throw new InputException(
                    "size cannot be '" + text + "'", "Give the width and the height, such as " + example + ".");
        }
        int one = Integer.parseInt(parts.group(1));
        int other = Integer.parseInt(parts.group(2));
        boolean placed = parts.group(3) != null;
        // The panel's longer side lies along the memory's.
        boolean turned = !placed && one > other && mostColumns < mostRows;
        PanelSize size = new PanelSize(
                turned ? other : one,
                turned ? one : other,
                placed ? Integer.parseInt(parts.group(3)) : -1,
                placed ? Integer.parseInt(parts.group(4)) : -1);
        if (size.width + Math.max(0, size.left) > mostColumns || size.height + Math.max(0, size.top) > mostRows) {
            throw new InputException(
                    "a panel of " + text + " does not fit this chip",
                    "It drives at most " + mostColumns + "x" + mostRows + ".");
        }
        return size;
    }

    public boolean hasOffset() {
        return left >= 0;
    }
}
