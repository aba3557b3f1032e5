package dev.buslint.chip.framing;

import dev.buslint.chip.description.Behaviour;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Checksum;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.file.ChipFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes up transfers that a chip's description allows, with the answers that the chip would give. */
final class LegalTraffic {
    /** Who sends a byte, and as what. */
    enum Role {
        ADDRESS,
        REFUSED_ADDRESS,
        HOST,
        DATA,
        CHIP
    }

    /** A byte, and those of its bits that cannot be other than they are. */
    record Item(int value, Role role, int proven) {}

    /** From a START to a STOP, or one frame, and how many nanoseconds then pass. */
    record Transfer(List<Item> items, double pause) {}

    private final Chip chip;
    private final Framing framing;
    private final int address;
    private final Random random;
    private final SimulatedRegisters registers;
    private final SimulatedMemory memory = new SimulatedMemory();
    private final List<Transfer> transfers = new ArrayList<>();
    private List<Item> items = new ArrayList<>();
    private boolean littleEndian;

    private LegalTraffic(ChipFile file, int address, Random random) {
        chip = file.chip();
        framing = file.framing();
        this.address = address;
        this.random = random;
        registers = new SimulatedRegisters(chip, random);
    }

    /** At least so many transfers, from power-up on. */
    static List<Transfer> of(ChipFile file, int address, int count, Random random) {
        LegalTraffic traffic = new LegalTraffic(file, address, random);
        // Few places, so that what is written is also read.
        long places = random.nextLong();
        for (int tries = 0; traffic.transfers.size() < count; tries++) {
            traffic.add(new Random(places + random.nextInt(3 + tries / count)), random.nextBoolean());
        }
        return traffic.transfers;
    }

    private void add(Random place, boolean read) {
        if (framing instanceof PointerFraming pointer && chip.behaviour().memory() != null) {
            accessMemory(pointer, place, read);
        } else if (framing instanceof PointerFraming pointer) {
            accessByPointer(pointer, someAddress(place), read);
        } else if (framing instanceof CommandFraming command) {
            accessByCommand(command, someAddress(place), read);
        } else if (framing instanceof ShiftWordFraming shift) {
            accessByWord(shift, someAddress(place), read);
        } else if (framing instanceof ReadoutFraming readout) {
            readOut(readout, someAddress(place));
        } else if (framing instanceof DirectFraming direct) {
            littleEndian = direct.addressing().littleEndian();
            List<Register> moved = read ? direct.read() : direct.written();
            if (!moved.isEmpty()) {
                start(address, read);
                moved.forEach(register -> move(register, read, 0));
                finish();
            }
        } else {
            List<Command> commands = chip.behaviour().commands();
            command((OpcodeFraming) framing, commands.get(random.nextInt(commands.size())), place);
        }
    }

    /** Zeros before the start bit let the data end with a byte. */
    private void readOut(ReadoutFraming readout, int at) {
        int after = readout.dummyBits() + readout.registerBits();
        int bytes = ((readout.startBit() ? 1 : 0) + readout.addressBits() + after + 7) / Byte.SIZE;
        int replied = readout.registerBits() / Byte.SIZE;
        long sent = ((readout.startBit() ? 1L << readout.addressBits() : 0) | at) << after;
        send(sent >> (replied * Byte.SIZE), bytes - replied);
        send(random.nextLong(), replied, Role.CHIP, 0, false);
        finish();
    }

    private int someAddress(Random place) {
        int[] used = IntStream.rangeClosed(0, Math.min(0x3FF, framing.highestAddress()))
                .filter(at -> registers.at(at) != null)
                .toArray();
        return used[place.nextInt(used.length)];
    }

    private void start(int device, boolean read) {
        if (framing.spi() == null) {
            items.add(new Item(device << 1 | (read ? 1 : 0), Role.ADDRESS, 0));
        }
    }

    private void send(long value, int bytes, Role role, long proven, boolean lowFirst) {
        for (int i = 0; i < bytes; i++) {
            int shift = Byte.SIZE * (lowFirst ? i : bytes - 1 - i);
            items.add(new Item((int) (value >> shift) & 0xFF, role, (int) (proven >> shift) & 0xFF));
        }
    }

