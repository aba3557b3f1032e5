package dev.buslint.chip.description;

import dev.buslint.capture.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A character display with the memories and the address counter of the HD44780.
 *
 * @param textAddress writing it points the counter into the text; {@code shapeAddress} points it into the custom characters
 * @param clear writing it blanks the text and goes home; with a reset value of 1 the chip does so at power-up
 * @param home writing it sets the counter and the shift to 0
 * @param move writing it moves the cursor, or with bit 1 the text; bit 0 is for the right
 * @param follows when each character written shifts the text
 */
public record CharacterWiring(
        PanelSize size,
        Bits enable,
        Bits textAddress,
        Bits shapeAddress,
        Bits clear,
        Bits home,
        Bits move,
        Condition backwards,
        Condition follows,
        Condition oneLine,
        Condition cursor,
        List<Bits> details)
        implements DisplayWiring.Screen {
    public static final int CELLS = 80;
    private static final int MOST_LINES = 4;

    public static PanelSize parseSize(String text) throws InputException {
        PanelSize size = PanelSize.parse(text, Short.MAX_VALUE, Short.MAX_VALUE, "16x2");
        if (size.hasOffset() || size.height() > MOST_LINES || size.width() * ((size.height() + 1) / 2) > CELLS / 2) {
            throw new InputException(
                    "a display of " + text + " does not fit this chip", "It drives at most 40x2 or 20x4.");
        }
        return size;
    }

    @Override
    public PanelSize readSize(String text) throws InputException {
        return parseSize(text);
    }

    @Override
    public int width() {
        return size.width();
    }

    @Override
    public int height() {
        return size.height();
    }

    @Override
    public @Nullable Bits test() {
        return null;
    }
}
