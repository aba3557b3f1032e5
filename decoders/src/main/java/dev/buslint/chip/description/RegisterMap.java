package dev.buslint.chip.description;

import dev.buslint.capture.InputException;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.RegisterAccess;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A chip's registers, by address and by name. */
public final class RegisterMap {
    /** Stands for every bank that has no registers of its own. */
    public static final long ANY_BANK = -1;

    private final List<Register> registers;
    private final List<Effects> effects;

    /** For each bank, by address: a register's index plus 1, or 0 for none. */
    private final Map<Long, int[]> banks;

    private final int[] first;
    private final List<Register> aliases = new ArrayList<>();
    private boolean hasReadsThatClear;
    private boolean described = true;
    private final Map<String, Register> byName = new LinkedHashMap<>();

    /** Takes the registers and their effects in the order of their indexes. A chip with no banks has only bank 0. */
    public RegisterMap(List<Register> registers, List<Effects> effects, Map<Long, int[]> banks) {
        this.registers = registers;
        this.effects = effects;
        this.banks = banks;
        first = banks.getOrDefault(0L, new int[0]);
        for (Register register : registers) {
            byName.put(register.name(), register);
            if (register.role() == Register.Role.ALIAS || register.role() == Register.Role.WINDOW) {
                aliases.add(register);
            }
        }
        for (Effects each : effects) {
            hasReadsThatClear |= !each.readClears().isEmpty();
        }
    }

    /** A register at every address, named after it, for a chip of which nothing more is known. */
    public static RegisterMap plain(int highestAddress, int width) {
        List<Field> fields = List.of(Field.plain(Field.WHOLE, new Slice(0, width)));
        List<Register> registers = new ArrayList<>();
        int[] indexes = new int[highestAddress + 1];
        for (int address = 0; address <= highestAddress; address++) {
            String name = Hex.of(address, highestAddress > 0xFF ? Short.SIZE : Byte.SIZE);
            registers.add(new Register(
                    address,
                    name,
                    address,
                    width,
                    Register.Role.DATA,
                    Register.Access.READ_WRITE,
                    List.of(),
                    fields,
                    null,
                    false,
                    false));
            indexes[address] = address + 1;
        }
        RegisterMap map =
                new RegisterMap(registers, Collections.nCopies(registers.size(), Effects.NONE), Map.of(0L, indexes));
        map.described = false;
        return map;
    }

    /** Whether a file says what the registers are, which it does not for {@link #plain} ones. */
    public boolean isDescribed() {
        return described;
    }

    /** In rising order of address. */
    public List<Register> all() {
        return registers;
    }

    /** The aliases and windows. */
    public List<Register> aliases() {
        return aliases;
    }

    public @Nullable Register at(int address) {
        return at(0, address);
    }

    public @Nullable Register at(long bank, int address) {
        int[] indexes = bank == 0 ? first : banks.getOrDefault(bank, banks.get(ANY_BANK));
        return indexes != null && address < indexes.length && indexes[address] > 0
                ? registers.get(indexes[address] - 1)
                : null;
    }

    /** Whether an address has one register, whatever the bank. */
    public boolean isInEveryBank(int address) {
        return at(ANY_BANK, address) != null;
    }

    public boolean hasReadsThatClear() {
        return hasReadsThatClear;
    }

    /** The register that an access went to; null for an address that the map lacks. */
    public @Nullable Register of(RegisterAccess access) {
        return access.register() == null ? null : byName.get(access.register());
    }

    /** The register of exactly this name, or null. */
    public @Nullable Register called(String name) {
        return byName.get(name);
    }

    public Effects effects(Register register) {
        return effects.get(register.index());
    }

    /** What a value at one address gives to a register: all of it, one bit through a window, or -1 for nothing. */
    public long share(Register accessed, Register target, long value) {
        if (accessed.index() == target.index()) {
            return value;
        }
        List<Register> targets = effects(accessed).targets();
        for (int i = 0; i < targets.size(); i++) {
            if (targets.get(i).index() == target.index()) {
                return accessed.role() == Register.Role.WINDOW
                        ? accessed.fields().get(i).bits().of(value)
                        : value;
            }
        }
        return -1;
    }

