package dev.buslint.chip.description;

import dev.buslint.capture.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which registers play which part in one of the display models. */
public sealed interface DisplayWiring {
    /** 1 for normal operation and 0 for shutdown; null for a chip that is always on. */
    @Nullable
    Bits enable();

    /** 1 for display test; null for a chip that has none. */
    @Nullable
    Bits test();

    /** 1 once the chip has left sleep, for one that needs this as well as {@link #enable}. */
    default @Nullable Bits awake() {
        return null;
    }

    /** A controller whose glass comes in several sizes. */
    sealed interface Screen extends DisplayWiring permits PixelPages, ColourWiring, CharacterWiring {
        /** The most columns that it can drive. */
        int width();

        int height();

        /** The usual glass; null for one as large as the memory. */
        @Nullable
        PanelSize size();

        default PanelSize readSize(String text) throws InputException {
            return PanelSize.parse(text, width(), height(), "size=" + width() + "x" + height());
        }
    }

    /** The built-in character sets. */
    enum Font {
        CODE_B,
        HEX
    }

    /**
     * A multiplexed seven-segment driver.
     *
     * @param digits the registers of the digits that exist; bit 7 is the point if it has one, bits 6 to 0 are a to g
     * @param orderIsOpen whether the datasheet leaves it to the board which digit stands on the left
     * @param decode a bit for each digit, 1 to use the font
     * @param scanLimit the number of the last digit that is scanned
     * @param details other settings worth showing beside the digits
     */
    record SevenSegment(
            Font font,
            List<Register> digits,
            boolean highestFirst,
            boolean orderIsOpen,
            Bits decode,
            Bits scanLimit,
            Bits enable,
            @Nullable Bits test,
            @Nullable Blink blink,
            List<Led> leds,
            List<Bits> details)
            implements DisplayWiring {
        public boolean hasPoints() {
            return (digits.get(0).mask(Field.Kind.STORED) & 0x80) != 0;
        }
    }

    /** A single LED, which can only be lit while its digit is scanned and its pin {@code drives} it. */
    record Led(Bits bits, int digit, Condition drives) {}

    /** A second plane of digits that alternates with the first while {@code enable} is 1. */
    record Blink(List<Register> digits, Bits enable, Bits rate) {}

    /**
     * A port expander.
     *
     * @param individualCurrents 1 to use each port's own current, 0 for {@code globalCurrent}
     */
    record Ports(
            List<Port> ports,
            @Nullable Bits enable,
            @Nullable Bits test,
            @Nullable Bits globalCurrent,
            @Nullable Bits individualCurrents,
            @Nullable Transitions transitions)
            implements DisplayWiring {}

    /**
     * One port.
     *
     * @param bonded whether the package has its pin; one that it lacks is modelled but not shown
     * @param mode a field whose values are named {@code led}, {@code output}, {@code input} or {@code input-pullup}; null for a quasi-bidirectional port, which is an input while its value is 1
     * @param watch its bit of the transition mask
     * @param pullUp 1 to pull an input up
     * @param level the bit that reads its pin, if that is not {@code value}
     * @param invert 1 if {@code level} reads the opposite of the pin
     */
    record Port(
            String name,
            boolean bonded,
            Bits value,
            @Nullable Bits mode,
            @Nullable Bits current,
            @Nullable Bits watch,
            @Nullable Bits pullUp,
            @Nullable Bits level,
            @Nullable Bits invert) {}

    /**
     * A pixel display whose memory is in pages of eight rows: a byte is eight pixels of a column, bit 0 on top.
     *
     * @param addressing a field whose values are named {@code page}, {@code horizontal} or {@code vertical}
     * @param firstRow settings that add up to the row that is scanned first
     * @param lastRow how many rows are scanned, less one
     * @param scrolls while it holds, the chip moves its memory by itself
     */
    record PixelPages(
            int width,
            int height,
            @Nullable PanelSize size,
            Bits enable,
            @Nullable Bits test,
            @Nullable Bits addressing,
            Axis column,
            Axis page,
            Condition inverts,
            List<Bits> firstRow,
            @Nullable Bits lastRow,
            Condition scrolls,
            List<Bits> details)
            implements Screen {}

    /** A pointer into a pixel memory, the window in which it moves, and when the panel shows that axis mirrored. */
    record Axis(
            Bits pointer, @Nullable Bits first, @Nullable Bits last, Condition mirrored) {}

    /** Transition detection: while {@code enable} is 1, a watched port's change drives a pin and sets any flag. */
    record Transitions(Bits enable, @Nullable Bits flag, String irqPort) {}
}
