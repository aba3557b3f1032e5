package dev.buslint.chip.device;

import dev.buslint.chip.description.Behaviour;
import dev.buslint.common.listen.MemoryImage;
import dev.buslint.model.DeviceState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known of a memory's bytes. It keeps blocks only where something was seen, and the latest 16 MiB of those. */
public final class MemoryStore implements MemoryImage {
    private static final int BLOCK_BITS = 12;
    private static final int BLOCK = 1 << BLOCK_BITS;
    private static final int MOST_BLOCKS = MOST_KEPT / BLOCK;
    private static final int ERASED = 0xFF;

    // What is known of a byte, in the two bits above its value.
    private static final int KNOWN = 1 << Byte.SIZE;
    private static final int ZEROS_KNOWN = 2 << Byte.SIZE;
    private static final int IN_DOUBT = 3 << Byte.SIZE;
    private static final int STATE = 3 << Byte.SIZE;

    private final Behaviour.Memory shape;
    private final Map<Integer, Block> blocks = new LinkedHashMap<>();

    /** The blocks that have been erased as a whole and not touched since. */
    private final BitSet erased = new BitSet();

    private final BitSet erasedInDoubt = new BitSet();
    private int lastNumber = -1;
    private @Nullable Block last;
    private boolean allInDoubt;
    private boolean droppedSome;

    /** The addresses that the operation in hand has changed lie from the first of these to before the second. */
    private long changedFrom = Long.MAX_VALUE;

    private long changedTo;

    private static final class Block {
        private final byte[] values = new byte[BLOCK];

        /** Four bytes' states to a byte. */
        private final byte[] states = new byte[BLOCK / 4];

        private boolean inDoubt;

        int get(int at) {
            int state = ((states[at >> 2] >> (2 * (at & 3))) & 3) << Byte.SIZE;
            return (inDoubt && state != 0 ? IN_DOUBT : state) | (values[at] & 0xFF);
        }

        void put(int at, int cell) {
            if (inDoubt) {
                // Every state but 0 becomes 3.
                for (int i = 0; i < states.length; i++) {
                    states[i] = (byte) (((states[i] | states[i] >> 1) & 0x55) * 3);
                }
                inDoubt = false;
            }
            values[at] = (byte) cell;
            int shift = 2 * (at & 3);
            states[at >> 2] = (byte) ((states[at >> 2] & ~(3 << shift)) | (cell >> Byte.SIZE << shift));
        }
    }

    /** How a byte that was read stands to what was known of it. */
    public enum Match {
        NEW,
        AGREES,
        DIFFERS,
        MAY_DIFFER
    }

    MemoryStore(Behaviour.Memory shape) {
        this.shape = shape;
    }

    public Behaviour.Memory shape() {
        return shape;
    }

    private int cell(long address) {
        int number = (int) (address >> BLOCK_BITS);
        Block block = number == lastNumber ? last : blocks.get(number);
        if (block != null) {
            return block.get((int) address & (BLOCK - 1));
        }
        return !erased.get(number) ? 0 : ERASED | (erasedInDoubt.get(number) ? IN_DOUBT : KNOWN);
    }

    private void put(long address, int cell) {
        int number = (int) (address >> BLOCK_BITS);
        Block block = number == lastNumber ? last : blocks.get(number);
        if (block == null) {
            int blank = cell(address);
            block = new Block();
            Arrays.fill(block.values, (byte) blank);
            Arrays.fill(block.states, (byte) ((blank >> Byte.SIZE) * 0x55));
            erased.clear(number);
            if (blocks.size() == MOST_BLOCKS) {
                blocks.remove(blocks.keySet().iterator().next());
                droppedSome = true;
            }
            blocks.put(number, block);
        }
        lastNumber = number;
        last = block;
        block.put((int) address & (BLOCK - 1), cell);
        allInDoubt &= (cell & STATE) == IN_DOUBT;
    }

    /** The writes and erases so far have ended. */
    public void beginOperation() {
        changedFrom = Long.MAX_VALUE;
        changedTo = 0;
    }

    /** The writes and erases since {@link #beginOperation} may not have taken place. */
    void cancelOperation() {
        if (changedFrom < changedTo) {
            doubt(changedFrom, changedTo - changedFrom);
        }
        beginOperation();
    }

    private void change(long from, long length) {
        changedFrom = Math.min(changedFrom, from);
        changedTo = Math.max(changedTo, from + length);
    }

