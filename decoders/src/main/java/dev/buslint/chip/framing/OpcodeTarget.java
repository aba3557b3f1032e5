package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Checksum;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.device.CommandRun;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Span;
import dev.buslint.common.wording.English;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.Ending;
import dev.buslint.model.Rule;
import dev.buslint.model.Words;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Splits transfers into commands: an opcode, its arguments, dummy bytes, and then a reply or a payload. */
final class OpcodeTarget implements ByteTarget {
    private enum Phase {
        OPCODE,
        SECOND_OPCODE_BYTE,
        ARGUMENTS,
        DUMMY,
        PAYLOAD,
        /** The rest of the transfer cannot be read. */
        SKIP
    }

    private final OpcodeFraming framing;
    private final OpcodeFraming.Links links;
    private final Device device;
    private final boolean onSpi;
    private final FieldBytes arguments;
    private final CommandPayload payload;
    private final CommandPayload dataPayload;
    private Phase phase = Phase.OPCODE;
    private @Nullable BusByte firstByte;

    /** The last opcode, and the commands that it may be. */
    private int opcode;

    private List<Command> candidates = List.of();
    private @Nullable CommandRun run;
    private @Nullable CommandRun dataRun;

    /** On I2C, the command that a read would answer. */
    private @Nullable CommandRun awaitingReply;

    private boolean isReply;
    private boolean doubtful;

    /** On SPI, whether the next opcode may not be one; on I2C, whether the last command may be another than was seen. */
    private boolean placeInDoubt;

    private boolean hasOtherReplies;
    private boolean hasOptionalReplies;

    private int dummyBytes;
    private long excess;
    private long start;
    private long lastEnd;

    OpcodeTarget(OpcodeFraming framing, Device device) {
        this.framing = framing;
        this.device = device;
        links = framing.links();
        onSpi = framing.spi() != null;
        arguments = new FieldBytes(framing.addressing().littleEndian());
        payload = new CommandPayload(device, framing.addressing(), framing.highestAddress());
        dataPayload = new CommandPayload(device, framing.addressing(), framing.highestAddress());
        placeInDoubt = !onSpi && !device.placement().fromReset();
        for (Command command : device.placement().chip().behaviour().commands()) {
            hasOtherReplies |= command.answers() && !command.opcodes().isEmpty();
            hasOptionalReplies |= command.replyOptional();
        }
    }

    @Override
    public void begin(long tick, int address, boolean read, boolean inDoubt) {
        device.beginTransfer(tick, inDoubt, true);
        doubtful = inDoubt;
        isReply = read;
        start = tick;
        if (read) {
            beginReply(tick);
        }
    }

    private void beginReply(long tick) {
        Command usual = links.defaultReply();
        run = awaitingReply;
        if (run == null && usual != null) {
            run = new CommandRun(
                    device,
                    usual,
                    usual.opcodes().isEmpty()
                            ? ChipCommand.NO_OPCODE
                            : usual.opcodes().get(0),
                    tick,
                    false);
        }
        phase = run == null ? Phase.SKIP : Phase.PAYLOAD;
        if (run != null) {
            run.beginReply(tick, doubtful || (placeInDoubt && hasOtherReplies));
            payload.begin(run.command(), tick);
        }
    }

    @Override
    public boolean repliesNext() {
        return phase == Phase.PAYLOAD && run != null && run.command().answers();
    }

    @Override
    public boolean mayStopInsideByte() {
        return phase == Phase.SKIP || phase == Phase.DUMMY || repliesNext();
    }

    @Override
    public @Nullable String mayRefuseRead() {
        if (awaitingReply != null && awaitingReply.command().replyOptional()) {
            return "it has no reply to " + awaitingReply.command().name() + " yet";
        }
        return placeInDoubt && hasOptionalReplies
                ? "it may have no reply yet to a command that the capture does not show"
                : null;
    }

