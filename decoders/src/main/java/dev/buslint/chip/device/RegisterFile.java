package dev.buslint.chip.device;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.chip.description.Slice;
import java.util.BitSet;
import java.util.List;

/** The bits that a device holds, and which of them are known. */
final class RegisterFile implements RegisterView {
    private final long[] values;
    private final long[] known;

    /** The known bits that rest on something in doubt. */
    private final long[] doubted;

    /** The volatile bits whose value comes from a write, and so may have changed by itself since. */
    private final long[] onlyWritten;

    private final Masks[] masks;
    private final RegisterView certain = new Certain();
    private boolean allDoubted;
    /** The registers that are taken not to change unseen. */
    private final BitSet assumed = new BitSet();

    /** The registers that have changed since this was last cleared. */
    private final BitSet changed = new BitSet();

    /** A register's bits by what the chip does with them. */
    record Masks(long stored, long held, long writable, long zero, long identity, long identityValue, long defined) {
        static Masks of(Register register) {
            long writable = 0;
            long identityValue = 0;
            long defined = 0;
            for (Field field : register.fields()) {
                writable |= field.readOnly() ? 0 : field.bits().mask();
                defined |= field.bits().mask();
                identityValue |= field.identity() << field.bits().lsb();
            }
            long stored = register.mask(Field.Kind.STORED);
            long held = stored | register.mask(Field.Kind.VOLATILE);
            return new Masks(
                    stored,
                    held,
                    writable & held,
                    register.mask(Field.Kind.MUST_BE_ZERO),
                    register.mask(Field.Kind.IDENTITY),
                    identityValue,
                    defined);
        }
    }

    RegisterFile(RegisterMap map, boolean fromReset) {
        int count = map.all().size();
        values = new long[count];
        known = new long[count];
        doubted = new long[count];
        onlyWritten = new long[count];
        masks = new Masks[count];
        for (Register register : map.all()) {
            masks[register.index()] = Masks.of(register);
            assumed.set(register.index(), register.assumed() || register.role() == Register.Role.PIN);
            if ((fromReset || register.assumed()) && register.resets().size() == 1) {
                // Volatile bits may have changed by themselves since.
                put(register, register.resets().get(0), masks(register).stored(), false);
            }
        }
        changed.clear();
    }

    Masks masks(Register register) {
        return masks[register.index()];
    }

    long value(Register register) {
        return values[register.index()];
    }

    long known(Register register) {
        return known[register.index()];
    }

    /** Sets the bits under a mask, which are known from now on. */
    void put(Register register, long value, long mask, boolean doubtful) {
        int index = register.index();
        long held = mask & masks[index].held();
        long merged = (values[index] & ~held) | (value & held);
        if (merged != values[index] || (held & ~known[index]) != 0) {
            changed.set(index);
        }
        values[index] = merged;
        known[index] |= held;
        onlyWritten[index] &= ~held;
        doubted[index] = doubtful ? doubted[index] | held : doubted[index] & ~held;
        allDoubted &= doubtful;
    }

    /** Sets the bits under a mask that the host can write. */
    void write(Register register, long value, long mask, boolean doubtful) {
        Masks own = masks(register);
        put(register, value, own.writable() & mask, doubtful);
        onlyWritten[register.index()] |= own.writable() & mask & ~own.stored();
    }

    long onlyWritten(Register register) {
        return onlyWritten[register.index()];
    }

    long doubted(Register register) {
        return doubted[register.index()];
    }

    /** Any register may have been written. Those that are assumed not to change unseen keep their values. */
    void doubt(Doubt kind) {
        for (int index = 0; !allDoubted && index < doubted.length; index++) {
            doubted[index] = assumed.get(index) ? doubted[index] : -1;
        }
        allDoubted = true;
        for (int index = 0; kind == Doubt.UNSEEN && index < known.length; index++) {
            if (known[index] != 0 && !assumed.get(index)) {
                changed.set(index);
                known[index] = 0;
                values[index] = 0;
            }
        }
    }

    private final class Certain implements RegisterView {
        @Override
        public long get(Bits bits) {
            return (doubted(bits.register())
                                    & known(bits.register())
                                    & bits.slice().mask())
                            != 0
                    ? UNKNOWN
                    : RegisterFile.this.get(bits);
        }
    }

    /** A view in which what is in doubt is unknown. */
    RegisterView certain() {
        return certain;
    }

    /** Leaves some bits unknown. */
    void setUnknown(Register register, long mask) {
        if ((known(register) & mask) != 0) {
            changed.set(register.index());
        }
        known[register.index()] &= ~mask;
        values[register.index()] &= ~mask;
    }

    /** Adds all that it holds and knows. */
    void addTo(List<Long> state) {
        for (long[] part : new long[][] {values, known, doubted, onlyWritten}) {
            for (long bits : part) {
                state.add(bits);
            }
        }
    }

    BitSet changed() {
        return changed;
    }

    @Override
    public long get(Register register) {
        return get(register, -1);
    }

    @Override
    public long get(Bits bits) {
        Field field = bits.field();
        long value = get(bits.register(), field == null ? -1 : field.bits().mask());
        return field == null || value == UNKNOWN ? value : field.bits().of(value);
    }

    /** Volatile bits beside stored ones show as last seen, and as 0 before that. */
    private long get(Register register, long mask) {
        Masks own = masks(register);
        long needed = (own.stored() & mask) != 0 ? own.stored() & mask : own.held() & mask;
        return (needed & ~known(register)) != 0 ? UNKNOWN : (value(register) | own.identityValue()) & mask;
    }

    /** Sets bits as the chip itself does. */
    void set(Bits bits, long value, boolean doubtful) {
        Slice slice = bits.slice();
        if (value == UNKNOWN) {
            setUnknown(bits.register(), slice.mask());
            return;
        }
        put(bits.register(), value << slice.lsb(), slice.mask(), doubtful);
    }
}
