package dev.buslint.run.settings;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.DisplayWiring;
import dev.buslint.chip.display.DisplayModel;
import dev.buslint.common.panel.Orientation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the options of {@code --chip} that say how a display is built. */
final class BoardOptions {
    private static final String LAYOUT = "layout";
    private static final String ORDER = "order";
    private static final String SIZE = "size";

    private BoardOptions() {}

    static List<String> keys(@Nullable DisplayWiring wiring) {
        if (wiring instanceof DisplayWiring.SevenSegment) {
            return List.of(LAYOUT, ORDER);
        }
        return wiring instanceof DisplayWiring.Screen ? List.of(SIZE) : List.of();
    }

    static DisplayModel.Board read(Map<String, String> options, @Nullable DisplayWiring wiring) throws InputException {
        if (wiring instanceof DisplayWiring.Screen screen) {
            String size = options.get(SIZE);
            return new DisplayModel.Board(null, false, null, size == null ? null : screen.readSize(size));
        }
        // The four kinds of module go by the names that the MD_MAX72XX library gave them.
        Orientation matrix = switch (OptionList.choice(
                options, LAYOUT, "digits", "matrix", "matrix-columns", "fc16", "parola", "generic", "icstation")) {
            case "matrix", "fc16" -> Orientation.UPRIGHT;
            case "parola" -> Orientation.MIRRORED;
            case "icstation" -> Orientation.HALF_TURN;
            case "matrix-columns" -> Orientation.ANTICLOCKWISE;
            case "generic" -> Orientation.CLOCKWISE;
            default -> null;
        };
        boolean highestFirst = OptionList.choice(options, ORDER, "highest-first", "lowest-first")
                .equals("highest-first");
        return new DisplayModel.Board(
                matrix, options.containsKey(LAYOUT), options.containsKey(ORDER) ? highestFirst : null, null);
    }
}
