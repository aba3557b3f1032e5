package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Effects;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.chip.description.RuleSet;
import dev.buslint.chip.description.Slice;
import dev.buslint.chip.framing.Framing;
import dev.buslint.common.wording.Hex;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads the {@code registers} section: first each register alone, then what they do to one another. */
final class RegisterReader {
    /** What a register counts towards the size of a chip, apart from its fields and lists. */
    private static final int REGISTER_SIZE = 5;

    private static final int MOST_BANKS = 256;

    private final Framing framing;
    private final Options options;
    private final List<Copy> copies = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Map<Long, Map<Integer, Copy>> banks = new TreeMap<>();
    private final Map<List<String>, List<Bits>> cleared = new HashMap<>();
    private final Map<Integer, YamlNode> withWriteRules = new LinkedHashMap<>();
    private final List<RuleSet.Pin> pins = new ArrayList<>();

    // The fields that were read last, which the next copy of a repeat can often share.
    private @Nullable YamlNode lastEntry;
    private @Nullable YamlNode lastFields;
    private List<Field> sharedFields = List.of();
    private List<YamlNode> sharedClears = List.of();

    /** One register of an entry. Its own tree is made again when needed, since a repeat can have 65,536. */
    private static final class Copy {
        private final YamlNode entry;
        private final Repeat repeat;
        private final int number;
        private final String name;
        private int address = -1;
        private int index;
        private List<YamlNode> fieldClears = List.of();

        Copy(YamlNode entry, Repeat repeat, int number) throws InputException {
            this.entry = entry;
            this.repeat = repeat;
            this.number = number;
            name = Names.read(repeat.copy(entry.get("name"), 'n', number));
        }

        /** The values under a key, with this copy's number worked in. */
        List<YamlNode> list(String key) throws InputException {
            YamlNode node = entry.find(key);
            return node == null ? List.of() : repeat.copy(node, 'n', number).list();
        }
    }

    RegisterReader(Framing framing, Options options) {
        this.framing = framing;
        this.options = options;
    }

    /** By index, the entries of the registers that have {@code requires} or {@code on-write}. */
    Map<Integer, YamlNode> withWriteRules() {
        return withWriteRules;
    }

    List<RuleSet.Pin> pins() {
        return pins;
    }

    RegisterMap read(List<YamlNode> section) throws InputException {
        for (YamlNode entry : section) {
            entry.allowing(
                    "name",
                    "address",
                    "repeat",
                    "bits",
                    "role",
                    "access",
                    "reset",
                    "assumed",
                    "fields",
                    "volatile",
                    "alias-of",
                    "window",
                    "read-clears",
                    "write-clears",
                    "requires",
                    "on-write",
                    "holds-pointer",
                    "note",
                    "pin",
                    "source",
                    "when");
            if (options.admit(entry)) {
                expand(entry);
            }
        }
        // A setting with no address comes after all that have one.
        copies.sort((one, other) -> Integer.compareUnsigned(one.address, other.address));
        List<Register> registers = new ArrayList<>();
        for (Copy copy : copies) {
            copy.index = registers.size();
            registers.add(register(copy, copy.repeat.copy(copy.entry, 'n', copy.number)));
        }
        Map<Long, int[]> tables = tables();
        RegisterMap unlinked = new RegisterMap(List.copyOf(registers), List.of(), tables);
        List<Effects> effects = new ArrayList<>();
        for (Copy copy : copies) {
            Register register = registers.get(copy.index);
            List<Register> targets = new ArrayList<>();
            if (register.role() == Register.Role.WINDOW) {
                registers.set(
                        copy.index,
                        window(
                                register,
                                copy.repeat.copy(copy.entry.get("window"), 'n', copy.number),
                                unlinked,
                                targets));
            } else if (register.role() == Register.Role.ALIAS) {
                registers.set(copy.index, alias(register, copy, unlinked, targets));
            }
            if (register.role() == Register.Role.PIN) {
                pins.add(new RuleSet.Pin(register, copy.entry.get("pin").texts()));
            }
            Effects own = effects(register, copy, targets, unlinked);
            options.size()
                    .add(
                            own.writeClears().size() + (register.role() == Register.Role.WINDOW ? targets.size() : 0),
                            copy.entry);
            effects.add(own);
        }
        return new RegisterMap(registers, effects, tables);
    }

