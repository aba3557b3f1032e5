package dev.buslint.chip.display;

import dev.buslint.chip.description.Action;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.CharacterWiring;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.PanelSize;
import dev.buslint.chip.description.Register;
import dev.buslint.common.panel.CharacterPanel;
import dev.buslint.common.panel.Panel;
import dev.buslint.model.Display;
import dev.buslint.model.Payload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A character display: a memory of text, one of custom shapes, and one address counter for both. */
final class CharacterModel implements DisplayModel {
    private static final int UNKNOWN = Panel.UNKNOWN;
    private static final int SECOND_LINE = 0x40;
    private static final int LINE_CELLS = CharacterWiring.CELLS / 2;
    private static final int TEXT_ADDRESSES = 0x80;
    private static final int SHAPE_ADDRESSES = 0x40;
    private static final int FIRST_IN_ROM = 0x10;
    private static final int DOTS_OF_A_ROW = (1 << CharacterPanel.CELL_WIDTH) - 1;

    private final CharacterWiring wiring;
    private final PanelSize size;
    private final DisplayRegisters registers;

    /** The text by its address, and then the rows of the custom shapes. */
    private final int[] memory = new int[TEXT_ADDRESSES + SHAPE_ADDRESSES];

    private final BitSet doubted = new BitSet();

    /** An index of {@link #memory}, or unknown. */
    private int counter = UNKNOWN;

    private boolean counterInDoubt;

    /** How far the text has moved to the left. It is taken to be 0 until the capture shows the chip go home. */
    private int shift;

    /** How many rows of dots have gone to the custom shapes since their address was set. */
    private int shapeRows;

    private boolean textInShapes;

    private boolean shiftInDoubt = true;
    private boolean changed;

    CharacterModel(CharacterWiring wiring, PanelSize size, DisplayRegisters registers) {
        this.wiring = wiring;
        this.size = size;
        this.registers = registers;
        Arrays.fill(memory, UNKNOWN);
        if (registers.get(wiring.clear()) == 1) {
            written(wiring.clear().register());
        }
    }

    @Override
    public @Nullable Bits written(Register register) {
        int value = (int) registers.get(register);
        boolean doubtful = registers.anyInDoubt(List.of(new Bits(register, null)));
        if (is(register, wiring.clear())) {
            Arrays.fill(memory, 0, TEXT_ADDRESSES, ' ');
            doubted.set(0, TEXT_ADDRESSES, doubtful);
        }
        if (is(register, wiring.clear()) || is(register, wiring.home())) {
            point(0, doubtful);
            shift = 0;
            shiftInDoubt = doubtful;
        } else if (is(register, wiring.textAddress())) {
            point(value == UNKNOWN ? UNKNOWN : value % TEXT_ADDRESSES, doubtful);
        } else if (is(register, wiring.shapeAddress())) {
            point(value == UNKNOWN ? UNKNOWN : TEXT_ADDRESSES + value % SHAPE_ADDRESSES, doubtful);
        } else if (is(register, wiring.move())) {
            int right = (value & 1) != 0 ? 1 : -1;
            if ((value & 2) != 0) {
                shift = Math.floorMod(shift - right, CharacterWiring.CELLS);
            } else {
                step(right);
            }
            shiftInDoubt |= doubtful;
            counterInDoubt |= doubtful;
        }
        changed = true;
        return null;
    }

    private static boolean is(Register register, Bits part) {
        return register.index() == part.register().index();
    }

    private void point(int index, boolean doubtful) {
        counter = index;
        shapeRows = 0;
        counterInDoubt = doubtful;
    }

    /** A capture that does not show the set-up is taken to have one that suits the glass. */
    private boolean isOneLine() {
        return wiring.oneLine().isMetIn(registers)
                || (size.height() == 1 && wiring.oneLine().in(registers) == Condition.Truth.UNKNOWN);
    }

    /** On two lines, the end of each is followed by the start of the other. */
    private void step(int by) {
        if (counter >= TEXT_ADDRESSES) {
            counter = TEXT_ADDRESSES + Math.floorMod(counter + by, SHAPE_ADDRESSES);
        } else if (counter != UNKNOWN && isOneLine()) {
            counter = Math.floorMod(counter + by, CharacterWiring.CELLS);
        } else if (counter != UNKNOWN) {
            int place = counter / SECOND_LINE * LINE_CELLS + Math.min(counter % SECOND_LINE, LINE_CELLS - 1);
            int next = Math.floorMod(place + by, CharacterWiring.CELLS);
            counter = next / LINE_CELLS * SECOND_LINE + next % LINE_CELLS;
        }
    }