    @Override
    public boolean isPlaceInDoubt() {
        return run != null && run.mayBeAnother();
    }

    @Override
    public boolean isAtRest() {
        return !framing.stream() && !placeInDoubt;
    }

    @Override
    public int checkedBytes() {
        Checksum checksum = device.placement().chip().behaviour().checksum();
        if (run == null
                || checksum == null
                || (phase != Phase.ARGUMENTS && phase != Phase.PAYLOAD)
                || run.command().checkEvery() == 0) {
            return 0;
        }
        Command command = run.command();
        int every = command.checkEvery() > 0 ? command.checkEvery() : checksum.every();
        int inFields =
                phase == Phase.ARGUMENTS ? arguments.missing() : isReply || onSpi ? payload.replyBytesMissing() : 0;
        if (inFields > 0) {
            return every > 0 ? Math.min(every, inFields) : inFields;
        }
        return every > 0 && command.target() != Command.Target.NONE
                ? every
                : command.registers().isEmpty() ? 0 : command.registers().get(0).width() / Byte.SIZE;
    }

    @Override
    public void take(BusByte data) {
        Command forData = links.data();
        if (data.kind() == BusByte.Kind.DATA && forData != null) {
            takeData(forData, data);
            return;
        }
        endData(lastEnd, Ending.CHIP_SELECT);
        lastEnd = data.end();
        if (data.value() < 0 && phase.compareTo(Phase.ARGUMENTS) <= 0) {
            device.doubt(Doubt.UNSEEN, data.end());
            run = null;
            phase = Phase.SKIP;
        }
        switch (phase) {
            case OPCODE, SECOND_OPCODE_BYTE -> takeOpcode(data);
            case ARGUMENTS -> {
                arguments.add(data);
                advance();
            }
            case DUMMY -> {
                dummyBytes--;
                advance();
            }
            case PAYLOAD -> {
                CommandRun current = Objects.requireNonNull(run);
                excess += payload.add(current, data) || data.isRead() ? 0 : 1;
                if (links.chained().contains(current.command().name()) && payload.replyBytesMissing() == 0) {
                    endCommand(current, lastEnd, Ending.CHIP_SELECT);
                }
            }
            case SKIP -> excess++;
        }
    }

    @Override
    public boolean takesUnacknowledged(Words written) {
        int bytes = written.size();
        if (links.unacknowledged().isEmpty() || bytes == 0 || bytes > 2) {
            return false;
        }
        long whole = bytes == 1 ? written.value(0) : written.value(0) << Byte.SIZE | written.value(1);
        List<Command> known = links.commands((int) whole, bytes);
        return !known.isEmpty() && links.unacknowledged().contains(known.get(0).name());
    }

    /** A chip that refuses a known opcode says that it does not take that command now, and its rules may say why. */
    @Override
    public void refused(BusByte data) {
        boolean second = phase == Phase.SECOND_OPCODE_BYTE;
        int whole = second ? opcode << Byte.SIZE | data.value() : data.value();
        List<Command> known = links.commands(whole, second ? 2 : 1);
        if ((second || phase == Phase.OPCODE) && !known.isEmpty() && !data.doubtful()) {
            CommandRun refused = new CommandRun(
                    device,
                    known.get(0),
                    whole,
                    second && firstByte != null ? firstByte.start() : data.start(),
                    doubtful);
            refused.begin(0, 0, false);
            refused.abandon(0, 0, new Span(data.end(), data.end(), Doubt.NONE));
            phase = Phase.SKIP;
        }
        doubt(Doubt.UNSEEN);
    }

    @Override
    public void unheard(Words written) {
        int bytes = Math.min(written.size(), framing.opcodeBytes());
        int whole = (int) (bytes == 1 ? written.value(0) : written.value(0) << Byte.SIZE | written.value(1));
        List<Command> known = links.commands(whole, bytes);
        if (!known.isEmpty()) {
            new CommandRun(device, known.get(0), whole, written.start(0), written.doubtful(0))
                    .abandon(0, 0, new Span(written.start(0), written.end(bytes - 1), Doubt.NONE));
        }
    }