    /** The bits that a value needs as 1, and that a flash is known to hold as 0. */
    public int unerased(long address, int value) {
        int state = cell(address) & STATE;
        return shape.flash() && (state == KNOWN || state == ZEROS_KNOWN) ? value & ~cell(address) & 0xFF : 0;
    }

    public void write(long address, int value, boolean doubtful) {
        change(address, 1);
        int before = shape.flash() ? cell(address) : KNOWN | ERASED;
        int state = doubtful ? IN_DOUBT : (before & STATE) == KNOWN || value == 0 ? KNOWN : ZEROS_KNOWN;
        boolean zerosStay = (before & STATE) == KNOWN || (before & STATE) == ZEROS_KNOWN;
        put(address, state | (zerosStay ? value & before : value));
    }

    /** Compares a byte that was read, and then takes it as what the memory holds. */
    public Match read(long address, int value, boolean doubtful) {
        int before = cell(address);
        int state = before & STATE;
        boolean differs = state == ZEROS_KNOWN ? (value & ~before) != 0 : state != 0 && value != (before & 0xFF);
        if (!doubtful || state == 0 || differs) {
            put(address, (doubtful ? IN_DOUBT : KNOWN) | value);
        }
        return state == 0
                ? Match.NEW
                : !differs ? Match.AGREES : doubtful || state == IN_DOUBT ? Match.MAY_DIFFER : Match.DIFFERS;
    }

    public void erase(long from, long length, boolean doubtful) {
        change(from, length);
        if (length < BLOCK) {
            for (long address = from; address < from + length; address++) {
                put(address, ERASED | (doubtful ? IN_DOUBT : KNOWN));
            }
            return;
        }
        int first = (int) (from >> BLOCK_BITS);
        int end = (int) ((from + length) >> BLOCK_BITS);
        blocks.keySet().removeIf(number -> number >= first && number < end);
        lastNumber = -1;
        erased.set(first, end);
        erasedInDoubt.set(first, end, doubtful);
        allInDoubt &= doubtful;
    }

    /** Some bytes may have been written unseen. */
    public void doubt(long from, long length) {
        for (long address = from; address < Math.min(shape.size(), from + length); address++) {
            int number = (int) (address >> BLOCK_BITS);
            if (address % BLOCK == 0 && from + length - address >= BLOCK) {
                Block block = blocks.get(number);
                if (block != null) {
                    block.inDoubt = true;
                }
                erasedInDoubt.set(number, erased.get(number));
                address += BLOCK - 1;
            } else if (cell(address) != 0) {
                put(address, cell(address) | IN_DOUBT);
            }
        }
    }

    /** Any byte may have been written unseen. */
    public void doubt() {
        if (!allInDoubt) {
            for (Block block : blocks.values()) {
                block.inDoubt = true;
            }
            erasedInDoubt.or(erased);
        }
        allInDoubt = true;
    }

    /** The byte if it is certain, and else {@link #NOT_SEEN}. */
    public int certain(long address) {
        return (cell(address) & STATE) == KNOWN ? cell(address) & 0xFF : NOT_SEEN;
    }

    @Override
    public long size() {
        return shape.size();
    }

    @Override
    public boolean droppedSome() {
        return droppedSome;
    }

    @Override
    public int seen(long address) {
        int cell = cell(address);
        return (cell & STATE) == 0 ? NOT_SEEN : cell & 0xFF;
    }

    @Override
    public List<DeviceState.Range> ranges(boolean seen, int most) {
        List<DeviceState.Range> ranges = new ArrayList<>();
        for (long first = next(0, seen); first < size() && ranges.size() < most; ) {
            long end = next(first, !seen);
            ranges.add(new DeviceState.Range(first, end - 1));
            first = next(end, seen);
        }
        return ranges;
    }

    /** The first address from here on that has been seen, or else has not; the size if there is none. */
    private long next(long from, boolean seen) {
        long address = from;
        while (address < size() && (seen(address) != NOT_SEEN) != seen) {
            int number = (int) (address >> BLOCK_BITS);
            address = number == lastNumber || blocks.containsKey(number) ? address + 1 : (number + 1L) << BLOCK_BITS;
        }
        return Math.min(address, size());
    }

    DeviceState.MemorySeen summary() {
        long seen = (long) erased.cardinality() * BLOCK;
        for (Block block : blocks.values()) {
            for (byte states : block.states) {
                seen += Integer.bitCount((states | states >> 1) & 0x55);
            }
        }
        return new DeviceState.MemorySeen(size(), seen, seen == 0 ? List.of() : ranges(true, Byte.SIZE));
    }
}
