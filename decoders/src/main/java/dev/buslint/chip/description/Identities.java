package dev.buslint.chip.description;

import dev.buslint.common.wording.Hex;
import dev.buslint.model.BusKind;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The identities of the built-in chips, which the build gathers, so that a wrong one is named without loading any chip. */
public final class Identities {
    public static final String INDEX = "identities.index";

    /** Set in the place of an identity that a command reads, beside its opcode. */
    private static final int BY_COMMAND = 1 << 20;

    /** So few bits match by chance, unless nothing else could be at that address. */
    private static final int LEAST_BITS_ON_SPI = 8;

    private Identities() {}

    /** What a chip answers, under a mask, at the address of a register or to an opcode. */
    private record Identity(String chip, BusKind bus, BitSet addresses, int place, long mask, long value) {}

    /** Read on first use. */
    private static final class Index {
        static final List<Identity> ALL = read();

        private static List<Identity> read() {
            try (InputStream resource =
                            Identities.class.getModule().getResourceAsStream("dev/buslint/chip/file/" + INDEX);
                    DataInputStream in = new DataInputStream(new BufferedInputStream(
                            Objects.requireNonNull(resource, "the build did not pack the chips")))) {
                List<Identity> all = new ArrayList<>();
                while (in.readBoolean()) {
                    all.add(new Identity(
                            in.readUTF(),
                            in.readBoolean() ? BusKind.SPI : BusKind.I2C,
                            BitSet.valueOf(in.readNBytes(in.readByte())),
                            in.readInt(),
                            in.readLong(),
                            in.readLong()));
                }
                return all;
            } catch (IOException broken) {
                throw new UncheckedIOException(broken);
            }
        }
    }

    public static void write(List<Chip> chips, DataOutputStream out) throws IOException {
        for (Chip chip : chips) {
            for (Register register : chip.registers().all()) {
                write(chip, register.address(), register.fields(), out);
            }
            for (Command command : chip.behaviour().commands()) {
                for (int opcode : command.opcodes()) {
                    write(chip, BY_COMMAND | opcode, command.reply().fields(), out);
                }
            }
        }
        out.writeBoolean(false);
    }

    /** The most bits of identity that one read of a chip gives. */
    public static int widest(Chip chip) {
        int widest = 0;
        for (Register register : chip.registers().all()) {
            widest = Math.max(widest, Long.bitCount(mask(register.fields())));
        }
        for (Command command : chip.behaviour().commands()) {
            widest = Math.max(widest, Long.bitCount(mask(command.reply().fields())));
        }
        return widest;
    }

    private static long mask(List<Field> fields) {
        long mask = 0;
        for (Field field : fields) {
            mask |= field.kind() == Field.Kind.IDENTITY ? field.bits().mask() : 0;
        }
        return mask;
    }

    private static void write(Chip chip, int place, List<Field> fields, DataOutputStream out) throws IOException {
        long mask = mask(fields);
        long value = 0;
        for (Field field : fields) {
            value |= field.identity() << field.bits().lsb();
        }
        if (mask == 0 || (chip.bus() == BusKind.SPI && Long.bitCount(mask) < LEAST_BITS_ON_SPI)) {
            return;
        }
        BitSet addresses = new BitSet();
        chip.addresses().keySet().forEach(addresses::set);
        out.writeBoolean(true);
        out.writeUTF(chip.name());
        out.writeBoolean(chip.bus() == BusKind.SPI);
        out.writeByte(addresses.toByteArray().length);
        out.write(addresses.toByteArray());
        out.writeInt(place);
        out.writeLong(mask);
        out.writeLong(value);
    }

    /** The other built-in chips whose register reads so, as values for {@code --chip}. The mask has the bits that came. */
    public static List<String> ofRegister(
            Chip declared, @Nullable Integer address, int register, long value, long mask) {
        List<String> chips = new ArrayList<>();
        for (Identity identity : Index.ALL) {
            if (identity.bus() == declared.bus()
                    && identity.place() == register
                    && (identity.mask() & ~mask) == 0
                    && (value & identity.mask()) == identity.value()
                    && (address == null || identity.addresses().get(address))
                    && !identity.chip().equals(declared.name())) {
                chips.add(identity.chip() + (address == null ? "" : "@" + Hex.address(address)));
            }
        }
        return chips;
    }

    /** The same for the reply to a command. */
    public static List<String> ofCommand(Chip declared, @Nullable Integer address, int opcode, long reply, long mask) {
        return ofRegister(declared, address, BY_COMMAND | opcode, reply, mask);
    }
}