    private void takeData(Command command, BusByte data) {
        if (dataRun == null) {
            dataRun = new CommandRun(device, command, ChipCommand.NO_OPCODE, data.start(), doubtful);
            dataRun.begin(0, 0, false);
            dataPayload.begin(command, data.start());
        }
        dataPayload.add(dataRun, data);
        lastEnd = data.end();
    }

    private void endData(long tick, Ending ending) {
        if (dataRun != null) {
            dataPayload.finish(dataRun, tick, ending);
            dataRun.execute(tick);
            dataRun = null;
        }
    }

    private void takeOpcode(BusByte data) {
        BusByte first = phase == Phase.OPCODE || firstByte == null ? data : firstByte;
        int bytes = phase == Phase.OPCODE ? 1 : 2;
        firstByte = first;
        opcode = bytes == 1 ? data.value() : first.value() << Byte.SIZE | data.value();
        candidates = links.commands(opcode, bytes);
        if (bytes == 1
                && candidates.isEmpty()
                && (framing.opcodeBytes() == 2 || links.twoByteStarts().get(opcode))) {
            phase = Phase.SECOND_OPCODE_BYTE;
            return;
        }
        boolean inDoubt = doubtful || first.doubtful() || data.doubtful() || (placeInDoubt && onSpi);
        placeInDoubt = inDoubt && !onSpi;
        awaitingReply = null;
        excess = 0;
        for (Command command : candidates) {
            if (command.exists().in(device.likelyRegisters()) != Condition.Truth.NO) {
                if (command.exists().in(device.likelyRegisters()) == Condition.Truth.UNKNOWN) {
                    device.assume(command.exists().toString(), first.start());
                }
                beginCommand(command, first, inDoubt || command.exists().in(device.registers()) != Condition.Truth.YES);
                return;
            }
        }
        unknown(bytes, new Span(first.start(), data.end(), Doubt.of(inDoubt, false)));
    }

    private void beginCommand(Command command, BusByte first, boolean inDoubt) {
        run = new CommandRun(device, command, opcode, first.start(), inDoubt);
        if (links.status() != null && first.answer() >= 0) {
            run.status(links.status(), first.answer());
        }
        arguments.expect(command.arguments().bytes());
        dummyBytes = command.dummyBytes();
        phase = Phase.ARGUMENTS;
        advance();
    }

    /** A sibling part may well know it, so whatever the chip holds is in doubt from here on. */
    private void unknown(int bytes, Span span) {
        UnknownCommand.report(device, opcode, bytes, span);
        device.doubt(Doubt.MISREAD, span.end());
        placeInDoubt = !onSpi;
        run = null;
        phase = framing.stream() ? Phase.OPCODE : Phase.SKIP;
    }

    private void advance() {
        CommandRun current = Objects.requireNonNull(run);
        Command command = current.command();
        if (phase == Phase.ARGUMENTS && arguments.missing() == 0) {
            current.begin(arguments.value(), arguments.mask(), arguments.doubtful());
            payload.begin(command, lastEnd);
            phase = command.multiLane() ? Phase.SKIP : Phase.DUMMY;
        }
        if (phase == Phase.DUMMY && dummyBytes == 0) {
            phase = Phase.PAYLOAD;
            boolean another = framing.stream() || links.chained().contains(command.name());
            if (another && command.target() == Command.Target.NONE && !command.answers()) {
                endCommand(current, lastEnd, Ending.CHIP_SELECT);
            }
        }
    }

