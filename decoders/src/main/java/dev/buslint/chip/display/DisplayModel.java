package dev.buslint.chip.display;

import dev.buslint.chip.description.Action;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.CharacterWiring;
import dev.buslint.chip.description.ColourWiring;
import dev.buslint.chip.description.DisplayWiring;
import dev.buslint.chip.description.PanelSize;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.common.panel.Orientation;
import dev.buslint.common.panel.Panel;
import dev.buslint.model.Display;
import dev.buslint.model.Payload;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One device's display, following its registers. */
public sealed interface DisplayModel permits SevenSegmentModel, PortsModel, PixelModel, ColourModel, CharacterModel {
    /**
     * How the user's board is built.
     *
     * @param matrix how its 8x8 modules are turned; null for digits
     * @param highestFirst null for the chip's usual order
     * @param size null for the chip's usual glass
     */
    record Board(
            @Nullable Orientation matrix,
            boolean statesLayout,
            @Nullable Boolean highestFirst,
            @Nullable PanelSize size) {
        public static final Board USUAL = new Board(null, false, null, null);

        @Nullable
        PanelSize sizeOf(DisplayWiring.Screen wiring) {
            return size != null ? size : wiring.size();
        }
    }

    static DisplayModel of(DisplayWiring wiring, Board board, DisplayRegisters registers) {
        if (wiring instanceof DisplayWiring.PixelPages pixels) {
            return new PixelModel(pixels, board.sizeOf(pixels), registers);
        }
        if (wiring instanceof ColourWiring colours) {
            return new ColourModel(colours, board.sizeOf(colours), registers);
        }
        if (wiring instanceof CharacterWiring cells) {
            return new CharacterModel(cells, Objects.requireNonNull(board.sizeOf(cells)), registers);
        }
        return wiring instanceof DisplayWiring.Ports ports
                ? new PortsModel(ports, registers)
                : new SevenSegmentModel((DisplayWiring.SevenSegment) wiring, board, registers);
    }

    /** Test overrides shutdown, so the mode is unknown while either could change the answer. */
    static Display.Mode mode(DisplayWiring wiring, RegisterView registers) {
        Bits testBit = wiring.test();
        long test = testBit == null ? 0 : registers.get(testBit);
        long enable = enabled(wiring, registers);
        if (test == RegisterView.UNKNOWN || (test == 0 && enable == RegisterView.UNKNOWN)) {
            return Display.Mode.UNKNOWN;
        }
        return test != 0 ? Display.Mode.TEST : enable != 0 ? Display.Mode.ON : Display.Mode.SHUTDOWN;
    }

    /** 0 if it is off or asleep, unknown if it may be, and else positive. */
    static long enabled(DisplayWiring wiring, RegisterView registers) {
        long enable = wiring.enable() == null ? 1 : registers.get(wiring.enable());
        long awake = wiring.awake() == null ? 1 : registers.get(wiring.awake());
        return enable == 0 || awake == 0 ? 0 : Math.min(enable, awake);
    }

    /** Such as {@code contrast 207}, for each of some settings that is known. */
    static List<String> describe(List<Bits> settings, RegisterView registers) {
        List<String> details = new ArrayList<>();
        for (Bits setting : settings) {
            long value = registers.get(setting.narrowed());
            if (value != RegisterView.UNKNOWN) {
                details.add(setting.name() + " " + setting.narrowed().describe(value));
            }
        }
        return details;
    }

    Display snapshot();

    /** The settings, other than display test, whose reset values a drawing may take now if they are unknown. */
    default List<Bits> assumable() {
        return List.of();
    }

    /** The settings that decide where in the picture its content lands. */
    default List<Bits> geometry() {
        return List.of();
    }

    /** Whether a register is a digit or a port. */
    default boolean isContent(Register register) {
        return false;
    }

    /** A digit's value as what it shows; null to leave the wording to the register's fields. */
    default @Nullable String meaning(Register register, long value) {
        return null;
    }

    /** Follows a write, after the registers have taken it, and gives any flag that the chip then sets. */
    default @Nullable Bits written(Register register) {
        return null;
    }

    /** A command begins to send pixels: from the start of the window, or from where the last one stopped. */
    default void beginPixels(boolean restarts) {}

    /** How many more bytes fill its window. */
    default long bytesToFill() {
        return Long.MAX_VALUE;
    }

    /** The host reads a byte of its memory, which moves the pointer. */
    default void skip() {}

    /** Takes bytes for its own memory, and gives the settings that this changes. */
    default List<Action.Setting> draw(Payload data, boolean doubtful) {
        return List.of();
    }

    /** What the capture does not show of the way to draw, and what is taken in its place, as a clause; else null. */
    default @Nullable String assumption() {
        return null;
    }

    /** Where the bytes that it last took went astray, as a clause; null if they did not. */
    default @Nullable String misplaced() {
        return null;
    }

    /** Puts in doubt what it holds beside the registers. */
    default void markDoubtful() {}

    /** Makes unknown what it holds beside the registers. */
    default void markUnknown() {}

    /** Whether it may have changed with no change of a register since this was last asked. */
    default boolean changedByItself() {
        return false;
    }

    /** Takes a value that was read, and says whether it is the register's content rather than a pin's level. */
    default boolean read(Register register, long value) {
        return true;
    }

    /** Whether a value that was read has a pin high that the chip drives low. */
    default boolean readsAgainstOutputs(Register register, long value) {
        return false;
    }

    /** The level that another chip sees at the pin of a port: 1, 0 or {@link Panel#UNKNOWN}. */
    default int level(String pin) {
        return Panel.UNKNOWN;
    }

    /** How many of the digits or pixels that it shows have not been written, in a memory that powers up with noise; {@link Panel#UNKNOWN} while it is open how many it shows. */
    default int unwrittenParts() {
        return 0;
    }

    /** Whether it holds anything to show beside the registers. */
    default boolean hasContent() {
        return false;
    }
}
