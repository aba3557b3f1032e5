package dev.buslint.chip.display;

import dev.buslint.chip.description.Action;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.ColourWiring;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.PanelSize;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.common.panel.Orientation;
import dev.buslint.common.panel.RasterPanel;
import dev.buslint.model.Display;
import dev.buslint.model.Payload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A colour screen. How the glass is mounted and the order of its filters do not show on the bus, so the picture is
 * drawn the way that the driver addresses it, in the colours that the driver means.
 */
final class ColourModel implements DisplayModel {
    /** The bits that a pixel takes on the wire. */
    private static final Map<RasterPanel.Depth, Integer> WIRE_BITS =
            Map.of(RasterPanel.Depth.RGB444, 12, RasterPanel.Depth.RGB565, 16, RasterPanel.Depth.RGB666, 24);

    private final ColourWiring wiring;
    private final DisplayRegisters registers;
    private final PixelMemory memory;
    private final List<Bits> addressing;
    private RasterPanel.Depth coarsest = RasterPanel.Depth.RGB666;
    private @Nullable Boolean invertedAtFirst;

    // The window and the pointer in it, as the host addresses them; with no window the pointer is unknown.
    private RasterPanel.@Nullable Area window;
    private Orientation orientation = Orientation.UPRIGHT;
    private int x;
    private int y;
    private boolean pointerInDoubt;

    // The bits of a pixel that is not yet whole.
    private int pending;
    private int pendingBits;

    ColourModel(ColourWiring wiring, @Nullable PanelSize size, DisplayRegisters registers) {
        this.wiring = wiring;
        this.registers = registers;
        memory = new PixelMemory(wiring.width(), wiring.height(), size);
        addressing = List.of(
                wiring.format(),
                wiring.columns().first(),
                wiring.columns().last(),
                wiring.rows().first(),
                wiring.rows().last());
    }

    /** Where the capture does not show the rotation, a window that only fits sideways does. */
    private Orientation orientationNow() {
        Condition.Truth exchanges = wiring.exchanges().in(registers);
        boolean turned = exchanges == Condition.Truth.UNKNOWN
                ? (window != null && orientation.transposes())
                        || registers.get(wiring.columns().last()) > wiring.width()
                : wiring.exchanges().isMetIn(registers);
        boolean columns = wiring.columns().mirrored().isMetIn(registers);
        boolean rows = wiring.rows().mirrored().isMetIn(registers);
        return turned ? Orientation.of(true, rows, columns) : Orientation.of(false, columns, rows);
    }

    /** Nearly all drivers choose 16 bits, though the chips power up with 18. */
    private RasterPanel.Depth depth() {
        Field field = wiring.format().field();
        String name = field == null ? null : field.format().names().get(registers.get(wiring.format()));
        return "12-bit".equals(name)
                ? RasterPanel.Depth.RGB444
                : "18-bit".equals(name) ? RasterPanel.Depth.RGB666 : RasterPanel.Depth.RGB565;
    }

    private int wireBits() {
        return WIRE_BITS.getOrDefault(depth(), Short.SIZE);
    }

    @Override
    public @Nullable String assumption() {
        return registers.get(wiring.format()) == RegisterView.UNKNOWN
                ? "the capture does not show the pixel format; the picture is drawn as with 16 bits a pixel"
                : null;
    }

    @Override
    public void beginPixels(boolean restarts) {
        pendingBits = 0;
        orientation = orientationNow();
        if (!restarts) {
            return;
        }
        x = (int) registers.orReset(wiring.columns().first(), 0);
        y = (int) registers.orReset(wiring.rows().first(), 0);
        RasterPanel.Area area = new RasterPanel.Area(
                x, y, side(wiring.columns(), x, addressedWidth()), side(wiring.rows(), y, addressedHeight()));
        pointerInDoubt = registers.anyInDoubt(addressing);
        window = area.width() > 0 && area.height() > 0 ? area : null;
        if (window != null && x + area.width() <= addressedWidth() && y + area.height() <= addressedHeight()) {
            int farX = x + area.width() - 1;
            int farY = y + area.height() - 1;
            memory.noteWindow(new RasterPanel.Area(
                    Math.min(column(x, y), column(farX, farY)),
                    Math.min(row(x, y), row(farX, farY)),
                    orientation.transposes() ? area.height() : area.width(),
                    orientation.transposes() ? area.width() : area.height()));
        }
    }

    private int side(ColourWiring.Range range, int first, int whole) {
        long last = registers.get(range.last());
        return (last == RegisterView.UNKNOWN ? whole : (int) last + 1) - first;
    }

    private int addressedWidth() {
        return orientation.transposes() ? wiring.height() : wiring.width();
    }

    private int addressedHeight() {
        return orientation.transposes() ? wiring.width() : wiring.height();
    }