    private void expand(YamlNode entry) throws InputException {
        Repeat repeat = Repeat.of(entry, 1);
        boolean forRules = entry.find("pin") != null || entry.text("role", "").equals("internal");
        Map<Long, Long> firsts = new TreeMap<>();
        YamlNode address = framing.needsAddresses() && !forRules ? entry.get("address") : entry.find("address");
        if (forRules && address != null) {
            throw address.error("a pin or an internal state has no address", "Remove 'address:'.");
        }
        if (address != null && address.isMapping()) {
            for (Map.Entry<String, YamlNode> bank : address.mapping().entrySet()) {
                firsts.put(
                        bank.getValue().withText(bank.getKey()).number(0, MOST_BANKS - 1),
                        bank.getValue().number(0, framing.highestAddress()));
            }
        } else if (address != null) {
            firsts.put(RegisterMap.ANY_BANK, address.number(0, framing.highestAddress()));
        }
        // Fields that all copies share count once, when they are read, but each copy takes the time to see that.
        double size = REGISTER_SIZE + Math.max(0, firsts.size() - 1) + entry.size() / 64.0;
        for (String key : List.of("name", "reset", "note", "requires", "on-write")) {
            YamlNode kept = entry.find(key);
            size += kept == null ? 0 : kept.size() - (kept.isMapping() ? 0 : 1);
        }
        options.size().add(size * repeat.count(), entry);
        for (int number = 0; number < repeat.count(); number++) {
            Copy copy = new Copy(entry, repeat, number);
            for (Map.Entry<Long, Long> first : firsts.entrySet()) {
                place(copy, first.getKey(), first.getValue() + (long) number * repeat.stride());
            }
            if (!names.add(copy.name.toLowerCase(Locale.ROOT))) {
                throw entry.error(
                        "two registers are named " + copy.name, "Rename one, or put <n> in the name of a repeat.");
            }
            copies.add(copy);
        }
    }

    private void place(Copy copy, long bank, long address) throws InputException {
        if (address > framing.highestAddress()) {
            throw copy.entry.error(
                    "the repeat runs past the highest address, " + Hex.address(framing.highestAddress()),
                    "Repeat it less often.");
        }
        for (Map.Entry<Long, Map<Integer, Copy>> table : banks.entrySet()) {
            Copy other = bank < 0 || table.getKey() < 0 || table.getKey() == bank
                    ? table.getValue().get((int) address)
                    : null;
            if (other != null) {
                throw copy.entry.error(
                        copy.name + " and " + other.name + " share the address " + Hex.address(address),
                        "Correct one of the addresses.");
            }
        }
        banks.computeIfAbsent(bank, key -> new HashMap<>()).put((int) address, copy);
        copy.address = copy.address >= 0
                ? copy.address
                : (int) (Math.max(0, bank) * (framing.highestAddress() + 1L) + address);
    }

    private Map<Long, int[]> tables() throws InputException {
        Map<Integer, Copy> everywhere = banks.getOrDefault(RegisterMap.ANY_BANK, Map.of());
        Set<Long> numbers = new TreeSet<>(banks.keySet());
        numbers.add(0L);
        Map<Long, int[]> tables = new HashMap<>();
        for (long bank : numbers) {
            Map<Integer, Copy> all = new HashMap<>(everywhere);
            all.putAll(banks.getOrDefault(bank, Map.of()));
            int[] indexes = new int[all.isEmpty() ? 0 : Collections.max(all.keySet()) + 1];
            for (Map.Entry<Integer, Copy> placed : all.entrySet()) {
                indexes[placed.getKey()] = placed.getValue().index + 1;
            }
            if (!all.isEmpty()) {
                options.size()
                        .add(indexes.length / 16.0, all.values().iterator().next().entry);
            }
            tables.put(bank, indexes);
        }
        return tables;
    }

    boolean hasBanks() {
        return banks.size() > (banks.containsKey(RegisterMap.ANY_BANK) ? 1 : 0);
    }

    private Register register(Copy copy, YamlNode entry) throws InputException {
        if (!framing.allowsOtherWidths() && entry.find("bits") != null) {
            throw entry.get("bits").error("this framing fixes the width of every register", "Remove 'bits:'.");
        }
        int width = Register.readWidth(entry, "bits", framing.registerBits());
        Register.Access access = entry.constant("access", Register.Access.READ_WRITE);
        Register.Role role = role(entry, access);

        YamlNode own = entry.find("fields");
        if (!copy.entry.equals(lastEntry) || !Objects.equals(own, lastFields)) {
            readFields(entry, width, role);
        }
        lastEntry = copy.entry;
        lastFields = own;
        copy.fieldClears = sharedClears;
        List<Long> resets = new ArrayList<>();
        for (YamlNode reset : entry.list("reset")) {
            resets.add(reset.number(0, (1L << width) - 1));
        }
        if (entry.flag("assumed") && resets.size() != 1) {
            throw entry.error("an assumed register needs one value to start from", "Give it 'reset:'.");
        }
        if (entry.find("requires") != null || entry.find("on-write") != null) {
            withWriteRules.put(copy.index, entry);
        }
        return new Register(
                copy.index,
                copy.name,
                copy.address >= 0 ? copy.address : -1 - copy.index,
                width,
                role,
                access,
                List.copyOf(resets),
                sharedFields,
                entry.optionalText("note"),
                entry.flag("holds-pointer"),
                entry.flag("assumed"));
    }

