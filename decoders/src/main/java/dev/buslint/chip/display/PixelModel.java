package dev.buslint.chip.display;

import dev.buslint.chip.description.Action;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.DisplayWiring;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.PanelSize;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.common.panel.Orientation;
import dev.buslint.common.panel.Raster;
import dev.buslint.common.panel.RasterPanel;
import dev.buslint.model.Display;
import dev.buslint.model.Payload;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A pixel display whose memory is written a byte of eight rows at a time, through a pointer that moves in a window. */
final class PixelModel implements DisplayModel {
    private static final long UNKNOWN = RegisterView.UNKNOWN;

    private final DisplayWiring.PixelPages wiring;
    private final DisplayRegisters registers;
    private final PixelMemory memory;
    private final List<Bits> pointers = new ArrayList<>();

    /** Whether, in page mode, the column has run off the end since the host last set a pointer. */
    private boolean pastLastColumn;

    private boolean overran;

    /** One of the two pointers while bytes are drawn. */
    private final class Pointer {
        private final int size;
        private final int first;
        private final int last;
        private int at;

        Pointer(DisplayWiring.Axis axis, int size, boolean windowed) {
            this.size = size;
            at = (int) registers.get(axis.pointer());
            first = windowed ? (int) registers.orReset(axis.first(), 0) : 0;
            last = windowed ? (int) registers.orReset(axis.last(), size - 1) : size - 1;
        }

        /** Moves on, and says whether it went back to the start. */
        boolean step() {
            boolean wraps = at == last || at >= size - 1;
            at = wraps ? first : at + 1;
            return wraps;
        }
    }

    PixelModel(DisplayWiring.PixelPages wiring, @Nullable PanelSize size, DisplayRegisters registers) {
        this.wiring = wiring;
        this.registers = registers;
        memory = new PixelMemory(wiring.width(), wiring.height(), size);
        Stream.of(
                        wiring.addressing(),
                        wiring.column().pointer(),
                        wiring.column().last(),
                        wiring.page().pointer(),
                        wiring.page().last())
                .filter(Objects::nonNull)
                .forEach(pointers::add);
    }

    /** Where the mode was not seen, a driver that has set a window shows that it is one in which windows count. */
    private String mode() {
        Bits addressing = wiring.addressing();
        Field field = addressing == null ? null : addressing.field();
        if (addressing == null || field == null) {
            return "page";
        }
        Bits window = wiring.column().last();
        return registers.get(addressing) == UNKNOWN && window != null && registers.get(window) != UNKNOWN
                ? "horizontal"
                : field.format().names().getOrDefault(registers.orReset(addressing, 0), "page");
    }

    @Override
    public @Nullable String assumption() {
        Bits addressing = wiring.addressing();
        return addressing != null
                        && registers.get(addressing) == UNKNOWN
                        && registers.get(wiring.column().pointer()) != UNKNOWN
                ? "the capture does not show the addressing mode; the picture is drawn as in " + mode() + " mode"
                : null;
    }

    @Override
    public List<Action.Setting> draw(Payload data, boolean doubtful) {
        overran = false;
        String mode = mode();
        boolean paged = mode.equals("page");
        Pointer column = new Pointer(wiring.column(), wiring.width(), !paged);
        Pointer page = new Pointer(wiring.page(), wiring.height() / Byte.SIZE, !paged);
        if (column.at == UNKNOWN || page.at == UNKNOWN) {
            markUnknown();
            return List.of(
                    new Action.Setting(wiring.column().pointer(), UNKNOWN),
                    new Action.Setting(wiring.page().pointer(), paged ? page.at : UNKNOWN));
        }
        Pointer fast = mode.equals("vertical") ? page : column;
        Pointer slow = mode.equals("vertical") ? column : page;
        boolean stays = !wiring.scrolls().isMetIn(registers);
        boolean placeInDoubt = registers.anyInDoubt(pointers);
        if (placeInDoubt) {
            memory.markDoubtful();
        }
        for (int i = 0; i < data.size(); i++) {
            if (stays && column.at < column.size && page.at < page.size) {
                put(page.at * Byte.SIZE, column.at, data.get(i), doubtful || placeInDoubt);
            }
            // Drivers that serve wider controllers too clear a few columns more, which does no harm.
            overran |= pastLastColumn && data.get(i) != 0 && !placeInDoubt;
            boolean wraps = fast.step();
            pastLastColumn |= wraps && paged;
            if (wraps && !paged) {
                slow.step();
            }
        }
        return List.of(
                new Action.Setting(wiring.column().pointer(), column.at),
                new Action.Setting(wiring.page().pointer(), page.at));
    }

    @Override
    public @Nullable String misplaced() {
        return overran && assumption() == null
                ? "pixels run past the last column, and in page mode they do not go on to the next page"
                : null;
    }

    private void put(int top, int column, int value, boolean doubtful) {
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            memory.set(top + bit, column, (value >> bit & 1) * Raster.WHITE, doubtful);
        }
    }

    @Override
    public @Nullable Bits written(Register register) {
        pastLastColumn = false;
        if (wiring.scrolls().isMetIn(registers)) {
            markUnknown();
        }
        return null;
    }

    @Override
    public void markUnknown() {
        memory.markUnknown();
    }

    @Override
    public void markDoubtful() {
        memory.markDoubtful();
    }

    @Override
    public boolean changedByItself() {
        return memory.takeChanged();
    }

    @Override
    public Display snapshot() {
        long firstRow = 0;
        for (Bits bits : wiring.firstRow()) {
            firstRow += registers.orReset(bits, 0);
        }
        int rows = (int) Math.min(wiring.height(), registers.orReset(wiring.lastRow(), wiring.height() - 1) + 1);
        boolean inverts = wiring.inverts().isMetIn(registers);
        RasterPanel.Area glass = memory.panel();
        RasterPanel panel = new RasterPanel(
                memory.snapshot(registers.certainOnly()),
                RasterPanel.Depth.LIT_OR_DARK,
                new RasterPanel.Area(glass.left(), 0, glass.width(), Math.min(rows, glass.height())),
                Orientation.of(
                        false,
                        wiring.column().mirrored().isMetIn(registers),
                        wiring.page().mirrored().isMetIn(registers)),
                new RasterPanel.Scroll(0, wiring.height(), (int) (firstRow % wiring.height())),
                inverts);
        List<String> details = new ArrayList<>(inverts ? List.of("inverted") : List.of());
        details.addAll(DisplayModel.describe(wiring.details(), registers));
        return new Display(DisplayModel.mode(wiring, registers), panel, details);
    }

    @Override
    public List<Bits> geometry() {
        List<Bits> settings = new ArrayList<>(wiring.firstRow());
        Stream.of(wiring.addressing(), wiring.lastRow())
                .filter(Objects::nonNull)
                .forEach(settings::add);
        settings.addAll(DisplayRegisters.bitsOf(
                wiring.column().mirrored(), wiring.page().mirrored(), wiring.inverts()));
        return settings;
    }

    @Override
    public int unwrittenParts() {
        return ((RasterPanel) snapshot().panel()).unknownPixels();
    }

    @Override
    public boolean hasContent() {
        return memory.snapshot(false).hasLit();
    }
}