    /**
     * Finds {@code register} or {@code register.field}. The register may be given by its address, and one {@code *} in
     * its name stands for anything.
     */
    public List<Bits> find(String reference) throws InputException {
        int dot = reference.indexOf('.');
        String registerName = dot < 0 ? reference : reference.substring(0, dot);
        List<Bits> found = new ArrayList<>();
        Set<String> fieldNames = new LinkedHashSet<>();
        for (Register register : named(registerName)) {
            if (dot < 0) {
                found.add(new Bits(register, null));
                continue;
            }
            for (Field field : register.fields()) {
                fieldNames.add(field.name());
                if (field.name().equalsIgnoreCase(reference.substring(dot + 1))) {
                    found.add(new Bits(register, field));
                }
            }
        }
        if (found.isEmpty()) {
            String field = reference.substring(dot + 1);
            throw new InputException(
                    registerName + " has no field '" + field + "'", English.choices(field, fieldNames));
        }
        return found;
    }

    /** As {@link #find}, for a reference that must name one thing. */
    public Bits one(String reference) throws InputException {
        List<Bits> found = find(reference);
        if (found.size() > 1) {
            throw new InputException("'" + reference + "' names " + found.size() + " things", "Name just one.");
        }
        return found.get(0);
    }

    private List<Register> named(String name) throws InputException {
        Register exact = byName.get(name);
        if (exact != null) {
            return List.of(exact);
        }
        List<Register> matches = new ArrayList<>();
        int star = name.indexOf('*');
        Long address = Quantities.wholeNumber(name);
        for (Register register : registers) {
            boolean match = star >= 0
                    ? fits(register.name(), name.substring(0, star), name.substring(star + 1))
                    : register.name().equalsIgnoreCase(name);
            if (match || (address != null && address == register.address())) {
                matches.add(register);
            }
        }
        if (matches.isEmpty()) {
            throw new InputException(
                    "there is no register '" + name + "'",
                    byName.isEmpty() ? "Add it under 'registers:'." : English.choices(name, byName.keySet()));
        }
        return matches;
    }

    /** Whether a name starts and ends so, in any letter case. */
    public static boolean fits(String name, String start, String end) {
        return name.length() >= start.length() + end.length()
                && name.regionMatches(true, 0, start, 0, start.length())
                && name.regionMatches(true, name.length() - end.length(), end, 0, end.length());
    }

    /** As {@link #one(String)}, for a reference in a file. */
    public Bits one(YamlNode reference) throws InputException {
        try {
            return one(reference.text());
        } catch (InputException fault) {
            throw reference.blame(fault);
        }
    }

    /** As {@link #one(YamlNode)}, for a register that must hold state. */
    public Bits stored(YamlNode reference) throws InputException {
        Bits bits = one(reference);
        if (!bits.register().role().holdsState()) {
            throw reference.error(bits.register().name() + " holds no state", "Name a control or data register.");
        }
        return bits;
    }

    /** Whether a write at one address changes any bit that a reference stands for, through any alias or window. */
    public boolean reaches(Register written, Bits watched) {
        List<Register> changed = effects(written).targets();
        List<Register> meant = effects(watched.register()).targets();
        if (watched.field() != null && watched.register().role() == Register.Role.WINDOW) {
            meant = List.of(meant.get(watched.register().fields().indexOf(watched.field())));
        }
        for (Register one : changed.isEmpty() ? List.of(written) : changed) {
            for (Register other : meant.isEmpty() ? List.of(watched.register()) : meant) {
                if (one.index() == other.index()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** As {@link #one(YamlNode)}, for a whole register that has an address. */
    public Register addressed(YamlNode reference) throws InputException {
        Bits bits = one(reference);
        if (bits.field() != null || bits.register().address() < 0) {
            throw reference.error(
                    bits.name() + " is no register with an address", "Name a whole register, and give it 'address:'.");
        }
        return bits.register();
    }
}