    private void send(long value, int bytes) {
        send(value, bytes, Role.HOST, 0, false);
    }

    /** Puts a checksum after each run of the bytes from an index on: {@code every} bytes, 0 for all and negative for none. */
    private void check(int from, int every) {
        Checksum checksum = chip.behaviour().checksum();
        List<Item> rest = new ArrayList<>(items.subList(from, items.size()));
        if (checksum == null || every < 0) {
            return;
        }
        items.subList(from, items.size()).clear();
        for (int at = 0, run = every > 0 ? every : rest.size(); at < rest.size(); at += run) {
            int first = checksum.coversTransfer() ? 0 : items.size();
            items.addAll(rest.subList(at, Math.min(rest.size(), at + run)));
            int remainder = checksum.initial();
            for (Item item : items.subList(first, items.size())) {
                remainder = checksum.update(remainder, item.value());
            }
            send(
                    checksum.result(remainder),
                    checksum.bits() / Byte.SIZE,
                    rest.get(0).role(),
                    -1,
                    checksum.reflected());
        }
    }

    private void move(Register register, boolean read, int checkEvery) {
        int from = items.size();
        long proven = read ? registers.proven(register) : 0;
        long value = read ? registers.read(register) : registers.legalValue(register.fields());
        send(value, register.width() / Byte.SIZE, read ? Role.CHIP : Role.HOST, proven, littleEndian);
        check(from, checkEvery);
        if (!read) {
            registers.write(register, value);
        }
    }

    private void burst(Addressing usual, int first, boolean read, int most) {
        littleEndian = usual.littleEndian();
        int at = first;
        for (int left = chip.behaviour().checksum() != null ? 1 : 1 + random.nextInt(most);
                left > 0 && registers.allows(registers.at(at), read) && registers.busy + registers.delay == 0;
                left--) {
            Register register = registers.at(at);
            move(register, read, 0);
            Addressing addressing = usual.changes().stream()
                    .filter(change -> registers.holds(change.when()))
                    .map(Addressing.Change::addressing)
                    .findFirst()
                    .orElse(usual);
            at = register.holdsPointer()
                    ? at
                    : addressing.next(
                            at,
                            usual.addressesBytes() ? register.width() / Byte.SIZE : 1,
                            read,
                            framing.highestAddress());
        }
    }

    private void accessByPointer(PointerFraming pointer, int at, boolean read) {
        if (registers.allows(registers.at(at), read)) {
            start(address, false);
            send(at, pointer.pointerBits() / Byte.SIZE);
            if (read) {
                start(address, true);
            }
            burst(pointer.addressing(), at, read, pointer.singleRegister() || (pointer.pairs() && !read) ? 1 : 3);
            finish();
        }
    }

    private void accessByCommand(CommandFraming command, int at, boolean read) {
        boolean reads = read && command.readBit() >= 0;
        if (at >= command.addressBase() && registers.allows(registers.at(at), reads)) {
            long flags = command.readBit() >= 0 && reads == (command.readLevel() == 1) ? 1L << command.readBit() : 0;
            flags |= command.incrementBit() >= 0 ? 1L << command.incrementBit() : 0;
            for (CommandMatch match : command.matches()) {
                flags |= Math.max(0, match.value()) << match.bits().lsb();
            }
            send(
                    flags
                            | (long) (at - command.addressBase())
                                    << command.address().lsb(),
                    command.commandBits() / Byte.SIZE);
            burst(command.addressing(), at, reads, command.pairs() && !reads ? 1 : 3);
            finish();
        }
    }

    /** The answer to a read comes while the same word is sent again. */
    private void accessByWord(ShiftWordFraming shift, int at, boolean read) {
        boolean reads = read && shift.readBit() >= 0;
        Register register = registers.at(at);
        if (!registers.allows(register, reads)) {
            return;
        }
        long value = reads ? 0 : registers.legalValue(register.fields());
        long word = shift.readBit() >= 0 && reads == (shift.readLevel() == 1) ? 1L << shift.readBit() : 0;
        send(word | (long) at << shift.address().lsb() | value << shift.data().lsb(), shift.wordBits() / Byte.SIZE);
        if (!reads) {
            registers.write(register, value);
        }
        finish();
        if (reads) {
            long proven = registers.proven(register);
            // A chip's byte goes with zeros on MOSI, which such chips take as a no-op.
            send(
                    registers.read(register) << shift.data().lsb(),
                    shift.wordBits() / Byte.SIZE,
                    Role.CHIP,
                    proven << shift.data().lsb(),
                    false);
            finish();
        }
    }