    private void readFields(YamlNode entry, int width, Register.Role role) throws InputException {
        FieldReader reader = new FieldReader(entry.list("fields"), width, false, options.size());
        List<Field> fields = reader.fields().isEmpty() && role.holdsState()
                ? List.of(Field.plain(Field.WHOLE, new Slice(0, width)))
                : reader.fields();
        sharedFields = entry.flag("volatile") ? asVolatile(fields) : List.copyOf(fields);
        List<YamlNode> clears = new ArrayList<>();
        boolean any = false;
        for (int i = 0; i < reader.fields().size(); i++) {
            clears.add(entry.withItems(reader.source(i).list("clears")));
            any |= !clears.get(i).list().isEmpty();
        }
        sharedClears = any ? clears : List.of();
    }

    private static List<Field> asVolatile(List<Field> fields) {
        List<Field> changed = new ArrayList<>();
        for (Field field : fields) {
            changed.add(
                    field.kind() == Field.Kind.STORED
                            ? field.with(field.name(), Field.Kind.VOLATILE, field.format())
                            : field);
        }
        return List.copyOf(changed);
    }

    private static Register.Role role(YamlNode entry, Register.Access access) throws InputException {
        if (entry.find("window") != null) {
            return Register.Role.WINDOW;
        }
        if (entry.find("alias-of") != null) {
            return Register.Role.ALIAS;
        }
        if (entry.find("pin") != null) {
            return Register.Role.PIN;
        }
        entry.choice("role", "control", "data", "no-op", "reserved", "internal");
        boolean isSetting = access != Register.Access.READ_ONLY && !entry.flag("volatile");
        return entry.constant("role", isSetting ? Register.Role.CONTROL : Register.Role.DATA);
    }

    private Register alias(Register alias, Copy copy, RegisterMap map, List<Register> targets) throws InputException {
        for (YamlNode reference : copy.list("alias-of")) {
            for (Bits target : all(List.of(reference), map)) {
                targets.add(
                        map.stored(reference.withText(target.register().name())).register());
            }
        }
        if (targets.isEmpty()) {
            throw copy.entry
                    .get("alias-of")
                    .error("the alias names no register", "List the registers that take its value.");
        }
        options.size().add(targets.size() / 8.0 + targets.get(0).fields().size(), copy.entry);
        List<Field> fields = alias.fields().isEmpty() ? targets.get(0).fields() : alias.fields();
        return alias.withFields(copy.entry.flag("volatile") ? asVolatile(fields) : fields);
    }

    /** A window runs on over no-op registers, which take a bit and drop it, and ends at anything else. */
    private static Register window(Register window, YamlNode node, RegisterMap map, List<Register> targets)
            throws InputException {
        node.allowing("first", "count");
        int first = map.one(node.get("first")).register().address();
        int count = node.number("count", 1, window.width(), window.width());
        List<Field> fields = new ArrayList<>();
        for (int bit = 0; bit < count && first >= 0; bit++) {
            Register target = map.at(first + bit);
            if (target != null && target.role() == Register.Role.NO_OP) {
                continue;
            }
            if (target == null
                    || target.fields().size() != 1
                    || target.fields().get(0).bits().mask() != 1) {
                break;
            }
            targets.add(target);
            fields.add(Field.plain(target.fields().get(0).name(), new Slice(bit, 1)));
        }
        if (targets.isEmpty()) {
            throw node.error("the window covers no register", "It must start at a register whose only field is bit 0.");
        }
        return window.withFields(fields);
    }

    private Effects effects(Register register, Copy copy, List<Register> targets, RegisterMap map)
            throws InputException {
        List<Effects.Clearing> writeClears = new ArrayList<>();
        writeClears.add(new Effects.Clearing(0, all(copy.list("write-clears"), map)));
        for (int i = 0; i < copy.fieldClears.size(); i++) {
            writeClears.add(new Effects.Clearing(
                    register.fields().get(i).bits().mask(),
                    all(copy.fieldClears.get(i).list(), map)));
        }
        writeClears.removeIf(clearing -> clearing.cleared().isEmpty());
        List<Bits> readClears = all(copy.list("read-clears"), map);
        boolean none = targets.isEmpty() && readClears.isEmpty() && writeClears.isEmpty();
        return none ? Effects.NONE : new Effects(targets, readClears, writeClears);
    }

    /** Thousands of registers may name the same thousands, so like lists are shared. */
    private List<Bits> all(List<YamlNode> references, RegisterMap map) throws InputException {
        if (references.isEmpty()) {
            return List.of();
        }
        List<String> texts = references.get(0).withItems(references).texts();
        List<Bits> found = cleared.get(texts);
        if (found == null) {
            options.size().add(2.0 * texts.size(), references.get(0));
            found = Names.all(references, map, options.size());
            cleared.put(texts, found);
        }
        return found;
    }
}
