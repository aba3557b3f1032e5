package dev.buslint.chip.display;

import dev.buslint.chip.description.Action;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.DisplayWiring;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.common.panel.Orientation;
import dev.buslint.common.panel.Raster;
import dev.buslint.common.panel.RasterPanel;
import dev.buslint.model.Display;
import dev.buslint.model.Payload;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pixel display whose memory is written a byte of eight rows at a time, through a pointer that moves in a window. */
final class PixelModel implements DisplayModel {
    private static final long UNKNOWN = RegisterView.UNKNOWN;

    private final DisplayWiring.PixelPages wiring;
    private final RegisterView registers;
    private final Raster.Writer memory;
    private boolean changed;

    /** One of the two pointers while bytes are drawn. */
    private final class Pointer {
        private final int size;
        private final int first;
        private final int last;
        private int at;

        Pointer(DisplayWiring.Axis axis, int size, boolean windowed) {
            this.size = size;
            at = (int) registers.get(axis.pointer());
            first = windowed ? (int) setting(axis.first(), 0) : 0;
            last = windowed ? (int) setting(axis.last(), size - 1) : size - 1;
        }

        /** Moves on, and says whether it went back to the start. */
        boolean step() {
            boolean wraps = at == last || at >= size - 1;
            at = wraps ? first : at + 1;
            return wraps;
        }
    }

    PixelModel(DisplayWiring.PixelPages wiring, RegisterView registers) {
        this.wiring = wiring;
        this.registers = registers;
        memory = new Raster.Writer(wiring.width(), wiring.height());
    }

    /** Drivers leave most settings at their defaults, so one that was never seen is taken to be as after a reset. */
    private long setting(@Nullable Bits bits, long absent) {
        long value = bits == null ? absent : registers.get(bits);
        return bits == null || value != UNKNOWN ? value : bits.resetValue(absent);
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
                : field.format().names().getOrDefault(setting(addressing, 0), "page");
    }

    @Override
    public @Nullable String assumption() {
        Bits addressing = wiring.addressing();
        return addressing != null
                        && registers.get(addressing) == UNKNOWN
                        && registers.get(wiring.column().pointer()) != UNKNOWN
                ? mode() + " mode"
                : null;
    }

    @Override
    public List<Action.Setting> draw(Payload data) {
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
        for (int i = 0; i < data.size(); i++) {
            if (stays && column.at < column.size && page.at < page.size) {
                put(page.at * Byte.SIZE, column.at, data.get(i));
            }
            if (fast.step() && !paged) {
                slow.step();
            }
        }
        return List.of(
                new Action.Setting(wiring.column().pointer(), column.at),
                new Action.Setting(wiring.page().pointer(), page.at));
    }

    private void put(int top, int column, int value) {
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            memory.set(top + bit, column, (value >> bit & 1) * Raster.WHITE);
        }
        changed = true;
    }

    @Override
    public @Nullable Bits written(Register register) {
        if (wiring.scrolls().isMetIn(registers)) {
            markUnknown();
        }
        return null;
    }

    @Override
    public void markUnknown() {
        changed = true;
        memory.markUnknown();
    }

    @Override
    public boolean changedByItself() {
        boolean was = changed;
        changed = false;
        return was;
    }

    @Override
    public Display snapshot() {
        long firstRow = 0;
        for (Bits bits : wiring.firstRow()) {
            firstRow += setting(bits, 0);
        }
        int rows = (int) Math.min(wiring.height(), setting(wiring.lastRow(), wiring.height() - 1) + 1);
        boolean inverts = wiring.inverts().isMetIn(registers);
        RasterPanel panel = new RasterPanel(
                memory.snapshot(),
                Orientation.of(
                        false,
                        wiring.column().mirrored().isMetIn(registers),
                        wiring.page().mirrored().isMetIn(registers)),
                inverts,
                (int) (firstRow % wiring.height()),
                rows);
        List<String> details = new ArrayList<>(inverts ? List.of("inverted") : List.of());
        for (Bits detail : wiring.details()) {
            long value = registers.get(detail.narrowed());
            if (value != UNKNOWN) {
                details.add(detail.name() + " " + detail.narrowed().describe(value));
            }
        }
        return new Display(DisplayModel.mode(wiring, registers), panel, details);
    }

    @Override
    public boolean isContent(Register register) {
        return false;
    }

    @Override
    public boolean hasContent() {
        return memory.snapshot().hasLit();
    }
}
