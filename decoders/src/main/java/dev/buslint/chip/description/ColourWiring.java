package dev.buslint.chip.description;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A colour screen whose memory is filled through a window, a row at a time.
 *
 * @param exchanges when the columns that the host addresses are rows of the memory
 * @param format a field whose values are named {@code 12-bit}, {@code 16-bit} or {@code 18-bit}
 * @param ips whether the inversion that the driver sets before it draws only makes up for the glass
 */
public record ColourWiring(
        int width,
        int height,
        @Nullable PanelSize size,
        Bits enable,
        @Nullable Bits awake,
        Range columns,
        Range rows,
        Condition exchanges,
        Bits format,
        Condition lowByteFirst,
        Condition inverts,
        boolean ips,
        @Nullable Scrolling scrolling,
        List<Bits> details)
        implements DisplayWiring.Screen {
    public static final List<String> FORMATS = List.of("12-bit", "16-bit", "18-bit");

    /** One side of the window as the host addresses it, and when the memory is filled backwards along that side of its own. */
    public record Range(Bits first, Bits last, Condition mirrored) {}

    /** While {@code active}, so many {@code lines} below the {@code top} ones show the memory from row {@code start} on. */
    public record Scrolling(Condition active, Bits top, Bits lines, Bits start) {}

    @Override
    public @Nullable Bits test() {
        return null;
    }
}
