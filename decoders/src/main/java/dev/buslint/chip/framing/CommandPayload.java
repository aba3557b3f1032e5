package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.device.CommandRun;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.MemoryStore;
import dev.buslint.chip.device.Span;
import dev.buslint.model.Ending;
import dev.buslint.model.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers what follows a command's arguments, reports the command with it, and then passes it on to where it goes. */
final class CommandPayload {
    private final Device device;
    private final boolean oneRegister;
    private final RegisterCursor registers;
    private final @Nullable MemoryCursor memory;
    private final FieldBytes reply;
    private final List<BusByte> bytes = new ArrayList<>();
    private boolean pointed;
    private boolean registersLeft;
    private boolean cut;
    private boolean read;
    private long end;
    private long surplus;

    CommandPayload(Device device, Addressing addressing, int highest) {
        this.device = device;
        oneRegister = addressing.increment() == Addressing.Increment.NONE;
        registers = new RegisterCursor(device, addressing, highest);
        MemoryStore store = device.memory();
        memory = store == null ? null : new MemoryCursor(device, store);
        reply = new FieldBytes(addressing.littleEndian());
    }

    /** Starts on a command whose bytes so far end at a tick. */
    void begin(Command command, long tick) {
        reply.expect(command.reply().bytes());
        bytes.clear();
        pointed = false;
        registersLeft = true;
        cut = false;
        surplus = 0;
        read = false;
        end = tick;
    }

    int replyBytesMissing() {
        return reply.missing();
    }

    /** How many bytes came after the last register that the command moves. */
    long surplus() {
        return surplus;
    }

    boolean isEmpty() {
        return bytes.isEmpty() && !pointed;
    }

    /** Takes a byte, and says whether the command has a use for it. */
    boolean add(CommandRun run, BusByte data) {
        run.countByte();
        end = data.end();
        read |= data.isRead();
        if (data.isRead() && reply.missing() > 0) {
            reply.add(data);
        } else if (run.command().target() == Command.Target.NONE
                || data.isRead() != run.command().reads()) {
            return false;
        } else if (data.value() < 0 || cut) {
            // Without the line that carries them, the bytes of a read are simply not there.
            if (!cut && !data.isRead()) {
                device.doubt(Doubt.UNSEEN, data.end());
            }
            cut = true;
        } else {
            if (bytes.size() == Words.MAX_SIZE) {
                end = bytes.get(bytes.size() - 1).end();
                flush(run);
                run.goOnAt(data.start());
                end = data.end();
            }
            bytes.add(data);
        }
        return true;
    }

    private void flush(CommandRun run) {
        boolean doubtful = reply.doubtful();
        for (int i = 0; i < bytes.size(); i++) {
            doubtful |= bytes.get(i).doubtful();
        }
        run.report(
                reply.value(),
                reply.mask(),
                BusByte.payload(bytes),
                read,
                new Span(end, end, Doubt.of(false, doubtful)));
        Command command = run.command();
        if (!bytes.isEmpty() && !run.isIgnored()) {
            if (command.target() == Command.Target.REGISTERS) {
                toRegisters(run);
            } else if (command.target() == Command.Target.MEMORY && memory != null) {
                if (!pointed) {
                    memory.point(run.address(), run.isInDoubt());
                }
                memory.move(bytes);
            }
        }
        pointed |= !bytes.isEmpty();
        bytes.clear();
    }

    private void toRegisters(CommandRun run) {
        List<Register> listed = run.command().registers();
        if (run.isUnconfirmed() && !run.command().reads()) {
            bytes.replaceAll(BusByte::doubted);
        }
        if (!pointed && listed.isEmpty()) {
            registers.point((int) run.address(), true, run.isInDoubt());
        } else if (!pointed) {
            registers.pointAt(listed, run.isInDoubt());
        }
        // A status can be read again and again, but a chip takes no more than it has room for.
        int left = !listed.isEmpty() && !run.command().reads()
                ? listed.size()
                : listed.isEmpty() && oneRegister ? 1 : Integer.MAX_VALUE;
        int taken = 0;
        while (taken < bytes.size() && registersLeft) {
            left -= registers.take(bytes.get(taken++)) ? 1 : 0;
            registersLeft = left > 0;
        }
        surplus += bytes.size() - taken;
    }

    /** Reports the command with whatever came. */
    void finish(CommandRun run, long tick, Ending ending) {
        flush(run);
        registers.end(tick, ending);
    }
}
