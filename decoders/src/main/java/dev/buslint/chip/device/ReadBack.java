package dev.buslint.chip.device;

import dev.buslint.chip.description.Identities;
import dev.buslint.chip.description.Register;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Rule;
import java.util.BitSet;

/** Compares what a device answers with what it is known to hold. */
final class ReadBack {
    private final Device device;
    private final RegisterFile file;
    private final BitSet written;
    private boolean fromReset;

    ReadBack(Device device, RegisterFile file, BitSet written, boolean fromReset) {
        this.written = written;
        this.device = device;
        this.file = file;
        this.fromReset = fromReset;
    }

    /** The registers may no longer hold their values at power-up. */
    void leaveReset() {
        fromReset = false;
    }

    /** Checks the bits of a value under a mask. */
    void check(Register register, long value, long mask, Span span) {
        RegisterFile.Masks masks = file.masks(register);
        if (((value ^ masks.identityValue()) & masks.identity() & mask) != 0) {
            String meaning = register.meaning(value, false);
            WrongPart.report(
                    device,
                    span,
                    reads(register, value, mask) + ", whose identity bits are not those of the "
                            + device.placement().chip().name()
                            + (meaning.isEmpty() || meaning.equals(Long.toString(value))
                                    ? ", which reads " + shown(register, masks.identityValue(), mask)
                                    : ": " + meaning),
                    Identities.ofRegister(
                            device.placement().chip(), device.placement().address(), register.address(), value, mask));
            return;
        }
        device.evidence().identified(Long.bitCount(masks.identity() & mask));
        if ((value & mask & ~masks.defined()) != 0
                && device.placement().chip().behaviour().unusedBitsReadZero()) {
            device.evidence().strayBits();
        }
        if (!device.placement().chip().registers().isDescribed()) {
            // The chip may change any register by itself.
            return;
        }
        long comparable = file.known(register) & masks.stored() & mask;
        long wrong = (value ^ file.value(register)) & comparable;
        if (wrong != 0) {
            device.report(
                    Rule.READBACK,
                    span,
                    span.valueInDoubt() || (wrong & ~file.doubted(register)) == 0,
                    reads(register, value, mask) + " but should read " + shown(register, value ^ wrong, mask));
        } else if (comparable != 0) {
            // Any register that holds still agrees with an earlier read.
            if (written.get(register.index())) {
                device.evidence().readBack();
            }
        } else if (fromReset && register.resets().size() > 1 && !isAReset(register, value, masks.stored() & mask)) {
            device.report(
                    Rule.READBACK,
                    span,
                    span.valueInDoubt(),
                    reads(register, value, mask) + ", which it cannot hold at power-up");
        }
    }

    private static boolean isAReset(Register register, long value, long mask) {
        for (long reset : register.resets()) {
            if (((reset ^ value) & mask) == 0) {
                return true;
            }
        }
        return false;
    }

    private static String reads(Register register, long value, long mask) {
        boolean whole = Long.bitCount(mask) >= register.width();
        int high = Long.SIZE - 1 - Long.numberOfLeadingZeros(mask);
        return register.name() + (whole ? "" : "[" + high + ":" + Long.numberOfTrailingZeros(mask) + "]") + " reads "
                + shown(register, value, mask);
    }

    /** Of a register that was transferred in part, only that part was compared. */
    private static String shown(Register register, long value, long mask) {
        return Hex.of(
                (value & mask) >>> Long.numberOfTrailingZeros(mask), Math.min(register.width(), Long.bitCount(mask)));
    }
}
