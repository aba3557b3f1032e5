package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Trigger;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.MemoryStore;
import dev.buslint.common.wording.English;
import dev.buslint.model.Ending;
import dev.buslint.model.Rule;
import dev.buslint.model.Words;
import java.util.ArrayList;
import java.util.List;

/** An I2C memory: a write begins with the address, and its bytes are stored when the STOP comes. */
final class MemoryTarget implements ByteTarget {
    private final int pointerBits;
    private final int blockBits;
    private final Device device;
    private final MemoryStore memory;
    private final MemoryCursor cursor;
    private final List<BusByte> bytes = new ArrayList<>();
    private long pointer;
    private int pointerBytesDue;
    private boolean doubtful;

    /** Whether the last message brought a pointer and nothing more. */
    private boolean onlyPointed;

    /** The bits of the device's address under {@code blockBits} are the highest of the memory's. */
    MemoryTarget(PointerFraming framing, Device device, MemoryStore memory, int blockBits) {
        this.device = device;
        this.memory = memory;
        this.blockBits = blockBits;
        pointerBits = framing.pointerBits();
        cursor = new MemoryCursor(device, memory);
        if (device.placement().fromReset() && framing.reset() >= 0) {
            cursor.point(framing.reset(), false);
        }
    }

    @Override
    public void begin(long tick, int address, boolean read, boolean inDoubt) {
        device.beginTransfer(tick, inDoubt, false);
        // It has answered, so the last write is over.
        memory.beginOperation();
        pointer = address & blockBits;
        pointerBytesDue = read ? 0 : pointerBits / Byte.SIZE;
        doubtful = inDoubt;
        // Makers differ on whether a read looks at the block in its address.
        boolean otherBlock = read && cursor.address() >> pointerBits != pointer;
        if (inDoubt || otherBlock) {
            cursor.doubt(Doubt.MISREAD);
        }
        if (otherBlock && onlyPointed && !inDoubt && cursor.address() >= 0) {
            device.event(Rule.MOVED_POINTER
                    .at(
                            device.name(),
                            tick,
                            tick,
                            "the pointer went to block " + (cursor.address() >> pointerBits)
                                    + ", but this read goes to block " + pointer
                                    + ", from which some makers' parts then read")
                    .about("block")
                    .withRemedy("Use the same device address for the pointer and for the read."));
        }
        onlyPointed = false;
    }

    @Override
    public void take(BusByte data) {
        onlyPointed = pointerBytesDue == 1;
        if (pointerBytesDue == 0) {
            bytes.add(data);
            if (bytes.size() == Words.MAX_SIZE) {
                move();
            }
            return;
        }
        pointer = pointer << Byte.SIZE | data.value();
        doubtful |= data.doubtful();
        if (--pointerBytesDue == 0) {
            cursor.point(pointer, doubtful);
        } else {
            cursor.doubt(Doubt.UNSEEN);
        }
    }

    @Override
    public void end(long tick, Ending ending) {
        if (pointerBytesDue > 0 && pointerBytesDue < pointerBits / Byte.SIZE && ending == Ending.RESTART) {
            device.evidence().strayBits();
        }
        if (bytes.isEmpty()) {
            return;
        }
        boolean isWrite = !bytes.get(0).isRead();
        long start = bytes.get(0).start();
        endBytes(tick, ending, isWrite);
        if (isWrite) {
            device.rules().fire(Trigger.Kind.MEMORY_WRITE, start, tick, doubtful);
        }
    }

    private void endBytes(long tick, Ending ending, boolean isWrite) {
        boolean needsStop = isWrite && !memory.shape().isRam();
        if (needsStop && ending == Ending.RESTART) {
            device.event(Rule.NOT_STORED
                    .at(
                            device.name(),
                            bytes.get(0).start(),
                            tick,
                            "a write of " + English.count(bytes.size(), "byte")
                                    + " ends with a repeated START, so it is not stored")
                    .about("repeated START"));
            memory.doubt(Math.max(0, cursor.address()), bytes.size());
            cursor.doubt(Doubt.UNSEEN);
            bytes.clear();
            return;
        }
        if (needsStop && ending != Ending.STOP) {
            bytes.replaceAll(BusByte::doubted);
        }
        move();
    }

    private void move() {
        cursor.move(bytes);
        bytes.clear();
    }

    @Override
    public void doubt(Doubt kind) {
        if (kind == Doubt.UNSEEN && !bytes.isEmpty()) {
            // A write that was cut off may or may not have been stored.
            bytes.replaceAll(data -> data.isRead() ? data : data.doubted());
            move();
        }
        cursor.doubt(kind);
    }
}