    private void accessMemory(PointerFraming pointer, Random place, boolean read) {
        Behaviour.Memory shape = chip.behaviour().memory();
        long at = place.nextLong(shape.size());
        int device = address | (int) (at >> pointer.pointerBits());
        start(device, false);
        send(at, pointer.pointerBits() / Byte.SIZE);
        if (read) {
            start(device, true);
        } else if (shape.writeTime() != null) {
            registers.busy = shape.writeTime().nanos().doubleValue();
        }
        moveMemory(at, read);
        finish();
    }

    private void moveMemory(long first, boolean read) {
        items.addAll(memory.move(chip.behaviour().memory(), first, read, random));
    }

    private void command(OpcodeFraming opcodes, Command command, Random place) {
        boolean isData = command.equals(opcodes.links().data());
        boolean readsAlone = command.equals(opcodes.links().defaultReply())
                && command.opcodes().isEmpty();
        if (!registers.holds(command.exists())
                || !registers.enables(command)
                || command.multiLane()
                || (command.opcodes().isEmpty() && !isData && !readsAlone)) {
            return;
        }
        littleEndian = opcodes.addressing().littleEndian();
        long at = addressFor(command, place);

        long opcode = command.opcodes().isEmpty()
                ? 0
                : command.opcodes().get(random.nextInt(command.opcodes().size())) | fields(command.opcodeFields(), at);
        long arguments = fields(command.arguments(), at);
        if (!readsAlone && !isData && !reaches(opcodes, command, opcode, arguments, at)) {
            return;
        }
        if (!readsAlone) {
            start(address, false);
            if (opcodes.controlByte()) {
                send(isData ? 0x40 : 0x00, 1);
            }
            send(opcode, isData ? 0 : command.opcodeBytes());
            sendFields(opcodes, command, arguments);
        }
        store(command.opcodeFields(), opcode);
        store(command.arguments(), arguments);
        if (command.answers() && framing.spi() == null) {
            // On I2C it takes effect before its reply is read.
            registers.act(command);
            if (!readsAlone) {
                finish(registers.delay, true);
            }
            start(address, true);
        }
        payload(opcodes, command, at, isData);
        if (!command.answers() || framing.spi() != null) {
            registers.act(command);
        }
        memory.erase(at, command.erases());
        finish(opcodes.commandGap() == null ? 0 : opcodes.commandGap().nanos().doubleValue(), false);
    }

    /** Where its payload lies in the registers or the memory; negative for neither. */
    private long addressFor(Command command, Random place) {
        if (command.target() == Command.Target.REGISTERS && command.registers().isEmpty()) {
            return someAddress(place);
        }
        return chip.behaviour().memory() == null
                ? -1
                : place.nextLong(chip.behaviour().memory().size());
    }

    /** Whether the chip takes these bytes as this command, and has what it asks for. */
    private boolean reaches(OpcodeFraming opcodes, Command command, long opcode, long arguments, long at) {
        Command taken = opcodes.links().byOpcode().get(OpcodeFraming.key((int) opcode, command.opcodeBytes())).stream()
                .filter(each -> registers.holds(each.exists()))
                .findFirst()
                .orElseThrow();
        boolean byAddress = command.target() == Command.Target.REGISTERS
                && command.registers().isEmpty();
        return taken.equals(command)
                && command.registers().stream().allMatch(register -> registers.allows(register, command.reads()))
                && (!byAddress
                        || (Math.max(
                                                command.opcodeFields().address(opcode),
                                                command.arguments().address(arguments))
                                        == at
                                && registers.allows(registers.at((int) at), command.reads())));
    }