    @Override
    public void end(long tick, Ending ending) {
        endData(tick, ending);
        boolean cutOff = ending == Ending.CAPTURE_END || ending == Ending.UNKNOWN_LEVEL;
        if (phase == Phase.ARGUMENTS
                && run != null
                && !cutOff
                && arguments.missing() == run.command().arguments().bytes()) {
            turnToGetter(run);
        }
        CommandRun current = run;
        if (framing.stream() && !isReply && (phase == Phase.ARGUMENTS || phase == Phase.SECOND_OPCODE_BYTE)) {
            return;
        }
        if (phase == Phase.SECOND_OPCODE_BYTE && !cutOff) {
            incomplete(tick, firstByte != null && firstByte.doubtful(), "the transfer ends inside an opcode");
        } else if (current == null && isReply && excess > 0) {
            device.event(Rule.UNKNOWN_POINTER.at(
                    device.name(), start, tick, "no command is known that this read answers, so it cannot be mapped"));
        } else if (current != null && phase == Phase.ARGUMENTS) {
            current.abandon(
                    arguments.value(), arguments.mask(), new Span(tick, tick, Doubt.of(false, arguments.doubtful())));
            if (!cutOff) {
                incomplete(
                        tick,
                        current.mayBeAnother(),
                        current.command().name() + " lacks " + arguments.missing() + " of its "
                                + English.count(current.command().arguments().bytes(), "argument byte"),
                        current.command().name());
            }
        } else if (current != null && isReply) {
            payload.finish(current, tick, ending);
            current.showChanges(tick);
            // Chips differ on whether a further read of a memory starts again or goes on.
            placeInDoubt |= current.command().target() == Command.Target.MEMORY;
        } else if (current != null) {
            endCommand(current, tick, ending);
        }
        run = null;
        excess = 0;
        phase = Phase.OPCODE;
    }

    /** An opcode that came with none of its arguments may ask for what they would set. */
    private void turnToGetter(CommandRun setter) {
        for (Command command : candidates) {
            if (firstByte != null && command.asksFor(setter.command())) {
                beginCommand(command, firstByte, setter.mayBeAnother());
                return;
            }
        }
    }

    private void incomplete(long tick, boolean inDoubt, String message) {
        incomplete(tick, inDoubt, message, message);
    }

    private void incomplete(long tick, boolean inDoubt, String message, String topic) {
        device.report(Rule.INCOMPLETE_COMMAND, new Span(start, tick, Doubt.NONE), doubtful || inDoubt, message, topic);
    }

    private void endCommand(CommandRun current, long tick, Ending ending) {
        Command command = current.command();
        boolean writes = command.target() != Command.Target.NONE && !command.reads();
        boolean cutOff = ending == Ending.CAPTURE_END || ending == Ending.UNKNOWN_LEVEL;
        boolean lacksData = writes && payload.isEmpty() && !command.multiLane();
        if (lacksData || (cutOff && !command.answers())) {
            current.doubt(Doubt.VALUE);
        }
        if (!command.answers()) {
            current.judgeLength();
        }
        payload.finish(current, tick, ending);
        excess += payload.surplus();
        if (lacksData && !cutOff) {
            incomplete(tick, current.mayBeAnother(), command.name() + " comes with no data");
        } else if (excess > 0 && !command.multiLane()) {
            device.event(Rule.EXCESS_BYTES
                    .at(
                            device.name(),
                            start,
                            tick,
                            command.name() + " is followed by " + English.count(excess, "byte")
                                    + " that it does not take")
                    .about(command.name()));
        }
        if (command.multiLane() && writes) {
            device.doubt(Doubt.ADDRESS, tick);
        }
        current.execute(tick);
        awaitingReply = !onSpi && command.answers() ? current : null;
        // Bits that were not decoded can tell the chip to take the next frame as more of this command.
        placeInDoubt |= command.multiLane() && command.arguments().bytes() == 0;
        run = null;
        phase = Phase.OPCODE;
    }

    @Override
    public void doubt(Doubt kind) {
        placeInDoubt |= !onSpi;
        if (kind == Doubt.UNSEEN) {
            awaitingReply = null;
            if (run != null) {
                run.doubt(Doubt.VALUE);
            }
        }
    }
}
