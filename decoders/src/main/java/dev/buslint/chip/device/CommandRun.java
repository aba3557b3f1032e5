package dev.buslint.chip.device;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.chip.description.Slice;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.Finding;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.Payload;
import dev.buslint.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One command, from its opcode to its effect. A framing gives it the bytes, and it checks and reports them. */
public final class CommandRun {
    private final Device device;
    private final Command command;
    private final int opcode;
    private final List<Finding> findings = new ArrayList<>(0);
    private long start;
    private boolean placeInDoubt;
    private boolean valueInDoubt;
    private boolean ignored;
    private boolean reported;
    private long arguments;
    private long argumentMask;
    private @Nullable Register status;
    private int statusValue;

    /** With {@code doubtful}, this may not be the command that the chip took. */
    public CommandRun(Device device, Command command, int opcode, long start, boolean doubtful) {
        this.device = device;
        this.command = command;
        this.opcode = opcode;
        this.start = start;
        placeInDoubt = doubtful;
    }

    public Command command() {
        return command;
    }

    /** Whether the chip certainly does not carry it out. */
    public boolean isIgnored() {
        return ignored;
    }

    public boolean isInDoubt() {
        return placeInDoubt || valueInDoubt;
    }

    /** Whether the chip may have taken another command, or none. */
    public boolean mayBeAnother() {
        return placeInDoubt;
    }

    /** Where its payload starts; negative if it does not say. */
    public long address() {
        return Math.max(
                command.opcodeFields().address(opcode),
                argumentMask == 0 ? -1 : command.arguments().address(arguments));
    }

    /** Takes the byte that the chip sent during the opcode. */
    public void status(Register register, int value) {
        status = register;
        statusValue = value;
    }

    /** Takes the arguments, of which the bits under the mask came, and decides whether the chip takes the command. */
    public void begin(long value, long mask, boolean doubtful) {
        arguments = value;
        argumentMask = mask;
        valueInDoubt = doubtful;
        if (placeInDoubt) {
            device.doubt(Doubt.MISREAD, start);
        }
        if (!command.opcodes().isEmpty()) {
            checkDelay(command.name(), false);
        }

        if (!command.whileBusy() && device.placement().chip().behaviour().busyFlag() != null) {
            checkBusy();
        }
        Condition requires = command.requires();
        if (!ignored && requires.in(device.likelyRegisters()) == Condition.Truth.NO) {
            ignored = !placeInDoubt && requires.in(device.registers()) == Condition.Truth.NO;
            findings.add(Rule.NOT_ENABLED
                    .at(
                            device.name(),
                            start,
                            start,
                            "the chip ignores " + command.name() + ", which needs "
                                    + requires.unmetIn(device.likelyRegisters()))
                    .inconclusiveIf(!ignored));
            placeInDoubt = !ignored;
        }
    }

    /** On I2C, a later message begins to read its reply. */
    public void beginReply(long tick, boolean doubtful) {
        start = tick;
        placeInDoubt |= doubtful;
        checkDelay("the read", true);
    }

    private void checkDelay(String what, boolean isReply) {
        Finding tooSoon = device.readiness().tooSoon(device.name(), what, start, isReply, placeInDoubt);
        if (tooSoon != null) {
            findings.add(tooSoon);
        }
    }

    /** A chip that was last seen busy may have finished since, so what the command does is in doubt. */
    private void checkBusy() {
        Bits flag = Objects.requireNonNull(device.placement().chip().behaviour().busyFlag());
        Readiness readiness = device.readiness();
        boolean timed = device.placement().chip().behaviour().longestBusy().signum() > 0;
        boolean seenBusy = device.likelyRegisters().get(flag) == 1;
        if (seenBusy && (!timed || readiness.mayStillBeBusy(start))) {
            boolean doubtful = placeInDoubt || device.registers().get(flag) != 1;
            findings.add(Rule.BUSY
                    .at(
                            device.name(),
                            start,
                            start,
                            command.name() + " goes to a chip that was last seen busy, which ignores it")
                    .inconclusiveIf(doubtful));
            placeInDoubt = true;
        }
        placeInDoubt |= readiness.mayStillBeBusy(start);
        if (seenBusy && !(timed && readiness.mayStillBeBusy(start))) {
            device.file().set(flag, RegisterView.UNKNOWN, false);
        }
    }