    @Override
    public List<Action.Setting> draw(Payload data, boolean doubtful) {
        int by = wiring.backwards().isMetIn(registers) ? -1 : 1;
        textInShapes = false;
        for (int i = 0; i < data.size(); i++) {
            if (counter == UNKNOWN) {
                markUnknown();
                break;
            }
            if (counter >= TEXT_ADDRESSES && !counterInDoubt && !doubtful) {
                followShapeRow(data.get(i));
            }
            memory[counter] = data.get(i);
            doubted.set(counter, doubtful);
            if (counterInDoubt) {
                doubted.set(0, memory.length);
            }
            if (counter < TEXT_ADDRESSES && wiring.follows().isMetIn(registers)) {
                shift = Math.floorMod(shift + by, CharacterWiring.CELLS);
            }
            step(by);
        }
        changed = true;
        return List.of();
    }

    /** A row has five dots, so a letter after a whole shape of such rows was meant for the text. */
    private void followShapeRow(int value) {
        boolean isLetter = value > DOTS_OF_A_ROW && value < TEXT_ADDRESSES;
        textInShapes |= isLetter && shapeRows >= CharacterPanel.CELL_HEIGHT;
        shapeRows = value > DOTS_OF_A_ROW ? 0 : shapeRows + 1;
    }

    @Override
    public @Nullable String misplaced() {
        return textInShapes ? "text goes to the memory of the custom characters, where the address still is" : null;
    }

    @Override
    public void skip() {
        step(wiring.backwards().isMetIn(registers) ? -1 : 1);
    }

    @Override
    public Display snapshot() {
        List<String> lines = new ArrayList<>();
        List<Long> shapes = new ArrayList<>();
        boolean oneLine = isOneLine();
        boolean cursor = wiring.cursor().isMetIn(registers);
        for (int line = 0; line < size.height(); line++) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < size.width(); column++) {
                // The third and fourth lines of a glass go on where the first and second end.
                int place = line / 2 * size.width() + column + shift;
                int address = oneLine ? place % CharacterWiring.CELLS : line % 2 * SECOND_LINE + place % LINE_CELLS;
                boolean driven = !oneLine || line % 2 == 0;
                int code = driven ? held(address) : ' ';
                text.append(
                        code == UNKNOWN
                                ? '?'
                                : code < FIRST_IN_ROM
                                        ? CharacterPanel.CUSTOM.charAt(code % CharacterPanel.CUSTOM.length())
                                        : CharacterRom.character(code));
                shapes.add(shape(code) | (cursor && driven && address == counter ? DOTS_OF_A_ROW : 0));
            }
            lines.add(text.toString());
        }
        List<String> details = new ArrayList<>(cursor ? List.of("cursor") : List.of());
        details.addAll(DisplayModel.describe(wiring.details(), registers));
        return new Display(DisplayModel.mode(wiring, registers), new CharacterPanel(lines, shapes), details);
    }

    private int held(int index) {
        return registers.certainOnly() && (doubted.get(index) || shiftInDoubt) ? UNKNOWN : memory[index];
    }

    private long shape(int code) {
        if (code == UNKNOWN || code >= FIRST_IN_ROM) {
            return code == UNKNOWN ? UNKNOWN : CharacterRom.shape(code);
        }
        long shape = 0;
        for (int row = 0; row < CharacterPanel.CELL_HEIGHT; row++) {
            int dots = held(TEXT_ADDRESSES + code % CharacterPanel.CUSTOM.length() * CharacterPanel.CELL_HEIGHT + row);
            if (dots == UNKNOWN) {
                return UNKNOWN;
            }
            shape = shape << CharacterPanel.CELL_WIDTH | (dots & DOTS_OF_A_ROW);
        }
        return shape;
    }

    @Override
    public List<Bits> geometry() {
        return DisplayRegisters.bitsOf(wiring.oneLine(), wiring.backwards(), wiring.follows());
    }

    @Override
    public void markDoubtful() {
        doubted.set(0, memory.length);
        counterInDoubt = true;
        shiftInDoubt = true;
    }

    @Override
    public void markUnknown() {
        Arrays.fill(memory, UNKNOWN);
        counter = UNKNOWN;
        changed = true;
    }

    @Override
    public boolean changedByItself() {
        boolean was = changed;
        changed = false;
        return was;
    }

    @Override
    public boolean hasContent() {
        return Arrays.stream(memory, 0, TEXT_ADDRESSES).anyMatch(code -> code != UNKNOWN && code != ' ');
    }
}