    private void sendFields(OpcodeFraming opcodes, Command command, long arguments) {
        int from = items.size();
        send(arguments, command.arguments().bytes(), Role.HOST, 0, littleEndian);
        check(from, checkEvery(command));
        send(0, command.dummyBytes());
        if (opcodes.stream() && from < items.size() && random.nextInt(4) == 0) {
            splitIntoBytes(from - command.opcodeBytes());
        }
    }

    /** As drivers do that send each byte in a transfer of its own. The last stays open. */
    private void splitIntoBytes(int from) {
        List<Item> head = List.copyOf(items.subList(0, from));
        List<Item> bytes = List.copyOf(items.subList(from, items.size()));
        for (int i = 0; i < bytes.size(); i++) {
            items = new ArrayList<>(head);
            items.add(bytes.get(i));
            if (i + 1 < bytes.size()) {
                finish();
            }
        }
    }

    private int checkEvery(Command command) {
        Checksum checksum = chip.behaviour().checksum();
        return checksum == null || command.checkEvery() == 0
                ? -1
                : command.checkEvery() > 0 ? command.checkEvery() : checksum.every();
    }

    private long fields(Command.FieldSet set, long at) {
        long value = registers.legalValue(set.fields());
        for (Field field : set.fields()) {
            long mask = field.name().equals(Command.ADDRESS) && at >= 0
                    ? field.bits().mask()
                    : 0;
            value = (value & ~mask) | ((at << field.bits().lsb()) & mask);
        }
        return value;
    }

    private void store(Command.FieldSet set, long value) {
        for (int i = 0; i < set.fields().size(); i++) {
            for (Bits bits : set.stores().get(i)) {
                registers.set(bits, set.fields().get(i).bits().of(value));
            }
        }
    }

    private void payload(OpcodeFraming opcodes, Command command, long at, boolean isData) {
        int from = items.size();
        long reply = registers.legalValue(command.reply().fields());
        long identity = command.reply().fields().stream()
                .filter(field -> field.kind() == Field.Kind.IDENTITY)
                .mapToLong(field -> field.bits().mask())
                .sum();
        send(reply, command.reply().bytes(), Role.CHIP, identity, littleEndian);
        store(command.reply(), reply);
        check(from, checkEvery(command));
        from = items.size();
        switch (command.target()) {
            case REGISTERS -> {
                if (command.registers().isEmpty()) {
                    burst(opcodes.addressing(), (int) at, command.reads(), 1);
                }
                command.registers().forEach(register -> move(register, command.reads(), checkEvery(command)));
            }
            case MEMORY -> moveMemory(at, command.reads());
            case BYTES, DISPLAY -> {
                send(
                        random.nextLong(),
                        opcodes.links().chained().contains(command.name()) ? 1 : 4,
                        command.reads() ? Role.CHIP : isData && framing.spi() != null ? Role.DATA : Role.HOST,
                        0,
                        false);
                check(from, checkEvery(command) > 0 ? checkEvery(command) : -1);
            }
            case NONE -> {}
        }
    }

    private void finish() {
        finish(0, false);
    }

    /** Ends the transfer, and waits for as long as the chip asks, or polls it until it is ready. */
    private void finish(double leastPause, boolean readsNext) {
        double busy = registers.busy;
        double delay = Math.max(leastPause, registers.delay);
        registers.busy = 0;
        registers.delay = 0;
        Command poll = chip.behaviour().commands().stream()
                .filter(command -> command.whileBusy()
                        && command.reads()
                        && chip.behaviour().busyFlag() != null
                        && command.registers()
                                .contains(chip.behaviour().busyFlag().register()))
                .findFirst()
                .orElse(null);
        boolean refuses = framing.spi() == null && busy > 1e6 + delay && random.nextBoolean();
        transfers.add(new Transfer(items, refuses || poll != null ? delay : Math.max(busy, delay)));
        items = new ArrayList<>();
        if (refuses) {
            transfers.add(
                    new Transfer(List.of(new Item(address << 1 | (readsNext ? 1 : 0), Role.REFUSED_ADDRESS, 0)), busy));
        } else if (poll != null && busy > 0) {
            command((OpcodeFraming) framing, poll, random);
        }
    }
}