    /** Reports the command with what came of its reply or payload, and what is wrong with them. */
    public void report(long reply, long replyMask, Payload data, boolean read, Span bytes) {
        Span span = new Span(start, bytes.end(), Doubt.of(placeInDoubt, valueInDoubt || bytes.valueInDoubt()));
        FieldWords words = new FieldWords();
        // Arguments are quantities only in an event of their own, and an address is none.
        boolean sent = !read && !reported && command.target() != Command.Target.REGISTERS;
        add(command.opcodeFields(), opcode, -1, sent, words);
        add(command.arguments(), arguments, argumentMask, sent, words);
        add(command.reply(), reply, replyMask, true, words);
        boolean doubtful = ignored
                ? span.valueInDoubt()
                : store(command.reply(), reply, replyMask, span, words) || span.valueInDoubt();
        if (status != null) {
            words.addStatus(status, statusValue, status.meaning(statusValue, false));
            device.file().put(status, statusValue, status.mask(Field.Kind.VOLATILE), span.valueInDoubt());
            status = null;
        }
        device.event(new ChipCommand(
                device.name(),
                start,
                span.end(),
                command.name(),
                opcode,
                words.numbers(),
                data,
                words.meaning(),
                read,
                reported,
                (command.target() == Command.Target.MEMORY || command.target() == Command.Target.REGISTERS) && !ignored,
                ignored,
                doubtful,
                words.quantities()));
        for (Finding finding : findings) {
            device.event(new Finding(
                    finding.rule(),
                    finding.severity(),
                    finding.device(),
                    start,
                    span.end(),
                    finding.message(),
                    finding.remedy(),
                    null,
                    finding.inconclusive(),
                    finding.topic()));
        }
        findings.clear();
        reported = true;

        checkIdentity(reply, ignored ? 0 : replyMask, span);
        if (command.target() == Command.Target.DISPLAY && !read && !ignored) {
            device.draw(data, span);
        }
    }

    /** Reports a command whose arguments did not all come, which the chip does not carry out. */
    public void abandon(long value, long mask, Span span) {
        arguments = value;
        argumentMask = mask;
        ignored = true;
        report(0, 0, Payload.NONE, false, span);
    }

    /** The chip may not have carried it out. */
    public void doubt(Doubt kind) {
        valueInDoubt |= kind.includes(Doubt.VALUE);
        placeInDoubt |= kind.includes(Doubt.ADDRESS);
    }

    /** What follows is reported as an event of its own. */
    public void goOnAt(long tick) {
        start = tick;
    }

    private void add(Command.FieldSet set, long value, long mask, boolean asQuantities, FieldWords words) {
        for (int i = 0; i < set.fields().size(); i++) {
            Field field = set.fields().get(i);
            if ((field.bits().mask() & ~mask) == 0) {
                words.add(field, value, asQuantities ? device.values().names().of(command, field) : null);
            }
        }
    }

    /** Says whether a value that this completes rests on something in doubt. */
    private boolean store(Command.FieldSet set, long value, long mask, Span span, @Nullable FieldWords words) {
        boolean doubtful = false;
        for (int i = 0; i < set.fields().size(); i++) {
            Slice bits = set.fields().get(i).bits();
            for (Bits target : (bits.mask() & ~mask) == 0 ? set.stores().get(i) : List.<Bits>of()) {
                device.set(target, bits.of(value), span.valueInDoubt(), span);
                doubtful |= device.values().moved(target.register())
                        && words != null
                        && device.values()
                                .add(
                                        target.register(),
                                        Long.MAX_VALUE,
                                        device.likelyRegisters(),
                                        device.registers(),
                                        words);
            }
        }
        return doubtful;
    }

    private void checkIdentity(long reply, long mask, Span span) {
        int matched = 0;
        for (int i = 0; mask != 0 && i < command.reply().fields().size(); i++) {
            Field field = command.reply().fields().get(i);
            if (field.kind() == Field.Kind.IDENTITY && (field.bits().mask() & ~mask) == 0) {
                if (field.bits().of(reply) != field.identity()) {
                    int width = field.bits().width();
                    device.report(
                            Rule.WRONG_PART,
                            span,
                            span.valueInDoubt(),
                            command.name() + " gives the " + field.name() + " "
                                    + Hex.of(field.bits().of(reply), width) + ", but that of the "
                                    + device.placement().chip().name() + " is " + Hex.of(field.identity(), width));
                    return;
                }
                matched += field.bits().width();
            }
        }
        device.evidence().identified(matched);
    }

    /** Carries out what the command does once its transfer, or its last byte, has ended. */
    public void execute(long end) {
        Span span = new Span(start, end, Doubt.of(placeInDoubt, valueInDoubt));
        device.checkValues(command.name(), command.opcodeFields().fields(), opcode, -1, span);
        device.checkValues(command.name(), command.arguments().fields(), arguments, argumentMask, span);
        if (!ignored) {
            store(command.opcodeFields(), opcode, -1, span, null);
            store(command.arguments(), arguments, argumentMask, span, null);
            if (command.erases() > 0) {
                erase(span);
            }
            device.act(command.action(), device.registers(), command.name(), span);
        }
        showChanges(end);
    }

    public void showChanges(long end) {
        device.reportChanges(start, end);
    }

    private void erase(Span span) {
        MemoryStore memory = Objects.requireNonNull(device.memory());
        long first = Math.max(0, address()) & (memory.size() - 1) & -command.erases();
        if (valueInDoubt) {
            memory.doubt();
        }
        memory.erase(first, command.erases(), span.valueInDoubt());
        device.event(new MemoryAccess(
                device.name(),
                start,
                span.end(),
                MemoryAccess.Kind.ERASE,
                first,
                Payload.NONE,
                command.erases(),
                span.valueInDoubt()));
    }
}
