package dev.buslint.chip.device;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.ChipRule;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Identities;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.chip.description.RuleSet;
import dev.buslint.chip.description.Slice;
import dev.buslint.chip.description.Trigger;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.Finding;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.Payload;
import dev.buslint.model.Rule;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One command, from its opcode to its effect. A framing gives it the bytes, and it checks and reports them. */
public final class CommandRun {
    private final Device device;
    private final Command command;
    private final int opcode;

    /** The rules of the command; null if it has none. */
    private @Nullable RuleEvent event;

    private @Nullable Finding busy;

    /** Whether it is only in doubt because the chip may still have been busy, or may not have been enabled. */
    private boolean mayBeIgnored;

    /** Whether the rules of its reply are yet to be tried. */
    private boolean replyDue;

    private long length;
    private boolean lengthJudged;
    private long reply;
    private long replyMask;
    private boolean replyInDoubt;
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
        return mayBeAnother() || valueInDoubt;
    }

    /** Whether the capture does not show that the chip took what the command writes. */
    public boolean isUnconfirmed() {
        return event != null && (event.isMarked() || event.isUnproved());
    }

    /** Counts a byte after the arguments and dummy bytes. */
    public void countByte() {
        length++;
    }

    /** Whether the chip may have taken another command, or none. */
    public boolean mayBeAnother() {
        return placeInDoubt || mayBeIgnored;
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
        device.file().put(register, value, register.mask(Field.Kind.VOLATILE), placeInDoubt);
    }

    /** Takes the arguments, of which the bits under the mask came, and decides whether the chip takes the command. */
    public void begin(long value, long mask, boolean doubtful) {
        arguments = value;
        argumentMask = mask;
        valueInDoubt = doubtful;
        if (placeInDoubt) {
            device.doubt(Doubt.MISREAD, start);
        }
        DeviceRules rules = device.rules();
        rules.advance(start);
        rules.reportHeld();
        Bits flag = device.placement().chip().behaviour().busyFlag();
        // After a bare opcode, a status may still show that the last operation was refused.
        if (!command.whileBusy() && !command.isBare() && !device.isAtWork(start)) {
            device.beginOperation(command.reads() ? List.of() : command.registers());
        }
        if (flag != null && !command.whileBusy()) {
            checkBusy(flag);
        }
        mayBeIgnored |= rules.isTransferMarked();
        event = judge(rules.withDelays(rules.set().on(Trigger.Kind.COMMAND, command), start), Trigger.Kind.COMMAND);
        if (event != null) {
            ignored = event.ignored() == Certainty.YES;
            mayBeIgnored |= event.ignored() == Certainty.LIKELY;
        }
        if (command.whileBusy() && command.answers()) {
            // The host polls, even if the capture lacks the answer.
            rules.timers().end(RuleSet.BUSY, Certainty.UNKNOWN);
        }
        replyDue = device.placement().address() == null;
    }

    private @Nullable RuleEvent judge(List<ChipRule> rules, Trigger.Kind kind) {
        if (rules.isEmpty()) {
            return null;
        }
        EventView view = view();
        RuleEvent judged = new RuleEvent(device.rules(), rules, kind, command.name(), start, view, view);
        judged.judge(view, placeInDoubt, false);
        return judged;
    }

    /** The registers, and the fields of this command. */
    private EventView view() {
        return new EventView(
                bits -> isOwn(bits) ? field(bits) : device.likelyRegisters().get(bits),
                bits -> !isOwn(bits)
                        ? device.registers().get(bits)
                        : valueInDoubt || replyInDoubt ? RegisterView.UNKNOWN : field(bits));
    }

    private static boolean isOwn(Bits bits) {
        return bits.register().index() == ChipRule.OF_EVENT;
    }

    /** A rule may be about several commands, so a field goes by its name. */
    private long field(Bits bits) {
        String name = bits.register().name();
        long[] values = {opcode, arguments, reply};
        long[] masks = {-1, argumentMask, replyMask};
        for (int i = 0; i < values.length; i++) {
            Field field = command.fieldSets().get(i).named(name);
            if (field != null) {
                return (field.bits().mask() & ~masks[i]) == 0 ? field.bits().of(values[i]) : RegisterView.UNKNOWN;
            }
        }
        return name.equals(ChipRule.LENGTH) ? length : RegisterView.UNKNOWN;
    }

    /** On I2C, a later message begins to read its reply. */
    public void beginReply(long tick, boolean doubtful) {
        start = tick;
        placeInDoubt |= doubtful;
        replyDue = true;
        length = 0;
    }

    /** A chip that was last seen busy may have finished since, so what the command does is in doubt. */
    private void checkBusy(Bits flag) {
        Timers timers = device.rules().timers();
        if (device.isSeenBusy(flag, start)) {
            busy = Rule.BUSY
                    .at(
                            device.name(),
                            start,
                            start,
                            command.name() + " goes to a chip that was last seen busy, which ignores it")
                    .inconclusiveIf(placeInDoubt || device.registers().get(flag) != 1);
            placeInDoubt = true;
        }
        mayBeIgnored = timers.mayStillBeBusy(start);
        if (device.likelyRegisters().get(flag) == 1 && !timers.isWithinBusyTime(start)) {
            device.file().set(flag, RegisterView.UNKNOWN, false);
        }
    }

    /** What a chip says beats its model: one that answers on SPI has taken the command, and so is neither busy nor disabled. */
    private void takeAnswer() {
        if (event != null) {
            event.wasAnswered();
        }
        ignored = false;
        mayBeIgnored = false;
        if (busy != null) {
            placeInDoubt = busy.inconclusive();
            busy = null;
        }
        Bits flag = device.placement().chip().behaviour().busyFlag();
        if (flag != null && !command.whileBusy()) {
            device.rules().timers().end(RuleSet.BUSY, Certainty.YES);
            device.file().set(flag, 0, false);
        }
    }

    /** A reply in a later message shows that the chip took the command, so only its own guards mark it. */
    private boolean isMarked(@Nullable RuleEvent replied, boolean read) {
        return (event != null && event.isMarked() && !(read && reported)) || (replied != null && replied.isMarked());
    }

    /** On I2C a chip may answer any read with old bytes, but hardly with their checksum. */
    private boolean awaitsProof() {
        return device.placement().address() != null
                && command.answers()
                && !ignored
                && device.placement().chip().behaviour().checksum() != null;
    }

    private @Nullable RuleEvent judgeReply(Payload data) {
        replyDue = false;
        boolean onSpi = device.placement().address() == null;
        if ((onSpi || awaitsProof()) && !replyInDoubt && DrivenLine.shows(reply, replyMask, data)) {
            takeAnswer();
        }
        device.rules().reportHeld();
        List<ChipRule> own = device.rules().set().on(Trigger.Kind.REPLY, command);
        RuleEvent judged =
                ignored ? null : judge(onSpi ? own : device.rules().withDelays(own, start), Trigger.Kind.REPLY);
        if (judged != null) {
            judged.judge(view(), placeInDoubt, true);
        }
        return judged;
    }

    /** Reports the command with what came of its reply or payload, and what is wrong with them. */
    public void report(long reply, long replyMask, Payload data, boolean read, Span bytes) {
        this.reply = reply;
        this.replyMask = replyMask;
        replyInDoubt = read && bytes.valueInDoubt();
        RuleEvent replied = read && replyDue ? judgeReply(data) : null;
        boolean marked = isMarked(replied, read);
        Span span = new Span(start, bytes.end(), Doubt.of(mayBeAnother(), valueInDoubt || bytes.valueInDoubt()));
        FieldWords words = new FieldWords(read);
        // Arguments are quantities only in an event of their own, and an address is none.
        boolean sent = !read && !reported && command.target() != Command.Target.REGISTERS;
        add(command.opcodeFields(), opcode, -1, sent, words);
        add(command.arguments(), arguments, argumentMask, sent, words);
        add(command.reply(), reply, replyMask, true, words);
        boolean doubtful = ignored
                ? span.valueInDoubt()
                : store(command.reply(), reply, replyMask, span, words) || span.valueInDoubt();
        if (status != null) {
            words.addStatus(status, statusValue, device.reading(status, statusValue));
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
                doubtful || marked,
                words.quantities()));
        if (busy != null) {
            device.rules().report(busy, start, span.end());
            busy = null;
        }
        if (event != null) {
            if (!read && awaitsProof()) {
                event.holdRefusals(start, span.end());
            }
            event.report(start, span.end());
        }
        if (replied != null) {
            replied.report(start, span.end());
            replied.act(view(), start, span.end(), span.valueInDoubt());
        }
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
                device.store(target, bits.of(value), words != null, span);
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
                    WrongPart.report(
                            device,
                            span,
                            command.name() + " gives the " + field.name() + " "
                                    + Hex.of(field.bits().of(reply), width) + ", but that of the "
                                    + device.placement().chip().name() + " is " + Hex.of(field.identity(), width),
                            Identities.ofCommand(
                                    device.placement().chip(),
                                    device.placement().address(),
                                    opcode,
                                    reply,
                                    mask));
                    return;
                }
                matched += field.bits().width();
            }
        }
        device.evidence().identified(matched);
        if (matched > 0 && !span.valueInDoubt()) {
            device.rules().endDelays();
        }
    }

    /** All its bytes have come, so the guards on its length can mark it before it is reported. */
    public void judgeLength() {
        if (event != null && !ignored && !lengthJudged) {
            event.judge(view(), mayBeAnother() || valueInDoubt, true);
        }
        lengthJudged = true;
    }

    /** Carries out what the command does once its transfer, or its last byte, has ended. */
    public void execute(long end) {
        Span span = new Span(start, end, Doubt.of(mayBeAnother(), valueInDoubt));
        device.checkValues(command.name(), command.opcodeFields().fields(), opcode, -1, span);
        device.checkValues(command.name(), command.arguments().fields(), arguments, argumentMask, span);
        if (!ignored) {
            Span stored = isUnconfirmed() ? span.withValueInDoubt() : span;
            store(command.opcodeFields(), opcode, -1, stored, null);
            store(command.arguments(), arguments, argumentMask, stored, null);
            if (command.erases() > 0) {
                erase(span);
            }
        }
        if (event != null && !ignored) {
            judgeLength();
            event.report(start, end);
            if (isUnconfirmed()
                    && (command.erases() > 0 || (command.target() == Command.Target.MEMORY && !command.reads()))) {
                device.cancelOperation();
            }
            event.act(view(), start, end, span.valueInDoubt());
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
