package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.Slice;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Place;
import dev.buslint.chip.device.Span;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Ending;
import dev.buslint.model.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spreads a run of bytes over a device's registers, moving the address as the chip does. */
final class RegisterCursor {
    private static final int UNKNOWN = -1;
    private static final int WIDEST_BYTES = 6;

    private final Device device;
    private final Addressing addressing;
    private final int highest;
    private int address = UNKNOWN;
    private boolean addressInDoubt;
    private boolean moves;

    /** The setting, if any, for want of which the address is in doubt. */
    private @Nullable Condition unknownSetting;

    /** The registers that take turns, where no address is sent. */
    private List<Register> turns = List.of();

    private int turn;

    /** The bits that are being gathered; null between registers. */
    private @Nullable Place place;

    private boolean isRead;
    private int gatheredBits;
    private long gathered;
    private boolean gatheredUnknown;
    private boolean gatheredInDoubt;
    private long start;
    private long end;

    RegisterCursor(Device device, Addressing addressing, int highest) {
        this.device = device;
        this.addressing = addressing;
        this.highest = highest;
    }

    boolean isKnown() {
        return address != UNKNOWN;
    }

    /** Where the next byte goes; negative if that is unknown. */
    int address() {
        return address;
    }

    void point(int newAddress, boolean mayMove, boolean doubtful) {
        address = newAddress;
        addressInDoubt = doubtful;
        moves = mayMove;
        unknownSetting = null;
        turns = List.of();
    }

    /** Goes through some registers, and then starts again. */
    void pointAt(List<Register> registers, boolean doubtful) {
        point(registers.get(0).address(), false, doubtful);
        turns = registers;
        turn = 0;
    }

    boolean isInDoubt() {
        return addressInDoubt;
    }

    void doubt(Doubt kind) {
        if (kind == Doubt.UNSEEN) {
            address = UNKNOWN;
        } else {
            addressInDoubt = true;
        }
    }

    /** How many bytes the access that comes next moves; 0 if that is unknown. */
    int nextBytes() {
        return isKnown() ? locate().part().width() / Byte.SIZE : 0;
    }

    private Place locate() {
        if (!turns.isEmpty()) {
            return Place.of(turns.get(turn));
        }
        Place found = device.locate(address);
        for (int back = 1;
                found.register() == null && addressing.addressesBytes() && back <= Math.min(address, WIDEST_BYTES);
                back++) {
            Register wide = device.locate(address - back).register();
            if (wide != null && wide.width() > back * Byte.SIZE) {
                found = new Place(
                        address,
                        wide,
                        new Slice(addressing.littleEndian() ? back * Byte.SIZE : 0, wide.width() - back * Byte.SIZE));
            }
        }
        return found;
    }

    /** Takes a byte, and says whether it ended a register. */
    boolean take(BusByte data) {
        if (!isKnown()) {
            if (!data.isRead()) {
                device.doubt(Doubt.UNSEEN, data.end());
            }
            return false;
        }
        if (place == null) {
            place = locate();
            isRead = data.isRead();
            start = data.start();
            gathered = 0;
            gatheredBits = 0;
            gatheredUnknown = false;
            gatheredInDoubt = false;
        }
        gatheredUnknown |= data.value() < 0;
        gatheredInDoubt |= data.doubtful();
        gathered = addressing.littleEndian()
                ? gathered | ((long) data.value() << gatheredBits)
                : (gathered << Byte.SIZE) | data.value();
        gatheredBits += Byte.SIZE;
        end = data.end();
        if (gatheredBits < place.part().width()) {
            return false;
        }
        access(place);
        return true;
    }

    private void access(Place reached) {
        place = null;
        if (unknownSetting != null) {
            device.assume(unknownSetting.toString(), start);
        }
        boolean bankInDoubt = turns.isEmpty() && device.bankInDoubt(reached.address(), start);
        Span span = new Span(start, end, Doubt.of(addressInDoubt || bankInDoubt, gatheredInDoubt));
        if (gatheredUnknown && !isRead) {
            device.doubt(Doubt.UNSEEN, end);
        } else if (!isRead) {
            device.write(reached, gathered, span);
        } else if (!gatheredUnknown) {
            device.read(reached, gathered, span);
        }
        Register register = reached.register();
        if (!turns.isEmpty()) {
            turn = (turn + 1) % turns.size();
        } else if (moves && (register == null || !register.holdsPointer())) {
            address = inForce()
                    .next(address, addressing.addressesBytes() ? gatheredBits / Byte.SIZE : 1, isRead, highest);
        }
    }

    /** While a setting that changes it is not certain, the usual addressing is taken and the next address is in doubt. */
    private Addressing inForce() {
        for (int i = 0; i < addressing.changes().size(); i++) {
            Addressing.Change change = addressing.changes().get(i);
            addressInDoubt |= change.when().in(device.registers()) == Condition.Truth.UNKNOWN;
            Condition.Truth likely = change.when().in(device.likelyRegisters());
            unknownSetting =
                    unknownSetting == null && likely == Condition.Truth.UNKNOWN ? change.when() : unknownSetting;
            if (likely == Condition.Truth.YES) {
                return change.addressing();
            }
        }
        return addressing;
    }

    /** Ends a transfer. Unless its file says so, what a chip does with part of a register is unknown. */
    void end(long tick, Ending ending) {
        Place cut = place;
        if (cut == null) {
            return;
        }
        Register register = cut.register();
        if (addressing.partial() && register != null && isKnown()) {
            int lsb = addressing.littleEndian() ? cut.part().lsb() : cut.part().width() - gatheredBits;
            access(new Place(cut.address(), register, new Slice(lsb, gatheredBits)));
            return;
        }
        place = null;
        if (ending != Ending.CAPTURE_END && ending != Ending.UNKNOWN_LEVEL && isKnown()) {
            device.report(
                    Rule.INCOMPLETE_REGISTER,
                    new Span(start, tick, Doubt.NONE),
                    addressInDoubt,
                    "only " + gatheredBits + " of the " + cut.part().width() + " bits at " + Hex.address(address)
                            + " were transferred",
                    Hex.address(address));
        }
        if (!isRead && register != null) {
            device.setUnknown(register, tick);
        }
        if (moves && addressing.increment() != Addressing.Increment.NONE) {
            doubt(Doubt.UNSEEN);
        }
    }
}