    private int row(int across, int down) {
        return orientation.sourceRow(down, across, addressedWidth(), addressedHeight());
    }

    private int column(int across, int down) {
        return orientation.sourceColumn(down, across, addressedWidth(), addressedHeight());
    }

    @Override
    public long bytesToFill() {
        if (window == null) {
            return Long.MAX_VALUE;
        }
        long pixels = (long) window.width() * (window.top() + window.height() - y) - (x - window.left());
        return (pixels * wireBits() - pendingBits + Byte.SIZE - 1) / Byte.SIZE;
    }

    @Override
    public List<Action.Setting> draw(Payload data, boolean doubtful) {
        if (data.size() == 0) {
            return List.of();
        }
        RasterPanel.Area area = window;
        if (area == null) {
            memory.markUnknown();
            return List.of();
        }
        if (pointerInDoubt) {
            memory.markDoubtful();
        }
        RasterPanel.Depth depth = depth();
        coarsest = depth.compareTo(coarsest) < 0 ? depth : coarsest;
        invertedAtFirst = invertedAtFirst == null ? wiring.inverts().isMetIn(registers) : invertedAtFirst;
        int bits = wireBits();
        boolean swapped =
                depth == RasterPanel.Depth.RGB565 && wiring.lowByteFirst().isMetIn(registers);
        for (int i = 0; i < data.size(); i++) {
            pending = pending << Byte.SIZE | data.get(i);
            pendingBits += Byte.SIZE;
            if (pendingBits >= bits) {
                pendingBits -= bits;
                int sent = pending >> pendingBits;
                put(area, colour(depth, swapped ? Short.reverseBytes((short) sent) : sent), doubtful || pointerInDoubt);
            }
        }
        return List.of();
    }

    /** The chips drop what falls outside their memory, and start again once the window is full. */
    private void put(RasterPanel.Area area, int colour, boolean doubtful) {
        if (x < addressedWidth() && y < addressedHeight()) {
            memory.set(row(x, y), column(x, y), colour, doubtful);
        }
        if (++x == area.left() + area.width()) {
            x = area.left();
            y = y + 1 == area.top() + area.height() ? area.top() : y + 1;
        }
    }

    private static int colour(RasterPanel.Depth depth, int sent) {
        return switch (depth) {
            case RGB444 -> widened(sent >> 8, 4) << 16 | widened(sent >> 4, 4) << 8 | widened(sent, 4);
            case RGB666 -> widened(sent >> 18, 6) << 16 | widened(sent >> 10, 6) << 8 | widened(sent >> 2, 6);
            default -> widened(sent >> 11, 5) << 16 | widened(sent >> 5, 6) << 8 | widened(sent, 5);
        };
    }

    /** Repeats the high bits below, so that full scale stays full scale in eight bits. */
    private static int widened(int value, int bits) {
        int own = value & ((1 << bits) - 1);
        return own << (Byte.SIZE - bits) | own >> (2 * bits - Byte.SIZE);
    }

    @Override
    public Display snapshot() {
        boolean inversion = wiring.inverts().isMetIn(registers);
        boolean inverts = wiring.ips() ? invertedAtFirst != null && inversion != invertedAtFirst : inversion;
        List<String> details = new ArrayList<>(inverts ? List.of("inverted") : List.of());
        details.addAll(DisplayModel.describe(wiring.details(), registers));
        RasterPanel panel = new RasterPanel(
                memory.snapshot(registers.certainOnly()),
                coarsest,
                memory.panel(),
                invertedAtFirst == null ? orientationNow() : orientation,
                scroll(),
                inverts);
        return new Display(DisplayModel.mode(wiring, registers), panel, details);
    }

    private RasterPanel.Scroll scroll() {
        ColourWiring.Scrolling scrolling = wiring.scrolling();
        if (scrolling == null || !scrolling.active().isMetIn(registers)) {
            return RasterPanel.Scroll.NONE;
        }
        int top = (int) Math.min(wiring.height(), registers.orReset(scrolling.top(), 0));
        int lines = (int) Math.min(wiring.height() - top, registers.orReset(scrolling.lines(), wiring.height()));
        return new RasterPanel.Scroll(top, lines, (int) registers.orReset(scrolling.start(), top) - top);
    }

    @Override
    public List<Bits> geometry() {
        List<Bits> settings = new ArrayList<>(addressing);
        ColourWiring.Scrolling scrolling = wiring.scrolling();
        if (scrolling != null && scrolling.active().isMetIn(registers)) {
            settings.addAll(List.of(scrolling.top(), scrolling.lines(), scrolling.start()));
        }
        return settings;
    }

    @Override
    public void markDoubtful() {
        memory.markDoubtful();
        pointerInDoubt = true;
    }

    @Override
    public void markUnknown() {
        memory.markUnknown();
        window = null;
    }

    @Override
    public boolean changedByItself() {
        return memory.takeChanged();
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
