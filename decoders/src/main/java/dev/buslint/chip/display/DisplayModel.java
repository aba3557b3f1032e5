package dev.buslint.chip.display;

import dev.buslint.chip.description.Action;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.DisplayWiring;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.common.panel.Orientation;
import dev.buslint.common.panel.Panel;
import dev.buslint.model.Display;
import dev.buslint.model.Payload;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One device's display, following its registers. */
public sealed interface DisplayModel permits SevenSegmentModel, PortsModel, PixelModel {
    /**
     * How the user's board is built.
     *
     * @param matrix how its 8x8 modules are turned; null for digits
     * @param highestFirst null for the chip's usual order
     */
    record Board(@Nullable Orientation matrix, @Nullable Boolean highestFirst) {
        public static final Board USUAL = new Board(null, null);
    }

    static DisplayModel of(DisplayWiring wiring, Board board, RegisterView registers) {
        if (wiring instanceof DisplayWiring.PixelPages pixels) {
            return new PixelModel(pixels, registers);
        }
        return wiring instanceof DisplayWiring.Ports ports
                ? new PortsModel(ports, registers)
                : new SevenSegmentModel((DisplayWiring.SevenSegment) wiring, board, registers);
    }

    /** Test overrides shutdown, so the mode is unknown while either could change the answer. */
    static Display.Mode mode(DisplayWiring wiring, RegisterView registers) {
        Bits testBit = wiring.test();
        long test = testBit == null ? 0 : registers.get(testBit);
        long enable = wiring.enable() == null ? 1 : registers.get(wiring.enable());
        if (test == RegisterView.UNKNOWN || (test == 0 && enable == RegisterView.UNKNOWN)) {
            return Display.Mode.UNKNOWN;
        }
        return test != 0 ? Display.Mode.TEST : enable != 0 ? Display.Mode.ON : Display.Mode.SHUTDOWN;
    }

    Display snapshot();

    /** Whether a register is a digit or a port. */
    boolean isContent(Register register);

    /** A digit's value as what it shows; null to leave the wording to the register's fields. */
    default @Nullable String meaning(Register register, long value) {
        return null;
    }

    /** Follows a write, after the registers have taken it, and gives any flag that the chip then sets. */
    default @Nullable Bits written(Register register) {
        return null;
    }

    /** Takes bytes for its own memory, and gives the settings that this changes. */
    default List<Action.Setting> draw(Payload data) {
        return List.of();
    }

    /** The addressing mode in which it would draw, if the capture does not show that; else null. */
    default @Nullable String assumption() {
        return null;
    }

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

    /** Whether it holds anything to show beside the registers. */
    default boolean hasContent() {
        return false;
    }
}
